// What custom and written problems share: values, texts, a graph and a guard.
import { layered, type Scope } from '../../formula/evaluate.js';
import { writeValue } from '../../formula/value-text.js';
import type { Value } from '../../formula/values.js';
import { type Formula, freeNames, someNode } from '../../notation/expression/tree.js';
import { writeFormula } from '../../notation/expression/write.js';
import { writeGraph } from '../../notation/graphs/write.js';
import type { WrittenGraph } from '../../notation/graphs/written.js';
import { code } from '../../reply/blocks.js';
import { graphPictures } from '../../reply/pictures/diagrams.js';
import { prose } from '../../reply/prose.js';
import type { Block } from '../../reply/reply.js';
import type { Given, Stated } from '../kind.js';
import type { Subject } from '../subjects.js';
import { attachedFile } from './attach.js';
import { type Compiler, Expression } from './compiler.js';
import type { Authored } from './definition.js';
import { compileGraph, type GraphSource, pairsOf } from './graph.js';
import { subjectsFor } from './guard.js';
import { Template } from './template.js';
import { type Values, Variables } from './variables.js';

/** One student's version of a problem. */
export interface Variant {
  given: Given;
  /** Those of `let`. */
  values: Values;
  scope: Scope;
  graph?: WrittenGraph;
}

const PROMISED_DIGITS = 50;

export class Prompt {
  readonly variables: Variables;
  /** Those of `let`, and `graph` if the problem has one. */
  readonly names: readonly string[];
  /** The texts whose values a student is told before answering. */
  private readonly shown: Template[] = [];
  private readonly texts: Partial<Record<'preface' | 'text' | 'note' | 'hint' | 'solution', Template>> = {};
  private readonly graph?: GraphSource;
  private readonly attached: [name: string, content: Expression][];
  private readonly guarded: Expression[];

  constructor(
    readonly compiler: Compiler,
    readonly definition: Authored,
  ) {
    this.variables = new Variables(compiler, definition);
    const { names } = this.variables;
    this.graph = definition.graph === undefined ? undefined : compileGraph(compiler, definition.graph, names);
    this.names = this.graph ? [...new Set([...names, 'graph'])] : names;
    for (const key of ['preface', 'text', 'note'] as const)
      this.texts[key] = this.shownText(key, definition[key] ?? '');
    for (const key of ['hint', 'solution'] as const) this.texts[key] = this.hiddenText(key, definition[key] ?? '');
    this.attached = Object.entries(definition.attach ?? {}).map(([name, formula]) => [
      name,
      compiler.formula(`attach.${name}`, formula, this.names),
    ]);
    const guard = compiler.optional('guard', definition.guard, this.names)?.tree;
    const guarded = guard?.type === 'list' || guard?.type === 'set' ? guard.items : guard ? [guard] : [];
    this.guarded = guarded.map((tree) => new Expression('guard', tree));
  }

  shownText(key: string, written: string): Template {
    const template = this.hiddenText(key, written);
    this.shown.push(template);
    return template;
  }

  hiddenText(key: string, written: string): Template {
    return new Template(this.compiler, key, written, this.names);
  }

  statement(scope: Scope): string {
    return [this.texts.preface, this.texts.text].map((template) => template?.text(scope)).join('\n');
  }

  spelling(key: string, written: string): Template {
    return new Template(this.compiler, key, written, this.names, false);
  }

  /** Whether the statement prints this formula's value, or values from which plain arithmetic gives it. */
  isPublic(formula: Formula): boolean {
    const printed = this.printed().map(writeFormula);
    const isArithmetic = !someNode(formula, ({ type }) => type === 'call' || type === 'comprehension');
    return (
      printed.includes(writeFormula(formula)) ||
      (isArithmetic && [...freeNames(formula)].every((name) => printed.includes(name)))
    );
  }

  variant(given: Given, values = this.variables.valuesOf(given)): Variant {
    const graph = this.graph?.(values);
    const scope = graph ? layered(values, { get: (name) => (name === 'graph' ? pairsOf(graph) : undefined) }) : values;
    return { given, values, scope, graph };
  }

  state({ values, scope, graph }: Variant): Omit<Stated, 'fields'> {
    const [preface, own, note, hint] = [this.texts.preface, this.texts.text, this.texts.note, this.texts.hint].map(
      (template) => template?.fill(scope) ?? [],
    );
    const text = [...preface, ...own];
    const bare = this.printed().flatMap((tree) => (tree.type === 'name' ? [tree.name] : []));
    const written = (entries: [string, Value][], digits?: number): Given =>
      Object.fromEntries(entries.map(([name, value]) => [name, writeValue(value, digits)]));
    return {
      blocks: [...prose(text), ...(graph ? [code(writeGraph(graph))] : []), ...prose(note)],
      pictures: graph ? graphPictures(graph) : [],
      files: this.attached.map(([name, content]) => content.as((value) => attachedFile(name, value), scope)),
      hint: prose(hint),
      given: written([...values].filter(([name]) => bare.includes(name))),
      values: written([...values], PROMISED_DIGITS),
    };
  }

  solution({ scope }: Variant): { working: Block[] } {
    const solution = this.texts.solution?.fill(scope) ?? [];
    return { working: prose(solution) };
  }

  subjects({ scope }: Variant): Subject[] {
    return this.guarded.flatMap((expression) => expression.as(subjectsFor, scope));
  }

  private printed(): Formula[] {
    return this.shown.flatMap(({ expressions }) => expressions.map(({ tree }) => tree));
  }
}
