"""Rewriting a sentence so that its grammar stays right. The steps are:

analyse each sentence into a tree                        tree
find what the caller changes                             participants, terms, predicates
pass each change to the words that agree                 agreement, subjects, antecedents, changes
generate those words again                               forms, drafts
join clitics, and put the words back into the text       clitics, rewriter

paradigms/sentences/agreement.yaml says which relations agree, and in which features.
"""
