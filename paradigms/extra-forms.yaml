# Single forms that a user adds to a word, with `morphcfg lexicon add --extra-form`.
format: 1

paradigms:
  # Every position of the tag is open, so an entry names its cell by a whole tag:
  #   plakat   extra-form   VB-S---1P-AA--2=plakám ne imperfective
  # Each label lets the form take the prefix of that name.
  extra-form:
    supplement: yes
    tag: "..............."
    labels:
      nej: {prefixes: nej}
      ne: {prefixes: ne}
      po: {prefixes: po}
      pů: {prefixes: pů}
