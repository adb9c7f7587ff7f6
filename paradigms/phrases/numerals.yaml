# Numbers in words. Each word is a lemma, and declines as the lexicon says.

words:
  {0: nula, 1: jeden, 2: dva, 3: tři, 4: čtyři, 5: pět, 6: šest, 7: sedm, 8: osm, 9: devět,
   10: deset, 11: jedenáct, 12: dvanáct, 13: třináct, 14: čtrnáct, 15: patnáct, 16: šestnáct,
   17: sedmnáct, 18: osmnáct, 19: devatenáct, 20: dvacet, 30: třicet, 40: čtyřicet, 50: padesát,
   60: šedesát, 70: sedmdesát, 80: osmdesát, 90: devadesát}

# How a number counts its noun: a kind of Num, for the rule `counted` of grammar.yaml.
# Every other whole number is of the kind many.
kinds: {one: 1, few: 2 3 4}
# In words these are nouns, which take the genitive in every case: s tisícem korun.
nouns: {numbers: 0 100, multiples-of: 1000}
# Before a noun that has no singular, one kind counts as another: 1 dveře, 2,5 dveří.
without-singular: {one: few, fraction: noun}

# The gender of a numeral that has nothing to agree with: dva. Said alone, these differ: jedna.
plain-gender: I
alone: {1: F}

# These are themselves counted, as nouns of this gender: dva tisíce, pět milionů.
scales: {1000000000: miliarda F, 1000000: milion I, 1000: tisíc I, 100: sto N}

# One of these scales stays in the nominative before more of the number: sto dvaceti.
fixed-before-more: 100

# Forms that the lexicon does not put first: a number, then the cases and their form.
irregular:
  200: {145: dvě stě}
  300: {145: tři sta}
  400: {145: čtyři sta}

# At the end of a longer number, one and two do not agree: dvacet jedna korun, dvaceti dvěma.
last:
  1: {1234567: jedna}
  2: {145: dva}

# The genitive plural of a scale is not the noun's: pět tisíc.
after-many: {tisíců: tisíc}

# With nouns that have no singular: dvoje dveře.
sets: {1: jeden, 2: dvoje, 3: troje, 4: čtvery, 5: patery, 6: šestery, 7: sedmery, 8: osmery,
       9: devatery, 10: desatery}

# A multiple of a scale is one word, whose first part has this case: dvoustý, pětitisící.
case-in-ordinal: 2
ordinals:
  {0: nultý, 1: první, 2: druhý, 3: třetí, 4: čtvrtý, 5: pátý, 6: šestý, 7: sedmý, 8: osmý,
   9: devátý, 10: desátý, 11: jedenáctý, 12: dvanáctý, 13: třináctý, 14: čtrnáctý, 15: patnáctý,
   16: šestnáctý, 17: sedmnáctý, 18: osmnáctý, 19: devatenáctý, 20: dvacátý, 30: třicátý,
   40: čtyřicátý, 50: padesátý, 60: šedesátý, 70: sedmdesátý, 80: osmdesátý, 90: devadesátý,
   100: stý, 1000: tisící, 1000000: miliontý, 1000000000: miliardtý}

# The whole and the parts are counted as nouns of this gender: dvě celé pět desetin, tři čtvrtiny.
gender-of-parts: F
whole: celý
# After zero, the whole has the form that it has after this number: nula celá.
zero-wholes-as: 1
parts:
  {2: polovina, 3: třetina, 4: čtvrtina, 5: pětina, 6: šestina, 7: sedmina, 8: osmina, 9: devítina,
   10: desetina, 12: dvanáctina, 16: šestnáctina, 20: dvacetina, 100: setina, 1000: tisícina,
   10000: desetitisícina, 100000: stotisícina, 1000000: miliontina}
# In these cases, and after a whole number in any: dva a půl.
half: {word: půl, cases: 1 4 5}
and: a

signs: {"-": minus, "+": plus, "±": plus minus, "~": přibližně, ">": více než, "<": méně než}
range: až
# For the plus of 99+.
or-more: a více
# A preposition and its case, for the slash of km/h.
per: za 4
# The same before a unit whose name holds one of the `measures`, except in a price: gram na litr.
per-measure: na 4
measures: metr litr gram hektar
# The currency of a sum that names none, and the fuller names that a contract uses.
currency: Kč
in-contracts: {koruna: koruna česká}
# An unknown word of such a spelling is the symbol of a unit, and stays: pcs, kVA, m/s².
symbols: "^[^aáeéěiíoóuúůyýAEIOUY]+$|^[a-z]+[A-Z]+$|[/°²³]|\\.$"
...
