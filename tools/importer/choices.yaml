# The paradigms that the importer may choose among, and the endings that guide it. Model-labelled.
#
# A flag is the word list's name for a set of endings: one letter, such as Z, í or é (see flags.py).
# In a list of paradigms, labels follow a colon. Of those confirmed equally well, the first wins.

verbs:
  infinitive-endings: t ci
  # A prefixed verb of these classes may be an imperfective made from a perfective: přidávat,
  # zjišťovat.
  imperfectivising: dělat kupovat
  # So may a verb like vyrábět, but only where its perfective is found.
  sometimes-imperfectivising: sázet
  # In this class a prefix on an existing verb mostly makes a perfective all the same: vybudovat.
  often-prefixed-perfective: kupovat

# The word list enters moct, but the lemma is moci, as in the treebanks.
verb-lemma-endings: {ct: ci}

adjectives:
  ordinary: mladý jarní
  hard: mladý
  # These are made from a verb's present and past transgressive.
  present-verbal: nesoucí
  past-verbal: přinesší
  possessive: otcův matčin
  # With these labels a hard adjective derives adverbs like nasladko.
  with-prepositional-adverbs: mladý:adverb-na:adverb-do:adverb-z:adverb-za

# A common noun belongs to a declension if it has one of the flags `needs` and none of `unless`.
# The paradigms are compared with the forms that its flags among `reads` give.
declensions:
  - {needs: P, unless: "", reads: PIVD,
     paradigms: hoch biolog svědek pán občan osel turista kolega předseda impresário dingo gigolo guru}
  - {needs: U, unless: P, reads: UIVD, paradigms: učitel otec soudce ibis muž vězeň gay}
  - {needs: D, unless: PUS, reads: D, paradigms: génius dinosaurus}
  - {needs: HL, unless: "", reads: HLRS,
     paradigms: vlak domek hrad účet tepláky šaty software pramen chmel}
  - {needs: Q, unless: ZMHLD, reads: QR,
     paradigms: balíček domek účet realismus abakus rádius cyklus reagens}
  - {needs: S, unless: HL, reads: S, paradigms: stavení konec cíl stroj stupeň moře}
  - {needs: Z, unless: "", reads: ZQI,
     paradigms: trachea tibia matka banka žena barva houba sója artritis kalhoty nůžky
                země žákyně růže ulice zem dlaň píseň}
  - {needs: K, unless: "", reads: K, paradigms: kost myš noc nemoc ves kuře téma}
  - {needs: M, unless: "", reads: MQR,
     paradigms: video studio pončo letadlo kolečko středisko tango město okno jméno
                muzeum antibiotikum album centrum moře letiště dvířka vrata kamna}
  - {needs: C, unless: MSI, reads: C, paradigms: stavení město housle příušnice}

# The ending of the animate nominative plural that each flag gives.
animate-plural-endings: {I: i, D: é, V: ové}

people:
  # The word list declines a man's name by its last letter, often wrongly (Marcla, Verdia).
  # So the first of these that the name fits is presumed, and evidence may prefer a rival.
  men:
    Kowalski Jiří Purkyně Julius Moravec Sršeň Alois Tomáš Smith Hašek Novák Hegel Daniel
    Garcia Jirka Svoboda Mario Janko Ivo Cousteau Goethe Harry Jan
  rivals:
    Julius: Alois
    Moravec: Tomáš
    Sršeň: Tomáš
    Tomáš: Harry Marc
    Hašek: Novák
    Hegel: Pavel
    Goethe: Lange Mike Harry
  # These drop an e. A Slovak Dudeková does not keep Dudek from giving Dudka, so the words derived
  # from such a name prove nothing about its declension.
  fleeting-e: Hašek Moravec Sršeň
  classical: Julius Spartakus Sokrates
  # A name in -el is presumed to be foreign. One that is a Czech word drops or keeps its e.
  foreign-in-el: Hegel
  dropping-e: Pavel
  keeping-e: Jan
  # Members of nations and inhabitants, by the nominative plural that the word list gives them.
  inhabitants-with-plural-e: Angličan
  inhabitants-with-softening: Turek Čech
  inhabitants-with-plural-ove: Švéd
  inhabitants-with-plural-i: Jan:plural-i-ové
  other-inhabitants: Němec
  women: Claudia Andrea Jessica Jana Alice Marie
  # A woman's given name in a consonant, or in a vowel but -a, is taken to be foreign and does not
  # decline, unless it has one of the declined endings.
  foreign-women: Claudia Andrea Jessica Jana Miriam
  declined-womens-endings: uše álie ílie ázie ánie ónie ýdie lvie
  # A given name that either sex may bear is taken for a woman's if it ends so.
  womens-endings: a uše ie ine lle tte lyn een beth
  # The flag gives a surname in -ý its feminine, so a listed word in -á is a place.
  adjectival: otcův matčin Novotný:feminine Nováková pokojská vstupné:singular-only

places:
  # These have only a plural.
  plural: Budějovice Křtiny Benátky Roztoky Počaply Veltrusy Poděbrady
  # These are for a singular name that the word list gives in the nominative alone.
  without-flags: Benešov Polsko domek vlak Kadaň žena
  # A municipality gets the first paradigm that gives its official locative. `sure-by-ending` is
  # tried first, then `sure`, and `municipal` last.
  sure: Budějovice Benešov
  # The locative in -i does not tell the gender or the genitive, but these endings do. Each key is
  # a regular expression for the end of the name: Liberec, Boleslav, Chrudim.
  sure-by-ending: {"..[jlnrv]ec": konec, "[^e]v|[ií]m|om|p|st|něv": "kost:singular-only"}
  municipal:
    Křtiny Benátky Roztoky Počaply Veltrusy Poděbrady kalhoty nůžky šaty Ledce Košíře housle
    domek balíček vlak hrad účet konec Kadaň dlaň píseň stroj stupeň kost ves
    Polsko kolečko tango město okno matka žena barva ulice růže země letiště moře
    stavení:singular-only vrata kamna dvířka pokojská vstupné:singular-only Slaný
  # A place abroad that the word list does not decline follows `soft-abroad` if it has a soft
  # ending, and else `abroad`.
  soft-endings: j š ž č ř ň
  soft-abroad: stroj
  abroad: Polsko Korea Nokia Nikaragua Casablanca matka žena Asie tango:singular-only vlak hrad kupé
  # In these paradigms the locative may end in -u or in -ě.
  locative-varies: hrad účet město okno
  # The paradigms that each flag of the word list allows.
  by-flag:
    L: Benešov domek:genitive-a vlak:genitive-a účet:genitive-a hrad:genitive-a
    H: vlak hrad software tepláky šaty
    D: Roztoky Veltrusy Poděbrady Počaply Benátky
    Z: Korea Nokia Nikaragua Casablanca matka žena barva artritis
       růže ulice země dlaň píseň kalhoty nůžky
    S: konec stroj ulice růže stavení:singular-only
    K: kost:singular-only ves:singular-only
    M: Polsko muzeum album centrum studio kolečko tango město okno letiště moře vrata kamna
    C: Polsko studio:singular-only tango:singular-only město:singular-only
       stavení:singular-only Budějovice housle plíce píseň
    Q: domek abakus cyklus účet
    í: Nokia

# An adjective in a municipality's name shows the gender and number of the noun: Nová Ves, Nové Vsi.
# `agreement` is a regular expression for those two positions of the noun's tag.
adjective-endings:
  - {nominative: á, locative: é, agreement: FS}
  - {nominative: ý, locative: ém, agreement: IS}
  - {nominative: é, locative: ém, agreement: NS}
  - {nominative: é, locative: ých, agreement: "[FI]P"}
  - {nominative: á, locative: ých, agreement: NP}
  - {nominative: í, locative: ím, agreement: "[IN]S"}
  - {nominative: í, locative: ích, agreement: .P}
  - {nominative: í, locative: í, agreement: FS}
  - {nominative: ův, locative: ově, agreement: IS}
  - {nominative: ova, locative: ově, agreement: FS}
  - {nominative: ovo, locative: ově, agreement: NS}
  - {nominative: ovy, locative: ových, agreement: "[FI]P"}

uninflected:
  adverbs: ležmo
  acronyms: ABC
  foreign-names: Buenos
