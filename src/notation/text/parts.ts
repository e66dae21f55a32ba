import { LIMITS } from '../../limits.js';
import { badInput, overLimit, within } from '../../refusal.js';
import { nearest } from './choice.js';
import { clean, quote, trimMarks } from './clean.js';

type Readers = Record<string, (text: string) => unknown>;

/** Other names that people give a part, as patterns. */
const ALSO_CALLED: Record<string, string> = {
  base: 'a|witness',
  value: String.raw`power|a\^m`,
  power: 'value',
  symbol: String.raw`jacobi(?: symbol)?|\(a[/|]n\)`,
  k: 's',
  m: 'd',
  sequence: 'seq',
  verdict: 'conclusion|result',
  evidence: 'certificate|proof',
  matching: 'M(?= ?=)',
  barrier: 'U(?= ?=)',
  left: String.raw`lhs|left side|A ?\(B ?r\)`,
  right: 'rhs|right side|Cr',
  r: 'vector',
};
const BEFORE_LABEL = String.raw`(?<=^|[\s,;])(?:(?<=^|\n)[-*•] )?[*_"']{0,3}`;
/** A colon or the like, or just a space where a value plainly follows. */
const AFTER_LABEL = String.raw`[*_"']{0,3}(?: ?(?::?=|:|≡|->)(?:\*\*|\*(?= ))?| is | (?=[-\d[({]|[a-z]{4}))`;
const DICTIONARY = /^\{(\s?["']?[a-z]+["']? ?(?:[:=]|->)[\s\S]*)\}$/i;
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

function labelledParts(text: string, labels: string[]): Map<string, string> | undefined {
  const names = labels.map((label) => `(${label in ALSO_CALLED ? `${ALSO_CALLED[label]}|` : ''}${label})`).join('|');
  const heads = [...text.matchAll(new RegExp(`${BEFORE_LABEL}(?:${names})${AFTER_LABEL}`, 'gi'))];
  if (heads.length === 0) return undefined;
  const found = new Map<string, string>();
  for (const [i, head] of heads.entries()) {
    const label = labels[head.slice(1).findIndex(Boolean)];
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
  const values = text.split(/[;\n]/.test(text) ? /[;\n]/ : ', ').filter((value) => value.trim());
  // Commas also separate the items of one part, so they stand in for semicolons only where there are no edges.
  const fits = values.length === labels.length && (/[;\n]/.test(text) || !/\w-\w/.test(text));
  return new Map(fits ? labels.map((label, i) => [label, trimMarks(values[i], GAPS)]) : []);
}
