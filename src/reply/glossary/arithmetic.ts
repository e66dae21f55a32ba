import type { Term } from './term.js';

export const ARITHMETIC: Term[] = [
  {
    names: ['Congruence', 'mod', 'modulus', 'modular arithmetic'],
    definition:
      'a ≡ b mod n means that n divides a-b, so that a and b leave the same remainder. Congruences may be added and multiplied.',
    query: 'crt 2 mod 3, 3 mod 5',
  },
  {
    names: ['Greatest common divisor', 'gcd', 'Euclid', 'Euclid’s algorithm', 'extended Euclid', 'Euclidean algorithm'],
    definition:
      'The largest integer that divides both a and b. Euclid’s algorithm replaces (a, b) by (b, a mod b) until b is 0.',
    query: 'gcd 240 46',
  },
  {
    names: ['Bézout’s identity', 'Bézout'],
    definition:
      'There are integers x and y with ax + by = gcd(a, b). Euclid’s algorithm finds them if each remainder is kept in that form.',
    query: 'gcd 240 46',
  },
  {
    names: ['Unit', 'coprime', 'inverse', 'modular inverse'],
    definition: 'A number that shares no factor with n. Exactly these have an inverse mod n: an x with ax ≡ 1.',
    query: 'power 7 -1 40',
  },
  {
    names: ['Repeated squaring', 'power', 'square and multiply', 'modular exponentiation'],
    definition:
      'Finds a^e mod n with at most two multiplications for each bit of e: square for every bit, and multiply by a for every 1.',
    query: 'power 3 200 1001',
  },
  {
    names: ['Chinese remainder theorem', 'crt', 'Chinese remainder'],
    definition:
      'If the moduli are pairwise coprime, any congruences to them have exactly one common solution modulo their product.',
    query: 'crt 2 mod 3, 3 mod 5, 2 mod 7',
  },
  {
    names: ['Euler’s φ', 'phi', 'totient', 'Euler’s totient', 'Euler’s theorem'],
    definition:
      'φ(n) counts the units mod n. Each prime power p^k in n gives a factor p^(k-1)·(p-1). For every unit a, a^φ(n) ≡ 1 mod n.',
    query: 'order 2 341',
  },
  {
    names: ['Order'],
    definition: 'The order of a unit a mod n is the least k ≥ 1 with a^k ≡ 1. It divides φ(n).',
    query: 'order 2 341',
  },
  {
    names: ['Generator', 'primitive root'],
    definition: 'A unit whose powers are all the units mod n, so that its order is φ(n). Every prime has one.',
    query: 'order 5 1093',
  },
  {
    names: ['Quadratic residue', 'residue', 'non-residue', 'quadratic non-residue'],
    definition: 'A unit that is a square mod n. Modulo an odd prime, exactly half of the units are.',
    query: 'residues 17',
  },
  {
    names: ['Square root', 'Tonelli–Shanks'],
    definition:
      'An x with x² ≡ a mod n. A unit has two or none modulo an odd prime. For other n, the roots modulo each prime power are combined by the Chinese remainder theorem.',
    query: 'residues 20 a:9',
  },
  {
    names: ['Legendre symbol', 'Legendre'],
    definition: 'For an odd prime p, (a/p) is 1 if a is a quadratic residue, 0 if p divides a, and otherwise -1.',
    query: 'jacobi 117 271',
  },
  {
    names: ['Euler’s criterion', 'Euler'],
    definition: 'For an odd prime p, a^((p-1)/2) ≡ (a/p) mod p. The Solovay–Strassen test asks whether n behaves so.',
    query: 'jacobi 117 271',
  },
  {
    names: ['Jacobi symbol', 'Jacobi', 'Jacobi steps'],
    definition:
      'For odd n, (a/n) is the product of the Legendre symbols (a/p) over the prime factors of n. Reciprocity finds it without factoring. A value of -1 shows that a is not a square mod n, but 1 does not show that it is.',
    query: 'jacobi 2 9',
  },
  {
    names: ['Quadratic reciprocity', 'reciprocity', 'flip'],
    definition:
      'For odd positive a and n, (a/n) = (n/a), except that the sign changes when both are 3 mod 4. Also, (2/n) is -1 just when n is 3 or 5 mod 8.',
    query: 'jacobi 117 271',
  },
  {
    names: ['Factorization', 'factoring', 'Pollard’s rho', 'rho', 'quadratic sieve'],
    definition:
      'Every positive integer is a product of primes in just one way. No polynomial-time algorithm is known that finds them, although primality can be tested quickly.',
    query: 'factor 2^64+1',
  },
];
