import type { BinaryOperator, Formula, Relation } from '../notation/expression/tree.js';
import { quote } from '../notation/text/clean.js';
import { badInput } from '../refusal.js';
import { Budget, checkItems } from './budget.js';
import { type FormulaFunction, itemsIn, type Resources } from './functions/definition.js';
import { FUNCTIONS } from './functions/index.js';
import { remainderOf } from './modular.js';
import type { Real } from './numbers/approximate.js';
import { calculate, negate } from './numbers/arithmetic.js';
import { exp, factorial, pi, power } from './numbers/powers.js';
import {
  asCollection,
  asNumber,
  asTruth,
  asWhole,
  compare,
  contains,
  isCollection,
  itemAt,
  lengthOf,
  listOf,
  Range,
  setOf,
  sizeOf,
  type Value,
} from './values.js';
import { CONSTANTS } from './words.js';

/** The value of each name. */
export type Scope = Pick<ReadonlyMap<string, Value>, 'get'>;
type Comprehension = Extract<Formula, { type: 'comprehension' }>;

/** Gives a value, or an `input` or `limit` refusal. */
export function evaluate(
  formula: Formula,
  scope: Scope,
  { budget = new Budget(), random }: Partial<Resources> = {},
): Value {
  return new Evaluation({ budget, random }).value(formula, scope);
}

/** A scope in which `inner`'s names hide `outer`'s. */
export function layered(inner: Scope, outer: Scope): Scope {
  return { get: (name) => inner.get(name) ?? outer.get(name) };
}

class Evaluation {
  private readonly budget: Budget;

  constructor(private readonly resources: Resources) {
    this.budget = resources.budget;
  }

  value(formula: Formula, scope: Scope): Value {
    this.budget.spend(1);
    switch (formula.type) {
      case 'value':
        return formula.value;
      case 'name':
        return scope.get(formula.name) ?? this.constant(formula.name);
      case 'unary':
        return this.unary(formula.op, this.value(formula.operand, scope));
      case 'binary':
        return this.binary(formula.op, formula.left, formula.right, scope);
      case 'relations':
        return this.relations(formula.relations, formula.items, scope);
      case 'if':
        return this.value(formula.items[this.truth(formula.items[1], scope) ? 0 : 2], scope);
      case 'list':
        return listOf(this.values(formula.items, scope));
      case 'set':
        return setOf(this.values(formula.items, scope), this.budget);
      case 'call':
        return this.call(formula.name, formula.items, scope);
      case 'comprehension':
        return this.collect(formula, scope);
    }
  }

  private values(formulas: readonly Formula[], scope: Scope): Value[] {
    return formulas.map((formula) => this.value(formula, scope));
  }

  private number(formula: Formula, scope: Scope): Real {
    return asNumber(this.value(formula, scope));
  }

  private truth(formula: Formula, scope: Scope): boolean {
    return asTruth(this.value(formula, scope));
  }

  private constant(name: string): Value {
    if (!CONSTANTS.includes(name)) throw badInput(`${quote(name)} has no value.`);
    return name === 'e' ? exp(1n, this.budget) : pi(this.budget);
  }

  private unary(op: '-' | '!' | 'not', operand: Value): Value {
    if (op === 'not') return !asTruth(operand);
    return op === '-' ? negate(asNumber(operand)) : factorial(asNumber(operand), this.budget);
  }

  private binary(op: BinaryOperator, left: Formula, right: Formula, scope: Scope): Value {
    switch (op) {
      case 'and':
        return this.truth(left, scope) && this.truth(right, scope);
      case 'or':
        return this.truth(left, scope) || this.truth(right, scope);
      case '..':
        return new Range(asWhole(this.value(left, scope)), asWhole(this.value(right, scope)));
      case 'index':
        return this.item(this.value(left, scope), asWhole(this.value(right, scope)));
      case 'mod':
        return remainderOf(left, this.number(right, scope), (part) => this.number(part, scope), this.budget);
      case '^':
        return power(this.number(left, scope), this.number(right, scope), this.budget);
      case '+':
        return this.plus(this.value(left, scope), this.value(right, scope));
      default:
        return calculate(op, this.number(left, scope), this.number(right, scope), this.budget);
    }
  }

  /** Adds numbers, or joins lists. */
  private plus(a: Value, b: Value): Value {
    const areLists = isCollection(a) && isCollection(b) && a.kind === 'list' && b.kind === 'list';
    if (areLists) return listOf([...itemsIn(a, this.budget), ...itemsIn(b, this.budget)]);
    return calculate('+', asNumber(a), asNumber(b), this.budget);
  }

  private item(value: Value, position: bigint): Value {
    const collection = asCollection(value);
    const length = lengthOf(collection);
    if (position < 1n || position > length)
      throw badInput(`That asks for an item that a list of ${length} does not have. The first is [1].`);
    return itemAt(collection, position - 1n);
  }

  private relations(relations: readonly Relation[], items: readonly Formula[], scope: Scope): boolean {
    let left = this.value(items[0], scope);
    for (const [i, relation] of relations.entries()) {
      const right = this.value(items[i + 1], scope);
      if (!this.holds(relation, left, right)) return false;
      left = right;
    }
    return true;
  }

  private holds(relation: Relation, a: Value, b: Value): boolean {
    if (relation === 'in' || relation === 'not in')
      return contains(asCollection(b), a, this.budget) === (relation === 'in');
    if (relation === '=' || relation === '!=') return (compare(a, b, this.budget) === 0) === (relation === '=');
    const order = compare(asNumber(a), asNumber(b), this.budget);
    return relation.includes(order < 0 ? '<' : order > 0 ? '>' : '=');
  }

  private call(name: string, items: readonly Formula[], scope: Scope): Value {
    const [first] = items;
    // A search stops at the first item that decides it.
    if (first.type === 'comprehension' && name === 'any') return this.search(first, scope, asTruth);
    if (first.type === 'comprehension' && name === 'all') return !this.search(first, scope, (item) => !asTruth(item));
    return (FUNCTIONS.get(name) as FormulaFunction).run(this.values(items, scope), this.resources);
  }

  private collect(formula: Comprehension, scope: Scope): Value {
    const items: Value[] = [];
    let size = 0;
    this.search(formula, scope, (item) => {
      items.push(item);
      size += sizeOf(item);
      checkItems(size);
      return false;
    });
    return listOf(items);
  }

  /** Offers the comprehension's items in turn, until one is `found`. */
  private search(formula: Comprehension, scope: Scope, found: (item: Value) => boolean, clause = 0): boolean {
    if (clause === formula.clauses.length) return found(this.value(formula.item, scope));
    const { name, source } = formula.clauses[clause];
    if (!name) return this.truth(source, scope) && this.search(formula, scope, found, clause + 1);
    const collection = asCollection(this.value(source, scope));
    let current: Value;
    const inner: Scope = { get: (wanted) => (wanted === name ? current : scope.get(wanted)) };
    for (let [i, length] = [0n, lengthOf(collection)]; i < length; i++) {
      current = itemAt(collection, i);
      if (this.search(formula, inner, found, clause + 1)) return true;
    }
    return false;
  }
}
