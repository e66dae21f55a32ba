// The walk through an expanded sheet, and what it must remember on the way.
import { Cursor, isCommand, type Latex } from '../../../../document/latex/cursor.js';
import { type Block, type Box, broken, type Place, type Sources, sourceOf } from '../sheet.js';
import type { Expander } from './expand.js';
import { Flow } from './flow.js';

export type Command = Latex & { type: 'macro' };

interface Rules {
  command(reader: Reader, node: Command, cursor: Cursor, flow: Flow): void;
  environment(reader: Reader, name: string, node: Latex, cursor: Cursor, flow: Flow): void;
}

export class Reader {
  title?: string;
  readonly referred: Set<string>;
  colour = '';
  /** Where the last numbered list stopped, at each depth. */
  readonly counts: number[] = [];
  depth = 0;
  /** How many parts the present problem has had by a command such as `\problempart`. */
  parts = 0;

  constructor(
    readonly text: string,
    readonly expander: Expander,
    private readonly sources: Sources,
    private readonly rules: Rules,
  ) {
    this.referred = new Set([...text.matchAll(/ref\*?\{([^{}]*)\}/g)].flatMap(([, labels]) => labels.split(',')));
  }

  blocks(nodes: readonly Latex[]): Block[] {
    const flow = new Flow((source) => this.expander.output.restored(source));
    this.pour(nodes, flow);
    return flow.finish();
  }

  line(nodes: readonly Latex[] = [], flow?: Flow): string {
    const blocks = this.blocks(nodes);
    const isSecret = (block: Block): block is Box => block.type === 'box' && /solution|blank/.test(block.role);
    for (const block of blocks.filter(isSecret)) flow?.defer({ ...block, role: 'blank' });
    return sourceOf(
      blocks.filter((block) => !isSecret(block)),
      'latex',
    );
  }

  placeOf(node: Latex): Place {
    return this.expander.output.placeAt(node.position?.start.offset ?? 0);
  }

  slice(node: Latex): string {
    return node.type === 'string'
      ? node.content
      : this.text.slice(node.position?.start.offset, node.position?.end.offset);
  }

  typed(nodes: readonly Latex[] = []): string {
    return nodes.map((node) => this.slice(node)).join('');
  }

  write(source: string, node: Latex, flow: Flow): void {
    if (/^white$/i.test(this.colour) && source.trim()) this.sources.leaveOut(this.placeOf(node), 'white text');
    else flow.write(source, this.placeOf(node), !/^(?:black|)$/i.test(this.colour));
  }

  pour(nodes: readonly Latex[], flow: Flow): void {
    const { colour } = this;
    const cursor = new Cursor(nodes);
    for (let node = cursor.next(); node; node = cursor.next()) {
      if (node.type === 'parbreak') flow.endParagraph();
      else if (node.type === 'macro') this.rules.command(this, node, cursor, flow);
      else if (node.type === 'group') this.pour(node.content, flow);
      else if (node.type === 'environment')
        this.rules.environment(this, node.env, node, new Cursor(node.content), flow);
      else this.write(this.whole(node, flow), node, flow);
    }
    this.colour = colour;
  }

  /** A formula or a table as it was written, but for the solutions in it. */
  whole(node: Latex, flow: Flow): string {
    if (node.type === 'environment' && this.expander.definitions.roleOf(node.env) === 'solution') {
      flow.defer({ type: 'box', place: this.placeOf(node), role: 'blank', blocks: this.blocks(node.content) });
      return '\\_\\_\\_';
    }
    const source = this.slice(node);
    if (!('content' in node) || !Array.isArray(node.content) || !source.includes('\\begin', 1)) return source;
    let [written, at] = ['', node.position?.start.offset ?? 0];
    for (const inner of node.content.filter(({ type, position }) => type !== 'string' && position)) {
      if (isCommand(inner, 'begin')) throw this.tangled(inner);
      written += this.text.slice(at, inner.position?.start.offset) + this.whole(inner, flow);
      at = inner.position?.end.offset ?? at;
    }
    return written + this.text.slice(at, node.position?.end.offset);
  }

  tangled(node: Latex): Error {
    return broken(
      this.placeOf(node),
      'An environment starts inside braces or a formula, and ends outside. Move one of its ends.',
    );
  }
}
