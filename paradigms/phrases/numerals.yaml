# Numbers in words. Each word is a lemma, and declines as the lexicon says.

words:
  {0: nula, 1: jeden, 2: dva, 3: tři, 4: čtyři, 5: pět, 6: šest, 7: sedm, 8: osm, 9: devět,
   10: deset, 11: jedenáct, 12: dvanáct, 13: třináct, 14: čtrnáct, 15: patnáct, 16: šestnáct,
   17: sedmnáct, 18: osmnáct, 19: devatenáct, 20: dvacet, 30: třicet, 40: čtyřicet, 50: padesát,
   60: šedesát, 70: sedmdesát, 80: osmdesát, 90: devadesát}

# These are themselves counted, as nouns of this gender: dva tisíce, pět milionů.
scales: {1000000000: miliarda F, 1000000: milion I, 1000: tisíc I, 100: sto N}

# Forms that the lexicon does not put first: a number, then the cases and their form.
irregular:
  200: {145: dvě stě}
  300: {145: tři sta}
  400: {145: čtyři sta}

# At the end of a longer number, one and two do not agree: dvacet jedna korun, dvaceti dvěma.
last:
  1: {1234567: jedna}
  2: {145: dva}

# The genitive plural of a scale, where it is not the noun's first: pět tisíc.
after-many: {tisíc: tisíc}

# With nouns that have no singular: dvoje dveře.
sets: {2: dvoje, 3: troje, 4: čtvery, 5: patery, 6: šestery, 7: sedmery, 8: osmery, 9: devatery,
       10: desatery}

minus: minus
# Counted as feminine nouns: dvě celé pět desetin.
whole: celý
fractions: desetina setina tisícina desetitisícina stotisícina miliontina
...
