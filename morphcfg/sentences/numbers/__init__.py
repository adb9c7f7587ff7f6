"""Writing the numbers of a sentence in words: za 2 děti 1 250 Kč, za dvě děti tisíc dvě stě ….

rules         the words and the tables of paradigms/sentences/numbers.yaml
expressions   finds each number with what belongs to it, such as a date or an amount with a unit
context       reads its case, and the noun that it agrees with, from the sentence's tree
wording       writes it out, by one of: amounts, ordinals, times, codes, compounds, abbreviations
base          what those six share
writer        does that for a text, and warns where another analysis would give other words
"""
