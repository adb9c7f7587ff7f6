"""Context-free grammars and their parsers. Nothing here knows of Czech, tags or files."""
