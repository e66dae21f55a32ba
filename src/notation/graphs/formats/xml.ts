import { createRequire } from 'node:module';
import type { SaxesParser } from 'saxes';
import { badInput, Refusal } from '../../../refusal.js';
import { checkDepth } from '../../text/brackets.js';
import type { GraphBuilder } from '../builder.js';

type Attributes = Record<string, string | undefined>;

/** GraphML and GEXF. */
export function readXml(text: string, builder: GraphBuilder): boolean {
  if (!/^\s*<(?:\?xml|graphml|gexf)/i.test(text)) return false;
  const parser: SaxesParser = new (createRequire(import.meta.url)('saxes').SaxesParser)();
  const names = new Map<string, string>();
  let depth = 0;
  parser.on('closetag', () => depth--);
  parser.on('opentag', ({ name, attributes }) => {
    checkDepth(++depth);
    const { id, label, source, target, edgedefault, defaultedgetype } = attributes as Attributes;
    if (name === 'graph' && (edgedefault ?? defaultedgetype) === 'directed') builder.ignoreDirections();
    if (name === 'node' && id !== undefined) names.set(builder.labels[builder.vertex(id)], label ?? id);
    if (name !== 'edge') return;
    if (source === undefined || target === undefined) throw badInput('An edge lacks its source or target.');
    builder.edge(source, target);
  });
  try {
    parser.write(text.trimStart()).close();
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : badInput(`The XML is broken at line ${parser.line}. Export the graph again as GraphML or GEXF.`);
  }
  builder.rename(names);
  return true;
}
