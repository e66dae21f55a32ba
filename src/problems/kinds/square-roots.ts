import { gcd, product } from '../../algorithms/arithmetic/integers.js';
import { factorize } from '../../algorithms/factoring/factorize.js';
import { randomPrime } from '../../algorithms/primality/test.js';
import { seededRandom } from '../../algorithms/random.js';
import { combineRoots, countRoots, type LocalRoots, localSquareRoots } from '../../algorithms/residues/square-roots.js';
import { fault } from '../../certificates/fault.js';
import { checkSquareRoots } from '../../certificates/square-roots.js';
import { badInput } from '../../refusal.js';
import { text } from '../../reply/blocks.js';
import { describeFactoring } from '../../reply/explain/factors.js';
import { explainWorkedRoots } from '../../reply/explain/square-roots.js';
import { givenInteger } from '../common/given.js';
import { gradeSet, readResidues, writeResidues } from '../common/residue-sets.js';
import { drawUntil, kind } from '../kind.js';
import { someSquareSubject, squareSubject } from '../subjects.js';

const LEVELS = {
  easy: { primes: 2, low: 5n, high: 23n },
  medium: { primes: 2, low: 19n, high: 97n },
  hard: { primes: 3, low: 10_000n, high: 999_999n },
};
const MOST_ROOTS = 1000;

export default kind({
  name: 'square-roots',
  topic: 'Quadratic residues',
  examples: [
    { a: '4', m: '12' },
    { a: '1', m: '8' },
  ],
  fields: () => ({ answer: 'All the roots, with commas between them, or none' }),
  inputs: { answer: 'line' },
  hint: 'Factor m, and solve the congruence modulo each prime power. Every way of choosing one root for each gives a root mod m, by the Chinese remainder theorem.',
  generate(random, difficulty) {
    const { primes, low, high } = LEVELS[difficulty];
    return drawUntil(() => {
      const factors = Array.from({ length: primes }, () => randomPrime(low, high, random));
      const m = product(factors);
      // Now and then a is any unit, so that "none" can be right, but too rarely to be worth guessing.
      const a = random.bigBetween(2n, m - 2n) ** (random.chance(0.1) ? 1n : 2n) % m;
      const hasPlainRoot = [a, a + m].some((value) => Number.isInteger(Math.sqrt(Number(value))));
      return new Set(factors).size === primes && gcd(a, m) === 1n && !hasPlainRoot && { a, m };
    });
  },
  load(given) {
    const [a, m] = [givenInteger(given, 'a'), givenInteger(given, 'm')];
    if (m < 2n) throw badInput('m must be at least 2.');
    return { a, m };
  },
  state: ({ a, m }) => ({
    blocks: [text(`Find every x mod ${m} with x² ≡ ${a} (mod ${m}). List them in any order, or answer “none”.`)],
  }),
  read: (typed, { m }) => readResidues(typed, m),
  write: writeResidues,
  grade: (listed, { a, m }) =>
    gradeSet(listed, {
      noun: 'square root',
      size: Number(countRoots(solveLocally(a, m))),
      has: (x) => !checkSquareRoots(a, m, [x]),
      mistake: (x) =>
        gcd(x * x - a, m) === 1n
          ? undefined
          : fault('root of a factor only', `${x} is a root modulo a factor of ${m}, but not modulo ${m} itself.`),
    }),
  solve({ a, m }) {
    const locals = solveLocally(a, m);
    if (countRoots(locals) > MOST_ROOTS)
      throw badInput(`There are more than ${MOST_ROOTS} roots, too many to ask for.`);
    const factors = locals.map(({ factor }) => factor);
    const factoring = factors.length > 1 ? [text(describeFactoring(m, factors))] : [];
    return { answer: combineRoots(locals), working: [...factoring, ...explainWorkedRoots(a, locals)] };
  },
  spoil: (roots) => (roots.length > 0 ? roots.slice(1) : [1n]),
  subjects: ({ a, m }) => [squareSubject(a, m), someSquareSubject(m)],
});

function solveLocally(a: bigint, m: bigint): LocalRoots[] {
  const random = seededRandom('square-roots');
  return localSquareRoots(a, factorize(m, random).factors, random);
}
