# Open classes of words that have one form.
format: 1

paradigms:
  # An adverb that is neither compared nor negated.
  dnes:
    tag: Db-------------

  # An interjection.
  ach:
    tag: II-------------
