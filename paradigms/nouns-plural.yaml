# Nouns that have a plural only. The lemma is the nominative plural.
format: 1

paradigms:
  # Feminine
  kalhoty:
    extends: žena
    stems: {stem: lemma -y}
    endings: {S(1234567): none}

  nůžky:
    extends: kalhoty
    fits: CCy
    stems: {bare: stem insert-e}

  housle:
    extends: růže
    endings: {S(1234567): none}

  hrábě:
    extends: housle země

  plíce:
    extends: housle
    stems: {bare: stem shorten}
    endings: {P2: bare+0, P3: bare+ím ím, P6: bare+ích ích, P7: bare+emi emi}

  příušnice:
    extends: housle
    endings: {P2: 0}

  # Masculine animate
  lidičky:
    extends: nůžky
    tag: NNM..-----A----

  # Masculine inanimate
  šaty:
    extends: hrad
    fits: Cy
    stems: {stem: lemma -y}
    endings: {S(1234567): none}

  tepláky:
    extends: šaty
    fits: ky gy hy
    endings: {P6: ích ách}

  maskáče:
    extends: stroj
    fits: e ě
    stems: {stem: lemma drop-soft-e}
    endings: {S(1234567): none}

  # Neuter
  vrata:
    extends: město
    stems: {stem: lemma -a}
    endings: {S(1234567): none}

  kamna:
    extends: vrata
    fits: CCa
    stems: {bare: stem insert-e}

  dvířka:
    extends: kamna
    fits: Cka
    endings: {P6: ách}
