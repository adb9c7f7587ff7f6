"""The web page and the REST interface, as thin views of the library.

It may import batch, formats, the library and all below it.
"""
