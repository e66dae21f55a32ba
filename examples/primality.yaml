# yaml-language-server: $schema=../docs/assignment.schema.json
id: primality
title: Primality and certificates
timezone: America/New_York
due: 2027-09-24 23:59
attempts: 3
problems:
  - kind: witness
    test: fermat
    difficulty: easy
    points: 10
    note: A witness proves a number composite without finding any factor.
  - kind: miller-rabin
    difficulty: medium
    points: 15
  - kind: liar
    test: miller-rabin
    difficulty: easy
    points: 10
    note: This is why one round is not enough.
  - kind: carmichael
    difficulty: easy
    points: 10
    note: Every base coprime to this number is a Fermat liar.
  - kind: rounds
    difficulty: medium
    points: 10
  - kind: pratt
    difficulty: medium
    points: 25
    note: A certificate is slow to find and quick to check.
  - kind: primality
    difficulty: medium
    points: 20
