# How a school grammar lays out a word's forms. Titles are in English and in Czech.
#
# A word takes the first layout that is `for` its lemma's tag, and maybe only for some `paradigms`.
# A section holds the forms with its `tag`. Its `rows` and `columns` each name an axis, and a cell
# holds the forms that have the values of both; where they differ, the row's count. Empty rows,
# columns and sections are left out. `aspects` limits a section to some verbs, and `least` is the
# fewest rows that make it worth showing.

axes:
  case:
    - [1. nominative, 1. pád, case=1]
    - [2. genitive, 2. pád, case=2]
    - [3. dative, 3. pád, case=3]
    - [4. accusative, 4. pád, case=4]
    - [5. vocative, 5. pád, case=5]
    - [6. locative, 6. pád, case=6]
    - [7. instrumental, 7. pád, case=7]
  number:
    - [singular, jednotné číslo, number=S]
    - [plural, množné číslo, "number=P,D"]
  organs:
    - [singular, jednotné číslo, number=S]
    - [plural of the organ, množné číslo (část těla), "number=P,D gender=F"]
    - [plural in other senses, množné číslo (jiné významy), number=P gender=N]
  gender:
    - [masculine animate, mužský životný, gender=M]
    - [masculine inanimate, mužský neživotný, gender=I]
    - [feminine, ženský, gender=F]
    - [neuter, střední, gender=N]
  two-genders:
    - [masculine, mužský rod, gender=M]
    - [feminine and neuter, ženský a střední rod, gender=F]
  plain-number:
    - [singular, jednotné číslo, number=S]
    - [plural, množné číslo, number=P]
  person:
    - [1st person, 1. osoba, person=1]
    - [2nd person, 2. osoba, person=2]
    - [3rd person, 3. osoba, person=3]
  six-persons:
    - [1st singular, 1. osoba j. č., person=1 number=S]
    - [2nd singular, 2. osoba j. č., person=2 number=S]
    - [3rd singular, 3. osoba j. č., person=3 number=S]
    - [1st plural, 1. osoba mn. č., person=1 number=P]
    - [2nd plural, 2. osoba mn. č., person=2 number=P]
    - [3rd plural, 3. osoba mn. č., person=3 number=P]
  # The third person of by and aby has no person or number in its tag.
  person-of-by:
    - [1st person, 1. osoba, person=1]
    - [2nd person, 2. osoba, person=2]
    - [3rd person, 3. osoba, person=- number=-]
  transgressive:
    - [masculine singular, mužský rod j. č., gender=M number=S]
    - [feminine and neuter singular, ženský a střední rod j. č., gender=F number=S]
    - [plural, množné číslo, number=P]
  degree:
    - [positive, 1. stupeň, degree=1]
    - [comparative, 2. stupeň, degree=2]
    - [superlative, 3. stupeň, degree=3]
  vocalised:
    - [plain, základní podoba, subpos=R]
    - [with a vowel, vokalizovaná podoba, subpos=V]

# What sets a form apart from the others in its cell.
notes:
  "P[H7]": [unstressed, nepřízvučný tvar]
  "P[59]": [after a preposition, po předložce]

layouts:
  - for: "[NAC]???X"
    sections: [{title: [in every case, ve všech pádech], tag: ""}]

  - for: N
    paradigms: oko
    sections: [{title: [declension, skloňování], tag: N, rows: case, columns: organs}]

  - for: N
    sections: &noun [{title: [declension, skloňování], tag: "[NPC]", rows: case, columns: number}]

  - for: "A[AGMUC]"
    sections:
      - {title: [singular, jednotné číslo], tag: "A[AGMU]?S?????[1-]", rows: case, columns: gender}
      - {title: [plural, množné číslo], tag: "A[AGMU]?P?????[1-]", rows: case, columns: gender}
      - {title: [comparison, stupňování], tag: AAMS1, rows: degree, least: 2}
      - {title: ["comparative, singular", "2. stupeň, jednotné číslo"], tag: "AA?S?????2", rows: case, columns: gender}
      - {title: ["comparative, plural", "2. stupeň, množné číslo"], tag: "AA?P?????2", rows: case, columns: gender}
      - {title: ["superlative, singular", "3. stupeň, jednotné číslo"], tag: "AA?S?????3", rows: case, columns: gender}
      - {title: ["superlative, plural", "3. stupeň, množné číslo"], tag: "AA?P?????3", rows: case, columns: gender}
      - {title: [short forms, jmenné tvary], tag: "AC??-?????A", rows: plain-number, columns: gender}
      - {title: [negated short forms, záporné jmenné tvary], tag: "AC??-?????N", rows: plain-number, columns: gender}
      - {title: ["short form, feminine accusative", "jmenný tvar, 4. pád ženského rodu"], tag: "AC??4"}
      - {title: [comparison, stupňování], tag: Dg, rows: degree}
      - &dual {title: ["with očima, ušima, rukama, nohama", "se slovy očima, ušima, rukama, nohama"], tag: "???D"}
      - {title: [first part of a compound, první část složeniny], tag: A2}

  # já, ty
  - for: "PP-"
    sections:
      - {title: [declension, skloňování], tag: "P???????-", rows: case, columns: number}
      - {title: [joined with jsi, spojeno s jsi], tag: "P???????P"}

  # se
  - for: P7
    sections:
      - {title: [declension, skloňování], tag: "P??????-", rows: case}
      - {title: [joined with jsi, spojeno s jsi], tag: "P??????2", rows: case}

  # jeho, její, jejich
  - for: PSX
    sections:
      - {title: ["his, its: in every case", "vlastník mužského nebo středního rodu"], tag: "PS??XZ"}
      - {title: ["her: singular", "vlastník ženského rodu, jednotné číslo"], tag: "PS?S?FS", rows: case, columns: gender}
      - {title: ["her: plural", "vlastník ženského rodu, množné číslo"], tag: "PS?P?FS", rows: case, columns: gender}
      - {title: ["their: in every case", "více vlastníků"], tag: "PS??X?P"}
      - *dual

  # můj and náš
  - for: PS
    sections:
      - {title: ["one owner, singular", "jeden vlastník, jednotné číslo"], tag: "PS?S??S", rows: case, columns: gender}
      - {title: ["one owner, plural", "jeden vlastník, množné číslo"], tag: "PS?P??S", rows: case, columns: gender}
      - {title: ["several owners, singular", "více vlastníků, jednotné číslo"], tag: "PS?S??P", rows: case, columns: gender}
      - {title: ["several owners, plural", "více vlastníků, množné číslo"], tag: "PS?P??P", rows: case, columns: gender}
      - *dual

  # jenž, with jehož, jejíž and jejichž
  - for: PJ
    sections:
      - {title: [singular, jednotné číslo], tag: "P[J9]?S", rows: case, columns: gender}
      - {title: [plural, množné číslo], tag: "P[J9]?P", rows: case, columns: gender}
      - {title: ["whose, of a masculine or neuter", "vlastník mužského nebo středního rodu"], tag: "P1??XZ"}
      - {title: ["whose, of a feminine: singular", "vlastník ženského rodu: jednotné číslo"], tag: "P1?S?FS", rows: case, columns: gender}
      - {title: ["whose, of a feminine: plural", "vlastník ženského rodu: množné číslo"], tag: "P1?P?FS", rows: case, columns: gender}
      - {title: ["whose, of several", "více vlastníků"], tag: "P1??X?P"}
      - *dual

  # kdo, co, několik; tři; pět, patero
  - for: "[PC]??-[1-7]"
    sections: &cases [{title: [declension, skloňování], tag: "[PC]", rows: case}]
  - {for: ClXP, sections: *cases}
  - {for: "C[nj]", sections: *cases}
  - {for: Cl, paradigms: půl, sections: *cases}

  # dva
  - for: ClYP
    sections: [{title: [declension, skloňování], tag: C, rows: case, columns: two-genders}]

  # sto, třetina
  - {for: ClXS, sections: *noun}
  - {for: Cy, sections: *noun}

  # on, ten, který, jeden, pátý
  - for: "[PC]???1"
    sections:
      - {title: [singular, jednotné číslo], tag: "[PC]??S", rows: case, columns: gender}
      - {title: [plural, množné číslo], tag: "[PC]??P", rows: case, columns: gender}
      - *dual

  - for: V
    sections:
      - {title: [infinitive, infinitiv], tag: "Vf????????A"}
      - {title: ["infinitive, negated", "infinitiv, zápor"], tag: "Vf????????N"}
      - {title: [present, přítomný čas], aspects: imperfective, tag: &present "VB??????P?A", rows: person, columns: number}
      - {title: [future, budoucí čas], aspects: perfective, tag: *present, rows: person, columns: number}
      - {title: [present or future, přítomný nebo budoucí čas], aspects: both, tag: *present, rows: person, columns: number}
      - {title: ["present, negated", "přítomný čas, zápor"], tag: "VB??????P?N", rows: person, columns: number}
      - {title: [past, minulý čas], tag: "V[Bp]??????R", rows: six-persons, columns: gender}
      - {title: [future, budoucí čas], tag: "VB??????F", rows: person, columns: number}
      - {title: [imperative, rozkazovací způsob], tag: Vi, rows: six-persons}
      - {title: [conditional, podmiňovací způsob], tag: "Vc[MIFN]", rows: six-persons, columns: gender}
      - {title: [auxiliary of the conditional, pomocné sloveso podmiňovacího způsobu], tag: Vc-, rows: person-of-by, columns: plain-number}
      - {title: [passive participle, příčestí trpné], tag: "Vs??-", rows: plain-number, columns: gender}
      - {title: ["passive participle, feminine accusative", "příčestí trpné, 4. pád ženského rodu"], tag: "Vs??4"}
      - {title: [present transgressive, přechodník přítomný], tag: Ve, rows: transgressive}
      - {title: [past transgressive, přechodník minulý], tag: Vm, rows: transgressive}

  - for: Dg
    sections: [{title: [comparison, stupňování], tag: Dg, rows: degree}]

  - for: "R[RV]??[1-7]"
    sections: [{title: [the cases that it takes, se kterými pády se pojí], tag: R, rows: case, columns: vocalised}]

  - for: "J,"
    paradigms: aby
    sections: [{title: [persons, osoby], tag: J, rows: person-of-by, columns: plain-number}]

  - for: ""
    sections: [{title: [does not inflect, neohebné slovo], tag: ""}]
...
