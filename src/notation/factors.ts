import { bitLength, type PrimePower } from '../algorithms/arithmetic/integers.js';
import { LIMITS } from '../limits.js';
import { badInput } from '../refusal.js';
import { cleanMath } from './clean.js';
import { splitItems, unwrapList } from './items.js';
import { readCount, readInteger, tooLarge } from './number.js';

/** `2^2*3*7`, `2, 2, 3, 7` or `{{2, 2}, {3, 1}}`, perhaps after `84 =`. The factors need not be prime. */
export function readFactors(text: string): PrimePower[] {
  const source = unwrapList(
    cleanMath(text)
      .replace(/^[^=]*=/, '')
      .trim(),
  )
    .replace(/[[{(] *(\d+) *, *(\d+) *[\]})]/g, '$1^$2')
    .replace(/(\d) *: *(\d)/g, '$1^$2')
    .replace(/ *(?:\*|(?<=[\d)}] *)x|(?<=\))(?=\()) */gi, ' | ');
  const factors = source
    .split('|')
    .flatMap((part) =>
      source.includes('|') && !part.includes(', ') && /^[\d, ]+$/.test(part) ? [part] : splitItems(part),
    )
    .map(readPower);
  if (factors.length === 0) throw badInput('The factors are missing. Write them like 2^2*3*7.');
  return factors;
}

function readPower(text: string): PrimePower {
  const [, base = text, exponent = '1'] = /^([^^]+)\^([^^]+)$/.exec(unwrapList(text.trim())) ?? [];
  const power = { prime: readInteger(base), exponent: readCount(exponent, LIMITS.integerBits) };
  if ((bitLength(power.prime) - 1) * power.exponent > LIMITS.integerBits) throw tooLarge();
  return power;
}

export function writeFactors(factors: readonly PrimePower[], times = '*'): string {
  return factors.map(({ prime, exponent }) => (exponent === 1 ? `${prime}` : `${prime}^${exponent}`)).join(times);
}
