import { ascending, divideOut, mod, type PrimePower } from '../../algorithms/arithmetic/integers.js';
import { powMod } from '../../algorithms/arithmetic/power.js';
import { perfectPower } from '../../algorithms/primality/perfect-power.js';
import { provePrime } from '../../algorithms/primality/pratt.js';
import { isPrime } from '../../algorithms/primality/test.js';
import type { Random } from '../../algorithms/random.js';
import { checkPratt, checkPrattEntry, checkPrattFactors, type PrattEntry } from '../../certificates/pratt.js';
import { readCertificate, writeCertificate } from '../../notation/numbers/certificate.js';
import { badInput } from '../../refusal.js';
import { text } from '../../reply/blocks.js';
import { explainEntry } from '../../reply/explain/pratt.js';
import { explainWorkedPower } from '../../reply/explain/round.js';
import { someOf } from '../../reply/phrases.js';
import type { Block } from '../../reply/reply.js';
import { type Given, type Grade, graded, type Settings } from '../kind.js';
import { givenInteger } from './given.js';
import { reduced, requireModulus } from './worked-out.js';

export interface ProofTask {
  n: bigint;
  trustBelow: bigint;
}

/** Their second entries, for 433 and 487, are part of no textbook's answer. */
export const PROOF_EXAMPLES: [Given, Given] = [{ n: '1733' }, { n: '1949' }];

export function prattRules({ trustBelow }: ProofTask): string {
  return `Write one entry for each prime p, as “p: g, factors of p-1”, with ; between entries. The generator g must have g^(p-1) ≡ 1, and g^((p-1)/q) ≢ 1 mod p for every prime q dividing p-1. Each such q needs an entry of its own, unless it is below ${trustBelow}.`;
}

export function findProof({ n, trustBelow }: ProofTask, random: Random): PrattEntry[] {
  const proof = isPrime(n, random) ? provePrime(n, random) : undefined;
  if (!proof || !('entries' in proof)) throw badInput(`${n} is not prime, so it has no Pratt certificate.`);
  return proof.entries.filter(({ prime }) => prime === n || prime >= trustBelow);
}

/** The entries, with the search for the first generator and one of its powers in full. */
export function solveProof(task: ProofTask, random: Random): { answer: PrattEntry[]; working: Block[] } {
  const entries = findProof(task, random);
  const [top, ...others] = entries;
  const { prime: p, generator, factors } = top;
  const rejected: string[] = [];
  for (let g = 2n; g < generator; g++) {
    const q = factors.find(({ prime }) => powMod(g, (p - 1n) / prime, p) === 1n)?.prime;
    rejected.push(`g = ${g} at q = ${q}`);
  }
  const failures = rejected.length > 0 ? ` These fail: ${someOf(rejected, 6)}.` : '';
  const working = [
    text(`Factor p-1, and try g = 2, 3, … until g^((p-1)/q) ≢ 1 for each prime factor q.${failures}`),
    explainEntry(top),
    ...explainWorkedPower(generator, (p - 1n) / 2n, p),
    text(
      `That is -1, and its square is g^(p-1) ≡ 1. The other powers are found in the same way.${others.length > 0 ? ` Each factor of at least ${task.trustBelow} then needs its own entry:` : ''}`,
    ),
    ...others.map(explainEntry),
  ];
  return { answer: entries, working };
}

/** The entries in one standard form: largest first, with g reduced and each factor once. */
export function readProof(typed: string): PrattEntry[] {
  const entries = readCertificate(typed).entries.map(({ prime, generator, factors }) => ({
    prime,
    generator: prime > 1n ? mod(reduced(generator, 4n * prime + 100n), prime) : generator,
    factors: standardFactors(prime, factors.map(asPowerOfRoot)),
  }));
  requireModulus(typed, ...entries.map(({ prime }) => prime));
  const distinct = new Map(entries.map((entry) => [writeCertificate([entry]), entry]));
  return [...distinct.values()].sort((a, b) => ascending(b.prime, a.prime) || ascending(a.generator, b.generator));
}

/** A prime power stands for its prime: 4 is 2^2. */
function asPowerOfRoot(factor: PrimePower): PrimePower {
  const power = factor.prime > 3n && factor.prime < 2n ** 256n ? perfectPower(factor.prime) : undefined;
  return power ? asPowerOfRoot({ prime: power.root, exponent: factor.exponent * power.exponent }) : factor;
}

/** Exponents are optional, so one that is too small is raised; one that is too large stays wrong. */
function standardFactors(p: bigint, factors: PrimePower[]): PrimePower[] {
  const exponents = new Map<bigint, number>();
  for (const { prime, exponent } of factors) exponents.set(prime, (exponents.get(prime) ?? 0) + exponent);
  const standard = [...exponents].map(([prime, exponent]) => ({
    prime,
    exponent: p > 2n && prime > 1n ? Math.max(exponent, divideOut(p - 1n, prime).exponent) : exponent,
  }));
  return standard.sort((a, b) => ascending(a.prime, b.prime));
}

/** Half for the entry for n, and half for the entries that it leads to, even if it has a mistake itself. */
export function gradeProof(entries: PrattEntry[], { n, trustBelow }: ProofTask): Grade {
  const found = checkPratt(n, entries, trustBelow);
  if (!found || !isPrime(n)) return graded(found);
  const entryFor = (p: bigint): PrattEntry | undefined => entries.find((entry) => entry.prime === p);
  const worth = (p: bigint): number => {
    const entry = entryFor(p);
    if (!entry || checkPrattFactors(entry) || !isPrime(p)) return 0;
    if (entry.factors.some(({ prime }) => !isPrime(prime))) return 0;
    return checkPrattEntry(entry) ? 0.4 : 1;
  };
  const needed = new Set([n]);
  for (const p of needed)
    for (const { prime: q } of entryFor(p)?.factors ?? [])
      if (q > 2n && q >= trustBelow && q < p && (p - 1n) % q === 0n) needed.add(q);
  const [top, ...below] = [...needed].map(worth);
  return graded(found, below.length === 0 ? top : (top + below.reduce((sum, value) => sum + value) / below.length) / 2);
}

/** A square is never a generator. */
export function spoilProof([top, ...others]: PrattEntry[]): PrattEntry[] {
  return [{ ...top, generator: top.generator ** 2n }, ...others];
}

export function loadProofTask(given: Given, { trustBelow }: Settings): ProofTask {
  const n = givenInteger(given, 'n');
  if (n < 3n) throw badInput('n must be at least 3.');
  return { n, trustBelow: BigInt(trustBelow) };
}
