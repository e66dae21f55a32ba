# yaml-language-server: $schema=../docs/assignment.schema.json
id: quiz
title: "Quiz: primes and probability"
description: A calculator is allowed. You can change any answer until your time is up, and the last one counts.
timezone: America/New_York
due: 2027-10-08 23:59
exam: true
timeLimit: 30 minutes
problems:
  - kind: jacobi
    difficulty: easy
    points: 4

  - title: Evidence of compositeness
    points: 4
    from:
      - { kind: witness, test: fermat, difficulty: easy }
      - { kind: witness, test: miller-rabin, difficulty: easy }

  - kind: comparison-chance
    difficulty: easy
    points: 4

  - title: Repeating a test
    topic: Error bounds
    let:
      s: random(3, 12)
      t: random(2, 5)
    text: On a composite number, each round of a test finds a witness with probability 1/<<s>>, independently of the others.
    parts:
      - kind: custom
        points: 3
        text: What is the probability that <<t>> rounds all miss? Give a fraction.
        answer:
          value: (1 - 1/s)^t
          mistakes:
            - value: 1 / s^t
              says: That is the chance that every round finds a witness.
        solution: Each round misses with probability <<1 - 1/s>>, and <<t>> independent chances multiply to <<(1 - 1/s)^t>>.
      - kind: custom
        points: 3
        text: The test is run until it has found <<t>> witnesses. How many rounds does that take on average?
        answer: s * t
        solution: The wait for each witness is geometric, with mean <<s>>. By linearity, <<t>> of them take <<s * t>>.

  - kind: custom
    title: What a pass proves
    topic: Primality tests
    points: 2
    text: A large odd number passes 20 rounds of the Miller–Rabin test, with random bases. Which of these is true?
    answer:
      options:
        - A composite would have passed with probability at most $4^{-20}$
        - The number is certainly prime
        - The number is either prime or a Carmichael number
        - The number has no factor below $4^{20}$
      value: 1
    solution: At most a quarter of the bases lie about any odd composite, Carmichael numbers included. That bounds the error, and proves nothing.
