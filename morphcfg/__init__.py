"""Czech morphological analysis and generation."""
