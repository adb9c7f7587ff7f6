"""Lines in, answers out: columns, the cache and the workers."""
