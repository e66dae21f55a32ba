import { PSEUDOPRIME_KINDS, pseudoprimes } from '../../src/algorithms/primality/pseudoprimes.js';
import { query } from '../../src/chat/command.js';
import { choice, count, integer, optional } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import { pseudoprimesSubject } from '../../src/problems/subjects.js';
import { badInput } from '../../src/refusal.js';
import { headline, listing, text } from '../../src/reply/blocks.js';
import { brief, plural } from '../../src/reply/phrases.js';

const KINDS = {
  fermat: ['Fermat pseudoprime', 'a^(n-1) ≡ 1 mod n'],
  'euler-jacobi': ['Euler–Jacobi pseudoprime', 'a^((n-1)/2) ≡ (a/n) ≠ 0 mod n'],
  strong: ['strong pseudoprime', 'a^m ≡ 1 or some a^(2^i·m) ≡ -1 mod n, where n-1 = 2^k·m and i < k'],
  carmichael: [
    'Carmichael number',
    'no square factor, and p-1 dividing n-1 for each prime factor p (Korselt’s criterion)',
  ],
};

export default query({
  name: 'pseudoprimes',
  description: 'List the odd composites that pass a test, or the Carmichael numbers',
  example: 'pseudoprimes strong 10000 base:2',
  positional: ['kind', 'limit', 'base'],
  options: {
    kind: choice('Which test they pass', PSEUDOPRIME_KINDS),
    limit: count('The largest number to try', LIMITS.pseudoprimeBound),
    base: optional(integer('The base; 2 by default')),
  },
  run({ kind, limit, base = 2n }, { about, progress }) {
    if (base < 2n) throw badInput('The base must be at least 2.');
    if (kind !== 'carmichael') about(() => [pseudoprimesSubject(limit, base)]);
    const numbers = pseudoprimes(kind, limit, base, (n) => progress(`Reached ${n}`)).map(String);
    const [name, condition] = KINDS[kind];
    const { block, files } = listing('pseudoprimes.txt', numbers);
    const answer = `Up to ${limit}: ${plural(numbers.length, name)}${kind === 'carmichael' ? ', whatever the base' : ` to base a = ${brief(base)}`}.`;
    return {
      blocks: [headline(answer), block, text(`Certain: these are all the odd composites n with ${condition}.`)],
      files,
      data: { count: numbers.length, numbers },
    };
  },
});
