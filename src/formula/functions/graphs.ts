// In a formula, a graph is a list of edges: pairs, or triples whose last item is a weight.
import { fraction } from '../../algorithms/arithmetic/fraction.js';
import { minimumCut } from '../../algorithms/cuts/nagamochi-ibaraki.js';
import { maximumMatching } from '../../algorithms/matching/blossom.js';
import { edgeCount, weightLeaving } from '../../algorithms/matching/graph.js';
import { GraphBuilder, type ReadGraph } from '../../notation/graphs/builder.js';
import { weighed } from '../../notation/graphs/written.js';
import { type Exact, exact, fractionOf } from '../../notation/numbers/exact.js';
import { badInput } from '../../refusal.js';
import type { Budget } from '../budget.js';
import { writeValue } from '../value-text.js';
import {
  asCollection,
  isCollection,
  isExact,
  isNumber,
  itemsOf,
  Listed,
  lengthOf,
  setOf,
  type Value,
} from '../values.js';
import { type FunctionTable, itemsIn } from './definition.js';

/** The edges of a graph that was written with arrows. */
export class Arrows extends Listed {}

export const GRAPHS: FunctionTable = {
  matching: {
    takes: ['g'],
    run: ([g], { budget }) => BigInt(maximumMatching(paidGraph(g, budget).graph).matching.length),
  },
  mincut: {
    takes: ['g'],
    run([g], { budget }) {
      if (g instanceof Arrows) throw badInput('mincut does not follow arrows. Write the edges like 1-2, 2-3.');
      const { graph, scale } = weighed(paidGraph(g, budget).written('ignored'));
      if (graph.labels.length < 2) throw badInput('A cut needs a graph with at least two vertices.');
      return exact(fraction(BigInt(weightLeaving(graph, minimumCut(graph).side)), scale));
    },
  },
};

export function isEdge(value: Value): boolean {
  if (!isCollection(value) || lengthOf(value) < 2n || lengthOf(value) > 3n) return false;
  const [, , weight = 1n] = itemsOf(value);
  return (
    lengthOf(value) === 2n || (value instanceof Listed && value.kind === 'list' && isNumber(weight) && isExact(weight))
  );
}

/** Its vertices are the ends of its edges, in ascending order. */
export function graphOf(value: Value, budget: Budget): ReadGraph {
  const items = itemsIn(value, budget);
  if (!items.every(isEdge))
    throw badInput(
      'A graph is a list of pairs, such as [[1, 2], [2, 3]]. An edge may have an exact weight as a third item.',
    );
  const edges = items.map((edge) => itemsOf(asCollection(edge)));
  if (edges.length === 3 && edges.every((edge, i) => edge.length === 3 && edge[i] === 0n))
    throw badInput('That is ambiguous: it may be a matrix, or three weighted edges. Write edges like 1-2, 2-3.');
  const builder = new GraphBuilder();
  for (const vertex of setOf(
    edges.flatMap((edge) => edge.slice(0, 2)),
    budget,
  ).items)
    builder.vertex(writeValue(vertex));
  for (const [u, v, weight] of edges) {
    const given = weight === undefined ? undefined : fractionOf(weight as Exact);
    builder.edge(writeValue(u), writeValue(v), given && `${given.numerator}/${given.denominator}`);
  }
  return builder.build();
}

function paidGraph(value: Value, budget: Budget): ReadGraph {
  const read = graphOf(value, budget);
  budget.spend(200 + edgeCount(read.graph) * (10 + read.graph.labels.length / 50));
  return read;
}
