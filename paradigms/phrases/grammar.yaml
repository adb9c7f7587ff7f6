# The Czech noun phrase, as a feature grammar. docs/phrases.md says how it is used.
#
# Features: c case, n number, g gender, k kind. AGR stands for `c=?c, n=?n, g=?g`.
# A rule has one or two symbols on its right. words.yaml gives words their categories.
#
# To decline a phrase, its root gets another case, and that passes down to whatever shares ?c.
# A rule may have variants. They are one construction, and another case may call for another.
#
# `stays` says what the child is that the case does not reach, for salutations and agreement.
#
# Each rule has a weight in weights.tsv, which `make phrases` learns. It starts `from` the number here,
# or from 0. features.yaml has the rest of a tree's score.

start: NP Street

# The categories that words have. Every other one is the left side of a rule.
word-categories: Noun Given Surname FixedSurname Pronoun Adj Ordinal Num Adv Prep CapitalPrep Conj
  Clitic Than Holy Saint Day Month Naming Particle Clan Middle Maiden Abbreviation Legal Label Comma
  Dash Opening Closing Title Rest Unparsed

# The values of k, for the categories that have it.
kinds:
  Noun: thing person place title town
  Surname: noun adjective
  Adj: plain participle determiner few
  Num: one few many noun half fraction
  Label: name code number mark foreign word
  NP Core: thing person place title town name alone pronoun date street fixed count many about measure
  Street: genitive

# The features that are true or false. A number is +word in words, and -word in digits.
flags: word

rules:
  # ---- A noun and what stands before it

  noun: {rule: "Core[AGR, k=?k] -> Noun[AGR, k=?k]"}
  pronoun: {rule: "NP[AGR, k=pronoun] -> Pronoun[AGR]", from: -22}
  # něco nového, něčím novým
  something:
    from: -10
    rule:
      - "NP[c=1, k=pronoun] -> Pronoun[c=1] AP[c=2, n=S, g=N]"
      - "NP[c=4, k=pronoun] -> Pronoun[c=4] AP[c=2, n=S, g=N]"
      - "NP[c=?c, k=pronoun] -> Pronoun[c=?c] AP[c=?c, n=S, g=N]"
  # Vinohradská 12, Masarykova 7
  street: {rule: "NP[c=?c, n=S, g=F, k=place] -> Adj[c=?c, n=S, g=F, k=plain] Code", from: 2}
  # Vinohradská, Novákovi
  adjective-alone: {rule: "Core[AGR, k=alone] -> Adj[AGR, k=plain]", from: -24}
  participle-alone: {rule: "Core[AGR, k=alone] -> Adj[AGR, k=participle]", from: -24}
  determiner-alone: {rule: "Core[AGR, k=alone] -> Adj[AGR, k=determiner]", from: -24}
  numeral-alone: {rule: "Core[c=?c, k=thing] -> Num[c=?c, +word]", from: -24}
  few-alone: {rule: "Core[AGR, k=thing] -> Adj[AGR, k=few]", from: -24}
  # nový dům
  adjective: {rule: "Core[AGR, k=?k] -> AP[AGR] Core[AGR, k=?k]", from: 1}
  # SIM karta, 100% bavlna
  label-before: {rule: "Core[AGR, k=?k] -> Label[k=code] Core[AGR, k=?k]", from: -10}
  # wellness pobyt, Fio banka
  word-before: {rule: "Core[AGR, k=?k] -> Label[k=foreign] Core[AGR, k=?k]", from: -13}
  name-before: {rule: "Core[AGR, k=thing] -> Label[k=name] Core[AGR, k=thing]", from: -27}
  # Team Leader, Senior Java Developer
  words-before-man: {rule: "NP[c=?c, n=S, g=?g, k=person] -> Brand NP[c=?c, n=S, g=?g, k=person]", from: -30}
  # ARAX Ječné kroupy, Old Spice sprchový gel
  brand-before: {rule: "NP[AGR, k=thing] -> Brand NP[AGR, k=thing]", from: -30}
  brand-word: {rule: "Brand -> Label"}
  brand-words: {rule: "Brand -> Label Brand", from: -5}
  # Palackého náměstí
  owner-before: {rule: "Core[AGR, k=?k] -> Owner Core[AGR, k=?k]", from: -12}
  owner: {rule: "Owner -> Surname[c=2, n=S, g=M, k=adjective]"}
  # Ing. Novák, sv. Václav
  abbreviation-before: {rule: "Core[AGR, k=?k] -> Abbreviation Core[AGR, k=?k]", from: -3}
  # pouze dospělí, „nový“ dům
  adverb-before: {rule: "Core[AGR, k=?k] -> Adv Core[AGR, k=?k]", from: -22}
  opening: {rule: "Core[AGR, k=?k] -> Opening Core[AGR, k=?k]", from: -6}

  attribute: {rule: "AP[AGR] -> Adj[AGR]"}
  # velmi kvalitní
  degree: {rule: "AP[AGR] -> Adv AP[AGR]", from: -11}
  # letní a zimní
  adjectives: {rule: "AP[AGR] -> Adj[AGR] AndAP[AGR]", from: -7}
  and-adjective: {rule: "AndAP[AGR] -> Conj AP[AGR]"}
  comma-adjective: {rule: "AndAP[AGR] -> Comma AP[AGR]"}
  quoted-adjective: {rule: "AP[AGR] -> Adj[AGR] Closing"}
  # opakující se, k obecnosti směřující
  reflexive: {rule: "AP[AGR] -> Adj[AGR, k=participle] Clitic"}
  completed: {rule: "AP[AGR] -> PP Adj[AGR]", from: -20}
  # dvacet dvě koruny
  tens-and-units: {rule: "AP[AGR] -> Num[c=?c, k=many, +word] Adj[AGR, k=few]"}

  # sto dvacátý pátý
  hundreds: {rule: "AP[AGR] -> Num[c=1, +word] Ordinal[AGR]", from: 10}

  # ---- Dates

  # In the nominative and accusative the month has the genitive: 24. prosince, k 24. prosinci.
  date:
    from: 8
    rule:
      - "NP[c=1, n=S, g=I, k=date] -> Day Month[c=2, n=S]"
      - "NP[c=4, n=S, g=I, k=date] -> Day Month[c=2, n=S]"
      - "NP[c=2, n=S, g=I, k=date] -> Day Month[c=2, n=S]"
      - "NP[c=3, n=S, g=I, k=date] -> Day Month[c=3, n=S]"
      - "NP[c=5, n=S, g=I, k=date] -> Day Month[c=5, n=S]"
      - "NP[c=6, n=S, g=I, k=date] -> Day Month[c=6, n=S]"
      - "NP[c=7, n=S, g=I, k=date] -> Day Month[c=7, n=S]"
  # pondělí 3. března
  dated: {rule: "Tail -> DayAndMonth"}
  day-and-month: {rule: "DayAndMonth -> Day Month[c=2, n=S]"}
  # 24. 12. 2025, 31.12.2025, 14:30
  in-digits: {rule: "NP[k=date] -> Label[k=number]", from: -30}
  time-in-digits: {rule: "NP[k=date] -> Label[k=number] Labels", from: -45}
  date-in-digits: {rule: "NP[k=date] -> Day Labels", from: -20}

  # ---- What does not decline at all

  # Komenského 425, Boženy Němcové 12, 28. října 15
  street-of: {rule: "NP[k=street] -> Whose Code", from: -4}
  whose: {rule: "Whose -> NP[c=2]"}
  street-of-alone: {rule: "NP[k=street] -> Owner", from: -20}
  # Politických vězňů. Jana Masaryka may as well be the man, in the genitive.
  street-unnumbered: {rule: "Street[k=genitive] -> Core[c=2]", from: -42}
  street-of-date: {rule: "Street[k=genitive] -> DayAndMonth", from: -42}
  longer-street:
    from: -48
    rule:
      - "Street[k=genitive] -> Core[c=2] Genitive"
      - "Street[k=genitive] -> Core[c=2] PP"
      - "Street[k=genitive] -> Core[c=2] Named[c=2]"
  # Na Petynce 88, U Lesa
  street-at: {rule: "NP[k=street] -> CapitalPrep Title"}
  street-at-noun: {rule: "NP[k=street] -> CapitalPrep NP", from: -10}
  # ABB s.r.o., Raiffeisen Leasing
  brand: {rule: "NP[k=fixed] -> Label[k=name] Labels", from: -28}
  coded-brand: {rule: "NP[k=fixed] -> Label[k=code] Labels", from: -28}
  lone-brand: {rule: "NP[k=fixed] -> Label[k=name]", from: -35}

  # ---- Counted nouns

  # In the nominative and accusative, five and more govern the genitive. Otherwise they agree.
  counted:
    from: -2
    rule:
      - "Core[c=?c, n=S, g=?g, k=count] -> Num[c=?c, g=?g, k=one] Core[c=?c, n=S, g=?g]"
      - "Core[c=?c, n=P, g=?g, k=count] -> Num[c=?c, g=?g, k=few] Core[c=?c, n=P, g=?g]"
      - "Core[c=1, n=P, g=?g, k=many] -> Num[c=1, g=?g, k=many] Core[c=2, n=P, g=?g]"
      - "Core[c=4, n=P, g=?g, k=many] -> Num[c=4, g=?g, k=many] Core[c=2, n=P, g=?g]"
      - "Core[c=5, n=P, g=?g, k=many] -> Num[c=5, g=?g, k=many] Core[c=2, n=P, g=?g]"
      - "Core[c=2, n=P, g=?g, k=many] -> Num[c=2, g=?g, k=many] Core[c=2, n=P, g=?g]"
      - "Core[c=3, n=P, g=?g, k=many] -> Num[c=3, g=?g, k=many] Core[c=3, n=P, g=?g]"
      - "Core[c=6, n=P, g=?g, k=many] -> Num[c=6, g=?g, k=many] Core[c=6, n=P, g=?g]"
      - "Core[c=7, n=P, g=?g, k=many] -> Num[c=7, g=?g, k=many] Core[c=7, n=P, g=?g]"
      # milion korun, s milionem korun
      - "Core[c=?c, n=P, g=?g, k=count] -> Num[c=?c, g=?g, k=noun] Core[c=2, n=P, g=?g]"
      # půl hodiny, před půl hodinou
      - "Core[c=1, n=S, g=?g, k=count] -> Num[g=?g, k=half] Core[c=2, n=S, g=?g]"
      - "Core[c=4, n=S, g=?g, k=count] -> Num[g=?g, k=half] Core[c=2, n=S, g=?g]"
      - "Core[c=?c, n=S, g=?g, k=count] -> Num[g=?g, k=half] Core[c=?c, n=S, g=?g]"
      # 2,5 litru
      - "Core[c=?c, n=S, g=?g, k=count] -> Num[c=?c, g=?g, k=fraction] Core[c=2, n=S, g=?g]"
  # více než 100 lidí, přes 100 lidí
  more-than: {rule: "Core[AGR, k=?k] -> MoreThan Core[AGR, k=?k]"}
  than: {rule: "MoreThan -> Adv Than"}
  about: {rule: "NP[c=1, n=S, g=N, k=about] -> Prep Core[k=many]", from: -15}
  # těch pět žen, těm pěti ženám
  all-counted:
    from: 2
    rule:
      - "Core[c=1, n=P, g=?g, k=count] -> AP[c=2, n=P, g=?g] Core[c=1, g=?g, k=many]"
      - "Core[c=4, n=P, g=?g, k=count] -> AP[c=2, n=P, g=?g] Core[c=4, g=?g, k=many]"
      - "Core[c=5, n=P, g=?g, k=count] -> AP[c=2, n=P, g=?g] Core[c=5, g=?g, k=many]"
      - "Core[c=?c, n=P, g=?g, k=count] -> AP[c=?c, n=P, g=?g] Core[c=?c, g=?g, k=many]"

  # ---- People

  person: {rule: "Core[AGR, k=name] -> Person[AGR]"}
  given-name: {rule: "Person[AGR] -> Given[AGR]", from: -2}
  surname: {rule: "Person[AGR] -> Surname[AGR]", from: -5}
  # Jan Evangelista Purkyně
  full-name: {rule: "Person[AGR] -> Given[AGR] Further[AGR]", from: 3}
  further-given: {rule: "Further[AGR] -> Given[AGR]", from: -5}
  further-surname: {rule: "Further[AGR] -> Surname[AGR]"}
  further-givens: {rule: "Further[AGR] -> Given[AGR] Further[AGR]", from: -3}
  further-surnames: {rule: "Further[AGR] -> Surname[AGR] Further[AGR]", from: -6}
  # Ludwig van Beethoven, John F. Kennedy, Nováková-Dvořáková
  particle: {rule: "Further[AGR] -> Particle Further[AGR]", stays: surname}
  initial: {rule: "Further[AGR] -> Abbreviation Further[AGR]"}
  double: {rule: "Further[AGR] -> Dash Further[AGR]", from: 4}
  particle-first: {rule: "Person[AGR] -> Particle Person[AGR]", from: -6, stays: surname}
  # A woman's name that has no feminine ending stays: Janě Svoboda, Emily Smith.
  fixed-surname: {rule: "Further[n=S, g=F] -> FixedSurname", from: -9, stays: surname}
  fixed-surnames: {rule: "Further[c=?c, n=S, g=F] -> FixedSurname Further[c=?c, n=S, g=F]", from: -12, stays: surname}
  fixed-alone: {rule: "Person[n=S, g=F] -> FixedSurname", from: -45, stays: surname}
  # So does a foreign given name: Otgonkhand Novákové.
  fixed-given: {rule: "Person[c=?c, n=S, g=F] -> Label[k=name] Surname[c=?c, n=S, g=F]", from: -18, stays: given}
  fixed-given-last: {rule: "Person[c=?c, n=S, g=F] -> Surname[c=?c, n=S, g=F] Label[k=name]", from: -20, stays: given}
  # Novák Jan; Novák Jan Karel; Malá-Tichá Jana; Dvořák, Pavel
  surname-first: {rule: "Person[AGR] -> Surname[AGR] Givens[AGR]", from: -3}
  double-first: {rule: "Person[AGR] -> DoubleSurname[AGR] Givens[AGR]", from: 3}
  double-surname: {rule: "DoubleSurname[AGR] -> Surname[AGR] DashSurname[AGR]"}
  dash-surname: {rule: "DashSurname[AGR] -> Dash Surname[AGR]"}
  two-surnames: {rule: "Person[AGR] -> Surname[AGR] Further[AGR]", from: -14}
  # Of a Vietnamese name only the last part declines: Nguyen Van Minhovi, Tran Thi Lan.
  clan-first: {rule: "Person[c=?c, n=S, g=?g] -> Clan Own[c=?c, g=?g]", from: 10, stays: surname}
  middle-name: {rule: "Own[c=?c, g=?g] -> Middle[g=?g] Own[c=?c, g=?g]", from: 15, stays: middle}
  other-middle-name: {rule: "Own[c=?c, g=?g] -> Label[k=name] Own[c=?c, g=?g]", from: 3}
  own-name: {rule: "Own[c=?c, g=?g] -> Given[c=?c, n=S, g=?g]"}
  fixed-own-name: {rule: "Own[g=F] -> Label[k=name]", from: -6, stays: given}
  # Jean-Paul
  double-given: {rule: "Given[c=?c, n=?n, g=M] -> FirstPart Given[c=?c, n=?n, g=M]", from: 5}
  fixed-first: {rule: "Person[c=?c, n=S, g=F] -> FixedSurname Given[c=?c, n=S, g=F]", from: -17, stays: surname}
  inverted: {rule: "Person[AGR] -> Surname[AGR] CommaGiven[AGR]"}
  fixed-inverted: {rule: "Person[c=?c, n=S, g=F] -> FixedSurname CommaGiven[c=?c, n=S, g=F]", from: -12, stays: surname}
  further-inverted: {rule: "Further[AGR] -> Surname[AGR] CommaGiven[AGR]", from: -6}
  comma-given: {rule: "CommaGiven[AGR] -> Comma Givens[AGR]"}
  last-given: {rule: "Givens[AGR] -> Given[AGR]"}
  givens: {rule: "Givens[AGR] -> Given[AGR] Givens[AGR]", from: -10}
  # Novotný, Ing. Karel
  degree-inside: {rule: "Givens[AGR] -> Abbreviation Givens[AGR]"}
  # The saint's name declines only in the instrumental: svatého Jiří, se svatým Jiřím.
  saint:
    from: 65
    rule:
      - "Core[c=7, n=S, g=M, k=name] -> Holy[c=7, n=S, g=M] Saint[c=7, n=S, g=M]"
      - "Core[c=1, n=S, g=M, k=name] -> Holy[c=1, n=S, g=M] Saint[c=1, n=S, g=M]"
      - "Core[c=2, n=S, g=M, k=name] -> Holy[c=2, n=S, g=M] Saint[c=1, n=S, g=M]"
      - "Core[c=3, n=S, g=M, k=name] -> Holy[c=3, n=S, g=M] Saint[c=1, n=S, g=M]"
      - "Core[c=4, n=S, g=M, k=name] -> Holy[c=4, n=S, g=M] Saint[c=1, n=S, g=M]"
      - "Core[c=5, n=S, g=M, k=name] -> Holy[c=5, n=S, g=M] Saint[c=1, n=S, g=M]"
      - "Core[c=6, n=S, g=M, k=name] -> Holy[c=6, n=S, g=M] Saint[c=1, n=S, g=M]"
  # Jan a Eva Novákovi, Eva a Jana Kalinovy
  family: {rule: "NP[c=?c, n=P, g=?g, k=person] -> Family[c=?c, g=?g]", from: 6}
  family-name: {rule: "Family[c=?c, g=?g] -> Couple[c=?c] Adj[c=?c, n=P, g=?g, k=plain]"}
  family-first: {rule: "Family[c=?c, g=?g] -> Adj[c=?c, n=P, g=?g, k=plain] Couple[c=?c]"}
  couple: {rule: "Couple[c=?c] -> Given[c=?c, n=S] AndGiven[c=?c]"}
  couple-with-degree: {rule: "Couple[c=?c] -> Abbreviation Couple[c=?c]"}
  longer-couple: {rule: "Couple[c=?c] -> Given[c=?c, n=S] CommaCouple[c=?c]"}
  comma-couple: {rule: "CommaCouple[c=?c] -> Comma Couple[c=?c]", stays: next}
  and-degree: {rule: "AndGiven[c=?c] -> Conj DegreeGiven[c=?c]", stays: next}
  degree-given: {rule: "DegreeGiven[c=?c] -> Abbreviation Given[c=?c, n=S]"}
  # jednatelé Petr Vlach a Jan Kos, manželé Petr a Hana Benešovi
  several: {rule: "NP[c=?c, n=P, g=?g, k=person] -> NP[c=?c, n=P, g=?g] People[c=?c]"}
  people: {rule: "People[c=?c] -> Named[c=?c, n=S] AndPeople[c=?c]"}
  named-family: {rule: "People[c=?c] -> Family[c=?c]", from: 6}
  and-person: {rule: "AndPeople[c=?c] -> Conj Named[c=?c, n=S]", stays: next}
  comma-people: {rule: "AndPeople[c=?c] -> Comma People[c=?c]", stays: next}
  titled-couple: {rule: "Couple[c=?c] -> Noun[c=?c, n=S, k=title] AndGiven[c=?c]"}
  and-title: {rule: "AndGiven[c=?c] -> Conj Noun[c=?c, n=S, k=title]", stays: next}
  and-given: {rule: "AndGiven[c=?c] -> Conj Given[c=?c, n=S]", stays: next}

  # ---- What follows the noun and shares its case

  bare: {rule: "NP[AGR, k=?k] -> Core[AGR, k=?k]"}
  # Univerzita Karlova, metr krychlový
  adjective-after: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] AP[AGR]", from: -6}
  # úředník přijímající telegram
  participle-after: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] WithObject[AGR]", from: -10}
  object: {rule: "WithObject[AGR] -> Adj[AGR, k=participle] NP[c=4]"}
  # 8 stop čtverečních
  counted-adjective-after: {rule: "Core[AGR, k=measure] -> Noun[AGR, k=thing] Adj[AGR, k=plain]", from: -14}
  # pan ředitel, paní doktorka Nováková
  title: {rule: "NP[AGR, k=person] -> NP[AGR, k=title] Core[AGR]", from: -1}
  titled-woman: {rule: "NP[c=?c, n=S, g=F, k=person] -> NP[c=?c, n=S, g=F, k=title] FixedSurname", from: -6, stays: surname}
  # prezident republiky Petr Pavel, ředitelka Nováková
  man: {rule: "NP[c=?c, n=?n, g=M, k=person] -> NP[c=?c, n=?n, g=M, k=person] Named[c=?c, n=?n, g=M]", from: -6}
  woman:
    from: -6
    rule:
      - "NP[c=?c, n=?n, g=F, k=person] -> NP[c=?c, n=?n, g=F, k=person] Named[c=?c, n=?n, g=F]"
      - "NP[c=?c, n=?n, g=F, k=person] -> NP[c=?c, n=?n, g=F, k=thing] Named[c=?c, n=?n, g=F]"
      - "NP[c=?c, n=?n, g=F, k=person] -> NP[c=?c, n=?n, g=F, k=title] Named[c=?c, n=?n, g=F]"
      - "NP[c=?c, n=?n, g=F, k=person] -> NP[c=?c, n=?n, g=F, k=alone] Named[c=?c, n=?n, g=F]"
  named: {rule: "Named[AGR] -> Person[AGR]"}
  named-with-degree: {rule: "Named[AGR] -> Abbreviation Named[AGR]"}
  # Petr Malý, starosta obce; učitelka, členka rady; starosta obce, Petr Malý
  name-and-job: {rule: "NP[AGR, k=person] -> NP[AGR, k=name] CommaJob[AGR]", from: 10}
  two-jobs: {rule: "NP[AGR, k=person] -> NP[AGR, k=person] CommaJob[AGR]", from: 5}
  job-and-name: {rule: "NP[AGR, k=person] -> NP[AGR, k=person] CommaNamed[AGR]", from: -3}
  comma-job: {rule: "CommaJob[AGR] -> Comma NP[AGR, k=person]"}
  dash-job: {rule: "CommaJob[AGR] -> Dash NP[AGR, k=person]", from: -3}
  comma-named: {rule: "CommaNamed[AGR] -> Comma Named[AGR]"}
  dash-named: {rule: "CommaNamed[AGR] -> Dash Named[AGR]", from: -3}
  # 3 hodiny, 1 minuta a 20 sekund; 2 hodiny 30 minut
  amounts:
    from: 8
    rule:
      - "NP[AGR, k=count] -> NP[AGR, k=count] FurtherAmount[c=?c]"
      - "NP[AGR, k=many] -> NP[AGR, k=many] FurtherAmount[c=?c]"
  and-amount: {rule: "FurtherAmount[c=?c] -> Conj Amount[c=?c]", stays: next}
  comma-amount: {rule: "FurtherAmount[c=?c] -> Comma Amount[c=?c]", stays: next}
  next-amount: {rule: "FurtherAmount[c=?c] -> Amount[c=?c]", from: -12}
  amount:
    rule:
      - "Amount[c=?c] -> NP[c=?c, k=count]"
      - "Amount[c=?c] -> NP[c=?c, k=many]"
  # Kooperativa pojišťovna, Modrá pyramida stavební spořitelna
  apposition: {rule: "NP[AGR, k=thing] -> NP[AGR, k=thing] Core[c=?c, n=?n, k=thing]", from: -35}
  # kolega lékař
  two-men: {rule: "NP[c=?c, n=?n, g=M, k=person] -> NP[c=?c, n=?n, g=M, k=person] Noun[c=?c, n=?n, g=M]", from: -18}
  # město Brno, řeka Vltava
  town: {rule: "NP[AGR, k=thing] -> NP[AGR, k=town] NP[c=?c, k=place]", from: -2}
  # 602 00 Brno
  postal: {rule: "NP[AGR, k=place] -> Postcode NP[AGR, k=place]", from: 5}
  postcode: {rule: "Postcode -> Label[k=number] Label[k=number]"}
  # Brno-Židenice
  hyphenated: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] DashNP[c=?c]", from: -6}
  dash-np: {rule: "DashNP[c=?c] -> Dash NP[c=?c]"}
  # Coca-Cola
  first-part: {rule: "Core[AGR, k=?k] -> FirstPart Core[AGR, k=?k]", from: -10}
  fixed-part: {rule: "FirstPart -> Label Dash"}
  # jméno a příjmení
  coordination: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] AndNP[c=?c, n=?n]", from: -6}
  mixed-coordination: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] AndNP[c=?c]", from: -7}
  and-np: {rule: "AndNP[c=?c, n=?n] -> Conj NP[c=?c, n=?n]", stays: next}
  comma-np: {rule: "AndNP[c=?c, n=?n] -> Comma NP[c=?c, n=?n]", from: -3, stays: next}

  # ---- What follows the noun and stays as it is

  tail: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] Tail"}
  # Policie České republiky
  genitive:
    from: -7
    rule:
      - "NP[AGR, k=thing] -> NP[AGR, k=thing] Genitive"
      - "NP[AGR, k=person] -> NP[AGR, k=person] Genitive"
      - "NP[AGR, k=place] -> NP[AGR, k=place] Genitive"
      - "NP[AGR, k=town] -> NP[AGR, k=town] Genitive"
      - "NP[AGR, k=count] -> NP[AGR, k=count] Genitive"
      - "NP[AGR, k=many] -> NP[AGR, k=many] Genitive"
  # It seldom follows a name or an adjective.
  rare-genitive: {rule: "Tail -> Genitive", from: -31}
  of: {rule: "Genitive -> NP[c=2]"}
  # čaj bez cukru
  prepositional: {rule: "Tail -> PP", from: -6}
  preposition: {rule: "PP -> Prep[c=?c] NP[c=?c]"}
  # dopis otci, léčba prací
  dative: {rule: "Tail -> NP[c=3]", from: -37}
  instrumental: {rule: "Tail -> NP[c=7]", from: -33}
  # Praha 5, Karel IV., objednávka č. 123
  code: {rule: "Tail -> Code Labels", from: -17}
  last-code: {rule: "Tail -> Code", from: -8}
  number-code: {rule: "Code -> Label[k=number]"}
  letter-code: {rule: "Code -> Label[k=code]", from: -2}
  short-code: {rule: "Code -> Abbreviation"}
  # tarif Start. A person or a place seldom has such a name.
  thing-named: {rule: "NP[AGR, k=thing] -> NP[AGR, k=thing] Labels", from: -14}
  other-named: {rule: "Tail -> Labels", from: -40}
  # píseň Černá růže
  titled: {rule: "Core[AGR, k=thing] -> Naming[AGR] Title", from: 0}
  # Jana Nováková roz. Malá
  maiden-name: {rule: "Tail -> Maiden Labels", from: 10}
  legal-form: {rule: "Tail -> Legal"}
  one-label: {rule: "Labels -> Label"}
  phrase-as-label: {rule: "Labels -> NP[c=1]", from: -14}
  labels: {rule: "Labels -> Label Labels", from: -3}
  abbreviated: {rule: "Labels -> Abbreviation"}
  abbreviated-labels: {rule: "Labels -> Abbreviation Labels"}
  closed: {rule: "Tail -> Closing"}
  # All up to the end, unparsed, after a preposition, a comma or a bracket.
  rest: {rule: "Tail -> Rest"}
  # The same after anything. That is a doubtful answer.
  unparsed: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] Unparsed", stays: unparsed}
...
