// What each command of an expanded sheet does to its outline.
import { type Cursor, isCommand, type Latex } from '../../../../document/latex/cursor.js';
import { HAS_OPTIONS, LAYOUT } from '../../../../document/latex/vocabulary.js';
import { BLANK, letterOf, RUN_IN } from '../sheet.js';
import { NAMES, unstyled } from '../words.js';
import type { Flow } from './flow.js';
import type { Command, Reader } from './reader.js';
import { ARGUMENTS_DROPPED, BREAKS, HEADING_LEVELS, LENGTH, LENGTHS, STYLE_OF } from './vocabulary.js';

export function readCommand(reader: Reader, node: Command, cursor: Cursor, flow: Flow): void {
  const name = node.content;
  if (name === 'begin' || name === 'end') throw reader.tangled(node);
  if (name === 'sheetTitle') reader.title = titleOf(reader.line(cursor.argument()));
  else if (HEADING_LEVELS.has(name)) heading(reader, node, cursor, flow);
  else if (name === 'sheetProblem' || NAMES.problem.test(name)) problem(reader, node, cursor, flow);
  else if (name === 'item') {
    const label = unstyled(reader.line(cursor.optional()));
    flow.endParagraph().write(label && `\\textbf{${label}} `, reader.placeOf(node), false);
  } else if (NAMES.part.test(name)) part(reader, node, cursor, flow);
  else if (name === 'label') {
    const label = reader.typed(cursor.argument());
    if (reader.referred.has(label)) reader.write(`\\label{${label}}`, node, flow);
  } else if (/^(?:points|pts|marks|Points)$/.test(name) && cursor.peek()?.type === 'group')
    reader.write(`(${reader.typed(cursor.argument())} points)`, node, flow);
  else if (name === 'ensuremath') {
    const pieces = cursor.argument().map((inner) => reader.whole(inner, flow));
    reader.write(`$${pieces.join('').trim()}$`, node, flow);
  } else if (!layout(reader, node, cursor, flow)) styled(reader, node, cursor, flow);
}

function titleOf(source: string): string | undefined {
  return unstyled(source.replace(/\s*\\\\\s*/g, ': ')).replace(/^: |:$/g, '') || undefined;
}

function heading(reader: Reader, node: Command, cursor: Cursor, flow: Flow): void {
  const [name, place] = [node.content, reader.placeOf(node)];
  cursor.star();
  cursor.optional();
  const title = reader.line(cursor.argument(), flow);
  cursor.skipSpace();
  const runsIn = name.endsWith('paragraph') && cursor.peek()?.type !== 'environment';
  if (runsIn) flow.endParagraph().write(`\\textbf{${title}} `, place, false);
  else flow.add({ type: 'heading', place, level: HEADING_LEVELS.get(name) as number, title });
}

function problem(reader: Reader, node: Command, cursor: Cursor, flow: Flow): void {
  const name = node.content;
  reader.parts = 0;
  const written = name === 'sheetProblem' ? '' : headingOf(reader, cursor, /question$/.test(name));
  const title = name.startsWith('bonus') ? `(bonus) ${written}` : written;
  flow.add({ type: 'heading', place: reader.placeOf(node), level: RUN_IN - 1, title, role: 'problem' });
}

function part(reader: Reader, node: Command, cursor: Cursor, flow: Flow): void {
  const written = reader.line(cursor.optional());
  const label = /^[\d.]+$/.test(written) ? `(${written} points)` : written;
  flow.endParagraph().write(`Part (${letterOf(++reader.parts)}) ${label} `, reader.placeOf(node), false);
}

/** The arguments of a problem's command or environment, as one heading. */
export function headingOf(reader: Reader, cursor: Cursor, bracketsHoldPoints: boolean): string {
  const pieces: string[] = [];
  cursor.star();
  for (;;) {
    const optional = cursor.optional();
    const nodes = optional ?? (cursor.peek()?.type === 'group' ? cursor.group() : undefined);
    if (!nodes) return pieces.join(' ');
    const text = reader
      .line(nodes)
      .replace(/\s*\\half/, '.5')
      .replace(/\bpoints *= *([\d.]+),?/, '($1 points)')
      .replace(/\b(?:title|name|subtitle) *= */, '');
    const isPoints = /^[\d.]+$/.test(text) && ((bracketsHoldPoints && optional) || pieces.length > 0);
    pieces.push(isPoints ? `(${Number(text)} points)` : text);
  }
}

function layout(reader: Reader, node: Command, cursor: Cursor, flow: Flow): boolean {
  const name = node.content;
  if (name === 'color' || name === 'textcolor') {
    const [before, , colour] = [reader.colour, cursor.optional(), reader.typed(cursor.argument())];
    reader.colour = colour;
    if (name === 'color') return true;
    reader.pour(cursor.argument(), flow);
    reader.colour = before;
  } else if (name === '\\' || name === 'newline') {
    cursor.star();
    if (cursor.peek()?.type !== 'whitespace') cursor.optional();
    flow.write('\\\\', reader.placeOf(node), false);
  } else if (LENGTHS.has(name)) {
    const start = node.position?.end.offset ?? 0;
    const end = start + (LENGTH.exec(reader.text.slice(start, start + 60))?.[0].length ?? 0);
    for (let at = start; at < end && cursor.peek(); ) at += reader.slice(cursor.next() as Latex).length;
    if (name === 'vskip') flow.endParagraph();
  } else {
    const dropped = ARGUMENTS_DROPPED.get(name) ?? LAYOUT.get(name);
    if (dropped === undefined || /^\W/.test(name)) return false;
    if (dropped > 0) cursor.star();
    if (dropped > 0 || HAS_OPTIONS.has(name) || name.endsWith('table')) while (cursor.optional());
    for (let i = 0; i < dropped; i++) cursor.argument();
    if (/^(?:h(?:space|fill?)|q?quad|enspace)$/.test(name)) flow.write(' ', reader.placeOf(node), false);
    if (name === 'rule') flow.endParagraph();
  }
  if (BREAKS.has(name)) flow.endParagraph();
  return true;
}

/** Any other command stays, with its arguments. A style over several paragraphs is dropped, since it may span problems. */
function styled(reader: Reader, node: Command, cursor: Cursor, flow: Flow): void {
  const style = STYLE_OF.get(node.content);
  if (!style) {
    let source = /^(?:margin(?:note|par)|sidenote)$/.test(node.content) ? '\\footnote' : reader.slice(node);
    const isShort = (next?: Latex): boolean => next?.type === 'group' && !next.content.some(spansBlocks);
    if (cursor.peek()?.type === 'group' && !isShort(cursor.peek())) return;
    while (isShort(cursor.peek())) source += `{${reader.line(cursor.argument(), flow)}}`;
    reader.write(source, node, flow);
    return;
  }
  const nodes = style === node.content ? cursor.argument() : cursor.rest();
  if (nodes.some(spansBlocks)) {
    reader.pour(nodes, flow);
    return;
  }
  const before = reader.colour;
  const colour = nodes.findIndex((inner) => isCommand(inner, 'color', 'textcolor'));
  const source = reader.line(nodes, flow);
  if (colour >= 0 && colour < 2) reader.colour ||= 'some';
  const gap = nodes.at(-1)?.type === 'whitespace' ? ' ' : '';
  reader.write(source ? `\\${style}{${source}}${gap}` : style === 'underline' ? BLANK : '', node, flow);
  reader.colour = before;
}

function spansBlocks(node: Latex): boolean {
  return (
    node.type === 'parbreak' ||
    node.type === 'environment' ||
    isCommand(node, 'par', 'item', 'sheetProblem', 'question')
  );
}
