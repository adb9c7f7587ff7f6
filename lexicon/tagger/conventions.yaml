# How running text is cut and labelled, after the Czech treebanks of Universal Dependencies.
# Model-labelled.

# Tokens that are two words.
fused:
  aby: aby by
  abych: aby bych
  abys: aby bys
  abychom: aby bychom
  abyste: aby byste
  abysme: aby bysme
  abysem: aby bysem
  kdyby: když by
  kdybych: když bych
  kdybys: když bys
  kdybychom: když bychom
  kdybyste: když byste
  kdybysme: když bysme
  kdybysem: když bysem
  ses: se jsi
  sis: si jsi
  tys: ty jsi
  cos: co jsi
  naň: na něj
  proň: pro něj
  zaň: za něj
  oň: o něj
  doň: do něj
  veň: ve něj
  oč: o co
  nač: na co
  zač: za co

# So is a token whose first reading has a tag that begins so: dělals is dělal and jsi, and likewise
# kdos, kdes and žes.
enclitic: {tag: '(Vp|P[KQD4]|Db|J,).....2', ending: s, word: jsi}

# A full stop after these never ends a sentence.
never-final:
  např tzv tj tzn resp popř příp mj zejm cca viz srov vs p pí sl sv dr prof doc ing mgr bc mudr
  judr phdr rndr mvdr paeddr thdr arch gen plk pplk mjr kpt npor por nám ul tř st mr mrs
  č čl odst písm str obr tab kap tel ust roč okr nábř svob des čet rtn rtm prap pprap nprap

# Nor do these before a number: min. 5 kusů
before-numbers: min max

# These may be abbreviations, though the lexicon has them as whole words: Novák a kol. (2010)
also-short: kol

# An unknown word of this spelling may be an abbreviation. stops.tsv has those that the raw texts show.
cut-off: '^[a-zá-ž]*[bcčdfghjklmnpqrřsštvwxzž]{3}$|^[bcčdfghjklmnprřsštvzž]+$'

# An unknown word in small letters may be an acronym if it has this spelling: čsob, but not vibe.
acronym: '[a-zčřšťž]{2,3}|[^aeiouyáéěíóúůý]*.[^aeiouyáéěíóúůý]*'

# A word of this spelling is hardly Czech.
foreign: '[wqäöüñç]|th|sh|gh|ph|ck$|ee|oo|ea|ai|ll|ss|tt|ff|pp|rr|ing$|tion|[aeo]y|^y|c[aolr](?!u)|[^ceěi]ial$'

# How an unknown word may end, if it was typed without diacritics. Of the endings that look alike,
# the likeliest is first, and the longest that fits is taken.
bare-endings:
  ová ova ové ově ovými ovým ových ovy ový ův ého ému ými ých ský sky ská ska ské ským ském
  cký cky cká cké ckým ckém ním ních ními ního nímu ější ějšího ějších ějším ějšími ovány ován
  ující ujícího ujících ujícím ují ách ám ami

# After a number, a symbol of lexicon/units.tsv is its unit: 5 min. These may also be words
# there, so they are units only before a full stop.
not-only-units: s mil hal Eur EUR A V K
...
