# What `search_terms` counts as one word, beyond the forms of a lemma.

# A lemma of this spelling has the term of its twin, where the lexicon has both with one tag.
# Each is a regular expression and its replacement.
twins:
  # filosofie, organisace, president; kosa is too short, and no koza
  - ["(?<=..[aáeéiíoóuyý])s(?=[aáeéiíoóuy]|m)", z]
  # kurs, puls, universita
  - ["(?<=.[lnr])s(?=[aáeéiíoóuy]|$)", z]
  # diskuse, with a long vowel: these
  - ["(?<=.)es(?=[ae]$)", éz]

# A word in one of these relations of paradigms/words/ has the term of its base: postavený.
as-base: participle

# A word with this prefix is the opposite of its base, and does not share its root: nebezpečný.
# `lemmatize --keep-negation` puts it before the lemma of a negated form.
negation: ne

# A lemma that would meet another once it is folded, with its term. No word has it as its root.
apart: {být: býti}

# A hyphen that people also leave out: e-shop, Wi-Fi, AB-1234, but not je-li.
joining-hyphen: '(?:(?<=^[^\W\d])|(?<=^[^\W\d]{2}))-(?!li$)'
...
