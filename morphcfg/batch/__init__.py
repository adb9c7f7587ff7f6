"""Lines in, answers out: columns, the cache and the workers.

It may import formats and the library.
"""
