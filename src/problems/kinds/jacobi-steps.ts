import { abs, gcd, log2, mod, splitTwos } from '../../algorithms/arithmetic/integers.js';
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
import { JACOBI_RULES, loadSymbol, symbolInstance } from '../common/symbols.js';
import { type Grade, graded, kind } from '../kind.js';
import { symbolSubjects } from '../subjects.js';

export default kind({
  name: 'jacobi-steps',
  examples: [
    { a: '14', n: '23' },
    { a: '10', n: '19' },
  ],
  parts: () => ({ answer: 'The whole chain, with = between steps, ending in the value' }),
  hint: `${JACOBI_RULES} Carry each minus sign forward, and stop at (1/n) = 1.`,
  generate: (random, difficulty) => symbolInstance(random, difficulty, false),
  load: loadSymbol,
  state: (symbol) => ({
    blocks: [
      text(`Work out the Jacobi symbol ${writeSymbol(symbol)} step by step, ending with its value.`),
      text(
        'Each = applies one rule: reduce the top, pull out twos, or flip by reciprocity. A flip and its reduction may share a step.',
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
    return { answer: [...terms, { sign: value, symbols: [] }], working: [explainJacobiSteps(a, n)] };
  },
  spoil: (chain) => [...chain.slice(0, -1), { sign: -chain[chain.length - 1].sign || 1, symbols: [] }],
  subjects: ({ a, n }) => symbolSubjects(a, n),
});

/** Each step is judged from the student's own previous term, and earns by how far it brings the numbers down. */
function gradeChain(chain: SymbolTerm[], start: JacobiSymbol): Grade {
  if (writeTerm(chain[0]) !== writeSymbol(start))
    return graded(fault('wrong start', `The chain must start with ${writeSymbol(start)}.`));
  const size = (term: SymbolTerm): number =>
    mainSymbols(term).reduce((sum, { a, n }) => sum + log2(abs(a) + 1n) + log2(abs(n) + 1n), 0);
  const faults: Fault[] = [];
  let [smallest, descent] = [size(chain[0]), 0];
  for (let i = 1; i < chain.length; i++) {
    const found = checkStep(chain[i - 1], chain[i]);
    if (found)
      faults.push(
        fault(found.condition, `Step ${i}, ${writeTerm(chain[i - 1])} = ${writeTerm(chain[i])}, ${found.message}`),
      );
    else descent += Math.max(0, smallest - size(chain[i]));
    smallest = Math.min(smallest, size(chain[i]));
  }
  return graded(faults[0], (descent / size(chain[0])) * (1 - faults.length / (chain.length - 1)));
}

function checkStep(from: SymbolTerm, to: SymbolTerm): Fault | undefined {
  if ([...from.symbols, ...to.symbols].some(({ n }) => n < 1n || n % 2n === 0n)) {
    return fault('even bottom', 'has a bottom that is not odd and positive. Pull out twos before you flip.');
  }
  // The shape is judged first, so a leap to the end learns nothing about the sign.
  if (!isOneStep(without(from.symbols, to.symbols), without(to.symbols, from.symbols)))
    return fault('not one rule', 'is not one rule.');
  const value = ({ sign, symbols }: SymbolTerm): number =>
    symbols.reduce((total, { a, n }) => total * jacobi(a, n), sign);
  return value(from) === value(to) ? undefined : fault('wrong sign', 'does not keep the value. Check its sign.');
}

/** Of the symbols that change, one follows a rule, perhaps shedding factors such as (2/n). Any others are just evaluated. */
function isOneStep(gone: JacobiSymbol[], come: JacobiSymbol[]): boolean {
  if (gone.length === 0) return come.length === 0;
  return gone.some(
    (from) =>
      without(gone, [from]).every(isKnown) &&
      [undefined, ...come].some(
        (to) =>
          isOneRule(from, to) && without(come, to ? [to] : []).every((shed) => isKnown(shed) && shed.n === from.n),
      ),
  );
}

function without(symbols: JacobiSymbol[], removed: JacobiSymbol[]): JacobiSymbol[] {
  const rest = [...symbols];
  for (const { a, n } of removed) {
    const at = rest.findIndex((symbol) => symbol.a === a && symbol.n === n);
    if (at >= 0) rest.splice(at, 1);
  }
  return rest;
}

function isOneRule(from: JacobiSymbol, to: JacobiSymbol | undefined): boolean {
  const { a, n } = from;
  if (!to) return isKnown(from) || gcd(a, n) > 1n;
  const pullsOutTwos = to.a !== 0n && a % to.a === 0n && a !== 0n && splitTwos(abs(a / to.a)).m === 1n;
  if (to.n === n && (mod(a - to.a, n) === 0n || pullsOutTwos)) return true;
  return to.n === a && mod(n - to.a, a) === 0n;
}

/** Its value follows from the rules for 0, ±1 and twos. */
function isKnown({ a, n }: JacobiSymbol): boolean {
  return n === 1n || a === 0n || splitTwos(abs(a)).m === 1n;
}

/** The symbols still to be worked on, leaving out factors such as (2/n). */
function mainSymbols({ symbols }: SymbolTerm): JacobiSymbol[] {
  const unknown = symbols.filter((symbol) => !isKnown(symbol));
  return unknown.length > 0 ? unknown : symbols.slice(-1);
}
