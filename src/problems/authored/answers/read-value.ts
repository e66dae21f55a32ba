// A number, true or false, a list or a set, as a student types it.
import { abs } from '../../../algorithms/arithmetic/integers.js';
import { checkItems } from '../../../formula/budget.js';
import { parseStudentFormula } from '../../../formula/read.js';
import { isCollection, itemsOf, Range, type Value } from '../../../formula/values.js';
import { readClaim, splitSides } from '../../../notation/expression/sides.js';
import { binary, checkHeight, type Formula, numeral } from '../../../notation/expression/tree.js';
import { saysNone, splitItems, withoutModuli } from '../../../notation/lists/items.js';
import { bareNumber, MODULUS, numberOf, parseNumber } from '../../../notation/numbers/number.js';
import { isWorkedOut, roundedAnswer } from '../../../notation/numbers/rounding.js';
import { checkNesting, splitOutsideBrackets, withoutOuterBrackets } from '../../../notation/text/brackets.js';
import { readFlag } from '../../../notation/text/choice.js';
import { cleanMath, keyOf, quote } from '../../../notation/text/clean.js';
import { badInput, unlessRefused } from '../../../refusal.js';
import { requireModulus } from '../../common/worked-out.js';
import { settle, type Terms } from './claim.js';

type NumberReader = (text: string) => Formula;

export interface NumberRules extends Pick<Terms, 'modulus' | 'tolerance' | 'statement'> {
  numerals: 'whole' | 'number';
  isModular: boolean;
  held: boolean;
  /** Whether it need not be worked out. */
  takesExpression: boolean;
  constants: string[];
}

/** How people say that a decimal is rounded. */
const ROUGHLY = /^(?:\p{L} ?)?[≈~]|^(?:about|approx(?:imately|\.)?|roughly) |(?:\.{3}|…)$/giu;
const LEADING_NAME = /(?<=^|[,;{] ?|\b(?:or|and) )\p{L}[\p{L}\d_]{0,20} ?(?:=|∈) ?/gu;
/** Spaced alike on both sides, since `1 -2` is a row with a negative number. */
const EDGE = /^(\d+)( ?)-+\2(\d+)$/;

/** A number, perhaps after a label or its working, or with its modulus. */
export function readNumber(typed: string, rules: NumberRules): ReturnType<typeof settle> {
  const rough = cleanMath(typed);
  const source = bareNumber(rough.replace(ROUGHLY, ''));
  const [, named = ''] = MODULUS.exec(source) ?? [];
  requireModulus(`mod ${named}`, rules.modulus);
  const claim = readClaim(source.replace(MODULUS, ''), (side) => parseSide(side, rules));
  const worked = isWorkedOut(claim.result) ? -1 : claim.working.findLastIndex(isWorkedOut);
  if (worked >= 0) [claim.result, claim.working[worked]] = [claim.working[worked], claim.result];
  const hidesWork = rules.held || rules.isModular || /mod/i.test(source);
  const { tree, doubt } = settle(claim, typed, {
    ...rules,
    points: () => [new Map()],
    isUnchecked: (side) => (isWorkedOut(side) ? hidesWork && !rules.held && !rules.modulus : hidesWork),
  });
  const value = isWorkedOut(tree) ? numberOf(tree) : undefined;
  const isUnreduced = /\d/.test(named) && !rules.isModular && !(value && abs(value.numerator) < BigInt(named));
  if (!rules.takesExpression && (!value || isUnreduced))
    throw badInput(`Work ${quote(source)} out, and give it as one number.`);
  if (rules.isModular && value && value.denominator !== 1n)
    throw badInput(`${quote(source)} is not a whole number. Work it out as a residue.`);
  if (!rules.tolerance && claim.working.length === 0 && rough.match(ROUGHLY) && !source.includes('/'))
    throw roundedAnswer();
  // An expression is worked out modulo what it names, unless that is known to be the problem's modulus.
  const reduces = isUnreduced || (/\d/.test(named) && !value && !rules.modulus);
  return { tree: reduces ? binary('mod', tree, numeral(named)) : tree, doubt };
}

function parseSide(side: string, { numerals, constants, takesExpression }: NumberRules): Formula {
  // Elsewhere 5n is JavaScript's way to write 5. Here the question may well have an n.
  if (/\dn\b/.test(side)) throw badInput(`${quote(side)} has an n in it. Give a number alone.`);
  const asFormula = (): Formula => parseStudentFormula(side, constants, ['sum', 'product']);
  // A whole result makes 1,024 a thousand or so, but its working may still hold 1.125.
  const asNumber = (): Formula =>
    unlessRefused(() => parseNumber(side, numerals)) ?? parseNumber(side, /[*/+^]/.test(side) ? 'number' : numerals);
  const hasWords = /[\p{L}√⌊⌈|∑∏]/u.test(side);
  const tree = !hasWords
    ? asNumber()
    : (unlessRefused(asNumber) ?? (takesExpression ? asFormula() : (unlessRefused(asFormula) ?? asNumber())));
  checkHeight(tree);
  return tree;
}

export function readTruth(text: string): boolean {
  return ['t', 'f'].includes(keyOf(text)) ? keyOf(text) === 't' : readFlag(text);
}

/** `model` is a value of the kind to read. Only its types matter: a list of pairs says nothing of their number. */
export function readCollection(text: string, model: Value | undefined, readItem: NumberReader): Formula {
  checkNesting(text);
  const named = withoutModuli(cleanMath(text))
    .replace(/(?<=[^.])\.$/, '')
    .replace(MODULUS, '')
    .replace(LEADING_NAME, '')
    .replace(/\+\/?-/g, '±')
    .trim();
  const [label, ...sides] = splitSides(named);
  const source = sides.length === 1 && /^\p{L}[^,;]*$/u.test(label) ? sides[0] : named;
  const inner = model !== undefined && isCollection(model) ? innerModel(model) : undefined;
  const typed = saysNone(source) ? [] : itemTexts(source, inner !== undefined && isCollection(inner));
  checkItems(typed.length);
  const items = typed.map((item) => itemOf(item, inner, readItem));
  const isSet = model !== undefined && isCollection(model) ? model.kind === 'set' : source.startsWith('{');
  return { type: isSet ? 'set' : 'list', items };
}

/** A collection among its items, if there is one. */
function innerModel(model: Value): Value | undefined {
  if (!isCollection(model) || model instanceof Range) return undefined;
  const collections = itemsOf(model).filter(isCollection);
  return collections.find((item) => innerModel(item) !== undefined) ?? collections[0];
}

function itemOf(text: string, model: Value | undefined, readItem: NumberReader): Formula {
  const [, u, , v] = (model !== undefined && EDGE.exec(text)) || [];
  if (u) return readCollection(`${u}, ${v}`, model, readItem);
  const inside = withoutOnePair(text);
  // Round brackets may just hold a number, as in (1/2).
  const isGroup = inside !== text && (!text.startsWith('(') || splitOutsideBrackets(inside, /,/).length > 1);
  if (isGroup || (model !== undefined && /\d[ ,]+[-\d]/.test(text))) return readCollection(text, model, readItem);
  if (!/^(?:true|false|yes|no|t|f)$/i.test(text)) return readItem(text);
  return { type: 'value', value: readTruth(text), text: `${readTruth(text)}` };
}

function itemTexts(source: string, holdsCollections: boolean): string[] {
  const body = withoutOnePair(source);
  const isNested = /\[|(?<![\w^])\{|\([^()]*,/.test(body);
  if (!holdsCollections && !isNested) return flatItems(body);
  if (!isNested && !/[;\n]|\d ?-+ ?\d/.test(body)) {
    // A lone (1, 2) is the one item of a list of pairs.
    if (body !== source) return [source];
    throw badInput('Put each item in its own brackets, with commas between the items.');
  }
  const spaced = body.replace(/(?<=[)\]}])\s*(?:and )?(?=[([{])/g, ', ');
  return splitOutsideBrackets(spaced, !isNested && /[;\n]/.test(spaced) ? /[;\n]/ : /[,;\n]/);
}

function flatItems(body: string): string[] {
  const items = /\p{L}{2}\(/u.test(body) ? splitOutsideBrackets(body, /[,;\n]/) : splitItems(body);
  return items.flatMap((item) => (item.startsWith('±') ? [item.slice(1), `-${item.slice(1)}`] : [item]));
}

function withoutOnePair(text: string): string {
  return withoutOuterBrackets(text) === text ? text : text.slice(1, -1).trim();
}
