// An answer that is a formula. Two formulas that differ agree at few points (Schwartz–Zippel), so they are compared at random ones.
import { bitLength, range } from '../../../algorithms/arithmetic/integers.js';
import { type Random, seededRandom } from '../../../algorithms/random.js';
import { evaluate, layered, type Scope } from '../../../formula/evaluate.js';
import { isBaseless, parseStudentFormula } from '../../../formula/read.js';
import { writeValue } from '../../../formula/value-text.js';
import {
  asCollection,
  asNumber,
  type Collection,
  isExact,
  isNumber,
  itemAt,
  lengthOf,
  type Value,
} from '../../../formula/values.js';
import { CONSTANTS, KEYWORDS } from '../../../formula/words.js';
import { readClaim } from '../../../notation/expression/sides.js';
import { binary, type Formula, freeNames, mapChildren, someNode } from '../../../notation/expression/tree.js';
import { writeFormula } from '../../../notation/expression/write.js';
import { cleanMath } from '../../../notation/text/clean.js';
import { badInput, Refusal } from '../../../refusal.js';
import { blaming, type Expression } from '../compiler.js';
import { reduced, underModulus } from './comparison.js';
import { Judge } from './judge.js';
import type { Form, PartSource, Question, Response } from './question.js';

const POINTS = 20;
/** As one might write for a probability. */
const UNIT_RANGE = /^(?:0|-1) *\.\. *1$/;

/** A name from `let` is never the student's to use, even if it is also a constant's. */
export function constantsFor(names: readonly string[]): string[] {
  return CONSTANTS.filter((constant) => !names.includes(constant));
}

export function formulaForm(source: PartSource): Form {
  const { key, path, prompt } = source;
  const variables = Object.keys(key.over ?? {});
  const domains = Object.entries(key.over ?? {}).map(([name, text], i) => {
    if (KEYWORDS.includes(name))
      prompt.compiler.fault(`${path}.over`, `“${name}” is a word of the language. Choose another name.`);
    if (UNIT_RANGE.test(text))
      prompt.compiler.warn(
        `${path}.over.${name}`,
        'A range holds only whole numbers, so p and p^2 would agree. List the values, such as [1/7, 2/5, 9/10] or [0, 1].',
      );
    return prompt.compiler.formula(`${path}.over.${name}`, text, [...prompt.names, ...variables.slice(0, i)]);
  });
  const judge = new Judge(source);
  const allowed = [...new Set([...variables, ...constantsFor(prompt.names)])];
  return {
    pose({ scope }): Question {
      // The seed is the key, so that no student knows the points and a regrade uses the same ones.
      const random = seededRandom(JSON.stringify([key.value, key.over]));
      const points = range(0, POINTS - 1).map((turn) =>
        judge.pointAt(scopeAt(turn, variables, domains, scope, random)),
      );
      for (const point of points) blaming(judge.value.key, point.scope, () => asNumber(point.right));
      const written = writeFormula(withValues(judge.value.tree, variables, scope));
      const shifted = binary('+', judge.value.tree, { type: 'value', value: 1n, text: '1' });
      const rivals = [
        shifted,
        ...[0n, -(10n ** 30n), 10n ** 30n].map((value): Formula => ({ type: 'value', value, text: '' })),
      ];
      return {
        help: `a formula in ${variables.join(', ')}`,
        input: { type: 'line' },
        read(typed) {
          const { result } = readClaim(cleanMath(typed).replace(/\.$/, ''), (side) =>
            parseStudentFormula(side, allowed),
          );
          if (someNode(result, isBaseless))
            throw badInput('“log” is ambiguous without a base. Write ln(x) or log2(x).');
          return responseOf(result, variables);
        },
        solution: { ...responseOf(judge.value.tree), written },
        essence: written,
        judge: (responses) => judge.verdict(points, responses),
        vouch(solutions) {
          for (const point of points) judge.vouch(point, solutions);
        },
        rivals: () => rivals.map((rival) => responseOf(rival)),
      };
    },
  };
}

/** With `variables`, it sees no other name of the point. */
function responseOf(formula: Formula, variables?: readonly string[]): Response {
  return {
    written: writeFormula(formula),
    valueAt(point, budget, modulus) {
      const scope: Scope = { get: (name) => (!variables || variables.includes(name) ? point.get(name) : undefined) };
      return reduced(evaluate(underModulus(formula, modulus), scope, { budget }), modulus);
    },
  };
}

function scopeAt(turn: number, variables: string[], domains: Expression[], outer: Scope, random: Random): Scope {
  const point = new Map<string, Value>();
  const scope = layered(point, outer);
  for (const [i, name] of variables.entries()) {
    const domain = domains[i].as(asDomain, scope);
    const isListed = variables.length === 1 && lengthOf(domain) <= POINTS;
    point.set(
      name,
      itemAt(domain, isListed ? BigInt(turn) % lengthOf(domain) : placeFor(turn, lengthOf(domain), random)),
    );
  }
  return scope;
}

/** The first and last items, then by turns an early one and any one. Far out, 1 − e⁻ⁿ could not be told from 1. */
function placeFor(turn: number, length: bigint, random: Random): bigint {
  if (turn < 2) return turn === 0 ? 0n : length - 1n;
  const dropped = turn % 2 === 0 ? random.below(bitLength(length)) : 0;
  return random.bigBetween(0n, (length - 1n) >> BigInt(dropped));
}

function asDomain(value: Value): Collection {
  const domain = asCollection(value);
  if (lengthOf(domain) === 0n) throw badInput('It is empty. Give a range such as 1..1000, or a list.');
  return domain;
}

/** The formula as a student would write it, with numbers in place of whatever comes from `let`. */
function withValues(formula: Formula, variables: readonly string[], scope: Scope): Formula {
  const bound = formula.type === 'comprehension' ? formula.clauses.flatMap(({ name }) => name ?? []) : [];
  const names = [...freeNames(formula)];
  const isFromLet =
    names.some((name) => scope.get(name) !== undefined) && !names.some((name) => variables.includes(name));
  const value = isFromLet ? valueIfAny(formula, scope) : undefined;
  if (value !== undefined && (formula.type === 'name' || (isNumber(value) && isExact(value))))
    return { type: 'value', value: 0n, text: writeValue(value) };
  return mapChildren(formula, (child) => withValues(child, [...variables, ...bound], scope));
}

/** A branch of an `if` that is not taken may have no value. */
function valueIfAny(formula: Formula, scope: Scope): Value | undefined {
  try {
    return evaluate(formula, scope);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
