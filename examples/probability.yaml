# yaml-language-server: $schema=../docs/assignment.schema.json
id: probability
title: Probability and the analysis of algorithms
description: The bot grades the first eight problems at once. Staff mark the two proofs, which you may type or photograph.
timezone: America/New_York
due: 2027-10-01 23:59
attempts: 3
problems:
  - kind: custom
    title: Empty buckets
    points: 10
    practice: true
    let:
      n: random(40, 200)
      m: random(n, 2 * n)
      empty: n * (1 - 1/n)^m
    text: |
      A hash function sends each of <<m>> keys to one of <<n>> buckets, uniformly and independently.
      Find the expected number of empty buckets, and of pairs of keys that share a bucket.
    answers:
      empty:
        value: empty
        within: 0.01
        mistakes:
          - value: n * exp(-m / n)
            says: That is the limit for many buckets. Use the exact probability.
            credit: 0.5
      pairs:
        value: binomial(m, 2) / n
        within: 0.01
        mistakes:
          - value: m * (m - 1) / n
            says: That counts each pair twice.
            credit: 0.5
    hint: Use one indicator for each bucket, and one for each pair of keys. Expectations add, even without independence.
    solution: |
      A bucket is empty with probability $(1 - 1/<<n>>)^{<<m>>}$, so we expect <<round(empty, 3)>> empty buckets.
      Each of the <<binomial(m, 2)>> pairs collides with probability 1/<<n>>, which gives <<round(binomial(m, 2) / n, 3)>>.

  - kind: custom
    title: Two tail bounds
    points: 10
    practice: true
    let:
      mean: 10 * random(4, 20)
      deviation: random(5, 19)
      limit: mean * random(2, 5)
    text: |
      A Las Vegas algorithm takes $T$ steps, with $\mathbb{E}[T] = <<mean>>$ and $\operatorname{Var}[T] = <<deviation^2>>$.
      What upper bounds on $\Pr[T \ge <<limit>>]$ do Markov’s inequality and Chebyshev’s (two-sided) inequality give? Give fractions.
    answers:
      markov: mean / limit
      chebyshev:
        value: deviation^2 / (limit - mean)^2
        weight: 2
        mistakes:
          - value: deviation^2 / limit^2
            says: Chebyshev’s inequality is about the distance from the mean.
    hint: How far from its mean must T be, to reach <<limit>>?
    solution: |
      Markov gives $<<mean>>/<<limit>> = <<mean / limit>>$.
      To reach <<limit>>, $T$ must be <<limit - mean>> from its mean, so Chebyshev gives $<<deviation^2>>/<<limit - mean>>^2 = <<deviation^2 / (limit - mean)^2>>$.

  - kind: custom
    title: Amplification
    points: 10
    practice: true
    let:
      s: random(7, 60)
      k: random(4, 12)
      runs: log(10^-k, 1 - 1/s)
    text: |
      On a yes-instance, one run of an algorithm finds a witness with probability 1/<<s>>. It never accepts a no-instance.
      What is the least number of independent runs that brings the chance of error to at most $10^{-<<k>>}$?
    answer:
      value: ceil(runs)
      mistakes:
        - value: floor(runs)
          says: With that many runs, the error is still just too large.
          credit: 0.5
        - value: ceil(s * k * ln(10))
          says: That many are enough, by $1 - x \le e^{-x}$, but fewer will do.
          credit: 0.5
    hint: The algorithm errs only if every run misses.
    solution: We need $(<<s - 1>>/<<s>>)^t \le 10^{-<<k>>}$. Taking logarithms, $t \ge <<round(runs, 3)>>$, so $t = <<ceil(runs)>>$.

  - kind: custom
    title: Is it really prime?
    points: 10
    practice: true
    let:
      s: random(80, 900)
      t: random(2, 5)
      passes: 1/s + (1 - 1/s) / 4^t
    text: |
      One candidate in <<s>> is prime. Suppose that a composite passes each round of a test with probability exactly 1/4, independently,
      and that a prime always passes. A random candidate passes <<t>> rounds. What is the probability that it is composite?
    answer:
      value: (1 - 1/s) / 4^t / passes
      within: 0.001
      mistakes:
        - value: 1 / 4^t
          says: That is the chance that a composite passes, not the chance that a number that passes is composite.
    hint: Use Bayes’ rule. Composites are far more common than primes.
    solution: |
      A candidate is composite and passes with probability <<(1 - 1/s) / 4^t>>, and is prime with probability 1/<<s>>.
      The first, divided by their sum, is <<round((1 - 1/s) / 4^t / passes, 4)>>.

  - kind: custom
    title: Monochromatic cliques
    points: 10
    practice: true
    let:
      c: random(2, 300)
      k: random(3, 5)
    text: |
      Each edge of the complete graph on $n$ vertices gets one of <<c>> colours, uniformly and independently.
      What is the expected number of sets of <<k>> vertices whose edges all have the same colour?
    answer:
      value: binomial(n, k) / c^(binomial(k, 2) - 1)
      over: { n: 5..1000 }
      mistakes:
        - value: binomial(n, k) / c^binomial(k, 2)
          says: That counts the sets of one particular colour.
          credit: 0.5
    hint: Fix one set of vertices. Its first edge may have any colour.
    solution: |
      A set has <<binomial(k, 2)>> edges, and the other <<binomial(k, 2) - 1>> match the first with probability 1/<<c^(binomial(k, 2) - 1)>>.
      By linearity, multiply that by the $\binom{n}{<<k>>}$ sets.

  - kind: custom
    title: Stopping contraction early
    points: 10
    practice: true
    let:
      t: random(3, 900)
    text: |
      Karger’s algorithm contracts random edges of a graph on $n$ vertices, and stops when <<t>> vertices are left.
      With $i$ vertices left, a fixed minimum cut survives the next step with probability at least $1 - 2/i$.
      What lower bound does this give on its surviving to the end? Give a closed form for
      $$\prod_{i=<<t + 1>>}^{n} \left(1 - \frac{2}{i}\right)$$
    answer:
      value: t * (t - 1) / (n * (n - 1))
      over: { n: t + 1..5000 }
    hint: Write each factor as one fraction, and cancel.
    solution: In the product of the fractions $(i-2)/i$, all cancels but <<t - 1>> and <<t>> above, and $n - 1$ and $n$ below.

  - kind: custom
    title: What needs independence?
    points: 5
    text: $X$ and $Y$ are random variables on a finite space, and $A$ and $B$ are events. Which of these always hold, with no assumption of independence?
    answer:
      options:
        - $\mathbb{E}[X + Y] = \mathbb{E}[X] + \mathbb{E}[Y]$
        - $\mathbb{E}[XY] = \mathbb{E}[X] \cdot \mathbb{E}[Y]$
        - $\Pr[A \cup B] \le \Pr[A] + \Pr[B]$
        - $\operatorname{Var}[X + Y] = \operatorname{Var}[X] + \operatorname{Var}[Y]$
        - $\mathbb{E}[X^2] \ge \mathbb{E}[X]^2$
      value: "{1, 3, 5}"
    solution: |
      Linearity and the union bound need nothing, and $\mathbb{E}[X^2] - \mathbb{E}[X]^2$ is a variance, so it is never negative.
      The product rule and the sum of variances both fail when $Y = X$ is a fair coin.

  - kind: custom
    title: From Las Vegas to Monte Carlo
    points: 5
    text: |
      A Las Vegas algorithm has expected running time $T$. We stop it if it has not finished after $4T$ steps, and then answer “no”.
      What is the strongest thing that we can say of the new algorithm?
    answer:
      options:
        - It errs only on yes-instances, with probability at most 1/4
        - It errs only on no-instances, with probability at most 1/4
        - It errs only on yes-instances, with probability at most 1/16
        - It never errs
      value: 1
    solution: It errs only if it is stopped on a yes-instance. Markov’s inequality bounds that chance by 1/4, and with only the mean known, nothing smaller holds.

  - kind: written
    title: A large cut
    points: 15
    text: |
      Prove that every graph with $m$ edges and no loops has a cut with at least $m/2$ edges.
      Then show that a uniformly random cut has at least $m/4$ edges with probability at least 1/3.
    rubric:
      - { points: 4, for: Each edge is cut with probability 1/2 }
      - { points: 3, for: Linearity gives an expectation of m/2 }
      - { points: 2, for: Some cut reaches the expectation }
      - { points: 6, for: Markov’s inequality on the uncut edges gives 1/3 }
      - { points: -3, for: Assumes that the edges are cut independently }
    hint: Markov’s inequality bounds the chance that a quantity is large. Which quantity is large when the cut is small?
    solution: |
      Put each vertex on a side by a fair coin. An edge is cut with probability 1/2, so the cut’s size $X$ has expectation $m/2$, and some outcome is at least that.
      For $m > 0$, the number $m - X$ of uncut edges is never negative, and has expectation $m/2$. By Markov’s inequality it is at least $3m/4$ with probability at most 2/3.
      So $X > m/4$ with probability at least 1/3.

  - kind: written
    title: Collecting coupons
    points: 15
    text: |
      Each draw gives one of $n$ coupons, uniformly and independently. Prove that the expected number of draws until all have been seen is
      $$n \sum_{k=1}^{n} \frac{1}{k}$$
      and that after $t \ge 2n \ln n$ draws, some coupon is still missing with probability at most $1/n$.
    rubric:
      - { points: 3, for: Splits the draws into phases by the number of coupons seen }
      - { points: 4, for: Each phase is geometric with the right mean }
      - { points: 2, for: Linearity gives the sum }
      - { points: 3, for: Bounds the chance that one coupon is missing }
      - { points: 3, for: The union bound gives 1/n }
      - { points: -2, for: Treats different coupons as missing independently }
    hint: While $k$ coupons are missing, how long do you wait for a new one?
    solution: |
      While $k$ coupons are missing, a draw is new with probability $k/n$, so that phase takes $n/k$ draws on average. Add these for $k$ from 1 to $n$.
      One coupon is missing after $t$ draws with probability $(1 - 1/n)^t \le e^{-t/n} \le 1/n^2$. The union bound over the $n$ coupons gives $1/n$.
