import { LIMITS } from '../../limits.js';
import { badInput, overLimit, within } from '../../refusal.js';
import { depthStep } from './brackets.js';
import { nearest } from './choice.js';
import { clean, quote, trimMarks } from './clean.js';

type Readers = Record<string, (text: string) => unknown>;

/** Other names that people give a part, as patterns. */
const ALSO_CALLED = new Map(
  Object.entries({
    base: ['a', 'witness'],
    value: ['power', String.raw`a\^m`],
    power: ['value'],
    symbol: ['jacobi(?: symbol)?', String.raw`\(a[/|]n\)`],
    k: ['s'],
    m: ['d'],
    sequence: ['seq'],
    verdict: ['conclusion', 'result'],
    evidence: ['certificate', 'proof'],
    matching: ['M(?= ?=)'],
    barrier: ['U(?= ?=)'],
    left: ['lhs', 'left side', String.raw`A ?\(B ?r\)`],
    right: ['rhs', 'right side', 'Cr'],
    r: ['vector'],
  }),
);
const BEFORE_LABEL = String.raw`(?<=^|[\s,;])(?:(?<=^|\n)[-*•] )?[*_"']{0,3}`;
/** A colon or the like, or just a space where a value plainly follows. */
const AFTER_LABEL = String.raw`[*_"']{0,3}(?: ?(?::?=|:|≡|->)(?:\*\*|\*(?= ))?| is | (?=[-\d[({]|[a-z]{4}))`;
const STRICT_ENDS = [':=?', '='].map((mark) => String.raw`[*_"']{0,3} ?${mark}(?:\*\*|\*(?= ))?`);
const DICTIONARY = /^\{(\s?["']?[a-z]\w*["']? ?(?:[:=]|->)[\s\S]*)\}$/i;
/** Unlike a list of edges, which is one part. */
const TUPLE_OPENING = /^[([{] ?-?\d+,|^\([[{'"]/;
const GAPS = ' \t\n,;';

/** An answer typed as `label: value; label: value`, in any order. Without labels, the parts come in the given order. */
export function readParts<R extends Readers>(text: string, readers: R): { [K in keyof R]: ReturnType<R[K]> } {
  if (text.length > LIMITS.answerLength) throw overLimit('The answer', LIMITS.answerLength, 'characters');
  const labels = Object.keys(readers);
  const source = clean(text).replace(/ {2,}/g, ' ').replace(/\n\s+/g, '\n').replace(DICTIONARY, '$1');
  const found = labelledParts(source, labels) ?? partsInOrder(source, labels);
  const missing = labels.find((label) => !found.get(label));
  if (missing) {
    const slip = source.match(/\b[a-z]{3,20}(?= ?[:=])/gi)?.find((word) => nearest(word, [missing]));
    const cause =
      slip && slip.toLowerCase() !== missing ? `${quote(slip)} is not a part. Did you mean “${missing}”?` : '';
    const shape = labels.map((name) => `${name}: …`).join('; ');
    throw badInput(`${cause || `The part “${missing}” is missing.`} Write ${shape}`);
  }
  const entries = labels.map((label) => [label, within(label, () => readers[label](found.get(label) as string))]);
  return Object.fromEntries(entries);
}

/** Where the parts start. If each has its own name and a colon, or else an equals sign, nothing else counts as a label. */
function headsIn(text: string, labels: string[]): RegExpExecArray[] {
  const find = (names: string[], after: string, flags: string): RegExpExecArray[] => [
    ...text.matchAll(new RegExp(`${BEFORE_LABEL}(?:(${names.join(')|(')}))${after}`, flags)),
  ];
  const namesEachOnce = (heads: RegExpExecArray[]): boolean =>
    heads.length === labels.length && new Set(heads.map(placeOf)).size === labels.length;
  const strict = STRICT_ENDS.flatMap((after) => ['g', 'gi'].map((flags) => find(labels, after, flags)));
  return (
    strict.find(namesEachOnce) ??
    find(
      labels.map((label) => namesOf(label, labels)),
      AFTER_LABEL,
      'gi',
    )
  );
}

function namesOf(label: string, labels: string[]): string {
  const isTaken = (alias: string): boolean => labels.some((other) => other.toLowerCase() === alias.toLowerCase());
  return [...(ALSO_CALLED.get(label) ?? []).filter((alias) => !isTaken(alias)), label].join('|');
}

/** Which of the labels a head is. */
function placeOf(head: RegExpExecArray): number {
  return head.slice(1).findIndex(Boolean);
}

function labelledParts(text: string, labels: string[]): Map<string, string> | undefined {
  const heads = headsIn(text, labels);
  if (heads.length === 0) return undefined;
  const found = new Map<string, string>();
  for (const [i, head] of heads.entries()) {
    const label = labels[placeOf(head)];
    const value = trimMarks(text.slice(head.index + head[0].length, heads[i + 1]?.index).replace(/ and $/, ''), GAPS);
    if (found.get(label)) throw badInput(`The part “${label}” is given twice. Keep one.`);
    if (value.startsWith('- ') && !/[:=]/.test(head[0]))
      throw badInput(`The dash after “${label}” is ambiguous: it may be a minus sign. Write “${label}:” instead.`);
    found.set(label, value);
  }
  const stray = trimMarks(text.slice(0, heads[0].index), GAPS);
  if (!stray || (/^[a-z]+ ?[:=]/i.test(stray) && found.size < labels.length)) return found;
  if (found.has(labels[0]))
    throw badInput(`I cannot tell which part ${quote(stray)} is. The parts are: ${labels.join(', ')}.`);
  return found.set(labels[0], stray);
}

function partsInOrder(text: string, labels: string[]): Map<string, string> {
  const tuple = itemsOfTuple(text);
  if (tuple?.length === labels.length) return new Map(labels.map((label, i) => [label, tuple[i].trim()]));
  const values = text.split(/[;\n]/.test(text) ? /[;\n]/ : ', ').filter((value) => value.trim());
  // Commas also separate the items of one part, so they stand in for semicolons only where there are no edges.
  const fits = values.length === labels.length && (/[;\n]/.test(text) || !/\w-\w/.test(text));
  return new Map(fits ? labels.map((label, i) => [label, trimMarks(values[i], GAPS)]) : []);
}

/** The items of `(4, [263, 166])`, as a function returns several values, if one pair of brackets holds them all. */
function itemsOfTuple(text: string): string[] | undefined {
  if (!TUPLE_OPENING.test(text)) return undefined;
  const items: string[] = [];
  for (let at = 0, depth = 0, start = 1; at < text.length; at++) {
    depth += depthStep(text, at);
    if (depth === 0) return at === text.length - 1 ? [...items, text.slice(start, at)] : undefined;
    if (depth > 1 || text[at] !== ',') continue;
    items.push(text.slice(start, at));
    start = at + 1;
  }
  return undefined;
}
