# Adverbs that can be compared or negated. Most are derived from their adjective.
#
# Labels of pěkně: `negatable` takes ne-, and `compared` has a comparative in -ji and a
# superlative. With `compared`, an entry may give an irregular one: comparative.2=lépe,líp.
format: 1

changes:
  # The stem before -ji: češtěji, divočeji, ubožeji, častěji, hlučněji.
  adverb-comparative:
    [sky → ště, cky → čtě, ce → če, oze → ože, uze → uže, aze → aže,
     ko → če, cho → še, ho → že, ro → ře, lo → le, o → ě]
  drop-adverb-e: e → 0

paradigms:
  pěkně:
    stems: {comparative: lemma adverb-comparative}
    prefixes: nej
    tag: Dg-------1A----
    tables:
      comparative:
        tag: Dg-------.A----
        stem: comparative
        endings: {2: ji jc/6}
        if: compared
    labels:
      negatable: {prefixes: ne}

  # A comparative without a positive of its own. Its -e may drop: spíš, nejspíš.
  spíše:
    stems: {short: lemma drop-adverb-e}
    prefixes: nej
    tag: Dg-------.A----
    endings: {2: 0 short+0}
