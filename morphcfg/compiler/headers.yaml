# What people call the columns of a lexicon in a spreadsheet.
lemma: lemma lema word slovo heslo
paradigm: paradigm paradigma model pattern vzor
...
