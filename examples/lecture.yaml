# A lecture on testing for primes. Publish it, then ask each question in turn with /live ask lecture.
# For questions 1, 3, 4 and 6, let neighbours argue after the first vote, then vote again.
id: lecture
title: Is it prime?
description: Six questions from the lecture on Fermat's test, Carmichael numbers and Miller–Rabin.
timezone: America/New_York
live: true
topic: primality
problems:
  - kind: custom
    title: What Fermat's test proves
    points: 1
    text: For some odd n, you find that 2ⁿ⁻¹ ≡ 1 mod n. What have you proved?
    answer:
      options: [n is prime, n is composite, n is prime or Carmichael, None of these]
      value: 4
      mistakes:
        - { value: 1, says: That is the converse of Fermat's theorem. Try n = 341. }
        - {
            value: 3,
            says: A Carmichael number fools every base that is coprime to it. Fooling one base is much easier.,
          }
    solution: |
      Fermat's theorem says that every odd prime passes, so only a failure proves anything.
      341 = 11 × 31 passes for the base 2 and fails for the base 3, so it is neither prime nor Carmichael.

  # The class is the experiment: 320 of the 560 bases are fooled, so expect a little over half.
  - kind: custom
    title: Fermat's test on 561
    points: 1
    let: { a: "random(2, 559)", r: "powmod(a, 560, 561)" }
    text: |
      Your base is <<a>>. Does <<a>>^560 ≡ 1 mod 561?
      Use a calculator or Python's pow(<<a>>, 560, 561).
    answer:
      options: ["Yes, so I am fooled", "No, so I have a witness"]
      value: 1 if r == 1 else 2
    tally: answers
    solution: |
      <<a>>^560 ≡ <<r>> mod 561. Now 561 = 3 × 11 × 17, and each of 2, 10 and 16 divides 560.
      So every base that is coprime to 561 is fooled. The only witnesses are the multiples of 3, 11 or 17.

  - kind: custom
    title: A larger Carmichael number
    points: 1
    text: |
      n is a Carmichael number with three prime factors, each of 100 digits. You run Fermat's test with 50 random bases.
      About how likely are you to find a witness?
    answer:
      options: [Almost certain, "About 43%, as for one base of 561", About 1 in 50, Practically impossible]
      value: 4
      mistakes:
        - { value: 1, says: Half of the bases are witnesses only if n is not a Carmichael number. }
        - { value: 2, says: "The witnesses for 561 were the multiples of its factors, which are small." }
    solution: |
      A witness must share a factor with n, and at most 3 bases in 10^99 do. Finding one would factor n.
      So we need a test that looks at more than the last power.

  - kind: custom
    title: Square roots of 1
    points: 1
    text: How many x from 0 to 560 have x² ≡ 1 mod 561? Recall that 561 = 3 × 11 × 17.
    answer:
      value: 8
      mistakes:
        - { value: 2, says: That is the count modulo a prime. }
        - { value: 6, says: "The choices for the three primes are independent, so they multiply." }
    solution: |
      x is 1 or −1 modulo each of the three primes, and by the Chinese remainder theorem each choice gives one x.
      That makes 2³ = 8. Modulo a prime there are only two, so any of the other six proves that 561 is composite.

  # The same experiment with a better test: only 10 of the 560 bases are fooled.
  - kind: custom
    title: Miller–Rabin on 561
    points: 1
    let:
      a: "random(2, 559)"
      x: "powmod(a, 35, 561)"
      chain: "[powmod(x, 2^i, 561) for i in 0..4]"
      fooled: "x == 1 or 560 in chain"
    text: |
      560 = 35 × 2⁴. Your base is <<a>>. Its 35th power modulo 561, squared again and again, gives <<chain>>.
      Could a prime modulus have given that?
    answer:
      options: ["Yes, so I am fooled", "No, so I have a witness"]
      value: 1 if fooled else 2
    tally: answers
    solution: |
      Modulo a prime, the chain ends in 1, and either starts with 1 or reaches it from −1, which here is 560.
      Only 10 of the 560 bases give such a chain, where 320 fooled Fermat's test.

  - kind: custom
    title: What the bound means
    points: 1
    text: |
      For an odd composite, at most 1/4 of the bases fool Miller–Rabin. A number n passes 10 rounds with random bases.
      Which is true?
    answer:
      options:
        - The chance that n is composite is at most 4⁻¹⁰
        - If n is composite, that had a chance of at most 4⁻¹⁰
        - n is proved prime
        - If n is prime, it could still have failed
      value: 2
      mistakes:
        - { value: 1, says: That turns the condition round. It depends on how n was chosen. }
    solution: |
      The chance is over the bases, for a fixed n. To say how likely n is to be composite, you need to know where it came from:
      if an adversary only ever sends composites, every number that passes is composite.
