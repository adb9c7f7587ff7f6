"""The one reader and writer of tables. A word list is a table with one column.

A file passes through these modules in order:

    containers   unpacks it, and recognises a workbook
    delimited    cuts text into rows, and rows into cells
    layout       guesses the separator and the header from the first rows
    sheet        puts those together as a `Sheet`, whose rows come as the input arrives
    word_lists   finds the word in each row of a sheet
    writing      gives a sheet back with new columns

A workbook has modules of its own, under `workbooks`:

    packages, xml_parts            its zip archive, and the small XML files in it
    sheet_xml, cell_values         a sheet's cells as the file has them, and as rows of text
    workbook_styles, number_formats    how a number is shown
    new_columns                    the edits of a sheet that add columns to it
"""
