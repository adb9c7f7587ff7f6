"""Running text: its tokens and sentences, and the reading, head and relation of each token."""
