# Verbs: what all share, and the productive classes. The others are in verbs-roots.yaml.
#
# Labels of every verb:
#   imperfective        has the present transgressive only; dělat also takes iteratives
#   perfective          has the past transgressive only
#   biaspectual         has both, as has a verb whose aspect is not stated
#   future-po           makes its future with po-: ponesu
#   imperative-po       has a second imperative with po-: poleť
#   no-imperative       lacks the imperative: moci
#   no-passive          lacks the passive participle: kvést
#   impersonal-passive  with no-passive: keeps the neuter singular: bylo mu vyhověno
#   no-adjective        derives no passive adjective (dělaný)
#   no-noun             derives no verbal noun (dělání)
#   present-adjective   even as a perfective, it derives the adjective of the present transgressive: dělající
#   past-adjective      derives the adjective of the past transgressive: přinesší
#   clipped-past        drops the -l of the masculine past in speech: stih
#   imperative-i        has -i against the rule: bloudi
#   imperative-0        has the bare stem, not shortened, against the rule: půjč
#   also-imperative-i, also-imperative-0   have that imperative beside the first
#
# A label in `also-` adds a variant, and one in `prefers-` puts a variant first.
#
# Stems that an entry may give, each as the shortest form made from it:
#   imperative=viz   past=kvet (for kvetl)   passive=nesen   noun=hran   adjective=nesen
#   second-imperative, second-past, second-passive   a less usual one beside the first
#   spoken-imperative=hlaš   spoken-past=poh (for pohl, pohla)   a colloquial one
format: 1

letters:
  R: r l  # consonants that can carry a syllable

joins:
  # Endings in -ě are spelt -e after these: prose, but mluvě.
  verb-e: [S+ě → Se, l+ě → le, s+ě → se, z+ě → ze]

changes:
  imperative-shortening: [áC → aC, éC → eC, íC → iC, ýC → yC, ouC → uC, úC → uC, ůC → uC]
  # A stem in two consonants takes -i (mysli, tiskni), unless they are easy to say (drž, pusť).
  imperative-vowel: [Vch → Vch, lln → llni, CRC → CRC, Vst → Vst, CC → CCi]
  # The stem before -me and -te: tiskněme, mysleme.
  imperative-plural: [Si → Se, li → le, si → se, zi → ze, i → ě]
  verb-háček: [d → ď, t → ť, n → ň]
  # mažu, češu, skáču, pášu, ořu
  present-softening: [sk → št, z → ž, s → š, k → č, ch → š, h → ž, r → ř]
  # čištěn, ježděn, myšlen, placen, hozen, prošen, kažen
  passive-softening:
    [st → šť, št → šť, ct → cť, cht → chť, zd → žď, žd → žď, sl → šl,
     t → c, d → z, s → š, z → ž, n → ň]
  # tištěn, tažen, obléknout → oblečen, zamčen, nadšen, napaden
  passive-of-nout: [sk → šť, áh → až, ék → eč, k → č, ch → š, h → ž]
  # dělán → dělaný
  passive-adjective: án → an
  past-transgressive: V → Vv
  # scrollnul, never scrolll
  nu-after-l: l → lnu

paradigms:
  # No word follows this paradigm itself. Each class adds its stems and its present.
  verb:
    fits: t ci
    stems:
      stem: given
      imperative: stem imperative-shortening imperative-vowel verb-háček
      imperative-plural: imperative imperative-plural
      second-imperative: given
      second-imperative-plural: second-imperative imperative-plural
      spoken-imperative: given
      past: lemma -t
      second-past: given
      spoken-past: given
      passive: given
      second-passive: given
      active: given
      past-active: past past-transgressive
      adjective: passive passive-adjective
      noun: passive
    joins: verb-e spelling
    prefixes: ne
    tables:
      infinitive:
        tag: Vf--------.----
        stem: lemma
        endings: {A: 0 i/2}
      present: {tag: VB-.---.P-AA---}
      imperative:
        tag: Vi-.---.--A----
        if: -no-imperative
        endings:
          S2: imperative+0 second-imperative+0 spoken-imperative+0/6
          P1: imperative-plural+me second-imperative-plural+me spoken-imperative+me/6
          P2: imperative-plural+te second-imperative-plural+te spoken-imperative+te/6
      past:
        tag: Vp..---XR-AA---
        stem: past
        endings:
          YS: l second-past+l spoken-past+l/6
          QW: la second-past+la spoken-past+la/6
          NS: lo second-past+lo spoken-past+lo/6
          MP: li second-past+li spoken-past+li/6
          TP: ly second-past+ly spoken-past+ly/6
      clipped-past: {tag: VpYS---XR-AA--6, stem: past, if: clipped-past}
      # With -s for jsi: dělals.
      past-enclitic:
        tag: Vp..---2R-AA---
        stem: past
        endings:
          YS: ls second-past+ls
          FS: las second-past+las
          NS: los second-past+los
      passive:
        tag: Vs...--XX-AP---
        stem: passive
        if: -no-passive
        endings:
          YS-: 0 second-passive+0
          QW-: a second-passive+a
          NS-: o second-passive+o
          MP-: i second-passive+i
          TP-: y second-passive+y
          FS4: u second-passive+u
      impersonal-passive:
        tag: VsNS---XX-AP---
        stem: passive
        after: o
        if: impersonal-passive
      transgressive:
        tag: Ve..------A----
        if: -perfective
        endings: {HS: active+0, XP: active+e}
      past-transgressive:
        tag: Vm..------A----
        stem: past-active
        if: -imperfective
        endings: {YS: 0, HS: ši, XP: še}
    labels:
      future-po: {prefixes: po}
      imperative-po: {prefixes: po-imperative}
      imperative-i: {stems: {imperative: stem +i}}
      imperative-0: {stems: {imperative: stem verb-háček}}
      also-imperative-i: {stems: {second-imperative: stem +i}}
      also-imperative-0: {stems: {second-imperative: stem imperative-shortening verb-háček}}
    derives:
      noun: {from: noun +í, paradigm: stavení, if: -no-noun,
             labels: "negatable verbal-noun perfective? imperfective? biaspectual?"}
      passive-adjective: {from: adjective +ý, paradigm: mladý, if: -no-adjective,
                          labels: "negatable participle perfective? imperfective? biaspectual?"}
      present-adjective: {from: active +í, paradigm: nesoucí, labels: negatable, if: present-adjective}
      regular-present-adjective:
        {from: active +í, paradigm: nesoucí, labels: negatable, if: -perfective -present-adjective}
      past-adjective: {from: past-active +ší, paradigm: přinesší, labels: negatable, if: past-adjective}

  # ---- The present in -e, with -u and -ou ----

  # No word follows this paradigm itself.
  e-verb:
    extends: verb
    stems: {active: stem +ouc}
    tables:
      present: {endings: {S1: u, S2: eš, S3: e, P1: eme em/6, P2: ete, P3: ou}}
      transgressive: {endings: {YS: a}}

  minout:
    extends: e-verb
    fits: nout mout
    stems: {stem: lemma -out, past: stem +u, passive: stem +ut}

  # After a consonant, the past usually drops -nu-.
  tisknout:
    extends: minout
    fits: Cnout
    stems:
      past: lemma -nout nu-after-l
      second-past: stem +u
      past-active: stem +uv
      passive-en: lemma -nout passive-of-nout +en
    labels:
      # škrtnul, but škrtla
      prefers-nul:
        tables:
          past: {endings: {YS: second-past+l l}}
          past-enclitic: {endings: {YS: second-past+ls ls}}
      prefers-nula: {stems: {past: stem +u, second-past: lemma -nout}}
      passive-en: {stems: {passive: passive-en}}
      also-passive-en: {stems: {second-passive: passive-en}}
      prefers-passive-en: {stems: {passive: passive-en, second-passive: stem +ut}}

  plavat:
    extends: e-verb
    fits: bat pat mat vat šlat
    stems: {stem: lemma -at, passive: lemma -at +án}
    labels:
      imperative-ej: {stems: {imperative: lemma -at +ej}}
      also-imperative-ej: {stems: {second-imperative: lemma -at +ej}}

  # Wavers between plavat and dělat.
  kopat:
    extends: plavat
    stems:
      root: lemma -at
      imperative: root +ej
      active: root +ajíc
    tables:
      present:
        endings:
          {S1: u root+ám, S2: eš root+áš, S3: e root+á,
           P1: eme root+áme em/6, P2: ete root+áte, P3: ou root+ají}
      transgressive: {endings: {YS: root+aje}}
    labels:
      prefers-imperative-0:
        stems:
          imperative: stem imperative-shortening imperative-vowel
          second-imperative: root +ej
      prefers-á:
        tables:
          present:
            endings:
              {S1: root+ám u, S2: root+áš eš, S3: root+á e,
               P1: root+áme eme em/6, P2: root+áte ete, P3: root+ají ou}

  # Wavers between mazat and dělat.
  řezat:
    extends: kopat
    fits: zat sat kat áchat ýchat orat árat
    stems: {stem: lemma -at present-softening}

  # After a soft consonant, -i and -í are bookish.
  mazat:
    extends: plavat
    fits: zat sat kat áchat ýchat orat
    stems: {stem: lemma -at present-softening, active: stem +íc}
    tables:
      present: {endings: {S1: u i, P3: ou í}}
      transgressive: {endings: {YS: e}}
    labels:
      prefers-í: {tables: {present: {endings: {P3: í ou}}}}

  # ---- The present in -je ----

  # No word follows this paradigm itself.
  je-verb:
    extends: e-verb
    stems: {imperative: stem, active: stem +íc}
    tables:
      present: {endings: {S1: i u, P3: í ou/6}}
      transgressive: {endings: {YS: e}}
    labels:
      prefers-u: {tables: {present: {endings: {S1: u i}}}}

  kupovat:
    extends: je-verb
    fits: ovat
    stems: {stem: lemma -ovat +uj, passive: lemma -at +án}

  # ---- The present in -í ----

  # No word follows this paradigm itself.
  í-verb:
    extends: verb
    stems: {active: stem +íc}
    tables:
      present: {endings: {S1: ím im/6, S2: íš, S3: í, P1: íme, P2: íte, P3: í ěj/6}}
      transgressive: {endings: {YS: ě}}

  prosit:
    extends: í-verb
    fits: it
    stems:
      stem: lemma -it
      passive: stem passive-softening +en
      passive-plain: stem verb-háček +en  # cítěn, spasen
    labels:
      passive-plain: {stems: {passive: passive-plain}}
      also-passive-plain: {stems: {second-passive: passive-plain}}
      prefers-passive-plain:
        stems: {passive: passive-plain, second-passive: stem passive-softening +en}

  trpět:
    extends: í-verb
    fits: et ět
    stems: {stem: lemma -et|ět, passive: past +n}
    labels:
      # záležející
      transgressive-ejíc:
        stems: {active: past +jíc}
        tables: {transgressive: {endings: {YS: ěje}}}
      imperative-ej: {stems: {imperative: past +j}}
      also-imperative-ej: {stems: {second-imperative: past +j}}
      also-ejí: {tables: {present: {endings: {P3: í ějí ěj/6}}}}
      prefers-ejí: {tables: {present: {endings: {P3: ějí í ěj/6}}}}

  # The transgressive is old: vida, vidouc.
  vidět:
    extends: trpět
    fits: vidět
    stems: {active: stem +ouc}
    tables:
      transgressive: {endings: {YS: a}}

  sázet:
    extends: í-verb
    fits: et ět
    stems: {stem: lemma -et|ět, imperative: past +j, passive: past +n, active: past +jíc}
    tables:
      present: {endings: {P3: ějí í ěj/6}}
      transgressive: {endings: {YS: ěje}}
    labels:
      prefers-í: {tables: {present: {endings: {P3: í ějí ěj/6}}}}
      # vonící
      transgressive-íc:
        stems: {active: stem +íc}
        tables: {transgressive: {endings: {YS: ě}}}

  # ---- The present in -á ----

  dělat:
    extends: verb
    fits: at
    stems: {stem: lemma -at, imperative: stem +ej, passive: stem +án, active: stem +ajíc}
    joins: -spelling  # huhňej keeps its háček
    tables:
      present: {endings: {S1: ám, S2: áš, S3: á, P1: áme, P2: áte, P3: ají aj/6}}
      transgressive: {endings: {YS: aje}}
    labels:
      imperfective: {infixes: {iter: áv}}

  # With forms of its own that leave no place for the iterative: týče.
  týkat:
    extends: dělat
    labels:
      imperfective: {infixes: {iter: none}}
