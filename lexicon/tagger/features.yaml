# What the tagger's score of a sentence is made of.
#
# A template names facts, and each set of their values is a feature with its own weight.
# `make tagger` learns the weights into weights.bin. A new template has none until then.

# Of one option for a token:
#   word, ending   its spelling in small letters, and the last two letters
#   lemma
#   source   known, guessed, or recased (a name in small letters); `first_source` is the first's
#   shape    lower, title, acronym, digits…; all-lower where the sentence has no capital;
#                    and whether it is foreign, by conventions.yaml
#   rarer_word, rarer_form, rarer_spelling   steps behind the token's commonest lemma,
#                    the lemma's commonest form, and the commonest spelling with diacritics
#   profile.kind, .word_class, .cell, .inflection   NN, NNF, NNFS6 and NS6
option:
  - rarer_word, source, first_source
  - rarer_word
  - rarer_form
  - rarer_spelling
  - source, first_source, profile.kind, profile.is_uninflected
  - source, shape, profile.mark, profile.is_uninflected
  - shape, profile.mark, rarer_word
  - profile.variant
  - profile.cell
  - ending, profile.inflection
  - lemma, profile.word_class
  - lemma, profile.inflection
  - word, profile.cell

# Of what stands around a token. Each feature is paired with three attributes of the option: its
# kind, its role and case, and those with number and animacy. The tokens are
#   earlier, last, own, next, after   two before it, itself, and two after it
#   head    the last word before it that is no modifier
#   noun    the first such word after it
# and each shows, by its likeliest option,
#   word, initial, ending, lemma, shape, kind, detail
#   cases   all that it may be in; `sort` is these with its kind
# Of its clause:
#   verb, clitic   the lemma of its main verb, and se or si
#   reflexive, accusative, oblique   how often raw text has these with the verb, by verbs.tsv
#   finite, last_finite   what its finite verbs, and the last of them, say of the subject
#   side    of the finite verb on which the token stands
#   sure    whether it has a sure nominative and a sure accusative
#   others  on which sides other nouns stand that may be the subject or the object
context:
  - last.sort
  - last.word
  - last.ending, last.kind
  - next.sort, next.detail
  - next.word
  - next.ending, next.kind
  - last.shape, own.shape, next.shape
  - last.shape, own.shape, last.kind
  - own.shape, next.shape, next.kind
  - earlier.kind, last.sort
  - next.kind, after.sort
  - own.sort, next.kind
  - last.kind, own.sort
  - own.word, next.sort
  - last.kind, own.word
  - head.lemma
  - earlier.word, last.kind
  - head.sort, own.kind
  - own.ending, own.shape, last.kind

# Beside those, a token has the templates of one of these three.
preposition:
  - own.word, clause.verb, clause.clitic
  - own.word, noun.lemma
  - own.word, noun.cases, next.cases
  - own.word, clause.reflexive, next.cases
  - own.word, head.lemma
  - own.word, next.initial  # se is a preposition before s or z

after preposition:
  - head.word, own.lemma

free:
  - clause.verb, clause.clitic
  - clause.reflexive, clause.accusative, clause.clitic, clause.side
  - clause.oblique, clause.clitic
  - own.lemma, clause.side, head.role
  - head.role, next.role, clause.side, own.sort, others
  - clause.accusative, clause.clitic, others, clause.side, clause.sure
  - clause.finite, clause.side
  - clause.sure, clause.clitic, clause.side, clause.has_finite
  - head.kind, clause.side, own.cases
  - others, clause.side, own.cases, clause.last_finite

# Of a step of the automata in morphcfg/tagging/syntax.py, from a `state` over a `word`.
# Only `neighbours` sees all of the word; `views_of` says what the others do.
#   agreement.gender, .number, .case, .all   = if the word agrees with what the state holds,
#            ! if it does not, ? if one is open and - if one has none
neighbours:
  - state.kind, word.kind
  - state.kind, state.inflection, word.kind, word.inflection
  - state.kind, word.kind, agreement.all
  - state.role, state.case, word.role, word.case
  - state.role, word.role, agreement.all
  - state.kind, state.detail, word.role, word.case
  - state.role, state.case, word.kind, word.detail
  - state.kind, state.detail, word.case, word.number
  - state.kind, word.kind, state.detail, word.detail, agreement.all

open phrase:
  - state.opener, state.gap, word.role, agreement.all
  - word.role, agreement.all, state.is_joined

relative pronoun:
  - agreement.gender, agreement.number
  - agreement.gender

noun after noun:
  - state.link, word.role, word.is_name, agreement.all
  - state.link, word.role, agreement.case, second.case
  - state.link, word.role, state.head, state.case, word.case

finite verb:
  - agreement.gender, agreement.number, word.person
  - agreement.gender, agreement.number, word.kind, word.detail, state.has_object
  - state.verb_kind, word.kind, word.detail

argument:
  - word.case, state.has_subject, state.has_object, state.verb_kind
  - word.case, state.has_subject, agreement.gender, agreement.number
  - word.case, word.kind, state.has_object, word.is_animate

non-finite verb:
  - word.kind, state.has_subject, state.verb_kind, state.has_object
  - agreement.all

end of clause:
  - word.role, state.has_subject, state.verb_kind, state.has_object
...
