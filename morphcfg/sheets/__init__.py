"""The one reader and writer of tables. A word list is a table with one column.

A file passes through these modules in order:

    containers   unpacks it, and recognises a workbook (read by workbooks and number_formats)
    delimited    cuts text into rows, and rows into cells
    layout       guesses the separator and the header from the first rows
    sheet        puts those together as a `Sheet`, whose rows come as the input arrives
    word_lists   finds the word in each row of a sheet
    writing      gives a sheet back with new columns
"""
