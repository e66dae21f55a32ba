import { DECIDED_BELOW } from '../../algorithms/arithmetic/sieve.js';
import { millerBound, type Primality } from '../../algorithms/primality/test.js';
import { code, headline, table, text } from '../blocks.js';
import { brief, plural, residue } from '../phrases.js';
import type { Block } from '../reply.js';
import { explainRound, explainSplit, FIRST_POWERS, TEST_NAMES } from './round.js';

export const VERDICTS = {
  prime: 'is prime',
  'probably-prime': 'is probably prime',
  composite: 'is composite',
  'probably-composite': 'is probably composite',
  neither: 'is neither prime nor composite',
};

/** `truth` is the best verdict, where a test run as taught may have been fooled. */
export function explainPrimality(result: Primality, truth?: Primality): Block[] {
  const { n, verdict, route, rounds, roundTest } = result;
  const blocks = [
    headline(`${brief(n)} ${VERDICTS[verdict]}${route === 'miller' && verdict === 'prime' ? ', if GRH holds' : ''}.`),
    text(certainty(result)),
  ];
  if (truth && (truth.verdict === 'composite') !== verdict.endsWith('composite')) {
    const fact = truth.verdict === 'composite' ? `is composite: ${evidence(truth)}` : VERDICTS[truth.verdict];
    blocks.push(text(`Warning: the test was fooled. ${brief(n)} ${fact}.`));
  }
  if (rounds.length === 0) return blocks;
  if (roundTest === 'lehmer') blocks.push(text('First check: n is not a perfect power b^e.'));
  if (roundTest === 'miller-rabin') blocks.push(explainSplit(n));
  if (roundTest === 'lehmer' && rounds.length > 1) {
    const rows = rounds
      .slice(verdict === 'composite' ? -12 : 0)
      .slice(0, 12)
      .map((round) => [brief(round.base), residue(round.power, n)]);
    const minusOnes = rounds.filter((round) => round.power === n - 1n).length;
    return [
      ...blocks,
      table(['a', FIRST_POWERS.lehmer], rows),
      text(`${minusOnes} of ${plural(rounds.length, 'round')} gave -1.`),
    ];
  }
  const shown =
    route === 'given' && rounds.length <= 6 ? rounds : [rounds[verdict === 'composite' ? rounds.length - 1 : 0]];
  blocks.push(...shown.flatMap((round) => explainRound(roundTest, n, round)));
  const others = rounds.filter((round) => !shown.includes(round));
  if (others.length === 0) return blocks;
  const which =
    n < 10n ** 12n || route !== 'random'
      ? `: ${others
          .slice(0, 12)
          .map((round) => brief(round.base))
          .join(', ')}${others.length > 12 ? ', …' : ''}`
      : '.';
  return [
    ...blocks,
    text(
      `It ${verdict === 'composite' ? 'had passed' : 'also passed'} ${plural(result.roundCount - shown.length, 'other base')}${which}`,
    ),
  ];
}

/** Why Fermat's test lets n through, by Korselt's criterion. */
export function explainCarmichael(n: bigint, primes: readonly bigint[]): Block[] {
  const divisions = primes.map((p) => `n-1 = ${brief(p - 1n)} × ${brief((n - 1n) / (p - 1n))}`);
  return [
    text(
      `${brief(n)} = ${primes.map(brief).join(' × ')} is a Carmichael number: it is square-free, and p-1 divides n-1 for each of its primes p.`,
    ),
    code(...divisions),
    text(
      'So for every base coprime to n, a^(n-1) is 1 modulo each p, and therefore modulo n. Only a base that shares a factor with n fails Fermat’s test. Miller–Rabin is not fooled in this way.',
    ),
  ];
}

function evidence({ witness, factor, perfectPower, roundTest }: Primality): string {
  if (perfectPower) return `it is the perfect power ${perfectPower.root}^${perfectPower.exponent}`;
  const found = [witness && `${witness} is a ${TEST_NAMES[roundTest]} witness`, factor && `${factor} is a factor`];
  return found.filter(Boolean).join(', and ');
}

function certainty(result: Primality): string {
  const { n, verdict, route, roundTest, roundCount } = result;
  const passed = `It passed ${plural(roundCount, `${TEST_NAMES[roundTest]} round`)}`;
  if (verdict === 'neither') return 'Primes and composites are integers from 2 up.';
  if (verdict === 'composite') return `Certain: ${evidence(result)}.`;
  if (route === 'direct' || route === 'trial-division') return 'Certain: no prime up to its square root divides it.';
  if (route === 'deciding')
    return `Certain: Miller–Rabin to the first 13 prime bases decides every n below ${DECIDED_BELOW}.`;
  if (route === 'miller')
    return `It passed Miller–Rabin to every base from 2 to ${millerBound(n)}. Under the generalized Riemann hypothesis (GRH), every odd composite has a witness up to 2·ln²n.`;
  if (route === 'consecutive')
    return `${passed} on consecutive bases. They are not independent, so this shortcut has no proven bound on its error.`;
  if (roundTest === 'lehmer') {
    const seen =
      verdict === 'probably-prime'
        ? 'Every power was ±1, and -1 appeared.'
        : 'Every power was +1, but a prime gives -1 for half of all bases.';
    return `${seen} ${route === 'given' ? 'Chosen bases carry no bound on the error.' : `Either verdict is wrong with probability at most 2^-${roundCount}.`}`;
  }
  if (route === 'given') return `${passed}. Chosen bases carry no bound on the error.`;
  const exception =
    roundTest === 'fermat' ? ', unless it is a Carmichael number, which passes for every coprime base' : '';
  return `${passed} with random bases. A composite does that with probability at most ${roundTest === 'miller-rabin' ? 4 : 2}^-${roundCount}${exception}.`;
}
