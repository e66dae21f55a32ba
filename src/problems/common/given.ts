import { readInteger } from '../../notation/numbers/number.js';
import { badInput, within } from '../../refusal.js';
import type { Given } from '../kind.js';

export interface RoundTask {
  n: bigint;
  base: bigint;
}

export function givenInteger(given: Given, key: string): bigint {
  return within(key, () => readInteger(given[key]));
}

export function givenOdd(given: Given): bigint {
  const n = givenInteger(given, 'n');
  if (n < 5n || n % 2n === 0n) throw badInput('n must be odd, and at least 5.');
  return n;
}

export function loadRound(given: Given): RoundTask {
  const [n, base] = [givenOdd(given), givenInteger(given, 'base')];
  if (base % n === 0n) throw badInput('A base that is 0 mod n proves nothing.');
  return { n, base };
}
