# What the importer may choose among. Model-labelled.
#
# A flag is the word list's name for a set of endings: one letter, such as Z, í or é.
# In a list of paradigms, labels follow a colon. Of those confirmed equally well, the first wins.

verbs:
  infinitives: t ci
  # The word list enters moct, and the treebanks moci.
  lemmas: {ct: ci}

nouns:
  # A declension needs one of the flags `needs` and none of `unless`. Its forms are those of `reads`.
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
  plurals: {I: i, D: é, V: ové}

people:
  womens-flags: Zí
  # These mark a man where they mark no woman or place.
  doubtful-mens-flags: Díé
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
  # A Slovak Dudeková does not keep Dudek from giving Dudka, so relatives prove nothing here.
  fleeting: Hašek Moravec Sršeň
  classical: Julius Spartakus Sokrates
  women: Claudia Andrea Jessica Jana Alice Marie
  # A foreign name in a consonant, or in a vowel but -a, does not decline.
  given-women: Claudia Andrea Jessica Jana Miriam
  declined-endings: uše álie ílie ázie ánie ónie ýdie lvie
  womens-endings: a uše ie ine lle tte lyn een beth
  # The flag gives a surname in -ý its feminine, so a headword in -á is a place.
  adjectival: otcův matčin Novotný:feminine Nováková pokojská vstupné:singular-only

places:
  plural: Budějovice Křtiny Benátky Roztoky Počaply Veltrusy Poděbrady
  without-flags: Benešov Polsko domek vlak Kadaň žena
  # For a municipality, the first that gives its official locative.
  sure: Budějovice Benešov
  # The locative in -i does not tell the gender or the genitive; these endings do.
  sure-by-ending: {"..[jlnrv]ec": konec, "[^e]v|[ií]m|om|p|st|něv": "kost:singular-only"}
  municipal:
    Křtiny Benátky Roztoky Počaply Veltrusy Poděbrady kalhoty nůžky šaty Ledce Košíře housle
    domek balíček vlak hrad účet konec Kadaň dlaň píseň stroj stupeň kost ves
    Polsko kolečko tango město okno matka žena barva ulice růže země letiště moře
    stavení:singular-only vrata kamna dvířka pokojská vstupné:singular-only Slaný
  # The nominative and locative endings of an adjective, and the gender and number that they show.
  adjectives:
    {á é: FS, ý ém: IS, é ém: NS, é ých: "[FI]P", á ých: NP, í ím: "[IN]S", í ích: .P, í í: FS,
     ův ově: IS, ova ově: FS, ovo ově: NS, ovy ových: "[FI]P"}
  soft-endings: j š ž č ř ň
  abroad: Polsko Korea Nokia Nikaragua Casablanca matka žena Asie tango:singular-only vlak hrad kupé
  locative-varies: hrad účet město okno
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

acronyms:
  # The word list has Roman numerals too, which are a shape of the grammar. Those with C, D, L or M
  # are likelier acronyms.
  numerals: "[IVX]+"
