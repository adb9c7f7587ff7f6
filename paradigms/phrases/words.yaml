# Which categories of grammar.yaml a word has. Model-labelled.

# By a reading: every row that fits gives a category, whose case, number and gender come from the tag.
# `tag` is a regular expression. `name` is a kind of name that the word has, `not` one that it lacks.
# The kind `feminine` is that of a noun for a woman that is made from a man's: učitelka.
readings:
  - {tag: NN, name: given, is: Given}
  - {tag: NN, name: surname, not: adjectival, is: "Surname[k=noun]"}
  - {tag: NN, name: adjectival, is: "Surname[k=adjective]"}
  - {tag: NNM, name: given, not: adjectival, is: "Surname[k=noun]"}
  - {tag: NN, name: place, is: "Noun[k=place]"}
  - {tag: NNM, name: common, is: "Noun[k=person]"}
  - {tag: NNF, name: feminine, is: "Noun[k=person]"}
  - {tag: "NN[^M]", name: common, is: "Noun[k=thing]"}
  - {tag: NNM, name: nation, is: "Noun[k=person]"}
  - {tag: "NN[^M]", name: nation, is: "Noun[k=thing]"}
  - {tag: NN, name: nation, is: "Surname[k=noun]"}
  - {tag: NNM, name: unknown, is: "Surname[k=noun]"}
  - {tag: "NN[MF]", name: unknown, is: Given}
  - {tag: "NN[^M]", name: unknown, is: "Noun[k=place]"}
  - {tag: "N[^N]", is: "Noun[k=thing]"}
  - {tag: AG, is: "Adj[k=participle]"}
  - {tag: "A[AU]", is: "Adj[k=plain]"}
  - {tag: "AA[MF]S.....1", capital: true, is: "Surname[k=adjective]"}
  - {tag: "C[rwzdh]", is: "Adj[k=plain]"}
  - {tag: Cr, is: Ordinal}
  - {tag: "P[DS8LZW41].[SPDX]", is: "Adj[k=determiner]"}
  - {tag: "Cl[YZIFMN]", is: "Adj[k=plain]"}
  - {tag: "P[PH56KQE]|P[ZW].-", is: Pronoun}
  - {tag: Cy, is: "Noun[k=thing]"}
  - {tag: "C[na?]", is: "Num[k=many, +word]"}
  - {tag: P7, is: Clitic}
  - {tag: "D[gb]", is: Adv}
  - {tag: "R[RV]", is: Prep}
  - {tag: "R[RV]", capital: true, is: CapitalPrep}
  - {tag: 'J\^', is: Conj}

# By lemma, for any form. These replace the readings.
lemmas:
  Adj[k=few]: tři čtyři dva oba
  Num[k=noun, +word]: sto tisíc patero desatero
  Num[k=half, +word]: půl čtvrt
  # An agreeing noun or name follows: panu řediteli.
  Noun[k=title]: pan paní slečna soudruh soudružka
  # The name that follows declines too: města Brna. After other nouns it stays: obci Lhota.
  Noun[k=town]: město řeka říčka městečko lázně
  # Grammatically animate, but no people.
  Noun[k=thing]: amur bažant beran bobr brouk býk candát čáp čmelák datel delfín drak holub had hlemýžď
    hřib humr jelen jestřáb ježek kanec kapr klokan kocour kohout komár kos kozel králík krab krocan
    krtek křeček kůň lev los losos medvěd motýl mravenec okoun orel osel papoušek pavouk pes plyšák
    pstruh pták rak robot skřivan slavík sleď slon sněhulák sokol sršeň srnec sumec sýček šnek tuňák
    tučňák tygr úhoř vlk vrabec vůl zajíc žralok kočka kráva koza liška slepice kachna husa žába ryba

# By lemma, beside the readings.
also:
  Noun[k=thing]: sto tisíc
  # Women whose noun is not made from a man's.
  Noun[k=person]: žena dáma matka maminka dcera sestra babička teta švadlena chůva vedoucí účetní
    vrchní pokladní provozní recepční produkční mluvčí průvodčí pokojská OSVČ
  Noun[k=place]: republika království stát kraj okres region náměstí ulice třída nábřeží ostrov
    poloostrov hora pohoří moře jezero
  Month: leden únor březen duben květen červen červenec srpen září říjen listopad prosinec
  # A title or a name that follows stays: písně Černá růže, v hotelu Zlatá husa.
  Naming: píseň písnička skladba opera opereta muzikál balet symfonie album deska film seriál pořad
    dokument komedie drama hra představení inscenace pohádka kniha román povídka novela báseň sbírka
    článek kapitola studie zpráva publikace učebnice časopis deník týdeník měsíčník noviny magazín
    obraz socha výstava festival soutěž konference seminář kurz přednáška workshop akce kampaň projekt
    program operace cena turnaj závod pohár hotel penzion restaurace hospoda hostinec kavárna cukrárna
    bar klub kino divadlo galerie obchod prodejna chata kemp firma společnost značka spolek sdružení
    nadace hnutí strana skupina kapela soubor sbor tým agentura nakladatelství vydavatelství rádio
    stanice zastávka loď vlak sonda raketa model řada edice tarif služba aplikace systém portál
    server rubrika sekce záložka položka tlačítko složka téma heslo název obor předmět odrůda plemeno
    salon salón vila apartmán studio ateliér butik bistro pizzerie pivovar pneuservis autoservis
    květinářství kadeřnictví
    obec okres čtvrť osada lokalita rezervace sídliště

# By lemma too, for words of any class that are nearly always something else.
seldom:
  Holy: svatý
  Saint: Jiří

legal-forms: s.r.o., sro, spol. s r.o., a.s., v.o.s., k.s., z.s., z.ú., o.p.s., o.s., p.o., s.p., v.v.i.,
  SE, GmbH, AG, Ltd., Inc., LLC, B.V., S.A., plc, Kft., sp. z o.o.
# These are legal forms only after a comma, and then they stay too.
legal-forms-in-words: příspěvková organizace, akciová společnost,
  státní podnik, zapsaný spolek, pobočný spolek, zapsaný ústav, obecně prospěšná společnost,
  společnost s ručením omezeným, školská právnická osoba, organizační složka, odštěpný závod

# Each is one piece, in any letter case, and even at the end of a phrase.
degrees: Ph.D. Th.D. Ing.arch. M.A. B.A. M.D. LL.M. M.Sc. CSc. DrSc. DiS. PhD. Ing. Mgr. Bc. MUDr. JUDr.
  PhDr. RNDr. MVDr. PharmDr. PaedDr. MDDr. ThDr. ThLic. RSDr. MgA. BcA. Dr. ml. st. jr. sen.

# By spelling, in either letter case.
spellings:
  Particle: von van de der den da das di del della dos du la le ten ter zu af al el bin ibn ben y
  # A Vietnamese family name stands first, and the middle name tells the sex.
  Clan: nguyen nguyễn tran trần le lê pham phạm hoang hoàng huynh huỳnh vu vũ vo võ phan dang đặng
    bui bùi do đỗ ho hồ ngo ngô duong dương ly lý dinh đinh trinh trịnh dao đào luong lương truong
    trương doan đoàn lam lâm mai ta tạ cao chu ha hà luu lưu phung phùng vuong vương thai thái
  Middle[g=M]: van văn duc đức quang huu hữu cong công quoc quốc manh mạnh tien tiến dinh đình
  Middle[g=F]: thi thị
  # These stand before a noun and stay, though they decline alone: video přehrávač.
  Label[k=foreign]: video audio auto moto foto bio eko wellness fitness web internet rádio sport
    business byznys marketing design laser pop rock jazz disko retro profi top mini maxi
    scrum team tech lead key account sales project product brand area country store office service
    support quality finance software data cloud network system security content social media event
    customer success development chief executive general managing operations supply chain
  Than: než
  Maiden: roz. rozená
  Conj: "& + /"
  Noun[k=thing]: "% ‰ € $ £"
  Comma: ", ;"
  Dash: "- – ‐ ‑"
  Opening: „ " ‚ ' “ » « ( _ *
  Closing: “ " ‘ ' ” « » . ! ? ® ™ _ *
  # Degrees that people write without their full stop.
  Abbreviation: et ing mgr bc mudr judr phdr rndr mvdr mddr pharmdr paeddr mga bca doc prof dr mba dis csc phd sv.
  Holy: sv.

# How the endings of a name that the lexicon lacks decline, where that is no guess.
surnames:
  ová: Nováková
  á: Novotná
  ý: Novotný
  ů: Janů
  ých: Janů
  ova: Ivanova
  eva: Ivanova
  ska: Ivanova
  ski: Kowalski
  cki: Kowalski
  skyy: Zelenskyy
  skyi: Zelenskyy
  skiy: Zelenskyy
  skii: Zelenskyy
  ov: Ivanov
  ev: Ivanov
  mil: Ivanov
  mír: Ivanov
  slav: Ivanov
  slaw: Ivanov
  enko: Ševčenko
  sch: Matěj
  cz: Matěj
  sz: Matěj
  iy: Matěj
  ii: Matěj
  ych: Matěj
  escu: Cousteau
  eanu: Cousteau

# A woman's surname with such an ending always declines. Any other may stay: Janě Svoboda.
feminine: á

# A word of such a spelling is foreign, so a guess may only add an ending or change its last vowel:
# Scrumem, Pixelu. So is one of a single syllable. Surnames such as Wanek decline as Czech ones do.
foreign: "^[^aáeéěiíoóuúůyý]*[aáeéěiíoóuúůyý]+[^aáeéěiíoóuúůyý]+$\
  |(?:[qwx]|oo|ee|ea|oa|th|(?<!c)sh|ph|c[aour])(?!.*(?:[^aeiou]e[kc]|sk.*|i[ou]s|ium)$)"

# No Czech ending follows these letters, so an unknown word that ends in one stays: phở, tiramisù.
fixed-after: àâãảạằắầấậèêẻẽẹềếệìỉĩịòõỏọôồốộơờớởỡợùủũụưừứửữựỳỹ

# Any capitalised word of such a spelling may be a name with such a tag, unless the lexicon has it as one.
any-name:
  - {spelling: "[^áýů]$", tag: NNMS, unless: surname given unknown}
  - {spelling: "(?<!ov)a$", tag: NNFS1, unless: given unknown}
  - {spelling: ".", tag: "NN[IFN]", unless: place common unknown, hints: [place, thing, cell]}

# A known word with a capital and such an ending may be a form of a man's name: Liškou, Koně.
men: a e ě i y o u m ho

# A capitalised word with such an ending may be an adjective that the lexicon lacks: Veverská.
adjectives: ý á é í ův ova ovo ovi ovy ina ého ému ém ým ou ých ými ově ovu ích ím
...
