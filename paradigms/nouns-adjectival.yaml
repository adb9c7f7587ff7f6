# Nouns that decline like adjectives, and nouns that do not decline.
format: 1

paradigms:
  hajný:
    stems: {stem: lemma -ý}
    joins: softening adjectival-noun-plural
    tag: NNM..-----A----
    endings:
      {S1 S5: ý ej/6, S2 S4: ého ýho/6, S3: ému ýmu/6, S6: ém, S7: ým,
       P1 P5: í, P2 P6: ých, P3: ým, P4: é, P7: ými ýma/6}

  pokojská:
    stems: {stem: lemma -á}
    tag: NNF..-----A----
    endings:
      {S1 S5: á, S2 S3 S6: é, S4 S7: ou,
       P1 P4 P5: é, P2 P6: ých, P3: ým, P7: ými ýma/6}

  vstupné:
    stems: {stem: lemma -é}
    tag: NNN..-----A----
    endings:
      {S1 S4 S5: é, S2: ého, S3: ému, S6: ém, S7: ým,
       P1 P4 P5: á, P2 P6: ých, P3: ým, P7: ými}
    labels:
      singular-only: {endings: {P(1234567): none}}

  # Masculine inanimate: drobné, of money.
  drobné:
    stems: {stem: lemma -é}
    tag: NNI..-----A----
    endings: {P1 P4 P5: é, P2 P6: ých, P3: ým, P7: ými ýma/6}

  bicí:
    stems: {stem: lemma -í}
    tag: NNI..-----A----
    endings: {P1 P4 P5: í, P2 P6: ích, P3: ím, P7: ími íma/6}

  průvodčí:
    stems: {stem: lemma -í}
    tag: NNM..-----A----
    endings:
      {S1 S5: í, S2 S4: ího, S3: ímu, S6 S7: ím,
       P1 P4 P5: í, P2 P6: ích, P3: ím, P7: ími íma/6}

  # The feminine and the neuter of průvodčí.
  paní:
    extends: průvodčí
    tag: NNF..-----A----
    endings: {S(23467): í}

  hovězí:
    extends: průvodčí
    tag: NNN..-----A----
    endings: {S4: í, P(1234567): none}

  # Indeclinable, one for each gender.
  atašé: {tag: NNMXX-----A----}
  blues: {tag: NNIXX-----A----}
  whisky: {tag: NNFXX-----A----}
  kupé: {tag: NNNXX-----A----}

  # The endings that such an inanimate noun may also take: ve fitnessu, s bluesem.
  fitnessu:
    supplement: yes
    fits: C
    tag: NNIS.-----A---1
    endings: {(236): u, 7: em}

  # Inanimate, as some coins are: dva zloté.
  zlotý:
    fits: ý
    stems: {stem: lemma -ý}
    tag: NNI..-----A----
    endings: {S(145): ý, S2: ého, S3: ému, S6: ém, S7: ým, P(145): é, P(26): ých, P3: ým, P7: ými}
