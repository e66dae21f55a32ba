// The text certificates of Perl's Math::Prime::Util. Line breaks do not matter, since Discord's options lose them.
import { cofactor } from '../../../certificates/curve-step.js';
import type { PrimalityCertificate, PrimalityStep } from '../../../certificates/primality.js';
import { badInput, within } from '../../../refusal.js';
import { quote } from '../../text/clean.js';
import { Fields } from './fields.js';

export const IS_MPU = /\[MPU|Proof for:/i;

const FIELD = /\b([a-z]{1,2}(?:\[\d{1,9}\])?)\s+(-?\d+)/gi;
const OTHER_BASE = /\bBase\s+(?!10\b)\d+/;

const BLOCKS: Record<string, (n: bigint, fields: Fields) => PrimalityStep> = {
  Small: (n) => ({ type: 'Small', n }),
  Lucas(n, fields) {
    const factors = fields.indexesOf('Q').map((i) => ({ prime: fields.get(`Q[${i}]`), exponent: 1 }));
    return { type: 'Lucas', n, entry: { prime: n, generator: fields.get('A'), factors } };
  },
  Pocklington: (n, fields) => ({ type: 'Pocklington', n, q: fields.get('Q'), a: fields.get('A') }),
  BLS3: (n, fields) => ({ type: 'BLS3', n, q: fields.get('Q'), a: fields.get('A') }),
  BLS5(n, fields) {
    // Q[0] is 2, and so is any base that is left out.
    const indexes = new Set(['0', ...fields.indexesOf('Q'), ...fields.indexesOf('A')]);
    const factors = [...indexes].map((i) => ({
      q: i === '0' && !fields.has('Q[0]') ? 2n : fields.get(`Q[${i}]`),
      a: fields.has(`A[${i}]`) ? fields.get(`A[${i}]`) : 2n,
    }));
    return { type: 'BLS5', n, factors };
  },
  BLS15: (n, fields) => ({ type: 'BLS15', n, q: fields.get('Q'), lucasP: fields.get('LP'), lucasQ: fields.get('LQ') }),
  ECPP(n, fields) {
    const [a, b, m, q, x, y] = ['A', 'B', 'M', 'Q', 'X', 'Y'].map((name) => fields.get(name));
    return { type: 'ECPP', n, a, b, x, y, m, s: cofactor(m, q), q };
  },
};

export function readMpu(text: string): PrimalityCertificate {
  const uncommented = text.replace(/^[ \t]*#.*/gm, '');
  const certificate = uncommented.slice(Math.max(0, uncommented.search(IS_MPU)));
  if (OTHER_BASE.test(certificate)) throw badInput('I read Math::Prime::Util’s certificates in base 10 only.');
  const [, body, another] = certificate.split(/Proof for:/i);
  if (another !== undefined) throw badInput('That is more than one certificate. Give one at a time.');
  const [head, ...blocks] = (body ?? '').split(/\bType\s+/i);
  const subject = new Fields(head, FIELD);
  if (!subject.has('N'))
    throw badInput('A Math::Prime::Util certificate needs “Proof for:” and then “N” with the number.');
  const steps = blocks.map((block, i) => within(`Block ${i + 1}`, () => readBlock(block)));
  return { n: subject.get('N'), steps, isChain: false };
}

function readBlock(block: string): PrimalityStep {
  const [written] = block.split(/\s/, 1);
  const types = Object.keys(BLOCKS);
  const type = types.find((name) => name.toLowerCase() === written.toLowerCase());
  if (!type) throw badInput(`I cannot check the type ${quote(written)}. I check ${types.join(', ')}.`);
  const fields = new Fields(block, FIELD);
  return BLOCKS[type](fields.get('N'), fields);
}
