# Words that anyone may make of a known one. These rules are tried where the lexicon has no reading,
# and what they allow is no guess. docs/paradigms.md explains the keys.
#
# A rule must not explain a common misspelling: tests/cases/productive-reject.tsv has some. That is
# why s- and z-, which people confuse, are not among the prefixes, nor poly- and hypo-, which would
# explain polyklinika and hypoterapie. Model-labelled.
format: 1

# A first part before a known head.
formations:
  # 20letý, 2,5litrový, 10-denní
  digits: {first: '\d+(?:[.,]\d+)?(?:ti|mi)?-?', head: "A[AG]"}
  # čtyřsetčlenný, dvaadvacetiletý, několikadenní
  numeral:
    first: >-
      (?: (?:jedn|jeden|dva|tři|čtyři|pět|šest|sedm|osm|devět)a(?=dvac|třic|čtyřic|pades|šedes|sedmdes|osmdes|devades)
      | (?:jede|dva|tři|čtr|pat|šest|sedm|osm|devate)nácti | (?:dva|tři|čtyři)ceti
      | (?:pa|še|sedm|osm|deva)desáti | jedno | dvou | tří | čtyř | pěti | šesti | sedmi | osmi
      | devíti | deseti | desíti | set | sto | tisíci | a?půl | čtvrt | několika | mnoha | více ){1,6}
    head: "AA"
  # růžovobílý, česko-německý
  adjective: {first: '[^\W\d_]{2,}o-?', stands-for: ý í, first-tag: "AA???????1A", head: "A[AG]"}
  # dlouhotrvající, rychlerostoucí
  adverb: {first: '[^\W\d_]{3,}[oeě]', first-tag: "Dg???????1A", head: AG}
  # e-shop, e-mailový
  letter: {first: '[a-z]-', head: "[NA][NA]"}
  # elektrokoloběžka, cyklopás, superzakázka, pseudovědecký
  prefixoid:
    first: >-
      (?: aero | agro | akva | anti | archeo | arci | astro | audio | auto | bio | cyklo | demo | eko
      | elektro | energo | endo | etno | euro | extra | farmako | foto | fyto | gastro | geo | giga
      | hydro | hyper | imuno | info | infra | kardio | kino | klima | kontra | krimi | krypto | kvazi
      | kyber | makro | maxi | mega | meta | meteo | mikro | mini | mono | moto | multi | nano | narko
      | neo | neuro | onko | porno | pseudo | psycho | radio | retro | semi | socio | super | techno
      | tele | termo | turbo | ultra | video
      | aroma | cyto | ergo | hemo | izo | kryo | osteo | para | primo | séro | uro | wiki
      | dřevo | dvoj | kovo | lži | malo | novo | polo | prvo | půl | rádoby | rychlo | samo | sebe
      | spolu | staro | šéf | troj | vele | velko | vnitro | vodo | znovu )-?
    head: "[NA][NAG]"
    head-lemma: '.{4,} | pás | bus | box | tým | hra | síť | věk | řád | typ | kůň | vůz | dům | byt | les'
    negatable: yes
  # celoškolní, severoizraelský. Before a noun they would explain the misspelt všestraně.
  range:
    first: celo | vše | severo | jiho | východo | západo | středo
    head: AA
    head-lemma: '.{4,}'
    negatable: yes
  # dvoustránka, čtyřsedačka
  numeral-noun: {first: jedno | dvou | tří | čtyř | pěti | šesti, head: NNF, head-lemma: '.{4,}ka', capitals: no}
  # podzóna, mezisklad. So short a first part also begins many names: Podesta. The nouns left out
  # stand in common phrases, which people run together: předchvílí, podkontrolou.
  preposition-noun:
    first: mezi | nad | pod | proti | před
    head: NN
    head-lemma: >-
      (?! (?: chvíle | minuta | hodina | týden | měsíc | léto | začátek | konec | volba | člověk | vliv
      | kontrola | dohled | dozor | vedení | název | vůle | rámec | hlava | noha | stůl | země | voda
      | dveře | soud | zákon )$ ) .{4,}
    capitals: no
  # nepodpora, exsenátor, subkatedra
  short-prefix: {first: ne | ex | post | pra | sub | vice, head: NN, head-lemma: '.{6,}', capitals: no}
  # bezuhlíkový, pročínský, postcovidový
  preposition-adjective:
    first: bez | inter | intra | mezi | mimo | nad | pod | post | pro | proti | před | sub | trans
    head: AA
    head-lemma: '.{2,}(?:ový | ský | cký | [^ae]ní | [^ae]ný)'
    negatable: yes
    capitals: no
  # kofinancovat, vyobstruovat, odkomunikování. A prefix may change the aspect, so none is claimed.
  prefixed-verb:
    first: de | dez | do | ko | na | od | po | pro | pře | před | při | re | roz | spolu | vy | za | znovu
    head: "[VNA]"
    head-lemma: '.{3,}ov(?:at | ání | aný)'
    drops: perfective imperfective biaspectual
    negatable: yes
    capitals: no
  # doprojednat, předschválit, spolupořádat, znovuotevřít
  verb-modifier:
    first: do(?=na|o|p|roz|s|u|v|z) | před | spolu | znovu
    head: V
    head-lemma: '.{7,}'
    negatable: yes
    capitals: no
  # deinstalace, reurbanizace, koprodukce
  prefixed-noun:
    first: de | dez | ko | re
    head: NNF
    head-lemma: '.{3,}(?:ace | kce)'
    capitals: no
  # procesněprávní
  adverb-adjective:
    first: '[^\W\d_]{4,}ně-?'
    first-tag: "Dg???????1A"
    head: AA
    head-lemma: '.{4,}(?:ní | ký | vý)'

# A suffix after the stem of a known base. The new word inflects as a model does, whose own stem
# stands before the bar.
suffixes:
  # vozovkový. The base is a genitive, in which a fleeting e has gone: domku, domkový. A surname
  # such as Vozovková is no such adjective.
  ový:
    like: kov|ový kov|ově
    base: NN[IFN]S2-----A---[-1]
    base-endings: u y a e
    capitals: no
  # projednatelný, projednatelnost
  telný:
    like: měři|telný měři|telně měři|telnost
    base: Vf--------A----
    base-endings: t
  # rozkliknutelný
  nutelný:
    like: měři|telný měři|telně měři|telnost
    stem: '.{2,}nu'
    base: VpYS---XR-AA--[-1]
    base-endings: l
  # dotřiďovací, chladicí
  cí:
    like: čeka|cí
    stem: '.{2,}[ai]'
    base: Vf--------A----
    base-endings: t
    capitals: no
  # vyúčtovávat, of a verb in -at that does not take the infix of iteratives
  ávat:
    like: vyděl|ávat vyděl|ávání vyděl|ávaný vyděl|ávající
    stem: '.{5,}'
    base: Vf--------A----
    base-endings: at
  # propojenost
  ost:
    like: rychl|ost
    stem: '.{4,}'
    base: AAMS1----1A----
    base-endings: ý í
    capitals: no
  # hybridně
  ě:
    like: pěkn|ě
    stem: '.{4,}[nv]'
    base: AAMS1----1A----
    base-endings: ý í
    capitals: no
  # objednatelka, of a man's name in one of the suffixes for persons
  ka:
    like: učitel|ka
    stem: '.{2,}(?:tel | ist | [aáí]ř | [eéo]r | [ae]nt | an | ač | át)'
    base: NNMS1-----A----
    base-endings: 0 a
    capitals: no
  # japanoložka
  žka:
    like: biolo|žka
    stem: '.{3,}lo'
    base: NNMS1-----A----
    base-endings: g
  # vzorkovatel
  tel:
    like: uči|tel uči|telka
    stem: '.{3,}ova'
    base: Vf--------A----
    base-endings: t
    capitals: no
  # přezimující
  ující:
    like: prac|ující
    base: Vf--------A----
    base-endings: ovat
  # centrifugační
  ační:
    like: organiz|ační organiz|ačně
    base: NNFS1-----A----
    base-endings: ace
  # kolonoskopický
  ický:
    like: ekolog|ický ekolog|icky
    stem: '.{5,}'
    base: NNFS1-----A----
    base-endings: ie ika
    capitals: no
  # arboristický
  istický:
    like: real|istický real|isticky
    base: NN[MI]S1-----A----
    base-endings: ista ismus
  # pejskařský, pokrokářství
  ský:
    like: učitel|ský učitel|ství
    stem: '.{3,}(?:tel | [aáí]ř | [eéo]r | [ae]nt)'
    base: NNMS1-----A----
    base-endings: 0
    capitals: no
  # lazebnický
  nický:
    like: děl|nický zahrad|nictví
    base: NNMS1-----A----
    base-endings: ník
    capitals: no
  # geekovský
  ovský:
    like: otc|ovský
    stem: '.{4,}'
    base: NNMS2-----A----
    base-endings: a e
    capitals: no
  # jehličkovitý
  ovitý:
    like: kul|ovitý kul|ovitě
    base: NN[IFN]S2-----A---[-1]
    base-endings: u y a e
    capitals: no
