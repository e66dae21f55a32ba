import type { Random } from '../../algorithms/random.js';
import type { Difficulty } from '../kind.js';

/** Coefficients by monomial, each monomial a sorted string of variables such as "xxy". */
type Polynomial = Map<string, number>;

/** Each monomial with a mistake holds every variable, so no point with a 0 shows it. */
const LEVELS = {
  easy: { factors: 3, terms: ['x', 'y'], largest: 4, spoiled: ['xxy', 'xyy'] },
  medium: { factors: 3, terms: ['x', 'y', ''], largest: 7, spoiled: ['xxy', 'xyy', 'xy'] },
  hard: { factors: 5, terms: ['x', 'y', 'z'], largest: 30, spoiled: ['xxxyz', 'xyyzz', 'xxyyz', 'xyzzz'] },
};

/** A product beside its expansion, with mistakes that cancel where every variable is 1. */
export function falseIdentity(random: Random, difficulty: Difficulty): string {
  const { factors, terms, largest, spoiled } = LEVELS[difficulty];
  const linear = (): Polynomial =>
    new Map(terms.map((term, i) => [term, random.between(1, largest) * (i > 0 && random.chance(0.4) ? -1 : 1)]));
  const forms = Array.from({ length: factors }, linear);
  const expanded = forms.reduce(multiply);
  const mistakes = spoiled.slice(1).map(() => random.between(4, 12) * random.pick([1, -1]));
  mistakes.push(-mistakes.reduce((sum, mistake) => sum + mistake));
  for (const [i, monomial] of spoiled.entries()) add(expanded, monomial, mistakes[i]);
  return `${forms.map((form) => `(${write(form)})`).join('')} = ${write(expanded)}`;
}

function add(polynomial: Polynomial, variables: string, coefficient: number): void {
  const monomial = [...variables].sort().join('');
  polynomial.set(monomial, (polynomial.get(monomial) ?? 0) + coefficient);
}

function multiply(p: Polynomial, q: Polynomial): Polynomial {
  const result: Polynomial = new Map();
  for (const [u, a] of p) for (const [v, b] of q) add(result, u + v, a * b);
  return result;
}

function write(polynomial: Polynomial): string {
  const terms = [...polynomial]
    .filter(([, coefficient]) => coefficient !== 0)
    .map(([monomial, coefficient]) => {
      const size = Math.abs(coefficient) === 1 && monomial ? '' : Math.abs(coefficient);
      return `${coefficient < 0 ? '-' : '+'} ${size}${monomial.replace(/(.)\1+/g, (run, name) => `${name}^${run.length}`)}`;
    });
  return terms.join(' ').replace(/^\+ /, '');
}
