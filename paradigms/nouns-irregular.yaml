# Nouns that change their stem or gender in the plural, or keep forms of the dual.
# Compounds follow their last member: nadčlověk, nepřítel, půlrok.
format: 1

paradigms:
  člověk:
    extends: hoch
    fits: člověk
    stems:
      vocative: lemma -k +č
      plural: lemma -člověk +lid
    endings:
      {S3 S6: u ovi, S5: vocative+e,
       P1 P5: plural+é plural+i, P2: plural+í, P3: plural+em, P4: plural+i, P6: plural+ech,
       P7: plural+mi plural+ma/6}

  přítel:
    extends: učitel
    fits: přítel
    stems: {plural: lemma -ítel +átel}
    endings:
      {P1 P5: plural+é, P2: plural+0 plural+ů/6, P3: plural+ům, P4: plural+e, P6: plural+ích,
       P7: plural+i plural+ema/6}

  bůh:
    extends: hoch
    fits: bůh
    stems:
      stem: lemma shorten-root
      vocative: stem -h +ž
    endings: {S3 S6: u ovi, S5: vocative+e, P1 P5: ové i}

  kněz:
    extends: muž
    fits: kněz
    stems: {plural: lemma -z +ž}
    endings:
      {S5: plural+e i,
       P1 P5: plural+í plural+i, P2: plural+í, P3: plural+ím, P4: e plural+í, P6: plural+ích,
       P7: plural+ími}

  kůň:
    extends: muž
    fits: kůň
    stems: {stem: lemma shorten-root}
    endings: {P1 P5: ě i ové, P2: í ů, P3: ím ům, P7: mi i ěma/6}

  # Animate in the singular and neuter in the plural.
  kníže:
    stems: {stem: lemma drop-soft-e}
    joins: spelling ě-after-labial
    tag: NNM..-----A----
    endings: {S1 S5: e, S2 S4: ete, S3 S6: eti, S7: etem}
    tables:
      plural: {like: kuře, endings: {S(1234567): none}}

  dítě:
    extends: kuře
    fits: dítě
    stems: {plural: lemma -ítě +ět}
    endings: {P(1234567): none}
    tables:
      plural: {like: kost, stem: plural, endings: {S(1234567): none}}

  # The organs are feminine in the plural. Loops and handles stay neuter: oka, ucha.
  oko:
    extends: tango
    fits: oko ucho
    stems: {dual: stem soften-before-in}
    endings: {P(1234567): none}
    tables:
      dual:
        tag: NNF..-----A----
        stem: dual
        endings: {P1 P4 P5: i, P2: í, P3: ím, P6: ích, D7 P7: ima}
      plural: {like: tango, endings: {S(1234567): none, P2: 0}}

  noha:
    extends: žena
    endings: {P2: ou 0, P6: ou ách, P7: ama ami, D7: ama}

  ruka:
    extends: noha
    endings: {P1 P4 P5: ě}

  # Parts of the body that come in pairs: ramenou, kolenou.
  rameno:
    extends: semeno
    endings: {S2: e a, S3: i u, S6: i u ě, P2: 0 ou, P6: ou ech}

  koleno:
    extends: rameno
    endings: {S2: a e, S3: u i, S6: ě u i, P6: ou ech}

  den:
    extends: účet
    fits: den
    endings:
      {S2: e, S3: i u, S5: i, S6: i u e, P1 P5: y i ové, P2: ů í, P4: y i}

  týden:
    extends: účet
    fits: týden
    endings: {S2: e u, S3 S6: u i, S5: e i, P2: ů í}

  # Years are counted in summers: pět let, před lety. In those cases roků and roky come second.
  rok:
    extends: vlak
    fits: rok
    stems:
      summers: lemma -rok +lét
      short: summers shorten
    endings: {S2: u a, S6: ě u, P(2367): none}
    tables:
      summers:
        tag: NNN..-----A----
        endings:
          {P1 P4 P5: summers+a short+a, P2: short+0, P3: short+ům summers+ům,
           P6: short+ech summers+ech, P7: short+y summers+y short+ama/6}
      counted: {like: vlak, endings: {S(1234567) P(145): none}}

  # The title pan has no plural but that of pán.
  pánové:
    supplement: yes
    fits: ^pan
    tag: NNMP.-----A----
    forms: {1: páni pánové, 5: pánové páni, 2: pánů, 3: pánům, 4: pány, 6: pánech, 7: pány pánama/6}

  # A short vocative of speech, for a word that is entered elsewhere: tati, mami, babi.
  tati: {supplement: yes, stems: {stem: given}, tag: NNMS5-----A---6}
  mami: {extends: tati, tag: NNFS5-----A---6}
