# A little Czech: three nouns that differ in two cells, and two verbs in the present tense.
format: 1

letters: {C: b c d k l m n r s t v z}
changes: {add-e: CC → CeC}
joins: {soft: [k+ě → ce, r+ě → ře]}

paradigms:
  žena:
    stems: {stem: lemma -a, bare: stem}
    joins: soft
    tag: NNF..-----A----
    endings: {S1: a, S2: y, S(36): ě, S4: u, S5: o, S7: ou,
              P(145): y, P2: bare+0, P3: ám, P6: ách, P7: ami}
  banka: {extends: žena, fits: ka}                        # bance, bank
  matka: {extends: banka, stems: {bare: stem add-e}}      # matce, matek

  nést:
    stems: {stem: lemma -ést +es}
    tables:
      infinitive: {tag: Vf--------A----, stem: lemma}
      present: {tag: VB-.---.P-AA---, endings: {S1: u, S2: eš, S3: e, P1: eme, P2: ete, P3: ou}}
  dělat:
    stems: {stem: lemma -at}
    infixes: {iter: áv}                                   # dělávat, dělávávat: Iter → Iter 'áv'
    tables:
      infinitive: {tag: Vf.-------A----, endings: {"-": at}}
      present: {tag: VB-.---.P-AA---, endings: {S1: ám, S2: áš, S3: á, P1: áme, P2: áte, P3: ají}}
