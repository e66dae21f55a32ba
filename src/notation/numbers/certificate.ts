import { ascending } from '../../algorithms/arithmetic/integers.js';
import type { PrattEntry } from '../../certificates/pratt.js';
import type { PrimalityCertificate } from '../../certificates/primality.js';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit } from '../../refusal.js';
import { withoutModuli } from '../lists/items.js';
import { cleanMath, plainSpaces } from '../text/clean.js';
import { withoutWrappers } from '../text/pasted.js';
import { hasEntryHeads, readEntries, SHAPE } from './certificate-formats/entries.js';
import { IS_MPU, readMpu } from './certificate-formats/math-prime-util.js';
import { readNestedEntries } from './certificate-formats/nested-entries.js';
import { readPari } from './certificate-formats/pari.js';
import { IS_PRIMO, readPrimo } from './certificate-formats/primo.js';
import { parseValues } from './certificate-formats/values.js';
import { writeFactors } from './factors.js';

/** A certificate in Pratt's form. */
export interface Certificate {
  n: bigint;
  entries: PrattEntry[];
}

/** One in another program's form. */
export interface OtherCertificate extends PrimalityCertificate {
  /** What it is, as in “a Primo certificate”. */
  form: string;
}

const ASSIGNMENT = /^[a-z_]\w{0,30} ?=\s*(?=[[{(])/i;
/** A bracket, perhaps after a type's name or after the `p g` that Python's print(p, g, factors) puts first. */
const STARTS_AS_VALUE = /^(?:[a-z_]{0,30}[[{(]|\d+,? \d+,? [[{])/i;
const PARI_LISTING = /^\[1\]\s+N =|^\[\*/;
const ATKIN_MORAIN = /Certificate(?:Prime|Point|K|M|NextPrime|Discriminant)/;

/** A Pratt certificate: in our notation, as a program's lists or dictionaries, or as Math::Prime::Util's Lucas blocks. */
export function readCertificate(text: string): Certificate {
  if (text.length > LIMITS.answerLength) throw overLimit('The certificate', LIMITS.answerLength, 'characters');
  const certificate = readAnyCertificate(text);
  if ('entries' in certificate) return certificate;
  throw badInput(`That is ${certificate.form}, but this problem asks for Pratt’s form. ${SHAPE}`);
}

/** Pratt's form, PARI/GP's two, Primo's formats 3 and 4 or Math::Prime::Util's. */
export function readAnyCertificate(text: string): Certificate | OtherCertificate {
  if (text.length > LIMITS.certificateLength)
    throw overLimit('The certificate', LIMITS.certificateLength, 'characters');
  if (IS_PRIMO.test(text)) return { form: 'a Primo certificate', ...readPrimo(plainSpaces(text)) };
  if (IS_MPU.test(text)) return fromMpu(readMpu(plainSpaces(text)));

  const source = withoutModuli(cleanMath(withoutWrappers(text))).replace(ASSIGNMENT, '');
  refuseUncheckable(source);
  if (source.length > LIMITS.answerLength) return readLongVector(source);
  const isValue = /^\d+$/.test(source) ? source !== '2' : STARTS_AS_VALUE.test(source) && !hasEntryHeads(source);
  if (!isValue) return forLargestPrime(readEntries(source));
  const value = parseValues(source);
  return readPari(value) ?? forLargestPrime(readNestedEntries(value));
}

export function writeCertificate(entries: readonly PrattEntry[], separator = '; '): string {
  return entries
    .map(({ prime, generator, factors }) => `${prime}: ${generator}, ${writeFactors(factors) || 1}`)
    .join(separator);
}

function refuseUncheckable(source: string): void {
  if (source === '0') throw badInput('0 is no certificate. It is what PARI/GP’s primecert gives for a composite.');
  if (PARI_LISTING.test(source))
    throw badInput('That is a listing from PARI/GP’s primecertexport. Give the vector that primecert prints instead.');
  if (ATKIN_MORAIN.test(source))
    throw badInput(`That is Mathematica’s Atkin–Morain certificate, which I cannot check. Give Pratt’s form. ${SHAPE}`);
}

/** Only PARI/GP's plain digits need so much room. That many expressions would take too long to work out. */
function readLongVector(source: string): OtherCertificate {
  const certificate = /[^\d\s,[\]-]/.test(source) ? undefined : readPari(parseValues(source));
  if (certificate) return certificate;
  throw overLimit('A certificate in Pratt’s form', LIMITS.answerLength, 'characters');
}

function forLargestPrime(entries: PrattEntry[]): Certificate {
  if (entries.length === 0) throw badInput(`The certificate is empty. ${SHAPE}`);
  const primes = entries.map(({ prime }) => prime).sort(ascending);
  return { n: primes[primes.length - 1], entries };
}

/** Lucas blocks are Pratt's entries, and Small blocks beside them say no more than leaving those primes out would. */
function fromMpu(certificate: PrimalityCertificate): Certificate | OtherCertificate {
  const { n, steps } = certificate;
  const entries = steps.flatMap((step) => (step.type === 'Lucas' ? [step.entry] : []));
  const others = steps.filter((step) => step.type !== 'Lucas' && (step.type !== 'Small' || step.n === n));
  if (entries.length > 0 && others.length === 0) return { n, entries };
  const types = [...new Set(steps.map(({ type }) => type))].join(', ') || 'no';
  return { form: `a Math::Prime::Util certificate with ${types} blocks`, ...certificate };
}
