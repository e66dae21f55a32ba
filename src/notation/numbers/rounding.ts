// Whether a number is worked out, and what it may stand for if it was rounded.
import type { Fraction } from '../../algorithms/arithmetic/fraction.js';
import { badInput, type Refusal } from '../../refusal.js';
import { binary, childrenOf, type Formula, fold, mapChildren, nodesOf, numeral } from '../expression/tree.js';
import { NUMBERS } from './exact.js';

/** Signs and the shapes 5/36, 2 + 1/2 and 1.5 × 10^3, with N for a numeral. */
const WORKED_OUT = /^-?(?:N|\(-?N\/-?N\)|\(N\+\(N\/N\)\)|\(-?N\*\(10\^-?N\)\))$/;

const MOST_DECIMALS = 20;

/** More arithmetic than one fraction would have the grader do the work. */
export function isWorkedOut(tree: Formula): boolean {
  return WORKED_OUT.test(shapeOf(tree, 4));
}

function shapeOf(tree: Formula, depth: number): string {
  if (tree.type === 'value') return 'N';
  if (depth > 0 && tree.type === 'unary') return tree.op + shapeOf(tree.operand, depth - 1);
  if (depth === 0 || tree.type !== 'binary') return '?';
  if (tree.op === '+' && !isProperFraction(tree.right)) return '?';
  const isTen = tree.op === '^' && tree.left.type === 'value' && tree.left.text === '10';
  return `(${isTen ? 10 : shapeOf(tree.left, depth - 1)}${tree.op}${shapeOf(tree.right, depth - 1)})`;
}

function isProperFraction(tree: Formula): boolean {
  const [top, bottom] = childrenOf(tree).map((child) => child.type === 'value' && child.value);
  return typeof top === 'bigint' && typeof bottom === 'bigint' && top < bottom;
}

/**
 * For each decimal of two or more significant digits, the tree with the least and with the greatest value that rounds
 * or is cut short to it. A lone integer or percentage, such as 17 or 14%, counts too.
 */
export function roundings(tree: Formula): Formula[][] {
  const nodes = nodesOf(tree);
  const found = nodes.flatMap((node) => endsOf(node, nodes.length <= 2).map((ends) => ({ node, ends })));
  const replaced = (within: Formula, node: Formula, end: Formula): Formula =>
    within === node ? end : mapChildren(within, (child) => replaced(child, node, end));
  return found.slice(0, MOST_DECIMALS).map(({ node, ends }) => ends.map((end) => replaced(tree, node, end)));
}

function endsOf(tree: Formula, isAlone: boolean): Formula[][] {
  if (tree.type !== 'value') return [];
  const [, digits = '', scale] = /^([\d.]+)((?:e[+-]?\d+)?(?: ?%)?)$/i.exec(tree.text) ?? [];
  const isDecimal = /\.\d/.test(digits) || Boolean(scale);
  if (!(isDecimal || isAlone) || !/[1-9]\.?\d/.test(digits)) return [];
  const place = numeral(digits.replace(/\d/g, '0').replace(/0(?=\.?$)/, '1') + scale);
  const times = (share: string): Formula => binary('+', tree, binary('*', place, numeral(share)));
  return [[times('-0.5'), times(isDecimal ? '0.999999' : '0.5')]];
}

export function roundedAnswer(): Refusal {
  return badInput(
    'That looks rounded, and an exact value is wanted. Give it exactly, with a fraction in place of the decimal.',
  );
}

export function isRoundingOf(tree: Formula, value: Fraction): boolean {
  const side = (end: Formula): bigint => NUMBERS.apply('-', fold(end, NUMBERS), value).numerator;
  return isWorkedOut(tree) && roundings(tree).some(([low, high]) => side(low) * side(high) <= 0n);
}
