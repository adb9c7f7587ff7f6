# What morphcfg says to people, in English and in Czech.

# Tables
standard: [standard, spisovně]
bookish: [bookish, knižně]
colloquial: [colloquial, nespisovně]
abbreviation: [abbreviation, zkratka]
perfective: [perfective, dokonavé]
imperfective: [imperfective, nedokonavé]
both: [both aspects, obouvidové]
indeclinable: [indeclinable, nesklonné]
irregular: [irregular, nepravidelné]
guessed: [guessed, odhad]
gender: ["{gender}", "rod {gender}"]
model: ["model {model}", "vzor {model}"]
paradigm: ["paradigm {paradigm}", "paradigma {paradigm}"]
form-of: ["{word} is a form of {lemma}", "{word} je tvar slova {lemma}"]
other-forms: [other forms, další tvary]
tables: [Word forms, Tvary slov]
card-columns: ["question,answer,word,section,row,column,description",
               "otázka,odpověď,slovo,oddíl,řádek,sloupec,popis"]

# Doubts about a phrase
rival: ["it may also be {text}", "může to být i {text}"]
unparsed: ["{text} is not understood, and is left as it is", "část {text} se nepodařilo rozebrat, zůstává beze změny"]
guessed-like: ["{text} is guessed to decline like {detail}", "{text} se skloňuje odhadem podle slova {detail}"]
other-kind: ["{text} does not look like its kind, {detail}", "{text} neodpovídá očekávanému druhu jména"]
preposition: ["{text} may take the preposition {detail}", "{text} se může pojit s předložkou {detail}"]
...
