// How a formula grows as its variables do. It is expanded into a sum of products of powers, logarithms and
// exponentials, each with a size. What is cut off is kept as a term of bounded size, so no conclusion rests on a guess.
import { Budget } from '../../../formula/budget.js';
import { evaluate, type Scope } from '../../../formula/evaluate.js';
import type { Real } from '../../../formula/numbers/approximate.js';
import { calculate, compareNumbers } from '../../../formula/numbers/arithmetic.js';
import { exp, ln, power } from '../../../formula/numbers/powers.js';
import { isBaseless } from '../../../formula/read.js';
import { asNumber } from '../../../formula/values.js';
import { binary, call, type Formula, numeral, someNode } from '../../../notation/expression/tree.js';
import { badInput, type Refusal } from '../../../refusal.js';
import { expOf, grows, keyOf, logOf, type Monomial, over, raised, times } from './monomials.js';

/** A size is a constant, or is only known to stay between two positive ones, or only to stay bounded. */
export interface Term {
  size: Real | 'positive' | 'bounded';
  monomial: Monomial;
}

type Sum = Term[];

const BOUNDED: Term = { size: 'bounded', monomial: [] };
const MOST_EXPANDED = 8n;
const HALF = { numerator: 1n, denominator: 2n };

function undecided(): Refusal {
  return badInput(
    'I cannot decide how that grows. Write a positive sum of products of powers, logarithms and exponentials.',
  );
}

/** The terms that nothing outgrows. Each variable stands for its monomial, and any other name has its value in `scope`. */
export function leadingTerms(
  formula: Formula,
  variables: ReadonlyMap<string, Monomial>,
  scope: Scope,
  budget = new Budget(),
): Monomial[] {
  const expansion = new Expansion(variables, scope, budget);
  return expansion.leaders(expansion.of(formula)).map(({ monomial }) => monomial);
}

class Expansion {
  constructor(
    private readonly variables: ReadonlyMap<string, Monomial>,
    private readonly scope: Scope,
    private readonly budget: Budget,
  ) {}

  of(formula: Formula): Sum {
    const constant = this.constant(formula);
    if (constant !== undefined) return this.sum([{ size: constant, monomial: [] }]);
    if (formula.type === 'name') return [{ size: 1n, monomial: this.variables.get(formula.name) as Monomial }];
    if (formula.type === 'call') return this.call(formula.name, formula.items);
    if (formula.type === 'unary' && formula.op === '-') return this.of(binary('*', numeral('-1'), formula.operand));
    if (formula.type === 'unary' && formula.op === '!') return this.factorial(this.of(formula.operand));
    if (formula.type !== 'binary') throw undecided();
    const [a, b] = [this.of(formula.left), this.of(formula.right)];
    if (formula.op === '+') return this.sum(a, b);
    if (formula.op === '-') return this.sum(a, this.scaled(b, -1n));
    if (formula.op === '*' || formula.op === '/') return this.product(a, formula.op === '*' ? b : this.power(b, -1n));
    if (formula.op !== '^') throw undecided();
    const exponent = this.constant(formula.right);
    return exponent === undefined ? this.exp(this.product(b, this.ln(a))) : this.power(a, exponent);
  }

  /** All must be positive, or they might cancel. */
  leaders(terms: Sum): Sum {
    this.budget.spend(5 * terms.length ** 2);
    const found = terms.filter((term) => !terms.some(({ monomial }) => grows(over(monomial, term.monomial))));
    if (found.length === 0 || !found.every(isPositive)) throw undecided();
    return found;
  }

  private constant(formula: Formula): Real | undefined {
    const varies = (node: Formula): boolean =>
      isBaseless(node) || (node.type === 'name' && this.variables.has(node.name));
    return someNode(formula, varies) ? undefined : asNumber(evaluate(formula, this.scope, { budget: this.budget }));
  }

  private call(name: string, items: Formula[]): Sum {
    const [x, second] = items;
    if (name === 'log2') return this.call('log', [x, numeral('2')]);
    if (name === 'log' && second) return this.of(binary('/', call('ln', x), call('ln', second)));
    if (name === 'binomial') return this.of(this.binomial(x, second));
    const all = items.map((item) => this.of(item));
    const [first] = all;
    if (name === 'log') return this.product([{ size: 'positive', monomial: [] }], this.ln(first));
    if (name === 'ln' || name === 'exp') return this[name](first);
    if (name === 'sqrt') return this.power(first, HALF);
    if (name === 'harmonic') return this.sum(this.ln(first), [BOUNDED]);
    if (['floor', 'ceil', 'round'].includes(name)) return this.sum(first, [BOUNDED]);
    if (name === 'abs' && this.leaders(first)) return first;
    if (name === 'max') return this.sum(all.flatMap((item) => roughly(this.leaders(item))));
    if (name !== 'min') throw undecided();
    return this.power(this.sum(all.flatMap((item) => roughly(this.leaders(this.power(item, -1n))))), -1n);
  }

  private binomial(n: Formula, k: Formula): Formula {
    const factorial = (operand: Formula): Formula => ({ type: 'unary', op: '!', operand });
    const count = this.constant(k);
    if (typeof count !== 'bigint' || count > MOST_EXPANDED || count < 1n)
      return binary('/', factorial(n), binary('*', factorial(k), factorial(binary('-', n, k))));
    const falling = Array.from({ length: Number(count) }, (_, i) => binary('-', n, numeral(`${i}`)));
    return binary(
      '/',
      falling.reduce((left, right) => binary('*', left, right)),
      factorial(k),
    );
  }

  /** By Stirling's formula, ln x! = (x + ½) ln x − x + O(1). */
  private factorial(x: Sum): Sum {
    const logarithm = this.product(this.sum(x, [{ size: HALF, monomial: [] }]), this.ln(x));
    return this.exp(this.sum(logarithm, this.scaled(x, -1n), [BOUNDED]));
  }

  private sum(...sums: Sum[]): Sum {
    const merged = new Map<string, Term>();
    for (const term of sums.flat()) {
      this.budget.spend(50);
      const key = keyOf(term.monomial);
      const earlier = merged.get(key);
      merged.set(key, earlier ? { ...term, size: this.combined('+', earlier, term) } : term);
    }
    return [...merged.values()].filter(({ size }) => size !== 0n);
  }

  private product(a: Sum, b: Sum): Sum {
    this.budget.spend(10 * a.length * b.length);
    return this.sum(
      a.flatMap((x) => b.map((y) => ({ size: this.combined('*', x, y), monomial: times(x.monomial, y.monomial) }))),
    );
  }

  private scaled(a: Sum, size: Real): Sum {
    return this.product(a, this.sum([{ size, monomial: [] }]));
  }

  private combined(op: '+' | '*', a: Term, b: Term): Term['size'] {
    if (isKnown(a.size) && isKnown(b.size)) return calculate(op, a.size, b.size, this.budget);
    return isPositive(a) && isPositive(b) ? 'positive' : 'bounded';
  }

  /** (t(1 + ε))^p is t^p·(1 + O(ε)). With several leaders, only the order of each is kept. */
  private power(a: Sum, p: Real): Sum {
    if (p === 0n) return [{ size: 1n, monomial: [] }];
    if (typeof p === 'bigint' && p > 0n && p <= MOST_EXPANDED) return this.product(a, this.power(a, p - 1n));
    const leaders = this.leaders(a);
    const powers = leaders.map(({ size, monomial }) => ({
      size: isKnown(size) ? power(size, p, this.budget) : size,
      monomial: raised(monomial, p),
    }));
    if (leaders.length === 1) return this.sum(powers, this.product(powers, relativeErrors(a, leaders[0])));
    if (compareNumbers(p, 0n) < 0) throw undecided();
    return roughly(powers);
  }

  /** ln(t(1 + ε)) is ln t + O(ε). With several leaders that all grow, it has the order of their logarithms' sum. */
  private ln(a: Sum): Sum {
    const leaders = this.leaders(a);
    if (leaders.length > 1) return this.sum(leaders.flatMap((term) => roughly(this.leaders(this.ln([term])))));
    const [{ size, monomial }] = leaders;
    const logarithms = monomial.map((factor) => ({ size: factor.power, monomial: logOf(factor) }));
    const constant = isKnown(size) ? { size: ln(size, this.budget), monomial: [] } : BOUNDED;
    return this.sum(logarithms, [constant], relativeErrors(a, leaders[0]));
  }

  private exp(a: Sum): Sum {
    return a.reduce((result, term) => this.product(result, this.expOfTerm(term)), this.power([], 0n));
  }

  private expOfTerm({ size, monomial }: Term): Sum {
    if (monomial.length === 0) return [{ size: isKnown(size) ? exp(size, this.budget) : 'positive', monomial }];
    if (grows(raised(monomial, -1n))) return [...this.power([], 0n), { size: 'bounded', monomial }];
    if (!isKnown(size) || !grows(monomial)) throw undecided();
    return [{ size: 1n, monomial: raised(expOf(monomial), size) }];
  }
}

function isKnown(size: Term['size']): size is Real {
  return typeof size !== 'string';
}

function isPositive({ size }: Term): boolean {
  return isKnown(size) ? compareNumbers(size, 0n) > 0 : size === 'positive';
}

function roughly(terms: Sum): Sum {
  return terms.map(({ monomial }) => ({ size: 'positive', monomial }));
}

function relativeErrors(terms: Sum, leader: Term): Sum {
  const others = terms.filter((term) => term !== leader);
  return others.map(({ monomial }) => ({ size: 'bounded', monomial: over(monomial, leader.monomial) }));
}
