// What `=` means in an answer: `P(X=1) = 2/8 = 1/4` is a label, some working and a result.
import { badInput, type Refusal, unlessRefused } from '../../refusal.js';
import { depthStep } from '../text/brackets.js';
import { quote } from '../text/clean.js';
import type { Formula } from './tree.js';

/** Sides that are said to be equal, without their labels. */
export interface Claim {
  result: Formula;
  working: Formula[];
}

const MOST_SIDES = 50;
/** The conditions of `a if c else b` hold no sides. 5!=120 is a factorial's value, but 2/7!=1 is not. */
const MARK =
  /(?<equals>(?:; ?)?&=|:?=|≈)|!(?==)(?<=\d!)(?<!^-?[01]!|^\(?\d+\/\d+!)|(?<unequal>!=|[<>]=?|[≠≤≥≢])| if .*|./gs;
/** `T(n)` names a value even where it could be a product, but `O(n)` is one. */
const NAME = /^(?![OoΘΩω])\p{L}(?:_?\w)?\([\p{L}, ]*\)$/u;
/** What cannot be read may be dropped if it looks like a name or like working, and holds no second answer. */
const LABEL = /^$|^\(?\p{L}|[*/^+|(√]|\p{L}{2}/u;
const SECOND_ANSWER = /[;\n]|,(?!\d)|\b(?:or|and)\b/;

/** The texts between the equals signs that are outside all brackets. An inequality is refused. */
export function splitSides(text: string): string[] {
  if (!/[=≈<>≠≤≥≢]/.test(text)) return [text.trim()];
  const sides = [''];
  let depth = 0;
  for (const { 0: piece, groups } of text.matchAll(MARK)) {
    depth += depthStep(piece, 0);
    if (depth <= 0 && groups?.unequal)
      throw badInput(
        `${quote(text)} has ${piece} in it, so it is no equality. Write it with =, or give the value alone.`,
      );
    if (depth <= 0 && groups?.equals) sides.push('');
    else sides[sides.length - 1] += piece;
  }
  return sides.map((side) => side.trim());
}

/** `parse` reads one side. Whether the sides agree is for the caller, who knows what they stand for. */
export function readClaim(text: string, parse: (side: string) => Formula): Claim {
  const sides = splitSides(text);
  if (sides.length > MOST_SIDES) throw severalValues(text);
  const result = parse(sides.pop() as string);
  const working = sides.flatMap((side) => {
    const tree = NAME.test(side) ? undefined : unlessRefused(() => parse(side));
    if (tree || (LABEL.test(side) && !SECOND_ANSWER.test(side.replace(/[([{].{0,200}[)\]}]/g, '')))) return tree ?? [];
    throw severalValues(text);
  });
  return { result, working };
}

export function severalValues(text: string): Refusal {
  return badInput(`${quote(text)} gives more than one value. Check your working, and keep only the final one.`);
}
