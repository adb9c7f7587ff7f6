# Verbs of the closed classes, by root. A prefixed verb follows its root: přinést follows nést.
# The labels and the stems are explained in verbs.yaml.
format: 1

changes:
  # The infinitive has a long vowel that the other forms lack: nést, nesu.
  root-vowel:
    [řás → řes, níC → něC, áC → aC, éC → eC, íC → eC, ýC → yC, ouC → uC, ůC → oC]
  # beru, stelu
  present-e: R → eR
  # A long infinitive has a short verbal noun: braní, but sebrání.
  noun-of-át: [át → an, at → án]
  # The prefix takes -e before tn: odtít, odetnu.
  prefix-with-e: C → Ce
  # And drops it before ť and pj: odetnout, odťal. Pře- and ne- keep theirs.
  prefix-without-e: [pře → pře, ne → ne, Ce → C]
  # sňal, vyňal, odňal, objal, přijal
  past-of-jmout:
    [sejm → sň, vyjm → vyň, podejm → podj, odejm → odň, vzejm → vzň,
     přejm → přej, Cejm → Cj, jm → j]
  # přijetí, snětí, pětí
  noun-of-at: [pjat → pět, ňat → nět, ťat → tět, at → et]
  # třu, but troucí
  transgressive-r: ř → r

paradigms:
  # ---- Roots in a consonant ----

  # Also vézt, lézt, hrýzt.
  nést:
    extends: e-verb
    fits: nést ézt ýzt
    stems: {stem: lemma -t root-vowel, past: stem, passive: stem +en}

  # Also klást, krást, příst, houst.
  vést:
    extends: nést
    fits: vést klást krást říst houst
    stems: {stem: lemma -st +d root-vowel}

  # Also mést, kvést, hníst.
  plést:
    extends: nést
    fits: lést mést kvést hníst
    stems: {stem: lemma -st +t root-vowel}

  # Also pást. In these roots the past keeps the long vowel: třásl, mátl, zábl.
  třást:
    extends: nést
    fits: třást pást
    stems: {past: lemma -t}

  mást:
    extends: nést
    fits: mást
    stems: {past: lemma -st +t, stem: past root-vowel}

  zábst:
    extends: nést
    fits: zábst
    stems: {past: lemma -st, stem: lemma -ábst +eb}

  číst:
    extends: nést
    fits: číst
    stems: {stem: lemma -íst +t, past: lemma -íst +et}

  růst:
    extends: nést
    fits: růst
    stems: {stem: lemma -ůst +ost}

  # The present has -n-, as in tisknout.
  nalézt:
    extends: nést
    fits: nalézt
    stems: {past: lemma -t root-vowel, stem: past +n, passive: past +en}

  ukrást:
    extends: nalézt
    fits: krást
    stems: {past: lemma -st +d root-vowel}

  # Also téci, vléci, síci. The forms with k and c are bookish.
  péci:
    extends: e-verb
    fits: éci síci
    stems:
      infinitive: lemma -i
      hard: lemma -ci +k root-vowel
      stem: hard present-softening
      second-imperative: hard -k +c
      past: hard
      passive: stem +en
      active: hard +ouc
    tables:
      infinitive: {stem: infinitive, endings: {A: i t}}
      present: {endings: {S1: u hard+u, P3: ou hard+ou}}
      transgressive: {endings: {YS: hard+a}}

  tlouci:
    extends: péci
    fits: tlouci
    stems: {past: lemma -ci +k}

  # Also svléci, navléci: mostly like obléknout.
  obléci:
    extends: péci
    fits: léci
    stems:
      past: lemma -ci +k
      second-past: hard
      stem: past +n
      soft: hard present-softening
      second-imperative: soft
      passive: soft +en
    tables:
      present:
        endings:
          {S1: u soft+u, S2: eš soft+eš, S3: e soft+e,
           P1: eme soft+eme em/6, P2: ete soft+ete, P3: ou soft+ou}

  říci:
    extends: e-verb
    fits: říci
    stems:
      infinitive: lemma -i
      past: lemma -íci +ek
      stem: past +n
      passive: past present-softening +en
      reduced: lemma -íci +k
      active: reduced +ouc
    tables:
      infinitive: {stem: infinitive, endings: {A: i t}}
      past: {endings: {YS: l 0/6}}
      transgressive: {endings: {YS: reduced+a}}
    labels:
      passive-ut: {stems: {passive: stem +ut}}
      also-passive-ut: {stems: {second-passive: stem +ut}}

  moci:
    extends: e-verb
    fits: moci
    stems:
      infinitive: lemma -i
      stem: lemma -oci +ůž
      past: lemma -ci +h
      imperative: lemma -ci +z
      soft: lemma -ci +ž
      spoken-imperative: soft
      passive: soft +en
      active: past +ouc
    tables:
      infinitive: {stem: infinitive, endings: {A: i t}}
      present: {endings: {S1: past+u u, P3: past+ou ou}}
      past: {endings: {YS: l 0/6}}
      transgressive: {endings: {YS: past+a}}
    labels:
      prefers-u: {tables: {present: {endings: {S1: u past+u}}}}
      prefers-ou: {tables: {present: {endings: {P3: ou past+ou}}}}

  # ---- Roots in -át, which a prefix shortens: zvát, pozvat ----

  # Also řvát, rvát, cpát, štvát.
  zvát:
    extends: e-verb
    fits: Cvát Cvat cpát cpat
    stems:
      root: lemma -át|at
      stem: root
      past: root +a
      passive: root +án
      noun: lemma noun-of-át
    labels:
      # Ne- shortens it too.
      negative-at:
        stems: {negative: root ne+}
        tables: {infinitive: {endings: {N: negative+at negative+át negative+ati/2}}}

  # Also prát, žrát, drát, stlát.
  brát:
    extends: zvát
    fits: Crát Crat stlát stlat
    stems: {stem: root present-e}

  hnát:
    extends: zvát
    fits: hnát hnat
    stems: {stem: root -hn +žen}

  lhát:
    extends: zvát
    fits: lhát lhat
    stems: {stem: root -h +ž, imperative: stem +i}

  poslat:
    extends: zvát
    fits: slát slat
    stems: {stem: root -sl +šl}

  psát:
    extends: zvát
    fits: psát psat
    stems: {stem: root -s +íš, active: stem +íc}
    tables:
      present: {endings: {S1: u i, P3: ou í}}
      transgressive: {endings: {YS: e}}
    labels:
      prefers-í: {tables: {present: {endings: {P3: í ou}}}}

  spát:
    extends: zvát
    fits: spát spat
    stems: {imperative: stem +i, active: stem +íc}
    tables:
      present: {like: í-verb.present}
      transgressive: {endings: {YS: ě}}

  # Also dát, ptát, dbát, tkát.
  znát:
    extends: zvát
    fits: át
    stems: {imperative: stem +ej, active: stem +ajíc}
    tables:
      present: {like: dělat.present}
      transgressive: {endings: {YS: aje}}

  zdát:
    extends: znát
    stems: {past: root +á, noun: passive}

  plakat:
    extends: mazat
    fits: plakat
    stems: {stem: lemma -akat +áč}

  # kovám, kovu and, from kout, kuji
  kovat:
    extends: kopat
    fits: kovat snovat
    stems: {je-stem: lemma -ovat +uj, second-imperative: je-stem}
    tables:
      present:
        endings:
          {S1: root+ám u je-stem+i je-stem+u, S2: root+áš eš je-stem+eš,
           S3: root+á e je-stem+e, P1: root+áme eme je-stem+eme,
           P2: root+áte ete je-stem+ete, P3: root+ají ou je-stem+í}

  stonat:
    extends: kopat
    fits: stonat
    stems: {stem: lemma -onat +ůň}

  # Also zůstat, přestat, vstát, and stát se.
  dostat:
    extends: e-verb
    fits: stat stát
    stems: {root: lemma -at|át, stem: root +an, past: root +a, passive: root +án}

  # Also plát, planu.
  přistát:
    extends: dostat
    fits: stát plát
    stems: {past: root +á, past-active: root +av}
    labels:
      passive-t: {stems: {passive: root +át}}

  stát:
    extends: í-verb
    fits: stát
    stems: {stem: lemma -át +oj, imperative: lemma -át +ůj, passive: past +n}
    labels:
      passive-t: {stems: {passive: lemma}}

  bát:
    extends: stát
    fits: bát
    stems: {imperative: stem}

  # ---- Roots in a vowel, with the present in -je ----

  krýt:
    extends: je-verb
    fits: ýt
    stems: {past: lemma -ýt +y, stem: past +j, passive: past +t}

  # Also bít, šít, žít, vít, hnít.
  pít:
    extends: krýt
    fits: bít pít šít žít vít nít čít blít plít
    stems: {past: lemma -ít +i}

  lít:
    extends: pít
    fits: lít
    stems: {e-stem: lemma -ít +ej}
    tables:
      present:
        endings:
          {S1: i u e-stem+i e-stem+u, S2: eš e-stem+eš, S3: e e-stem+e,
           P1: eme e-stem+eme, P2: ete e-stem+ete, P3: í e-stem+í ou/6 e-stem+ou/7}
      imperative:
        endings: {S2: 0 e-stem+0, P1: me e-stem+me, P2: te e-stem+te}
    labels:
      prefers-u: {tables: {present: {endings: {S1: u i e-stem+i e-stem+u}}}}

  # Also kout, dout, zout, obout.
  plout:
    extends: krýt
    fits: out
    stems: {past: lemma -out +u}

  # Also klít, plít.
  sít:
    extends: krýt
    fits: sít lít
    stems: {past: lemma -ít +e}
    labels:
      also-past-il: {stems: {second-past: lemma -ít +i}}

  # Also pět, chvět, přimět, zet, and dít se.
  přispět:
    extends: krýt
    fits: pět vět mět ^zet dít
    stems: {past: lemma -ět|et|ít +ě, passive: past +n}

  # Also zrát, kát, lát, and with passive-t sát, tát.
  hrát:
    extends: je-verb
    fits: át
    stems: {stem: lemma -át +aj, passive: past +n, past-active: lemma -át +av}
    labels:
      passive-t: {stems: {passive: lemma}}
      also-passive-t: {stems: {second-passive: lemma}}
      prefers-passive-t: {stems: {passive: lemma, second-passive: past +n}}

  # Also hřát, smát, vát.
  přát:
    extends: hrát
    fits: řát mát vát
    stems: {stem: lemma -át +ěj}

  chcát:
    extends: je-verb
    fits: chcát chcat
    stems:
      root: lemma -át|at
      stem: root -c +čij
      past: root +a
      passive: root +án
      noun: lemma noun-of-át

  # ---- Other roots in -ít ----

  # Also dřít, přít, mřít, vřít.
  třít:
    extends: e-verb
    fits: řít
    stems:
      stem: lemma -ít
      hard: stem transgressive-r
      past: stem +e
      passive: past +n
      active: hard +ouc
    tables:
      transgressive: {endings: {YS: hard+a}}

  mlít:
    extends: e-verb
    fits: mlít
    stems: {stem: lemma -lít +el, past: lemma -ít +e, passive: past +t}

  # Like trpět. Also dlít, čpít, lpít, tkvít, zřít, hřmít.
  bdít:
    extends: trpět
    fits: Cít
    stems: {stem: lemma -ít, imperative: stem +i, past: stem +ě}
    tables:
      present: {endings: {P3: í ějí}}

  # Like prosit. Also křtít, mstít, clít, sklít, snít, mžít, zdít.
  ctít:
    extends: í-verb
    fits: Cít
    stems: {stem: lemma -ít, imperative: stem +i, past: stem +i, passive: stem verb-háček +en}
    labels:
      # mstěn and mštěn
      also-passive-soft: {stems: {second-passive: stem passive-softening +en}}

  # ---- Roots with n or m in the present and -a- in the past ----

  # Also počít, načít.
  začít:
    extends: e-verb
    fits: čít
    stems: {stem: lemma -ít +n, past: lemma -ít +a, passive: past +t, noun: passive noun-of-at}

  vzít:
    extends: začít
    fits: vzít
    stems: {stem: lemma -zít +ezm, short: lemma -zít +em, spoken-imperative: short}

  tít:
    extends: začít
    fits: tít
    stems: {stem: lemma -tít prefix-with-e +tn, past: lemma -tít +ťa}

  přijmout:
    extends: začít
    fits: jmout
    stems:
      stem: lemma -out
      a-stem: stem past-of-jmout +a
      past: a-stem
      second-past: stem +u
      passive: a-stem +t
    labels:
      prefers-mul: {stems: {past: stem +u, second-past: a-stem}}
      also-passive-ut: {stems: {second-passive: stem +ut}}
      prefers-passive-ut: {stems: {passive: stem +ut, second-passive: a-stem +t}}

  # zapnul and zapjal, zapnut and zapjat
  zapnout:
    extends: minout
    fits: pnout
    stems:
      a-stem: lemma -pnout prefix-without-e +pja
      second-past: a-stem
      second-passive: a-stem +t
    labels:
      prefers-al: {stems: {past: a-stem, second-past: stem +u}}
      # The prefix may keep its -e: sepjal beside spjal.
      also-past-epjal:
        stems: {with-e: lemma -nout +ja}
        tables:
          past:
            endings:
              {YS: l with-e+l second-past+l spoken-past+l/6,
               QW: la with-e+la second-past+la spoken-past+la/6,
               NS: lo with-e+lo second-past+lo spoken-past+lo/6,
               MP: li with-e+li second-past+li spoken-past+li/6,
               TP: ly with-e+ly second-past+ly spoken-past+ly/6}
      prefers-passive-at:
        stems: {passive: a-stem +t, second-passive: stem +ut, noun: stem +ut}

  zatnout:
    extends: zapnout
    fits: tnout
    stems: {a-stem: lemma -tnout prefix-without-e +ťa}

  žnout:
    extends: zapnout
    fits: žnout
    stems: {a-stem: lemma -nout +a}

  zapomenout:
    extends: minout
    fits: pomenout
    stems: {past: lemma -enout +ně, second-past: stem +u, past-active: stem +uv}
    labels:
      prefers-nula: {stems: {past: stem +u, second-past: lemma -enout +ně}}

  # ---- Irregular verbs ----

  jít:
    extends: e-verb
    fits: jít
    stems:
      prefix: lemma -jít
      stem: prefix +jd
      imperative: stem +i
      past: prefix +š
      past-active: prefix +šed
      passive: prefix +jit
    tables:
      past: {endings: {YS: el}}
      past-enclitic: {endings: {YS: els}}
    labels:
      future-pů: {prefixes: pů}

  # A present of speech, on a stem of its own: du and přidu of jít, vemu of vzít, hážu of házet.
  du:
    supplement: yes
    fits: t
    stems: {stem: given}
    prefixes: ne
    tables:
      present:
        tag: VB-.---.P-AA---
        endings: {S1: u/6, S2: eš/6, S3: e/6, P1: eme/6 em/7, P2: ete/6, P3: ou/6}

  pudu:
    extends: du
    tables:
      present: {tag: VB-.---.F-AA---}

  jet:
    extends: e-verb
    fits: jet
    stems: {stem: lemma -t +d, passive: lemma}

  mít:
    extends: dělat
    fits: mít
    stems: {stem: lemma -ít, imperative: stem +ěj, past: stem +ě, passive: given}
    labels:
      imperfective: {infixes: {iter: none}}

  chtít:
    extends: e-verb
    fits: chtít
    stems:
      stem: lemma -tít +c
      past: lemma -ít +ě
      imperative: past +j
      passive: past +n
      active: lemma -ít +íc
    tables:
      present: {endings: {S1: i u/6, P3: past+jí past+j/6 ou/7}}
      transgressive: {endings: {YS: past+0 past+je}}

  # Also sníst.
  jíst:
    extends: í-verb
    fits: jíst sníst
    stems:
      stem: lemma -íst
      past: stem +ěd
      imperative: stem +ěz
      passive: past +en
      active: past +ouc
    tables:
      present: {endings: {P3: past+í í/6}}
      transgressive: {endings: {YS: past+a}}

  vědět:
    extends: jíst
    fits: vědět
    stems:
      stem: lemma -ědět
      long: lemma -ět
      past: lemma -t
      passive: past +n
      active: long +ouc
    tables:
      present: {endings: {P3: long+í í/6}}
      transgressive: {endings: {YS: long+a}}

  povědět:
    extends: vědět
    fits: povědět
    stems: {passive: imperative +en, second-passive: past +n}
    labels:
      prefers-passive-plain: {stems: {passive: past +n, second-passive: imperative +en}}

  # Být with a prefix: zbude, also zbyde.
  nabýt:
    extends: e-verb
    fits: být
    stems: {stem: lemma -ýt +ud, past: lemma -ýt +y, passive: past +t}
    tables:
      present:
        endings:
          {S1: u past+du, S2: eš past+deš, S3: e past+de,
           P1: eme past+deme em/6, P2: ete past+dete, P3: ou past+dou}

  # In the sense of conquest it follows krýt.
  dobýt:
    extends: nabýt
    fits: dobýt
    stems: {second-imperative: past +j}
    tables:
      present:
        endings:
          {S1: u past+ji past+ju, S2: eš past+ješ, S3: e past+je,
           P1: eme past+jeme, P2: ete past+jete, P3: ou past+jí}

  být:
    extends: verb
    fits: ^být
    traits: imperfective
    stems: {stem: =bud, past: =by, active: =jsouc, noun: =byt}
    tables:
      infinitive: {forms: {A: být býti/2 bejt/6}}
      present:
        forms:
          {S1: jsem jsu/7, S2: jsi jseš/6 seš/7, S3: je,
           P1: jsme sme/6, P2: jste ste/6, P3: jsou sou/6}
      negative-present: {tag: VB-.---.P-NA---, forms: {S3: není neni/6}}
      future: {like: e-verb.present, tag: VB-.---.F-AA---}
      conditional:
        tag: Vc-.---.-------
        forms: {"--": by, S1: bych bysem/6, S2: bys bysi/6, P1: bychom bysme/6, P2: byste}
      transgressive: {forms: {YS: jsa}}

  # The forms of být that take no ne-.
  jest:
    supplement: yes
    fits: ^být
    tables:
      present: {tag: VB-.---.P-AA---, forms: {S1: sem/6 su/7, S2: si/6, S3: jest/2}}
      imperative: {tag: Vi-.---.--A----, forms: {S3: budiž, P3: buďtež}}

  # The one form of an impersonal verb, and nelze.
  lze:
    fits: ^lze
    prefixes: ne
    tables:
      present: {tag: VB-.---.P-AA---, endings: {S3: 0}}
