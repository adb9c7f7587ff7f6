# Numerals. Digits and Roman numerals are shapes, in sounds.yaml.
format: 1

paradigms:
  jeden:
    extends: ten
    stems: {stem: lemma -en +n}
    tag: Cl...----------
    endings: {YS1 IS4: lemma+0}

  nejeden: {extends: jeden, tag: Cw...----------}

  dva:
    stems: {stem: lemma -a}
    tag: Cl.P.----------
    endings: {Y(145): a, H(145): ě, X(26): ou ouch/6, X3: ěma oum/6, X7: ěma}

  tři:
    stems: {stem: lemma -i}
    tag: ClXP.----------
    endings: {(145): i, 2: í ech, 3: em, 6: ech, 7: emi ema/6}

  čtyři: {extends: tři, endings: {(145): i =čtyry/6, 2: 0 ech, 7: mi ma/6}}

  # From five on, the nominative and accusative behave as a neuter singular: přišlo pět lidí.
  pět:
    stems: {oblique: lemma}
    tag: Cn-..----------
    endings: {S(145): 0, P(2367): oblique+i}

  sto:
    stems: {stem: lemma -o}
    tag: ClX..----------
    endings:
      {S(14): o, S2: a, S3: u, S6: u, S7: em, P(14): a ě, P2: =set, P3: ům, P6: ech, P7: y}

  tisíc:
    tag: ClX..----------
    endings: {S(14): 0, S2: e, S(36): i, S7: em, P(14): e, P2: ů 0, P3: ům, P6: ích, P7: i}

  půl: {tag: ClXS.----------, endings: {(124): 0}}

  # Indefinite and interrogative quantity.
  několik: {tag: Ca--.----------, endings: {(14): 0, (2367): a}}
  kolik: {extends: několik, tag: "C?--.----------"}
  mnoho: {extends: několik, stems: {stem: lemma -o}, endings: {(14): o}}
  málo: {extends: mnoho, endings: {3: u, 6: u e, 7: em}}
  hodně-mnoho: {tag: Ca--X----------}

  # Ordinal and generic numerals decline as adjectives.
  pátý: {stems: {stem: lemma -ý}, joins: hard-adjective, like: mladý, tag: Cr...----------}
  třetí: {stems: {stem: lemma -í}, like: jarní, tag: Cr...----------}
  kolikátý: {extends: pátý, tag: Cz...----------}
  několikátý: {extends: pátý, tag: Cw...----------}
  paterý: {extends: pátý, tag: Cd...----------}
  dvojí: {extends: třetí, tag: Cd...----------}

  dvoje:
    stems: {stem: lemma -e}
    tag: Ch...----------
    endings: {XP(14) NS(14): e, XP(26): ích, XP3: ím, XP7: ími}

  # With nouns that have no singular: čtvery dveře, čtvera kamna.
  čtvery:
    stems: {stem: lemma -y}
    tag: Cd...----------
    endings: {(IF)P(14) MP4: y, NP(14): a, XP(26): ých, XP3: ým, XP7: ými}

  patero: {stems: {stem: lemma -o}, tag: Cj-S.----------, endings: {(14): o, 2: a, (36): u, 7: em}}

  třetina:
    stems: {stem: lemma -a}
    tag: CyF..----------
    endings:
      {S1: a, S2: y, S(36): ě, S4: u, S7: ou, P(14): y, P2: 0, P3: ám, P6: ách, P7: ami}

  # How many times.
  dvakrát: {tag: Cv-------------}
  několikrát: {tag: Co-------------}
  kolikrát: {tag: Cu-------------}
