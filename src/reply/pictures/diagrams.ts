// Graphs and trees, laid out by Graphviz. Every mark differs in shape or weight, not in colour alone.

import type { Cut } from '../../algorithms/cuts/cut.js';
import { type Edge, edgeCount, type Graph, makeGraph } from '../../algorithms/matching/graph.js';
import { verticesByLabel } from '../../notation/graphs/label-order.js';
import { asWritten, type WrittenGraph } from '../../notation/graphs/written.js';
import { writeFraction } from '../../notation/numbers/number.js';
import { shorten } from '../../notation/text/clean.js';
import { onCircle, type Point, spacedOut, textbookLayout } from './layouts.js';
import type { Picture } from './picture.js';

export interface TreeNode {
  lines: string[];
  parent?: number;
}

interface Drawing {
  alt: string;
  squares?: readonly number[];
  thick?: readonly Edge[];
  layout?(graph: Graph): Point[] | undefined;
}

const FONT = 'fontname="DejaVu Sans", fontsize=16';
const LEGIBLE = { vertices: 50, edges: 150, onCircle: 16, treeNodes: 45 };

/** The packaged font has no other scripts. */
const DRAWABLE = /^[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\u0020-\u036F\u2000-\u22FF\t]*$/u;

/** In inches: a vertex with a short label, and the least gap between it and an edge that passes by. */
const RADIUS = 0.225;
const CLEARANCE = 0.14;
/** How much longer an edge is for carrying a weight. */
const WEIGHT_ROOM = 0.6;

/** The graph, with any matching and barrier marked. */
export function graphPictures(
  graph: Graph | WrittenGraph,
  marks?: { matching: readonly Edge[]; barrier?: readonly number[] },
): Picture[] {
  const barrier = marks?.barrier?.length ? ', and the barrier’s vertices are squares' : '';
  const alt = marks ? `In the picture, matched edges are thick${barrier}.` : 'The picture shows the same graph.';
  return drawGraph(graph, { alt, squares: marks?.barrier, thick: marks?.matching });
}

export function cutPictures(graph: Graph | WrittenGraph, { side, edges }: Cut): Picture[] {
  const crossing = edges.length > 0 ? ', and the edges that cross are thick' : '';
  const alt = `In the picture, one side’s vertices are squares and the other’s are round${crossing}.`;
  return drawGraph(graph, { alt, squares: side, thick: edges });
}

/** With the vertices on a circle in the order given, so that the layout gives none of the graph's structure away. */
export function circlePictures(graph: Graph, order: readonly number[]): Picture[] {
  if (order.length > LEGIBLE.onCircle) return [];
  return drawGraph(graph, { alt: 'The picture shows the same graph.', layout: () => onCircle(order) });
}

/** None for a graph that could not be read on a phone. */
function drawGraph(
  drawn: Graph | WrittenGraph,
  { alt, squares = [], thick = [], layout = textbookLayout }: Drawing,
): Picture[] {
  if (drawn.labels.length > LEGIBLE.vertices || !drawn.labels.every((label) => DRAWABLE.test(label))) return [];
  const written = 'edges' in drawn ? drawn : asWritten(drawn);
  if (written.edges.length > LEGIBLE.edges) return [];
  const graph = makeGraph(
    written.labels,
    written.edges.flatMap(({ u, v }) => [u, v]),
  );
  const room = written.edges.some(({ weight }) => weight) ? WEIGHT_ROOM : 0;
  const labels = graph.labels.map((label) => shorten(label, 12));
  // In its own layouts Graphviz puts weights between edges, and may lay parallel edges on top of each other.
  const hasParallels = written.edges.length > edgeCount(graph);
  const suitsCircle = (room > 0 || hasParallels) && graph.labels.length <= LEGIBLE.onCircle;
  const circle = suitsCircle ? onCircle(verticesByLabel(graph)) : undefined;
  const places = graph.labels.length > 1 ? (layout(graph) ?? circle) : undefined;
  // A square's corner and a long label both reach further than a small circle.
  const reach = Math.max(RADIUS * (squares.length > 0 ? Math.SQRT2 : 1), ...labels.map(({ length }) => 0.11 * length));
  const points = places && spacedOut(graph, places, 2 * reach + 0.5 + room, reach + CLEARANCE);
  const vertices = labels.map((label, v) => {
    const shape = squares.includes(v) ? ', shape=box, fillcolor="#ffd9a0", penwidth=2.5' : '';
    const place = points ? `, pos="${points[v].map((inches) => inches.toFixed(3))}!"` : '';
    return `${v} [label=${quoted([label])}${shape}${place}]`;
  });
  const marked = new Set(thick.map((edge) => edge.toSorted((u, v) => u - v).join()));
  const edges = written.edges.map(({ u, v, weight, isArrow }) => {
    const attributes = [
      ...(marked.has(u < v ? `${u},${v}` : `${v},${u}`) ? ['penwidth=6, color="#0b57b0"'] : []),
      ...(isArrow ? ['dir=forward'] : []),
      ...(weight ? [weightLabel(shorten(writeFraction(weight), 12), points?.[u], points?.[v])] : []),
    ];
    return `${u} -- ${v}${attributes.length > 0 ? ` [${attributes.join(', ')}]` : ''}`;
  });
  // With no layout of ours, Graphviz keeps the vertices apart by `sep`, and bends edges around them by `esep`.
  const routing = points
    ? ''
    : `overlap=prism; sep="+14"; esep="+${Math.round(72 * CLEARANCE)}"; splines=${!hasParallels};`;
  const dot = `graph { layout=neato; ${routing} pad=0.2;
    node [${FONT}, style=filled, fillcolor=white, width=${2 * RADIUS}, height=${2 * RADIUS}, margin=0.04];
    edge [${FONT}, color="#555555", penwidth=1.3, len=${(graph.labels.length > 16 ? 0.65 : 1) + room}];
    ${[...vertices, ...edges].join(';\n')} }`;
  return [{ name: 'graph', dot, alt }];
}

/** In a regular layout edges cross at their middles, so there a weight sits on its edge, a third of the way along. */
function weightLabel(weight: string, from?: Point, to?: Point): string {
  const label = `<<table border="0" cellpadding="1" cellspacing="0" bgcolor="white"><tr><td>${weight}</td></tr></table>>`;
  if (!from || !to || from === to) return `label=${quoted([` ${weight} `])}`;
  // Graphviz measures this distance in tens of points, from the rim of the vertex.
  const distance = 7.2 * (Math.hypot(to[0] - from[0], to[1] - from[1]) * 0.36 - RADIUS);
  return `taillabel=${label}, labelangle=0, labeldistance=${distance.toFixed(2)}`;
}

/** The first nodes of a tree, each listed after its parent. A wide tree grows to the right, to suit a phone. */
export function treePicture(name: string, alt: string, tree: readonly TreeNode[]): Picture {
  const nodes = tree.slice(0, LEGIBLE.treeNodes);
  const leaves = nodes.filter((_, i) => !nodes.some((node) => node.parent === i));
  const width = leaves.reduce((sum, leaf) => sum + Math.max(...leaf.lines.map((line) => line.length)) + 3, 0);
  const statements = nodes.map(
    (node, i) => `${i} [label=${quoted(node.lines)}]; ${node.parent === undefined ? '' : `${node.parent} -> ${i};`}`,
  );
  const dot = `digraph { rankdir=${width > 60 ? 'LR' : 'TB'}; ordering=out; pad=0.2; nodesep=0.15; ranksep=0.3;
    node [${FONT}, shape=box, style="rounded,filled", fillcolor="#eef3fb", width=0.4, height=0.35]; edge [arrowhead=none];
    ${statements.join('\n')} }`;
  return { name, dot, alt: nodes.length < tree.length ? `${alt} Only its first ${nodes.length} nodes fit.` : alt };
}

function quoted(lines: string[]): string {
  return `"${lines
    .map((line) =>
      line
        .replace(/&/g, '&amp;')
        .replace(/["\\]/g, '\\$&')
        .replace(/[\p{Cc}\p{Cs}\p{Cn}]/gu, ' '),
    )
    .join('\\n')}"`;
}
