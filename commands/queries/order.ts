import { gcd } from '../../src/algorithms/arithmetic/integers.js';
import { DECIDED_BELOW } from '../../src/algorithms/arithmetic/sieve.js';
import {
  elementOrder,
  multiplyOut,
  type OrderTrial,
  totientFactors,
} from '../../src/algorithms/modular/element-order.js';
import { insist } from '../../src/certificates/fault.js';
import { checkElementOrder } from '../../src/certificates/modular.js';
import { query, SEED } from '../../src/chat/command.js';
import { integer } from '../../src/chat/options.js';
import { writeFactors } from '../../src/notation/numbers/factors.js';
import { modularSubject } from '../../src/problems/subjects.js';
import { badInput } from '../../src/refusal.js';
import { headline, table, text } from '../../src/reply/blocks.js';
import { brief } from '../../src/reply/phrases.js';
import type { Block } from '../../src/reply/reply.js';
import { modulo } from './common/modulo.js';
import { factorInTime } from './common/search-limits.js';

const TRIALS_SHOWN = 30;

export default query({
  name: 'order',
  description: 'Find the order of a mod n, and whether a generates the units',
  example: 'order 5 1093',
  alsoWritten: [modulo(/(?<a>\S+?)/)],
  options: { a: integer('A number coprime to n'), n: integer('The modulus'), seed: SEED },
  run({ a, n }, tools) {
    if (n < 2n) throw badInput('The modulus must be at least 2.');
    tools.about(() => [modularSubject(a, n)]);
    const shared = gcd(a, n);
    if (shared !== 1n)
      throw badInput(
        `${brief(a)} has no order mod ${brief(n)}: they share the factor ${brief(shared)}, so no power of it is 1.`,
        { wellTyped: true },
      );

    const { factors } = factorInTime(n, tools);
    const totient = totientFactors(factors, (m) => factorInTime(m, tools).factors);
    const { order, primes, trials } = elementOrder(a, n, totient);
    insist(checkElementOrder(a, n, order, primes));
    const units = multiplyOut(totient);
    const generator = order === units;
    const isCertain = [...factors, ...totient].every(({ prime }) => prime < DECIDED_BELOW);
    return {
      blocks: [
        headline(
          `${brief(a)} has order ${order} mod ${brief(n)}, so it ${generator ? 'generates' : 'does not generate'} the units.`,
        ),
        text(
          `${isCertain ? 'Certain' : 'Certain if the factors of 25 digits or more are prime, as they almost surely are'}: that power is 1, and stops being 1 if the exponent is divided by any of its primes.`,
        ),
        text(`The order divides the number of units, φ(n) = ${brief(units)} = ${writeFactors(totient, ' × ') || 1}.`),
        ...explainTrials(trials),
      ],
      data: { value: `${order}`, generator },
    };
  },
});

function explainTrials(trials: readonly OrderTrial[]): Block[] {
  if (trials.length === 0) return [];
  const method = 'Start from k = φ(n), and divide k by each prime q for as long as a^(k/q) is 1.';
  if (trials.length > TRIALS_SHOWN) return [text(`${method} That took ${trials.length} powers.`)];
  const rows = trials.map(({ prime, exponent, power }) => [prime, exponent, power].map(brief));
  return [text(method), table(['q', 'k/q', 'a^(k/q)'], rows)];
}
