# The preposition before a phrase. The lexicon says which cases each one governs. Model-labelled.

# The choices that a caller may ask for, each side a preposition and its case. The case of `in` is
# the one that the caller gives. places.yaml says which side a phrase takes.
choices:
  v/na: {"in": v 6, "on": na 6}
  do/na: {"in": do 2, "on": na 4}

# The vowel that a preposition takes before these letters: ke stolu, ve dvou, se mnou. Where usage
# wavers, the commoner way in the raw texts is taken. A rarer word or a name takes none: s Dvořákem.
vocalised:
  k: {ke: "[kg]|[szšž][^aáeéěiíoóuúůyýr]|[sz]r[aáou]|zry|dv(?:ěma|eř|oru$|acet|acát|anáct|ěst|ou$)|dn|dřevu$|tř(?!eb|inc|eš|emoš|ísk)|čt|cv|ct|mn[eě]$|mě$|m[zšž]|vš|vz|vs|vč|ps(?:u|ovi|ům)$|lv|lž|lhůt|jm|hř(?!ebe)|chř|chv|tm[ěá]|rt|dc|tch"}
  v: {ve: "[vfw]|ph|[szšž][^aáeéěiíoóuúůyýrl]|[szšž][rl][aáeéiíoóuůyý]|dv(?!oř[áa]|or[sn])|dn(?:[eěi]|ech)$|druh|dřevě$|tř(?!eb|inc|eš|emoš|ísk)|čt|cv|ct|mn[eě]$|mě$|měst|prospěch|m[zšž]|ml[hýz]|ps(?:u|ovi|ech)$|lv|lž|lh|jm|hř(?!ebe|ens)|hv|hrách|kt|křesl|křoví|křt|tm[ěá]|tv|čv|chv"}
  s: {se: "(?!sebou$)[szšž]|ps(?:[iy]|em|aním)$|dv(?:ěma|eř|or(?:em|y)$|acet|acát|anáct|ěst|ou$)|dřevem$|dnem$|dc|tř(?!eb|inc|eš|emoš|ísk)|čt|ct|cv|mnou$|m[zšž]|vš|vz|vs|vč|kt|lv|lž|lhůt|jm|rt|tmou$"}
  z: {ze: "[szšž]|ps[aů]$|dv(?!oř[áa]|or[sn])|dřeva$|dn(?!eš)|dc|tř(?!eb|inc|eš|emoš|ísk)|čt|ct|cv|mn[eě]$|mě$|m[zšž]|vš|vz|vs|vč|kt|křesl|lv|lž|lhůt|jm|rt|hř(?!ebe|ens)|hry$|tmy$|msty"}
  od: {ode: "mne$|mě$|dne$|všeh|všech|dveř"}
  bez: {beze: "mne$|mě$|všeho$|všech$|slov|změn|zbytku$|stopy$|sporu$"}
  nad: {nade: "mnou$|mne$|mě$|vše|vším$"}
  pod: {pode: "mnou$|mne$|mě$"}
  před: {přede: "mnou$|mne$|mě$|vším$|všemi$|dveř"}
  přes: {přese: "mne$|mě$|vše"}

# An acronym is read by its letters, so it begins as its first letter and this vowel: v ČR, ve VZP.
letter-name-vowel: e
...
