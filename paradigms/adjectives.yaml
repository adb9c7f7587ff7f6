# Adjectives. A cell is named by gender, number and case; FD7 is the dual (mladýma rukama).
#
# Labels of mladý. jarní has negatable, compared, adverb, noun-ost and combining.
#   negatable       takes ne-: nemladý
#   compared        has a comparative in -ější, and with nej- a superlative
#   comparative-ší  with `compared`: the comparative ends in -ší instead (mladší, sladší)
#   comparative-čí  with `compared`: the comparative ends in -čí instead (hezčí)
#   adverb          derives an adverb, which is negated and compared as the adjective is
#   adverb-o        derives an adverb of state: deštivo
#   adverb-na       derives an adverb with that preposition: nasladko; likewise
#                   adverb-do (dokulata), adverb-z (zčerstva) and adverb-za (zatepla)
#   noun-ost        derives a noun: pěknost
#   noun-čnost      derives a noun from an adjective in -cký: praktičnost
#   combining       has a form for the first part of a compound: česko-německý
#   short           has short forms: mlád, schopen
#
# Stems that an entry may give:
#   comparative=lepš          an irregular comparative
#   second-comparative=hrubš  a less usual one beside the first
#   short=mlád                the short form, where its vowel is long
format: 1

joins:
  hard-adjective:
    # Before the -í of the animate plural: čeští, velcí, dobří.
    - sk+í → ští
    - ck+í → čtí
    - k+í → cí
    - ch+í → ší
    - h+í → zí
    - r+í → ří

changes:
  # The stem before -ší and -ji: češtější, divočejší, ubožejší, rychlejší, pěknější.
  comparative-vowel:
    [sk → ště, ck → čtě, k → če, ch → še, h → že, r → ře,
     l → le, s → se, z → ze, S → Se, C → Cě]
  # The stem before a bare -ší: nižší, užší, kratší, řidší, vyšší, hlubší, sladší, hlušší.
  comparative-consonant:
    [ízk → iž, úzk → už, átk → at, ídk → id, sok → š, ok → 0, k → 0, ch → š, h → ž]
  # hezčí, lehčí
  comparative-k: k → č
  # česky, divoce, tiše, uboze, chytře, rychle, pěkně
  adverb-ending:
    [sk → sky, ck → cky, k → ce, ch → še, h → ze, r → ře,
     l → le, s → se, z → ze, S → Se, C → Cě]
  # praktičnost
  before-čnost: ck → č
  # schopen, vděčen, mrtev
  short-adjective-e: [Cn → Cen, tv → tev]

paradigms:
  mladý:
    fits: ý
    stems:
      stem: lemma -ý
      comparative: stem comparative-vowel +jš
      second-comparative: given
      short: stem
      short-masculine: short short-adjective-e
    joins: hard-adjective
    prefixes: nej
    tag: AA...----1A----
    endings:
      (MI)S(15) IS4: ý ej/6
      (MIN)S2 MS4: ého ýho/6
      (MIN)S3: ému ýmu/6
      (MIN)S6: ém ým/6
      (MIN)S7: ým
      FS(15): á
      FS(236): é ý/6
      FS(47): ou
      NS(14): é ý/6
      NS5: é
      MP1: í ý/6
      MP5: í
      (IF)P(14) MP4: é ý/6
      (IF)P5: é
      NP(14): á ý/6
      NP5: á
      (MIFN)P(26): ých ejch/6
      (MIFN)P3: ým ejm/6
      (MIFN)P7: ými ýma/6 ejma/7
      FD7: ýma ejma/6
    tables:
      comparative: {like: jarní, tag: AA...----2A----, stem: comparative, if: compared}
      second-comparative: {like: jarní, tag: AA...----2A---1, stem: second-comparative}
      short: {like: rád, stem: short, endings: {YS-: short-masculine+0}, if: short}
      combining: {tag: A2--------A----, after: o, if: combining}
    labels:
      negatable: {prefixes: ne}
      comparative-ší: {stems: {comparative: stem comparative-consonant +š}}
      comparative-čí: {stems: {comparative: stem comparative-k}}
    derives:
      adverb:
        {from: stem adverb-ending, paradigm: pěkně, labels: "negatable? compared?", if: adverb}
      adverb-o: {from: stem +o, paradigm: pěkně, labels: "negatable?", if: adverb-o}
      adverb-na: {from: stem na+ +o, paradigm: dnes, if: adverb-na}
      adverb-do: {from: stem do+ +a, paradigm: dnes, if: adverb-do}
      adverb-z: {from: stem z+ +a, paradigm: dnes, if: adverb-z}
      adverb-za: {from: stem za+ +a, paradigm: dnes, if: adverb-za}
      noun-ost: {from: stem +ost, paradigm: kost, labels: "negatable?", if: noun-ost}
      noun-čnost: {from: stem before-čnost +nost, paradigm: kost, labels: "negatable?", if: noun-čnost}

  jarní:
    fits: í
    stems:
      stem: lemma -í
      comparative: stem comparative-vowel +jš
      second-comparative: given
    prefixes: nej
    tag: AA...----1A----
    endings:
      (MIN)S(15) (IN)S4: í
      (MIN)S2 MS4: ího
      (MIN)S3: ímu
      (MIN)S(67): ím
      FS(1234567): í
      (MIFN)P(145): í
      (MIFN)P(26): ích
      (MIFN)P3: ím
      (MIFN)P7: ími íma/6
      FD7: íma
    tables:
      comparative: {like: .main, tag: AA...----2A----, stem: comparative, if: compared}
      second-comparative: {like: .main, tag: AA...----2A---1, stem: second-comparative}
      combining: {tag: A2--------A----, after: o, if: combining}
    labels:
      negatable: {prefixes: ne}
    derives:
      adverb:
        {from: stem adverb-ending, paradigm: pěkně, labels: "negatable? compared?", if: adverb}
      noun-ost: {from: stem +ost, paradigm: kost, labels: "negatable?", if: noun-ost}

  # From the present transgressive.
  nesoucí:
    fits: oucí ící
    stems: {stem: lemma -í}
    like: jarní
    tag: AG...-----A----
    labels:
      negatable: {prefixes: ne}

  # From the past transgressive.
  přinesší:
    extends: nesoucí
    fits: ší
    tag: AM...-----A----

  # Only short forms. Of their cases, the feminine accusative alone survives.
  rád:
    stems: {negative: given}  # nerad, with its vowel short
    tag: AC...-----A----
    endings: {YS-: 0, QW-: a, NS-: o, MP-: i, TP-: y, FS4: u}
    prefixes: nej
    tables:
      negative: {like: .main, tag: AC...-----N----, stem: negative}
      comparative: {tag: Dg-------.A----, forms: {2: raději radši}, if: compared}

  otcův:
    fits: ův
    stems: {stem: lemma -ův +ov}
    tag: AU...M---------
    endings:
      (MI)S(15) IS4: lemma+0
      (MIN)S2 MS4: a
      (MIN)S3: u
      (MIN)S6: ě u
      (MIN)S7: ým
      FS(15): a
      FS2: y
      FS(36): ě
      FS4: u
      FS7: ou
      NS(145): o
      MP(15): i
      (IF)P(145) MP4: y
      NP(145): a
      (MIFN)P(26): ých
      (MIFN)P3: ým
      (MIFN)P7: ými ýma/6
      FD7: ýma

  matčin:
    extends: otcův
    fits: in
    stems: {stem: lemma}
    tag: AU...F---------

  # The old possessive of pán does not decline: léta Páně.
  páně:
    tag: AUXXXM---------

  # It stands only in the predicate: byla celá nesvá.
  nesvůj:
    stems: {stem: lemma -ůj}
    tag: AC...-----A----
    endings: {YS-: ůj, QW-: á oje, NS- TP-: é oje, MP-: í oji}

  # Indeclinable: khaki, prima, blond.
  khaki:
    tag: AAXXX----1A----
