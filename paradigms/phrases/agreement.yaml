# How a predicate agrees with its subject. Model-labelled.

# After these a subject is a plural: Petr a Jana přišli. After the others its first part decides.
joining: a i ani & +
# The gender of such a subject. The first row that fits `some` or `every` one of its parts decides.
coordination:
  - {some: {gender: M}, gives: M}  # Petr a Jana přišli
  - {some: {person: 1 2}, gives: M}  # ty a Jana jste přišli
  - {every: {gender: N, number: P}, gives: N}  # kuřata a koťata přišla
  - {gives: F}  # kuře a kotě přišly

# A subject agrees by its first word of these categories.
heads: Noun Given Surname Pronoun Naming
# If a number has put that word into this case, the verb has this gender and number: 5 žen přišlo.
counted: {case: 2, gender: N, number: S}
# The genders of the subjects that show none.
unshown-genders:
  speakers: M  # my jsme přišli
  pronoun: N  # nic nepřišlo
  part-without-head: M  # Eva a tři další přišli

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
