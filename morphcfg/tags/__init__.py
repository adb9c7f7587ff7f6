"""Tags, patterns and their meanings."""
