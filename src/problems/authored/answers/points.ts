// The points at which a formula is compared with its key: first those where mistakes show, and then all, if steps allow.
import { bitLength, mod, range } from '../../../algorithms/arithmetic/integers.js';
import { type Random, seededRandom } from '../../../algorithms/random.js';
import { Budget } from '../../../formula/budget.js';
import { evaluate, type Scope } from '../../../formula/evaluate.js';
import { asCollection, type Collection, itemAt, lengthOf, Range, type Value } from '../../../formula/values.js';
import { LIMITS } from '../../../limits.js';
import { binary, call, type Formula, freeNames, nodesOf, numeral } from '../../../notation/expression/tree.js';
import { writeFormula } from '../../../notation/expression/write.js';
import { badInput, unlessRefused } from '../../../refusal.js';
import { blaming, type Expression } from '../compiler.js';

/** A value for each variable, by its place in the variable's range. */
interface Spot {
  places: bigint[];
  ranges: Collection[];
  scope: Scope;
}

/** The steps spent on a comparison so far. */
export interface Work {
  steps: number;
}

type Place = (variable: number, length: bigint) => bigint;

const DRAWN = 10;
const RUN = 8;
const POWERS = [...range(1, 20).map((k) => 2n ** BigInt(k)), ...range(1, 6).map((k) => 10n ** BigInt(k))];
const MOST_STEPWISE_PARTS = 12;

export class Domain {
  /** A range may use the variables before it. The same seed gives the same points. */
  constructor(
    private readonly variables: readonly string[],
    private readonly ranges: readonly Expression[],
    private readonly outer: Scope,
    private readonly seed: string,
  ) {}

  /** The first and the last point, which every domain must have. */
  ends(): Scope[] {
    return this.corners().map(({ scope }) => scope);
  }

  /** A few that depend on no formula. */
  some(count: number): Scope[] {
    const found: Scope[] = [];
    for (const scope of this.points([], { steps: Number.POSITIVE_INFINITY })) if (found.push(scope) === count) break;
    return found;
  }

  /** Whoever uses them adds to `work`, which decides whether the rest of the domain follows. */
  *points(formulas: readonly Formula[], work: Work): Generator<Scope> {
    const seen = new Set<string>();
    const isNew = ({ places }: Spot): boolean => seen.size < seen.add(places.join()).size;
    const search = new Budget();
    for (const spot of this.telling(formulas, search)) if (spot && isNew(spot)) yield spot.scope;
    const sizes = this.corners().map(({ ranges }) => ranges.reduce((size, one) => size * Number(lengthOf(one)), 1));
    const size = (sizes[0] + sizes[1]) / 2;
    if ((size * work.steps) / seen.size > LIMITS.sweepSteps) return;
    const most = work.steps + 2 * LIMITS.sweepSteps;
    for (const scope of this.every(0, this.outer)) {
      if (work.steps > most) return;
      yield scope;
    }
  }

  private *telling(formulas: readonly Formula[], search: Budget): Generator<Spot | undefined> {
    const random = seededRandom(this.seed);
    const [first, last] = this.corners();
    const drawn = range(1, DRAWN).flatMap((turn) => this.spotIfAny((_, length) => draw(turn, length, random)) ?? []);
    yield* [first, last, ...drawn];
    const lines = this.variables.flatMap((_, variable) =>
      [drawn[0] ?? last, ...(this.variables.length > 1 ? [first, last] : [])].map((base) => ({
        name: this.variables[variable],
        along: base.ranges[variable],
        start: (drawn[0] ?? first).places[variable],
        at: (place: bigint) => this.spotIfAny((i) => (i === variable ? place : base.places[i])),
      })),
    );
    for (const { along, start, at } of lines)
      for (const step of range(0, RUN - 1).map(BigInt)) yield* [step, start + step, lengthOf(along) - 2n].map(at);

    const parts = stepwiseParts(formulas);
    if (parts.length === 0) return;
    const constants = constantsIn(formulas, this.outer);
    for (const { along, at } of lines) {
      if (!(along instanceof Range)) continue;
      const multiples = constants.map((constant) => along.low + mod(-along.low, constant));
      for (const value of [...constants, ...multiples, ...POWERS]) yield* around(value - along.low).map(at);
    }
    for (const { name, along, start, at } of lines)
      for (const part of parts.filter((candidate) => freeNames(candidate).has(name))) {
        const levelAt = (place: bigint): Value | undefined =>
          unlessRefused(() => evaluate(part, at(place)?.scope ?? this.outer, { budget: search }));
        const end = lengthOf(along) - 1n;
        const low = jump(levelAt, 0n, end);
        const places = [low, jump(levelAt, low, end), jump(levelAt, start, end), jump(levelAt, end, 0n)];
        yield* places.flatMap(around).map(at);
      }
  }

  private *every(variable: number, outer: Scope): Generator<Scope> {
    const along = unlessRefused(() => this.ranges[variable].as(asCollection, outer));
    for (let [place, length] = [0n, along ? lengthOf(along) : 0n]; along && place < length; place++) {
      const scope = withValue(outer, this.variables[variable], itemAt(along, place));
      if (variable === this.variables.length - 1) yield scope;
      else yield* this.every(variable + 1, scope);
    }
  }

  private corners(): Spot[] {
    return [this.spot(() => 0n), this.spot((_, length) => length)];
  }

  /** A range that depends on the variables before it may be empty for some of their values. */
  private spotIfAny(choose: Place): Spot | undefined {
    return unlessRefused(() => this.spot(choose));
  }

  /** A place outside a range stands for its nearer end. */
  private spot(choose: Place): Spot {
    const spot: Spot = { places: [], ranges: [], scope: this.outer };
    for (const [i, expression] of this.ranges.entries()) {
      const along = expression.as(asCollection, spot.scope);
      const length = lengthOf(along);
      if (length === 0n) blaming(expression.key, spot.scope, refuseEmpty);
      const place = choose(i, length);
      spot.places.push(place < 0n ? 0n : place < length ? place : length - 1n);
      spot.ranges.push(along);
      spot.scope = withValue(spot.scope, this.variables[i], itemAt(along, spot.places[i]));
    }
    return spot;
  }
}

function withValue(outer: Scope, name: string, value: Value): Scope {
  return { get: (wanted) => (wanted === name ? value : outer.get(wanted)) };
}

function refuseEmpty(): never {
  throw badInput('It is empty. Give a range such as 1..1000, or a list.');
}

/** By turns any place and an early one. Far out, 1 − e⁻ⁿ could not be told from 1. */
function draw(turn: number, length: bigint, random: Random): bigint {
  const dropped = turn % 2 === 0 ? random.below(bitLength(length)) : 0;
  return random.bigBetween(0n, (length - 1n) >> BigInt(dropped));
}

function around(place: bigint): bigint[] {
  return [place - 1n, place, place + 1n];
}

/** The parts that stay level and then jump. Formulas without any agree either everywhere or at few points (Schwartz–Zippel). */
function stepwiseParts(formulas: readonly Formula[]): Formula[] {
  const less = (a: Formula, b: Formula): Formula => ({ type: 'relations', relations: ['<'], items: [a, b] });
  const inTurn = (items: Formula[]): Formula[] => items.slice(1).map((item, i) => less(items[i], item));
  const parts = formulas
    .flatMap((formula) => nodesOf(formula))
    .flatMap((node) => {
      if (node.type === 'relations') return inTurn(node.items);
      if (node.type === 'binary' && node.op === 'mod') return [call('floor', binary('/', node.left, node.right))];
      if (node.type !== 'call') return [];
      if (node.name === 'abs') return [less(node.items[0], numeral('0'))];
      if (node.name === 'min' || node.name === 'max') return inTurn(node.items);
      return ['floor', 'ceil', 'round'].includes(node.name) ? [node] : [];
    });
  return [...new Map(parts.map((part) => [writeFormula(part), part])).values()].slice(0, MOST_STEPWISE_PARTS);
}

function constantsIn(formulas: readonly Formula[], outer: Scope): bigint[] {
  const values = formulas
    .flatMap((formula) => nodesOf(formula))
    .map((node) => (node.type === 'value' ? node.value : node.type === 'name' && outer.get(node.name)));
  return [...new Set(values)].filter((value) => typeof value === 'bigint' && value > 1n).slice(0, 2 * RUN) as bigint[];
}

/** By bisection, a place at which the level has just left what it is at `from`; the first such, if it is monotone. */
function jump(levelAt: (place: bigint) => Value | undefined, from: bigint, to: bigint): bigint {
  const level = levelAt(from);
  let [same, other] = [from, levelAt(to) === level ? from : to];
  while (same - other > 1n || other - same > 1n) {
    const middle = (same + other) / 2n;
    if (levelAt(middle) === level) same = middle;
    else other = middle;
  }
  return other;
}
