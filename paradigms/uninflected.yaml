# Open classes of words that have one form.
format: 1

paradigms:
  # An adverb that is neither compared nor negated.
  dnes:
    tag: Db-------------
    tables:
      enclitic: {tag: Db-S---2------6, after: s, if: enclitic}  # with -s for jsi: kdes
    labels:
      negatable: {tag: Db--------A----, prefixes: ne}  # zřídka, nezřídka

  # An adverb of posture or manner in -mo.
  ležmo:
    extends: dnes
    fits: Cmo

  # An interjection.
  ach:
    tag: II-------------
