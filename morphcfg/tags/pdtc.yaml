# The tags of PDT-C, which MorphoDiTa's current models write, as changes to those of PDT 2.0.
# Checked against Interset's driver cs::pdtc (Dan Zeman) and the treebank UD Czech-PDTC.

# Each rule whose regular expressions fit the old tag, and maybe the whole lemma and the end of the
# form, writes `sets` over the tag. A dot keeps what is there.
rules:
  - {tag: "V[pqs].....X", sets: ".......-"}
  # A fused auxiliary is named in position 14, and its person is not the tag's.
  - {tag: "Vp.....2", sets: ".......-.....s"}
  - {tag: "(Vc|J,).S...1", sets: "...-...-.....c"}
  - {tag: "(Vc|J,|P7).S...2", sets: "...-...-.....s"}
  - {tag: "(Vc|J,).P...1", sets: "...-...-.....m"}
  - {tag: "(Vc|J,).P...2", sets: "...-...-.....e"}
  # The first person in -u is basic, and the one in -i its variant.
  - {tag: "VB.S...1......-", form: "ji", sets: "..............1"}
  - {tag: "VB.S...1......1", form: "ju", sets: "..............-"}

  - {tag: "P[67]", sets: "...-"}
  - {tag: "PP.....3", sets: ".E"}
  - {tag: "P5", sets: ".E............1"}
  - {tag: "PH.....3", sets: ".5"}
  - {tag: "PS.....3", sets: ".9"}
  - {tag: "PJ", sets: ".4"}
  - {tag: "P9", sets: ".4............1"}
  - {tag: "P[KE]", sets: ".Q-"}
  - {tag: "PZ.-", sets: ".K-"}
  - {tag: "PW.-", sets: ".Y-"}
  - {tag: "PY", sets: ".Q..4"}
  - {tag: "AA", lemma: "každý", sets: "PL.......--"}

  - {tag: "Cl", lemma: "jeden|dva|oba", sets: ".n"}
  - {tag: "Cl", lemma: "tři|čtyři|půl|čtvrt", sets: "..-"}
  - {tag: "Cn", sets: ".l"}
  - {tag: "Cl", lemma: "sto", sets: ".zN"}
  - {tag: "Cl", lemma: "tisíc", sets: ".zI"}
  - {tag: "NN[IF][SP]", lemma: "mili[oó]n|bili[oó]n|miliarda", sets: "Cz........-"}
  - {tag: "C\\?", sets: ".a"}
  - {tag: "Cz", sets: ".w"}
  - {tag: "Cu", sets: ".o"}
  - {tag: "Ch", sets: ".d"}

  - {tag: "A2", sets: "S2--------A"}
  - {tag: "Db", sets: "..........-"}
  # An abbreviation is a variant of its word, and an acronym or a letter a word of its own.
  - {tag: ".{14}8", sets: "..............b"}
  - {tag: "NN.{12}8", lemma: "[^a-zá-ž]{2,}", sets: "BNXXX.........-"}
  - {tag: "NN.XX", lemma: "[^\\W\\d]", form: "^.", sets: "Q3-------------"}
  - {tag: "NNXXX.{9}-", sets: "F%-------------"}

# The letter of each aspect, for position 13.
aspects: {perfective: P, imperfective: I, both: B}

# A regular expression for the tags that PDT 2.0 cannot have, and that so need no --tagset.
only-pdtc: '[BFQS]|.{12}[PIB]|.{13}[cemsz]|.{14}[abc]|P[E9].....3|PK-|PY..[1-7]|P[67]--|Cl-|Cn[YZIMFNHX]|V[ps].[SPW]...-[RX]'

# The values that PDT 2.0 lacks, by position.
added-values: {1: BFQS, 2: "%", 13: PIB, 14: cemsz, 15: abc}

# The meanings that differ from meanings.yaml, in English and in Czech.
meanings:
  pos:
    B: [abbreviation, zkratka]
    F: [foreign word, cizí slovo]
    Q: [isolated letter, samostatné písmeno]
    S: [part of a word, část slova]
  subpos:
    PP: [personal without gender, osobní bezrodé]
    PE: [personal with gender, osobní rodové]
    P5: [personal clitic with gender, osobní rodové příklonné]
    P9: [possessive of the third person, přivlastňovací třetí osoby]
    PQ: [interrogative or relative without gender, tázací nebo vztažné bezrodé]
    PK: [indefinite without gender, neurčité bezrodé]
    PY: [negative without gender, záporné bezrodé]
    Cn: [cardinal with gender, základní rodová]
    Cl: [cardinal without gender, základní bezrodá]
    Cz: [cardinal that declines as a noun, základní se skloňováním podstatných jmen]
    BN: [of a noun, podstatného jména]
    BA: [of an adjective, přídavného jména]
    Bb: [of an adverb, příslovce]
    B^: [of a conjunction, spojky]
    F%: [foreign word, cizí slovo]
    Q3: [isolated letter, samostatné písmeno]
    S2: [first part, první část]
    SN: [last part of a noun, poslední část podstatného jména]
    SA: [last part of an adjective, poslední část přídavného jména]
  reserve1:
    name: [aspect, vid]
    P: [perfective, dokonavý]
    I: [imperfective, nedokonavý]
    B: [both aspects, obouvidové]
  reserve2:
    name: [fused with, spojeno s]
    c: [bych, bych]
    s: [bys or jsi, bys nebo jsi]
    m: [bychom, bychom]
    e: [byste, byste]
    z: [a preposition, předložkou]
  variant:
    a: [abbreviation, zkratka]
    b: [abbreviation, zkratka]
    c: [abbreviation, zkratka]
...
