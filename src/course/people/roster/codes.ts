import { randomInt } from 'node:crypto';
import { keyOf } from '../../../notation/text/clean.js';

/** No 0, 1, I, L or O to mix up. Twelve of them hold 59 bits. */
const CODE_LETTERS = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';

export function newCode(): string {
  return standardCode(Array.from({ length: 12 }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join(''));
}

export function standardCode(typed: string): string {
  return keyOf(typed)
    .toUpperCase()
    .replace(/(.{4})(?=.)/g, '$1-');
}
