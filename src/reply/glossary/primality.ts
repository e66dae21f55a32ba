import type { Term } from './term.js';

export const PRIMALITY: Term[] = [
  {
    names: ['Primality test', 'primality', 'composite'],
    definition:
      'Decides whether n is prime, usually without finding a factor. The random tests try a property that every prime has, on a few bases.',
    query: 'prime 1729',
  },
  {
    names: ['Fermat’s test', 'Fermat', 'Fermat test', 'Fermat’s little theorem'],
    definition:
      'If n is prime and does not divide a, then a^(n-1) ≡ 1 mod n. So a base for which this fails proves n composite. Carmichael numbers pass for every coprime base.',
    query: 'prime 341 test:fermat bases:2,3',
  },
  {
    names: ['Witness'],
    definition: 'A base for which n fails a primality test. One witness proves n composite, without showing a factor.',
    query: 'prime 561 test:miller-rabin bases:2',
  },
  {
    names: ['Liar', 'strong liar', 'Fermat liar', 'Euler liar'],
    definition:
      'A base for which a composite n passes a primality test. Every strong liar is an Euler liar, and every Euler liar is a Fermat liar.',
    query: 'liars 561',
  },
  {
    names: ['Pseudoprime', 'Fermat pseudoprime', 'Euler pseudoprime', 'Euler–Jacobi pseudoprime', 'strong pseudoprime'],
    definition:
      'A composite that passes a test for a given base. To base 2, the least is 341 for Fermat’s test, 561 for Solovay–Strassen’s, and 2047 for the strong test of Miller and Rabin.',
    query: 'pseudoprimes strong 10000 base:2',
  },
  {
    names: ['Carmichael number', 'Carmichael', 'Korselt', 'Korselt’s criterion'],
    definition:
      'A composite n that passes Fermat’s test for every base coprime to it. By Korselt’s criterion, these are the composites with no square factor in which p-1 divides n-1 for every prime factor p. The least is 561 = 3·11·17.',
    query: 'prime 561 test:fermat bases:2,5,7',
  },
  {
    names: ['Solovay–Strassen test', 'Solovay–Strassen'],
    definition:
      'An odd n passes for the base a if a^((n-1)/2) ≡ (a/n) mod n, and that is not 0. A composite passes for at most half of the bases.',
    query: 'prime 561 test:solovay-strassen bases:2,5',
  },
  {
    names: ['Miller–Rabin test', 'Miller–Rabin', 'strong test'],
    definition:
      'Write n-1 = 2^k·m with m odd, and square a^m again and again. n passes if a^m ≡ 1, or if -1 is among the first k terms. An odd composite passes for at most a quarter of the bases.',
    query: 'prime 561 test:miller-rabin bases:2',
  },
  {
    names: ['Non-trivial square root', 'non-trivial square root of 1', 'non-trivial root'],
    definition: 'An x other than ±1 with x² ≡ 1 mod n. A prime has none, and gcd(x-1, n) is a proper factor of n.',
    query: 'prime 561 test:miller-rabin bases:2',
  },
  {
    names: ['Miller’s test', 'Miller', 'Riemann hypothesis', 'GRH'],
    definition:
      'The strong test on every base up to 2·ln²n. It uses no randomness, and is always right if the generalized Riemann hypothesis holds.',
    query: 'prime 1093 test:miller',
  },
  {
    names: ['Lehmer’s test', 'Lehmer'],
    definition:
      'For a prime, a^((n-1)/2) is 1 for half of the bases and -1 for the rest. The test wants only those two values, and at least one -1. It can err in both directions.',
    query: 'prime 1093 test:lehmer',
  },
  {
    names: ['Probable prime', 'probably prime'],
    definition:
      'A number that has passed a random test. The error bound is the chance that a composite would have passed, not the chance that this number is composite.',
    query: 'prime 2^521-1',
  },
  {
    names: ['Certificate', 'checker'],
    definition:
      'Evidence for an answer that is quick to check, however hard it was to find: a factor for a composite, or a barrier for a matching.',
    query: 'verify 1733: 2, 2^2*433; 433: 5, 2^4*3^3',
  },
  {
    names: ['Pratt certificate', 'Pratt', 'Lucas’s theorem', 'Lucas test'],
    definition:
      'Proves p prime by a generator g and the prime factors q of p-1: g^(p-1) ≡ 1 mod p, and no g^((p-1)/q) is. Each q is proved in the same way.',
    query: 'prove 1093',
  },
  {
    names: ['AKS test', 'AKS'],
    definition:
      'Decides primality for certain in polynomial time, by checking (X+a)^n = X^n + a modulo n and X^r - 1, for a small r and a few a. It is far slower than Miller–Rabin.',
    query: 'prime 31 test:aks',
  },
  {
    names: ['Elliptic curve proof', 'ECPP', 'elliptic curve', 'Atkin–Morain'],
    definition:
      'Proves n prime by a point of large prime order q on an elliptic curve mod n, and then proves q in the same way. Unlike Pratt’s proof, it can try another curve when an order will not factor.',
    query: 'prove 2^89-1 method:ecpp',
  },
];
