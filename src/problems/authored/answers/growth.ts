// An answer that is an order of growth. Constant factors, lower terms and the bases of logarithms make no difference.
import { Budget } from '../../../formula/budget.js';
import type { Scope } from '../../../formula/evaluate.js';
import { parseStudentFormula } from '../../../formula/read.js';
import { readClaim, severalValues } from '../../../notation/expression/sides.js';
import { type Formula, freeNames, numeral } from '../../../notation/expression/tree.js';
import { writeFormula } from '../../../notation/expression/write.js';
import { roundedAnswer, roundings } from '../../../notation/numbers/rounding.js';
import { endOfBrackets } from '../../../notation/text/brackets.js';
import { cleanMath } from '../../../notation/text/clean.js';
import { badInput, Refusal, unlessRefused } from '../../../refusal.js';
import { refuseDecimals } from '../../common/worked-out.js';
import { blaming } from '../compiler.js';
import { variablesOf } from '../definition.js';
import { constantsFor, withValues } from './formula.js';
import { expOf, isBoundedBy, logarithms, type Monomial, raised } from './monomials.js';
import { leadingTerms } from './orders.js';
import type { FieldSource, Form, Question } from './question.js';

/** With Θ for any spelling of it, and so on. */
interface Order {
  symbol?: string;
  inner: string;
}

const SYMBOL = /^(?:big[- ]?)?(O|Θ|θ|[Tt]heta|Ω|Omega|o|ω|omega) ?(?=[([])/;
const SAME_SYMBOL: Record<string, string> = { θ: 'Θ', Theta: 'Θ', theta: 'Θ', Omega: 'Ω', omega: 'ω' };
const NO_VALUES: Scope = new Map();
const T = logarithms('t', 0);
/** How one variable may grow against the others. */
const PACES = [T, raised(T, 2n), logarithms('t', 1), expOf(T), raised(T, 3n), logarithms('t', 2), raised(T, 7n)];
const MOST_PATHS = 400;
const MOST_LEADERS = 30;

export function growthForm({ name, key, path, prompt }: FieldSource): Form {
  const variables = key.over ? variablesOf(key) : ['n'];
  if (key.over && !Array.isArray(key.over))
    prompt.compiler.fault(`${path}.over`, 'An order of growth has no ranges. List the names alone, as in [n, m].');
  const constants = constantsFor(prompt.names);
  const parseKey = (at: string, text: string): [string, Formula] => {
    try {
      return [at, parseStudentFormula(orderIn(text).inner, [...variables, ...prompt.names, ...constants])];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      prompt.compiler.fault(at, `${error.message} Its variables are those that “over” lists, or else n.`);
      return [at, numeral('1')];
    }
  };
  const keys = [
    parseKey(`${path}.growth`, key.growth ?? ''),
    ...(key.mistakes ?? []).map(({ value }, i) => parseKey(`${path}.mistakes.${i + 1}.value`, value)),
  ];
  const isSame = (a: Formula, b: Formula): boolean | undefined => haveOneOrder(a, b, variables);
  return {
    pose({ scope }): Question {
      const [right, ...mistakes] = keys.map(([at, tree]) => {
        const filled = withValues(tree, variables, scope, prompt);
        blaming(at, scope, () => leadersOf(filled, variables));
        return filled;
      });
      const written = `Θ(${writeFormula(right)})`;
      return {
        help: `an order of growth in ${variables.join(', ')}`,
        input: { type: 'line' },
        read(typed, held) {
          let symbol = 'Θ';
          const { result, working } = readClaim(
            cleanMath(typed)
              .replace(/∈| is /, '=')
              .replace(/\.$/, ''),
            (side) => {
              const order = orderIn(side);
              if (order.symbol === 'o' || order.symbol === 'ω') symbol = order.symbol;
              return parseStudentFormula(order.inner, [...variables, ...constants]);
            },
          );
          leadersOf(result, variables);
          if (held) refuseDecimals(result);
          else if (working.some((side) => unlessRefused(() => isSame(side, result)) === false))
            throw severalValues(typed);
          return { written: `${symbol}(${writeFormula(result)})`, tree: symbol === 'Θ' ? result : undefined };
        },
        solution: { written, tree: right },
        essence: written,
        judge(responses, held) {
          const tree = responses.get(name)?.tree;
          if (!tree) return 'wrong';
          const isRight = isSame(tree, right);
          // No way of growing that was tried tells them apart, which must do where nothing may be sent back.
          if (isRight ?? held) return 'right';
          if (isRight === undefined)
            throw badInput('I cannot decide whether that has the right order. Write it as a plain sum of products.');
          const mistake = mistakes.findIndex((other) => isSame(tree, other));
          if (mistake < 0 && !held && hasRoundedExponent(tree, right, variables)) throw roundedAnswer();
          return mistake < 0 ? 'wrong' : mistake;
        },
      };
    },
  };
}

/** What `O(…)` or the like holds, if that is the whole of the text. */
export function orderIn(typed: string): Order {
  const text = cleanMath(typed);
  const [lead, symbol] = SYMBOL.exec(text) ?? [];
  if (!lead || !symbol || endOfBrackets(text, lead.length) < text.length) return { inner: text };
  return {
    symbol: SAME_SYMBOL[symbol] ?? (/^big/.test(lead) ? symbol.toUpperCase() : symbol),
    inner: text.slice(lead.length),
  };
}

/** True if each bounds the other. False if they field along some path to infinity. With several variables, neither may show. */
export function haveOneOrder(a: Formula, b: Formula, names: readonly string[]): boolean | undefined {
  if (boundEachOther(leadersOf(a, names), leadersOf(b, names))) return true;
  const variables = names.filter((name) => freeNames(a).has(name) || freeNames(b).has(name));
  if (variables.length < 2) return false;
  const budget = new Budget();
  const paces = PACES.slice(0, Math.max(2, Math.floor(MOST_PATHS ** (1 / variables.length))));
  for (let path = 0; path < Math.min(MOST_PATHS, paces.length ** variables.length); path++) {
    const along = new Map(
      variables.map((name, i) => [name, paces[Math.floor(path / paces.length ** i) % paces.length]]),
    );
    const [first, second] = [a, b].map((formula) =>
      unlessRefused(() => leadingTerms(formula, along, NO_VALUES, budget)),
    );
    if (first && second && !boundEachOther(first, second)) return false;
  }
  return undefined;
}

function leadersOf(formula: Formula, variables: readonly string[]): Monomial[] {
  const leaders = leadingTerms(formula, new Map(variables.map((name) => [name, logarithms(name, 0)])), NO_VALUES);
  if (leaders.length > MOST_LEADERS) throw badInput('That has too many terms. Keep only those that matter.');
  return leaders;
}

function boundEachOther(a: Monomial[], b: Monomial[]): boolean {
  return a.every((term) => isBoundedBy(term, b)) && b.every((term) => isBoundedBy(term, a));
}

/** As n^1.58 has, for n^log₂3. */
function hasRoundedExponent(tree: Formula, right: Formula, variables: readonly string[]): boolean {
  const isBelow = (a: Formula, b: Formula): boolean =>
    leadersOf(a, variables).every((term) => isBoundedBy(term, leadersOf(b, variables)));
  return roundings(tree).some(([low, high]) => unlessRefused(() => isBelow(low, right) && isBelow(right, high)));
}
