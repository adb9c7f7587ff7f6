# The Czech noun phrase, as a feature grammar. docs/phrases.md says how it is used.
#
# Features: c case, n number, g gender, k kind. AGR stands for `c=?c, n=?n, g=?g`.
# A rule has one or two symbols on its right. words.yaml gives words their categories.
#
# To decline a phrase, its root gets another case, and that passes down to whatever shares ?c.
# A rule may have variants. They are one construction, and another case may call for another.
#
# Weights add up, and ten points are a factor of ten. `counted` names a construction of the
# treebank, whose weight tools/train_phrases.py writes to weights.tsv; `weight` is added to it.

start: NP

rules:
  # ---- A noun and what stands before it

  noun: {rule: "Core[AGR, k=?k] -> Noun[AGR, k=?k]"}
  pronoun: {rule: "NP[AGR, k=pronoun] -> Pronoun[AGR]", weight: -22}
  # něco nového, něčím novým
  something:
    weight: -10
    rule:
      - "NP[c=1, k=pronoun] -> Pronoun[c=1] AP[c=2, n=S, g=N]"
      - "NP[c=4, k=pronoun] -> Pronoun[c=4] AP[c=2, n=S, g=N]"
      - "NP[c=?c, k=pronoun] -> Pronoun[c=?c] AP[c=?c, n=S, g=N]"
  # Vinohradská 12, Masarykova 7
  street: {rule: "NP[c=?c, n=S, g=F, k=place] -> Adj[c=?c, n=S, g=F, k=plain] Code", weight: 2}
  # Vinohradská, Novákovi
  adjective-alone: {rule: "Core[AGR, k=alone] -> Adj[AGR, k=plain]", weight: -24}
  participle-alone: {rule: "Core[AGR, k=alone] -> Adj[AGR, k=participle]", weight: -24}
  determiner-alone: {rule: "Core[AGR, k=alone] -> Adj[AGR, k=determiner]", weight: -24}
  numeral-alone: {rule: "Core[c=?c, k=thing] -> Num[c=?c, +word]", weight: -24}
  few-alone: {rule: "Core[AGR, k=thing] -> Adj[AGR, k=few]", weight: -24}
  # nový dům
  adjective: {rule: "Core[AGR, k=?k] -> AP[AGR] Core[AGR, k=?k]", counted: adjective-before, weight: 4}
  # SIM karta, 100% bavlna
  label-before: {rule: "Core[AGR, k=?k] -> Label[k=code] Core[AGR, k=?k]", weight: -10}
  # wellness pobyt, Fio banka
  word-before: {rule: "Core[AGR, k=?k] -> Label[k=foreign] Core[AGR, k=?k]", weight: -13}
  name-before: {rule: "Core[AGR, k=thing] -> Label[k=name] Core[AGR, k=thing]", weight: -27}
  # Palackého náměstí
  owner-before: {rule: "Core[AGR, k=?k] -> Owner Core[AGR, k=?k]", weight: -12}
  owner: {rule: "Owner -> Surname[c=2, n=S, g=M, k=adjective]"}
  # Ing. Novák, sv. Václav
  abbreviation-before: {rule: "Core[AGR, k=?k] -> Abbreviation Core[AGR, k=?k]", weight: -3}
  # pouze dospělí, „nový“ dům
  adverb-before: {rule: "Core[AGR, k=?k] -> Adv Core[AGR, k=?k]", weight: -22}
  opening: {rule: "Core[AGR, k=?k] -> Opening Core[AGR, k=?k]", weight: -6}

  attribute: {rule: "AP[AGR] -> Adj[AGR]"}
  # velmi kvalitní
  degree: {rule: "AP[AGR] -> Adv AP[AGR]", counted: adverb-of-adjective, weight: 4}
  # letní a zimní
  adjectives: {rule: "AP[AGR] -> Adj[AGR] AndAP[AGR]", counted: coordinated-adjectives, weight: 8}
  and-adjective: {rule: "AndAP[AGR] -> Conj AP[AGR]"}
  comma-adjective: {rule: "AndAP[AGR] -> Comma AP[AGR]"}
  quoted-adjective: {rule: "AP[AGR] -> Adj[AGR] Closing"}
  # opakující se, k obecnosti směřující
  reflexive: {rule: "AP[AGR] -> Adj[AGR, k=participle] Clitic"}
  completed: {rule: "AP[AGR] -> PP Adj[AGR]", weight: -20}
  # dvacet dvě koruny
  tens-and-units: {rule: "AP[AGR] -> Num[c=?c, k=many, +word] Adj[AGR, k=few]"}

  # ---- Counted nouns

  # In the nominative and accusative, five and more govern the genitive. Otherwise they agree.
  counted:
    weight: -2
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
  # těch pět žen, těm pěti ženám
  all-counted:
    weight: 2
    rule:
      - "Core[c=1, n=P, g=?g, k=count] -> AP[c=2, n=P, g=?g] Core[c=1, g=?g, k=many]"
      - "Core[c=4, n=P, g=?g, k=count] -> AP[c=2, n=P, g=?g] Core[c=4, g=?g, k=many]"
      - "Core[c=5, n=P, g=?g, k=count] -> AP[c=2, n=P, g=?g] Core[c=5, g=?g, k=many]"
      - "Core[c=?c, n=P, g=?g, k=count] -> AP[c=?c, n=P, g=?g] Core[c=?c, g=?g, k=many]"

  # ---- People

  person: {rule: "Core[AGR, k=name] -> Person[AGR]"}
  given-name: {rule: "Person[AGR] -> Given[AGR]", weight: -2}
  surname: {rule: "Person[AGR] -> Surname[AGR]", weight: -5}
  # Jan Evangelista Purkyně
  full-name: {rule: "Person[AGR] -> Given[AGR] Further[AGR]", weight: 3}
  further-given: {rule: "Further[AGR] -> Given[AGR]", weight: -5}
  further-surname: {rule: "Further[AGR] -> Surname[AGR]"}
  further-givens: {rule: "Further[AGR] -> Given[AGR] Further[AGR]", weight: -3}
  further-surnames: {rule: "Further[AGR] -> Surname[AGR] Further[AGR]", weight: -6}
  # Ludwig van Beethoven, John F. Kennedy, Nováková-Dvořáková
  particle: {rule: "Further[AGR] -> Particle Further[AGR]"}
  initial: {rule: "Further[AGR] -> Abbreviation Further[AGR]"}
  double: {rule: "Further[AGR] -> Dash Further[AGR]", weight: 4}
  particle-first: {rule: "Person[AGR] -> Particle Person[AGR]", weight: -6}
  # A woman's name that has no feminine ending stays: Janě Svoboda, Emily Smith.
  fixed-surname: {rule: "Further[n=S, g=F] -> Label[k=name]", weight: -9}
  fixed-surnames: {rule: "Further[c=?c, n=S, g=F] -> Label[k=name] Further[c=?c, n=S, g=F]", weight: -12}
  fixed-alone: {rule: "Person[n=S, g=F] -> Label[k=name]", weight: -45}
  # Novák Jan; Dvořák, Pavel
  surname-first: {rule: "Person[AGR] -> Surname[AGR] Given[AGR]", weight: -3}
  two-surnames: {rule: "Person[AGR] -> Surname[AGR] Further[AGR]", weight: -14}
  # Jean-Paul
  double-given: {rule: "Given[c=?c, n=?n, g=M] -> FirstPart Given[c=?c, n=?n, g=M]", weight: 5}
  fixed-first: {rule: "Person[c=?c, n=S, g=F] -> Label[k=name] Given[c=?c, n=S, g=F]", weight: -17}
  inverted: {rule: "Person[AGR] -> Surname[AGR] CommaGiven[AGR]"}
  comma-given: {rule: "CommaGiven[AGR] -> Comma Given[AGR]"}
  # Jan a Eva Novákovi
  family: {rule: "NP[c=?c, n=P, g=M, k=person] -> Couple[c=?c] Adj[c=?c, n=P, g=M, k=plain]", weight: 6}
  couple: {rule: "Couple[c=?c] -> Given[c=?c] AndGiven[c=?c]"}
  titled-couple: {rule: "Couple[c=?c] -> Noun[c=?c, n=S, k=title] AndGiven[c=?c]"}
  and-title: {rule: "AndGiven[c=?c] -> Conj Noun[c=?c, n=S, k=title]"}
  and-given: {rule: "AndGiven[c=?c] -> Conj Given[c=?c]"}

  # ---- What follows the noun and shares its case

  bare: {rule: "NP[AGR, k=?k] -> Core[AGR, k=?k]"}
  # Univerzita Karlova, metr krychlový
  adjective-after: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] AP[AGR]", counted: adjective-after, weight: 8}
  # úředník přijímající telegram
  participle-after: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] WithObject[AGR]", counted: adjective-after, weight: 4}
  object: {rule: "WithObject[AGR] -> Adj[AGR, k=participle] NP[c=4]"}
  # 8 stop čtverečních
  counted-adjective-after: {rule: "Core[AGR, k=measure] -> Noun[AGR] Adj[AGR, k=plain]", counted: adjective-after}
  # pan ředitel, paní doktorka Nováková
  title: {rule: "NP[AGR, k=person] -> NP[AGR, k=title] Core[AGR]", weight: -1}
  titled-woman: {rule: "NP[c=?c, n=S, g=F, k=person] -> NP[c=?c, n=S, g=F, k=title] Label[k=name]", weight: -6}
  # prezident republiky Petr Pavel, ředitelka Nováková
  man: {rule: "NP[c=?c, n=?n, g=M, k=person] -> NP[c=?c, n=?n, g=M, k=person] Named[c=?c, n=?n, g=M]", counted: agreeing-name, weight: 17}
  woman: {rule: "NP[c=?c, n=?n, g=F, k=person] -> NP[c=?c, n=?n, g=F] Named[c=?c, n=?n, g=F]", counted: agreeing-name, weight: 17}
  named: {rule: "Named[AGR] -> Person[AGR]"}
  named-with-degree: {rule: "Named[AGR] -> Abbreviation Named[AGR]"}
  # kolega lékař
  two-men: {rule: "NP[c=?c, n=?n, g=M, k=person] -> NP[c=?c, n=?n, g=M, k=person] Noun[c=?c, n=?n, g=M]", weight: -18}
  # město Brno, řeka Vltava
  town: {rule: "NP[AGR, k=thing] -> NP[AGR, k=town] NP[c=?c, k=place]", weight: -2}
  # Brno-Židenice
  hyphenated: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] DashNP[c=?c]", weight: -6}
  dash-np: {rule: "DashNP[c=?c] -> Dash NP[c=?c]"}
  # Coca-Cola
  first-part: {rule: "Core[AGR, k=?k] -> FirstPart Core[AGR, k=?k]", weight: -10}
  fixed-part: {rule: "FirstPart -> Label Dash"}
  # jméno a příjmení
  coordination: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] AndNP[c=?c, n=?n]", counted: coordination, weight: 3}
  mixed-coordination: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] AndNP[c=?c]", counted: coordination, weight: 2}
  and-np: {rule: "AndNP[c=?c, n=?n] -> Conj NP[c=?c, n=?n]"}
  comma-np: {rule: "AndNP[c=?c, n=?n] -> Comma NP[c=?c, n=?n]", weight: -3}

  # ---- What follows the noun and stays as it is

  tail: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] Tail"}
  # Policie České republiky
  genitive:
    counted: genitive
    rule:
      - "NP[AGR, k=thing] -> NP[AGR, k=thing] Genitive"
      - "NP[AGR, k=person] -> NP[AGR, k=person] Genitive"
      - "NP[AGR, k=place] -> NP[AGR, k=place] Genitive"
      - "NP[AGR, k=town] -> NP[AGR, k=town] Genitive"
      - "NP[AGR, k=count] -> NP[AGR, k=count] Genitive"
      - "NP[AGR, k=many] -> NP[AGR, k=many] Genitive"
  # It seldom follows a name or an adjective.
  rare-genitive: {rule: "Tail -> Genitive", counted: genitive, weight: -24}
  of: {rule: "Genitive -> NP[c=2]"}
  # čaj bez cukru
  prepositional: {rule: "Tail -> PP", counted: prepositional, weight: 4}
  preposition: {rule: "PP -> Prep[c=?c] NP[c=?c]"}
  # dopis otci, léčba prací
  dative: {rule: "Tail -> NP[c=3]", counted: dative, weight: -8}
  instrumental: {rule: "Tail -> NP[c=7]", counted: instrumental, weight: -8}
  # Praha 5, Karel IV., objednávka č. 123
  code: {rule: "Tail -> Code Labels", counted: fixed-name, weight: -3}
  last-code: {rule: "Tail -> Code", counted: fixed-name, weight: 6}
  number-code: {rule: "Code -> Label[k=number]"}
  letter-code: {rule: "Code -> Label[k=code]", weight: -2}
  short-code: {rule: "Code -> Abbreviation"}
  # tarif Start. A person or a place seldom has such a name.
  thing-named: {rule: "NP[AGR, k=thing] -> NP[AGR, k=thing] Labels", counted: fixed-name, weight: 0}
  other-named: {rule: "Tail -> Labels", counted: fixed-name, weight: -26}
  one-label: {rule: "Labels -> Label"}
  phrase-as-label: {rule: "Labels -> NP[c=1]", weight: -14}
  labels: {rule: "Labels -> Label Labels", weight: -3}
  abbreviated: {rule: "Labels -> Abbreviation"}
  abbreviated-labels: {rule: "Labels -> Abbreviation Labels"}
  closed: {rule: "Tail -> Closing"}
  # All up to the end, unparsed, after a preposition, a comma or a bracket.
  rest: {rule: "Tail -> Rest"}
  # The same after anything. That is a doubtful answer.
  unparsed: {rule: "NP[AGR, k=?k] -> NP[AGR, k=?k] Unparsed"}

# What the root may be when the user tells the kind, and at what weight.
kinds:
  man: {"NP[g=M]": 0}
  woman: {"NP[g=F, k=name]": 0, "NP[g=F, k=person]": 0, "NP[g=F, k=title]": 0, "NP[g=F]": -55}
  place: {"NP[g=I]": 0, "NP[g=N]": 0, "NP[g=F, k=place]": 0, "NP[g=F, k=thing]": 0, "NP[g=F, k=town]": 0,
          "NP[g=F, k=alone]": 0, "NP[g=F]": -30}
  thing: {"NP[g=I]": 0, "NP[g=N]": 0, "NP[g=F, k=thing]": 0, "NP[g=F, k=town]": 0, "NP[g=F]": -10}
  # By gender alone, as `inflect --tag` tells it.
  feminine: {"NP[g=F]": 0}
  inanimate: {"NP[g=I]": 0}
  neuter: {"NP[g=N]": 0}
...
