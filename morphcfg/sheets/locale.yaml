# How Excel shows numbers and dates with Czech settings.
decimal: ","
thousands: " "
truth: NEPRAVDA PRAVDA
months: leden únor březen duben květen červen červenec srpen září říjen listopad prosinec
of-months: ledna února března dubna května června července srpna září října listopadu prosince
short-months: I II III IV V VI VII VIII IX X XI XII
days: pondělí úterý středa čtvrtek pátek sobota neděle
short-days: po út st čt pá so ne
periods: dop. odp.
date-separator: .
long-date: dddd d. mmmm yyyy
long-time: h:mm:ss

# The built-in formats that follow the reader's settings, by their numbers in ECMA-376.
format 5: '#,##0 "Kč";-#,##0 "Kč"'
format 6: '#,##0 "Kč";-#,##0 "Kč"'
format 7: '#,##0.00 "Kč";-#,##0.00 "Kč"'
format 8: '#,##0.00 "Kč";-#,##0.00 "Kč"'
format 14: dd.mm.yyyy
format 15: dd.mmm.yy
format 16: dd.mmm
format 17: mmm.yy
format 22: dd.mm.yyyy h:mm
format 37: '#,##0;-#,##0'
format 38: '#,##0;-#,##0'
format 39: '#,##0.00;-#,##0.00'
format 40: '#,##0.00;-#,##0.00'
format 41: '#,##0;-#,##0;"-"'
format 42: '#,##0 "Kč";-#,##0 "Kč";"-" "Kč"'
format 43: '#,##0.00;-#,##0.00;"-"'
format 44: '#,##0.00 "Kč";-#,##0.00 "Kč";"-" "Kč"'
format 47: mm:ss.0
...
