# yaml-language-server: $schema=../docs/assignment.schema.json
id: number-theory
title: Modular arithmetic and RSA
description: Everyone has their own numbers. A calculator is enough for every problem.
timezone: America/New_York
due: 2027-09-17 23:59
attempts: 3
problems:
  - kind: custom
    title: Repeated squaring
    points: 10
    practice: true
    let:
      n: prime(200, 999)
      a: random(3, 60)
      k: random(70, 127)
    require: 2 < a^k mod n < n - 2
    guard: [n]
    text: Find $<<a>>^{<<k>>} \bmod <<n>>$ by repeated squaring.
    answer:
      value: a^k
      mod: n
    hint: Write the exponent in binary. Reduce after every multiplication, so that no number passes six digits.
    solution: |
      The exponent is the sum of <<[2^i for i in 0..6 if floor(k / 2^i) mod 2 = 1]>>.
      Squaring six times, the powers with exponents 1, 2, 4, …, 64 are <<[a^(2^i) mod n for i in 0..6]>>.
      The product of <<[a^(2^i) mod n for i in 0..6 if floor(k / 2^i) mod 2 = 1]>> is <<a^k mod n>> modulo <<n>>.

  - kind: custom
    title: Bézout
    points: 15
    practice: true
    let:
      n: random(300, 999)
      a: random(50, n - 50)
      u: inverse(a, n)
      v: (1 - a * u) / n
      rs: remainders(n, a)
      qs: "[floor(rs[i] / rs[i + 1]) for i in 1..count(rs) - 2]"
      xs: "[0] + [(-1)^i * ((-1)^i * rs[i] * u mod n) for i in 2..count(rs)]"
    require: gcd(a, n) = 1 and 20 < u < n - 20
    guard: [n]
    text: |
      Find integers $x$ and $y$ with $<<a>>x + <<n>>y = 1$.
      Then give the inverse of <<a>> modulo <<n>>.
    answers:
      # Each is right if some partner would do for it. If both would, they must be each other's.
      x: { value: u, check: x = floor(x) and a * x mod n = 1 }
      y: { value: v, check: y = floor(y) and n * y mod a = 1 and (a * x + n * y = 1 or a * x mod n != 1) }
      inverse:
        value: u
        mod: n
        mistakes:
          - value: -u
            says: Check the sign. Multiplied by <<a>>, that gives −1.
    hint: Run Euclid’s algorithm, then substitute back from its last remainder.
    solution: |
      Euclid’s algorithm starts with $<<n>> = <<qs[1]>> \cdot <<a>> + <<rs[3]>>$, and goes on dividing each number by the next.
      That gives the remainders <<rs>>, with the quotients <<qs>>. So each remainder is the one two before it, less a quotient times the one before it.
      Apply the same rule to 0 and 1, with the same quotients: <<xs>>. Each of these, times <<a>>, is its remainder modulo <<n>>.
      The last remainder is 1, so $x = <<xs[count(xs)]>>$, and then $y = (1 - <<a>>x)/<<n>> = <<(1 - a * xs[count(xs)]) / n>>$.
      Any other pair that works is right too, such as $x = <<u + n>>$ and $y = <<v - a>>$.
      Modulo <<n>> the second term vanishes, so the inverse is <<u>>.

  - kind: custom
    title: Chinese remainders
    points: 15
    practice: true
    let:
      ms: sort(sample([5, 7, 8, 9, 11, 13, 17], 3))
      rs: [random(1, m - 1) for m in ms]
      n: product(ms)
      x: crt(rs, ms)
    require: x > 50
    guard: [n]
    text: |
      Find an integer $x$ with
      $x \equiv <<rs[1]>> \pmod{<<ms[1]>>}$, $x \equiv <<rs[2]>> \pmod{<<ms[2]>>}$ and $x \equiv <<rs[3]>> \pmod{<<ms[3]>>}$.
    answer:
      value: x
      mod: n
    hint: For each modulus, find a multiple of the other two that leaves remainder 1.
    solution: |
      The numbers <<[n / m * inverse(n / m, m) for m in ms]>> are each 1 modulo one of <<ms>>, and 0 modulo the other two.
      Multiply them by <<rs>> and add. That gives <<x>> modulo <<n>>.

  - kind: custom
    title: A huge exponent
    points: 10
    practice: true
    let:
      p: prime(40, 100)
      a: random(2, 12)
      k: random(10^8, 10^9)
      r: k mod p - 1
    require: r > 8 and 1 < a^k mod p < p - 1
    guard: [p]
    text: The number <<p>> is prime. Find $<<a>>^{<<k>>} \bmod <<p>>$.
    answer:
      value: a^k
      mod: p
      mistakes:
        - value: a^(k mod p)
          says: The exponent was reduced modulo the wrong number. What does Fermat’s little theorem say?
    hint: Some small power of <<a>> is 1.
    solution: |
      By Fermat’s little theorem $<<a>>^{<<p - 1>>} \equiv 1$, and the exponent is <<r>> modulo <<p - 1>>.
      So the answer is $<<a>>^{<<r>>} \equiv <<a^k mod p>>$.

  - kind: custom
    title: Orders
    points: 20
    practice: true
    let:
      p: pick([61, 67, 71, 73, 79, 89, 97, 101, 103, 109, 113, 127])
      a: random(2, p - 2)
      k: order(a, p)
      g: min(x for x in 20..p - 1 if order(x, p) = p - 1)
      primes: set(factors(p - 1))
    require: 6 < k < (p - 1) / 2
    guard: [p]
    text: |
      Work in $\mathbb{Z}_{<<p>>}^*$. Find the order of <<a>>, and any generator from 20 to <<p - 1>>.
      How many generators has the group in all?
    answers:
      order:
        value: k
        weight: 2
        mistakes:
          - value: p - 1
            says: That power is 1, but so is a smaller one.
      generator:
        value: g
        check: generator in 20..p - 1 and order(generator, p) = p - 1
        weight: 2
      count: phi(p - 1)
    hint: An order divides <<p - 1>>. To test a generator, try only the exponents <<p - 1>>/q, for each prime q that divides <<p - 1>>.
    solution: |
      The order divides <<p - 1>>. For the divisors <<[d for d in 1..k if p - 1 mod d = 0]>>, the powers of <<a>> are
      <<[a^d mod p for d in 1..k if p - 1 mod d = 0]>>, so it is <<k>>.
      With the exponents <<[(p - 1) / q for q in primes]>>, the powers of <<g>> are <<[g^((p - 1) / q) mod p for q in primes]>>. None is 1, so <<g>> is a generator.
      The generators are its powers with exponents coprime to <<p - 1>>, and there are $\varphi(<<p - 1>>) = <<phi(p - 1)>>$.

  - kind: custom
    title: Breaking RSA
    points: 20
    practice: true
    let:
      p: prime(23, 47)
      q: prime(53, 97)
      n: p * q
      t: (p - 1) * (q - 1)
      e: pick([5, 7, 11, 13, 17])
      d: inverse(e, t)
      m: random(100, n - 100)
      c: m^e mod n
    require: gcd(e, t) = 1 and gcd(m, n) = 1 and c != m
    guard: [n, t]
    text: |
      An RSA public key has $n = <<n>>$ and $e = <<e>>$. You overhear the ciphertext <<c>>.
      Find $\varphi(n)$, a private exponent $d$, and the message.
    answers:
      phi:
        value: t
        mistakes:
          - value: n - 1
            says: That would be right if n were prime.
      d:
        value: d
        # Any inverse modulo lcm(p − 1, q − 1) decrypts.
        mod: lcm(p - 1, q - 1)
      message:
        value: m
        mod: n
        weight: 2
        # A slip in d costs once, but an invented small d earns nothing.
        follow: c^d if d > 50 else m
    hint: Both factors of n are below 100. The last step is quicker modulo each factor, with the Chinese remainder theorem to finish.
    solution: |
      Trial division gives $n = <<p>> \cdot <<q>>$, so $\varphi(n) = <<p - 1>> \cdot <<q - 1>> = <<t>>$, and the inverse of <<e>> modulo that is $d = <<d>>$.
      Any $d$ congruent to it modulo $\operatorname{lcm}(p - 1, q - 1) = <<lcm(p - 1, q - 1)>>$ decrypts too.
      Modulo <<p>> the message is $<<c mod p>>^{<<d mod p - 1>>} \equiv <<m mod p>>$, and modulo <<q>> it is $<<c mod q>>^{<<d mod q - 1>>} \equiv <<m mod q>>$.
      So it is <<m>>.

  - kind: custom
    title: A leaked φ(n)
    points: 10
    practice: true
    let:
      p: prime(2000, 4000)
      q: prime(5000, 9000)
      n: p * q
      t: (p - 1) * (q - 1)
    guard: [n]
    text: The modulus $n = <<n>>$ is a product of two primes, and $\varphi(n) = <<t>>$ has leaked. Find the two primes.
    answer: "{p, q}"
    hint: Expand $(p-1)(q-1)$. You then know both the product and the sum of the primes.
    solution: |
      Since $\varphi(n) = n - (p + q) + 1$, the sum is <<p + q>>. Then $(q - p)^2 = (p + q)^2 - 4n = <<(q - p)^2>>$,
      so the difference is <<q - p>>, and the primes are <<p>> and <<q>>.
