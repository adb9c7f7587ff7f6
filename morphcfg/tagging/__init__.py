"""Running text: tokens, sentences, and the choice of one reading by context."""
