# What Universal Dependencies says of Czech words beyond their tags, which are in meanings.yaml.
# Where the treebanks differ, this follows the newest, PUD.

# For the start of a tag: overrides, each with the lemmas that it applies to. In an override, a word
# in capitals is the part of speech, Name=Value sets a feature, and -Name drops one.
words:
  AA: {DET PronType=Tot -Degree -Polarity: každý}
  "J,": {ADV: proto přičemž zato}
  PL: {PRON: veškerý všecek, PronType=Emp: samý}
  PQ: {Animacy=Inan: co}
  Cv: {NumType=Ord: poprvé podruhé potřetí počtvrté popáté pošesté posedmé poosmé podeváté podesáté}
  Ca: {PronType=Dem: tolik}
  V: {AUX: být bývat bývávat}
  "Z:": {SYM: "% ‰ $ € £ ¥ + = × < > ° & @ ±"}
  D:
    PronType=Dem: dosud doposud nyní odsud odtud odtamtud tady tak takto takhle tam tamtudy tehdy
      tenkrát tentokrát teď tu tudy zde sem potud
    PronType=Int,Rel: jak kam kde kdy kudy odkud odkdy dokdy proč
    PronType=Ind: jakkoli jakkoliv jaksi kamkoli kamkoliv kamsi kdekoli kdekoliv kdesi
      kdykoli kdykoliv kdysi leckde leckdy málokde málokdy nějak někam někde někdy někudy odkudsi
      odněkud
    PronType=Neg: nijak nikam nikde nikdy nikudy odnikud
    PronType=Tot: navždy odevždy odevšad odjakživa všady všude všudy vždy vždycky

# For a trait of the lexicon: the parts of speech that show it, and its features.
traits:
  perfective: [V, Aspect=Perf]
  imperfective: [V, Aspect=Imp]
  verbal-noun: [N, VerbForm=Vnoun]
  participle: [A, VerbForm=Part Voice=Pass]
  given: [N A, NameType=Giv]
  surname: [N A, NameType=Sur]
  place: [N, NameType=Geo]
  nation: [N, NameType=Nat]

# Quotation marks share a lemma, and so do dashes.
mark-lemmas: {„: '"', “: '"', ”: '"', –: '-', —: '-'}

# The tag of a word that is not adapted to Czech. It gets Foreign=Yes.
foreign: NNXXX-----A----

# A passive participle has its adjective's lemma. The first pattern that fits its end is replaced.
passive-lemma: {"án[aoiyu]?": aný, "[aoiyu]?": ý}
# The way back: each ending of such an adjective, with the ending of its masculine participle.
passive-form: {aný: án, ý: ""}
...
