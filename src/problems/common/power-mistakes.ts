import { abs, splitTwos } from '../../algorithms/arithmetic/integers.js';
import { powMod } from '../../algorithms/arithmetic/power.js';
import type { WitnessTest } from '../../certificates/compositeness.js';
import { type Fault, fault } from '../../certificates/fault.js';
import { FIRST_POWERS, firstExponent } from '../../reply/explain/round.js';
import { isGuessable } from './composites.js';
import type { RoundTask } from './given.js';

/** Below this, a guess is too often a near miss. */
const LEAST_TELLING_MODULUS = 200n;

/** The mistake behind a wrong first power, if it is one that only real work leads to. Pass `value` reduced mod n. */
export function powerMistake(value: bigint, { n, base }: RoundTask, test: WitnessTest): Fault | undefined {
  if (isGuessable(value, base, n)) return undefined;
  const [wanted, name] = [firstExponent(test, n), FIRST_POWERS[test]];
  const isPower = (exponent: bigint): boolean => powMod(base, exponent, n) === value;
  if ([wanted - 1n, wanted + 1n].some(isPower))
    return fault('exponent off by one', `That is a power of a, but not ${name}: count your multiplications by a.`);
  if ([n - 1n, (n - 1n) / 2n, splitTwos(n - 1n).m, 2n * wanted].some(isPower))
    return fault('another power', `That is a power of a, but this test asks for ${name}.`);
  const isNearMiss = n > LEAST_TELLING_MODULUS && isMiscopied(value, powMod(base, wanted, n));
  return isNearMiss ? fault('slip in the power', `That is not ${name} mod n. Check your arithmetic.`) : undefined;
}

/** Off by one, wrong in one digit, or with two neighbouring digits swapped. */
function isMiscopied(value: bigint, right: bigint): boolean {
  if (abs(value - right) === 1n) return true;
  const [typed, digits] = [`${value}`, `${right}`];
  if (typed.length !== digits.length || digits.length < 3) return false;
  const [i, j, ...others] = [...digits].flatMap((digit, at) => (digit === typed[at] ? [] : [at]));
  return j === undefined || (others.length === 0 && j === i + 1 && typed[i] === digits[j] && typed[j] === digits[i]);
}
