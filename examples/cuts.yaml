# yaml-language-server: $schema=../docs/assignment.schema.json
id: cuts
title: Cuts and hashing
timezone: America/New_York
due: 2027-11-19 23:59
attempts: 3
problems:
  - kind: min-cut
    difficulty: easy
    points: 10
    note: Cutting off a single vertex will not be enough.
  - kind: min-cut
    difficulty: medium
    points: 20
    note: You may also contract random edges by hand, as Karger's algorithm does. Expect to need several runs.
  - kind: augmenting-path
    difficulty: medium
    points: 20
    note: Augmenting paths grow a matching as they grow a flow, but here an odd cycle may be in the way.
  - kind: perfect-hash
    difficulty: easy
    points: 15
  - kind: perfect-hash
    difficulty: medium
    points: 20
    note: With m = n² slots, most functions would do. This table is much smaller.
  - kind: quicksort
    pivot: first
    difficulty: easy
    points: 15
    note: Its expected cost is a sum over pairs of items, like the expected number of collisions.
