# The Prague tagset in the values of UniMorph (https://unimorph.github.io/schema/). Model-labelled.

# What the start of a tag gives. The longer start wins.
classes:
  {N: N, A: ADJ, P: PRO, C: NUM, D: ADV, R: ADP, J: CONJ, T: PART, I: INTJ, Z: PUNCT, X: X,
   Vf: V;NFIN, VB: V;IND, Vi: V;IMP, Vc: V;COND, Vp: V, Vs: V.PTCP;PASS, Ve: V.CVB;PRS, Vm: V.CVB;PST}

# What each position adds, in the order of writing. A merged value gives a tag for each plain one.
positions:
  tense: {P: PRS, R: PST, F: FUT}
  person: {1: "1", 2: "2", 3: "3"}
  case: {1: NOM, 2: GEN, 3: DAT, 4: ACC, 5: VOC, 6: ESS, 7: INS}  # the schema's locative is ESS
  number: {S: SG, P: PL, D: DU}
  gender: {M: MASC;ANIM, I: MASC;INAN, F: FEM, N: NEUT}
  degree: {2: CMPR, 3: SPRL}
  negation: {N: NEG}

# In these positions, X means that the form does not show the category, and it adds nothing.
unshown-if-any: tense person gender
# A noun's gender is not written, since all its forms share it. A table may still name it.
with-inherent-gender: N

# A table may also name these values, for the tags that start so: the participle serves all persons.
also: {"": POS ACT FIN IPFV PFV, N: PROPN, Vp: V.PTCP IND 1 2 3, Vs: V, Ve: V, Vm: V}
synonyms: {LOC: ESS}
# A form with one of these values answers only to a row that names it.
marked: {"": NEG CMPR SPRL PASS V.CVB, Vp: "2"}  # the last is dělals
...
