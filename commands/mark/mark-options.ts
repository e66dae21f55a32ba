// Options that give a mark.
import { type Option, optional, typed } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import { readDecimal } from '../../src/notation/numbers/number.js';
import { plainSpaces, quote } from '../../src/notation/text/clean.js';
import { badInput, overLimit } from '../../src/refusal.js';
import type { Pin } from '../../src/store/events.js';
import { isPlainNumber, PROBLEM, readSerial } from '../course-options.js';

const PIN = /^(\d{1,4}) ?@ ?(\d{1,3}(?:\.\d{1,3})?), ?(\d{1,3}(?:\.\d{1,3})?) +(\S.*)$/s;

export const WRITTEN_PROBLEM: Option<string> = { ...PROBLEM, suggests: 'written problems' };

export const TICKS = optional(typed('The items that apply, such as 1,3, or none', readTicks));

export const EXTRA_POINTS = optionalPoints('The points, which are added to those of any ticked items');

export const REUSE = optional(typed('Comments given before, by the ids shown with the answer', readCommentIds));

export const PINS = optional(typed('One a line, as PAGE@ACROSS,DOWN COMMENT in percentages; or none', readPins));

export function optionalPoints(description: string): Option<number | undefined> {
  return optional(
    typed(description, (written) => {
      if (!isPlainNumber(written.trim())) throw badInput('It must be a plain number, such as 7.5 or -1.');
      return readDecimal(written);
    }),
  );
}

function readTicks(written: string): number[] {
  const items = written.split(/[\s,;]+/).filter((item) => item && !/^(?:none|and)$/i.test(item));
  if (items.length > 100 || !written.trim()) throw badInput('List the items by number, like 1,3, or write none.');
  const ticks = items.map(readSerial);
  if (ticks.some((item) => item < 1)) throw badInput('The items are numbered from 1. For no item, write none.');
  return [...new Set(ticks)].sort((a, b) => a - b);
}

function readCommentIds(written: string): string[] {
  const ids = written.split(/[\s,;]+/).filter(Boolean);
  if (ids.length > 20 || !ids.every((id) => /^\d{1,12}(?:\.\d{1,3})?$/.test(id)))
    throw badInput('Give the ids that stand beside the comments, with commas between them.');
  return [...new Set(ids)];
}

function readPins(written: string): Pin[] {
  const lines = /^none$/i.test(written.trim()) ? [] : written.split('\n').flatMap((line) => line.trim() || []);
  if (lines.length > LIMITS.pins) throw overLimit('The number of pins', LIMITS.pins);
  return lines.map((line) => {
    const [, page, x, y, text] = PIN.exec(plainSpaces(line)) ?? [];
    if (!text || Number(page) < 1 || Math.max(Number(x), Number(y)) > 100)
      throw badInput(`${quote(line)} is no pin. For one on page 1, 40% across and 25% down, write 1@40,25 Why?`);
    if (text.length > LIMITS.pinLength) throw overLimit('A pin’s comment', LIMITS.pinLength, 'characters');
    return { page: Number(page), x: Number(x), y: Number(y), text };
  });
}
