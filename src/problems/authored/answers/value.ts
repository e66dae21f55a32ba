// An answer that is a value. The type of the right one says what is read.
import type { Random } from '../../../algorithms/random.js';
import { Budget } from '../../../formula/budget.js';
import { evaluate } from '../../../formula/evaluate.js';
import { Approximate, decimalOf, type Real } from '../../../formula/numbers/approximate.js';
import { round } from '../../../formula/numbers/arithmetic.js';
import { checkFormulaLength, parseStudentFormula } from '../../../formula/read.js';
import { writeValue } from '../../../formula/value-text.js';
import {
  asNumber,
  type Collection,
  isCollection,
  isExact,
  isNumber,
  itemsOf,
  listOf,
  setOf,
  type Value,
} from '../../../formula/values.js';
import { writeFormula } from '../../../notation/expression/write.js';
import { writeFraction } from '../../../notation/numbers/number.js';
import { quote } from '../../../notation/text/clean.js';
import { badInput, Refusal } from '../../../refusal.js';
import { AuthorError, blaming } from '../compiler.js';
import { allowance, reduced, type Tolerance, underModulus } from './comparison.js';
import { constantsFor } from './formula.js';
import { Judge, type Point } from './judge.js';
import { constantResponse, type Form, type PartSource, type Question, type Response } from './question.js';
import { modulusNamedIn, readCollection, readTruth, readWorkedNumber } from './read-value.js';
import { rivalsOf } from './rivals.js';

/** How people say that a decimal is rounded. */
const ROUGHLY = /^(?:\p{L} ?)?(?:≈|~|\\approx)|^(?:about|approx(?:imately|\.)?|roughly) |(?:\.{3}|…)$/giu;
const TRUTHS = ['true', 'false'].map((word) => ({ value: word, label: word }));

export function valueForm(source: PartSource): Form {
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
      const shown = blaming(judge.value.key, scope, () => rounded(right, tolerance));
      const isModulusPublic = judge.modulus !== undefined && source.prompt.isPublic(judge.modulus.tree);
      const written = write(shown, tolerance !== undefined);
      return {
        help: helpFor(point, source),
        input:
          typeof right === 'boolean'
            ? { type: 'choice', choices: TRUTHS }
            : { type: isNumber(right) ? 'line' : 'text' },
        read: (typed) => readResponse(typed, point, source, isModulusPublic),
        solution: constantResponse(written, shown),
        essence: written,
        judge: (responses) => judge.verdict([point], responses),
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
  { right, modulus, tolerance }: Point,
  { key, prompt }: PartSource,
  isModulusPublic: boolean,
): Response {
  if (typeof right === 'boolean') return constantResponse(`${readTruth(typed)}`, readTruth(typed));
  // To object to a modulus that the statement does not give would let a student search for it.
  const named = isModulusPublic && !key.expression ? modulusNamedIn(typed) : undefined;
  if (named !== undefined && named !== modulus)
    throw badInput(`The modulus here is not ${named}. Check it against the question, and give the residue alone.`);
  /** Each unworked number as it was read, since its value would be the bot's work. */
  const unworked = new Map<Value, string>();
  const budget = new Budget();
  const readNumber = (written: string): Real => {
    const text = tolerance ? written.replace(ROUGHLY, '') : written;
    try {
      const number = readWorkedNumber(text, typeof right === 'bigint' && !tolerance);
      if (modulus && typeof number !== 'bigint')
        throw badInput(`${quote(text)} is not a whole number. Work it out as a residue.`);
      return number;
    } catch (error) {
      if (!key.expression || !(error instanceof Refusal) || /^[\d.,\s]+$/.test(text)) throw error;
      checkFormulaLength(typed);
      const formula = parseStudentFormula(text, constantsFor(prompt.names));
      const number = asNumber(evaluate(underModulus(formula, modulus), new Map(), { budget }));
      unworked.set(number, writeFormula(formula));
      return number;
    }
  };
  const value = isCollection(right) ? readCollection(typed, right, readNumber) : readNumber(typed);
  const residue = reduced(value, modulus);
  if (unworked.size > 0)
    return constantResponse(
      isCollection(value) ? typed.replace(/\s+/g, ' ') : (unworked.get(value) as string),
      residue,
    );
  // Reducing by a modulus that the statement does not give would reveal it.
  return constantResponse(write(isModulusPublic ? residue : value, tolerance !== undefined), residue);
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

function helpFor({ right, modulus }: Point, { key }: PartSource): string {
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
