// The lines of `let`, and the `require` that goes with them.
import type { Random } from '../../algorithms/random.js';
import { Budget } from '../../formula/budget.js';
import { restoreValue, storeValue } from '../../formula/value-text.js';
import { asTruth, isExact, type Value } from '../../formula/values.js';
import { KEYWORDS } from '../../formula/words.js';
import { LIMITS } from '../../limits.js';
import { type Formula, freeNames } from '../../notation/expression/tree.js';
import type { Given } from '../kind.js';
import { AuthorError, type Compiler, Expression } from './compiler.js';
import { type Authored, draws } from './definition.js';

export type Values = ReadonlyMap<string, Value>;

interface Line {
  name: string;
  expression: Expression;
  draws: boolean;
  /** Whether it differs between students. */
  varies: boolean;
  /** The parts of `require` that can be tested before it is worked out. */
  conditions: Expression[];
}

/** A `require` must hold in about one draw of this many, at least. */
export const RAREST = 1000;
const MOST_DRAWS = 25 * RAREST;
const MOST_STEPS = 25 * LIMITS.formulaSteps;

export class Variables {
  readonly names: string[] = [];
  readonly varying: string[] = [];
  private readonly lines: Line[] = [];
  private readonly lastConditions: Expression[] = [];
  /** The values that are the same for every student, once worked out. */
  private readonly constants = new Map<string, Value>();

  constructor(compiler: Compiler, definition: Authored) {
    for (const [name, text] of Object.entries(definition.let ?? {})) {
      if (KEYWORDS.includes(name))
        compiler.fault(`let.${name}`, `“${name}” is a word of the language. Choose another name.`);
      const expression = compiler.formula(`let.${name}`, text, this.names, { mayDraw: true });
      const varies = draws(text) || [...freeNames(expression.tree)].some((used) => this.varying.includes(used));
      this.lines.push({ name, expression, draws: draws(text), varies, conditions: [] });
      this.names.push(name);
      if (varies) this.varying.push(name);
    }
    const required = compiler.optional('require', definition.require, this.names);
    // Each condition is tested as early as it can be, so that it protects the lines below it, as gcd(a, n) = 1 does inverse(a, n).
    let place = 0;
    for (const condition of required ? conjuncts(required.tree) : []) {
      place = Math.max(place, ...[...freeNames(condition)].map((name) => this.names.indexOf(name) + 1));
      (this.lines[place]?.conditions ?? this.lastConditions).push(new Expression('require', condition));
    }
  }

  /** `given` has the values of the lines that draw, from which all the others follow. Those in `fixed` are kept. */
  draw(random: Random, fixed: Given = {}): { given: Given; values: Values; tries: number } {
    const work = { steps: 0 };
    const isSettled = this.lines.every(({ name, draws }) => !draws || Object.hasOwn(fixed, name));
    const mostDraws = Object.keys(fixed).length > 0 ? 5 * RAREST : MOST_DRAWS;
    for (let tries = 1; ; tries++) {
      const values = new Map<string, Value>();
      if (this.tryOnce(values, random, fixed, work)) {
        const drawn = this.lines.filter((line) => line.draws);
        return {
          given: Object.fromEntries(drawn.map(({ name }) => [name, storeValue(values.get(name) as Value)])),
          values,
          tries,
        };
      }
      if (isSettled)
        throw new AuthorError('require', values, 'It is false, and “let” draws nothing that could change that.');
      if (tries === mostDraws || work.steps > MOST_STEPS)
        throw new AuthorError(
          'require',
          new Map(),
          `It never held in ${tries} draws. Loosen it, or draw values that meet it.`,
        );
    }
  }

  valuesOf(given: Given): Values {
    const values = new Map<string, Value>();
    for (const line of this.lines)
      values.set(line.name, line.draws ? restoreValue(given[line.name]) : this.workOut(line, values, new Budget()));
    return values;
  }

  private tryOnce(values: Map<string, Value>, random: Random, fixed: Given, work: { steps: number }): boolean {
    const counted = <T>(run: (budget: Budget) => T): T => {
      const budget = new Budget();
      const result = run(budget);
      work.steps += budget.spent;
      return result;
    };
    const holds = (condition: Expression): boolean => counted((budget) => condition.as(asTruth, values, { budget }));
    for (const line of this.lines) {
      if (!line.conditions.every(holds)) return false;
      values.set(
        line.name,
        Object.hasOwn(fixed, line.name)
          ? restoreValue(fixed[line.name])
          : counted((budget) => this.workOut(line, values, budget, line.draws ? random : undefined)),
      );
    }
    return this.lastConditions.every(holds);
  }

  private workOut({ name, expression, varies }: Line, values: Values, budget: Budget, random?: Random): Value {
    const value = this.constants.get(name) ?? expression.value(values, { budget, random });
    if (!varies) this.constants.set(name, value);
    // The lines below must see a drawn value just as it will come back from storage.
    return random && !isExact(value) ? restoreValue(storeValue(value)) : value;
  }
}

function conjuncts(formula: Formula): Formula[] {
  return formula.type === 'binary' && formula.op === 'and'
    ? [formula.left, formula.right].flatMap(conjuncts)
    : [formula];
}
