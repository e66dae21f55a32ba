import type { EcppStep } from '../../src/algorithms/arithmetic/ecpp-step.js';
import { curveStep } from '../../src/certificates/curve-step.js';
import { insist } from '../../src/certificates/fault.js';
import { checkPratt, type PrattEntry } from '../../src/certificates/pratt.js';
import { checkEcpp } from '../../src/certificates/primality.js';
import { query } from '../../src/chat/command.js';
import { choice, integer, optional } from '../../src/chat/options.js';
import { writeCertificate } from '../../src/notation/numbers/certificate.js';
import { writeEcpp } from '../../src/notation/numbers/certificate-formats/pari.js';
import { certificateSubjects } from '../../src/problems/subjects.js';
import { code, headline, text, textFile } from '../../src/reply/blocks.js';
import { explainEntry, prattPicture } from '../../src/reply/explain/pratt.js';
import { explainCurve, explainSteps } from '../../src/reply/explain/primality-steps.js';
import { brief } from '../../src/reply/phrases.js';
import type { Reply } from '../../src/reply/reply.js';
import { findProof, PROOF_METHODS } from './common/find-proof.js';

const LONGEST_SHOWN = 500;
const FILE = 'certificate.txt';

export default query({
  name: 'prove',
  description: 'Prove a number prime, with a Pratt certificate or by elliptic curves',
  example: 'prove 2^61-1',
  options: {
    n: integer('A prime'),
    method: optional(choice('By default pratt if p-1 factors quickly, and otherwise ecpp', PROOF_METHODS)),
  },
  run({ n, method }, tools) {
    tools.about(() => certificateSubjects(n, []));
    const proof = findProof(n, method, tools);
    const primes = 'entries' in proof ? proof.entries : proof.steps.map((step) => ({ prime: curveStep(step).q }));
    tools.about(() => certificateSubjects(n, primes));
    return 'entries' in proof ? prattReply(n, proof.entries) : ecppReply(n, proof.steps);
  },
});

function prattReply(n: bigint, entries: PrattEntry[]): Reply {
  insist(checkPratt(n, entries));
  return {
    blocks: [
      headline(`${brief(n)} is prime.`),
      text(
        'Certain, by this Pratt certificate. Each entry “p: g, factors of p-1” gives a g of order p-1, which only a prime has:',
      ),
      code(writeCertificate(entries, ';\n')),
      explainEntry(entries[0]),
    ],
    pictures: [prattPicture(entries)],
    data: { n: `${n}`, method: 'pratt', certificate: writeCertificate(entries) },
  };
}

function ecppReply(n: bigint, steps: EcppStep[]): Reply {
  insist(checkEcpp(n, steps));
  const certificate = writeEcpp(n, steps);
  const data = { n: `${n}`, method: 'ecpp', certificate };
  const answer = headline(`${brief(n)} is prime.`);
  if (steps.length === 0) {
    const why = 'Certain: it is too small to need a curve, and was tested directly. As in PARI/GP, its certificate is';
    return { blocks: [answer, text(`${why} the number itself. For one with steps, use method:pratt.`)], data };
  }
  const curves = steps.map(curveStep);
  const isShort = certificate.length <= LONGEST_SHOWN;
  return {
    blocks: [
      answer,
      text('Certain, by an elliptic curve primality proof (ECPP), which needs no factors of p-1.'),
      ...explainSteps(curves),
      text(`The last q, ${curves[curves.length - 1].q}, is below 2^64 and was tested directly.`),
      ...explainCurve(curves[0]),
      text(
        `The certificate, as PARI/GP’s vector of steps [n, n+1-m, s, a, [x, y]], is ${isShort ? 'this:' : `in ${FILE}.`}`,
      ),
      ...(isShort ? [code(certificate)] : []),
    ],
    files: isShort ? [] : [textFile(FILE, `${certificate}\n`)],
    data,
  };
}
