// Certificates that are made of steps, each of which says: if these numbers are prime, then so is n.
import { among } from '../algorithms/arithmetic/big-keys.js';
import { type EcppStep, TESTED_DIRECTLY_BELOW } from '../algorithms/arithmetic/ecpp-step.js';
import { isSmallPrime } from './compositeness.js';
import { type CurveStep, checkCurveStep, curveStep } from './curve-step.js';
import { type Fault, fault } from './fault.js';
import { type Bls5Step, checkBls3, checkBls5, checkPocklington, type OneFactorStep } from './n-minus-one.js';
import { type Bls15Step, checkBls15 } from './n-plus-one.js';
import { checkPrattEntry, type PrattEntry } from './pratt.js';

export type PrimalityStep =
  | { type: 'Small'; n: bigint }
  | { type: 'Lucas'; n: bigint; entry: PrattEntry }
  | OneFactorStep
  | Bls5Step
  | Bls15Step
  | CurveStep;

export interface PrimalityCertificate {
  n: bigint;
  steps: PrimalityStep[];
  /** In a chain, each step rests on the next. Otherwise the steps may come in any order. */
  isChain: boolean;
}

/** Every step holds, and n and every number that a step rests on has a step of its own or is a prime below 2^64. */
export function checkPrimality({ n, steps, isChain }: PrimalityCertificate): Fault | undefined {
  const hasStep = among(steps.map((step) => step.n));
  const checkSupport = (q: bigint, next: PrimalityStep | undefined): Fault | undefined => {
    if (!isChain) return hasStep(q) ? undefined : checkWithoutStep(q);
    if (!next) return checkWithoutStep(q);
    return next.n === q ? undefined : fault('broken chain', 'The next step is not about the number left to prove.');
  };
  const checkInPlace = (step: PrimalityStep, i: number): Fault | undefined =>
    checkStep(step) ??
    firstFault(premises(step), (q) => {
      // Steps in any order could otherwise go round in a circle, each resting on another.
      if (!isChain && q >= step.n) return fault('q is not smaller', 'It rests on a number that is no smaller than n.');
      return checkSupport(q, steps[i + 1]);
    });
  return (
    checkSupport(n, steps[0]) ??
    firstFault(steps, (step, i) => {
      const found = checkInPlace(step, i);
      return found && fault(found.condition, `Step ${i + 1} (${step.type}): ${found.message}`);
    })
  );
}

/** A chain of curves as `proveByCurves` and PARI/GP give it. */
export function checkEcpp(n: bigint, steps: readonly EcppStep[]): Fault | undefined {
  return checkPrimality({ n, steps: steps.map(curveStep), isChain: true });
}

/** The numbers that a step takes to be prime. */
export function premises(step: PrimalityStep): bigint[] {
  if (step.type === 'Small') return [];
  if (step.type === 'Lucas') return step.entry.factors.map(({ prime }) => prime);
  return step.type === 'BLS5' ? step.factors.map(({ q }) => q) : [step.q];
}

function checkStep(step: PrimalityStep): Fault | undefined {
  if (step.type === 'Small') return checkWithoutStep(step.n);
  if (step.type === 'Lucas') return checkPrattEntry(step.entry);
  if (step.n < 3n || step.n % 2n === 0n) return fault('n is not odd', 'This kind of step needs an odd n ≥ 3.');
  switch (step.type) {
    case 'Pocklington':
      return checkPocklington(step);
    case 'BLS3':
      return checkBls3(step);
    case 'BLS5':
      return checkBls5(step);
    case 'BLS15':
      return checkBls15(step);
    case 'ECPP':
      return checkCurveStep(step);
  }
}

function checkWithoutStep(q: bigint): Fault | undefined {
  if (q >= TESTED_DIRECTLY_BELOW) return fault('missing step', `${q} is not below 2^64, so it needs a proof.`);
  return isSmallPrime(q) ? undefined : fault('not a prime', `${q} is taken to be prime, but it is not.`);
}

function firstFault<T>(items: readonly T[], check: (item: T, i: number) => Fault | undefined): Fault | undefined {
  for (const [i, item] of items.entries()) {
    const found = check(item, i);
    if (found) return found;
  }
  return undefined;
}
