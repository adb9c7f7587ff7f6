# What tells how a number of a sentence is read. Model-labelled. Words are lemmas.
# lexicon/abbreviations.tsv and lexicon/units.tsv have the abbreviations and the units.

words:
  # A number after one of these names it, and counts no noun after it: v roce 1989 lidé.
  labels: rok léta číslo § paragraf odstavec článek písmeno strana stránka kapitola linka nástupiště
    leden únor březen duben květen červen červenec srpen září říjen listopad prosinec
  # An amount after one of these is said in the nominative: rychlostí padesát kilometrů. After any
  # other noun it has the genitive: ve výši pěti set korun.
  naming: částka cena pokuta poplatek sazba úrok sleva záloha odměna dotace mzda plat nájem příspěvek
    rozpočet schodek zisk ztráta škoda výhra limit kauce doplatek přeplatek nedoplatek platba půjčka
    úvěr rychlost teplota tlak objem příkon výkon napětí kapacita hmotnost váha průměr rozměr
    velikost rozlišení obsah spotřeba dávka balení čas výsledek zpoždění sklon frekvence
  # After one of these, 4.1. and IV. are its number.
  sections: bod článek kapitola podkapitola odstavec oddíl hlava část příloha tabulka obrázek graf
    sekce úloha cvičení
  # These forms name the whole of which a number is a part, so their preposition is not the
  # number's: z nichž 3 jsou.
  wholes: nichž nich kterých čehož toho nás vás
  # Joined to its number, each of these is a letter and no unit: 4K.
  not-units: K
  # A long number soon after one of these is read in groups.
  codes: telefon tel mobil volat zavolat linka infolinka číslo č symbol účet IČO IČ DIČ
    PSČ objednávka zásilka faktura fax SMS
  # After one of these, it is read digit by digit.
  dictated: kód pin heslo číslice čtyřčíslí
  # A number with a stop after one of these stays in digits.
  versions: verze version Android iOS Python Windows USB Bluetooth
  # In a sentence with one of these, 21:15 is a score, unless a preposition other than these is before it.
  scores: vyhrát prohrát porazit zvítězit podlehnout remizovat vést přehrát zdolat rozdrtit deklasovat
    vyrovnat snížit zvýšit skóre výhra prohra porážka vítězství remíza stav set poločas
    utkání zápas na
  # After one of these, 1:2 is jedna ku dvěma.
  ratios: poměr měřítko kurz šance
  # A number that ends a sentence right after one of these is an ordinal: skončila 3.
  ranks: skončit doběhnout dojet doplavat umístit
  # These may stand between a preposition and its number.
  modifiers: asi přibližně zhruba téměř skoro cca až jen pouze alespoň aspoň nejméně nejvýše minimálně
    maximálně min max přesně právě celkem více méně než necelých necelé necelý rovných
  # These join two numbers that share a noun: 2 až 3 dny.
  joining: a až nebo či i , – -
  # This preposition governs two amounts: mezi 5 kg a 8 kg.
  pairing: mezi
  # Beside their object, these verbs take a means in the instrumental: maso zalijte 1 l vody.
  with-means: zalít zalévat přelít podlít polít zředit ředit rozředit doplnit naplnit dolít posypat
    zasypat potřít pokapat zahustit osladit dochutit ochutit osolit okořenit zapít připevnit upevnit
    zajistit přišroubovat odměnit ocenit dotovat pokutovat potrestat zdanit zatížit nahradit
  # After these, a whole hour is an ordinal: po osmnácté hodině.
  ordinal-hours: po před kolem okolo k mezi
  # An amount of these has the accusative, even beside an object: maso pečte 1 hodinu.
  durations: sekunda vteřina minuta hodina den týden měsíc rok hod

# The verbs and adjectives whose object has another case than the accusative.
government:
  2: dosáhnout dosahovat týkat dotknout dožít dočkat vzdát zbavit využít všimnout
  3: blížit přiblížit odpovídat rovnat čelit podléhat vyhnout
  7: disponovat přispět přispívat podílet

# Before a date or a time, a preposition that governs several cases has this one.
cases-of-time:
  4: v na za nad pod
  6: po o
  7: před mezi s
# Before any number, these hardly ever have their other case.
cases-of-amounts:
  7: před s
# This one has the accusative before a number of hours too: v osm hodin.
at-hour: v
# Before the whole that a number is a part of: jeden ze skladů.
partitive: z
hour-range: od do

# The adjective that a unit's symbol stands for when it is joined to its number: 5% nárůst.
adjectives:
  {procento: procentní, milimetr: milimetrový, centimetr: centimetrový, metr: metrový,
   kilometr: kilometrový, gram: gramový, kilogram: kilogramový, tuna: tunový, litr: litrový,
   mililitr: mililitrový, minuta: minutový, hodina: hodinový, stupeň: stupňový, watt: wattový,
   volt: voltový, koruna: korunový}

# A number that begins a compound has the genitive (pětiletý), except for these.
compounding:
  {0: nula, 1: jedno, 21: jednadvaceti, 22: dvaadvaceti, 31: jednatřiceti, 32: dvaatřiceti, 100: sto,
   1000: tisíci}

marks: {/: lomeno, +: plus, ×: krát, 1×: jednou, –: až, ":": ku}

# What the network is shown in place of an expression, since it knows these better.
stand-ins:
  {number: "5", money: Kč, unit: km, duration: hod, date: 5 . ledna, pair: "5 hodin", size: 5 km,
   times: třikrát}
...
