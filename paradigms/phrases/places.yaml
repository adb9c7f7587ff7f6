# Where one is in a place and where on it: v Polsku, na Slovensku. Model-labelled.
# The candidates are the nouns that follow v and na in the raw texts. What nothing here covers takes
# v, with a doubt unless the lexicon has it as a place. An underscore joins the words of one name.

names:
  "on": vysoká_škola střední_škola vyšší_odborná_škola
    Albertov Aljaška Anděl Antily Aruba Azory Azurové_pobřeží Bahamy Balaton Baleáry Bali Balkán
    Balt Barbados Barrandov Bermudy Berounka Bezděz Blaník Blízký_východ Borneo Boubín Bouzov Brač
    Buchlov Budějovická Bulovka Bílá_hora Břevnov Capri Cejlon Chalkidiki Curaçao Dominika
    Donbas Dunaj Dyje Dálný_východ Džerba Elba Etna Everest Facebook Falklandy Fidži Filipíny Flora
    Florenc Florida Fuerteventura Galapágy GitHub Google Gran_Canaria Grenada Guadeloupe Guam Haiti
    Hanspaulka Haná Harvard Havaj Hebridy Helfštýn Hostýn Hrad Hradčany Hvar Ibiza Instagram Island
    Istrie Jadran Jamajka Jarov Ještěd Jizera Jižní_Město Jupiter Jáva Kampa Kamčatka Kanáry
    Kapverdy Karlov Karlák Karlštejn Kavkaz Kačerov Kilimandžáro Kleť Klínovec Kokořín Komory
    Konopiště Korfu Korsika Korčula Kos Kost Kraví_hora Krk Krym Kréta Kuba Kvilda Kypr Kysuce
    Křivoklát Labe Lanzarote Lefkada Lesbos Letná LinkedIn Lipno Liptov Lochotín Lysá_hora Ládví
    Madagaskar Madeira Maledivy Mallorca Mallorka Malta Malá_Strana Manhattan Mars Martinik
    Matterhorn Mauricius Menorca Milešovka Modrava Mont_Blanc Morava Mount_Everest Mácháč
    Měsíc Můstek Národní_třída Nil Nová_Guinea Nové_Město_pražské Nový_Zéland Odra Ohře Okinawa Okoř Olymp Olšany
    Opatov Orava Orkneje Orlík Otava Ořechovka Pag Palmovka Pankrác Peloponés Pernštejn Petřiny
    Petřín Pobřeží_slonoviny Podkarpatská_Rus Pohořelec Praděd Pražský_hrad Prosek Pustevny Pálava
    Rab Rabí Radhošť Rhodos Riviéra Rujána Rus Réunion Rýn Sachalin Sahara Samoa Samos Santorini
    Sardinie Seina Seychely Shetlandy Sibiř Sicílie Sinaj Slovany Slovensko Smrk Smíchov Sněžka
    Sorbonna Spiš Spořilov Srí_Lanka Staromák Staré_Město_pražské Strahov Střední_východ Sumatra
    Svatá_Hora Svatý_Kopeček Sychrov Tahiti Taiwan Tchaj_wan Temže Tenerife Thassos TikTok Tobago
    Tonga Točník Trinidad Trosky Twitter Ukrajina Ural Venuše Vesuv Veveří Vinohrady Vltava Volha
    Volyň Vypich Vysočina Vyšehrad Václavák Výtoň Wikipedie YouTube Yucatán Zahradní_Město Zakarpatí
    Zakynthos Zanzibar Zbraslav Zličín Zvíkov Černý_Most Říp Šerák Špicberky Špilberk Šumava Žižkov
    Žofín
  # Against their endings, or their nouns.
  "in": Dvůr_Králové Hora_Svaté_Kateřiny Hora_Svatého_Václava Hora_Svatého_Šebestiána Ostrov_nad_Oslavou Lipno_nad_Vltavou
    Abchazsko Adžarsko Alsasko Alžírsko Anhaltsko Baskicko Bavorsko Benecko Bengálsko Benátsko
    Blansko Braniborsko Budětsko Bukovsko Bulharsko Burgundsko Bádensko Bílsko Bělorusko Březsko
    Chorvatsko Chotilsko Dlouhopolsko Dobřínsko Dubicko Durynsko Dánsko Džibutsko Estonsko Falcko
    Finsko Francisko Frísko Furlánsko Gaskoňsko Gruzínsko Grónsko Hesensko Hessensko Hlinsko
    Holandsko Holštýnsko Horčápsko Hutisko Hřensko Ingušsko Irsko Jakutsko Japonsko Jordánsko Judsko
    Jutsko Katalánsko Kersko Kladsko Korutansko Kravsko Kraňsko Krnsko Krásensko Kuronsko Kutná_Hora
    Laponsko Lazsko Lhotsko Lichtenštejnsko Lipsko Livonsko Lombardsko Lotrinsko Lotyšsko
    Lucembursko Malajsko Malopolsko Mandžusko Mazovsko Mazursko Maďarsko Meklenbursko Milevsko
    Mladecko Moldavsko Mongolsko Mordvinsko Nizozemsko Norsko Nýrsko Německo Plavsko Polevsko Polsko
    Pomořansko Portugalsko Primorsko Provensálsko Prusko Předlitavsko Rakousko Ralsko Rohatsko
    Rovensko Rumunsko Rusko Salcbursko Sasko Savojsko Sedmihradsko Skalsko Skotsko Slapsko Slezsko
    Slovinsko Solnohradsko Somálsko Srbsko Stražisko Svazijsko Sársko Thajsko Toskánsko Troubsko
    Tunisko Turecko Tursko Tyrolsko Těrlicko Třebsko Uhersko Valonsko Velkopolsko Vestfálsko
    Vorarlbersko Württembersko Zajordánsko Zakavkazsko Černá_Hora Česko Československo Čečensko
    Řecko Šlesvicko Španělsko Štýrsko Švábsko Švédsko Švýcarsko

# The country around a town: na Zlínsku.
name-endings:
  "on": sko cko

nouns:
  "on": adresa akce ambasáda autobusák balkon balkón barikáda benzinka benzínka beseda billboard
    bojiště brigáda burza bál báze břeh cesta chalupa chata chirurgie chodba chodník cvičení cvičák
    demonstrace deska disk diskotéka displej dlažba dno dostih dovolená dražba drožka dráha dvorek
    dvůr dálnice děkanát ekofarma exkurze faktura fakulta fakultka fara farma festival finančák
    fotbal fotka fotografie fronta fórum gauč gymnázium gympl hejtmanství hladina hokej hrad hranice
    hráz hřbitov hřeben inspektorát interna internet internát intr jarmark jatka jednání jeviště
    jezero jih jihovýchod jihozápad kanape katastr katedra klinika koberec kolej koleje kolonáda koncert
    konference kongres konzervatoř konzultace konzulát kopec kurt kurz křižovatka kůr lavice lavička
    linka louka loď lávka lůžko magistrát mapa matrika maturita maškarní ministerstvo mistrovství
    molo most mostek moře místo mítink mýtina měsíc mše nebe neurologie nábřeží nádraží nádvoří
    nákladiště nákup náměstí náplavka nároží nástěnka náves návrší návštěva obloha obrazovka obrázek
    obzor oběd odbor oddělení okraj olympiáda onkologie ortopedie oslava ostrov palouk paluba parket
    parník paseka pastva pastvina pavlač periferie peron perón pevnina planeta ples plocha plovárna
    pláň pláž pobočka pobřeží podlaha pohotovost pohovka pohovor pohřeb pole policie poliklinika
    poloostrov pomezí porada portál poušť pouť povrch pozemek počítač pošta prefektura procházka
    prohlídka promenáda prázdniny pumpa párty pódium přechod předměstí přednáška představení
    přehlídka přehrada přejezd půda radnice rampa ranč recepce rehabilitace rekreace rektorát roh
    rovník rozcestí rozhledna rybník rychta rynek samota schod schodiště schůze schůzka scéna
    sekretariát seminář server setkání sever severovýchod severozápad silnice sjezd sjezdovka
    skládka skála slavnost služebna snídaně sněm sociálka soud souostroví soustředění sraz stadion
    stadión stanice statek stavba stezka strana strom stránka stráň stáž stěna střecha střelnice
    stůl summit svah svatba svět tabule talíř terasa toaleta trasa trať trh tribuna trávník trénink
    turnaj tvrz tábor túra ubytovna univerzita veletrh velitelství velvyslanectví venkov veranda
    vernisáž vesnice večeře večírek veřejnost vinice vojna vrch vrchol vrátnice vyhlídka vysočina
    vyšetření východ výlet výstava věž web workshop zahrada zahrádka zasedání zastupitelství
    zastávka zeď zkouška záchod zájezd základna zámek západ zápas zápraží závody zřícenina úpatí
    úsek ústředna území účet úřad ředitelství šachovnice šachta školení žebřík židle
  # Only with no other word: na ulici, but v Dlouhé ulici.
  on-alone: ulice země
  # Only alone or in the singular: na Dračí hoře, but v Jizerských horách.
  on-singular: hora
  "in": aceton adresář angličtina apartmán aplikace areál armáda aréna ateliér atmosféra aukce aula
    auto autobus balíček banka bar barva barák bazilika bazén bezpečí bezvědomí bistro bitcoin bitva
    blok blízkost bod boj bouře brána budoucno budoucnost budova bufet bydliště byt bída běh březen
    cech celek centrum certifikát chlév chov chování chrám chudoba chůze cizina cyklus církev
    databáze dav debata demise demokracie den departement desítka devadesátka dichlormethan divadlo
    doba dodatek dohoda doklad dokument dokumentace domek domnění domov domácnost dopis doprava
    drogerie družstvo držení duben duše dveře dálka délka dílna dědina dějiny důchod důl důlek dům
    důsledek e-mail e-shop editor ekonomika elektroenergetika email emirát energetika ethanol ether
    euro evidence exekuce federace finále firma fond forma formát funkce fáze galerie gesce graf
    grafika gram hala hektar historie hlas hlasování hlaveň hlediště hloubka hlubina hmotnost hnutí
    hněv hodina hodnota honitba horečka horizont hospic hospoda hostel hostinec hotel hotovost
    houština hovor hra hrst hvězda hypermarket háj igelitka indikace infografika insolvence
    instituce intence interval izolace jakost jednotka jeskyně jesle jizba jmenovatel jméno jádro
    jáma jídelna jízda kadeřnictví kampaň kampelička kancelář kanton kapitola kaple kapsa kasino
    katalog katedrála kategorie kauza kaňon kemp kino klec kleště klid klub klášter kniha
    knihkupectví knížectví knížka koalice kolo kolonka kombinace komentář komise komnata komora
    kompetence komůrka kontakt kontejner kontext kopie koruna kostel koupelna kout koutek kočár kraj
    krajina krev krmivo kroj kruh krám krátkost krčma kuchyně kultura kus kvalita květen kyselina
    kód křeslo laboratoř leden legislativa lenoška les lhůta lid likvidace listopad literatura litr
    lokalita ložisko ložnice láska lázně léto léčba líh materiál mdloba methanol metoda metro
    mezidobí mezičas mešita miligram mililitr minulost minuta mlha mládí mlýn mlčení moc modul
    moment motel mozek myslivna myšlenka mzda médium míra místnost měna městečko město městys
    měřítko mžik nabídka nadpis naděje nadšení nedohledno neděle nejistota nemoc nemocnice nepořádek
    nepřítomnost nesnáz nezaměstnanost nitro noc norma nouze novela noviny nádoba náplň náruč nával
    návaznost návod návrh název obchod obchoďák období obec objekt objem objetí oblaka oblast
    obličej oblouk obor obora obrazec obsah obvod obydlí obyčej obývák oběh ocenění oceán ochrana
    odbornost oddlužení oddíl odstavec odvětví odůvodnění oheň ohled ohlášení ohnisko ohrožení
    okamžik oko okolí okres okruh opera opozice ordinace organizace orgán originál osada osoba
    osvědčení otázka ovzduší označení oznámení očistec palivo palác paprsek park parlament partie
    past pata peklo penzion peníze peněženka plamen platnost plán pláč plášť pochybnost podezření
    podmínka podnik podoba podpoložka podstata podzemí pohled pohoda pohoří pohyb pohádka
    pojišťovnictví pokoj pokojík politika poloha polovice polovina položka poměr pondělí popis
    populace popředí porost porovnání postavení postup pot potok potravina potraviny potvrzení
    povaha povolání povětří poznámka pořadí pořádek požadavek prach pravda pravice pravidlo praxe
    procedura procento proces prodejna prodlení produkt prosinec prospekt prostor prostora
    prostředek prostředí protokol proud provoz práce průběh průjezd průmysl průměr průvod průčelí
    pytel pár pásmo písmeno předpis předsálí předsíň přehled překlad přepočet přeprava přestávka
    příkaz příloha případ přípravek příroda přístav přístup přítmí přítomnost přízemí příčina půle
    působnost rada reakce referendum region registr rejstřík repozitář republika restaurace
    rezervace reál režim rodina rok role rozhodnutí rozhovor rozmezí rozpor rozpočet rozprava rozsah
    roztok rozvaha rozvod rozčilení ruka rychlost ráj rámec sad sada salon sauna sbírka schránka
    scénář sednice sekce sektor sen senát servis seznam shoda situace sklad sklep skupina skutek
    skutečnost sloupec sloupek slovník slovo složka služba slza smlouva smysl směr směs snaha sníh
    souboj soubor souběh souhlas souhrn soukromí soulad soustava soutěska soutěž souvislost
    současnost součet součinnost spis splátka spojení spojitost spolek společnost spolupráce spor
    sport spořitelna spíž srdce srovnání srpen stacionář stadium stan stanovisko stanovy statut stav
    stavebnictví stavení stať stodola stomatologie strach struktura stručnost studie studio stupeň
    styk styl stáj stánek stát stín střed středisko střet sukně supermarket sušina svitek světlo
    světnice synagoga systém sál série sérum sídlo síla síň síť tabulka tah tajnost tanec taxík
    televize temno temnota teplo termín terén text ticho tichost tisk tisíc tma trafika tramvaj
    trolejbus truhla trvání tráva tuna tuzemsko tvar tíseň týden tým tělocvična třída třídění ucho
    udivení umění unie usnesení uvozovky učebna užívání vakuum varianta vazba ves vlak vlas vlast
    vlastnictví vláda voda volba vrata vyhláška vysílání vzdálenost vzor vzorek vzpomínka vztah
    válka vítr výchova výkaz výkon výpis výpočet výrobna výstavba výtah výzkum výzva výčet výše
    výška věc věda věk věstník věta většina vězení věznice zahraničí zajetí zamyšlení zapomenutí
    zastoupení zařízení zdravotnictví zima zkratka zkumavka zmatek znění zoo zpráva zrak zrcadlo zub
    zvyk záhlaví zájem zákaz zákon záležitost záliv záloha zápis zápětí zármutek zásada zásoba
    zástup závislost závod závorka závěr záznam záře září zóna údaj údolí úhrn úložiště úmysl únor
    úpadek úplněk úsměv ústa ústav ústava úterý útulek útvar úvod úzkost účetnictví účinnost úžas
    čas čeledník červen červenec čeština čistota členění článek čtení čtvrť část částka ňadra řeka
    řetězec řeznictví řeč řád říjen řízení říše šaty šenk šero škola školka šok špajz šířka žaludek
    žalář žert život žádost žíla

noun-endings:
  "on": iště
  "in": árna ovna írna erna ství ctví nice
...
