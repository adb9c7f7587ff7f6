# A user's file in format 1, with every section and key. Never edit it: users cannot edit theirs.
format: 1
letters: {Q: b d}
changes: {lengthen: aQ → áQ}
joins: {own-soft: [d+ě → dze]}
prefixes:
  own-ne: {form: ne, needs: {negation: A}, sets: {negation: N}}
shapes:
  hashtag: {pattern: '#\w+', tag: NNXXX-----A----}
compounds: {own: ^blaf}
paradigms:
  blada:
    fits: Qa
    stems: {stem: lemma -a, long: stem lengthen, pet: given}
    joins: own-soft
    prefixes: own-ne
    tag: NNF..-----A----
    endings: {S1: a, S(36): ě, P2: long+0 í, P7: ami ama/6, S5: pet+o, S4: =bladinku}
    tables:
      stressed: {tag: NNF..-----A---9, like: .main, after: ž, if: stressed}
    labels:
      single: {endings: {P2 P7: none}}
    derives:
      adjective: {from: stem +ový, paradigm: mladý, labels: "negatable?"}
  xat:
    stems: {stem: lemma -at}
    infixes: {iter: ív}
    tag: Vf--------.----
    endings: {A: at}
  blafka: {extends: matka, endings: {S5: i}}
  blf: {supplement: yes, tag: NNF..-----A---8, forms: {XX: blf}}
