# How a predicate agrees with its subject. Model-labelled.

# After these a subject is a plural: Petr a Jana přišli. After the others its first part decides.
joining: a i ani & +
# After these a new predicate of the same subject may begin: přišla a odešla.
coordinating: "a ale i nebo ani však avšak , ;"
# These open a clause that may have its own subject.
subordinating: že aby když protože pokud jestli jestliže až než kdyby zda ačkoli přestože jakmile
  který která které kteří kterou kterého kterým kde kdy jak proč

# With these verbs, an adjective speaks of the subject: je připravená, zůstala sama.
copulas: být bývat zůstat zůstávat zdát stát stávat cítit připadat jevit ukázat vrátit přijít
auxiliary: být
# The auxiliary of the past stands before these, or else after the first word: přihlásil jsem se.
clitics: se si
# The second person plural, said to one man or woman, has singular participles: byla jste.
polite: vy
...
