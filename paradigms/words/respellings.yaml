# Regular changes that lead from speech or an old spelling to today's. They are tried on a word that
# has no reading, and what they find has this variant in its tag. No name is found so.
# A change is a regular expression and its replacement. Any number of them may apply to one word.

speech:
  variant: 6
  changes:
    # A long ending is said short: hezkym, jarnich, klukum.
    - ["y(?=(?:m|ch|ho|mu|mi|ma)$)", ý]
    - ["i(?=(?:m|ch|ho|mu|mi|ma)$)", í]
    - ["u(?=m$)", ů]
    # mlejn, zejtra, ouřad; mlíko, pokaždý
    - ["ej", ý]
    - ["(?<=[clsz])ej", í]
    - ["^ou", ú]
    - ["(?<=l)í(?=.)", é]
    - ["ý$", é]

old:
  variant: 3
  changes:
    # theorie, rhytmus, sphéra, quantum
    - ["th", t]
    - ["rh", r]
    - ["ph", f]
    - ["qu", kv]
    # fysika, universita, organisace
    - ["(?<=[aáeéiíoóuyýlnr])s(?=[aáeéiíoóuy])", z]
    # hypothesa, analysa, thema, mythus: the vowel is long today.
    - ["ys(?=(?:[aeyu]|ou|ám|ách|ami)$)", ýz]
    - ["^them", tém]
    - ["^myth", mýt]
    - ["es(?=(?:[aeyu]|ou|ám|ách|ami)$)", éz]
    # kommise, illuse, gramm
    - ['([bcflmnprst])\1', '\1']

# People put an apostrophe between a foreign name and its ending: Facebook'u. Such a word is looked
# up without it, and its tag stays as it is. Both of these are regular expressions.
foreign-names:
  # It follows three letters or more. The ending has up to four, and does not begin with a capital
  # or with the s of an English genitive (McDonald's).
  apostrophe: '(?<=\w{3})[''’](?=[^\W\dA-Zs]\w{0,3}$)'
  # A letter before the apostrophe that may drop with it: Google'u is Googlu.
  silent-letter: e
...
