import { distinct } from '../../algorithms/arithmetic/big-keys.js';
import { type PrimePower, product } from '../../algorithms/arithmetic/integers.js';
import { withMultiplicity } from '../../algorithms/factoring/factorize.js';
import { squaringCost } from '../../algorithms/modular/repeated-squaring.js';
import { isPrime } from '../../algorithms/primality/test.js';
import type { Random } from '../../algorithms/random.js';
import { checkFactor, passes } from '../../certificates/compositeness.js';
import type { Fault } from '../../certificates/fault.js';
import type { PrattEntry } from '../../certificates/pratt.js';
import { splitSides } from '../../notation/expression/sides.js';
import { writeCertificate } from '../../notation/numbers/certificate.js';
import { readFactors, writeFactors } from '../../notation/numbers/factors.js';
import { readInteger } from '../../notation/numbers/number.js';
import { clean, cleanMath } from '../../notation/text/clean.js';
import { readFields } from '../../notation/text/fields.js';
import { badInput, within } from '../../refusal.js';
import { text } from '../../reply/blocks.js';
import { semiprime, VARIED_SIZES } from '../common/composites.js';
import {
  gradeProof,
  loadProofTask,
  PROOF_EXAMPLES,
  prattRules,
  readProof,
  solveProof,
  spoilProof,
} from '../common/pratt-answer.js';
import { brieflyProvablePrime } from '../common/provable-primes.js';
import { readSaysComposite } from '../common/verdict.js';
import {
  gradeWitness,
  readWitness,
  solveWitness,
  takesWork,
  type WitnessAnswer,
  writeWitness,
} from '../common/witness-answer.js';
import { refuseQuotient, requireOwnProduct } from '../common/worked-out.js';
import { type Difficulty, drawUntil, graded, kind } from '../kind.js';
import { proofSubjects } from '../subjects.js';

type Evidence = { factors: PrimePower[] } | WitnessAnswer | PrattEntry[];

/** A smaller factor is seen at a glance, or guessed. */
const LEAST_FACTOR = { easy: 11n, medium: 53n };
/** The multiplications in a round: over a quarter of those in a proof. */
const LEAST_WORK = { easy: 14, medium: 22 };

export default kind({
  name: 'primality',
  topic: 'Primality certificates',
  examples: PROOF_EXAMPLES,
  settings: ['trustBelow'],
  fields: () => ({ verdict: 'prime or composite', evidence: '“factor 3”, “base 2, value 11”, or a Pratt certificate' }),
  inputs: { verdict: ['prime', 'composite'] },
  hint: 'Run Miller–Rabin on a few bases. One failure is your evidence. If every base passes, n is probably prime: factor n-1 and look for a generator.',
  generate: (random, difficulty) => ({
    n: random.chance(0.5) ? brieflyProvablePrime(random, difficulty) : drawComposite(random, difficulty),
  }),
  load: loadProofTask,
  state: (task) => ({
    blocks: [
      text(`Decide whether n = ${task.n} is prime or composite, and give evidence.`),
      text(
        'If composite, give a proper factor, as “factor 3”, or a Miller–Rabin witness a with the value of a^m mod n (n-1 = 2^k·m, m odd), as “base 2, value 11”.',
      ),
      text(`If prime, give a Pratt certificate. ${prattRules(task)}`),
    ],
  }),
  read(typed, { n }): Evidence {
    const { verdict: composite, evidence } = readFields(typed, { verdict: readSaysComposite, evidence: clean });
    return within('evidence', () => (composite ? readCompositeEvidence(evidence, n) : readProof(evidence)));
  },
  write(evidence, { n }) {
    if (Array.isArray(evidence)) return `verdict: prime; evidence: ${writeCertificate(evidence)}`;
    return `verdict: composite; evidence: ${'factors' in evidence ? `factor ${writeFactors(evidence.factors)}` : writeWitness(evidence, n, ',')}`;
  },
  // The verdict alone can be guessed, so all the credit is for the evidence.
  grade(evidence, task) {
    if (Array.isArray(evidence)) return gradeProof(evidence, task);
    if ('factors' in evidence) return graded(checkFactors(task.n, evidence.factors));
    const grade = gradeWitness(evidence, task.n, 'miller-rabin');
    return isPrime(task.n) ? { ...grade, credit: 0 } : grade;
  },
  solve(task, random) {
    const { n } = task;
    if (isPrime(n, random)) {
      const { answer, working } = solveProof(task, random);
      return {
        answer,
        working: [text('n passes Miller–Rabin to the bases that you try, so look for a proof.'), ...working],
      };
    }
    if (n % 2n === 0n) return { answer: { factors: [{ prime: 2n, exponent: 1 }] }, working: [text('n is even.')] };
    return solveWitness(n, 'miller-rabin', random);
  },
  spoil: (evidence, { n }) =>
    Array.isArray(evidence) ? spoilProof(evidence) : { factors: [{ prime: n, exponent: 1 }] },
  subjects: ({ n }) => proofSubjects(n),
});

/** A hard one fools base 2, so that finding a witness takes some of the work that a proof would. */
function drawComposite(random: Random, difficulty: Difficulty): bigint {
  return drawUntil(() => {
    if (difficulty === 'hard') {
      const p = random.bigBetween(2n ** 24n, 2n ** 26n) | 1n;
      const n = p * (2n * p - 1n);
      return isPrime(p) && isPrime(2n * p - 1n) && passes(n, 2n, 'miller-rabin') && n;
    }
    const { n } = semiprime(random, VARIED_SIZES[difficulty], LEAST_FACTOR[difficulty]);
    const { squarings, multiplications } = squaringCost(n - 1n);
    return takesWork(n, 'miller-rabin') && squarings + multiplications >= LEAST_WORK[difficulty] && n;
  });
}

function readCompositeEvidence(typed: string, n: bigint): Evidence {
  const [, factors] =
    /^(?:(?:a )?(?:factors?|divisors?|divisible by) *(?:[:=]|is|are)?|(?=\d[^:]*$))([\s\S]+)$/i.exec(typed) ?? [];
  if (factors) {
    const sides = splitSides(cleanMath(factors));
    const claimed = sides.find((side) => /[*^,x]/.test(side)) ?? sides[0];
    refuseQuotient(claimed);
    const found = /\d *[-+!]/.test(claimed) ? [{ prime: readInteger(claimed), exponent: 1 }] : readFactors(claimed);
    requireOwnProduct(factors, found, n);
    return { factors: found };
  }
  if (/^(?:base|witness|value|a)\b/i.test(typed)) return readWitness(typed, n);
  throw badInput('For “composite”, write “factor 3” or “base 2, value 11”.');
}

/** One factor is evidence enough, but every one that is claimed must be true. */
function checkFactors(n: bigint, factors: PrimePower[]): Fault | undefined {
  const all = withMultiplicity(factors);
  const faults = distinct(all).map((factor) => {
    const power = product(all.filter((other) => other === factor));
    return checkFactor(n, factor) ?? (power === n ? undefined : checkFactor(n, power));
  });
  return faults.find(Boolean);
}
