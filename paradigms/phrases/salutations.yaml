# Whom a cell of a list names, and how a letter greets them. Model-labelled.

# By the root of the phrase: a regular expression over its kind, gender and number. The rest is a thing.
kinds:
  man: (name|person|title) MS?
  woman: (name|person|title) FS?
  several: (name|person|title) .?P|alone MP
  place: (place|town|street|genitive) .*

formal: {man: vážený pane, woman: vážená paní}
alike: {man: vážení pánové, woman: vážené dámy}
neutral: Dobrý den
titles: {man: pan, woman: paní}
and: a
# Several people are greeted in this order.
order: woman man
# The surname of these stays as it is in the vocative: paní Nováková, paní Svoboda.
fixed-surname: woman

# The style `title` greets by these nouns. Nobody is addressed by any other job: pane skladníku.
offices: ředitel ředitelka starosta starostka místostarosta místostarostka primátor primátorka
  hejtman hejtmanka náměstek náměstkyně tajemník tajemnice radní zastupitel zastupitelka
  ministr ministryně premiér premiérka prezident prezidentka viceprezident viceprezidentka
  poslanec poslankyně senátor senátorka předseda předsedkyně místopředseda místopředsedkyně
  velvyslanec velvyslankyně konzul konzulka guvernér guvernérka kancléř kancléřka soudce soudkyně
  notář notářka inspektor inspektorka rektor rektorka prorektor prorektorka děkan děkanka
  proděkan proděkanka učitel učitelka profesor profesorka docent docentka doktor doktorka
  inženýr inženýrka architekt architektka magistr magistra primář primářka přednosta přednostka
  jednatel jednatelka vedoucí redaktor redaktorka šéfredaktor šéfredaktorka trenér trenérka
  kolega kolegyně generál generálka plukovník plukovnice podplukovník podplukovnice major majorka
  kapitán kapitánka poručík poručice nadporučík nadporučice farář farářka biskup arcibiskup kardinál

# What the style `title` calls the bearer of a degree, as a man and as a woman. The first that fits
# counts. A degree is spelt in small letters without its stops. Nobody is addressed as a bachelor.
degrees:
  profesor profesorka: prof
  docent docentka: doc
  doktor doktorka: mudr mddr mvdr judr phdr rndr pharmdr paeddr thdr rsdr dr phd thd csc drsc md
  architekt architektka: ingarch arch
  inženýr inženýrka: ing
  magistr magistra: mgr mga phmr

# A name of this spelling right after the given name is the father's, if a surname stands beside it.
patronymic: "[eo]v[iy](č|ch)$|[eoi]vna$"

# A family's name ends so. As a man's surname it would be in this case, and a woman's has this ending.
families:
  ovi: {case: 3, feminine: ová}
  ovy: {case: 3, feminine: ová}

# The sex is in doubt unless a title, a given name or a surname shows it. These given names do not.
unisex: Alex Alexis Andrea Anh Ariel Ashley Bobby Charlie Chris Dana Dominique Eli Fran Francis Hai
  Jája Jamie Jarka Jesse Jindra Jordan Kája Kelly Kim Lee Leslie Luca Lou Mája Minh Míla Mischa
  Míša Morgan Ngoc Nicola Niki Nikita Nikki Nikola Noel Pája Péťa René Rene Robin Sam Sascha Sasha Saša
  Sláva Stáňa Taylor Terry Thanh Toni Vanja Váňa Vlaďa Vlasta Zdena Ženja Chen Jing Jun Li Lin Ming Wei Xin Yan Ying Yu
# Nor do a man's surnames of these spellings, which women bear unchanged: Krejčí, Janů, Bojko, Smith.
sexless: "([íůoeěiu]|ých|[ijyčh]uk|yk|son)$|[wxq]|th|sh|oo|ee|ay|ey"
...
