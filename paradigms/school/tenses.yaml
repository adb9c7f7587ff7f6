# The compound forms of a verb. {verb} is its form with the tag `from`, and {se} its reflexive, if
# it has one. The dots of `tag` are gender, number, person, negation and variant. A form is negated
# on the verb, unless it has {ne}.

tenses:
  past:
    from: Vp?????X
    tag: VB..---.R-.A--.
    forms:
      {S1: "{verb} jsem {se}", S2: "{verb} jsi {se}", S3: "{verb} {se}",
       P1: "{verb} jsme {se}", P2: "{verb} jste {se}", P3: "{verb} {se}"}

  # No perfective has it, since its present is its future: udělám. Nor have the verbs `without`
  # it: budu, půjdu, pojedu. Other verbs of motion have it after their own: ponesu, budu nést.
  future:
    without: být jít jet
    from: Vf????????????[-1]
    tag: VB..---.F-.A--.
    forms:
      {S1: "{ne}budu {se} {verb}", S2: "{ne}budeš {se} {verb}", S3: "{ne}bude {se} {verb}",
       P1: "{ne}budeme {se} {verb}", P2: "{ne}budete {se} {verb}", P3: "{ne}budou {se} {verb}"}

  conditional:
    from: Vp?????X
    tag: Vc..---.--.A--.
    forms:
      {S1: "{verb} bych {se}", S2: "{verb} bys {se}", S3: "{verb} by {se}",
       P1: "{verb} bychom {se}", P2: "{verb} byste {se}", P3: "{verb} by {se}"}

ne: ne

# The auxiliary of the second person fuses with the reflexive.
fused: {jsi se: ses, jsi si: sis, bys se: by ses, bys si: by sis}
...
