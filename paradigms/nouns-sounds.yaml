# The sound changes of the declension of nouns.
format: 1

changes:
  # The fleeting e parts two consonants where no ending follows: matka, matek; loďka, loděk.
  insert-e: [ďC → děC, ťC → těC, ňC → něC, Vch → Vch, CC → CeC]
  # It drops before an ending: domek, domku; doplněk, doplňku.
  drop-fleeting-e: [děC → ďC, těC → ťC, něC → ňC, eC → C, ěC → C]
  # tráva, trav; louka, luk; síla, sil; míra, měr; jméno, jmen
  shorten: [áC → aC, ách → ach, ádr → adr, ouC → uC, ouch → uch, ír → ěr, íC → iC, éC → eC, ůC → oC]
  # A vowel that is long only where no ending follows: dům, domu; mráz, mrazu; sníh, sněhu.
  shorten-root: [ůC* → oC*, áC* → aC*, éC* → eC*, íC* → ěC*]
  # břímě, břemene; sémě, semene; rámě, ramene
  shorten-root-to-e: [íC → eC, éC → eC, áC → aC]
  # The stem of a soft noun in -e or -ě: růže, růž-; sukně, sukň-.
  drop-soft-e: [dě → ď, tě → ť, ně → ň, ě → 0, e → 0]
  drop-háček: [ď → d, ť → t]
  # In the vocative: bratr, bratře, but doktor, doktore.
  soften-r-after-consonant: Cr → Cř
  # Before the possessive -in: matčin, Olžin, snašin, sestřin.
  soften-before-in: [k → č, ch → š, h → ž, g → ž, r → ř, c → č]

joins:
  # Velars and r change before ě, i and í. Only some consonants are written with ě.
  softening:
    - k+ě → ce
    - ch+ě → še
    - th+ě → thě
    - h+ě → ze
    - g+ě → ze
    - rr+ě → ře
    - r+ě → ře
    - ď+ě → dě
    - ť+ě → tě
    - ň+ě → ně
    - S+ě → Se
    - l+ě → le
    - s+ě → se
    - x+ě → xe
    - z+ě → ze
    - k+i → ci
    - ch+i → ši
    - h+i → zi
    - g+i → zi
    - r+i → ři
    - k+í → cí
    - ch+í → ší
    - h+í → zí
    - g+í → zí

  # A soft consonant takes i for y in a hard paradigm: gejši, Máni, rikších.
  i-for-y:
    - ď+y → di
    - ť+y → ti
    - ň+y → ni
    - S+y → Si
    - ď+ech → dích
    - ť+ech → tích
    - ň+ech → ních
    - S+ech → Sích

  # A soft paradigm writes ě after a lip consonant: země, koupě, hříbě.
  ě-after-labial: [b+e → bě, p+e → pě, m+e → mě, v+e → vě, f+e → fě]

  # The nominative plural of hajný: hostinští, radečtí, staří.
  adjectival-noun-plural: [sk+í → ští, ck+í → čtí, r+í → ří]
