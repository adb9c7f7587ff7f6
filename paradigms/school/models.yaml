# The school's models (vzory), and the endings that it teaches.

# A word follows the first model whose tests it passes. Each test is a tag pattern, and a regular
# expression for the end of the usual form with that tag. `paradigms` names the words outright,
# and `not` the ones to pass over.
models:
  - {model: indeclinable, tests: {"[NA]???X": ""}}

  # Nouns that decline as adjectives.
  - {model: mladý, tests: {NN?S2: ého|é, NN?S7: ým|ou}}
  - {model: mladý, tests: {NN?P2: ých, NN?P1: é|í|á}}
  - {model: jarní, tests: {NN?S2: ího}}
  - {model: jarní, tests: {NNFS1: í, NNFS2: í}}

  - {model: kuře, tests: {"NN[MN]S2": ete|ěte}}

  - {model: předseda, tests: {NNMS1: a, NNMS4: u}}
  - {model: soudce, tests: {NNMS1: e, NNMS2: e}}
  - {model: pán, tests: {NNMS2: a}}
  - {model: muž, tests: {NNMS2: e|ě}}

  - {model: hrad, paradigms: pramen kámen den týden}
  - {model: stroj, tests: {NNIS3: i}}
  - {model: hrad, tests: {NNIS3: u}}
  - {model: stroj, tests: {NNIP1: e|ě}}
  - {model: hrad, tests: {NNIP1: y}}

  - {model: město, tests: {NNNS1: o}}
  - {model: žena, tests: {NNFS1: a}}
  - {model: růže, tests: {NNFS1: e|ě}}
  - {model: píseň, tests: {NNFS2: e|ě}}
  - {model: kost, tests: {NNFS2: i}}
  - {model: žena, tests: {NNFP3: ám}}
  - {model: růže, tests: {NNFP1: e|ě}}
  - {model: kost, tests: {NNFP1: i}}

  - {model: stavení, tests: {NNNS1: í}}
  - {model: město, tests: {NNNS3: u}}
  - {model: město, tests: {NNNP1: a}}
  - {model: moře, tests: {NNNP1: e|ě}}
  - {model: moře, tests: {NNNS1: e|ě}}

  - {model: otcův, tests: {AU???M: ""}}
  - {model: matčin, tests: {AU???F: ""}}
  - {model: mladý, tests: {"[APC]?MS1": ý, "[APC]?MS2": ého}}
  - {model: jarní, tests: {"[APC]?MS1": í, "[APC]?MS2": ího}}

  # Verbs, by the third person of the present.
  - {model: irregular, paradigms: být mít chtít jíst vědět povědět jít jet lze nabýt dobýt}
  - {model: bere, paradigms: hnát stonat}
  - {model: dělá, tests: {VB-S---3P-A: á}}
  - {model: prosí, tests: {VB-S---3P-A: í, VpYS---XR-A: il}}
  - {model: sází, paradigms: sázet}
  - {model: trpí, tests: {VB-S---3P-A: í}}
  - {model: kupuje, tests: {VB-S---3P-A: uje, Vf--------A: ovat}}
  - {model: kryje, tests: {VB-S---3P-A: je}}
  - {model: mine, tests: {VB-S---3P-A: ne|me, Vf--------A: "(?:[aáeéěiíoóuúůyý]|[^aáeéěiíoóuúůyý][rl])nout|[^j]mout"}}
  - {model: tiskne, tests: {VB-S---3P-A: ne, Vf--------A: nout|ci|ct|zt|st}}
  - {model: začne, tests: {VB-S---3P-A: ne|me}, not: plavat kopat}
  - {model: peče, tests: {VB-S---3P-A: e, Vf--------A: ci|ct}}
  - {model: nese, tests: {VB-S---3P-A: e, Vf--------A: st|zt}}
  - {model: umře, tests: {VB-S---3P-A: e, Vf--------A: řít|lít}}
  - {model: maže, tests: {VB-S---3P-A: "[čřšžťl]e|ště"}}
  - {model: bere, tests: {VB-S---3P-A: e}}

# A form ends in the longest ending of the first pattern that fits its tag, or in none.
# Models after a pattern limit it to them.
endings:
  "NN?S[15]": a e ě o í ý á é u i um us os on
  NN?S4: a e ě o í é u i ou ého ího um us os on
  NN?P2: ů í ou ých ích
  NN: a e ě o í ý á é u i y ou ovi ové em ěm ím ým ém ům ám ech ách ích ých ami emi ěmi mi ími ými
      ama ema ěma ima ma íma ýma ého ího ýho ému ímu ýmu
  "AU": a ě o u i y ou ým ých ými ýma
  "A[C2]": a o i y u
  "[APC]": ý á é í ou ej ého ýho ího ému ýmu ímu ém ým ím ejm ých ejch ích ými ími ýma íma ejma
  Vf: t ti
  "VB??????F": t u eš e eme em ete ou
  "VB??????P kryje kupuje": u i eš e eme em ete ou í
  "VB??????P": u i eš e eme em ete ou í ím im íš íme íte ějí ejí ěj ej ám áš á áme áte ají aj
  Vi: i me te eme ete ěme ěte
  "V[Bpc]": l la lo li ly ls las los
  Vs: a o i y u
  Ve: a e ě ouc ouce íc íce
  Vm: v vši vše ši še
...
