import { LIMITS } from '../../limits.js';
import { badInput, overLimit, unlessRefused, within } from '../../refusal.js';
import { endOfBrackets, splitOutsideBrackets } from './brackets.js';
import { nearest } from './choice.js';
import { clean, quote, trimMarks } from './clean.js';

type Readers = Record<string, (text: string) => unknown>;

/** Other names that people give a field, as patterns. */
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
/** Unlike a list of edges, which is one field. */
const TUPLE_OPENING = /^[([{] ?-?\d+,|^\([[{'"]/;
/** As in `(a) 7/2 (b) 6`. */
const LETTER = /(?<=^|[\s,;])\(([a-j])\)/i;
const HALF_BRACKETED_LETTER = /(?<=^|[\s,;])([a-j])\)/i;
const GAPS = ' \t\n,;';

/** An answer typed as `label: value; label: value`, in any order. Without labels, the fields come in the given order. */
export function readFields<R extends Readers>(text: string, readers: R): { [K in keyof R]: ReturnType<R[K]> } {
  if (text.length > LIMITS.answerLength) throw overLimit('The answer', LIMITS.answerLength, 'characters');
  const labels = Object.keys(readers);
  const source = clean(text).replace(/ {2,}/g, ' ').replace(/\n\s+/g, '\n').replace(DICTIONARY, '$1');
  const lettered = letteredValues(source, labels);
  const labelled = labelledValues(lettered?.join('\n') ?? source, labels);
  const found = labelled ?? valuesInOrder(source, labels, lettered);
  const missing = labels.filter((label) => !found.get(label));
  const read = (label: string): [string, unknown] => [
    label,
    within(label, () => readers[label](found.get(label) ?? '')),
  ];
  if (missing.length === 0) return Object.fromEntries(labels.map(read)) as ReturnType<typeof readFields<R>>;
  const typo = source.match(/\b[a-z]{3,20}(?= ?[:=])/gi)?.find((word) => nearest(word, [missing[0]]));
  const shape = `Write ${labels.map((name) => `${name}: …`).join('; ')}`;
  if (typo && typo.toLowerCase() !== missing[0])
    throw badInput(`${quote(typo)} is not asked for. Did you mean “${missing[0]}”? ${shape}`);
  // Values with no labels are known to be the first ones only if they read as such.
  if (!labelled && !(found.size > 0 && unlessRefused(() => [...found.keys()].map(read))))
    throw badInput(`I cannot tell which value is which. ${shape}`);
  throw badInput(`${missing.map(quote).join(' and ')} ${missing.length > 1 ? 'are' : 'is'} missing. ${shape}`, {
    within: missing,
  });
}

/** Where the fields start. If each has its own name and a colon, or else an equals sign, nothing else counts as a label. */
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

function labelledValues(text: string, labels: string[]): Map<string, string> | undefined {
  const heads = headsIn(text, labels);
  if (heads.length === 0) return undefined;
  const found = new Map<string, string>();
  for (const [i, head] of heads.entries()) {
    const label = labels[placeOf(head)];
    const value = trimMarks(text.slice(head.index + head[0].length, heads[i + 1]?.index).replace(/ and $/, ''), GAPS);
    if (found.get(label)) throw badInput(`“${label}” is given twice. Keep one.`);
    if (value.startsWith('- ') && !/[:=]/.test(head[0]))
      throw badInput(`The dash after “${label}” is ambiguous: it may be a minus sign. Write “${label}:” instead.`);
    found.set(label, value);
  }
  const stray = trimMarks(text.slice(0, heads[0].index), GAPS);
  if (!stray || (/^[a-z]+ ?[:=]/i.test(stray) && found.size < labels.length)) return found;
  if (found.has(labels[0]))
    throw badInput(`I cannot tell what ${quote(stray)} is. The fields are: ${labels.join(', ')}.`);
  return found.set(labels[0], stray);
}

/** By the letters' places, which must rise. Options that were chosen by letter are no such list. */
function letteredValues(text: string, labels: string[]): string[] | undefined {
  const [before, ...pieces] = text.split(text.startsWith('(') ? LETTER : HALF_BRACKETED_LETTER);
  const values: string[] = [];
  for (let i = 0; i < pieces.length; i += 2) {
    const place = pieces[i].toLowerCase().charCodeAt(0) - 'a'.charCodeAt(0);
    if (before || place < values.length || place >= labels.length) return undefined;
    values[place] = trimMarks(pieces[i + 1], GAPS);
  }
  return values.length === 0 || values.includes('') ? undefined : values;
}

function valuesInOrder(text: string, labels: string[], lettered?: string[]): Map<string, string> {
  const hasLines = /[;\n]/.test(text);
  // Commas also separate the items of one field, so they stand in for semicolons only where there are no edges.
  const pieces = hasLines || !/\w-\w/.test(text) ? text.split(hasLines ? /[;\n]/ : ', ') : [text];
  const isTuple = TUPLE_OPENING.test(text) && endOfBrackets(text, 0) === text.length;
  const readings = [
    lettered,
    isTuple && splitOutsideBrackets(text.slice(1, -1), /,/),
    pieces.filter((piece) => piece.trim()),
  ].filter((values) => !!values);
  const values = readings.find((some) => some.filter(Boolean).length === labels.length) ?? readings[0];
  return new Map(
    values.length > labels.length ? [] : values.flatMap((value, i) => [[labels[i], trimMarks(value, GAPS)]]),
  );
}
