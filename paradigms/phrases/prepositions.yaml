# The preposition before a phrase. The lexicon says which cases each one governs. Model-labelled.

# The choices that a caller may ask for, each side a preposition and its case. The case of `in` is
# the one that the caller gives. places.yaml says which side a phrase takes.
choices:
  v/na: {"in": v 6, "on": na 6}
  do/na: {"in": do 2, "on": na 4}

# The vowel that a preposition takes before these letters: ke stolu, ve dvou, se mnou.
vocalised:
  k: {ke: "[kg]|[szšž][^aáeéěiíoóuúůyýr]|[sz]r[aáo]|dv|dn|dř|tř(?!eb|inc|eš|emoš)|čt|čl|cv|ct|mn|mě$|mz|vš|vz|vs|vč|ps|lv|lž|jm|hř|chř|chv|tm|rt|dc|tch"}
  v: {ve: "[vfw]|ph|[szšž][^aáeéěiíoóuúůyýrl]|[sz][rl][aáeéiíoóuůyý]|dv|dn[eě]|druh|dř|tř(?!eb|inc|eš|emoš)|čt|čl|cv|ct|mn[eě]$|mě$|měst|prospěch|mz|ml[hýz]|ps|lv|lž|jm|hř|hv|hrách|kt|kř|tm|tv|čv|chv"}
  s: {se: "(?!sebou$)[szšž]|ps[iyeaů]|dv|dř|dc|tř(?!eb|inc|eš|emoš)|čt|čl|ct|cv|mn(?:ou)$|mz|vš|vz|vs|kt|kř|lv|lž|jm|rt|hř|tm"}
  z: {ze: "[szšž]|ps[aů]|dv|dř|dn|dc|tř(?!eb|inc|eš|emoš)|čt|čl|ct|cv|mn|mě$|mz|vš|vz|vs|kt|kř|lv|lž|jm|rt|hř|hry$|tm|msty"}
  od: {ode: "mne$|mě$|dne$|všeh|všech|dveř"}
  bez: {beze: "mne$|mě$|všeho$|všech$|slov|změn|zbytku$|stopy$|sporu$"}
  nad: {nade: "mnou$|mne$|mě$|vše|vším$"}
  pod: {pode: "mnou$|mne$|mě$"}
  před: {přede: "mnou$|mne$|mě$|vším$|všemi$|dveř"}
  přes: {přese: "mne$|mě$|vše"}

# An acronym is read by its letters, so it begins as its first letter and this vowel: v ČR, ve VZP.
letter-name-vowel: e
...
