"""Names and noun phrases."""
