// From the sides that a student wrote, as in `T(n) = 2·2^(n-1) = 2^n`, to the one that is graded.
import { Budget } from '../../../formula/budget.js';
import { evaluate, type Scope } from '../../../formula/evaluate.js';
import { isBaseless } from '../../../formula/read.js';
import type { Value } from '../../../formula/values.js';
import { type Claim, severalValues } from '../../../notation/expression/sides.js';
import { type Formula, mapChildren, numeral, someNode } from '../../../notation/expression/tree.js';
import { writeFormula } from '../../../notation/expression/write.js';
import { isWorkedOut } from '../../../notation/numbers/rounding.js';
import { cleanMath } from '../../../notation/text/clean.js';
import { badInput, type Refusal, unlessRefused } from '../../../refusal.js';
import { agrees, mayRoundTo, reduced, type Tolerance, underModulus } from './comparison.js';
import type { Response } from './question.js';

/** What the sides are compared under. None of it depends on the key's value. */
export interface Terms {
  /** The values of the variables. A number has one point, with none. */
  points(): readonly Scope[];
  tolerance?: Tolerance;
  /** Only one that the statement gives. */
  modulus?: bigint;
  /** Whether a side is left unchecked, since checking it would tell the student something for nothing. */
  isUnchecked(side: Formula): boolean;
  statement(): string;
}

export function only(names: readonly string[], scope: Scope): Scope {
  return { get: (name) => (names.includes(name) ? scope.get(name) : undefined) };
}

/** With `names`, it sees no other name of the point. */
export function responseOf(tree: Formula, names?: readonly string[]): Response {
  return {
    written: writeFormula(tree),
    tree,
    valueAt(point, budget, modulus, variant = tree) {
      const scope = names ? only(names, point) : point;
      return reduced(evaluate(underModulus(variant, modulus), scope, { budget }), modulus);
    },
  };
}

/**
 * The side to grade. Sides that disagree are sent back, unless the working is the question itself: that would let
 * guesses be tested free. The refusal is then a `doubt`, which matters only if the result is right.
 */
export function settle(claim: Claim, typed: string, terms: Terms): { tree: Formula; doubt?: Refusal } {
  const budget = new Budget();
  const at = (tree: Formula, point: Scope): Value | undefined =>
    unlessRefused(() => reduced(evaluate(underModulus(tree, terms.modulus), point, { budget }), terms.modulus));
  const always = (a: Formula, b: Formula, isRounded = false): boolean =>
    terms.points().every((point) => {
      const [x, y] = [at(a, point), at(b, point)];
      if (x === undefined || y === undefined || agrees(x, y, isRounded ? terms.tolerance : undefined)) return true;
      return isRounded && !terms.modulus && mayRoundTo(a, (tree) => at(tree, point), y);
    });

  let tree = withBase(claim.result, 'e');
  if (tree !== claim.result && !['2', '10'].every((base) => always(tree, withBase(claim.result, base))))
    throw badInput('“log” is ambiguous here, since its base matters. Write ln, log2 or log10.');
  let doubt: Refusal | undefined;
  for (const side of claim.working.toReversed().map((working) => withBase(working, 'e'))) {
    if (terms.isUnchecked(side) || always(side, tree) || always(side, tree, true)) continue;
    if (always(tree, side, true)) tree = isWorkedOut(side) || !isWorkedOut(tree) ? side : tree;
    else if (!isWorkedOut(side) && restates(side, terms.statement())) doubt = severalValues(typed);
    else throw severalValues(typed);
  }
  return { tree, doubt };
}

function withBase(tree: Formula, base: string): Formula {
  if (!someNode(tree, isBaseless)) return tree;
  const inner = mapChildren(tree, (child) => withBase(child, base));
  if (inner.type !== 'call' || !isBaseless(inner)) return inner;
  return base === 'e' ? { ...inner, name: 'ln' } : { ...inner, items: [...inner.items, numeral(base)] };
}

/** Whether its numbers and letters stand in the statement, one after another. */
function restates(side: Formula, statement: string): boolean {
  const atoms = (text: string): string => ` ${text.match(/\d+(?:\.\d+)?|(?<!\p{L})\p{L}(?!\p{L})/gu)?.join(' ')} `;
  return atoms(cleanMath(statement)).includes(atoms(writeFormula(side)));
}
