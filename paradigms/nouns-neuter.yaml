# Neuter nouns: the school paradigms město, moře, kuře and stavení, with their kinds.
# The stem `bare` stands where no ending follows, in the genitive plural.
format: 1

paradigms:
  město:
    stems:
      stem: lemma -o
      bare: stem
    joins: spelling softening
    tag: NNN..-----A----
    endings:
      {S1: lemma+0, S2: a, S3: u, S4: lemma+0, S5: lemma+0, S6: u, S7: em,
       P1: a, P2: bare+0, P3: ům, P4: a, P5: a, P6: ech, P7: y ama/6}
    labels:
      # The locative goes by word. A label names the usual ending first.
      locative-ě: {endings: {S6: ě u}}
      locative-u-ě: {endings: {S6: u ě}}
      negatable: {prefixes: ne}
      singular-only: {endings: {P(1234567): none}}

  okno:
    extends: město
    fits: CCo
    stems: {bare: stem insert-e}

  letadlo:
    extends: okno
    fits: dlo
    endings: {S6: ě u}

  # The root shortens in the genitive plural: jmen, jader.
  jméno:
    extends: město
    stems: {bare: stem shorten insert-e}

  # After a velar: tangách, kolečkách, střediscích.
  tango:
    extends: město
    fits: ko go ho
    endings: {P6: ách}

  kolečko:
    extends: tango
    fits: Cko
    stems: {bare: stem insert-e}

  středisko:
    extends: kolečko
    endings: {P6: ích ách}

  # After a soft consonant: ponči.
  pončo:
    extends: město
    fits: So
    endings: {P7: i}

  # After a vowel the plural is soft: studií, muzeích.
  studio:
    extends: město
    fits: Vo
    endings: {P2: í, P3: ím, P6: ích, P7: i}

  # The Latin or Greek ending stands where the case is like the nominative.
  muzeum:
    extends: studio
    fits: Vum Von
    stems: {stem: lemma -um|on}

  # After a, e and u the plural may also be hard: videech, duům.
  video:
    extends: studio
    fits: ao eo uo
    endings: {P3: ím ům, P6: ích ech, P7: i y}

  album:
    extends: město
    fits: Cum Con
    stems: {stem: lemma -um|on}

  centrum:
    extends: album
    fits: CCum CCon
    stems: {bare: stem insert-e}

  antibiotikum:
    extends: album
    fits: kum gum kon
    endings: {P6: ách}

  # Old n-stems keep soft endings beside the hard ones: semene, semeni.
  semeno:
    extends: město
    fits: eno
    endings: {S2: a e, S3: u i, S6: u i ě}

  # Their bookish nominative is short.
  břímě:
    extends: semeno
    fits: mě
    stems: {stem: lemma -ě shorten-root-to-e +en}
    endings: {S2: e, S3 S6: i}

  # Greek words whose stem ends in -at.
  téma:
    extends: město
    fits: ma
    stems: {stem: lemma +t}
    endings: {S2: u}

  moře:
    fits: e ě
    stems: {stem: lemma drop-soft-e}
    joins: spelling
    tag: NNN..-----A----
    endings:
      {S1: e, S2: e, S3: i, S4: e, S5: e, S6: i, S7: em,
       P1: e, P2: í, P3: ím, P4: e, P5: e, P6: ích, P7: i ema/6}
    labels:
      singular-only: {endings: {P(1234567): none}}

  # Loans that decline in the instrumental, and seldom elsewhere.
  finále:
    extends: moře
    endings: {S3 S6: e i, P2: e í, P3: e ím, P6: e ích, P7: e i}

  letiště:
    extends: moře
    fits: ště
    endings: {P2: 0}

  kuře:
    fits: e ě
    stems: {stem: lemma drop-soft-e}
    joins: spelling ě-after-labial
    tag: NNN..-----A----
    endings:
      {S1: e, S2: ete, S3: eti, S4: e, S5: e, S6: eti, S7: etem,
       P1: ata, P2: at, P3: atům, P4: ata, P5: ata, P6: atech, P7: aty atama/6}

  stavení:
    stems: {stem: lemma -í}
    tag: NNN..-----A----
    endings:
      {S1: í, S2: í, S3: í, S4: í, S5: í, S6: í, S7: ím,
       P1: í, P2: í, P3: ím, P4: í, P5: í, P6: ích, P7: ími íma/6}
    labels:
      negatable: {prefixes: ne}
      singular-only: {endings: {P(1234567): none}}
