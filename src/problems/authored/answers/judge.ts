// Decides whether a response that has a value is right: by `value` or `check`, then by `follow`, and then which mistake it is.
import { Budget } from '../../../formula/budget.js';
import { layered, type Scope } from '../../../formula/evaluate.js';
import { compareNumbers } from '../../../formula/numbers/arithmetic.js';
import { asNumber, asTruth, asWhole, type Value } from '../../../formula/values.js';
import { badInput, Refusal } from '../../../refusal.js';
import { AuthorError, Doubt, Expression } from '../compiler.js';
import { agrees, reduced, type Tolerance, underModulus } from './comparison.js';
import type { PartSource, Responses, Verdict } from './question.js';

/** A variant's scope, with a value for each variable if the answer is a formula, and what the key comes to there. */
export interface Point {
  scope: Scope;
  modulus?: bigint;
  tolerance?: Tolerance;
  right: Value;
  mistakes: Value[];
}

/** A response at one point. */
interface Trial extends Point {
  given: Value;
  responses: Responses;
  budget: Budget;
}

/** A smaller gap may be only what is lost when two nearly equal numbers cancel. */
const ROUNDING: Tolerance = { amount: { numerator: 1n, denominator: 10n ** 50n }, isRelative: false };

export class Judge {
  readonly value: Expression;
  readonly modulus?: Expression;
  private readonly tolerance?: Expression;
  private readonly check?: Expression;
  private readonly follow?: Expression;
  private readonly mistakes: Expression[];
  /** The parts whose responses `check` may use, and those that `follow` may. */
  private readonly parts: string[];
  private readonly earlier: string[];

  constructor(private readonly source: PartSource) {
    const { name, key, keys, path, prompt } = source;
    const { compiler } = prompt;
    const names = [...prompt.names, ...Object.keys(key.over ?? {})];
    const order = Object.keys(keys);
    const hasValueHere = (part: string): boolean =>
      !keys[part].accept &&
      Object.keys(keys[part].over ?? {}).every((variable) => Object.hasOwn(key.over ?? {}, variable));
    this.parts = order.filter(hasValueHere);
    this.earlier = order.slice(0, order.indexOf(name)).filter(hasValueHere);
    if (key.value === undefined) compiler.fault(path, 'It needs a “value”: the right answer, or one right answer.');
    this.value = compiler.formula(`${path}.value`, key.value ?? '0', names);
    this.modulus = compiler.optional(`${path}.mod`, key.mod, prompt.names);
    this.tolerance = compiler.optional(`${path}.within`, key.within, names);
    this.check = compiler.optional(`${path}.check`, key.check, [...names, ...this.parts, 'answer']);
    this.follow = compiler.optional(`${path}.follow`, key.follow, [...names, ...this.earlier]);
    this.mistakes = (key.mistakes ?? []).map(({ value }, i) =>
      compiler.formula(`${path}.mistakes.${i + 1}.value`, value, names),
    );
  }

  pointAt(scope: Scope): Point {
    const modulus = this.modulus?.as(asModulus, scope);
    const isRelative = this.source.key.within?.includes('%') ?? false;
    const tolerance = this.tolerance?.as((value) => ({ amount: asTolerance(value), isRelative }), scope);
    const [right, ...mistakes] = [this.value, ...this.mistakes].map((expression) =>
      residueOf(expression, scope, modulus),
    );
    return { scope, modulus, tolerance, right, mistakes };
  }

  verdict(points: readonly Point[], responses: Responses): Verdict {
    const budget = new Budget();
    const trials = points.flatMap((point): Trial[] => {
      const trial = unlessFailing(() => this.trial(point, responses, budget));
      return trial ? [trial] : [];
    });
    // A right formula may have a hole, as (n² − 1)/(n − 1) has.
    if (4 * trials.length < 3 * points.length) return 'wrong';
    const always = (holds: (trial: Trial) => boolean): boolean =>
      trials.every((trial) => unlessFailing(() => holds(trial)));
    if (always((trial) => this.passes(trial)) || always((trial) => this.follows(trial))) return 'right';
    const mistake = this.mistakes.findIndex((_, i) =>
      always(({ given, mistakes, tolerance }) => agrees(given, mistakes[i], tolerance)),
    );
    if (mistake >= 0) return mistake;
    if (!this.check && differOnlyByRounding(trials))
      throw new Refusal(
        'limit',
        'I cannot check that answer. It may subtract numbers that are too close to tell apart, so simplify it.',
      );
    return 'wrong';
  }

  /** With the solutions as the responses, `check` must hold and `follow` must give `value`. */
  vouch(point: Point, solutions: Responses): void {
    const trial = this.trial(point, solutions, new Budget());
    if (this.check && !this.passes(trial))
      throw new AuthorError(
        this.check.key,
        point.scope,
        'The answer’s own “value” fails this check. Correct one of them.',
      );
    if (this.follow && !this.follows({ ...trial, given: point.right }))
      throw new Doubt(
        this.follow.key,
        point.scope,
        'From the right earlier parts it does not give “value”, so it accepts a second answer.',
      );
  }

  private trial(point: Point, responses: Responses, budget: Budget): Trial {
    const given = responses.get(this.source.name)?.valueAt?.(point.scope, budget, point.modulus) as Value;
    return { ...point, given, responses, budget };
  }

  private passes(trial: Trial): boolean {
    const { given, right, tolerance, budget } = trial;
    if (!this.check) return agrees(given, right, tolerance);
    const own = new Map([this.source.name, 'answer'].map((name) => [name, given]));
    return this.check.as(asTruth, layered(own, scopeWith(this.parts, trial)), { budget });
  }

  private follows(trial: Trial): boolean {
    const { given, modulus, tolerance, budget } = trial;
    if (!this.follow) return false;
    return agrees(given, residueOf(this.follow, scopeWith(this.earlier, trial), modulus, budget), tolerance);
  }
}

/** As 1 − 1/(1 + e⁻ⁿ) does from 1/(1 + eⁿ): they agree until n is large. That shows neither right nor wrong. */
function differOnlyByRounding(trials: readonly Trial[]): boolean {
  const apart = trials.filter(({ given, right, tolerance }) => !agrees(given, right, tolerance));
  return apart.length < trials.length && apart.every(({ given, right }) => agrees(given, right, ROUNDING));
}

/** In it, the names of these parts stand for the student's responses. */
function scopeWith(parts: readonly string[], { scope, responses, budget }: Trial): Scope {
  return layered(
    { get: (part) => (parts.includes(part) ? responses.get(part)?.valueAt?.(scope, budget) : undefined) },
    scope,
  );
}

function residueOf({ key, tree }: Expression, scope: Scope, modulus?: bigint, budget = new Budget()): Value {
  return new Expression(key, underModulus(tree, modulus)).as((value) => reduced(value, modulus), scope, { budget });
}

/** Failing on a student's value, as by dividing by zero, makes it wrong. Running out of steps decides nothing. */
function unlessFailing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.kind === 'limit') throw new Refusal('limit', `I cannot check that answer. ${error.message}`);
    return undefined;
  }
}

function asModulus(value: Value): bigint {
  if (asWhole(value) < 1n) throw badInput('A modulus must be at least 1.');
  return asWhole(value);
}

function asTolerance(value: Value): Tolerance['amount'] {
  if (compareNumbers(asNumber(value), 0n) < 0) throw badInput('A tolerance cannot be negative.');
  return asNumber(value);
}
