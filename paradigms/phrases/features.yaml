# What the score of a tree is made of, beside a weight for each rule of grammar.yaml.
#
# A template names facts, and each set of their values is a feature with its own weight. After ×
# stands an amount that multiplies the weight. Ten points are a factor of ten.
# `make phrases` learns the weights into weights.tsv. A number here is where the learning starts.

# Of a reading:
#   role     its category, without agreement
#   source   known; recased, a name in lower case; lowered, the same in a cell; guess;
#            restored, with diacritics that it was typed without; ending, by `surnames` of words.yaml;
#            as-name and as-form, guessed beside what is known; label; listed; run, of several words
#   name     given, surname, place, nation, unknown or common
#   gender, form    M and S1, say. The plural of a name that has a singular is `plural`.
#   rarity   of its lemma against the word's commonest, as a logarithm
#   oddness  the same for its form against the lemma's commonest
#   plurality   how much its lemma leans to the plural, by plurals.tsv
#   bearers  how many people bear the name in its role and sex, as a logarithm, by bearers.tsv
#   minority the same against the name's commonest role and sex
#   length   of a run, in words
# Of the word:
#   shape    lower, title, acronym, upper, mixed, digits, code or mark; or all-lower and all-upper,
#            where the whole phrase is so
#   usual    the role and gender of its commonest reading, in the nominative if it has one
#   citable  nominative, oblique, uninflected or unknown
#   ending   its last two letters
#   position alone, first, inner or last
#   spacing  `joined` if it touches the piece before it, as the dash of Brno-Židenice does
#   before, after   the `usual` of its neighbours
#   hint     the kind that the caller told
#   frame    `firm` if the phrase has a legal form, `numbered` if it ends in a number
#   task     `cell` for a salutation or a kind
word:
  role:
    Label[k=name]: -4
    FixedSurname: -4
    Label[k=word]: -14
    Label[k=mark]: -14
    Unparsed: -45
    Rest: -6
  source: {guess: -8, ending: -4, as-name: -12, as-form: -14, recased: -15, lowered: -5, restored: -3}
  form: {plural: -20}
  source × rarity: {known: 10, recased: 10, lowered: 10, restored: 10, guess: 10, as-form: 10, label: 5}
  source × oddness: {known: 3, recased: 3, lowered: 3, restored: 3, guess: 3, as-form: 3}
  shape × rarity: {title: -4}
  role × rarity: {}
  form, shape × plurality: {P1 / title: 6, S1 / title: -6}
  role × minority: {Given: 7, "Surname[k=noun]": 7, "Surname[k=adjective]": 7, FixedSurname: 7}
  role, task × minority: {}
  role, task × bearers: {Given / cell: 3, "Surname[k=noun] / cell": 3, "Surname[k=adjective] / cell": 3,
                         FixedSurname / cell: 3}
  role, position × bearers: {}
  source × bearers: {guess: 4, as-name: 5, ending: 3}
  role × length: {Rest: -2, Unparsed: -2}
  role, source: {"Label[k=name] / run": -4, "Noun[k=thing] / run": 4, "Adj[k=plain] / run": 15,
                 "Num[k=many, +word] / run": 35, "Num[k=noun, +word] / run": 35}
  role, name: {"Surname[k=noun] / given": -6, "Surname[k=adjective] / common": -7,
               "Given / unknown": -4}
  role, shape: {}
  role, shape, position: {}
  role, usual: {"Rest / Comma": -12, "Rest / Dash": -12}
  role, gender, usual: {}
  role, usual, position: {}
  role, shape, before: {}
  role, after: {}
  role, usual, spacing: {}
  role, before, spacing: {}
  role, usual, after: {}
  role, hint: {"Noun[k=place] / place": 20, "Adj[k=plain] / place": 20, "Label[k=name] / man": -15,
               "Noun[k=place] / person": -30}
  role, gender, source, hint: {}
  role, position, frame: {}
  source, citable: {"as-name / oblique": -25, "ending / oblique": -25, "label / oblique": -30}
  role, source, citable: {}
  role, gender, source, ending: {}
  source, gender, before: {}
  source, shape: {}
  name, gender, form: {}
  form, shape, position: {}
  form, before: {}
  role, source, shape, after: {}
  source, usual: {}
  source, usual, hint: {}
  source, shape, after: {}
  role, source, shape, position, task: {}
  role, usual, position, task: {}
  source, shape, citable, task: {}

# Of the root:
#   kind, root_gender, number    its features k, g and n
#   given    its case, or `any` if it does not decline
#   asked    1 or 5 for those cases, `told` if the given case is known, `cell`, or else `oblique`
#   size     `word` or `phrase`
#   first, last   the shapes of those words
root:
  given, asked: {1 / oblique: 45, 1 / 5: 45, 1 / 1: 22, any / oblique: 35, any / 5: 35, any / 1: 8}
  number: {P: -5}
  kind, asked: {name / 5: 15, name / cell: 15}
  kind, asked, first, last: {}
  kind, root_gender, size: {}
  kind, given, size: {genitive / any / word: -30}
  kind, first, last: {genitive / all-lower / all-lower: -40}
  number, given, first, last: {}
  kind, hint: {fixed / man: -30, street / man: -30, thing / woman: -40, place / woman: -40,
               genitive / man: -40, genitive / woman: -40, genitive / place: 25,
               name / place: -30, name / thing: -10, fixed / person: -30, street / person: -40,
               thing / person: -30, place / person: -50, genitive / person: -40}
  number, hint: {P / man: -15, P / woman: -15}
  root_gender, number, asked: {F / P / cell: -20}

# An answer with less of the probability than this is doubtful. docs/accuracy.md says how it is chosen.
doubtful: 0.9

# Evidence about an addressee, in points. It depends on callers' lists and not on the language, so
# it is not learned. Someone asks how to greet it, so it is likelier to be people:
greeted: 8
# Someone asks to greet it by the given name, so it is likelier to have one:
greeted-by-given-name: 20
# Its parts stand in the order of the list's other names:
in-order: 26

# The points of a text for being no phrase at all, which is not learned.
no-phrase: 0
...
