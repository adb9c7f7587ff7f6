"""One word: analysis, generation and guessing."""
