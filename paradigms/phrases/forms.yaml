# Which form a word of a phrase gets, where the lexicon has several or none. Model-labelled.

# A word that lacks one of these cases takes the other. Most pronouns have no vocative.
stand-in-cases: {5: 1}

# Of a man's nouns in a row, only the last has the long ending: panu Petru Novákovi.
short-ending:
  tag: NNM
  number: S
  cases: 3 6
  # A surname before its given name keeps the long ending too: Novákovi Janovi.
  except: {name: surname, before: given}

# Tags that begin so are of one pronoun: jemu, mu, němu. The first that it has is taken, except
# right after a preposition: k němu.
personal-pronouns: PP PH P5
after-preposition: P5

# These have short and long forms, and stay as long as they were: tvá gives tvé, and tvoje tvojí.
possessive-pronouns: PS P8

# A noun whose plural takes another gender in these cases: tři roky, ale o třech letech.
# `from` is the number that it is given in: oko becomes oči, but oka stay oka.
plural-genders:
  rok: {from: S P, cases: {2367: N}}
  oko: {from: S, cases: {1234567: F}}
  ucho: {from: S, cases: {1234567: F}}

# A noun whose plural is in a paradigm of its own.
plural-paradigms: {pan: pánové}
...
