"""How readings, tables, trees and corpora are written and read.

It may import the library and all below it.
"""
