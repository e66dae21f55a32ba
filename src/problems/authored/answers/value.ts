// An answer that is a value. The type of the right one says what is read.
import type { Random } from '../../../algorithms/random.js';
import { Budget } from '../../../formula/budget.js';
import { evaluate } from '../../../formula/evaluate.js';
import { Approximate, decimalOf } from '../../../formula/numbers/approximate.js';
import { round } from '../../../formula/numbers/arithmetic.js';
import { checkFormulaLength } from '../../../formula/read.js';
import { writeValue } from '../../../formula/value-text.js';
import {
  type Collection,
  isCollection,
  isExact,
  isNumber,
  itemsOf,
  Listed,
  listOf,
  setOf,
  type Value,
} from '../../../formula/values.js';
import type { Formula } from '../../../notation/expression/tree.js';
import { writeFraction } from '../../../notation/numbers/number.js';
import { isWorkedOut } from '../../../notation/numbers/rounding.js';
import { badInput, type Refusal, unlessRefused } from '../../../refusal.js';
import { refuseDecimals, requireModulus } from '../../common/worked-out.js';
import { AuthorError, blaming } from '../compiler.js';
import { responseOf } from './claim.js';
import { allowance, reduced, shareOf, type Tolerance, underModulus } from './comparison.js';
import { constantsFor } from './formula.js';
import { Judge, type Point } from './judge.js';
import { constantResponse, type FieldSource, type Form, type Question, type Response } from './question.js';
import { type NumberRules, readCollection, readNumber, readTruth } from './read-value.js';
import { rivalsOf } from './rivals.js';

const TRUTHS = ['true', 'false'].map((word) => ({ value: word, label: word }));

export function valueForm(source: FieldSource): Form {
  const judge = new Judge(source);
  return {
    pose({ scope, values }): Question {
      const point = judge.pointAt(scope);
      const { right, tolerance, modulus } = point;
      if (!tolerance && !isExact(right))
        throw new AuthorError(
          judge.value.key,
          scope,
          'It is not exact, so it needs a tolerance. Add “within: 0.001” or “within: 1%”.',
        );
      if (source.key.partial && !(isCollection(right) && right.kind === 'set'))
        throw new AuthorError(`${source.path}.partial`, scope, 'It needs a value that is a set, such as {2, 3, 5}.');
      const shown = blaming(judge.value.key, scope, () => rounded(right, tolerance));
      const isModulusPublic = judge.modulus !== undefined && source.prompt.isPublic(judge.modulus.tree);
      const written = write(shown, tolerance !== undefined);
      return {
        help: helpFor(point, source),
        input:
          typeof right === 'boolean'
            ? { type: 'choice', choices: TRUTHS }
            : { type: isNumber(right) ? 'line' : 'text' },
        read: (typed, held = false) => readResponse(typed, point, source, { isModulusPublic, held }),
        solution: constantResponse(written, shown),
        essence: written,
        judge: (responses, held) => judge.verdict([point], responses, held),
        share: (response) => shareOf(response.valueAt?.(scope, new Budget(), modulus) as Value, right, tolerance),
        vouch: (solutions) => judge.vouch(point, solutions),
        rivals: (random: Random) =>
          rivalsOf(right, [...values.values()], random).map((rival) =>
            constantResponse(writeValue(rival), reduced(rival, modulus)),
          ),
      };
    },
  };
}

function readResponse(
  typed: string,
  { right, modulus, tolerance, scope }: Point,
  { key, prompt }: FieldSource,
  { isModulusPublic, held }: { isModulusPublic: boolean; held: boolean },
): Response {
  if (typeof right === 'boolean') return constantResponse(`${readTruth(typed)}`, readTruth(typed));
  const rules: NumberRules = {
    numerals: typeof right === 'bigint' && !tolerance && !held ? 'whole' : 'number',
    isModular: modulus !== undefined,
    // To object to a modulus that the statement does not give, or to reduce by it, would reveal it.
    modulus: isModulusPublic ? modulus : undefined,
    tolerance,
    held,
    takesExpression: key.expression ?? false,
    constants: constantsFor(prompt.names),
    statement: () => prompt.statement(scope),
  };
  let [isWorked, doubt] = [true, undefined as Refusal | undefined];
  const readItem = (text: string): Formula => {
    const item = readNumber(text, rules);
    isWorked &&= isWorkedOut(item.tree);
    if (!isWorked) checkFormulaLength(typed);
    doubt ??= item.doubt;
    return item.tree;
  };
  if (isCollection(right)) requireModulus(typed, rules.modulus);
  const tree = isCollection(right) ? readItems(typed, right, readItem, held) : readItem(typed);
  if (held && !tolerance) refuseDecimals(tree);
  const value = evaluate(underModulus(tree, isWorked ? undefined : modulus), new Map());
  const response = { ...responseOf(tree, []), doubt };
  // An unworked number is shown as it was read, since its value would be the bot's work.
  return isWorked ? { ...response, written: write(reduced(value, rules.modulus), tolerance !== undefined) } : response;
}

/** Whether the key's items are pairs says whether it has any, so while verdicts are held either shape is taken. */
function readItems(typed: string, right: Collection, readItem: (text: string) => Formula, held: boolean): Formula {
  const [flat, nested] = [[], [listOf([])]].map((items) => new Listed(right.kind, items));
  const reading = (model: Value): Formula | undefined => unlessRefused(() => readCollection(typed, model, readItem));
  return held
    ? (reading(right) ?? reading(nested) ?? readCollection(typed, flat, readItem))
    : readCollection(typed, right, readItem);
}

function write(value: Value, asDecimals: boolean): string {
  if (isCollection(value)) {
    const items = itemsOf(value)
      .map((item) => write(item, asDecimals))
      .join(', ');
    return value.kind === 'set' ? `{${items}}` : `[${items}]`;
  }
  return asDecimals && typeof value === 'object' && 'numerator' in value ? writeFraction(value) : writeValue(value);
}

/** To a digit more than the tolerance calls for. */
function rounded(value: Value, tolerance?: Tolerance): Value {
  if (!tolerance || typeof value !== 'object') return value;
  if (isCollection(value)) {
    const items = itemsOf(value).map((item) => rounded(item, tolerance));
    return value.kind === 'set' ? setOf(items, new Budget()) : listOf(items);
  }
  const allowed = allowance(value, tolerance);
  if (allowed === 0n && value instanceof Approximate)
    throw badInput('It is not exact, so “within” must be more than 0.');
  if (allowed === 0n) return value;
  return round(value, BigInt(Math.max(0, 1 - decimalOf(allowed).e)), new Budget());
}

function helpFor({ right, modulus }: Point, { key }: FieldSource): string {
  if (typeof right === 'boolean') return 'true or false';
  const isPlainTolerance = /^[\d.e%\s/^-]+$/.test(key.within ?? '');
  const precision = key.within ? (isPlainTolerance ? `, to within ${key.within}` : ', to several digits') : '';
  if (isCollection(right)) return collectionHelp(right) + precision;
  if (key.expression) return `a number, which need not be worked out${precision}`;
  if (key.within) return `a decimal${precision}`;
  return modulus ? 'a whole number, worked out' : 'an exact number, worked out';
}

/** It says nothing of the items, since that would tell when there are none. */
function collectionHelp({ kind }: Collection): string {
  return kind === 'set'
    ? 'a set, with commas between its members, or none'
    : 'a list in order, with commas between its items';
}
