"""The tool that estimates the frequencies in lexicon/counts/, by which readings are ranked."""
