// A number, true or false, a list or a set, as a student types it.
import { Budget, checkItems } from '../../../formula/budget.js';
import type { Real } from '../../../formula/numbers/approximate.js';
import { isCollection, itemsOf, listOf, Range, setOf, type Value } from '../../../formula/values.js';
import { saysNone, splitItems } from '../../../notation/lists/items.js';
import { exact } from '../../../notation/numbers/exact.js';
import { MODULUS, readFraction, readInteger } from '../../../notation/numbers/number.js';
import { checkNesting, depthStep, withoutOuterBrackets } from '../../../notation/text/brackets.js';
import { readFlag } from '../../../notation/text/choice.js';
import { cleanMath, keyOf, quote } from '../../../notation/text/clean.js';
import { badInput } from '../../../refusal.js';

export type NumberReader = (text: string) => Real;

const SCIENTIFIC = /(\d) ?[*x] ?10 ?\^ ?[({]?([+-]?\d+)[)}]?/i;
const NUMERAL = /0[xb][\da-f]+|[\d.](?:[\d.,'_]| (?=\d))*(?:e[+-]?\d+)?/gi;
const FUNCTION = /!|√|sqrt|binom|\b(?:ln|log|exp|pi)\b|π/;
/** 1,024 and 1.024 are a thousand or so to some, and one or so to others. */
const GROUP_OR_DECIMAL = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const LEADING_NAME = /(?<=^|[,;] ?|\b(?:or|and) )\p{L}[\p{L}\d_]{0,20} ?(?:=|∈) ?/gu;
/** Spaced alike on both sides, since `1 -2` is a row with a negative number. */
const EDGE = /^(\d+)( ?)-+\2(\d+)$/;

/** An integer, a decimal or one fraction. More arithmetic than that would have the grader do the work. */
export function readWorkedNumber(text: string, expectsWhole: boolean): Real {
  const plain = cleanMath(text);
  const last = plain
    .slice(plain.lastIndexOf('=') + 1)
    .replace(MODULUS, '')
    .replace(SCIENTIFIC, '$1e$2')
    .trim();
  const shape = last
    .replace(NUMERAL, '0')
    .replace(/[\s()]/g, '')
    .replace(/0\/[+-]?0/, '0');
  if (FUNCTION.test(last) || /0[^,;a-wyz]*0/.test(shape))
    throw badInput(`Work ${quote(last)} out, and give it as one number.`);
  // Elsewhere 5n is JavaScript's way to write 5. Here the question may well have an n.
  if (/\dn\b/.test(last)) throw badInput(`${quote(last)} has an n in it. Give a number alone.`);
  return expectsWhole && GROUP_OR_DECIMAL.test(last) ? readInteger(plain) : exact(readFraction(plain));
}

/** The number after “mod” at the end of an answer, if there is one. */
export function modulusNamedIn(text: string): bigint | undefined {
  const [, named = ''] = MODULUS.exec(cleanMath(text).trim()) ?? [];
  return /\d/.test(named) ? BigInt(named) : undefined;
}

export function readTruth(text: string): boolean {
  return ['t', 'f'].includes(keyOf(text)) ? keyOf(text) === 't' : readFlag(text);
}

/** `model` is a value of the kind to read. Only its types matter: a list of pairs says nothing of their number. */
export function readCollection(text: string, model: Value | undefined, readNumber: NumberReader): Value {
  checkNesting(text);
  const source = cleanMath(text)
    .replace(/(?<=[^.])\.$/, '')
    .replace(MODULUS, '')
    .replace(LEADING_NAME, '')
    .replace(/\+\/?-/g, '±')
    .trim();
  const inner = model !== undefined && isCollection(model) ? innerModel(model) : undefined;
  const typed = saysNone(source) ? [] : itemTexts(source, inner !== undefined && isCollection(inner));
  checkItems(typed.length);
  const items = typed.map((item) => readItem(item, inner, readNumber));
  const isSet = model !== undefined && isCollection(model) ? model.kind === 'set' : source.startsWith('{');
  return isSet ? setOf(items, new Budget()) : listOf(items);
}

/** A collection among its items, if there is one. */
function innerModel(model: Value): Value | undefined {
  if (!isCollection(model) || model instanceof Range) return undefined;
  const collections = itemsOf(model).filter(isCollection);
  return collections.find((item) => innerModel(item) !== undefined) ?? collections[0];
}

function readItem(text: string, model: Value | undefined, readNumber: NumberReader): Value {
  const [, u, , v] = (model !== undefined && EDGE.exec(text)) || [];
  if (u) return readCollection(`${u}, ${v}`, model, readNumber);
  const inside = withoutOnePair(text);
  // Round brackets may just hold a number, as in (1/2).
  const isGroup = inside !== text && (!text.startsWith('(') || topLevel(inside, /,/).length > 1);
  if (isGroup || (model !== undefined && /\d[ ,]+[-\d]/.test(text))) return readCollection(text, model, readNumber);
  return /^(?:true|false|yes|no|t|f)$/i.test(text) ? readTruth(text) : readNumber(text);
}

function itemTexts(source: string, holdsCollections: boolean): string[] {
  const body = withoutOnePair(source);
  const isNested = /[[{]|\([^()]*,/.test(body);
  if (!holdsCollections && !isNested) return flatItems(body);
  if (!isNested && !/[;\n]|\d ?-+ ?\d/.test(body)) {
    // A lone (1, 2) is the one item of a list of pairs.
    if (body !== source) return [source];
    throw badInput('Put each item in its own brackets, with commas between the items.');
  }
  const spaced = body.replace(/(?<=[)\]}])\s*(?:and )?(?=[([{])/g, ', ');
  return topLevel(spaced, !isNested && /[;\n]/.test(spaced) ? /[;\n]/ : /[,;\n]/);
}

function flatItems(body: string): string[] {
  const items = /\p{L}{2,}\(/u.test(body) ? topLevel(body, /[,;\n]/) : splitItems(body);
  return items.flatMap((item) => (item.startsWith('±') ? [item.slice(1), `-${item.slice(1)}`] : [item]));
}

function withoutOnePair(text: string): string {
  return withoutOuterBrackets(text) === text ? text : text.slice(1, -1).trim();
}

/** Split at the separators that are outside all brackets. */
function topLevel(text: string, separator: RegExp): string[] {
  const items = [''];
  for (let [at, depth] = [0, 0]; at < text.length; at++) {
    depth += depthStep(text, at);
    if (depth === 0 && separator.test(text[at])) items.push('');
    else items[items.length - 1] += text[at];
  }
  return items.map((item) => item.trim()).filter(Boolean);
}
