# Regular changes that lead from speech or an old spelling to today's. They are tried on a word that
# has no reading, and what they find has this variant in its tag. No name is found so.
#
# A change turns the letters `from` into the letters `to`. Either may list several, which go in
# pairs. `after` and `before` are regular expressions for what stands around them, where ^ is the
# start of the word and $ its end. Any number of changes may apply to one word.

speech:
  variant: 6
  changes:
    # A long ending is said short: hezkym, jarnich, klukum.
    - {from: y i, to: ý í, before: "(?:m|ch|ho|mu|mi|ma)$"}
    - {from: u, to: ů, before: m$}
    # mlejn, zejtra, ouřad; mlíko, pokaždý
    - {from: ej, to: ý}
    - {from: ej, to: í, after: "[clsz]"}
    - {from: ou, to: ú, after: ^}
    - {from: í, to: é, after: l, before: .}
    - {from: ý, to: é, before: $}

old:
  variant: 3
  # These changes also turn foreign words and names into Czech ones: dallas, philip, support. So
  # the word must look Czech, by a diacritic or else by its length and its ending, and be no name.
  needs: '[áčďéěíňóřšťúůýž] | ^fys | ^.{5,}(?:ie|ii|ky|ac[ei]|ism(?:us|em)|isty|ova[tl][ioy]?|uj[ei]|ami|ovi|[ae]ch|.[au]|.em)$'
  avoids-names: yes
  changes:
    # theorie, rhytmický, sphéra, quantum
    - {from: th rh ph qu, to: t r f kv}
    # fysika, universita, organisace. After na- or za- it is two words run together: zasebou.
    - {from: s, to: z, after: "(?<!^[nz](?=a))[aáeéiíoóuyýlnr]", before: "[aáeéiíoóuy]"}
    # hypothesa, analysa, thema, mythus: the vowel is long today.
    - {from: ys, to: ýz, before: "(?:[aeyu]|ou|ám|ách|ami)$"}
    - {from: them myth, to: tém mýt, after: ^}
    - {from: es, to: éz, before: "(?:[aeyu]|ou|ám|ách|ami)$"}
    # kommisí, illusí, grammatika
    - {from: bb cc ff ll mm pp rr ss tt, to: b c f l m p r s t}
    # kolonnáda. Before an adjective's ending, nn is a misspelling: dceřinný, rozhranní.
    - {from: nn, to: n, before: "(?![ýáéíě]$|[ýéí](?:ch|[hk]o?|m[aiu]?)$|ou$|ost|ík)"}

# People put an apostrophe between a foreign name and its ending: Facebook'u. Such a word is looked
# up without it, and its tag stays as it is. Both of these are regular expressions.
foreign-names:
  # It follows three letters or more. The ending has up to four, and does not begin with a capital
  # or with the s of an English genitive (McDonald's).
  apostrophe: '(?<=\w{3})[''’](?=[^\W\dA-Zs]\w{0,3}$)'
  # A letter before the apostrophe that may drop with it: Google'u is Googlu.
  silent-letter: e
...
