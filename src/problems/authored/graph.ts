// A problem's `graph`: a formula that gives edges, or a graph in the queries' notation.
import { edgeCount } from '../../algorithms/matching/graph.js';
import { Budget } from '../../formula/budget.js';
import type { Scope } from '../../formula/evaluate.js';
import { Arrows, graphOf } from '../../formula/functions/graphs.js';
import { writeValue } from '../../formula/value-text.js';
import { listOf, type Value } from '../../formula/values.js';
import type { ReadGraph } from '../../notation/graphs/builder.js';
import { readGraph } from '../../notation/graphs/read.js';
import { asWritten, type WrittenGraph } from '../../notation/graphs/written.js';
import { exact } from '../../notation/numbers/exact.js';
import { badInput } from '../../refusal.js';
import { blaming, Compiler } from './compiler.js';
import { PLACEHOLDER } from './template.js';

export type GraphSource = (scope: Scope) => WrittenGraph;
type Reader = (scope: Scope) => ReadGraph;

export function compileGraph(compiler: Compiler, text: string, names: readonly string[]): GraphSource {
  const read = isFormula(text, names) ? fromFormula(compiler, text, names) : fromNotation(compiler, text, names);
  return (scope) =>
    blaming('graph', scope, () => {
      const { graph, written } = read(scope);
      if (edgeCount(graph) === 0)
        throw badInput('It has no edges. Give a list of pairs, a name from “let”, or edges like 1-2, 2-3.');
      const kept = written('kept');
      // A simple graph is listed vertex by vertex, so that the order tells nothing of how its edges were drawn.
      const isSimple =
        kept.edges.length === edgeCount(graph) && !kept.edges.some((edge) => edge.weight || edge.isArrow);
      return isSimple ? asWritten(graph) : kept;
    });
}

/** Vertices keep their numbers. If any has a name instead, all are numbered from 1. If any edge has a weight, all do. */
export function pairsOf({ labels, edges }: WrittenGraph): Value {
  const isNumbered = labels.every((label) => /^-?(?:0|[1-9]\d*)$/.test(label));
  const isWeighted = edges.some(({ weight }) => weight);
  const items = edges.map(({ u, v, weight, isArrow }) => {
    // Parallel edges all run one way, or they could pass for one edge that is listed from both ends.
    const ends = (isArrow || u < v ? [u, v] : [v, u]).map((end) => BigInt(isNumbered ? labels[end] : end + 1));
    return listOf(isWeighted ? [...ends, weight ? exact(weight) : 1n] : ends);
  });
  return edges.some(({ isArrow }) => isArrow) ? new Arrows('list', items) : listOf(items);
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

function fromFormula(compiler: Compiler, text: string, names: readonly string[]): Reader {
  const expression = compiler.formula('graph', text, names);
  return (scope) => graphOf(expression.value(scope), new Budget());
}

/** The text is no prose, so it reaches the reader just as a query's would, less any dollars around it. */
function fromNotation(compiler: Compiler, text: string, names: readonly string[]): Reader {
  const pieces = text
    .split(PLACEHOLDER)
    .map((piece, i) => (i % 2 === 1 ? compiler.formula('graph', piece, names) : piece.replaceAll('$', '')));
  return (scope) =>
    readGraph(pieces.map((piece) => (typeof piece === 'string' ? piece : writeValue(piece.value(scope)))).join(''));
}
