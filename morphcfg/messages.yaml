# What morphcfg says to people, in English and in Czech.

# Tables
standard: [standard, spisovně]
bookish: [bookish, knižně]
colloquial: [colloquial, nespisovně]
abbreviation: [abbreviation, zkratka]
perfective: [perfective, dokonavé]
imperfective: [imperfective, nedokonavé]
both: [both aspects, obouvidové]
indeclinable: [indeclinable, nesklonné]
irregular: [irregular, nepravidelné]
guessed: [guessed, odhad]
gender: ["{gender}", "rod {gender}"]
model: ["model {model}", "vzor {model}"]
paradigm: ["paradigm {paradigm}", "paradigma {paradigm}"]
form-of: ["{word} is a form of {lemma}", "{word} je tvar slova {lemma}"]
other-forms: [other forms, další tvary]
tables: [Word forms, Tvary slov]
card-columns: ["question,answer,word,section,row,column,description",
               "otázka,odpověď,slovo,oddíl,řádek,sloupec,popis"]

# Why a word has no table or no form
other-class: ["{word!r} is no word of the class {tag}", "{word!r} není slovo třídy {tag}"]
not-standard: ["{word!r} has no standard form; use --all", "{word!r} nemá spisovný tvar; použijte --all"]
not-one-word: ["{word!r} is not one word; give one word a line, or decline a phrase with --case",
               "{word!r} není jedno slovo; pište jedno slovo na řádek, nebo skloňujte spojení pomocí --case"]
long-word: ["the word {start!r}… has {length} characters; the limit is {limit}",
            "slovo {start!r}… má {length} znaků; smí jich mít nejvýše {limit}"]
no-standard-form: ["{lemma!r} has no standard form with the tag {tag}; leave out --standard",
                   "{lemma!r} nemá spisovný tvar se značkou {tag}; vynechte --standard"]
no-form-with-tag: ["{lemma!r} has no form with the tag {tag}; `morphcfg inflect {argument}` shows its forms",
                   "{lemma!r} nemá tvar se značkou {tag}; jeho tvary ukáže `morphcfg inflect {argument}`"]
unknown-lemma: ["unknown lemma {lemma!r}; use --guess, or add it with `morphcfg lexicon add`",
                "neznámé lemma {lemma!r}; použijte --guess, nebo je přidejte příkazem `morphcfg lexicon add`"]
not-in-grammar: ["the grammar {grammar} has no lemma {lemma!r}", "gramatika {grammar} nemá lemma {lemma!r}"]
misspelt-lemma: ["unknown lemma {lemma!r}; did you mean {near_lemmas}? Or use --guess, or add it with `morphcfg lexicon add`",
                 "neznámé lemma {lemma!r}; nemá to být {near_lemmas}? Jinak použijte --guess, nebo je přidejte příkazem `morphcfg lexicon add`"]

# Word families
partner: ["aspect partner {verbs}", "vidový protějšek {verbs}"]
relation-feminine: [feminine, přechýlení]
relation-aspect: [aspect, vidový protějšek]
relation-iterative: [iterative, opakovací]
relation-participle: [participle, z příčestí]
relation-adverb: [adverb, příslovce]
relation-quality: [quality, vlastnost]
relation-diminutive: [diminutive, zdrobnělina]
relation-inhabitant: [inhabitant, obyvatel]
relation-adjective: [adjective, přídavné jméno]
relation-agent: [agent, osoba či činitel]
relation-action: [action, děj]
relation-place: [place, místo]
relation-instrument: [instrument, nástroj]
relation-noun: [noun, podstatné jméno]
relation-verb: [verb, sloveso]
relation-prefix: [prefix, předpona]
relation-possessive: [possessive, přivlastňovací]
relation-verbal-noun: [verbal-noun, slovesné podstatné jméno]

# Doubts about a phrase
rival: ["it may also be {text}", "může to být i {text}"]
unparsed: ["{text} is not understood, and is left as it is", "část {text} se nepodařilo rozebrat, zůstává beze změny"]
guessed-like: ["{text} is guessed to decline like {detail}", "{text} se skloňuje odhadem podle slova {detail}"]
other-kind: ["{text} does not look like its kind, {detail}", "{text} neodpovídá očekávanému druhu jména"]
preposition: ["{text} may take the preposition {detail}", "{text} se může pojit s předložkou {detail}"]
thousands: ["in {text}, the full stop is taken to part the thousands", "v čísle {text} se tečka čte jako oddělovač tisíců"]
decimals: ["in {text}, the comma is taken for the decimal mark", "v čísle {text} se čárka čte jako desetinná"]
rounded: ["{text} is rounded to two decimals", "částka {text} je zaokrouhlena na dvě desetinná místa"]
inexact: ["{text} is taken as an exact number", "{text} se bere jako přesné číslo"]
no-unit: ["the unit {text} has no known name, and stays", "název jednotky {text} není znám, zůstává značka"]
sex: ["{text} may be a man or a woman", "{text} může být muž i žena"]
person: ["{text} may be a person or not", "není jisté, zda je {text} jméno osoby"]
several: ["{text} is several people", "{text} je více osob"]
unknown-kind: ["it is not clear what {text} is", "není jasné, co {text} označuje"]
maybe-man: ["{text} may also be a man", "{text} může být i muž"]
maybe-woman: ["{text} may also be a woman", "{text} může být i žena"]
maybe-several: ["{text} may also be several people", "{text} může být i více osob"]
maybe-place: ["{text} may also be a place", "{text} může být i místo"]
maybe-thing: ["{text} may also be a thing", "{text} může být i věc"]
no-surname: ["{text} has no surname", "v {text} chybí příjmení"]
no-given: ["{text} has no given name", "v {text} chybí křestní jméno"]
no-gender: ["the gender of {text} is not known", "rod slova {text} není znám"]
other-numeral: ["{text} may need another numeral, as in dvoje dveře", "{text} možná potřebuje jinou číslovku, jako v dvoje dveře"]
one-sex: ["{text} is said of only one sex, and may need another word", "{text} se říká jen o jednom pohlaví a možná potřebuje jiné slovo"]
empty-sex: ["the sex of the {text} is empty, so the text keeps its gender", "pohlaví ({text}) je prázdné, text si proto ponechává svůj rod"]
no-agreement: ["{text} is left as it is, and may not agree", "{text} zůstává beze změny a nemusí se shodovat"]
no-subject: ["{text} is not understood as a subject, so the words stay as they are; give its kind",
             "podmětu {text} se nepodařilo porozumět, slova zůstávají beze změny; uveďte jeho druh"]

# Doubts about a rewritten sentence
rival-word: ["{text} may have to be {detail}", "místo {text} má možná být {detail}"]
may-refer: ["{text} may or may not refer to '{detail}'", "není jisté, zda {text} odkazuje na '{detail}'"]
whose-verb: ["it is not certain who the subject of {text} is", "není jisté, kdo je podmětem slova {text}"]
other-noun: ["the noun {text} is left as it is, and may need another gender or number",
             "podstatné jméno {text} zůstává beze změny a může vyžadovat jiný rod nebo číslo"]
other-word: ["{text} is left as it is: it looks like the term, but seems to be another word",
             "{text} zůstává beze změny: podobá se nahrazovanému výrazu, ale je to zřejmě jiné slovo"]
guessed-word: ["{text} is unknown, and its new form is a guess", "slovo {text} je neznámé, nový tvar je odhad"]
several-addressees: ["{text} shows that several people are addressed, so vy is left as it is",
                     "{text} ukazuje, že oslovených je více, a tak vy zůstává beze změny"]
several-addressed: ["{text} may address several people, and is rewritten as for one",
                "{text} může oslovovat více lidí, ale je přepsáno jako pro jednoho"]
quoted: ["{text} is quoted, and may be said by or to someone else",
         "{text} je v uvozovkách a může patřit někomu jinému"]
number-case: ["the case of {text} is not certain; it may have to be {detail}",
              "pád výrazu {text} není jistý; možná má být {detail}"]
number-form: ["it is not certain how {text} is read", "není jisté, jak se čte {text}"]
number-left: ["{text} is left in digits", "{text} zůstává v číslicích"]
in-name: ["{text} is left as it is, since it seems to be part of an address or a file's name",
          "{text} zůstává beze změny, protože je zřejmě součástí adresy nebo názvu souboru"]

# Wrong options of `rewrite`
no-sex: ["{detail} is man or woman, not {text}", "{detail} je muž nebo žena, nikoli {text}"]
no-address: ["unknown address {text}; there are: {detail}", "neznámé oslovení {text}; možnosti: {detail}"]
no-term: ["cannot replace {text} by {detail}: each must be a word or a phrase",
          "nelze nahradit {text} za {detail}: obojí musí být slovo nebo sousloví"]
no-mapping: ["replace maps old terms to new ones, as in {{'soubor': 'složka'}}; it cannot be {text}",
             "replace přiřazuje starým výrazům nové, například {{'soubor': 'složka'}}; nemůže to být {text}"]
no-pair: ["{text} is not OLD=NEW, such as soubor=složka", "{text} nemá tvar STARÝ=NOVÝ, například soubor=složka"]
replaced-twice: ["{text} has two replacements; give one", "{text} má dvě náhrady; uveďte jednu"]

# Why a phrase has no answer
no-form: ["{text} has no such form", "{text} nemá požadovaný tvar"]
no-phrase: ["{text} is no name or noun phrase in the nominative or any other case", "{text} není jméno ani jmenná skupina"]
not-in-case: ["{text} is no name or noun phrase in case {detail}", "{text} není jméno ani jmenná skupina v pádě {detail}"]
too-long: ["{text}… is too long: a phrase has at most {detail} words and marks", "text {text}… je příliš dlouhý: smí mít nejvýše {detail} slov a znamének"]
no-number: ["{text} is not a number such as 5 or 2,5", "{text} není číslo jako 5 nebo 2,5"]
no-words: ["there are no words for {text}", "číslo {text} nelze vypsat slovy"]
too-large: ["in words, a number is at most {detail}, with 6 decimals", "slovy lze vypsat nejvýše {detail} a 6 desetinných míst"]
no-sum: ["{text} is not a sum of money", "{text} není peněžní částka"]
other-unit: ["{text} has its own unit, which is not {detail}", "{text} už má jednotku, a to jinou než {detail}"]

# Why an option of a phrase is refused
no-case: [a case is one of 1 to 7, pád je číslo od 1 do 7]
# In English, the error of the tags' reader says it, with the values that there are.
unknown-case: ["{cause}", "neznámý pád {text}; zadejte číslo 1-7, nebo název jako genitiv"]
unknown-number: ["{cause}", "neznámé číslo {text}; zadejte jednotné, nebo množné"]
no-kind: ["unknown kind {text}; it is one of {detail}", "neznámý druh {text}; možnosti jsou {detail}"]
true-words: [yes y true on 1, ano a pravda]
false-words: [no n false off 0, ne nepravda]
no-flag: ["{name} is yes or no, not {text}", "{name} je ano nebo ne, nikoli {text}"]
no-date: ["{text} is not a date", "{text} není datum"]
date-read-as: ["{text} is read as {detail}", "{text} se čte jako {detail}"]
no-days: ["add_days is a whole number, not {text}", "add_days je celé číslo, nikoli {text}"]
no-currency: ["{text} is not a currency; a case goes after it, or by its name: case=7",
              "{text} není měna; pád se píše až za ni, nebo jménem: case=7"]
no-order: ["unknown order {order}; there are: {orders}", "neznámé pořadí {order}; možnosti: {orders}"]
no-style: ["unknown style {style}; there are: {styles}", "neznámý styl {style}; možnosti jsou {styles}"]
no-gender-in-tag: ["for a phrase, --tag takes a noun's gender, such as NNF; or use --kind",
                   "u jmenné skupiny udává --tag rod podstatného jména, například NNF; jinak použijte --kind"]
no-preposition: ["{text} is no preposition", "{text} není předložka"]
no-choice: ["{text} is no choice; there are {choices}", "{text} není volba předložky; možnosti jsou {choices}"]
other-case: ["{text} takes case {cases}, not {case}", "{text} se pojí s pádem {cases}, nikoli {case}"]
# These join the choices and the cases in the last two messages.
and: [and, a]
or: [or, nebo]

# Declined lines and columns
left-as-it-is: ["left as it is: {cause}", "zůstává beze změny: {cause}"]
looks-like-row: ["this looks like a row of a table; choose its column with --column",
                 "toto vypadá jako řádek tabulky; zvolte sloupec pomocí --column"]
first-column-only: ["the input is read as a table, and only its first column is declined; choose the columns with --column",
                    "vstup se čte jako tabulka a skloňuje se jen první sloupec; sloupce zvolte pomocí --column"]
commas-divide: ["the commas are taken to divide columns; if they belong to the phrases, put each phrase in double quotes",
                "čárky se čtou jako oddělovače sloupců; patří-li do textu, dejte každé spojení do uvozovek"]
first-row-declined: ["the first row is declined too; if it is a header, use --header",
                     "skloňuje se i první řádek; je-li to záhlaví, použijte --header"]

# A filled table
doubts: [Doubts, Pochybnosti]
left-empty: ["left empty: {cause}", "nevyplněno: {cause}"]
too-wide: [the row has more cells than the header, řádek má více buněk než záhlaví]
to-check: ["rows that need a look: {doubtful} of {rows}", "řádky ke kontrole: {doubtful} z {rows}"]

# The page
long-text: ["The page looks at {most} characters at most; the commands take more.",
            "Stránka přijme nejvýše {most} znaků; delší text zpracují příkazy."]
long-parse: ["The limit is {characters} characters of grammar and {tokens} tokens.",
             "Gramatika smí mít nejvýše {characters} znaků a věta {tokens} slov."]
grammar: [grammar, gramatika]
too-deep: [the tree is too deep to draw, strom je na nakreslení příliš hluboký]

# Why a sentence has no tree
no-start: ["the start symbol {symbol} has no rule", "počáteční symbol {symbol} nemá žádné pravidlo"]
no-rule: ["no rule for {symbol}", "{symbol} nemá žádné pravidlo"]
needs-quotes: ["; a terminal needs quotes: '{symbol}'", "; terminál patří do uvozovek: '{symbol}'"]
did-you-mean: ["; did you mean {name}?", "; nemá to být {name}?"]
no-terminal: ["the grammar has no terminal {token} (token {at})", "gramatika nemá terminál {token} ({at}. slovo)"]
try-chars: ["; it has its characters, so let each be a token (--chars)", "; má jeho znaky, zvolte tedy „Každý znak je slovo“"]
dead-end: ["no rule goes on with {token} (token {at})", "žádné pravidlo nepokračuje slovem {token} ({at}. slovo)"]
spaced-terminal: ["; a terminal with a space in it fits no token", "; terminál s mezerou neodpovídá žádnému slovu"]
empty-rule: ["; an empty rule has nothing after its arrow", "; prázdné pravidlo nemá za šipkou nic"]
endless: ["; no rule of {symbol} ends its recursion", "; žádné pravidlo pro {symbol} neukončuje rekurzi"]
unreachable: ["; no rule leads from the start symbol {start} to {symbols}", "; z počátečního symbolu {start} nevede žádné pravidlo k {symbols}"]
ends-early: [the input ends too soon, vstup končí příliš brzy]
expected: ["; there could be {tokens}", "; mohlo by tu být {tokens}"]
clash: ["the rule {rule} needs {wanted} at [{start}, {end}], but {words} is {found}, which does not unify with it",
        "pravidlo {rule} potřebuje na [{start}, {end}] {wanted}, ale {words} je {found}, což s tím nelze unifikovat"]
root-clash: ["the start symbol is {wanted}, but {words} is {found}, which does not unify with it",
             "počáteční symbol je {wanted}, ale {words} je {found}, což s ním nelze unifikovat"]
no-unification: [it has trees without the features but none unifies, "bez rysů stromy má, ale žádný nelze unifikovat"]

# Phrases in the errors and traces of morphcfg/cfg, and their Czech.
of-parsers:
  a tree is found: nalezen strom
  "a tree is found, if its features unify": "nalezen strom, pokud půjdou unifikovat jeho rysy"
  "expected an arrow, ->": "chybí šipka, ->"
  expected a non-terminal: chybí neterminál
  "expected a non-terminal, a quoted terminal or |": "má tu být neterminál, terminál v uvozovkách nebo |"
  expected a feature value: chybí hodnota rysu
  "expected a feature or ]": "má tu být rys nebo ]"
  "expected , or ]": "má tu být , nebo ]"
  expected = and a value: chybí = a hodnota
  expected a category: chybí kategorie
  expected a tag such as (1): chybí značka jako (1)
  expected the directive %start: má tu být %start
  expected the start symbol: chybí počáteční symbol
  expected the end of the line: má tu končit řádek
  the quote is not closed: uvozovky nejsou uzavřeny
  "this quote is curly; type a straight one, ' or": "tato uvozovka je typografická; napište rovnou, ' nebo"
  the grammar has no rules: gramatika nemá žádná pravidla
  the features nest too deep: rysy jsou vnořeny příliš hluboko
  "logical expressions, sets and tuples are not supported as values": "hodnotou nemůže být logický výraz, množina ani n-tice"
  "the feature ": "rys "
  is given twice: je uveden dvakrát
  no structure is tagged: žádná struktura nemá značku
  "infinitely many trees: the grammar is cyclic,": "stromů je nekonečně mnoho: gramatika je cyklická,"
  derives itself: odvozuje sám sebe
  gave up at the step limit of: hledání skončilo na mezi počtu kroků
  "backtracking takes exponential time. Raise the limit, or use the chart, earley or cyk algorithm":
    "prohledávání s návraty trvá exponenciálně dlouho. Zvolte algoritmus chart, earley nebo cyk"
  "the feature values are unbounded: they": "hodnoty rysů rostou nade všechny meze:"
  nest deeper than: úrovní vnoření je přes
  " levels": ""
  keep doubling in size: stále se zdvojnásobují
  give one span more than: jeden úsek má přes
  " categories": " kategorií"
  expand to more than: po rozvinutí je přes
  " rules": " pravidel"
  "cannot expand the grammar, because": "gramatiku nelze rozvinout:"
  use unify with chart or earley: zvolte algoritmus chart nebo earley

# The Czech for the words in the parsers' steps.
of-steps:
  start: začátek
  match: shoda
  expand: expanze
  shift: přesun
  reduce: redukce
  back at: návrat ke kroku
  waiting: ve frontě
  process: zpracování
  empty: prázdná
  active: aktivní
  complete: úplná
  again: znovu
  a token: slovo
  split at: dělení v bodě
  predictor: predikce
  scanner: čtení
  completer: doplnění
  predictor again: znovu predikce
  scanner again: znovu čtení
  completer again: znovu doplnění
  predict: predikce
  scan: čtení
  begin: začátek
  extend: posun
  packed: sloučení
  fail: neúspěch
  does not unify: nelze unifikovat
...
