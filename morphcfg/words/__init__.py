"""The analysis, generation and guessing of single words, without their context."""
