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
...
