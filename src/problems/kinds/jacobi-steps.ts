import { distinct } from '../../algorithms/arithmetic/big-keys.js';
import { abs, log2 } from '../../algorithms/arithmetic/integers.js';
import { jacobi } from '../../algorithms/arithmetic/jacobi.js';
import { jacobiSteps } from '../../algorithms/residues/jacobi-steps.js';
import { type Fault, fault } from '../../certificates/fault.js';
import {
  type JacobiSymbol,
  readChain,
  type SymbolTerm,
  writeSymbol,
  writeTerm,
} from '../../notation/numbers/jacobi-symbol.js';
import { text } from '../../reply/blocks.js';
import { explainJacobiSteps } from '../../reply/explain/jacobi.js';
import { followsRules, isKnown } from '../common/symbol-rules.js';
import { JACOBI_RULES, loadSymbol, symbolInstance } from '../common/symbols.js';
import { type Grade, graded, kind } from '../kind.js';
import { symbolSubjects } from '../subjects.js';

/** What is left of the credit after each wrong sign. */
const SIGN_MISTAKE = 0.85;
/** What the flips after a mistake in arithmetic are worth, since they solve another problem. */
const FOLLOW_THROUGH = 0.6;

const NO_RULE = fault('not one rule', 'is not one rule.');

export default kind({
  name: 'jacobi-steps',
  topic: 'Jacobi symbol',
  examples: [
    { a: '14', n: '23' },
    { a: '10', n: '19' },
  ],
  fields: () => ({ answer: 'The whole chain, with = between steps, ending in the value' }),
  hint: `${JACOBI_RULES} Carry each minus sign forward, and stop at (1/n) = 1.`,
  generate: (random, difficulty) => symbolInstance(random, difficulty, false),
  load: loadSymbol,
  state: (symbol) => ({
    blocks: [
      text(`Work out the Jacobi symbol ${writeSymbol(symbol)} step by step, ending with its value.`),
      text(
        'Each = applies a rule: reduce the top, pull out twos or other factors, or flip by reciprocity. A flip may share its step with the other rules, but not with a second flip.',
      ),
    ],
  }),
  read: (typed, symbol) => readChain(typed, symbol),
  write: (chain) => chain.map(writeTerm).join(' = '),
  grade: gradeChain,
  solve({ a, n }) {
    const { value, steps } = jacobiSteps(a, n);
    const terms = [{ sign: 1, a, n }, ...steps.map((step) => step.to)].map(({ sign, ...symbol }) => ({
      sign,
      symbols: [symbol],
    }));
    return {
      answer: [...terms, { sign: value, symbols: [] }],
      working: [text(JACOBI_RULES), explainJacobiSteps(a, n)],
    };
  },
  spoil: (chain) => [...chain.slice(0, -1), { sign: -chain[chain.length - 1].sign || 1, symbols: [] }],
  subjects: ({ a, n }) => symbolSubjects(a, n),
});

/** Steps earn by how far they bring the numbers down, until one follows no rule. A wrong sign costs only a little. */
function gradeChain(chain: SymbolTerm[], start: JacobiSymbol): Grade {
  if (writeTerm(chain[0]) !== writeSymbol(start))
    return graded(fault('wrong start', `The chain must start with ${writeSymbol(start)}.`));
  const faults = chain.slice(1).map((to, i) => (i === 0 && isLeap(chain[0], to) ? NO_RULE : checkStep(chain[i], to)));
  const first = faults.findIndex(Boolean);
  if (first < 0) return graded(undefined);

  const breaks = faults.flatMap((found, i) => (found && found.condition !== 'wrong sign' ? [i] : []));
  const [broken = faults.length, brokenAgain = faults.length] = breaks;
  const sound = 1 - Math.min(...chain.slice(0, broken + 1).map(sizeOf)) / sizeOf(chain[0]);
  const later = breaks.length > 0 ? followThrough(chain[broken], chain.slice(broken + 1, brokenAgain + 1)) : 0;
  const wrongSigns = faults.filter(Boolean).length - breaks.length;
  const { condition, message } = faults[first] as Fault;
  return graded(
    fault(condition, `Step ${first + 1}, ${writeTerm(chain[first])} = ${writeTerm(chain[first + 1])}, ${message}`),
    (sound + (1 - sound) * later) * SIGN_MISTAKE ** wrongSigns,
  );
}

/** A mistake keeps one of the two numbers. A term that keeps neither is invented, and what follows it earns nothing. */
function followThrough(before: SymbolTerm, after: SymbolTerm[]): number {
  const [from] = mainSymbols(before);
  if (!from || from.n < 1n || from.n % 2n === 0n) return 0;
  if (!after[0].symbols.some(({ n }) => n === from.n || (n > 1n && from.a % n === 0n))) return 0;
  const bottoms = distinct(
    after.flatMap((term) => term.symbols.filter((symbol) => !isKnown(symbol)).map(({ n }) => n)),
  );
  const needed = jacobiSteps(from.a, from.n).steps.filter(({ rule }) => rule === 'flip').length;
  return FOLLOW_THROUGH * Math.min(1, Math.max(0, bottoms.length - 1) / Math.max(1, needed - 1));
}

/** A small symbol may be known by sight on the way, but not when it is the whole problem. */
function isLeap({ symbols: [start] }: SymbolTerm, to: SymbolTerm): boolean {
  return to.symbols.length === 0 && to.sign !== 0 && !isKnown(start);
}

function checkStep(from: SymbolTerm, to: SymbolTerm): Fault | undefined {
  if ([...from.symbols, ...to.symbols].some(({ n }) => n < 1n || n % 2n === 0n)) {
    return fault('even bottom', 'has a bottom that is not odd and positive. Pull out twos before you flip.');
  }
  // The shape is judged first, so a leap to the end learns nothing about the sign.
  if (!followsRules(from.symbols, to.symbols)) return NO_RULE;
  const value = ({ sign, symbols }: SymbolTerm): number =>
    symbols.reduce((total, { a, n }) => total * jacobi(a, n), sign);
  return value(from) === value(to)
    ? undefined
    : fault('wrong sign', `does not keep the value. ${signAdvice(from, to)}`);
}

function signAdvice(from: SymbolTerm, to: SymbolTerm): string {
  const isFlip = to.symbols.some(({ n }) => from.symbols.every((symbol) => symbol.n !== n));
  if (isFlip) return 'A sign is lost or gained in the flip: it changes exactly when both numbers are 3 mod 4.';
  return 'Carry the sign forward, and check (2/n) for each two that you pull out.';
}

/** The bits in the symbols still to be worked on. */
function sizeOf(term: SymbolTerm): number {
  return mainSymbols(term).reduce((sum, { a, n }) => sum + log2(abs(a) + 1n) + log2(abs(n) + 1n), 0);
}

/** Leaves out factors such as (2/n). */
function mainSymbols({ symbols }: SymbolTerm): JacobiSymbol[] {
  const unknown = symbols.filter((symbol) => !isKnown(symbol));
  return unknown.length > 0 ? unknown : symbols.slice(-1);
}
