# Names of places, firms and institutions. Most follow the common nouns: Praha is like žena,
# Brno like okno, Liberec like konec and Olomouc like dlaň. These are the kinds that do not.
format: 1

paradigms:
  # Old possessives have the genitive in -a and the locative in -ě.
  Benešov:
    extends: hrad
    traits: place
    fits: ov ev ěv ín ýn
    endings: {S2: a, S6: ě u}

  # Countries and regions.
  Polsko:
    extends: tango
    traits: place
    fits: sko cko zko
    endings: {P(1234567): none}

  Asie: {extends: růže, fits: ie, endings: {P(1234567): none}}

  # A town whose name is a masculine adjective: ve Slaném.
  Slaný:
    fits: ý
    stems: {stem: lemma -ý}
    tag: NNI..-----A----
    traits: place
    endings: {S(145): ý, S2: ého, S3: ému, S6: ém, S7: ým}

  Korea:
    extends: idea
    fits: ea
    endings: {S2: je y, S3 S6: ji i, S7: ou jí}

  Nikaragua:
    extends: žena
    fits: ua oa
    endings: {S2: y e, S3 S6: i, P(1234567): none}

  # Most places that end in these soft consonants are feminine.
  Kadaň:
    extends: dlaň
    traits: place
    fits: ň ř ž ť

  # The final y is read as j.
  Paraguay:
    extends: dlaň
    fits: ay
    endings: {P(1234567): none}

  # Latin names of firms and clubs: Nokie, Nokii.
  Nokia:
    extends: tibia
    fits: ia ya
    endings: {S4: i u, P(1234567): none}

  # Slovak and South Slavic places with a soft stem: do Bystrice, v Bystrici.
  Bystrica:
    extends: žena
    traits: place
    fits: Sa
    endings: {S2: e i, S3 S6: i e, S4: u i, S7: í ou, P(1234567): none}

  # The final c is read as k: Casablancy or Casablanky, Monaca or Monaka.
  Casablanca:
    extends: žena
    fits: ca
    stems: {read: stem c-as-k}
    joins: -i-for-y
    endings: {S2: y read+y, S4: u read+u, S7: ou read+ou, P(1234567): none}

  Monaco:
    extends: město
    fits: co
    stems: {read: stem c-as-k}
    endings: {S2: a read+a, S3 S6: u read+u, S7: em read+em, P(1234567): none}

  # Plural only

  Budějovice:
    extends: příušnice
    traits: place
    fits: ice

  # Masculine, with the old genitive that has no ending: do Poděbrad, k Poděbradům.
  Poděbrady:
    extends: šaty
    traits: place
    stems: {bare: stem}
    endings: {P2: bare+0}

  Roztoky:
    extends: Poděbrady
    fits: Vky lky sky gy hy
    endings: {P3: ům ám, P6: ách ích}

  Veltrusy:
    extends: Poděbrady
    fits: sy zy ely
    endings: {P6: ích ech}

  # With a fleeting e in the genitive: do Kunčiček, do Počapel.
  Benátky:
    extends: nůžky
    traits: place
    fits: Cky

  Počaply:
    extends: Poděbrady
    fits: Cly
    stems: {bare: stem insert-e}
    endings: {P6: ech ích}

  Křtiny:
    extends: kalhoty
    traits: place
    fits: iny

  # Masculine and soft: do Košíř or Košířů.
  Košíře:
    extends: stroj
    traits: place
    fits: Se
    stems: {stem: lemma -e}
    endings: {S(1234567): none, P2: 0 ů í, P7: i emi}

  # With a fleeting e in the genitive: do Ledec.
  Ledce:
    extends: Košíře
    fits: Cce Cče
    stems: {bare: stem insert-e}
    endings: {P2: bare+0 ů}

  # Indeclinable

  # A foreign name, or a part of one, whose gender is open: Los, New, Buenos.
  Buenos: {tag: NNXXX-----A----}

  # An acronym has the gender of its head noun. One of open gender follows ABC.
  ABC: {tag: NNXXX-----A---8}
  ČR: {tag: NNFXX-----A---8}
  SSSR: {tag: NNIXX-----A---8}
  ČVUT: {tag: NNNXX-----A---8}
  USA: {tag: NNIPX-----A---8}
  ČSA: {tag: NNFPX-----A---8}
