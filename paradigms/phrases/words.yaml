# Which categories of grammar.yaml a word has. Model-labelled.

# By the start of the tag, as a regular expression. Case, number and gender come from the tag. Nouns are sorted further below.
tags:
  "AG": Adj[k=participle]
  "A[AU]": Adj[k=plain]
  "C[rwzdh]": Adj[k=plain]
  "P[DS8LZW41].[SPDX]": Adj[k=determiner]
  "Cl[YZIFMN]": Adj[k=plain]
  "P[PH56KQE]": Pronoun
  "P[ZW].-": Pronoun
  "Cy": Noun[k=thing]
  "C[na?]": Num[k=many, +word]
  "P7": Clitic
  "D[gb]": Adv
  "R[RV]": Prep
  'J\^': Conj

# By lemma, for any form. These come before the tags.
lemmas:
  Adj[k=few]: tři čtyři dva oba
  Num[k=noun, +word]: sto tisíc patero desatero
  Num[k=half, +word]: půl čtvrt
  # An agreeing noun or name follows: panu řediteli.
  Noun[k=title]: pan paní slečna soudruh soudružka
  # The name that follows declines too: města Brna. After other nouns it stays: obci Lhota.
  Noun[k=town]: město řeka říčka městečko lázně

# By spelling, in either letter case.
spellings:
  Particle: von van de der den da das di del della dos du la le ten ter zu af al el bin ibn ben y
  # These stand before a noun and stay, though they decline alone: video přehrávač.
  Label[k=foreign]: video audio auto moto foto bio eko wellness fitness web internet rádio sport
    business byznys marketing design laser pop rock jazz disko retro profi top mini maxi
  Conj: "& + /"
  Noun[k=thing]: "% ‰ € $ £"
  Comma: ","
  Dash: "- – ‐ ‑"
  Opening: „ " ‚ ' “ » « (
  Closing: “ " ‘ ' ” « » . ! ? ® ™
  # Degrees that people write without their full stop.
  Abbreviation: ing mgr bc mudr judr phdr rndr mvdr paeddr doc prof dr mba dis csc phd

# How the endings of a name that the lexicon lacks decline, where that is no guess.
surnames:
  ová: Nováková
  á: Novotná
  ý: Novotný
  ů: Janů
  ova: Ivanova
  eva: Ivanova
  ska: Ivanova

# A capitalised word with such an ending may be an adjective that the lexicon lacks: Veverská.
adjectives: ý á é í ův ova ovo ovy ina ého ému ém ým ou ých ými ově ovu ích ím

# A noun whose plural takes another gender in these cases: tři roky, ale o třech letech.
plural-genders:
  rok: {2367: N}

# The vowel that a preposition takes before these letters: ke stolu, ve dvou, se mnou.
vocalised:
  k: {ke: "[kg]|[szšž][^aáeéěiíoóuúůyýr]|[sz]r[aáo]|dv|dn|dř|tř|čt|čl|cv|ct|mn|mě$|mz|vš|vz|vs|vč|ps|lv|lž|jm|hř|chř|chv|tm|rt|dc|tch"}
  v: {ve: "[vfw]|ph|[szšž][^aáeéěiíoóuúůyýrl]|[sz][rl][aáeéiíoóuůyý]|dv|dn[eě]|druh|dř|tř|čt|čl|cv|ct|mn[eě]$|mě$|měst|prospěch|mz|ml[hýz]|ps|lv|lž|jm|hř|hv|hrách|kt|kř|tm|tv|čv|chv"}
  s: {se: "(?!sebou$)[szšž]|ps[iyeaů]|dv|dř|dc|tř|čt|čl|ct|cv|mn(?:ou)$|mz|vš|vz|vs|kt|kř|lv|lž|jm|rt|hř|tm"}
  z: {ze: "[szšž]|ps[aů]|dv|dř|dn|dc|tř|čt|čl|ct|cv|mn|mě$|mz|vš|vz|vs|kt|kř|lv|lž|jm|rt|hř|hry$|tm|msty"}
  od: {ode: "mne$|mě$|dne$|všeh|všech|dveř"}
  bez: {beze: "mne$|mě$|všeho$|všech$|slov|změn|zbytku$|stopy$|sporu$"}
  nad: {nade: "mnou$|mne$|mě$|vše|vším$"}
  pod: {pode: "mnou$|mne$|mě$"}
  před: {přede: "mnou$|mne$|mě$|vším$|všemi$|dveř"}
  přes: {přese: "mne$|mě$|vše"}
...
