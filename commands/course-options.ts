// Options that the homework and staff commands share.
import { flag, type Option, typed, word } from '../src/chat/options.js';
import { readInteger } from '../src/notation/numbers/number.js';
import { quote } from '../src/notation/text/clean.js';
import { readLength } from '../src/notation/time/time.js';
import { badInput } from '../src/refusal.js';
import type { Length } from '../src/store/events.js';

export const ASSIGNMENT: Option<string> = { ...word('The assignment’s id, such as hw1'), suggests: 'assignments' };

export const PROBLEM: Option<string> = { ...typed('The problem, such as 2 or 3b', readLabel), suggests: 'problems' };

export const STUDENT: Option<string> = {
  ...word('A mention, or a name, number, login or email from the roster'),
  suggests: 'students',
};

export const CONFIRM = flag('Go ahead without seeing the plan first');

export const CLEAR = flag('Take it away again');

/** A small number such as 2, #2 or 2:, read on the main thread and so kept short. */
export function serial(description: string): Option<number> {
  return typed(description, readSerial);
}

export function readSerial(text: string): number {
  const digits = text.replace(/^(?:#|[pq](?:roblem)? ?)|[.:)]$/gi, '');
  if (digits.length > 12 || /[!^*]/.test(digits)) throw badInput('It must be a plain number, such as 2.');
  return Number(readInteger(digits));
}

/** 3, 3b, 3(b) or 3.b; and for one member of a pool, 3.2. */
function readLabel(text: string): string {
  const [, number = text, part = '', pick] =
    /^(.*?\d)(?:[ .(]{0,2}([a-z])\)?)?(?:\.(\d{1,3}))?[.:]?$/i.exec(text.trim()) ?? [];
  return `${readSerial(number)}${part.toLowerCase()}${pick ? `.${pick}` : ''}`;
}

/** A whole number in a range, perhaps followed by its unit. */
export function amount(description: string, least: number, most: number): Option<number> {
  return typed(description, (text) => {
    const value = readSerial(text.replace(/ ?(?:more )?(?:(?:slip )?days?|attempts?)$/i, ''));
    if (value < least || value > most) throw badInput(`It must be from ${least} to ${most}.`);
    return value;
  });
}

/** "7/10" and "70%" would otherwise be read as 0.7 points. */
export function isPlainNumber(text: string): boolean {
  return /^[+−-]?[\d.,]{1,12}$/.test(text);
}

export function length(description: string): Option<Length> {
  return typed(description, (text) => {
    const found = readLength(text);
    if (!found) throw badInput(`${quote(text)} is not a length. Write it like 2 days or 36 hours.`);
    return found;
  });
}
