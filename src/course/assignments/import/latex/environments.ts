// What each environment of an expanded sheet becomes in its outline: a box, a list, or text kept whole.
import { Cursor, type Latex, splitAt } from '../../../../document/latex/cursor.js';
import { THEOREMS, WRAPPERS } from '../../../../document/latex/vocabulary.js';
import { type Block, type Box, type Item, type List, type Place, RUN_IN } from '../sheet.js';
import { namesSolution, readLabel, unstyled } from '../words.js';
import { headingOf } from './commands.js';
import type { Flow } from './flow.js';
import type { Command, Reader } from './reader.js';
import { FRAMES, ITEMS, KEPT_WHOLE, type ListKind, listKind } from './vocabulary.js';

export function readEnvironment(reader: Reader, name: string, node: Latex, cursor: Cursor, flow: Flow): void {
  const place = reader.placeOf(node);
  const { definitions } = reader.expander;
  const [bare, role] = [name.replace(/\*$/, ''), definitions.roleOf(name)];
  const theorem = definitions.environments.get(name)?.theorem;
  const box = (kind: Box['role'], title?: string): Box => ({
    type: 'box',
    place,
    role: kind,
    title,
    blocks: reader.blocks(cursor.rest()),
  });
  if (role === 'solution') {
    cursor.optional();
    flow.addSolution(box('solution'), name === '@solution');
  } else if (role === 'problem') {
    reader.parts = 0;
    flow.add(box('problem', headingOf(reader, cursor, false)));
  } else if (/^(?:proof|pf)$/i.test(bare))
    flow.add(box(namesSolution(reader.typed(cursor.optional())) ? 'solution' : 'proof'));
  else if (listKind(bare, '', 0)) flow.add(...list(reader, bare, place, cursor));
  else if (theorem !== undefined || THEOREMS.has(bare)) {
    const remark = reader.line(cursor.optional());
    const title = theorem || bare[0].toUpperCase() + bare.slice(1);
    flow.add(box('quote', remark ? `${title} (${remark})` : title));
  } else if (KEPT_WHOLE.test(bare)) {
    const source = reader
      .whole(node, flow)
      .replace(/^(\\begin\{(?:figure|table|algorithm)\*?\})\[[^\]]*\]|\s*\\centering\b/g, '$1');
    if (/^(?:tabular|longtable|table|algorithm|(?:wrap)?figure)/.test(bare)) flow.addLiteral(source, place);
    else reader.write(source, node, flow);
  } else {
    const hidden = FRAMES.get(bare) ?? WRAPPERS.get(bare);
    const options = /^(?:center|quot|flush)/.test(bare) ? '' : reader.typed(cursor.optional());
    if (hidden) while (cursor.optional());
    for (let i = 0; i < (hidden ?? 0); i++) cursor.argument();
    if (namesSolution(options)) {
      flow.addSolution(box('solution'), false);
      return;
    }
    reader.pour(cursor.rest(), flow.endParagraph());
    flow.endParagraph();
  }
}

function list(reader: Reader, name: string, place: Place, cursor: Cursor): Block[] {
  const options = reader.typed(cursor.optional());
  const pattern = name === 'list' ? reader.typed(cursor.argument()) + reader.typed(cursor.argument()) : options;
  const kind = listKind(name, pattern, reader.depth) as ListKind;
  const nodes = cursor.rest();
  const isItem = (node: Latex): boolean => node.type === 'macro' && ITEMS.test(node.content);
  const [before, ...runs] = splitAt(nodes, isItem);
  const markers = nodes.filter(isItem) as Command[];
  const [, counted] = /\\sheetCount\{(\d+)\}/.exec(reader.typed(before)) ?? [];
  const [, given] = /\bstart *= *(\d+)/.exec(options) ?? [];
  const start = Number(
    given ?? Number(counted ?? (options.includes('resume') ? (reader.counts[reader.depth] ?? 0) : 0)) + 1,
  );
  reader.depth += Number(kind.marks !== 'bullets');
  const lead = reader.blocks(before);
  const items = runs.map((run, i): Item => {
    const [item, command] = [new Cursor(run), markers[i].content];
    const own = /choice/i.test(command) ? undefined : item.optional();
    const written = own && unstyled(reader.line(own)).replace(/\s*\\half/, '.5');
    const isPoints = command !== 'item' && /^[\d.]+$/.test(written ?? '');
    const blocks = reader.blocks(item.rest());
    const points = isPoints && `(${Number(written)} ${command.startsWith('bonus') ? 'bonus ' : ''}points)`;
    return { place: reader.placeOf(markers[i]), label: points || written, isCorrect: /correct/i.test(command), blocks };
  });
  reader.depth -= Number(kind.marks !== 'bullets');
  if (kind.marks !== 'bullets') reader.counts[reader.depth] = start + items.length - 1;
  return [...lead, ...labelled({ type: 'list', place, ...kind, start, items, isClosed: true })];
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
