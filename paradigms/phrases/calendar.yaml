# Dates and times. Each word is a lemma, and declines as the lexicon says.

months: leden únor březen duben květen červen červenec srpen září říjen listopad prosinec
weekdays: pondělí úterý středa čtvrtek pátek sobota neděle

# In these cases the day and the month decline: k patnáctému březnu. In any other, and after a
# weekday, both have the genitive: dnes je patnáctého března.
declining-cases: 3 6 7

# The parts of a time, the largest first. A time that is counted in the second begins with it.
clock: hodina minuta sekunda
...
