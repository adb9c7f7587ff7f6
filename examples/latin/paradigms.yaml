# The Latin nouns of all five declensions. Model-labelled.
format: 1

tagset:
  pos: N
  case: NOM GEN DAT ACC ABL VOC
  number: SG PL

paradigms:
  rosa:  # the first declension
    stems: {stem: lemma -a}
    tag: N
    endings:
      {NOM|VOC;SG: a, GEN|DAT;SG: ae, ACC;SG: am, ABL;SG: ā,
       NOM|VOC;PL: ae, GEN;PL: ārum, DAT|ABL;PL: īs, ACC;PL: ās}

  servus:  # the second
    stems: {stem: lemma -us}
    tag: N
    endings:
      {NOM;SG: us, GEN;SG: ī, DAT|ABL;SG: ō, ACC;SG: um, VOC;SG: e,
       NOM|VOC;PL: ī, GEN;PL: ōrum, DAT|ABL;PL: īs, ACC;PL: ōs}
  puer:
    extends: servus
    fits: er ir
    stems: {stem: lemma}
    endings: {NOM|VOC;SG: lemma+0}
  ager:
    extends: puer
    stems: {stem: lemma -er +r}
  bellum:
    extends: servus
    stems: {stem: lemma -um}
    endings: {NOM|ACC|VOC;SG: um, NOM|ACC|VOC;PL: a}

  rēx:  # the third. The lemma hides the stem, so an entry may give it: stem=rēg.
    stems: {stem: lemma}
    tag: N
    endings:
      {NOM|VOC;SG: lemma+0, GEN;SG: is, DAT;SG: ī, ACC;SG: em, ABL;SG: e,
       NOM|ACC|VOC;PL: ēs, GEN;PL: um, DAT|ABL;PL: ibus}
    labels:
      i-stem: {endings: {GEN;PL: ium, ACC;PL: ēs īs}}
  cīvis:
    extends: rēx
    stems: {stem: lemma -is}
    endings: {GEN;PL: ium, ACC;PL: ēs īs}
  nōmen:
    extends: rēx
    stems: {stem: lemma -en +in}
    endings: {ACC;SG: lemma+0, NOM|ACC|VOC;PL: a}
  mare:
    extends: rēx
    stems: {stem: lemma -e}
    endings: {ACC;SG: lemma+0, ABL;SG: ī, NOM|ACC|VOC;PL: ia, GEN;PL: ium}

  manus:  # the fourth
    stems: {stem: lemma -us}
    tag: N
    endings:
      {NOM|VOC;SG: us, GEN;SG: ūs, DAT;SG: uī, ACC;SG: um, ABL;SG: ū,
       NOM|ACC|VOC;PL: ūs, GEN;PL: uum, DAT|ABL;PL: ibus}
  cornū:
    extends: manus
    stems: {stem: lemma -ū}
    endings: {NOM|DAT|ACC|VOC;SG: ū, NOM|ACC|VOC;PL: ua}

  rēs:  # the fifth
    stems: {stem: lemma -ēs}
    tag: N
    endings:
      {NOM|VOC;SG: ēs, GEN|DAT;SG: eī, ACC;SG: em, ABL;SG: ē,
       NOM|ACC|VOC;PL: ēs, GEN;PL: ērum, DAT|ABL;PL: ēbus}
  diēs:  # After a vowel the e stays long.
    extends: rēs
    fits: iēs
    endings: {GEN|DAT;SG: ēī}
