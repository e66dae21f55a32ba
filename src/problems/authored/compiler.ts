// Reads the formulas of one problem, keeping every fault with the key where it stands.
import type { Preamble } from '../../document/parse.js';
import { evaluate, type Scope } from '../../formula/evaluate.js';
import type { Resources } from '../../formula/functions/definition.js';
import { DRAWS } from '../../formula/functions/draws.js';
import { FUNCTIONS } from '../../formula/functions/index.js';
import { parseFormula } from '../../formula/read.js';
import type { Value } from '../../formula/values.js';
import { CONSTANTS } from '../../formula/words.js';
import { type Formula, freeNames, someNode } from '../../notation/expression/tree.js';
import { nearest } from '../../notation/text/choice.js';
import { quote } from '../../notation/text/clean.js';
import { Refusal } from '../../refusal.js';
import type { Finding } from '../kind.js';

/** A fault of the file that shows only with certain values. It may give them away, so it is for staff alone. */
export class AuthorError extends Refusal {
  constructor(
    readonly key: string,
    readonly scope: Scope,
    message: string,
    kind: Refusal['kind'] = 'input',
  ) {
    super(kind, message);
  }
}

/** It may be meant, so it is only warned of. */
export class Doubt extends AuthorError {}

/** It spoils one variant, which is drawn again. Only if it spoils many is the file refused. */
export class Clash extends AuthorError {}

/** Runs `work`, and blames any refusal on a key of the file. */
export function blaming<T>(key: string, scope: Scope, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal) || error instanceof AuthorError) throw error;
    throw new AuthorError(key, scope, error.message, error.kind);
  }
}

/** A formula, and where it stands in the file. */
export class Expression {
  constructor(
    readonly key: string,
    readonly tree: Formula,
  ) {}

  value(scope: Scope, resources?: Partial<Resources>): Value {
    return this.as((value) => value, scope, resources);
  }

  /** Its value, through a function that may refuse it. */
  as<T>(convert: (value: Value) => T, scope: Scope, resources?: Partial<Resources>): T {
    return blaming(this.key, scope, () => convert(evaluate(this.tree, scope, resources)));
  }
}

/** Stands in for a formula that could not be read. A problem with faults is never dealt. */
const UNREAD: Formula = { type: 'value', value: false, text: '' };

/** 2^2n or e^-2n, where the product may be meant for the exponent. Nobody means that by x^2y. */
const LOOSE_POWER = /((?:\b\d+|\be|\([^()]*\))\^-?\d+)(?![eE][+-]?\d)(\p{L}+)/u;

export class Compiler {
  readonly findings: Finding[] = [];

  constructor(readonly preamble?: Preamble) {}

  fault(key: string, message: string): void {
    this.findings.push({ kind: 'input', key, message });
  }

  warn(key: string, message: string): void {
    this.findings.push({ kind: 'warning', key, message });
  }

  /** `names` are those that it may use. */
  formula(key: string, text: string, names: readonly string[], { mayDraw = false } = {}): Expression {
    const tree = this.parsed(key, text, names);
    for (const name of freeNames(tree))
      if (!names.includes(name) && !CONSTANTS.includes(name)) this.fault(key, unknownName(name, names));
    const [, power, factor] = LOOSE_POWER.exec(text) ?? [];
    if (power) this.warn(key, `${quote(power + factor)} is read as (${power}) * ${factor}. Add brackets or a *.`);
    if (!mayDraw && someNode(tree, (node) => node.type === 'call' && Object.hasOwn(DRAWS, node.name)))
      this.fault(key, 'A value can be drawn only in “let”. Give it a name there, and use the name.');
    return new Expression(key, tree);
  }

  optional(key: string, text: string | undefined, names: readonly string[]): Expression | undefined {
    return text === undefined ? undefined : this.formula(key, text, names);
  }

  private parsed(key: string, text: string, names: readonly string[]): Formula {
    try {
      return parseFormula(text, names);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const place = error.details.excerpt ? `In ${quote(text)}: ` : '';
      this.findings.push({ kind: error.kind === 'limit' ? 'limit' : 'input', key, message: place + error.message });
      return UNREAD;
    }
  }
}

function unknownName(name: string, names: readonly string[]): string {
  if (FUNCTIONS.has(name)) return `${name} is a function. Write ${name}(…).`;
  const isProduct = name.length > 1 && [...name].every((letter) => names.includes(letter));
  const guess = isProduct ? [...name].join('*') : name.length > 1 && nearest(name, [...names, 'true', 'false']);
  if (guess) return `${quote(name)} is not known. Did you mean ${guess}?`;
  const known = names.length > 0 ? `The names here are: ${names.join(', ')}.` : 'Nothing has a name here.';
  return `${quote(name)} is not known. ${known} Add it to “let”, above its first use. For an answer in words use “accept”, and for a formula “over”.`;
}
