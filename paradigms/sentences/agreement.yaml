# What agrees with what in a sentence, for `rewrite` and `agree`. Model-labelled.
# The relations are those of Universal Dependencies, without their subtypes.

# Each link passes some features from one word to another, along these relations.
links:
  # From a noun to its dependent: nový soubor, dva soubory.
  attribute: {relations: amod det nummod acl nmod, features: gender number case}
  # From a noun to its head, across a preposition: jeden ze souborů.
  partitive: {relations: nmod obl, features: gender, words: z}
  # From a noun to the pronoun of the clause that depends on it: soubor, který.
  relative: {relations: acl, features: gender number, words: který jenž co}
  # From a subject to its head: soubor zmizel.
  subject: {relations: nsubj, features: gender number person}
  # From a predicate's subject to the predicate's other verbs: byl by smazán.
  auxiliary: {relations: aux cop, features: gender number person}
  # From a predicate's subject to a dependent that says more of it: zůstal sám, je rád.
  complement:
    relations: xcomp advcl advmod ccomp obj obl acl amod det nmod nummod dep
    features: gender number
  # From an object to a complement of its verb: našli ho zraněného, mají ho za hloupého.
  object: {relations: obj iobj obl expl, features: gender number, words: za jako}
  # From the first of some coordinated words to the others: přišel a odešel, nový a čistý.
  conjunct: {relations: conj, features: gender number person}

# The kinds of word that agree, by the first two positions of their tags.
kinds:
  finite: VB Vc Vi  # in person and number
  short: Vp Vs AC Ve Vm  # in gender and number: byl, smazán, rád
  declined: AA AG AM AU Cl Cr Cw Cd Ch P1 P4 P8 P9 PD PJ PL PS PW PZ  # also in case
  personal: PP PH P5

# The pronouns of each person. A plural has the lemma of its singular.
personal: {1: já, 2: ty, 3: "on"}
possessive: {1: můj, 2: tvůj, 3: jeho}
# The forms of address, each with the number of its finite verbs and pronouns. To one person,
# participles and adjectives are singular with both: byla jsi, byla jste.
addresses: {ty: S, vy: P}
# These words show that vy is several people: vy dva, vás všechny.
of-several: dva oba tři čtyři všechen ostatní
# The word before a name, for each sex. The first is the one that is written.
titles: {M: pan, F: paní slečna}

# After these, a clause without a subject has that of the clause before it: přišel jsem a sedl si.
# After the others it has its own: hledal jsem, ale nebyl tam.
same-subject: a i ani nebo anebo či
# A word after these is compared with the subject, and does not agree: je větší než ten starý.
comparing: než nežli
# The infinitive after these verbs speaks of their object: radím ti být opatrná.
object-control: nutit donutit přinutit radit poradit doporučit doporučovat dovolit dovolovat nechat
  učit naučit přikázat nařídit zakázat pomoci pomáhat umožnit umožňovat přimět prosit požádat přát
# A clause of these words has no subject that is left out: že prší, že je třeba.
impersonal: pršet sněžit mrznout lze třeba potřeba zapotřebí možno nutno stačit záležet hrozit
  znamenat zdát dařit podařit
# A noun after these verbs is said of their subject: stal se vítězem.
linking: být bývat stát stávat zůstat zůstávat
# Nouns that are said of a woman as well as of a man: jsem člověk.
for-both-sexes: člověk host lidé sirotek miláček drahoušek svědek génius anděl tvor blázen
# Words for women that are not derived from one for men, and so are in no word family with it.
only-for-women: žena ženská holka dívka slečna paní dáma matka máma maminka sestra dcera babička
  teta vdova nevěsta královna princezna madam
# Words that agree, but are said of only one sex: jsem vdaná is not jsem vdaný.
of-one-sex: vdaný ženatý provdaný těhotný vdát vdávat provdat oženit ženit otěhotnět porodit

# The auxiliary of the past tense, which the first and second persons add: přišli jsme.
auxiliary: být
# Words that stand second in their clause, after the auxiliary: přihlásil jsem se.
clitics: by bych bys bychom byste jsem jsi jsme jste se si mi ti mu ho tě
# Two words that change when they meet, in the order in which they do. They may become one.
# paradigms/school/tenses.yaml adds those that a table of tenses needs too: jsi se is ses.
meeting: {se jste: jste se, si jste: jste si, by jste: byste}

# The case of a noun that does not decline, by its relation, if no other word shows it.
cases: {nsubj: 1, root: 1, obj: 4, iobj: 3, nmod: 2, vocative: 5}
# The network reads this in place of a placeholder, so that the sentence lacks no word.
placeholder: XY
# `agree` analyses its predicate after the first of these subjects that the verb fits.
stand-in-subjects: "on ona ono oni ony já ty my vy"
...
