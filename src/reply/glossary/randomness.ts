import type { Term } from './term.js';

export const RANDOMNESS: Term[] = [
  {
    names: ['Las Vegas algorithm', 'Las Vegas'],
    definition:
      'Always right, but its running time depends on its random choices. Quicksort with a random pivot is one.',
    query: 'experiment quicksort size:100 trials:500',
  },
  {
    names: ['Monte Carlo algorithm', 'Monte Carlo'],
    definition: 'Always fast, but wrong with a small probability. Miller–Rabin and Karger’s algorithm are two.',
    query: 'experiment primality',
  },
  {
    names: ['One-sided error', 'rounds', 'amplification', 'error bound'],
    definition:
      'One of the two answers is always right. If a round gives the other wrongly with probability at most ε, then k independent rounds all do with probability at most ε^k.',
    query: 'experiment freivalds',
  },
  {
    names: ['Two-sided error', 'majority', 'majority vote'],
    definition:
      'Either answer may be wrong. If each run is right with probability 2/3, the chance that the majority of k runs is wrong falls exponentially in k.',
    query: 'experiment majority',
  },
  {
    names: ['Linearity of expectation', 'expectation', 'indicator'],
    definition:
      'The expectation of a sum is the sum of the expectations, even if the terms depend on each other. So to count collisions or comparisons, add up the probability of each.',
    query: 'experiment hash',
  },
  {
    names: ['Markov’s inequality', 'Markov', 'Markov inequality', 'Markov bound'],
    definition:
      'If X is never negative, then P(X ≥ a) ≤ E[X]/a for every a > 0. So a Las Vegas algorithm runs for twice its expected time or more with probability at most 1/2.',
    query: 'experiment quicksort size:100 trials:500',
  },
  {
    names: ['Chebyshev’s inequality', 'Chebyshev', 'Chebyshev inequality', 'Chebyshev bound', 'variance'],
    definition:
      'If X has mean μ and variance σ² = E[(X-μ)²], then P(|X-μ| ≥ a) ≤ σ²/a² for every a > 0. It is Markov’s inequality for (X-μ)². Variances add up if the terms are pairwise independent.',
    query: 'experiment hash',
  },
  {
    names: ['Chernoff bound', 'Chernoff', 'Chernoff inequality', 'Chernoff’s inequality', 'Chernoff’s bound'],
    definition:
      'If X is a sum of independent 0/1 variables, with mean μ, and 0 < δ < 1, then P(X ≥ (1+δ)μ) ≤ e^(-δ²μ/3) and P(X ≤ (1-δ)μ) ≤ e^(-δ²μ/2). That is why a majority vote is seldom wrong.',
    query: 'experiment majority',
  },
  {
    names: ['Union bound', 'Boole’s inequality'],
    definition:
      'The chance that any of several events happens is at most the sum of their chances, even if they depend on each other: P(A ∪ B) ≤ P(A) + P(B). So n keys in n² slots collide with probability under 1/2.',
    query: 'hash 10, 22, 37, 40, 52, 60, 70, 72, 75',
  },
  {
    names: ['Seed', 'pseudorandom', 'pseudorandom generator', 'lcg'],
    definition:
      'A generator stretches a short seed into bits that look random, so the same seed replays the same choices. A poor generator makes trials depend on each other.',
    query: 'experiment freivalds generator:lcg seed:1',
  },
  {
    names: ['Pivot', 'partition', 'median of three'],
    definition:
      'The item with which a partition compares all the others, at s-1 comparisons for s items. The nearer it is to the median, the more even the parts.',
    query: 'experiment pivot',
  },
  {
    names: ['Lomuto’s partition', 'Lomuto', 'partition rule'],
    definition:
      'Swaps the pivot to the end, and gathers the items that are no larger at the front in one scan. Its swaps reorder the parts, so later pivots, and the count, differ from those of the rules stable and front.',
    query: 'quicksort 5, 9, 2, 7, 1, 8, 3 pivot:last partition:lomuto',
  },
  {
    names: ['Quicksort', 'comparison chance'],
    definition:
      'Partition around a pivot, and sort both parts. With random pivots, the i-th and j-th smallest items are compared with probability 2/(j-i+1), which sums to about 2n·ln n.',
    query: 'quicksort 5, 9, 2, 7, 1, 8, 3 pivot:first',
  },
  {
    names: ['Quickselect', 'select', 'selection', 'median', 'rank'],
    definition:
      'Finds the k-th smallest item: partition around a pivot, and go on only with the part that holds it. With random pivots it expects under 4n comparisons.',
    query: 'select 3 9, 4, 7, 4, 1, 8',
  },
  {
    names: ['Median of medians'],
    definition:
      'Takes the median of each five items, and then the median of those, as the pivot. About 30% of the items lie on each side at least, so selection takes linear time with no randomness.',
    query: 'select 3 9, 4, 7, 4, 1, 8 pivot:median-of-medians',
  },
  {
    names: ['Freivalds’s algorithm', 'Freivalds', 'fingerprint'],
    definition:
      'Tests AB = C in O(n²) steps, by comparing A(Br) with Cr for a random vector r of 0s and 1s. A wrong product passes with probability at most 1/2.',
    query: 'freivalds a:1 2; 3 4 b:5 6; 7 8 c:19 22; 43 50',
  },
  {
    names: ['Schwartz–Zippel lemma', 'Schwartz–Zippel', 'identity', 'polynomial identity testing'],
    definition:
      'A non-zero polynomial of degree d is 0 at a random point, with coordinates from a set S, with probability at most d/|S|. So an identity can be tested by evaluating both sides.',
    query: 'identity (x+y)^2 = x^2 + y^2',
  },
  {
    names: ['Universal hashing', 'hash', 'hashing', 'universal family', 'hash function'],
    definition:
      'Draws h from a family in which any two keys collide with probability at most 1/m. One is h(x) = ((ax + b) mod p) mod m, for a prime p above the keys and a ≠ 0.',
    query: 'hash 10, 22, 37, 40, 52, 60, 70, 72, 75 method:chaining',
  },
  {
    names: ['Chaining', 'collision', 'bucket'],
    definition:
      'Two keys collide if they hash to the same bucket. Chaining keeps a list in each bucket. With n keys in m buckets, universal hashing expects at most n(n-1)/2m colliding pairs.',
    query: 'hash 10, 22, 37, 40, 52, 60, 70, 72, 75 method:chaining',
  },
  {
    names: ['Perfect hashing', 'perfect hash', 'FKS'],
    definition:
      'Hashing with no collision. Fredman, Komlós and Szemerédi hash n keys into n buckets, and give a bucket of k keys its own table of k² slots. That takes linear space, and two probes for a look-up.',
    query: 'hash 10, 22, 37, 40, 52, 60, 70, 72, 75',
  },
];
