# Names of people: first names, surnames, nations and inhabitants.
# Every paradigm here is for a person, and every personal name follows one of them.
# Places, firms and acronyms are in names-places.yaml, or follow the common nouns.
#
# A name derives its possessive: Novákův, Janin. Labels:
#   feminine   a man's surname derives the woman's: Nováková, Novotná
#   given      a given name; with `feminine` or `surname` it is a surname too
#   plural-i   and the other labels of pán, for a plural that is not the paradigm's
format: 1

changes:
  # A final c that is read as k may be written so: Marca or Marka, Jessicy or Jessiky.
  c-as-k: [cc → kk, c → k]
  # Where no ending follows: Elišek and Pavel, but Barbor and Mart.
  name-insert-e: [ďk → děk, ťk → těk, ňk → něk, Ck → Cek, vl → vel]
  # Olžin, Petřin, Jessičin; but Anna has Annin.
  name-before-in: [cc → čč, k → č, c → č, ch → š, th → th, h → ž, g → ž, r → ř]

joins:
  # No name has -ech after k, g or h: Rilcích, and with a silent e Drakeích.
  spoken-velar: [k+ech → cích, g+ech → zích, ch+ech → ších]
  silent-e: [k+ech → keích, g+ech → geích, qu+ech → queích]

paradigms:
  # Men: hard consonants

  # Before a surname the dative and locative usually take -u: Janu Novákovi, Petru Novákovi.
  Jan:
    extends: pán
    fits: C ł
    endings: {S3 S6: ovi u, P1 P5: ové, P7: y}
    traits: surname
    labels:
      feminine: {traits: surname}
    derives:
      possessive: {from: stem +ův, paradigm: otcův, labels: "surname given?"}
      feminine: {from: stem +ová, paradigm: Nováková, if: feminine}

  Novák:
    extends: Jan
    fits: k g h q
    endings: {S5: u, P6: ích}

  # With a fleeting e: Haška, Luďka; Pavla, Karla. A name of one syllable keeps it: Šneka.
  Hašek:
    extends: Novák
    fits: VC*Cek VC*Cěk CrC*Cek CrC*Cěk ClC*Cek
    stems: {stem: lemma drop-fleeting-e}

  Pavel:
    extends: Jan
    fits: Cel Cer Cen Cet
    stems: {stem: lemma drop-fleeting-e}

  # The e stays, and the vocative is soft: Daniela, Danieli.
  Daniel:
    extends: Jan
    fits: el
    endings: {S5: i e}

  # In a German name the e may stay or drop: Hegela, Hegla.
  Hegel:
    extends: Jan
    fits: VC*Cel CrC*Cel ClC*Cel
    stems: {short: lemma drop-fleeting-e}
    endings:
      {S2 S4: a short+a, S3 S6: ovi u short+ovi short+u, S5: e i short+e, S7: em short+em,
       P1 P5: ové short+ové, P2: ů short+ů, P3: ům short+ům, P4 P7: y short+y, P6: ech short+ech}
    derives:
      short-possessive: {from: short +ův, paradigm: otcův, labels: "surname given?"}

  Smith:
    extends: Jan
    fits: th ph
    joins: -softening
    endings: {S5: i e}

  # In a Hungarian or a German name, th is read as t.
  Horváth:
    extends: Smith
    fits: th
    endings: {S5: e}

  Marc:
    extends: Jan
    fits: c
    stems: {read: stem c-as-k}
    endings: {S2 S4: a read+a, S3 S6: ovi u read+ovi, S5: u, S7: em read+em, P6: read+ích}

  # The Latin or Greek ending stands in the nominative alone: Sokrata, Julia.
  Sokrates:
    extends: Jan
    fits: Cus Cos Ces Cas Cés
    stems: {stem: lemma -us|os|es|as|és, vocative: stem}

  Spartakus:
    extends: Sokrates
    fits: kus gus hus kos gos hos
    endings: {S5: u, P6: ích}

  Julius:
    extends: Sokrates
    fits: ius eus ios
    endings:
      {S2 S4: a lemma+e, S3 S6: ovi u lemma+ovi, S5: e lemma+i, S7: em lemma+em, P4 P7: i, P6: ích}

  # A god has no plural.
  Zeus: {extends: Jan, endings: {P(1234567): none}}

  # Men: soft consonants

  Tomáš:
    extends: Jan
    fits: S ć ś ń ź ľ cz sz sh rz ii iy ay ey oy uy ai ei sch tch
    joins: -softening
    endings: {S2 S4: e, S3 S6: ovi i, S5: i, P4: e, P6: ích, P7: i}

  # A few Czech names in -l are soft: Krále.
  Král:
    extends: Tomáš
    fits: ál

  # After s, z and x the hard endings occur too.
  Alois:
    extends: Tomáš
    fits: s z x
    endings: {S2 S4: e a, P4: e y, P6: ech ích, P7: i y}

  # With a fleeting e: Moravce, Moravče; Sršně.
  Moravec:
    extends: Tomáš
    fits: VC*Cec VC*Cěc CrC*Cec ClC*Cec Vyec
    stems: {stem: lemma -ec|ěc +c, vocative: stem -c +č}
    endings: {S5: vocative+e i}

  Sršeň:
    extends: Tomáš
    fits: Ceň
    stems: {stem: lemma drop-fleeting-e}

  # Men: vowels

  Svoboda:
    extends: Jan
    fits: a
    stems: {stem: lemma -a}
    joins: i-for-y
    endings: {S2: y, S3 S6: ovi, S4: u, S5: o, S7: ou}

  Jirka:
    extends: Svoboda
    fits: ka ga ha
    endings: {P6: ích}

  Garcia:
    extends: Svoboda
    fits: ia ía
    endings: {S2 P4 P7: i, P6: ích}

  Ivo:
    extends: Jan
    fits: o ó
    stems: {stem: lemma -o|ó}
    joins: i-for-y
    endings: {S3 S6: ovi u, S5: lemma+0}

  Janko:
    extends: Ivo
    fits: ko go ho
    endings: {P6: ích}

  Marco:
    extends: Ivo
    fits: co
    stems: {read: stem c-as-k}
    joins: -i-for-y
    endings: {S2 S4: a read+a, S3 S6: ovi u read+ovi, S7: em read+em, P6: read+ích}

  Mario:
    extends: Ivo
    fits: io
    endings: {P4 P7: i, P6: ích}

  # The endings follow the vowel: Cousteaua, Netanjahuovi.
  Cousteau:
    extends: Jan
    fits: u ú á
    endings: {S3 S6: ovi, S5: 0}

  # The final e is silent: Shakespeara.
  Shakespeare:
    extends: Jan
    fits: e
    stems: {stem: lemma -e}
    joins: silent-e
    endings: {S5: lemma+0}

  # The e is silent, and stays in writing before a back vowel: Georgeovi, Mikea.
  Mike:
    extends: Shakespeare
    endings:
      {S2 S4: ea a, S3 S6: eovi ovi, P1 P5: eové, P2: eů, P3: eům}
    derives:
      possessive: {from: lemma +ův, paradigm: otcův, labels: "surname given?"}
      feminine: {from: lemma +ová, paradigm: Nováková, if: feminine}

  George:
    extends: Mike
    fits: ce ge se che ze
    joins: -softening
    endings: {S2 S4: e ea, S3 S6: eovi i, S5: i e, P4: e, P6: ích, P7: i}

  # The final e is spoken, and may drop or take the endings of a pronoun: Goetha, Goetheho.
  Goethe:
    extends: Shakespeare
    joins: i-for-y -silent-e spoken-velar
    endings: {S2 S4: a eho, S3: ovi emu, S6: ovi em}

  Lange:
    extends: Goethe
    endings: {S2 S4: eho a, S3: emu ovi, S6: em ovi}

  # The endings of a pronoun follow the whole name: Harryho, Verdimu, Reném.
  Harry:
    extends: Jan
    fits: i y í é e ě
    joins: -softening
    endings: {S2 S4: ho, S3: mu, S5: 0, S6 S7: m, P4: e, P6: ch, P7: i}

  Purkyně:
    extends: Tomáš
    fits: ě
    stems: {stem: lemma drop-soft-e}
    endings:
      {S2 S4: lemma+ho lemma+0, S3: lemma+mu ovi, S5: lemma+0, S6: lemma+m ovi, S7: lemma+m,
       P4: lemma+0}

  # A surname that is a noun like kuře or kníže keeps that noun's -et-: Kuřete, Knížetem.
  Kuře:
    extends: Jan
    fits: e ě
    stems: {stem: lemma drop-soft-e}
    joins: spelling ě-after-labial
    endings:
      {S1 S5: e, S2 S4: ete, S3 S6: eti etovi, S7: etem,
       P1 P5: etové, P2: etů, P3: etům, P4 P7: ety, P6: etech}
    derives:
      possessive: {from: stem +etův, paradigm: otcův, labels: surname}
      short-possessive: {from: stem +ův, paradigm: otcův, labels: surname}

  # Men: adjectives

  Novotný:
    extends: hajný
    fits: ý
    traits: surname adjectival
    endings: {S1 S5: ý, S2 S4: ého, S3: ému}
    derives:
      feminine: {from: stem +á, paradigm: Novotná, if: feminine}

  # Polish and Russian adjectives take the Czech endings: Kowalského, Tolstého.
  Kowalski:
    extends: Novotný
    fits: ski cki zki sky cky zky kij yj kyy kyi kiy kii
    stems: {stem: lemma -ij|yj|yy|yi|iy|ii|i|y}
    endings: {S1 S5: lemma+0}

  Tolstoj:
    extends: Kowalski
    fits: oj
    stems: {stem: lemma -oj}

  Jiří:
    extends: průvodčí
    fits: í
    traits: surname

  # Indeclinable.
  Janů: {tag: NNMXX-----A----, traits: surname}

  # Nations and inhabitants

  Angličan:
    extends: Jan
    traits: nation -surname
    fits: C
    endings: {P1 P5: é i/6}

  Švéd:
    extends: Jan
    traits: nation -surname
    fits: C
    endings: {P1 P5: ové i}

  Čech:
    extends: Novák
    traits: nation -surname
    endings: {P1 P5: i ové}

  Turek:
    extends: Hašek
    traits: nation -surname
    endings: {P1 P5: i ové}

  Němec:
    extends: Moravec
    traits: nation -surname
    endings: {P1 P5: i ové}

  # Women

  Jana:
    extends: žena
    fits: a
    stems: {bare: stem name-insert-e}
    endings: {P7: ami}
    traits: given
    derives:
      possessive: {from: stem name-before-in +in, paradigm: matčin, labels: given}

  Jessica:
    extends: Jana
    fits: ca
    stems: {read: stem c-as-k}
    joins: -i-for-y
    endings: {S2: y read+y, S4: u read+u, S7: ou read+ou}

  Andrea:
    extends: Jana
    fits: ea oa ua
    endings: {S2 P1 P4 P5: y je, S3 S6: e ji i, P2: jí}
    derives:
      possessive: {from: stem +jin, paradigm: matčin, labels: given}

  Claudia:
    extends: Jana
    fits: ia ya ía
    endings:
      {S2 P1 P4 P5: e, S3 S6: i, S4: i u, S7: í ou, P2: í, P3: ím, P6: ích, P7: emi}

  # Slavic names with a soft stem before -a mix the endings of žena and růže.
  Marija:
    extends: Jana
    fits: ija
    endings: {S2: i e, S3 S6: i e, S4: i u, S7: í ou}

  Yuliia:
    extends: Claudia
    fits: iia iya
    endings: {S4: u i, S7: ou í}

  Danica:
    extends: Jessica
    fits: ica
    endings: {S2: e i y, S3 S6: i e, S4: u i, S7: ou í}

  Marie:
    extends: růže
    endings: {P7: emi}
    traits: given
    derives:
      possessive: {from: stem +in, paradigm: matčin, labels: given}

  Alice:
    extends: Marie
    fits: ice
    endings: {P2: 0}
    derives:
      possessive: {from: stem -c +čin, paradigm: matčin, labels: given}

  # These decline like Jana or not at all, and the vocative is the bare name.
  Dagmar:
    extends: Jana
    fits: C
    stems: {stem: lemma}
    endings: {S1: 0, S2: y 0, S3 S6: ě 0, S4: 0 u, S5: 0 o/6, S7: ou 0, P(1234567): none}

  # Indeclinable: Miriam and Jane; and the surnames Martinů and Krejčí.
  Miriam: {tag: NNFXX-----A----, traits: given}
  Martinů: {tag: NNFXX-----A----, traits: surname}

  Nováková:
    extends: pokojská
    fits: ová
    traits: surname

  Novotná:
    extends: Nováková
    fits: á

  # A Russian or Ukrainian surname, or a Czech one typed without its accent: Ivanovou.
  Ivanova:
    extends: Nováková
    fits: ova eva ska
    stems: {stem: lemma -a}
    endings: {S1 S5: lemma+0}
