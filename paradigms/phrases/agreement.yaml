# The gender, number and person of a subject. ../sentences/agreement.yaml says what agrees with it.
# Model-labelled.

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
...
