# Czech word formation. The compiler tries every rule on every word, and keeps a pair only if the
# lexicon has both. What the paradigms derive (dělání, pěkně, otcův, Nováková) needs no rule here.
# lexicon/families/ has the exceptions and the aspect pairs. Model-labelled.

# Each class is a pattern for the lemma's tag, and any traits of which it must have one. A capital
# means a name. The class `prefixed` is the verbs that begin with a prefix.
classes:
  noun: NN[MIFN][SP]
  man: NNM
  woman: NNF
  thing: NN[IFN][SP]
  adjective: A[AG]
  numeral: C
  adverb: D
  verb: Vf
  perfective: Vf perfective
  imperfective: Vf imperfective
  Place: NN[IFN]
  Person: NNM given nation
  Woman: NNF

# The ending of a base that a suffix replaces, unless the rule names its own. 0 is none.
endings:
  noun: 0 a o e ě í y ie us um ium ia es os is
  man: 0 a
  woman: a e
  thing: 0 a o e ě í y ie us um ium is
  adjective: ý í
  numeral: 0 ý í
  verb: &verb ovat nout at át it ít et ět out ýt t
  perfective: *verb
  imperfective: *verb
  prefixed: *verb
  Place: 0 a o e ě y í ie ko sko ice any
  Person: 0 a o us es és

# Two stems count as one if these make them equal, though an exact match is better.
sounds:
  # The last letters, before a suffix: ruka, ruční; Praha, pražský; město, měšťan.
  last: [šť → st, št → st, žď → zd, žd → zd, sk → st, ck → k, čt → k, ch → s, š → s, č → k, c → k,
         ž → h, z → h, g → h, ř → r, ň → n, ť → t, ď → d]
  # These meet in a third, but never become each other.
  apart: [ch s, t k, d h]
  # Any vowel: hlava, hlávka; dům, domek; vybrat, výbor.
  vowels: {á: a, é: e, ě: e, í: i, ý: y, ou: u, ú: u, ů: o, ó: o}
  # An e that comes and goes before the last consonant: domek, domkář; okno, okenní.
  fleeting: e
  # A verb's root may also change its vowel or its last consonant: skočit, skákat; vrátit, vracet.
  roots: [o → a, i → e, y → e, t → k, d → h]

# A rule is `class -endings → class +suffixes`. With ~ after the first class, the verb's root may
# change. The earlier of two rules wins.
relations:
  feminine:
    - man -0 a → woman +ka
    - man -ík → woman +ice
    - man -ák → woman +ačka
    - man -ce ec → woman +kyně
    - man -ec → woman +ka ice
    - man -0 a → woman +yně ice ová
    - man -ý → woman +á
    - Person -0 ec → Woman +ka
  aspect:
    - perfective~ -it nout et ět → imperfective +ovat at et ět
    - perfective -at át → imperfective +ávat
    - perfective -ít et ět → imperfective +ívat évat
    - perfective -ýt → imperfective +ývat
    - perfective -ovat → imperfective +ovávat
    - perfective -nout → imperfective +ávat
    - imperfective -at → perfective +nout
  iterative:
    - imperfective → imperfective +ávat ívat
  participle:
    - verb -t nout → adjective +lý
  verbal-noun:
    - verb -t → thing +ní tí
  adverb:
    - adjective → adverb +ě e y o
  quality:
    - adjective → thing +ost
    - adjective -ský → thing +ství
    - adjective -cký → thing +ctví
    - adjective -ský cký → thing +ština čtina
    - adjective → thing +ství
    - adjective -ní ý → thing +ita
    - adjective -ntní → thing +nce
    - noun → thing +ství ctví nictví stvo ctvo ovství enství
    - adjective -ní ický → thing +ismus izmus
    - noun → thing +ismus izmus
    - adjective → thing +ota oba
  diminutive:
    - man -0 a → man +ek ík íček eček ánek oušek
    - thing -0 → thing +ek ík íček eček
    - thing -a e ě 0 → woman +ka ička ečka enka inka
    - thing -o e ě í → thing +ko ečko íčko ičko átko ítko ínko
    - adjective → adjective +ičký inký oučký ounký
    - Person → Person +ek ík íček
  inhabitant:
    - Place → Person +an ec čan
  adjective:
    - noun → adjective +ový ní ný ský cký ký ovský í ecký ový ovní
    - noun -ika ie ik a us ismus 0 → adjective +ický
    - noun -ismus → adjective +istický
    - noun -a → adjective +atický
    - noun -ce → adjective +tivní
    - noun -nce → adjective +ntní
    - noun -a → adjective +ativní
    - verb -ovat → adjective +ativní
    - verb -t → adjective +cí telný
    - noun → adjective +ální ární uální itý ovitý atý natý ivý enský ěnský ánský anský ácký ózní ební ěcí ecí ný
    - Place -sko cko → adjective +ský cký
    - Place -c ce → adjective +cký
    - Place → adjective +ský cký ecký enský ěnský ánský anský ijský
    - Place -ice ika ie → adjective +ický
    - Person → adjective +ovský ský cký ký
    - verb → adjective +ivý avý livý ný itelný atelný ící ací
    - adjective → adjective +avý
    - verb -t → adjective +ný tý
    - adverb -0 a e ě y → adjective +ní ejší ější
  agent:
    - verb -t → man +tel č
    - noun -ie ika ismus → man +ik ista
    - adjective -ní ný → noun +ník nice
    - adjective -ový → noun +ovec ovka
    - verb -ovat → noun +átor ant ent or ér atér
    - verb → noun +ač eč ič ce ec ák oun ník ář ař
    - noun → noun +ář ař íř ista ník ák ér an
    - adjective → man +ec ík ák och inec
    - noun -ie → man +0
  action:
    - verb -ovat → thing +ace
    - verb -kovat → thing +kce
    - verb -t → thing +čka
    - verb → thing +ba tba ka ek ot
    - prefixed~ → thing +0 a e ka ek
    - verb -at et ět → thing +0 a
    - adjective -ý í → noun +ý á é
  place:
    - verb → thing +árna írna ovna iště isko ište
    - noun → thing +árna írna ovna iště isko ín inec
    - noun -ář ař → thing +árna
  instrument:
    - verb -t → thing +dlo tko
  noun:
    - adjective -ný ní → thing +ina na
    - adjective → thing +ina ka ice ek ovina í
    - noun → thing +ovina ina ice ivo oví
    - numeral → thing +ka ice ina
    - adjective -ský cký → Place +sko cko
  verb:
    - noun → verb +ovat it izovat isovat ařit ničit
    - adjective -ní → verb +izovat
    - adjective → verb +it ět et nout izovat ovat
    - noun → verb +at nout et

# A prefix before a whole word of the class. A verb's prefix may be long in a noun: výroba, zápis.
prefixes:
  verb: do na nad nade o ob obe od ode po pod pode pro pře před přede při roz roze s se u v ve vy vz
    vze z za ze zne sou spolu popo povy zpře
  adjective: ne pra pře nad polo anti super ultra
  noun: ne pra spolu pod nad mezi proti polo super mikro mini anti
  adverb: ne

# A prefix together with a suffix, around a noun, or around an adjective in a verb:
# bezdrátový, podzemí, zlepšit.
circumfixes:
  adjective: bez do mezi mimo na nad ná o od po pod pro proti před při pří vnitro za zá sou
  thing: bez mezi ná nad o od po pod prů před pří sou ú zá
  verb: o ob od po pod pro pře při roz u vy z za ze s zne na

# In these relations no vowel of the stem changes: zabíjačka is not the feminine of zabiják.
same-vowels: feminine

# Of these relations, a word that no text attests is still named. Nobody wants překuckaně.
regular: feminine possessive verbal-noun participle

# The relation of what a paradigm derives, by the start of that derivation's name.
derivations:
  {feminine: feminine, possessive: possessive, short-possessive: possessive, adverb: adverb,
   noun-: quality, noun: verbal-noun, passive-adjective: participle, present-adjective: participle,
   past-adjective: participle, regular-present-adjective: participle}
...
