// Options that the homework and staff commands share.
import { type Option, typed, word } from '../src/chat/options.js';
import { readInteger } from '../src/notation/numbers/number.js';
import { badInput } from '../src/refusal.js';

export const ASSIGNMENT: Option<string> = { ...word('The assignment’s id, such as hw1'), suggests: 'assignments' };

export const PROBLEM = serial('The problem’s number');

export const STUDENT = word('A mention, or a student number, login or email from the roster');

/** A small number such as 2, #2 or 2:, read on the main thread and so kept short. */
export function serial(description: string): Option<number> {
  return typed(description, (text) => {
    const digits = text.replace(/^(?:#|[pq](?:roblem)? ?)|[.:)]$/gi, '');
    if (digits.length > 12 || /[!^*]/.test(digits)) throw badInput('It must be a plain number, such as 2.');
    return Number(readInteger(digits));
  });
}
