import { LIMITS } from '../../limits.js';
import { overLimit } from '../../refusal.js';

const STEPS = new Int8Array(128);
for (const opener of '([{') STEPS[opener.charCodeAt(0)] = 1;
for (const closer of ')]}') STEPS[closer.charCodeAt(0)] = -1;

/** 1 at an opening bracket, −1 at a closing one, and 0 elsewhere. */
export function depthStep(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code < STEPS.length ? STEPS[code] : 0;
}

export function checkDepth(depth: number): void {
  if (depth > LIMITS.nesting) throw overLimit('The nesting', LIMITS.nesting, 'levels');
}

export function checkNesting(text: string): void {
  for (let at = 0, depth = 0; at < text.length; at++) {
    depth = Math.max(0, depth + depthStep(text, at));
    checkDepth(depth);
  }
}

/** Just past the bracket that closes the one at `start`, or past that one character if it is no bracket. */
export function endOfBrackets(text: string, start: number): number {
  let [at, depth] = [start, 0];
  do depth += depthStep(text, at++);
  while (depth > 0 && at < text.length);
  return at;
}

/** Split at the separators, each one character, that are outside all brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const items: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at = endOfBrackets(text, at)) {
    if (!separator.test(text[at])) continue;
    items.push(text.slice(start, at));
    start = at + 1;
  }
  return [...items, text.slice(start)].map((item) => item.trim()).filter(Boolean);
}

/** Without the brackets, however many pairs, that enclose the whole. */
export function withoutOuterBrackets(text: string): string {
  const closers = closersOfLeadingBrackets(text);
  let inner = text;
  for (let i = 0, end = text.trimEnd().length; closers[i] === end - 1; i++) {
    end = text.slice(0, closers[i]).trimEnd().length;
    inner = inner.trim().slice(1, -1).trim();
  }
  return inner;
}

/** For each bracket in the run that starts the text, the place where it closes. */
function closersOfLeadingBrackets(text: string): number[] {
  const leading = /^[\s([{]*/.exec(text)?.[0].length ?? 0;
  const closers: number[] = [];
  let [depth, open] = [0, 0];
  for (let at = 0; at < leading || (at < text.length && open > 0); at++) {
    depth += depthStep(text, at);
    checkDepth(depth);
    if (at < leading) open = depth;
    else if (depth < open) closers[--open] = at;
  }
  return closers;
}
