// Turns values as programs print them, such as Fraction(1, 3), into what one would type.
import { checkDepth, endOfBrackets } from './brackets.js';

const INTEGER = String.raw`-?\d{1,4000}`;

/** A call that stands alone. As part of a sum or a power it is the student's arithmetic, and stays. */
function call(names: string, inside: string): RegExp {
  return new RegExp(String.raw`(?<![\w.]|[-+*/^] ?)(?:[a-z]+\.)?(?:${names})[([]${inside}[)\]](?! ?[-+*/^])`, 'g');
}

const NUMBER = call(
  String.raw`Integer|mpz|fmpz|ZZ|Decimal|Float|mpf|\w*ModularIntegerMod\d+`,
  String.raw`'?(-?[\d.]+)'?`,
);
const RATIO = call('Fraction|Rational|mpq|MPQ', `(${INTEGER}), ?(${INTEGER})`);
const RESIDUE = call('Mod', String.raw`(${INTEGER}), ?(\d{1,4000})`);
const NUMPY_TRUTH = /\bnp\.(True|False)_/g;
/** Mathematica's 0.25`16. */
const PRECISION = /`(?<=\d\.\d{0,999}`)\d[\d.]*/g;
const ASSOCIATION = /<\|([^|]*)\|>/g;

/** Sage's (2,) among the solutions in one variable. */
const ONE_TUPLE = /(?<=[[{]|\),\s{0,9})\((-?\d+),\)/g;
/** NumPy's `where` gives a tuple that holds one array. */
const LONE_ARRAY = /^\s*\((\[[^[\]]*\]),\)\s*$/;
/** One solution: Mathematica's {x -> 2}, SymPy's {x: 2} or Eq(x, 2), and Sage's x == 2. */
const SOLUTION = /\{(\w+)(?: ?(?:->|-&gt;|→) ?|: ?)(-?[\d/]+)\}|Eq\((\w+), (-?[\d/]+)\)|\b(\w+) == (-?[\d/]+)/g;
const SOLUTION_LIST = new RegExp(
  String.raw`[[{](?:(?:\[(?:${SOLUTION.source})\]|${SOLUTION.source})(?:,\s*)?){1,5000}[\]}]`,
  'g',
);
const ALTERNATIVES = /\b\w+ == -?[\d/]+(?:\s*\|\| \w+ == -?[\d/]+){1,5000}/g;

const CONTAINERS = [
  ...['array', 'matrix', 'tensor', 'frozenset', 'Counter', 'OrderedDict', 'dict_keys', 'dict_values', 'dict_items'],
  ...['Matrix', 'EdgeView', 'NodeView', 'Factorization', 'vector', 'Vecsmall', 'Vec', 'List', 'Set', 'deque'],
];
const CONTAINER = new RegExp(String.raw`(?<![\w.])(?:[a-z]+\.)?(?:${CONTAINERS.join('|')})\((?=[[{])`, 'g');
const CONTAINER_END = /(?:,\s*dtype=[\w.'<]+)?\)/y;
const FINITE_SET = /\bFiniteSet\(([^()]*)\)/g;

export function plainValues(text: string): string {
  return withoutContainers(text)
    .replace(PRECISION, '')
    .replace(NUMPY_TRUTH, '$1')
    .replace(NUMBER, '$1')
    .replace(RATIO, '$1/$2')
    .replace(RESIDUE, (whole, value, modulus) => (isReduced(value, modulus) ? `${value} (mod ${modulus})` : whole))
    .replace(ASSOCIATION, '{$1}')
    .replace(FINITE_SET, '{$1}')
    .replace(ONE_TUPLE, '$1')
    .replace(LONE_ARRAY, '$1')
    .replace(SOLUTION_LIST, valuesOfOneVariable)
    .replace(ALTERNATIVES, valuesOfOneVariable);
}

/** Whether dropping the modulus leaves no remainder to be worked out. */
export function isReduced(value: string, modulus: string): boolean {
  return BigInt(value.replace('-', '')) < BigInt(modulus);
}

function valuesOfOneVariable(printed: string): string {
  const solutions = [...printed.matchAll(SOLUTION)].map((match) => match.slice(1).filter(Boolean));
  const isOneVariable = solutions.every(([name]) => name === solutions[0][0] && /^\D/.test(name));
  return isOneVariable ? `[${solutions.map(([, value]) => value).join(', ')}]` : printed;
}

/** `array([1, 2], dtype=int64)` gives `[1, 2]`. */
function withoutContainers(text: string, depth = 0): string {
  checkDepth(depth);
  let [plain, from] = ['', 0];
  for (const { 0: opening, index } of text.matchAll(CONTAINER)) {
    if (index < from) continue;
    const start = index + opening.length;
    const end = endOfBrackets(text, start);
    CONTAINER_END.lastIndex = end;
    if (!CONTAINER_END.test(text)) break;
    const next = CONTAINER_END.lastIndex;
    plain += text.slice(from, index) + withoutContainers(text.slice(start, end), depth + 1);
    from = next;
  }
  return plain + text.slice(from);
}
