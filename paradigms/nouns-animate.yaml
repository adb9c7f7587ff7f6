# Masculine animate nouns: the school paradigms pán, muž, předseda and soudce, with their kinds.
format: 1

paradigms:
  pán:
    fits: C
    stems:
      stem: lemma
      vocative: stem soften-r-after-consonant
    joins: spelling softening
    tag: NNM..-----A----
    endings:
      {S1: lemma+0, S2: a, S3: ovi u, S4: a, S5: vocative+e, S6: ovi u, S7: em,
       P1: i, P2: ů, P3: ům, P4: y, P5: i, P6: ech, P7: y ama/6}
    labels:
      # The nominative plural goes by word. A label names its endings, the usual one first.
      plural-i: {endings: {P1 P5: i}}
      plural-i-ové: {endings: {P1 P5: i ové}}
      plural-i-é: {endings: {P1 P5: i é}}
      plural-ové: {endings: {P1 P5: ové}}
      plural-ové-i: {endings: {P1 P5: ové i}}
      plural-é: {endings: {P1 P5: é}}
      plural-é-i: {endings: {P1 P5: é i}}
      plural-é-ové: {endings: {P1 P5: é ové}}
      dative-u: {endings: {S3 S6: u ovi}}
      negatable: {prefixes: ne}
      singular-only: {endings: {P(1234567): none}}
    derives:
      possessive: {from: stem +ův, paradigm: otcův, if: possessive}

  # After a velar: hochu, hoších.
  hoch:
    extends: pán
    fits: k g h
    endings: {S5: u, P6: ích ách/6}

  biolog:
    extends: hoch
    endings: {P1 P5: ové}

  # With a fleeting e: svědka, osla.
  svědek:
    extends: hoch
    fits: ek ěk
    stems: {stem: lemma drop-fleeting-e}

  osel:
    extends: pán
    fits: eC ěC
    stems: {stem: lemma drop-fleeting-e}

  občan:
    extends: pán
    endings: {P1 P5: é i/6}

  # The Latin or Greek ending stands in the nominative alone: dinosaura, génia.
  dinosaurus:
    extends: pán
    fits: Cus Cos Ces Cas Cés
    stems: {stem: lemma -us|os|es|as|és, vocative: stem}

  génius:
    extends: dinosaurus
    fits: Vus Vos Ves Vas
    endings: {P1 P5: ové, P4 P7: i, P6: ích}

  gigolo:
    extends: pán
    fits: o
    stems: {stem: lemma -o}
    joins: i-for-y
    endings: {S3 S6: ovi, S5: o, P1 P5: ové}

  dingo:
    extends: gigolo
    fits: ko go ho
    endings: {P6: ách}

  guru:
    extends: pán
    fits: u ú
    endings: {S3 S6: ovi, S5: 0, P1 P5: ové}

  impresário:
    extends: gigolo
    fits: Vo
    endings: {P4 P7: i, P6: ích}

  muž:
    extends: pán
    joins: -softening
    endings: {S2 S4: e, S3 S6: i ovi, S5: i, P4: e, P6: ích, P7: i ema/6}

  # After s, z and x the locative plural is hard.
  ibis:
    extends: muž
    fits: s z x
    endings: {P4: e y, P6: ech ích, P7: i y}

  # A final y is spoken as j.
  gay:
    extends: muž
    fits: Vy
    endings: {S3 S6: ovi i, P1 P5: ové}

  učitel:
    extends: muž
    fits: el
    endings: {P1 P5: é}

  otec:
    extends: muž
    fits: ec ěc
    stems:
      stem: lemma -ec|ěc +c
      vocative: stem -c +č
    endings: {S5: vocative+e}

  vězeň:
    extends: muž
    fits: eC ěC
    stems: {stem: lemma drop-fleeting-e}

  soudce:
    extends: muž
    fits: e
    stems: {stem: lemma -e}
    endings: {S5: e}

  předseda:
    extends: pán
    fits: a
    stems: {stem: lemma -a}
    joins: i-for-y
    endings: {S2: y, S3 S6: ovi, S4: u, S5: o, S7: ou, P1 P5: ové}

  kolega:
    extends: předseda
    fits: ka ga ha
    endings: {P6: ích ách/6}

  turista:
    extends: předseda
    fits: ta
    endings: {P1 P5: é i/6}

  # Foreign words in -i and -y decline like a pronoun: kuliho, kulimu.
  kuli:
    extends: pán
    fits: i y í e é
    endings:
      {S2 S4: ho, S3: mu, S5: 0, S6 S7: m,
       P1 P5: ové, P4: e, P6: ch, P7: i}
