// A problem's `graph`: a formula that gives pairs, or a graph in the queries' notation.
import { edgesOf, type Graph } from '../../algorithms/matching/graph.js';
import { Budget } from '../../formula/budget.js';
import type { Scope } from '../../formula/evaluate.js';
import { graphOf } from '../../formula/functions/graphs.js';
import { listOf, type Value } from '../../formula/values.js';
import { readGraph } from '../../notation/graphs/read.js';
import { badInput } from '../../refusal.js';
import { blaming, Compiler } from './compiler.js';
import { PLACEHOLDER, Template } from './template.js';

export type GraphSource = (scope: Scope) => Graph;

export function compileGraph(compiler: Compiler, text: string, names: readonly string[]): GraphSource {
  const source = isFormula(text, names) ? fromPairs(compiler, text, names) : fromNotation(compiler, text, names);
  return (scope) =>
    blaming('graph', scope, () => {
      const graph = source(scope);
      if (graph.neighbours.length > 0) return graph;
      throw badInput('It has no edges. Give a list of pairs, a name from “let”, or edges like 1-2, 2-3.');
    });
}

/** Vertices keep their numbers. If any has a name instead, all are numbered from 1. */
export function pairsOf(graph: Graph): Value {
  const isNumbered = graph.labels.every((label) => /^-?(?:0|[1-9]\d*)$/.test(label));
  return listOf(edgesOf(graph).map((edge) => listOf(edge.map((v) => BigInt(isNumbered ? graph.labels[v] : v + 1)))));
}

/** `1-2` and `a-b` are edges, not differences. A call or a comprehension is a formula even if it has a fault. */
function isFormula(text: string, names: readonly string[]): boolean {
  if (PLACEHOLDER.test(text)) return false;
  if (/ for \S+ in |^randomgraph/.test(text)) return true;
  const trial = new Compiler();
  const { tree } = trial.formula('graph', text, names);
  const first = tree.type === 'set' || tree.type === 'list' ? tree.items[0] : tree;
  return trial.findings.length === 0 && !(first?.type === 'binary' && first.op === '-');
}

function fromPairs(compiler: Compiler, text: string, names: readonly string[]): GraphSource {
  const expression = compiler.formula('graph', text, names);
  return (scope) => graphOf(expression.value(scope), new Budget());
}

function fromNotation(compiler: Compiler, text: string, names: readonly string[]): GraphSource {
  const template = new Template(compiler, 'graph', text, names);
  return (scope) => readGraph(template.text(scope)).graph;
}
