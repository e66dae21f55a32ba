import { among, distinct } from '../../src/algorithms/arithmetic/big-keys.js';
import { TESTED_DIRECTLY_BELOW } from '../../src/algorithms/arithmetic/ecpp-step.js';
import { bitLength } from '../../src/algorithms/arithmetic/integers.js';
import type { Fault } from '../../src/certificates/fault.js';
import { checkPratt } from '../../src/certificates/pratt.js';
import { checkPrimality, premises } from '../../src/certificates/primality.js';
import { query, type Tools } from '../../src/chat/command.js';
import { orFile, typed } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import {
  type Certificate,
  type OtherCertificate,
  readAnyCertificate,
  writeCertificate,
} from '../../src/notation/numbers/certificate.js';
import { certificateSubjects } from '../../src/problems/subjects.js';
import { overLimit } from '../../src/refusal.js';
import { code, headline, text } from '../../src/reply/blocks.js';
import { explainEntry } from '../../src/reply/explain/pratt.js';
import { explainSteps } from '../../src/reply/explain/primality-steps.js';
import { brief, someOf } from '../../src/reply/phrases.js';
import type { Block, Reply } from '../../src/reply/reply.js';

export default query({
  name: 'verify',
  description: 'Check a certificate of primality: Pratt’s, or one from PARI/GP, Primo or Math::Prime::Util',
  example: 'verify 1733: 2, 2^2*433; 433: 5, 2^4*3^3',
  options: {
    certificate: orFile(typed('Entries like p: g, factors of p-1; or what the program printed', readAnyCertificate)),
  },
  run: ({ certificate }, tools) =>
    'entries' in certificate ? verifyPratt(certificate, tools) : verifyOther(certificate, tools),
});

function verifyPratt({ n, entries }: Certificate, { about }: Tools): Reply {
  about(() => certificateSubjects(n, entries));
  const found = checkPratt(n, entries, TESTED_DIRECTLY_BELOW);
  const reading = [text('It was read as:'), code(writeCertificate(entries, ';\n'))];
  if (found) return rejected(n, found, reading);
  const factors = entries.flatMap((entry) => entry.factors.map(({ prime }) => prime));
  const note = testedDirectly(
    'factors have no entry',
    factors,
    entries.map(({ prime }) => prime),
  );
  const top = entries.filter(({ prime }) => prime === n).slice(0, 1);
  return accepted(n, [text(`Certain: every entry holds.${note}`), ...reading, ...top.map(explainEntry)]);
}

function verifyOther(certificate: OtherCertificate, { about }: Tools): Reply {
  const { n, steps, form } = certificate;
  const [proved, assumed] = [steps.map((step) => step.n), steps.flatMap(premises)];
  const inside = distinct([...proved, ...assumed])
    .filter((q) => q > 1n)
    .map((prime) => ({ prime }));
  about(() => certificateSubjects(n, inside));
  if (steps.some((step) => step.type === 'ECPP' && bitLength(step.n) > LIMITS.verifiedBits))
    throw overLimit('For checking an elliptic curve, that number', LIMITS.verifiedBits, 'bits');
  const found = checkPrimality(certificate);
  const reading = text(`It was read as ${form}.`);
  if (found) return rejected(n, found, [reading]);
  if (steps.length === 0)
    return accepted(n, [reading, text('That holds no evidence. The number is below 2^64, so it was tested directly.')]);
  const note = testedDirectly('primes have no step', assumed, proved);
  return accepted(n, [text(`Certain: every step holds.${note}`), reading, ...explainSteps(steps)]);
}

function testedDirectly(which: string, assumed: bigint[], proved: bigint[]): string {
  const isCovered = among([2n, ...proved]);
  const direct = distinct(assumed)
    .filter((q) => !isCovered(q))
    .map(String);
  return direct.length > 0 ? ` These ${which}, and being below 2^64 were tested directly: ${someOf(direct)}.` : '';
}

function accepted(n: bigint, why: Block[]): Reply {
  return {
    blocks: [headline(`The certificate is valid: ${brief(n)} is prime.`), ...why],
    data: { valid: true, n: `${n}` },
  };
}

function rejected(n: bigint, { message, condition }: Fault, reading: Block[]): Reply {
  return {
    blocks: [headline(`This certificate does not prove ${brief(n)} prime.`), text(message), ...reading],
    data: { valid: false, n: `${n}`, condition },
  };
}
