"""The compiler, which turns paradigm files (YAML) and lexicon files (TSV) into a dictionary.

The steps, with their modules:

    read the files' text                        sources, nodes
    read the paradigms into a grammar book      book, sounds, notation
    read the entries                            entries, lexicon_files
    resolve a paradigm for an entry's labels    particulars, inheritance, tables, stems, paradigm
    cut each entry into a stem and endings      expansion
    add the derived words, drop the overridden  vocabulary
    weigh the words, and link their families    counts, formation_rules, formation, family_links
    write the dictionary                        packing, parses, analogies

`build` runs the steps for Czech, and `own_grammar` for a grammar by itself. `loading` and
`user_cache` find a dictionary that is compiled already.
"""
