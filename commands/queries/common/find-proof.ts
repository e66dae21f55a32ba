// Which kind of proof a prime gets. Pratt's is the one that the course teaches, so it is tried first.
import type { EcppStep } from '../../../src/algorithms/arithmetic/ecpp-step.js';
import { bitLength } from '../../../src/algorithms/arithmetic/integers.js';
import type { PrattEntry } from '../../../src/algorithms/arithmetic/pratt-entry.js';
import { proveByCurves } from '../../../src/algorithms/ecpp/prove.js';
import { type FactorMethod, type FactorOptions, factorize } from '../../../src/algorithms/factoring/factorize.js';
import { provePrime } from '../../../src/algorithms/primality/pratt.js';
import { testPrimality } from '../../../src/algorithms/primality/test.js';
import { seededRandom } from '../../../src/algorithms/random.js';
import type { Tools } from '../../../src/chat/command.js';
import { LIMITS } from '../../../src/limits.js';
import { badInput, overLimit, Refusal } from '../../../src/refusal.js';
import { brief } from '../../../src/reply/phrases.js';
import { outOfTime } from './search-limits.js';

export const PROOF_METHODS = ['pratt', 'ecpp'] as const;
type Method = (typeof PROOF_METHODS)[number];

/** Up to this size p−1 nearly always factors in time. */
const PRATT_BITS = 256;
/** How long p−1 is searched. A quiet machine takes about 10,000 steps a second. */
const FACTORING_STEPS = { small: 80_000, large: 30_000, pastCurves: 3_000 };
/** The steps between two of a method's questions whether to go on, on a part of up to 256 bits. */
const STEPS_OF: Partial<Record<FactorMethod, number>> = { rho: 3, 'p−1': 3, 'quadratic sieve': 5 };
/** A larger part of p−1 that a short search cannot split is most unlikely to give way within those steps. */
const HOPELESS_BITS = 320;
const PRATT_MAY_DO = ' Its p-1 does not factor quickly either; method:pratt keeps trying for longer.';

export function findProof(
  n: bigint,
  method: Method | undefined,
  tools: Tools,
): { entries: PrattEntry[] } | { steps: EcppStep[] } {
  // With the choices fixed by n, the same prime always gets the same kind of proof.
  const random = seededRandom(`${n}`);
  const isPastCurves = bitLength(n) > LIMITS.provedBits;
  if (isPastCurves && method !== 'pratt') {
    // A whole test would take seconds at this size, and a refusal should not.
    insistOnPrime(n, tools, 1);
    if (method === 'ecpp') throw tooLarge('');
    const { unfactored } = factorize(n - 1n, random, factoringFor(FACTORING_STEPS.pastCurves, tools));
    if (unfactored.length > 0) throw tooLarge(PRATT_MAY_DO);
  }
  insistOnPrime(n, tools);
  if (method === 'ecpp') return byCurves(n, tools);

  const proof = provePrime(n, random, method === 'pratt' ? factoringFor(Infinity, tools) : firstTry(n, tools));
  if ('entries' in proof) return proof;
  if (method === 'pratt') {
    const otherWay = isPastCurves ? '' : ' Use method:ecpp, which needs no factors.';
    const stuck = `It divides p-1 for p = ${brief(proof.stuckAt)}.`;
    throw outOfTime([proof.resisted], `${stuck} The number is probably prime, but not proved.${otherWay}`);
  }
  if (isPastCurves) throw tooLarge(PRATT_MAY_DO);
  return byCurves(n, tools);
}

function insistOnPrime(n: bigint, { random }: Tools, rounds?: number): void {
  if (testPrimality(n, random, { rounds }).verdict.endsWith('prime')) return;
  throw badInput(`${brief(n)} is not prime, so it has no certificate of primality.`, {
    suggestion: n < 10n ** 45n ? `prime ${n}` : 'help prime',
  });
}

function firstTry(n: bigint, tools: Tools): FactorOptions {
  const steps = bitLength(n) <= PRATT_BITS ? FACTORING_STEPS.small : FACTORING_STEPS.large;
  return { ...factoringFor(steps, tools), shortSearchAbove: HOPELESS_BITS };
}

/** Steps alone decide the kind of proof. Once the job's time is up, every search stops, and the query is refused. */
function factoringFor(steps: number, { progress }: Tools): FactorOptions {
  let left = steps;
  return {
    keepGoing(method, bits) {
      left -= (STEPS_OF[method] ?? 1) * Math.max(1, bits / 256) ** 1.5;
      return progress(`Factoring p-1 by ${method}`) && left > 0;
    },
  };
}

function byCurves(n: bigint, { random, progress }: Tools): { steps: EcppStep[] } {
  const steps = proveByCurves(n, random, { keepGoing: (bits) => progress(`Finding a curve for ${bits} bits`) });
  if (steps) return { steps };
  throw new Refusal(
    'limit',
    `No chain of curves was found within the limit of ${LIMITS.jobSeconds} seconds. The number is probably prime, but not proved.`,
  );
}

function tooLarge(more: string): Refusal {
  const { message } = overLimit('For a proof by elliptic curves, that number', LIMITS.provedBits, 'bits');
  return new Refusal('limit', `${message}${more}`, { suggestion: 'help prime' });
}
