// Primo's formats 3 and 4. Each step leaves out its own n, which is the q of the step before. Format 3 gives q as R.
import { mod } from '../../../algorithms/arithmetic/integers.js';
import { type CurveStep, cofactor } from '../../../certificates/curve-step.js';
import type { PrimalityCertificate, PrimalityStep } from '../../../certificates/primality.js';
import { badInput, within } from '../../../refusal.js';
import { Fields } from './fields.js';

export const IS_PRIMO = /\[PRIMO|Format=[34]/i;

const FIELD = /\b([a-z]+) ?= ?(-?(?:0x[\da-f]+|\d+))\b/gi;

export function readPrimo(text: string): PrimalityCertificate {
  // Hexadecimal is N$=1F in format 3, N=$1F in format 4 and N=0x1F from GP, whose printed strings have \n for line breaks.
  const sections = text
    .replace(/\$ ?= ?(-?)/g, (_, sign) => `=${sign}0x`)
    .replaceAll('$', '0x')
    .replaceAll('\\n', '\n')
    .split('[');
  const candidate = sections.find((section) => /^Candidate\]/i.test(section));
  if (!candidate || !/\bFormat ?= ?[34]\b/i.test(text))
    throw badInput('I read Primo’s formats 3 and 4, which have a line such as Format=4 and a [Candidate] section.');
  const n = within('[Candidate]', () => new Fields(candidate, FIELD).get('N'));
  const steps: PrimalityStep[] = [];
  let toProve = n;
  for (const section of sections.filter((written) => /^\d+\]/.test(written))) {
    // Format 3 ends with an empty step, for the prime that is small enough to test.
    if (/\bType ?= ?0\b/i.test(section)) continue;
    const step = within(`Step ${steps.length + 1}`, () => readStep(toProve, new Fields(section, FIELD)));
    steps.push(step);
    toProve = step.q;
    // No checker will get past this step.
    if (toProve < 2n) break;
  }
  return { n, steps, isChain: true };
}

function readStep(n: bigint, fields: Fields): PrimalityStep & { q: bigint } {
  if (n < 2n) throw badInput('The candidate N must be at least 2.');
  if (fields.has('W') || fields.has('T')) return readCurve(n, fields);
  const qOf = (product: bigint): bigint => {
    const q = cofactor(product, fields.get('S'));
    // No checker accepts a q of 0.
    return fields.has('R') && fields.get('R') !== q ? 0n : q;
  };
  if (fields.has('B')) return { type: 'Pocklington', n, q: qOf(n - 1n), a: fields.get('B') };
  const lucasQ = fields.get('Q');
  return { type: 'BLS15', n, q: qOf(n + 1n), lucasP: lucasQ % 2n === 0n ? 1n : 2n, lucasQ };
}

/** The curve is given by J, or by A and B. It is then twisted by l = T³ + AT + B, which puts (T·l, l²) on it. */
function readCurve(n: bigint, fields: Fields): CurveStep {
  const j = fields.has('J') ? fields.get('J') : undefined;
  const a = j === undefined ? fields.get('A') : 3n * j * (1728n - j);
  const b = j === undefined ? fields.get('B') : 2n * j * (1728n - j) ** 2n;
  const [s, t] = [fields.get('S'), fields.get('T')];
  const m = fields.has('R') ? s * fields.get('R') : n + 1n - fields.get('W');
  const l = mod(t ** 3n + a * t + b, n);
  const twisted = { a: mod(a * l * l, n), b: mod(b * l ** 3n, n), x: mod(t * l, n), y: (l * l) % n };
  return { type: 'ECPP', n, ...twisted, m, s, q: cofactor(m, s) };
}
