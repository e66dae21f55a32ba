import { badInput, within } from '../refusal.js';
import { clean, quote } from './clean.js';

type Readers = Record<string, (text: string) => unknown>;

/** Other names that people give a part, as patterns. */
const ALSO_CALLED: Record<string, string> = {
  base: 'a|witness',
  value: 'power',
  power: 'value',
  symbol: 'jacobi(?: symbol)?',
  sequence: 'seq',
  evidence: 'certificate|proof',
  left: String.raw`lhs|A ?\(B ?r\)`,
  right: 'rhs|Cr',
  r: 'vector',
};

/** An answer typed as `label: value; label: value`, in any order. Without labels, the parts come in the given order. */
export function readParts<R extends Readers>(text: string, readers: R): { [K in keyof R]: ReturnType<R[K]> } {
  const labels = Object.keys(readers);
  const found = findParts(clean(text), labels);
  const entries = labels.map((label) => {
    const value = found.get(label)?.replace(/^[\s,;]+|(?:[,;]|\band)?\s*$/g, '');
    if (!value)
      throw badInput(`The part “${label}” is missing. Write ${labels.map((name) => `${name}: …`).join('; ')}`);
    return [label, within(label, () => readers[label](value))];
  });
  return Object.fromEntries(entries);
}

function findParts(text: string, labels: string[]): Map<string, string> {
  const names = labels.map((label) => `(${label}${label in ALSO_CALLED ? `|${ALSO_CALLED[label]}` : ''})`).join('|');
  const heads = [
    ...text.matchAll(
      new RegExp(String.raw`(?<=^|[\s,;])[*_]*(?:${names})[*_]*(?: *[:=]\**| +is | +(?=[-\d[({]|[a-z]{4}))`, 'gi'),
    ),
  ];
  if (heads.length === 0) {
    const values = text.split(/[;\n]/).filter((value) => value.trim());
    return new Map(values.length === labels.length ? labels.map((label, i) => [label, values[i]]) : []);
  }
  const stray = text.slice(0, heads[0].index).trim();
  if (stray) throw badInput(`I cannot tell which part ${quote(stray)} is. The parts are: ${labels.join(', ')}.`);
  const found = new Map<string, string>();
  for (const [i, head] of heads.entries()) {
    const label = labels[head.slice(1).findIndex(Boolean)];
    if (/[^\s,;]/.test(found.get(label) ?? '')) throw badInput(`The part “${label}” is given twice. Keep one.`);
    found.set(label, text.slice(head.index + head[0].length, heads[i + 1]?.index).trim());
  }
  return found;
}
