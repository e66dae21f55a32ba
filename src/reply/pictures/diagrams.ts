// Graphs and trees, laid out by Graphviz. Every mark differs in shape or weight, not in colour alone.
import { type Edge, edgeCount, edgesOf, type Graph } from '../../algorithms/matching/graph.js';
import { shorten } from '../../notation/text/clean.js';
import type { Picture } from './picture.js';

export interface TreeNode {
  lines: string[];
  parent?: number;
}

const FONT = 'fontname="DejaVu Sans", fontsize=16';
const LEGIBLE = { vertices: 50, edges: 150, treeNodes: 45 };

/** The packaged font has no other scripts. */
const DRAWABLE = /^[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\u0020-\u036F\u2000-\u22FF\t]*$/u;

/** None for a graph that could not be read on a phone. */
export function graphPictures(
  graph: Graph,
  marks?: { matching: readonly Edge[]; barrier: readonly number[] },
): Picture[] {
  if (graph.labels.length > LEGIBLE.vertices || edgeCount(graph) > LEGIBLE.edges) return [];
  if (!graph.labels.every((label) => DRAWABLE.test(label))) return [];
  const matched = new Set(marks?.matching.map((edge) => edge.toSorted((u, v) => u - v).join()));
  const vertices = graph.labels.map((label, v) => {
    const shape = marks?.barrier.includes(v) ? ', shape=box, fillcolor="#ffd9a0", penwidth=2.5' : '';
    return `${v} [label=${quoted([shorten(label, 12)])}${shape}]`;
  });
  const edges = edgesOf(graph).map(
    ([u, v]) => `${u} -- ${v}${matched.has(`${u},${v}`) ? ' [penwidth=6, color="#0b57b0"]' : ''}`,
  );
  const dot = `graph { layout=neato; overlap=prism; sep="+10"; splines=true; pad=0.2;
    node [${FONT}, style=filled, fillcolor=white, width=0.45, height=0.45, margin=0.04]; edge [color="#555555", penwidth=1.3, len=${graph.labels.length > 16 ? 0.65 : 1}];
    ${[...vertices, ...edges].join(';\n')} }`;
  const barrier = marks?.barrier.length ? ', and the barrier’s vertices are squares' : '';
  return [
    {
      name: 'graph',
      dot,
      alt: marks ? `In the picture, matched edges are thick${barrier}.` : 'The picture shows the same graph.',
    },
  ];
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
