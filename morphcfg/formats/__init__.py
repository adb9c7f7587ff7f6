"""How readings, tables, trees and corpora are written and read."""
