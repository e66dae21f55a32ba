# yaml-language-server: $schema=../docs/assignment.schema.json
id: matching
title: Matching, selection and identities
timezone: America/New_York
due: 2027-11-05 23:59
attempts: 3
problems:
  - kind: matching
    difficulty: easy
    points: 10
    note: Taking the edges greedily, in the order listed, will not be enough.
  - kind: matching
    certify: true
    difficulty: medium
    points: 25
  - kind: select
    difficulty: medium
    points: 10
    attempts: 2
  - kind: quickselect
    pivot: median-of-three
    difficulty: medium
    points: 15
  - kind: comparison-chance
    difficulty: medium
    points: 10
    note: Summed over all pairs, this gives quicksort's expected cost.
  - kind: freivalds
    difficulty: easy
    points: 15
  - kind: identity
    difficulty: medium
    points: 15
