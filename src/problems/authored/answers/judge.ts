// Decides whether a response that has a value is right: by `value` or `check`, then by `follow`, and then which mistake it is.
import { Budget } from '../../../formula/budget.js';
import { layered, type Scope } from '../../../formula/evaluate.js';
import { compareNumbers } from '../../../formula/numbers/arithmetic.js';
import { writeValue } from '../../../formula/value-text.js';
import {
  asNumber,
  asTruth,
  asWhole,
  isCollection,
  isExact,
  isNumber,
  Listed,
  type Value,
} from '../../../formula/values.js';
import { LIMITS } from '../../../limits.js';
import { freeNames } from '../../../notation/expression/tree.js';
import { roundedAnswer } from '../../../notation/numbers/rounding.js';
import { badInput, Refusal, unlessRefused } from '../../../refusal.js';
import { AuthorError, Doubt, Expression } from '../compiler.js';
import { variablesOf } from '../definition.js';
import { agrees, mayRoundTo, reduced, type Tolerance, underModulus } from './comparison.js';
import type { Work } from './points.js';
import { constantResponse, type FieldSource, type Response, type Responses, type Verdict } from './question.js';

/** A variant's scope, with a value for each variable if the answer is a formula, and what the key comes to there. */
export interface Point {
  scope: Scope;
  modulus?: bigint;
  tolerance?: Tolerance;
  right: Value;
  /** What finding that took. */
  steps: number;
}

/** A response at one point. */
interface Trial {
  point: Point;
  given: Value;
  isEqual: boolean;
  responses: Responses;
  budget: Budget;
}

/** What a response is, if this holds at every point. */
interface Outcome {
  verdict: Verdict | 'rounded' | 'unsure';
  holds(trial: Trial): boolean;
}

/** A smaller gap may be only what is lost when two nearly equal numbers cancel. */
const ROUNDING: Tolerance = { amount: { numerator: 1n, denominator: 10n ** 50n }, isRelative: false };
/** Once this many points are tried, running out of steps only ends the comparison. */
const ENOUGH_POINTS = 20;

export class Judge {
  readonly value: Expression;
  readonly modulus?: Expression;
  private readonly tolerance?: Expression;
  private readonly check?: Expression;
  private readonly follow?: Expression;
  private readonly mistakes: Expression[];
  /** The fields whose responses `check` may use, and those that `follow` may. */
  private readonly fields: string[];
  private readonly earlier: string[];

  constructor(private readonly source: FieldSource) {
    const { name, key, keys, path, prompt } = source;
    const { compiler } = prompt;
    const names = [...prompt.names, ...variablesOf(key)];
    const order = Object.keys(keys);
    const hasValueHere = (field: string): boolean =>
      !keys[field].accept &&
      keys[field].growth === undefined &&
      variablesOf(keys[field]).every((variable) => variablesOf(key).includes(variable));
    this.fields = order.filter(hasValueHere);
    this.earlier = order.slice(0, order.indexOf(name)).filter(hasValueHere);
    if (key.value === undefined) compiler.fault(path, 'It needs a “value”: the right answer, or one right answer.');
    this.value = compiler.formula(`${path}.value`, key.value ?? '0', names);
    this.modulus = compiler.optional(`${path}.mod`, key.mod, prompt.names);
    this.tolerance = compiler.optional(`${path}.within`, key.within, names);
    this.check = compiler.optional(`${path}.check`, key.check, [...names, ...this.fields, 'answer']);
    this.follow = compiler.optional(`${path}.follow`, key.follow, [...names, ...this.earlier]);
    this.mistakes = (key.mistakes ?? []).map(({ value }, i) =>
      compiler.formula(`${path}.mistakes.${i + 1}.value`, value, names),
    );
  }

  pointAt(scope: Scope): Point {
    const modulus = this.modulus?.as(asModulus, scope);
    const isRelative = this.source.key.within?.includes('%') ?? false;
    const tolerance = this.tolerance?.as((value) => ({ amount: asTolerance(value), isRelative }), scope);
    const budget = new Budget();
    return { scope, modulus, tolerance, right: residueOf(this.value, scope, modulus, budget), steps: budget.spent };
  }

  /** It stops at the first point that rules out all but `wrong`. With `held`, it sends nothing back. */
  verdict(points: Iterable<Point>, responses: Responses, held = false, work: Work = { steps: 0 }): Verdict {
    const budget = new Budget();
    let open = this.outcomes(responses.get(this.source.name) as Response, held);
    let [tried, holes, equal, keySteps] = [0, 0, 0, 0];
    for (const point of points) {
      try {
        const trial = unlessFailing(() => this.trial(point, responses, budget));
        open = open.filter(({ holds }) => !trial || unlessFailing(() => holds(trial)));
        if (trial?.isEqual) equal++;
        if (trial) tried++;
        else holes++;
      } catch (error) {
        if (!(error instanceof Refusal) || (!held && tried < ENOUGH_POINTS)) throw error;
        holes++;
      }
      if (open.length === 0) return 'wrong';
      keySteps += point.steps;
      work.steps = keySteps + budget.spent;
      if (work.steps > LIMITS.formulaSteps && tried + holes >= ENOUGH_POINTS) break;
    }
    // A right formula may have a hole, as (n² − 1)/(n − 1) has.
    if (tried < 3 * holes) return 'wrong';
    const { verdict = 'wrong' } = open.find((outcome) => outcome.verdict !== 'unsure' || equal > 0) ?? {};
    if (verdict === 'rounded') throw roundedAnswer();
    if (verdict !== 'unsure') return verdict;
    if (held) return 'right';
    throw cannotCheck('It may subtract numbers that are too close to tell apart, so simplify it.');
  }

  /** With the solutions as the responses, `check` must hold and `follow` must give `value`. */
  vouch(point: Point, solutions: Responses): void {
    const { scope, modulus, right } = point;
    for (const mistake of this.mistakes) residueOf(mistake, scope, modulus, new Budget());
    if (!this.check && !this.follow) return;
    const trial = this.trial(point, solutions, new Budget());
    if (this.check && !this.passes(trial))
      throw new AuthorError(this.check.key, scope, 'The answer’s own “value” fails this check. Correct one of them.');
    if (!this.follow) return;
    if (!this.follows({ ...trial, given: right }))
      throw new Doubt(
        this.follow.key,
        scope,
        'From the right earlier fields it does not give “value”, so it accepts a second answer.',
      );
    const invented = this.inventedStart(this.follow, trial);
    if (invented)
      throw new Doubt(
        this.follow.key,
        scope,
        `A student who invents “${invented}” earns this credit with no work. Follow only a plausible value, as in “… if x > 50 else …”.`,
      );
  }

  /** In order of precedence. */
  private outcomes({ tree, valueAt }: Response, held: boolean): Outcome[] {
    const isMistake = (
      mistake: Expression,
      { point: { scope, modulus, tolerance }, given, budget }: Trial,
    ): boolean => {
      const value = residueOf(mistake, scope, modulus, budget);
      // Where several options may be chosen, a mistake may name one without braces.
      return agrees(given, isCollection(given) && isNumber(value) ? new Listed('set', [value]) : value, tolerance);
    };
    const isRounded = ({ point, isEqual, budget }: Trial): boolean =>
      isEqual || (!!tree && mayRoundTo(tree, (end) => valueAt?.(point.scope, budget, undefined, end), point.right));
    // As 1 − 1/(1 + e⁻ⁿ) does from 1/(1 + eⁿ): they agree until n is large. That shows neither right nor wrong.
    const differsByLostDigits = ({ point: { right }, given, isEqual }: Trial): boolean =>
      isEqual || (!(isExact(given) && isExact(right)) && agrees(given, right, ROUNDING));
    const outcomes: (Outcome | false)[] = [
      { verdict: 'right', holds: (trial) => this.passes(trial) },
      !!this.follow && { verdict: 'right', holds: (trial) => this.follows(trial) },
      ...this.mistakes.map((mistake, verdict) => ({ verdict, holds: (trial: Trial) => isMistake(mistake, trial) })),
      !this.check && { verdict: 'unsure', holds: differsByLostDigits },
      !(held || this.tolerance || this.modulus) && {
        verdict: 'rounded',
        holds: (trial) => isRounded(trial) && !(this.check && trial.isEqual),
      },
    ];
    return outcomes.filter((outcome) => outcome !== false);
  }

  private trial(point: Point, responses: Responses, budget: Budget): Trial {
    const given = responses.get(this.source.name)?.valueAt?.(point.scope, budget, point.modulus) as Value;
    return { point, given, isEqual: agrees(given, point.right, point.tolerance), responses, budget };
  }

  private passes(trial: Trial): boolean {
    const { given, isEqual, budget } = trial;
    if (!this.check) return isEqual;
    const own = new Map([this.source.name, 'answer'].map((name) => [name, given]));
    return this.check.as(asTruth, layered(own, scopeWith(this.fields, trial)), { budget });
  }

  private follows(trial: Trial): boolean {
    return agrees(trial.given, this.followed(this.follow as Expression, trial), trial.point.tolerance);
  }

  private followed(follow: Expression, trial: Trial): Value {
    return residueOf(follow, scopeWith(this.earlier, trial), trial.point.modulus, trial.budget);
  }

  /** An earlier response that takes no work, and from which `follow` gives a value that is not the right one. */
  private inventedStart(follow: Expression, trial: Trial): string | undefined {
    const { point, responses, budget } = trial;
    const used = this.earlier.filter((field) => freeNames(follow.tree).has(field) && !this.source.keys[field].options);
    for (const field of used) {
      const right = responses.get(field)?.valueAt?.(point.scope, budget) as Value;
      const simple = isCollection(right) ? [[], [1n]].map((items) => new Listed(right.kind, items)) : [0n, 1n, 2n];
      const pays = (start: Value): boolean => {
        const invented = new Map(responses).set(field, constantResponse('', start));
        return !agrees(this.followed(follow, { ...trial, responses: invented }), point.right, point.tolerance);
      };
      const start = simple.find(
        (value) => (isNumber(right) || isCollection(right)) && unlessRefused(() => pays(value)),
      );
      if (start !== undefined) return `${field}: ${writeValue(start)}`;
    }
    return undefined;
  }
}

/** In it, the names of these fields stand for the student's responses. */
function scopeWith(fields: readonly string[], { point: { scope }, responses, budget }: Trial): Scope {
  return layered(
    { get: (field) => (fields.includes(field) ? responses.get(field)?.valueAt?.(scope, budget) : undefined) },
    scope,
  );
}

function residueOf({ key, tree }: Expression, scope: Scope, modulus: bigint | undefined, budget: Budget): Value {
  return new Expression(key, underModulus(tree, modulus)).as((value) => reduced(value, modulus), scope, { budget });
}

/** Failing on a student's value, as by dividing by zero, makes it wrong. Running out of steps decides nothing. */
export function unlessFailing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.kind === 'limit') throw cannotCheck(error.message);
    return undefined;
  }
}

function cannotCheck(reason: string): Refusal {
  return new Refusal('limit', `I cannot check that answer. ${reason}`);
}

function asModulus(value: Value): bigint {
  if (asWhole(value) < 1n) throw badInput('A modulus must be at least 1.');
  return asWhole(value);
}

function asTolerance(value: Value): Tolerance['amount'] {
  if (compareNumbers(asNumber(value), 0n) < 0) throw badInput('A tolerance cannot be negative.');
  return asNumber(value);
}
