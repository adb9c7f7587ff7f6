# How Excel shows numbers and dates with Czech settings.
decimal: ","
thousands: " "
truth: NEPRAVDA PRAVDA
months: leden únor březen duben květen červen červenec srpen září říjen listopad prosinec
of-months: ledna února března dubna května června července srpna září října listopadu prosince
short-months: I II III IV V VI VII VIII IX X XI XII
days: pondělí úterý středa čtvrtek pátek sobota neděle
short-days: po út st čt pá so ne

# The built-in formats that follow the reader's settings.
mm-dd-yy: dd.mm.yyyy
m/d/yy h:mm: dd.mm.yyyy h:mm
"[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy": dddd d. mmmm yyyy
...
