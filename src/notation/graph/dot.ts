import { createRequire } from 'node:module';
import type { Graph, NodeId, Stmt } from 'dotparser';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit } from '../../refusal.js';
import { checkGraphSize, type GraphBuilder } from './builder.js';

const OPENING =
  /^(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|(?:\/\/|#).*\n)*(?:strict\s+)?(?:di)?graph\s*(?:(?:"[^"]*"|[\w.]+)\s*)?\{/i;

export function readDot(text: string, builder: GraphBuilder): boolean {
  if (!OPENING.test(text.slice(0, 20_000))) return false;
  const graphs = parseDot(text);
  if (graphs.length > 1) throw badInput(`The file holds ${graphs.length} graphs. Send one at a time.`);
  if (graphs[0].type === 'digraph') builder.ignoreDirections();

  const verticesOf = (node: Stmt | NodeId): number[] => {
    if (node.type === 'node_id') return [builder.vertex(`${node.id}`)];
    if (node.type === 'node_stmt') return verticesOf(node.node_id);
    if (node.type === 'subgraph') return node.children.flatMap(verticesOf);
    if (node.type !== 'edge_stmt') return [];
    const groups = node.edge_list.map(verticesOf);
    for (let i = 1; i < groups.length; i++)
      for (const u of groups[i - 1]) for (const v of groups[i]) builder.join(u, v);
    return groups.flat();
  };
  for (const statement of graphs[0].children ?? []) verticesOf(statement);
  return true;
}

function parseDot(text: string): Graph[] {
  let [depth, edges] = [0, 0];
  for (const [mark] of text.matchAll(/[{}]|-[->]/g)) {
    if (mark.length === 2) checkGraphSize(0, ++edges / 2);
    else depth += mark === '{' ? 1 : -1;
    if (depth > LIMITS.nesting) throw overLimit('The nesting', LIMITS.nesting, 'levels');
  }
  const parse: (text: string) => Graph[] = createRequire(import.meta.url)('dotparser');
  try {
    // A phone turns -- into a dash, which cleaning leaves as one hyphen.
    return parse(text.replace(/(?<=[\w"]) - (?=[\w"])/g, ' -- '));
  } catch (error) {
    const place = (error as { location?: { start: { line: number; column: number } } }).location?.start;
    throw badInput(
      `The DOT text cannot be read${place ? ` at line ${place.line}, column ${place.column}` : ''}. Write it like graph { a -- b -- c }.`,
    );
  }
}
