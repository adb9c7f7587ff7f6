# Pronouns. Merged genders: Y masculine, Z masculine or neuter, H feminine or neuter, X any.
# The lemmas are the Prague treebanks': my has já, náš has můj, and jejich has jeho.
#
# The label `enclitic` adds the colloquial forms with -s for jsi: kdos, komus, tos.
format: 1

paradigms:
  # Personal and reflexive. PH are the clitics, and P5 the forms after a preposition.
  já:
    tag: P.-..--1-------
    forms:
      {PS(15): já, PS(24): mne, PS(36): mně, PS7: mnou, HS(24): mě, HS3: mi,
       PP(15): my, PP(246): nás, PP3: nám, PP7: námi náma/6}

  ty:
    tag: P.-..--2-------
    forms:
      {PS(15): ty, PS(24): tebe, PS(36): tobě, PS7: tebou, HS(24): tě, HS3: ti,
       PP(15): vy, PP(246): vás, PP3: vám, PP7: vámi váma/6}
    tables:
      enclitic: {tag: PP-S1--2P-AA---, after: s}

  on:
    tag: P....--3-------
    forms:
      {PYS1: on von/6, PFS1: ona vona/6, PNS1: ono vono/6, PMP1: oni voni/6,
       P(IF)P1: ony vony/6, PNP1: ona,
       PZS2: jeho jej, PZS3: jemu, PYS4: jeho jej/2, PNS4: je jej/2, PZS7: jím,
       PFS(237): jí, PFS4: ji, PXP2: jich, PXP3: jim, PXP4: je, PXP7: jimi jima/6,
       HZS(24): ho, HZS3: mu,
       5ZS(24): něho něj, 5ZS3: němu, 5ZS6: něm, 5ZS7: ním, 5NS4: ně,
       5FS(2367): ní, 5FS4: ni, 5XP(26): nich, 5XP3: nim, 5XP4: ně, 5XP7: nimi nima/6}

  se:
    tag: P.-X.----------
    forms: {74: se, 73: si, 6(24): sebe, 6(36): sobě, 67: sebou}
    tables:
      enclitic: {tag: P7-S.--2-------, forms: {4: ses, 3: sis}}

  # A preposition fused with něj or with co.
  naň: {tag: P0-------------}
  nač: {tag: PY-------------}

  # Possessive.
  svůj:
    stems: {stem: lemma -ůj}
    tag: P8...----------
    endings:
      {YS(15) IS4: ůj, ZS2 MS4: ého ýho/6, ZS3: ému ýmu/6, ZS6: ém ým/6, ZS7: ým,
       FS(15): oje á, FS(236): ojí é ý/6, FS4: oji ou ojí/6, FS7: ojí ou,
       NS(145): oje é ý/6, MP(15): oji í, (IF)P(15) (YF)P4: oje é ý/6, NP(145): oje á é/6,
       XP(26): ých ejch/6, XP3: ým ejm/6, XP7: ými ýma/6, FD7: ýma}

  můj:
    extends: svůj
    stems: {plural: =na, plural-long: =ná}
    tag: PS...-S1-------
    tables:
      plural:
        tag: PS...-P1-------
        stem: plural
        endings:
          {YS(15) IS4: plural-long+š, ZS2 MS4: šeho, ZS3: šemu, ZS6: šem, ZS7: ším,
           HS(15) NS4: še, FS(2367): ší, FS4: ši, MP(15): ši, (IFN)P(15) XP4: še,
           XP(26): šich, XP3: šim, XP7: šimi šima/6 šema/7, FD7: šima}

  tvůj:
    extends: můj
    stems: {plural: =va, plural-long: =vá}
    tag: PS...-S2-------
    tables:
      plural: {tag: PS...-P2-------}

  jeho:
    stems: {stem: lemma -ho}
    tag: PSXXX..3-------
    endings: {ZS: ho, XP: jich}
    tables:
      feminine:
        tag: PS...FS3-------
        endings:
          {ZS1 (IN)S4 FSX XP(14): jí, ZS2 MS4: jího, ZS3: jímu, ZS(67) XP3: jím,
           XP(26): jích, XP7: jími jíma/6, FD7: jíma}

  # Demonstrative.
  ten:
    stems: {stem: lemma -en}
    tag: PD...----------
    endings:
      {YS1 IS4: en, ZS2 MS4: oho, ZS3: omu, ZS6: om, ZS7: ím,
       FS1: a, FS(236): é ý/6, FS4: u, FS7: ou, NS(14): o,
       MP1: i, (IF)P1 (YF)P4: y, NP(14): a y/6, XP(26): ěch, XP3: ěm, XP7: ěmi ěma/6, FD7: ěma}
    tables:
      enclitic: {tag: PDNS.--2------6, endings: {(14): os}, if: enclitic}

  tento: {extends: ten, stems: {stem: lemma -ento}, after: to}
  tenhle: {extends: ten, stems: {stem: lemma -enhle}, after: hle}

  tenhleten:
    tag: PD...----------
    forms:
      {YS1 IS4: tenhleten, ZS2 MS4: tohohletoho, ZS3: tomuhletomu, ZS6: tomhletom, ZS7: tímhletím,
       FS1 NP(14): tahleta, FS(236): téhleté, FS4: tuhletu, FS7: touhletou, NS(14): tohleto,
       MP1: tihleti, (IF)P1 (YF)P4: tyhlety, XP(26): těchhletěch, XP3: těmhletěm, XP7: těmihletěmi}

  # Where též was the form, today's Czech has that of tentýž.
  týž:
    stems: {stem: lemma -ýž}
    tag: PD...----------
    after: ž
    endings:
      {YS1 IS4: ý, ZS2 MS4: ého, ZS3: ému, ZS6: ém omté/2, ZS7: ým ímté/2 ím/3, FS1 NP(14): á atá,
       FS4: ou uté, FS7: ou outé, NS(14): oté, MP1: í ití, (IF)P1 (YF)P4: yté,
       XP(26): ých, XP3: ým, XP7: ými, FD7: ýma}
    tables:
      long: {tag: PD...----------, after: že, endings: {FS(236): é, ZS6: ém/1, ZS7: ým/1}}

  tentýž:
    tag: PD...----------
    forms:
      {YS1 IS4: tentýž, ZS2 MS4: téhož, ZS3: témuž, ZS6: tomtéž, ZS7: tímtéž, FS1 NP(14): tatáž,
       FS(236): téže, FS4: tutéž, FS7: toutéž, NS(14): totéž, MP1: titíž, (IF)P1 (YF)P4: tytéž,
       XP(26): týchž, XP3: týmž, XP7: týmiž}

  # Pronouns that decline as adjectives, with merged genders.
  který:
    stems: {stem: lemma -ý}
    joins: hard-adjective
    tag: P4...----------
    endings:
      {YS1 IS4: ý ej/6, ZS2 MS4: ého ýho/6, ZS3: ému ýmu/6, ZS6: ém ým/6, ZS7: ým,
       FS1: á, FS(236): é ý/6, FS(47): ou, NS(14): é ý/6,
       MP1: í ý/6, (IF)P1 (YF)P4: é ý/6, NP(14): á é/6 ý/7,
       XP(26): ých ejch/6, XP3: ým ejm/6, XP7: ými ýma/6, FD7: ýma}
    tables:
      enclitic: {tag: P4...--2------6, endings: {YS1 IS4: ýs, ZS2 MS4: éhos, FS4: ous}, if: enclitic}

  kterýž: {extends: který, stems: {stem: lemma -ýž}, after: ž}
  kterýžto: {extends: který, stems: {stem: lemma -ýžto}, after: žto}
  kterýpak: {extends: který, stems: {stem: lemma -ýpak}, after: pak}
  takový: {extends: který, tag: PD...----------}
  takovýto: {extends: takový, stems: {stem: lemma -ýto}, after: to}
  takovýhle: {extends: takový, stems: {stem: lemma -ýhle}, after: hle}
  nějaký: {extends: který, tag: PZ...----------}
  jakýsi: {extends: nějaký, stems: {stem: lemma -ýsi}, after: si}
  jakýkoli: {extends: nějaký, stems: {stem: lemma -ýkoli}, after: koli}
  jakýkoliv: {extends: nějaký, stems: {stem: lemma -ýkoliv}, after: koliv}
  žádný: {extends: který, tag: PW...----------}
  veškerý: {extends: který, tag: PL...----------}

  čí:
    stems: {stem: lemma -í}
    tag: P4...----------
    endings:
      {ZS1 (IN)S4 FSX XP(14): í, ZS2 MS4: ího, ZS3: ímu, ZS(67) XP3: ím, XP(26): ích,
       XP7: ími íma/6, FD7: íma}

  něčí: {extends: čí, tag: PZ...----------}
  čísi: {extends: něčí, stems: {stem: lemma -ísi}, after: si}
  číkoli: {extends: něčí, stems: {stem: lemma -íkoli}, after: koli}
  číkoliv: {extends: něčí, stems: {stem: lemma -íkoliv}, after: koliv}
  ničí: {extends: čí, tag: PW...----------}

  # The short forms belong to samý: sám, sama, sami.
  samý:
    extends: veškerý
    tables:
      short:
        tag: PL...----------
        forms:
          {YS1 IS4: sám, MS4: sama, FS1 NP(14): sama, FS4: samu, NS(14): samo, MP1: sami,
           (IF)P1 (YF)P4: samy}

  všechen:
    stems: {stem: =vš, long: lemma -en +n}
    tag: PL...----------
    endings:
      {YS1 IS4: lemma+0, ZS2 MS4: eho, ZS3: emu, ZS6: em, ZS7: ím,
       FS1: long+a, FS(2367): í, FS4: long+u i, NS(14): long+o e,
       MP1: ichni, (IF)P1 (YF)P4: long+y, NP(14): long+a long+y/6,
       XP(26): ech, XP3: em, XP7: emi ema/6, FD7: ema}

  všecek:
    stems: {stem: lemma -ek +k}
    tag: PL...----------
    endings:
      {YS1 IS4: lemma+0, FS1 NP(14): a, FS4: u, NS(14): o, MP1: =všicci =všickni,
       (IF)P1 (YF)P4: y}

  # Relative. P9 are the forms after a preposition, and P1 the possessive ones.
  jenž:
    tag: P....----------
    forms:
      {JYS1: jenž, JZS2: jehož jejž, JZS3: jemuž, JMS4: jehož jejž, JIS4: jejž, JZS7: jímž,
       JFS1 JNS(14): jež, JFS(237): jíž, JFS4: již, JMP1: již, J(IFN)P1 JXP4: jež,
       JXP2: jichž, JXP3: jimž, JXP7: jimiž,
       9ZS(24): něhož nějž, 9ZS3: němuž, 9ZS6: němž, 9ZS7: nímž, 9NS4 9XP4: něž,
       9FS(2367): níž, 9FS4: niž, 9XP(26): nichž, 9XP3: nimž, 9XP7: nimiž}
    stems: {stem: lemma -nž}
    tables:
      possessive: {like: jeho, tag: P1XXX..3-------, after: ž}
      feminine: {like: jeho.feminine, tag: P1...FS3-------, after: ž}

  # Kdo and co, and what is built on them.
  kdo:
    stems: {stem: lemma -do}
    tag: PKM-.----------
    endings: {1: do, (24): oho, 3: omu, 6: om, 7: ým}
    tables:
      enclitic: {like: .main, tag: PKM-.--2------6, after: s, if: enclitic}

  kdož: {extends: kdo, stems: {stem: lemma -dož}, after: ž}
  kdopak: {extends: kdo, stems: {stem: lemma -dopak}, after: pak}
  někdo: {extends: kdo, tag: PZM-.----------}
  kdosi: {extends: někdo, stems: {stem: lemma -dosi}, after: si}
  kdokoli: {extends: někdo, stems: {stem: lemma -dokoli}, after: koli}
  kdokoliv: {extends: někdo, stems: {stem: lemma -dokoliv}, after: koliv}
  nikdo: {extends: kdo, tag: PWM-.----------}

  co:
    stems: {stem: lemma -co}
    tag: PQ--.----------
    endings: {(14): co, 2: čeho, 3: čemu, 6: čem, 7: čím}
    tables:
      enclitic: {like: .main, tag: PQ--.--2------6, after: s, if: enclitic}

  což: {extends: co, stems: {stem: lemma -což}, tag: PE--.----------, after: ž}
  copak: {extends: co, stems: {stem: lemma -copak}, after: pak}
  něco: {extends: co, tag: PZ--.----------}
  cosi: {extends: něco, stems: {stem: lemma -cosi}, after: si}
  cokoli: {extends: něco, stems: {stem: lemma -cokoli}, after: koli}
  cokoliv: {extends: něco, stems: {stem: lemma -cokoliv}, after: koliv}
  leccos: {extends: něco, stems: {stem: lemma -cos}, after: s}
  nic: {extends: co, stems: {stem: lemma -c}, tag: PW--.----------, endings: {(14): c}}
