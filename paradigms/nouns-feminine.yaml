# Feminine nouns: the school paradigms žena, růže, píseň and kost, with their kinds.
# The stem `bare` stands where no ending follows, in the genitive plural.
format: 1

paradigms:
  žena:
    stems:
      stem: lemma -a
      bare: stem
    joins: spelling softening i-for-y
    tag: NNF..-----A----
    endings:
      {S1: a, S2: y, S3: ě, S4: u, S5: o, S6: ě, S7: ou,
       P1: y, P2: bare+0, P3: ám, P4: y, P5: y, P6: ách, P7: ami ama/6}
    labels:
      negatable: {prefixes: ne}
      singular-only: {endings: {P(1234567): none}}
    derives:
      possessive: {from: stem soften-before-in +in, paradigm: matčin, if: possessive}

  matka:
    extends: žena
    fits: Cka
    stems: {bare: stem insert-e}

  # Loans in which no e parts the consonants: bank.
  banka:
    extends: žena
    fits: Cka

  barva:
    extends: žena
    fits: CCa
    stems: {bare: stem insert-e}

  # The root shortens in the genitive plural, and may before a long ending: trav, travou.
  tráva:
    extends: žena
    fits: áCa íCa ouCa oucha éCa ůCa
    stems: {bare: stem shorten}
    endings: {S7: ou bare+ou, P3: ám bare+ám, P6: ách bare+ách, P7: ami bare+ami ama/6}

  louka:
    extends: tráva
    fits: ouCa oucha
    endings: {S7: ou}

  # The short root is the usual one in the plural: branám.
  brána:
    extends: tráva
    endings: {P3: bare+ám ám, P6: bare+ách ách, P7: bare+ami ami bare+ama/6}

  síla:
    extends: brána
    endings: {S7: bare+ou ou}

  # The root shortens in the genitive plural alone: hub, houbám.
  houba:
    extends: žena
    fits: áCa íCa ouCa oucha éCa ůCa
    stems: {bare: stem shorten}

  # Latin and Greek words with a vowel before -a mix hard and soft endings.
  idea:
    extends: žena
    fits: ea
    endings:
      {S2 P1 P4 P5: je y, S3 S6: ji, S7: ou jí,
       P2: jí í, P3: jím ám, P6: jích ách, P7: jemi ami}

  trachea:
    extends: idea
    fits: ea oa ua
    endings:
      {S2 P1 P4 P5: y je e, S3 S6: ji i, P2: í jí, P3: ám jím, P6: ách jích, P7: ami jemi}

  tibia:
    extends: žena
    fits: ia
    endings: {S2 P1 P4 P5: e, S3 S6: i, S7: í ou, P2: í, P3: ím, P6: ích, P7: emi}

  sója:
    extends: žena
    fits: ja
    endings: {S2 P1 P4 P5: i e, S3 S6: i e, P2: í, P3: ám ím, P6: ách ích, P7: ami emi}

  # Greek words whose stem ends in -d: artritis, artritidy.
  artritis:
    extends: žena
    fits: is
    stems: {stem: lemma -s +d}
    endings: {S1: lemma+0 a, S4: u lemma+0}

  růže:
    fits: e dě tě ně
    stems: {stem: lemma drop-soft-e}
    joins: spelling
    tag: NNF..-----A----
    endings:
      {S1: e, S2: e, S3: i, S4: i, S5: e, S6: i, S7: í,
       P1: e, P2: í, P3: ím, P4: e, P5: e, P6: ích, P7: emi ema/6}
    labels:
      negatable: {prefixes: ne}
      singular-only: {endings: {P(1234567): none}}

  země:
    extends: růže
    fits: bě pě mě vě fě
    joins: ě-after-labial

  # The root shortens before a long ending: prací, pracemi.
  práce:
    extends: růže
    fits: áCe íCe
    stems: {short: stem shorten}
    endings: {S7 P2: short+í, P3: short+ím, P6: short+ích, P7: short+emi short+ema/6}

  # No ending in the genitive plural: ulic, košil.
  ulice:
    extends: růže
    fits: Ce dě tě ně
    endings: {P2: 0}

  # Both: žákyň and žákyní.
  žákyně:
    extends: růže
    fits: yně
    endings: {P2: 0 í}

  dlaň:
    extends: růže
    fits: C
    stems: {stem: lemma}
    endings: {S1 S4: lemma+0, S5: i}

  # A final y is spoken as j.
  runway:
    extends: dlaň
    fits: Vy

  zem:
    extends: dlaň
    fits: m
    joins: ě-after-labial

  píseň:
    extends: dlaň
    fits: eC ěC
    stems: {stem: lemma drop-fleeting-e}

  kost:
    fits: C
    joins: spelling
    tag: NNF..-----A----
    endings:
      {S1: lemma+0, S2: i, S3: i, S4: lemma+0, S5: i, S6: i, S7: í,
       P1: i, P2: í, P3: em, P4: i, P5: i, P6: ech, P7: mi ma/6}
    labels:
      negatable: {prefixes: ne}
      singular-only: {endings: {P(1234567): none}}

  # Between kost and dlaň. These keep -i and -mi, but have -ím and -ích.
  myš:
    extends: kost
    endings: {P3: ím, P6: ích}

  noc:
    extends: myš
    endings: {P7: emi ema/6}

  # The háček may drop before -mi, and the older hard endings live on: pamětmi, pamětech.
  paměť:
    extends: myš
    fits: ť ď
    stems: {hard: stem drop-háček}
    endings: {P3: ím hard+em, P6: ích hard+ech, P7: mi hard+mi}

  # Nouns in -ď have lost those endings from standard Czech.
  odpověď:
    extends: paměť
    fits: ď
    endings: {P3: ím hard+em/6, P6: ích hard+ech/6, P7: mi hard+mi/6}

  # Both the hard and the soft endings: pastem, pastím.
  past:
    extends: kost
    endings: {P3: ím em, P6: ích ech}

  sůl:
    extends: noc
    stems: {stem: lemma shorten-root}

  ves:
    extends: noc
    fits: eC
    stems: {stem: lemma drop-fleeting-e}

  nemoc:
    extends: noc
    endings: {P3: em ím, P6: ech ích}

  loď:
    extends: noc
    endings: {S2: i e, P1 P4 P5: e i}

  trať:
    extends: loď
    endings: {S2: e i}
