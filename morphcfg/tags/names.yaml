# What people call a value, beside its names in meanings.yaml. Letter case and diacritics do not
# count, and a word under `fillers` may follow: 2. pád, množné číslo.
case:
  1: 1. 1st první first
  2: 2. 2nd druhý second
  3: 3. 3rd třetí third
  4: 4. 4th čtvrtý fourth
  5: 5. 5th pátý fifth
  6: 6. 6th šestý sixth lokativ local
  7: 7. 7th sedmý seventh instr
number:
  S: sg sg. j. singulár
  P: pl pl. mn. plurál
  D: duál
person: {1: 1. 1st, 2: 2. 2nd, 3: 3. 3rd}
degree: {1: 1. 1st pozitiv, 2: 2. 2nd komparativ, 3: 3. 3rd superlativ}
# For each position, the words that name it. They say what the word before them means: 3. osoba.
fillers:
  case: pád p. case
  number: číslo č. number
  person: osoba os. person
  gender: rod gender
  tense: čas tense
  degree: stupeň degree
  mood: způsob mood
# The names of moods and verb forms, under the feature that each stands for.
features:
  Mood=Ind: oznamovací indikativ indicative
  Mood=Imp: rozkazovací imperativ imperative
  Mood=Cnd: podmiňovací kondicionál conditional
  VerbForm=Inf: infinitiv infinitive
  VerbForm=Conv: přechodník transgressive
...
