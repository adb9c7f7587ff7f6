# Masculine inanimate nouns: the school paradigms hrad and stroj, with their kinds.
format: 1

paradigms:
  hrad:
    fits: C
    stems:
      stem: lemma
      vocative: stem soften-r-after-consonant
    joins: spelling softening
    tag: NNI..-----A----
    endings:
      {S1: lemma+0, S2: u, S3: u, S4: lemma+0, S5: e vocative+e, S6: u, S7: em,
       P1: y, P2: ů, P3: ům, P4: y, P5: y, P6: ech, P7: y ama/6}
    labels:
      # The genitive and the locative go by word. A label names the usual ending first.
      genitive-a: {endings: {S2: a}}
      genitive-a-u: {endings: {S2: a u}}
      genitive-u-a: {endings: {S2: u a}}
      accusative-a: {endings: {S4: lemma+0 a/6}}  # as if animate: dostat padáka
      locative-ě: {endings: {S6: ě u}}
      locative-u-ě: {endings: {S6: u ě}}
      locative-ích: {endings: {P6: ích}}
      locative-ech-ích: {endings: {P6: ech ích}}
      negatable: {prefixes: ne}
      singular-only: {endings: {P(1234567): none}}

  # After a velar: vlaku, vlacích.
  vlak:
    extends: hrad
    fits: k g h
    endings: {S5: u, P6: ích ách/6}

  # With a fleeting e: domku, účtu.
  domek:
    extends: vlak
    fits: ek ěk
    stems: {stem: lemma drop-fleeting-e}

  balíček:
    extends: domek
    fits: ček šek žek
    endings: {P6: ích ách}

  účet:
    extends: hrad
    fits: eC ěC
    stems: {stem: lemma drop-fleeting-e}

  # The root is long only where no ending follows: stolu, sněhu.
  stůl:
    extends: hrad
    stems: {stem: lemma shorten-root}

  sníh:
    extends: vlak
    stems: {stem: lemma shorten-root}

  # The Latin or Greek ending stands in the nominative and accusative alone: cyklu, kosmu.
  cyklus:
    extends: hrad
    fits: Cus Cos Ces
    stems: {stem: lemma -us|os|es, vocative: stem}

  abakus:
    extends: cyklus vlak
    fits: kus gus hus kos gos hos

  rádius:
    extends: cyklus
    fits: Vus Vos
    endings: {P1 P4 P5: e, P6: ích, P7: i}

  # Also spelt with z.
  realismus:
    extends: cyklus
    fits: ismus
    stems: {voiced: lemma -smus +zm}
    tables:
      voiced:
        tag: NNI..-----A---1
        stem: voiced
        endings:
          {S1 S4: us, S2 S3 S6: u, S5: e, S7: em, P1 P4 P5 P7: y, P2: ů, P3: ům, P6: ech}

  # Latin words whose stem ends in -nt: reagens, reagentu.
  reagens:
    extends: hrad
    fits: ns
    stems: {stem: lemma -s +t}

  # Loans whose final e is silent: software, softwaru.
  software:
    extends: hrad
    fits: Ce que
    stems: {stem: lemma -e, vocative: stem}

  bike:
    extends: software
    fits: ke
    endings: {S5: u, P6: ách ích}

  stroj:
    fits: C
    joins: spelling
    tag: NNI..-----A----
    endings:
      {S1: lemma+0, S2: e, S3: i, S4: lemma+0, S5: i, S6: i, S7: em,
       P1: e, P2: ů, P3: ům, P4: e, P5: e, P6: ích, P7: i ema/6}
    labels:
      accusative-e: {endings: {S4: lemma+0 e/6}}  # as if animate: dát si lahváče
      negatable: {prefixes: ne}
      singular-only: {endings: {P(1234567): none}}

  # A final y is spoken as j.
  spray:
    extends: stroj
    fits: Vy

  # A book or a program that is named like a person: turistický průvodce.
  rádce:
    extends: stroj
    fits: ce
    stems: {stem: lemma -e}
    endings: {S4: e, S5: e}

  konec:
    extends: stroj
    fits: ec ěc
    stems: {stem: lemma -ec|ěc +c}

  # After l, s and z the locative plural may be hard.
  cíl:
    extends: stroj
    fits: l s z
    endings: {P6: ích ech}

  stupeň:
    extends: stroj
    fits: eC ěC
    stems: {stem: lemma drop-fleeting-e}

  kotel:
    extends: stupeň
    fits: el
    endings: {S2: e u, S3 S6: i u, P1 P4 P5: e y, P6: ích ech, P7: i y}

  nůž:
    extends: stroj
    stems: {stem: lemma shorten-root}

  # Old n-stems have soft endings beside the hard ones in the singular.
  pramen:
    extends: hrad
    fits: en
    endings: {S2: e u, S3 S6: i u, S5: i e}

  kámen:
    extends: pramen
    fits: ámen
    stems: {stem: lemma -ámen +amen}

  # Nouns that waver between hrad and stroj.
  chmel:
    extends: hrad
    fits: l s c
    endings: {S2: u e, S3 S6: u i, S5: e i, P1 P4 P5: y e, P6: ech ích, P7: y i}
