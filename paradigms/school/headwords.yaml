# Words that a dictionary lists, and that the treebanks take for forms of another lemma.
#
# Such a word has the `tag`, and is one of the `words` if any are given. What it says at the
# positions of `keeps` holds for every form that is asked of it.

- {tag: "PP??1", words: my vy ona ono oni ony, keeps: gender number}
- {tag: "PS??1", words: náš naše váš vaše její jejich moje tvoje, keeps: possessor_gender possessor_number}
- {tag: "P[67]", words: sebe si, keeps: ""}
- {tag: "P???1", words: ta to tato toto tahle tohle všichni všechno vše, keeps: gender number}
- {tag: "C???1", words: jedna jedno dvě obě, keeps: gender}
# Where a cell has a short form, the long one of samý is left out.
- {tag: PL, words: sám, keeps: "", short: sám sama samu samo sami samy}
# lepší, nejlepší, lépe
- {tag: "AAMS1????[23]", keeps: degree negation}
- {tag: "Dg???????[23]", keeps: degree negation}
# Irregular plurals, and those that are commoner than their singular.
- {tag: "NN?P1", words: lidé děti oči uši ruce nohy přátelé rodiče koně, keeps: gender number}
...
