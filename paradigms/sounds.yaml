# What all word classes share: letters, spelling, and the prefixes that inflect.
format: 1

letters:
  C: b c č d ď f g h ch j k l m n ň p q r ř s š t ť v w x z ž  # consonants
  V: a á e é ě i í o ó u ú ů y ý au ou ä ö ü                    # vowels
  S: c č ď j ň ř š ť ž                                          # soft consonants

joins:
  # Before ě, i and í the háček of ď, ť and ň is not written.
  spelling:
    - ď+e → dě
    - ť+e → tě
    - ň+e → ně
    - ď+ě → dě
    - ť+ě → tě
    - ň+ě → ně
    - ď+i → di
    - ť+i → ti
    - ň+i → ni
    - ď+í → dí
    - ť+í → tí
    - ň+í → ní

# Prefixes stand in a word in this order: nej-ne-pěknější, ne-po-nesu.
prefixes:
  nej: {needs: {degree: 2}, sets: {degree: 3}}
  ne: {needs: {negation: A}, sets: {negation: N}}
  po: {needs: {subpos: B, tense: P}, sets: {tense: F}}
  pů: {needs: {subpos: B, tense: P}, sets: {tense: F}}
  po-imperative: {form: po, needs: {subpos: i, variant: "-"}, sets: {variant: 1}}
  # In speech any word that begins with o may begin with vo: vokno, nevodešel.
  v: {before: o, needs: {variant: "-16"}, sets: {variant: 6}}

# Labels that an entry of any paradigm may carry. They give traits: what the tag does not say.
labels:
  given: {traits: given -surname}
  surname: {traits: surname}
  place: {traits: place -surname}
  nation: {traits: nation -surname}
  perfective: {traits: perfective}
  imperfective: {traits: imperfective}
  biaspectual: {traits: biaspectual}
  verbal-noun: {traits: verbal-noun}
  participle: {traits: participle}

# What may stand before a known word, when an unknown one is guessed to be a compound.
compounds:
  prefixes:
    ^anti ^arci ^auto ^bio ^de ^dez ^eko ^ex ^extra ^hyper ^infra ^inter ^kontra ^kvazi ^kyber
    ^maxi ^mega ^meta ^mezi ^mini ^multi ^nad ^ne ^neo ^pod ^poly ^post ^pra ^proti ^před ^re ^semi
    ^spolu ^sub ^super ^tele ^trans ^ultra ^vele ^vice ^více ^vnitro ^do ^na ^od ^po ^pro ^pře ^při
    ^roz ^vy ^za
  # severo-ontarijský, pěti-lůžkový, dvou-dveřový
  linking-vowels: VCo VCCo VCio Vti ^dvou ^tří ^čtyř ^šesti ^sedmi ^osmi

# Tokens that are known by their shape. Each is its own lemma.
shapes:
  number:
    pattern: '[-+−]?\d+(?:[.,]\d+)*'
    tag: C=-------------
  times:
    pattern: '\d+(?:[.,]\d+)?-?krát'
    tag: Cv-------------
  # 5G, 16GB, 10km
  digits-and-letters:
    pattern: '\d+(?:[.,]\d+)?(?:[A-Z][A-Za-z]{0,3}|[a-z][A-Za-z]{0,2})\d?'
    tag: NNXXX-----A---8
  roman-numeral:
    pattern: '(?=.)M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})'
    tag: C}-------------
  punctuation:
    pattern: '(?:[^\w\s]|_)+'
    tag: "Z:-------------"
  # Guesses at unknown words that do not decline. The first that matches is taken.
  acronym:
    pattern: '[A-ZÁČĎÉĚÍŇÓŘŠŤÚŮÝŽ]{1,5}\d*'
    tag: NNXXX-----A---8
    guess: 1
  letter:
    pattern: '[^\W\d_]'
    tag: NNNXX-----A----
    guess: 1
  foreign-name:
    pattern: "[A-ZÀ-ÞČĎĚŁŇŘŠŤŮŽ][\\w'’-]*"
    tag: NNXXX-----A----
    guess: 0.25
