# yaml-language-server: $schema=../docs/assignment.schema.json
id: residues
title: Residues and the Jacobi symbol
timezone: America/New_York
due: 2027-10-15 23:59
attempts: 3
problems:
  - kind: residues
    difficulty: easy
    points: 10
  - kind: square-roots
    difficulty: medium
    points: 20
    note: Count your roots. A prime modulus would allow at most two.
  - kind: jacobi-steps
    difficulty: easy
    points: 15
  - kind: jacobi-steps
    difficulty: medium
    points: 20
    note: Like Euclid's algorithm, this needs no factoring.
  - kind: jacobi
    difficulty: medium
    points: 5
    note: You have one attempt, so check your signs.
  - kind: solovay-strassen
    difficulty: easy
    points: 15
  - kind: witness
    test: solovay-strassen
    difficulty: medium
    points: 15
