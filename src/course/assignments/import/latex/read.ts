// An expanded LaTeX sheet in outline. What only arranges the page is dropped, and the rest keeps its source.
import { Cursor, isCommand, type Latex, splitAt } from '../../../../document/latex/cursor.js';
import { checkNesting } from '../../../../document/latex/nesting.js';
import { HAS_OPTIONS, LAYOUT, THEOREMS, WRAPPERS } from '../../../../document/latex/vocabulary.js';
import { parseLatex } from '../../../../document/libraries.js';
import { MarkupFault } from '../../../../document/reading.js';
import {
  BLANK,
  type Block,
  type Box,
  broken,
  type Item,
  type List,
  letterOf,
  type Place,
  RUN_IN,
  type Sheet,
  type Sources,
  sourceOf,
} from '../sheet.js';
import { NAMES, namesSolution, readLabel, unstyled } from '../words.js';
import { Expander } from './expand.js';
import { Flow } from './flow.js';
import {
  ARGUMENTS_DROPPED,
  BREAKS,
  FRAMES,
  HEADING_LEVELS,
  ITEMS,
  KEPT_WHOLE,
  LENGTH,
  LENGTHS,
  type ListKind,
  listKind,
  STYLE_OF,
} from './vocabulary.js';

export function readLatexSheet(sources: Sources): Sheet {
  const expander = new Expander(sources);
  expander.run();
  const text = expander.output.finish();
  try {
    checkNesting(text);
  } catch (error) {
    throw error instanceof MarkupFault ? broken(expander.output.placeAt(error.at ?? 0), error.message) : error;
  }
  const reader = new Reader(text, expander, sources);
  const blocks = reader.blocks(parseLatex(text));
  return { format: 'latex', title: reader.title, blocks, macrosFor: (texts) => expander.definitions.linesFor(texts) };
}

class Reader {
  title?: string;
  private readonly referred: Set<string>;
  private colour = '';
  /** Where the last numbered list stopped, at each depth. */
  private readonly counts: number[] = [];
  private depth = 0;
  /** How many parts the present problem has had by a command such as `\problempart`. */
  private parts = 0;

  constructor(
    private readonly text: string,
    private readonly expander: Expander,
    private readonly sources: Sources,
  ) {
    this.referred = new Set([...text.matchAll(/ref\*?\{([^{}]*)\}/g)].flatMap(([, labels]) => labels.split(',')));
  }

  blocks(nodes: readonly Latex[]): Block[] {
    const flow = new Flow((source) => this.expander.output.restored(source));
    this.pour(nodes, flow);
    return flow.finish();
  }

  private line(nodes: readonly Latex[] = [], flow?: Flow): string {
    const blocks = this.blocks(nodes);
    const isSecret = (block: Block): block is Box => block.type === 'box' && /solution|blank/.test(block.role);
    for (const block of blocks.filter(isSecret)) flow?.defer({ ...block, role: 'blank' });
    return sourceOf(
      blocks.filter((block) => !isSecret(block)),
      'latex',
    );
  }

  private placeOf(node: Latex): Place {
    return this.expander.output.placeAt(node.position?.start.offset ?? 0);
  }

  private slice(node: Latex): string {
    return node.type === 'string'
      ? node.content
      : this.text.slice(node.position?.start.offset, node.position?.end.offset);
  }

  private typed(nodes: readonly Latex[] = []): string {
    return nodes.map((node) => this.slice(node)).join('');
  }

  private write(source: string, node: Latex, flow: Flow): void {
    if (/^white$/i.test(this.colour) && source.trim()) this.sources.leaveOut(this.placeOf(node), 'white text');
    else flow.write(source, this.placeOf(node), !/^(?:black|)$/i.test(this.colour));
  }

  private pour(nodes: readonly Latex[], flow: Flow): void {
    const { colour } = this;
    const cursor = new Cursor(nodes);
    for (let node = cursor.next(); node; node = cursor.next()) {
      if (node.type === 'parbreak') flow.endParagraph();
      else if (node.type === 'macro') this.command(node, cursor, flow);
      else if (node.type === 'group') this.pour(node.content, flow);
      else if (node.type === 'environment') this.environment(node.env, node, new Cursor(node.content), flow);
      else this.write(this.whole(node, flow), node, flow);
    }
    this.colour = colour;
  }

  /** A formula or a table as it was written, but for the solutions in it. */
  private whole(node: Latex, flow: Flow): string {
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

  private tangled(node: Latex): Error {
    return broken(
      this.placeOf(node),
      'An environment starts inside braces or a formula, and ends outside. Move one of its ends.',
    );
  }

  private command(node: Latex & { type: 'macro' }, cursor: Cursor, flow: Flow): void {
    const [name, place] = [node.content, this.placeOf(node)];
    if (name === 'begin' || name === 'end') throw this.tangled(node);
    if (name === 'sheetTitle')
      this.title =
        unstyled(this.line(cursor.argument()).replace(/\s*\\\\\s*/g, ': ')).replace(/^: |:$/g, '') || undefined;
    else if (HEADING_LEVELS.has(name)) {
      cursor.star();
      cursor.optional();
      const title = this.line(cursor.argument(), flow);
      cursor.skipSpace();
      if (name.endsWith('paragraph') && cursor.peek()?.type !== 'environment')
        flow.endParagraph().write(`\\textbf{${title}} `, place, false);
      else flow.add({ type: 'heading', place, level: HEADING_LEVELS.get(name) as number, title });
    } else if (name === 'sheetProblem' || NAMES.problem.test(name)) {
      this.parts = 0;
      const title = name === 'sheetProblem' ? '' : this.headingOf(cursor, /question$/.test(name));
      flow.add({
        type: 'heading',
        place,
        level: RUN_IN - 1,
        title: name.startsWith('bonus') ? `(bonus) ${title}` : title,
        role: 'problem',
      });
    } else if (name === 'item') {
      const label = unstyled(this.line(cursor.optional()));
      flow.endParagraph().write(label && `\\textbf{${label}} `, place, false);
    } else if (NAMES.part.test(name)) {
      const label = this.line(cursor.optional());
      flow
        .endParagraph()
        .write(
          `Part (${letterOf(++this.parts)}) ${/^[\d.]+$/.test(label) ? `(${label} points)` : label} `,
          place,
          false,
        );
    } else if (name === 'label') {
      const label = this.typed(cursor.argument());
      if (this.referred.has(label)) this.write(`\\label{${label}}`, node, flow);
    } else if (/^(?:points|pts|marks|Points)$/.test(name) && cursor.peek()?.type === 'group')
      this.write(`(${this.typed(cursor.argument())} points)`, node, flow);
    else if (name === 'ensuremath')
      this.write(
        `$${cursor
          .argument()
          .map((inner) => this.whole(inner, flow))
          .join('')
          .trim()}$`,
        node,
        flow,
      );
    else if (!this.layout(node, cursor, flow)) this.styled(node, cursor, flow);
  }

  /** The arguments of a problem's command or environment, as one heading. */
  private headingOf(cursor: Cursor, bracketsHoldPoints: boolean): string {
    const pieces: string[] = [];
    cursor.star();
    for (;;) {
      const optional = cursor.optional();
      const nodes = optional ?? (cursor.peek()?.type === 'group' ? cursor.group() : undefined);
      if (!nodes) return pieces.join(' ');
      const text = this.line(nodes)
        .replace(/\s*\\half/, '.5')
        .replace(/\bpoints *= *([\d.]+),?/, '($1 points)')
        .replace(/\b(?:title|name|subtitle) *= */, '');
      const isPoints = /^[\d.]+$/.test(text) && ((bracketsHoldPoints && optional) || pieces.length > 0);
      pieces.push(isPoints ? `(${Number(text)} points)` : text);
    }
  }

  private layout(node: Latex & { type: 'macro' }, cursor: Cursor, flow: Flow): boolean {
    const name = node.content;
    if (name === 'color' || name === 'textcolor') {
      const [before, , colour] = [this.colour, cursor.optional(), this.typed(cursor.argument())];
      this.colour = colour;
      if (name === 'color') return true;
      this.pour(cursor.argument(), flow);
      this.colour = before;
    } else if (name === '\\' || name === 'newline') {
      cursor.star();
      if (cursor.peek()?.type !== 'whitespace') cursor.optional();
      flow.write('\\\\', this.placeOf(node), false);
    } else if (LENGTHS.has(name)) {
      const start = node.position?.end.offset ?? 0;
      const end = start + (LENGTH.exec(this.text.slice(start, start + 60))?.[0].length ?? 0);
      for (let at = start; at < end && cursor.peek(); ) at += this.slice(cursor.next() as Latex).length;
      if (name === 'vskip') flow.endParagraph();
    } else {
      const dropped = ARGUMENTS_DROPPED.get(name) ?? LAYOUT.get(name);
      if (dropped === undefined || /^\W/.test(name)) return false;
      if (dropped > 0) cursor.star();
      if (dropped > 0 || HAS_OPTIONS.has(name) || name.endsWith('table')) while (cursor.optional());
      for (let i = 0; i < dropped; i++) cursor.argument();
      if (/^(?:h(?:space|fill?)|q?quad|enspace)$/.test(name)) flow.write(' ', this.placeOf(node), false);
      if (name === 'rule') flow.endParagraph();
    }
    if (BREAKS.has(name)) flow.endParagraph();
    return true;
  }

  /** Any other command stays, with its arguments. A style over several paragraphs is dropped, since it may span problems. */
  private styled(node: Latex & { type: 'macro' }, cursor: Cursor, flow: Flow): void {
    const style = STYLE_OF.get(node.content);
    if (!style) {
      let source = /^(?:margin(?:note|par)|sidenote)$/.test(node.content) ? '\\footnote' : this.slice(node);
      const isShort = (next?: Latex): boolean => next?.type === 'group' && !next.content.some(spansBlocks);
      if (cursor.peek()?.type === 'group' && !isShort(cursor.peek())) return;
      while (isShort(cursor.peek())) source += `{${this.line(cursor.argument(), flow)}}`;
      this.write(source, node, flow);
      return;
    }
    const nodes = style === node.content ? cursor.argument() : cursor.rest();
    if (nodes.some(spansBlocks)) {
      this.pour(nodes, flow);
      return;
    }
    const before = this.colour;
    const colour = nodes.findIndex((inner) => isCommand(inner, 'color', 'textcolor'));
    const source = this.line(nodes, flow);
    if (colour >= 0 && colour < 2) this.colour ||= 'some';
    const gap = nodes.at(-1)?.type === 'whitespace' ? ' ' : '';
    this.write(source ? `\\${style}{${source}}${gap}` : style === 'underline' ? BLANK : '', node, flow);
    this.colour = before;
  }

  private environment(name: string, node: Latex, cursor: Cursor, flow: Flow): void {
    const place = this.placeOf(node);
    const { definitions } = this.expander;
    const [bare, role] = [name.replace(/\*$/, ''), definitions.roleOf(name)];
    const theorem = definitions.environments.get(name)?.theorem;
    const box = (kind: Box['role'], title?: string): Box => ({
      type: 'box',
      place,
      role: kind,
      title,
      blocks: this.blocks(cursor.rest()),
    });
    if (role === 'solution') {
      cursor.optional();
      flow.addSolution(box('solution'), name === '@solution');
    } else if (role === 'problem') {
      this.parts = 0;
      flow.add(box('problem', this.headingOf(cursor, false)));
    } else if (/^(?:proof|pf)$/i.test(bare))
      flow.add(box(namesSolution(this.typed(cursor.optional())) ? 'solution' : 'proof'));
    else if (listKind(bare, '', 0)) flow.add(...this.list(bare, place, cursor));
    else if (theorem !== undefined || THEOREMS.has(bare)) {
      const remark = this.line(cursor.optional());
      const title = theorem || bare[0].toUpperCase() + bare.slice(1);
      flow.add(box('quote', remark ? `${title} (${remark})` : title));
    } else if (KEPT_WHOLE.test(bare)) {
      const source = this.whole(node, flow).replace(
        /^(\\begin\{(?:figure|table|algorithm)\*?\})\[[^\]]*\]|\s*\\centering\b/g,
        '$1',
      );
      if (/^(?:tabular|longtable|table|algorithm|(?:wrap)?figure)/.test(bare)) flow.addLiteral(source, place);
      else this.write(source, node, flow);
    } else {
      const hidden = FRAMES.get(bare) ?? WRAPPERS.get(bare);
      const options = /^(?:center|quot|flush)/.test(bare) ? '' : this.typed(cursor.optional());
      if (hidden) while (cursor.optional());
      for (let i = 0; i < (hidden ?? 0); i++) cursor.argument();
      if (namesSolution(options)) {
        flow.addSolution(box('solution'), false);
        return;
      }
      this.pour(cursor.rest(), flow.endParagraph());
      flow.endParagraph();
    }
  }

  private list(name: string, place: Place, cursor: Cursor): Block[] {
    const options = this.typed(cursor.optional());
    const pattern = name === 'list' ? this.typed(cursor.argument()) + this.typed(cursor.argument()) : options;
    const kind = listKind(name, pattern, this.depth) as ListKind;
    const nodes = cursor.rest();
    const isItem = (node: Latex): boolean => node.type === 'macro' && ITEMS.test(node.content);
    const [before, ...runs] = splitAt(nodes, isItem);
    const markers = nodes.filter(isItem) as (Latex & { type: 'macro' })[];
    const [, counted] = /\\sheetCount\{(\d+)\}/.exec(this.typed(before)) ?? [];
    const [, given] = /\bstart *= *(\d+)/.exec(options) ?? [];
    const start = Number(
      given ?? Number(counted ?? (options.includes('resume') ? (this.counts[this.depth] ?? 0) : 0)) + 1,
    );
    this.depth += Number(kind.marks !== 'bullets');
    const lead = this.blocks(before);
    const items = runs.map((run, i): Item => {
      const [item, command] = [new Cursor(run), markers[i].content];
      const own = /choice/i.test(command) ? undefined : item.optional();
      const written = own && unstyled(this.line(own)).replace(/\s*\\half/, '.5');
      const isPoints = command !== 'item' && /^[\d.]+$/.test(written ?? '');
      const blocks = this.blocks(item.rest());
      const points = isPoints && `(${Number(written)} ${command.startsWith('bonus') ? 'bonus ' : ''}points)`;
      return { place: this.placeOf(markers[i]), label: points || written, isCorrect: /correct/i.test(command), blocks };
    });
    this.depth -= Number(kind.marks !== 'bullets');
    if (kind.marks !== 'bullets') this.counts[this.depth] = start + items.length - 1;
    return [...lead, ...labelled({ type: 'list', place, ...kind, start, items, isClosed: true })];
  }
}

function spansBlocks(node: Latex): boolean {
  return (
    node.type === 'parbreak' ||
    node.type === 'environment' ||
    isCommand(node, 'par', 'item', 'sheetProblem', 'question')
  );
}

/** A list whose items carry their own labels is what those labels say: problems, solutions, numbers or letters. */
function labelled(list: List): Block[] {
  const labels = list.items.map(({ label = '' }) => label);
  if (list.items.length === 0) return [];
  const items = list.items.map(({ label = '', ...item }): Item => {
    const { isProblem } = readLabel(label);
    if (!isProblem && !namesSolution(label)) return { ...item, label: label || undefined };
    return { ...item, blocks: [{ type: 'heading', place: item.place, level: RUN_IN, title: label }, ...item.blocks] };
  });
  if (
    labels.some((label) => readLabel(label).isProblem || namesSolution(label)) &&
    items.every(({ label }) => !label) &&
    labels.every(Boolean)
  )
    return items.flatMap(({ blocks }) => blocks);
  if (labels.every((label) => /^\(?[a-z][.)]*$/i.test(label))) return [{ ...list, items, marks: 'letters' }];
  return [
    { ...list, items, marks: labels.every((label) => /^\W*\d/.test(label)) && !list.role ? 'numbers' : list.marks },
  ];
}
