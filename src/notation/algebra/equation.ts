import type { Equation } from '../../algorithms/arithmetic/circuit.js';
import { badInput } from '../../refusal.js';
import { checkExpressionLength } from '../expression/parse.js';
import { splitSides } from '../expression/sides.js';
import { cleanMath, quote } from '../text/clean.js';
import { Circuit } from './circuit.js';

/** Both sides are multiplied by `scale`, which clears any fractions. */
export interface ReadEquation extends Equation {
  scale: bigint;
  text: string;
}

const FUNCTION_NAMES = 'sin|cos|tan|log|ln|exp|sqrt|abs|det|mod|sum|prod|pow|power|expand|simplify|factor|binomial';
/** Each of these would otherwise pass for a product of variables. */
const NOT_POLYNOMIAL = new RegExp(String.raw`(?<!\p{L})(?:${FUNCTION_NAMES})(?!\p{L})|√|\p{Lm}`, 'iu');
const FUNCTION_OF_VARIABLES = /(?:^|[;\n=] ?)([fghpq]\([a-z](?:, ?[a-z])*\)) ?(?::?=|$)/i;
const LINE_BREAK_IN_STATEMENT = /(?<=[-+*=(])\n|\n(?=[-+*=)])/g;
const STATEMENT_END = /[;\n]|(?:(?<!\d),|,(?!\d))(?=[^,;=]{1,999}=)/;
/** Where e is plainly a variable, 2e+1 is no power of ten. */
const LONE_E = /(?<!\d)e|e(?![+-]?\d)/i;
const MULTIPLE_OF_E = /(?<![\d.])(?!1e)(\d+) ?(?=e[+-][1-9])/gi;
const STEP = /^(?:let )?(\p{L}[\w{}]{0,40}) ?:?=([^=]*)$/u;

/** `left = right`, one side to compare with 0, or a straight-line program that ends in either. */
export function readEquation(typed: string): ReadEquation {
  checkExpressionLength(typed);
  const statements = splitStatements(cleanMath(typed));
  const claim = statements.pop() ?? '';
  const circuit = new Circuit();
  for (const statement of statements) {
    const [, name, value] = STEP.exec(statement) ?? [];
    if (!name) throw badInput(`${quote(statement)} is not a step. Write steps like t := x+y, and the equation last.`);
    circuit.define(name, circuit.read(value));
  }
  const sides = splitSides(claim);
  if (sides.length > 2 || claim.includes(':=')) throw badInput(`End with one equation, such as ${circuit.example}.`);
  const [left, right] = [sides[0], sides[1] ?? '0'].map((side) => circuit.read(side));
  const shown = [...statements, sides.length === 1 ? `${claim} = 0` : claim].join('; ');
  return { ...circuit.finish(left, right), text: shown.replace(/\^\((\d+)\)(?! ?[\d._]|e\d)/g, '^$1') };
}

function splitStatements(source: string): string[] {
  const text = source
    .replace(/&|#.*/g, '')
    .replace(/\s+/g, (gap) => (gap.includes('\n') ? '\n' : ' '))
    .replace(/=\?=?|\?=|≟/g, '=')
    .replace(/<-/g, ':=')
    .replace(/[.?]$/, '');
  const [unsupported] = NOT_POLYNOMIAL.exec(text) ?? [];
  if (unsupported) throw badInput(`${quote(unsupported)} is not part of a polynomial. Use +, -, * and powers.`);
  const [, call] = FUNCTION_OF_VARIABLES.exec(text) ?? [];
  if (call)
    throw badInput(`${quote(call)} is ambiguous: it may be a function or a product. Write the polynomial itself.`);
  return (LONE_E.test(text) ? text.replace(MULTIPLE_OF_E, '$1*') : text)
    .replace(LINE_BREAK_IN_STATEMENT, ' ')
    .split(STATEMENT_END)
    .map((statement) => statement.trim())
    .filter(Boolean);
}
