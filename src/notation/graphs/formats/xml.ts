import { createRequire } from 'node:module';
import type * as htmlparser2 from 'htmlparser2';
import { badInput } from '../../../refusal.js';
import { checkDepth } from '../../text/brackets.js';
import type { GraphBuilder } from '../builder.js';
import { weightAmong } from '../weights.js';

type Attributes = Record<string, string | undefined>;

/** GraphML and GEXF. */
export function readXml(text: string, builder: GraphBuilder): boolean {
  if (!/^\s*<(?:\?xml|graphml|gexf)/i.test(text)) return false;
  const reader = new ElementReader(builder);
  let [depth, content] = [0, ''];
  const broken = (at: number): Error =>
    badInput(
      `The XML is broken at line ${text.slice(0, at).split('\n').length}. Export the graph again as GraphML or GEXF.`,
    );
  const { Parser }: typeof htmlparser2 = createRequire(import.meta.url)('htmlparser2');
  const parser: htmlparser2.Parser = new Parser(
    {
      onopentag(tag, attributes) {
        checkDepth(++depth);
        content = '';
        reader.open(tag, attributes);
      },
      ontext(piece) {
        content += piece;
      },
      onprocessinginstruction(_, declaration) {
        // The parser expands no entity that a file defines for itself, and would leave its name in a label.
        if (/!ENTITY/.test(declaration)) throw broken(parser.startIndex);
      },
      onclosetag(tag, isImplied) {
        // The parser forgives an element that is never closed, but such a file has lost its end.
        if (isImplied && !(text[parser.endIndex - 1] === '/' && text[parser.endIndex] === '>'))
          throw broken(parser.endIndex);
        depth--;
        reader.close(tag, content);
      },
    },
    { xmlMode: true },
  );
  parser.end(text);
  builder.rename(reader.names);
  return true;
}

class ElementReader {
  readonly names = new Map<string, string>();
  /** GraphML declares each field under an id, perhaps with a default, and edges give their data by that id. */
  private readonly fieldNames = new Map<string | undefined, string>();
  private readonly defaults: Attributes = Object.create(null);
  private field = '';
  private edge: Attributes = {};

  constructor(private readonly builder: GraphBuilder) {}

  open(tag: string, attributes: Attributes): void {
    const { builder } = this;
    const { id, label, source, target, key, edgedefault, defaultedgetype } = attributes;
    if (tag === 'graph' && (edgedefault ?? defaultedgetype) === 'directed') builder.directed();
    if (tag === 'node' && id !== undefined) this.names.set(builder.labels[builder.vertex(id)], label ?? id);
    if (tag === 'key' && attributes.for !== 'node')
      this.fieldNames.set(id, (attributes['attr.name'] ?? id ?? '').toLowerCase());
    if (tag === 'key' || tag === 'data') this.field = this.fieldNames.get(key ?? id) ?? key ?? '';
    if (tag !== 'edge') return;
    if (source === undefined || target === undefined) throw badInput('An edge lacks its source or target.');
    const isArrow = attributes.directed === 'true' || attributes.type === 'directed';
    builder[isArrow ? 'arrow' : 'join'](builder.vertex(source), builder.vertex(target));
    this.edge = attributes;
  }

  close(tag: string, content: string): void {
    if (tag === 'default') this.defaults[this.field] = content;
    if (tag === 'data') this.edge[this.field] = content;
    if (tag === 'edge') this.builder.weighLatest([weightAmong((name) => this.edge[name] ?? this.defaults[name])]);
  }
}
