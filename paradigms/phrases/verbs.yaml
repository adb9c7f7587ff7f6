# The compound forms in a verb's table: first to third person, singular and then plural.
# {past} and {plural} are past participles, and {se} is the reflexive, if the verb has one.

past:
  title: {en: compound past, cs: minulý čas}
  forms: ["{past} jsem {se}", "{past} jsi {se}", "{past} {se}",
          "{plural} jsme {se}", "{plural} jste {se}", "{plural} {se}"]

# Only an imperfective has it, and none that has a future of its own: budu, půjdu.
future:
  title: {en: compound future, cs: budoucí čas}
  forms: ["budu {se} {infinitive}", "budeš {se} {infinitive}", "bude {se} {infinitive}",
          "budeme {se} {infinitive}", "budete {se} {infinitive}", "budou {se} {infinitive}"]

conditional:
  title: {en: conditional, cs: podmiňovací způsob}
  forms: ["{past} bych {se}", "{past} bys {se}", "{past} by {se}",
          "{plural} bychom {se}", "{plural} byste {se}", "{plural} by {se}"]

# The auxiliary of the second person fuses with the reflexive.
fused: {jsi se: ses, jsi si: sis, bys se: by ses, bys si: by sis}
...
