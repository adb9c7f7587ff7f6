format: 1

changes:
  insert-e: CC → CeC
  shorten: [áC → aC, ouC → uC]

joins:
  softening:
    - k+ě → ce

paradigms:
  žena:
    stems:
      stem: lemma -a
      bare: stem
    joins: spelling softening
    tag: NNF..-----A----
    endings:
      {S1: a, S2: y, S3: ě, S4: u, S5: o, S6: ě, S7: ou,
       P1: y, P2: bare+0, P3: ám, P4: y, P5: y, P6: ách, P7: ami ama/6}

  matka:
    extends: žena
    fits: Cka
    stems: {bare: stem insert-e}
