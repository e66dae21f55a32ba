// Searches whose cost cannot be known beforehand stop early, with a refusal that says why.
import { type Factorization, factorize } from '../../../src/algorithms/factoring/factorize.js';
import type { Tools } from '../../../src/chat/command.js';
import { LIMITS } from '../../../src/limits.js';
import { writeFactors } from '../../../src/notation/numbers/factors.js';
import { factoringSubjects } from '../../../src/problems/subjects.js';
import { overLimit, Refusal } from '../../../src/refusal.js';
import { brief } from '../../../src/reply/phrases.js';

/** The whole factorization, or a refusal that says how far it got. The guard hears of it either way. */
export function factorInTime(n: bigint, { random, progress, about }: Tools): Factorization {
  const result = factorize(n, random, { keepGoing: (method) => progress(`Factoring by ${method}`) });
  about(() =>
    factoringSubjects(
      n,
      result.factors.map(({ prime }) => prime),
    ),
  );
  if (result.unfactored.length === 0) return result;
  throw outOfTime(
    result.unfactored,
    result.factors.length > 0 ? `The factors found are ${writeFactors(result.factors)}.` : '',
  );
}

export function outOfTime(cofactors: bigint[], context: string): Refusal {
  const resisted = cofactors.map((cofactor) => (cofactor < 10n ** 200n ? cofactor : brief(cofactor))).join(' and ');
  return new Refusal(
    'limit',
    `The limit of ${LIMITS.jobSeconds} seconds ran out: the composite cofactor ${resisted} resisted. ${context}`.trim(),
  );
}

export function stopIfQuadratic(comparisons: number): void {
  if (comparisons <= LIMITS.comparisons) return;
  const limit = overLimit('That work', LIMITS.comparisons, 'comparisons').message;
  throw new Refusal(
    'limit',
    `${limit} These rules have gone quadratic on this list; a random pivot with the stable partition would not.`,
  );
}
