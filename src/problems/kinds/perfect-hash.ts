import { distinct } from '../../algorithms/arithmetic/big-keys.js';
import { type HashFunction, hashKey } from '../../algorithms/arithmetic/hash-function.js';
import { mod, range } from '../../algorithms/arithmetic/integers.js';
import { drawHash } from '../../algorithms/hashing/chaining.js';
import { isPrime, randomPrime } from '../../algorithms/primality/test.js';
import { seededRandom } from '../../algorithms/random.js';
import { type Fault, fault } from '../../certificates/fault.js';
import { LIMITS } from '../../limits.js';
import { asList, readKeys, readSlots } from '../../notation/lists/keys.js';
import { readCount, readInteger } from '../../notation/numbers/number.js';
import { readFields } from '../../notation/text/fields.js';
import { badInput, within } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import { explainTries } from '../../reply/explain/hashing.js';
import { givenInteger } from '../common/given.js';
import { requireModulus } from '../common/worked-out.js';
import { drawUntil, type Given, type Grade, graded, kind } from '../kind.js';
import { listSubject } from '../subjects.js';

interface Task {
  keys: bigint[];
  p: bigint;
  m: number;
}

interface Claim {
  a: bigint;
  b: bigint;
  slots: bigint[];
}

/** `tries` is how many of a = 1, 2, 3, … a student needs, with b = 0. */
const LEVELS = {
  easy: { keys: 4, m: 6, p: [29n, 61n], tries: [3, 6] },
  medium: { keys: 5, m: 7, p: [53n, 101n], tries: [4, 10] },
  hard: { keys: 7, m: 10, p: [101n, 251n], tries: [7, 16] },
};
const TRIES = { inOrder: 16, atRandom: 100_000 };

export default kind({
  name: 'perfect-hash',
  topic: 'Hashing',
  examples: [
    { keys: '3, 7, 12', p: '13', m: '4' },
    { keys: '1, 6, 9', p: '11', m: '5' },
  ],
  fields: () => ({ a: 'From 1 to p-1', b: 'From 0 to p-1', slots: 'h of each key, in the order listed' }),
  inputs: { a: 'line', b: 'line', slots: 'line' },
  hint: 'Keep b = 0 and try a = 1, 2, 3, …, dropping each a at its first collision. From one a to the next, just add each key to its last value, mod p. Reduce mod p first, and only then mod m.',
  generate(random, difficulty) {
    const { keys: count, m, p: primes, tries } = LEVELS[difficulty];
    return drawUntil(() => {
      const p = randomPrime(primes[0], primes[1], random);
      const keys = random
        .shuffled(range(2, Number(p) - 1))
        .slice(0, count)
        .map(BigInt);
      const needed = 1 + inOrder({ keys, p, m }).findIndex((hash) => isPerfect(hash, keys));
      return needed >= tries[0] && needed <= tries[1] && { keys: keys.join(', '), p, m };
    });
  },
  load,
  state: ({ keys, p, m }) => ({
    blocks: [
      text(`Find a and b such that h(x) = ((ax + b) mod ${p}) mod ${m} sends no two of these keys to the same slot.`),
      code(keys.join(', ')),
      text(`Give a, b, and the slot h(x) of each key in this order. The slots are 0 to ${m - 1}.`),
    ],
  }),
  read(typed, { keys, p, m }): Claim {
    requireModulus(typed, p, BigInt(m));
    return readFields(typed, { a: readInteger, b: readInteger, slots: (slots) => readSlots(slots, keys) });
  },
  write: ({ a, b, slots }, { p }) => `a: ${mod(a, p)}; b: ${mod(b, p)}; slots: ${slots.join(' ')}`,
  grade,
  solve(task) {
    const tries = inOrder(task);
    const last = tries.findIndex((hash) => isPerfect(hash, task.keys));
    const hash = tries[last] ?? drawPerfect(task);
    return {
      answer: { a: hash.a, b: hash.b, slots: slotsOf(hash, task.keys) },
      working: explainTries(task.keys, last < 0 ? tries.slice(0, 3) : tries.slice(0, last), hash),
    };
  },
  spoil: (claim) => ({ ...claim, slots: claim.slots.with(0, claim.slots[0] + 1n) }),
  subjects: ({ keys }) => [listSubject(asList(keys))],
});

function load(given: Given): Task {
  const { keys, notes } = within('keys', () => readKeys(given.keys));
  const [p, m] = [givenInteger(given, 'p'), within('m', () => readCount(given.m, LIMITS.tableModulus))];
  if (notes.length > 0) throw badInput('keys: List each key once, and nothing else.');
  if (!isPrime(p)) throw badInput('p must be prime.');
  if (distinct(keys.map((key) => mod(key, p))).length < keys.length)
    throw badInput('Two keys are alike mod p, so they always collide. Choose a prime above every key.');
  if (m < keys.length) throw badInput(`m must be at least ${keys.length}, the number of keys.`);
  return { keys, p, m };
}

function inOrder({ p, m }: Task): HashFunction[] {
  return range(1, Math.min(TRIES.inOrder, Number(p) - 1)).map((a) => ({ a: BigInt(a), b: 0n, p, m }));
}

/** The draws are seeded, so that a problem which has passed its self-test always has a solution to show. */
function drawPerfect({ keys, p, m }: Task): HashFunction {
  const random = seededRandom('perfect-hash');
  for (let tries = 0; tries < TRIES.atRandom; tries++) {
    const hash = drawHash(p, m, random);
    if (isPerfect(hash, keys)) return hash;
  }
  throw badInput('Every function that I tried has a collision, so a student would find none. Choose a larger m.');
}

function slotsOf(hash: HashFunction, keys: readonly bigint[]): bigint[] {
  return keys.map((key) => BigInt(hashKey(hash, key)));
}

function isPerfect(hash: HashFunction, keys: readonly bigint[]): boolean {
  const taken = new Set<number>();
  return keys.every((key, i) => taken.add(hashKey(hash, key)).size > i);
}

/** A function with no collision earns half if just one of its slots is miscalculated. Guessed slots earn nothing. */
function grade(claim: Claim, task: Task): Grade {
  const { keys, p, m } = task;
  const hash = { a: claim.a, b: claim.b, p, m };
  const wrong = keys.filter((key, i) => claim.slots[i] !== BigInt(hashKey(hash, key)));
  if (wrong.length > 0) {
    const found =
      mistakeIn(claim, task) ?? fault('wrong slot', `With your a and b, ${wrong[0]} does not go where you say.`);
    return graded(found, wrong.length === 1 && keys.length > 2 && isPerfect(hash, keys) ? 0.5 : 0);
  }
  const second = claim.slots.findIndex((slot, i) => claim.slots.indexOf(slot) < i);
  if (second < 0) return graded(undefined);
  const first = claim.slots.indexOf(claim.slots[second]);
  return graded(
    fault('collision', `The slots are right, but ${keys[first]} and ${keys[second]} collide. Try another a.`),
  );
}

function mistakeIn({ a, b, slots }: Claim, { keys, p, m }: Task): Fault | undefined {
  const size = BigInt(m);
  const follows = (rule: (key: bigint) => bigint): boolean => keys.every((key, i) => slots[i] === rule(key));
  if (follows((key) => mod(a * key + b, size))) return fault('mod p left out', 'Reduce mod p before you reduce mod m.');
  if (follows((key) => mod(a * key + b, p))) return fault('mod m left out', 'After mod p, also reduce mod m.');
  if (follows((key) => mod(a * key, p) % size)) return fault('b left out', 'Add b before you reduce.');
  if (follows((key) => (mod(a * key + b, p) % size) + 1n))
    return fault('slots counted from 1', 'The slots are numbered from 0.');
  return undefined;
}
