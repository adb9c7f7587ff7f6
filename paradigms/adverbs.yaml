# Adverbs that can be compared or negated. Most are derived from their adjective.
format: 1

changes:
  # The stem before -ji: češtěji, divočeji, ubožeji, častěji, hlučněji.
  adverb-comparative:
    [sky → ště, cky → čtě, ce → če, oze → ože, uze → uže, aze → aže,
     ko → če, cho → še, ho → že, ro → ře, lo → le, o → ě]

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
