# Words whose part of speech in Universal Dependencies is not the one that their tag gives in
# meanings.yaml: for the start of a tag, each UPOS with its lemmas.
AA: {DET: každý}
"J,": {ADV: proto přičemž zato}
PL: {PRON: veškerý všecek}
V: {AUX: být bývat bývávat}
"Z:": {SYM: "% ‰ $ € £ ¥ + = × < > ° & @ ±"}
...
