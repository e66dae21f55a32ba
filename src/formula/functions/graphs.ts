// In a formula, a graph is a list of pairs.
import { minimumCut } from '../../algorithms/cuts/nagamochi-ibaraki.js';
import { maximumMatching } from '../../algorithms/matching/blossom.js';
import { edgeCount, type Graph, makeGraph } from '../../algorithms/matching/graph.js';
import { badInput } from '../../refusal.js';
import type { Budget } from '../budget.js';
import { writeValue } from '../value-text.js';
import { asCollection, isCollection, itemsOf, lengthOf, setOf, type Value } from '../values.js';
import { type FunctionTable, itemsIn } from './definition.js';

export const GRAPHS: FunctionTable = {
  matching: { takes: ['g'], run: ([g], { budget }) => BigInt(maximumMatching(paidGraph(g, budget)).matching.length) },
  mincut: {
    takes: ['g'],
    run([g], { budget }) {
      const graph = paidGraph(g, budget);
      if (graph.labels.length < 2) throw badInput('A cut needs a graph with at least one edge.');
      if (edgeCount(graph) < lengthOf(asCollection(g)))
        throw badInput('mincut needs a graph with no loops or repeated edges.');
      return BigInt(minimumCut(graph).edges.length);
    },
  },
};

export function isPair(value: Value): boolean {
  return isCollection(value) && lengthOf(value) === 2n;
}

/** Its vertices are the ends of its edges, in ascending order. */
export function graphOf(value: Value, budget: Budget): Graph {
  const pairs = itemsIn(value, budget);
  if (!pairs.every(isPair)) throw badInput('A graph is a list of pairs, such as [[1, 2], [2, 3]].');
  const ends = pairs.flatMap((pair) => itemsOf(asCollection(pair)));
  const labels = setOf(ends, budget).items.map((vertex) => writeValue(vertex));
  const indexes = new Map(labels.map((label, index) => [label, index]));
  return makeGraph(
    labels,
    ends.map((end) => indexes.get(writeValue(end)) ?? 0),
  );
}

function paidGraph(value: Value, budget: Budget): Graph {
  const graph = graphOf(value, budget);
  budget.spend(200 + edgeCount(graph) * (10 + graph.labels.length / 50));
  return graph;
}
