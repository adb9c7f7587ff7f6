# Prepositions, conjunctions, particles and abbreviations.
format: 1

paradigms:
  # A preposition has a label for each case it governs, and may give a stem: vocalised=ve.
  na:
    stems: {vocalised: given}
    tag: RR--.----------
    tables:
      vocalised: {tag: RV--.----------, stem: vocalised}
    labels:
      nominative: {endings: {1: 0}}
      genitive: {endings: {2: 0}, tables: {vocalised: {endings: {2: 0}}}}
      dative: {endings: {3: 0}, tables: {vocalised: {endings: {3: 0}}}}
      accusative: {endings: {4: 0}, tables: {vocalised: {endings: {4: 0}}}}
      locative: {endings: {6: 0}, tables: {vocalised: {endings: {6: 0}}}}
      instrumental: {endings: {7: 0}, tables: {vocalised: {endings: {7: 0}}}}

  # A foreign preposition in a name: Charles de Gaulle.
  de: {tag: RR--X----------}

  # The first word of a preposition of two: vzhledem k.
  vzhledem: {tag: RF-------------}

  ale: {tag: J^-------------}
  krát: {tag: J*-------------}

  že:
    tag: "J,-------------"
    tables:
      enclitic: {tag: "J,-S---2------6", after: s, if: enclitic}  # with -s for jsi: žes

  # These conjunctions hold the conditional auxiliary, and so have person.
  aby:
    extends: že
    tables:
      personal:
        tag: "J,-.---.-------"
        endings: {S1: ch sem/6, S2: s si/6, P1: chom sme/6, P2: ste}

  ano: {tag: TT-------------}

  # An abbreviation is its own lemma, or the entry gives it: například, stem=např.
  # It is known with its full stop and without.
  např:
    supplement: yes
    tag: Db------------.
    endings: {8: 0 .}

  tzv: {extends: např, tag: AAXXX----1A---.}
  př: {extends: např, tag: RR--7---------.}
  n: {extends: např, tag: PSXXXXP1------.}  # našeho, naším in n. l.
  tj: {extends: např, tag: J^------------.}

  str:
    extends: např
    tag: NNFXX-----A---.
    labels:
      animate: {tag: NNMXX-----A---.}
      inanimate: {tag: NNIXX-----A---.}
      neuter: {tag: NNNXX-----A---.}

  # The initial of a man's or a woman's name.
  iniciála: {extends: např, tag: NNXXX-----A---.}
