// An answer that is a formula, which is compared with the key at points of the variables' ranges.
import { Budget } from '../../../formula/budget.js';
import { evaluate, type Scope } from '../../../formula/evaluate.js';
import { parseFormula, parseStudentFormula } from '../../../formula/read.js';
import { writeValue } from '../../../formula/value-text.js';
import { asNumber, isExact, isNumber } from '../../../formula/values.js';
import { CONSTANTS, KEYWORDS } from '../../../formula/words.js';
import { readClaim } from '../../../notation/expression/sides.js';
import { binary, type Formula, freeNames, mapChildren, nodesOf, numeral } from '../../../notation/expression/tree.js';
import { writeFormula } from '../../../notation/expression/write.js';
import { bareNumber } from '../../../notation/numbers/number.js';
import { Refusal, unlessRefused } from '../../../refusal.js';
import { refuseDecimals } from '../../common/worked-out.js';
import { AuthorError, blaming, Doubt } from '../compiler.js';
import { draws, variablesOf } from '../definition.js';
import type { Prompt } from '../prompt.js';
import { only, responseOf, settle } from './claim.js';
import { Judge, type Point, unlessFailing } from './judge.js';
import { Domain, type Work } from './points.js';
import type { FieldSource, Form, Question, Response } from './question.js';

/** How many points the self-test tries in each variant, and how many the sides of an answer are compared at. */
const VOUCHED_POINTS = 12;
const SIDE_POINTS = 24;
const ALL_DIGITS = 80;
/** Where the statement asks this, a sum would be the question over again. */
const ASKS_FOR_CLOSED_FORM = /closed[- ]form|\\sum|\\prod|[∑∏]/i;
/** As one might write for a probability. */
const UNIT_RANGE = /^(?:0|-1) *\.\. *1$/;

/** A name from `let` is never the student's to use, even if it is also a constant's. */
export function constantsFor(names: readonly string[]): string[] {
  return CONSTANTS.filter((constant) => !names.includes(constant));
}

export function formulaForm(source: FieldSource): Form {
  const { name, key, path, prompt } = source;
  const variables = variablesOf(key);
  if (Array.isArray(key.over))
    prompt.compiler.fault(
      `${path}.over`,
      'Give each name a range, as in { n: 2..1000 }. A bare list goes with “growth”.',
    );
  const ranges = Object.entries(Array.isArray(key.over) ? {} : (key.over ?? {})).map(([variable, text], i) => {
    if (KEYWORDS.includes(variable))
      prompt.compiler.fault(`${path}.over`, `“${variable}” is a word of the language. Choose another name.`);
    if (UNIT_RANGE.test(text))
      prompt.compiler.warn(
        `${path}.over.${variable}`,
        'A range holds only whole numbers, so p and p^2 would agree. List the values, such as [1/7, 2/5, 9/10] or [0, 1].',
      );
    return prompt.compiler.formula(`${path}.over.${variable}`, text, [...prompt.names, ...variables.slice(0, i)]);
  });
  const judge = new Judge(source);
  const { tree: right } = judge.value;
  const names = [...new Set([...variables, ...constantsFor(prompt.names)])];
  const isClosed = !(key.expression ?? !ASKS_FOR_CLOSED_FORM.test(prompt.definition.text));
  const called = nodesOf(right).flatMap((node) => (node.type === 'call' && key.expression ? node.name : []));
  const functions = isClosed ? [] : [...new Set(['sum', 'product', ...called])];
  // It is no name, so no line of `let` has it.
  const seedKey = `points of ${name}`;
  return {
    draw: (random) => ({ [seedKey]: `${random.word()}` }),
    pose({ scope, given }): Question {
      // The seed is stored with the instance, so a regrade uses the same points. An older instance has its values alone.
      const domain = new Domain(variables, ranges, scope, given[seedKey] ?? JSON.stringify([given, key.value]));
      const pointAt = (at: Scope): Point => {
        const point = judge.pointAt(at);
        blaming(judge.value.key, at, () => asNumber(point.right));
        return point;
      };
      const [{ modulus, tolerance }] = domain.ends().map(pointAt);
      const isModulusPublic = !judge.modulus || prompt.isPublic(judge.modulus.tree);
      const written = writeFormula(withValues(right, variables, scope, prompt));

      const read = (typed: string, held = false): Response => {
        const claim = readClaim(bareNumber(typed), (side) => parseStudentFormula(side, names, functions));
        const { tree, doubt } = settle(claim, typed, {
          points: () => domain.some(SIDE_POINTS).map((at) => only(variables, at)),
          tolerance,
          modulus: isModulusPublic ? modulus : undefined,
          isUnchecked: (side) => held || !isModulusPublic || (side.type === 'name' && !variables.includes(side.name)),
          statement: () => prompt.statement(scope),
        });
        const response = { ...responseOf(tree, variables), doubt };
        if (held && !tolerance) refuseDecimals(tree);
        // One that is too large must be sent back now, since it cannot be later.
        if (held) for (const end of domain.ends()) unlessFailing(() => response.valueAt?.(end, new Budget(), modulus));
        return response;
      };
      /** A point at which the key has no value is passed over. */
      function* points(formulas: Formula[], work: Work): Generator<Point> {
        for (const at of domain.points(formulas, work)) {
          const point = unlessRefused(() => pointAt(at));
          if (point) yield point;
        }
      }
      return {
        help: `a formula in ${variables.join(', ')}`,
        input: { type: 'line' },
        read,
        solution: { ...responseOf(right), written },
        essence: written,
        judge(responses, held) {
          const work = { steps: 0 };
          const formulas = [right, responses.get(name)?.tree ?? right];
          return judge.verdict(points(formulas, work), responses, held, work);
        },
        vouch(solutions) {
          for (const at of domain.some(VOUCHED_POINTS)) judge.vouch(pointAt(at), solutions);
        },
        tryTyping() {
          try {
            if (key.expression !== false) read(written);
          } catch (error) {
            if (!(error instanceof Refusal)) throw error;
            const fix =
              '“expression: true” lets students use the functions that it calls, and “expression: false” says that it has a closed form.';
            const message = `A student could not type it: ${error.details.cause ?? error.message}. Rewrite it, or add a key: ${fix}`;
            throw new (isClosed ? Doubt : AuthorError)(judge.value.key, scope, message);
          }
        },
        rivals: () =>
          [binary('+', right, numeral('1')), ...['0', '-1e30', '1e30'].map(numeral)].map((rival) => responseOf(rival)),
      };
    },
  };
}

/** The formula as a student would write it, with numbers in place of whatever comes from `let`. */
export function withValues(formula: Formula, variables: readonly string[], scope: Scope, prompt: Prompt): Formula {
  const bound = formula.type === 'comprehension' ? formula.clauses.flatMap(({ name }) => name ?? []) : [];
  const names = [...freeNames(formula)];
  const isFromLet =
    names.some((name) => scope.get(name) !== undefined) && !names.some((name) => variables.includes(name));
  // A branch of an `if` that is not taken may have no value.
  const value = isFromLet ? unlessRefused(() => evaluate(formula, scope)) : undefined;
  if (value !== undefined && isNumber(value) && isExact(value)) return numeral(writeValue(value));
  if (value !== undefined && formula.type === 'name') {
    if (!isNumber(value)) return { type: 'name', name: writeValue(value) };
    // Digits would only come near it, so its line stands in its place. A drawn one has nothing but its digits.
    const line = prompt.definition.let?.[formula.name] ?? '';
    return draws(line)
      ? numeral(writeValue(value, ALL_DIGITS))
      : withValues(parseFormula(line, prompt.names), [], scope, prompt);
  }
  return mapChildren(formula, (child) => withValues(child, [...variables, ...bound], scope, prompt));
}
