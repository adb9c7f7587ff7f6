# What a caller may say that a phrase names: the option `kind`.

# The genders that a phrase of each kind may have. X is none: it does not decline.
genders:
  man: M
  woman: F
  person: M F
  place: I N F X
  thing: I N F X
  feminine: F X
  inanimate: I X
  neuter: N X

# The kind that a tag's gender stands for, as in `inflect --tag NNF`.
by-gender: {M: man, F: feminine, I: inanimate, N: neuter}

czech-names: {muž: man, žena: woman, osoba: person, místo: place, věc: thing}

# As a column of genders may have them, in any letter case. An error message offers the initials.
other-names:
  man: m muz male pan pane mr
  woman: ž z f w zena female paní pani slečna slecna mrs ms
  place: misto
  thing: vec firma
initials: M Ž F
...
