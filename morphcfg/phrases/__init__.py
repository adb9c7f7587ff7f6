"""Names and noun phrases: declining them, counting them, greeting them, and agreeing with them.

A phrase passes through these modules in turn:

    options, facade       check what the caller asks, and hand it to the right part
    pieces                cut the text into words, numbers and marks
    senses, categories    find each way to take each piece, which is a candidate
    lattice, roots        weigh the candidates (features), and parse them (grammar)
    outcomes, forms       pass the new case down all the trees, and generate the words
    answers               add up the trees that give the same answer

On top of these stand declension, amounts, salutations and predicates. The grammar and the Czech
words are in paradigms/phrases, which the modules in tables/ read and check.
"""
