// Structure that a sheet only types: “Problem 2.”, “Solution:” and “(b)” in its paragraphs, and lists that carry on.
import { type Block, type Heading, type List, type Paragraph, RUN_IN } from './sheet.js';
import { leadOf, readLabel, SOLUTION_LABEL, takePoints, unstyled } from './words.js';

const OPENS = String.raw`(?:\\(?:text(?:bf|it|sc|sf|sl|tt)?|emph|underline|uline)\{\s*|[*_]{1,3})`;
const CLOSES = String.raw`(?:\s*\}|[*_]{1,3})`;
const LINE_START = String.raw`(?<=(?:^|\n|\\\\)[^\p{L}\p{N}\n\\*_$]{0,6})`;
/** With a colon, it may follow any sentence. Without one, it must stand out at the start of a line. */
const SOLUTION = new RegExp(
  [
    String.raw`(?:[(\[]?${OPENS}{1,3}|[(\[]|${LINE_START}|(?<=[.?!？。$)\]}]\s{1,3}))(${SOLUTION_LABEL})${CLOSES}{0,3} ?[:：]${CLOSES}{0,3}`,
    String.raw`(?:${OPENS}{1,3}|${LINE_START}|(?<=[.?!] ))(${SOLUTION_LABEL})${CLOSES}{0,3}(?:\.| ?[–—=]| -+ )${CLOSES}{0,3}`,
    String.raw`${LINE_START}(?:${OPENS}{1,3}(${SOLUTION_LABEL})${CLOSES}{1,3}(?! (?!is )[a-z]{2})|(${SOLUTION_LABEL})(?=\n|$))`,
  ].join('|'),
  'u',
);
const SOLUTION_HEADING = new RegExp(
  String.raw`^[^\p{L}]*(?:${SOLUTION_LABEL}|Key|(?:Hints|Selected|Detailed)(?: and| &)? (?:[Ss]olutions|[Aa]nswers))(?:\s*(?:$|[^\p{L}\s])| (?:to|for|and) )`,
  'u',
);
const KEY_LINE =
  /^(?:solutions|answers|answer key) (?:to|for) (?:the )?(?:\w+ ){0,2}(?:problems|exercises|questions)[.:]?$/i;
/** A line that may start a problem or an item, after one that ends something. */
const NEW_LINE =
  /(?<=[.?!:$\]})*]|\\\\)[ \t]*\n(?=\\textbf\{|\*\*|(?:Problem|Exercise|Question)[ ~]\d+[.:])|\n(?=\(?[a-hA-H][.)] )|(?<=\\\\)\s*(?=\(?(?:\d+|[a-h])[.)] )/;
const ITEM_LABEL = /^(?:Part[ ~]\(?([a-zA-Z])\b\)?[.:]?|\(([a-zA-Z]|\d{1,2})\)\.?|([a-zA-Z]|\d{1,2})[.)])(?:\s+|$)/;

export function withLabels(blocks: readonly Block[]): Block[] {
  const labelled = blocks.flatMap((block): Block[] => {
    if (block.type === 'paragraph') return block.isLiteral ? [block] : linesOf(block).flatMap(readParagraph);
    if (block.type === 'heading') return [readHeading(block)];
    if (block.type === 'box') return [{ ...block, blocks: withLabels(block.blocks) }];
    const list = asLettered(block);
    return [{ ...list, items: list.items.map((item) => ({ ...item, blocks: withLabels(item.blocks) })) }];
  });
  return rejoined(labelled);
}

/** Whether a heading is over the solutions of several problems. */
export function isKey(block: Block): boolean {
  return (
    block.type === 'heading' &&
    block.role === 'solution' &&
    /solutions|answers|key|lösungen|参考答案/i.test(block.title)
  );
}

function readHeading(heading: Heading): Block {
  if (heading.role) return heading;
  const title = unstyled(heading.title);
  const capitalized = title.charAt(0).toUpperCase() + title.slice(1);
  const { isProblem, title: topic } = readLabel(title);
  if (SOLUTION_HEADING.test(capitalized) || (isProblem && /^(?:solution|answer)s?$/i.test(topic)))
    return { ...heading, title, role: title.startsWith('Proof') ? 'proof' : 'solution' };
  if (isProblem) return { ...heading, title, role: 'problem' };
  const item =
    /^(?:Part [a-z]\b|Part \(|\(?[a-z]\))/.test(title) && asItem({ ...heading, type: 'paragraph', source: title });
  return item || { ...heading, title };
}

/** A paragraph, cut before each line that has a label. */
function linesOf(whole: Paragraph): Paragraph[] {
  const lines: Paragraph[] = [];
  let line = whole.place.line;
  for (const source of whole.source.split(NEW_LINE)) {
    const piece = { ...whole, source, place: { ...whole.place, line } };
    const last = lines.at(-1);
    if (last && !(isWhole(last.source) && (asProblem(piece) || asItem(piece)))) last.source += `\n${source}`;
    else lines.push(piece);
    line += source.split('\n').length;
  }
  return lines;
}

function readParagraph(block: Paragraph): Block[] {
  const title = block.source.length < 80 ? unstyled(block.source) : '';
  if (KEY_LINE.test(title)) return [{ type: 'heading', place: block.place, level: RUN_IN, title, role: 'solution' }];
  const problem = asProblem(block);
  if (problem) return [readHeading(problem.heading), ...withText(block, problem.rest).flatMap(readParagraph)];
  const item = asItem(block);
  return item ? [item] : atSolution(block);
}

function asProblem({ source, place }: Paragraph): { heading: Heading; rest: string } | undefined {
  const plain = /^\p{Lu}\p{L}*[ ~]?\d+(?:\.\d+)*(?: ?[([][^()[\]\n]{1,80}[)\]][.:]?|[.:](?!\d)|(?=\n|$))/u.exec(source);
  const { lead, rest } = leadOf(source) ?? { lead: plain?.[0] ?? '', rest: source.slice(plain?.[0].length) };
  const { isProblem, number } = readLabel(lead);
  if (!isProblem || !number || /^(?:,|['’]s| (?:is|was|shows|asks|and|above|below)\b)/.test(rest)) return undefined;
  return { heading: { type: 'heading', place, level: RUN_IN, title: lead }, rest: rest.replace(/^[.:]/, '') };
}

/** A paragraph that starts with “(b)” or “2.” is a list of one item. */
function asItem(block: Paragraph): List | undefined {
  const styled = leadOf(block.source);
  const label = ITEM_LABEL.exec(styled?.lead ?? block.source);
  if (!label) return undefined;
  const mark = label.slice(1).find(Boolean) as string;
  const title = styled?.lead.slice(label[0].length);
  const bold = block.source.startsWith('\\') ? `\\textbf{${title}}` : `**${title}**`;
  const rest = styled ? (title ? bold : '') + styled.rest : block.source.slice(label[0].length);
  const isNumber = /\d/.test(mark);
  const isPart = label[0].startsWith('Part');
  const item = {
    place: block.place,
    label: isPart ? undefined : label[0].trim(),
    blocks: withText(block, rest).flatMap(atSolution),
  };
  return {
    type: 'list',
    place: block.place,
    marks: isNumber ? 'numbers' : 'letters',
    start: isNumber ? Number(mark) : mark.toLowerCase().charCodeAt(0) - 96,
    items: [item],
    role: isPart ? 'parts' : undefined,
  };
}

/** Bullets that each start with a letter of their own are a lettered list. */
function asLettered(list: List): List {
  if (list.marks !== 'bullets') return list;
  const heads = list.items.map(({ blocks: [first] }) => (first?.type === 'paragraph' ? asItem(first) : undefined));
  if (!heads.every((head, i) => head?.marks === 'letters' && head.start === i + 1)) return list;
  const items = list.items.map((item, i) => {
    const [{ label, blocks }] = (heads[i] as List).items;
    return { ...item, label, blocks: [...blocks, ...item.blocks.slice(1)] };
  });
  return { ...list, marks: 'letters', items };
}

/** Cuts a paragraph where its solution starts. */
function atSolution(block: Paragraph): Block[] {
  const { source, place } = block;
  const label = SOLUTION.exec(source);
  if (!label) return [block];
  const title = label.slice(1).find(Boolean) as string;
  const [before, after] = [source.slice(0, label.index), source.slice(label.index + label[0].length)];
  if (/^(?:\s*(?:\\?_|＿|\.)){3,}\s*$/.test(after)) return withText(block, mended(before));
  // A label inside mathematics takes the whole formula with it.
  const formula = openFormula(before);
  const [shown, hidden] = formula < 0 ? [before, after] : [source.slice(0, formula), source.slice(formula)];
  const stars = label[0].match(/\*/g)?.length ?? 0;
  const isStyleOpen = /^[([]?\*/.test(label[0]) && !/\*$|\*[.:]$/.test(label[0]);
  const solution = isStyleOpen ? '*'.repeat(stars) + hidden.trimStart() : hidden;
  return [
    ...withText(block, mended(shown)),
    { type: 'heading', place, level: RUN_IN, title, role: title.startsWith('Proof') ? 'proof' : 'solution' },
    ...withText(block, mended(/^[([]/.test(label[0]) ? solution.replace(/[)\]](\.?)$/, '$1') : solution)),
  ];
}

function withText(block: Paragraph, text: string): Paragraph[] {
  const source = text
    .replace(/^(?:\s|\\\\)+/, '')
    .replace(/\\\\\s*$/, '')
    .trim();
  return /[^\s>*_]/.test(source) ? [{ ...block, source }] : [];
}

/** Where the formula or environment that is still open at the end began, or −1. */
function openFormula(text: string): number {
  const open: { mark: string; at: number }[] = [];
  for (const { 0: mark, index } of text.matchAll(/\\(?:begin|end)\b|\\.|\$\$?/gs)) {
    if (/^\\(?:end|[)\]])$/.test(mark) || (mark[0] === '$' && open.at(-1)?.mark === mark)) open.pop();
    else if (/^(?:\$|\\(?:begin|[([]))/.test(mark)) open.push({ mark, at: index });
  }
  return open[0]?.at ?? -1;
}

export function isWhole(text: string): boolean {
  return openFormula(text) < 0 && mended(text) === text;
}

/** A piece of a paragraph, with its braces paired again. */
function mended(text: string): string {
  let depth = 0;
  const kept = text.replace(/\\.|[{}]/gs, (mark) => {
    if (mark === '}' && depth === 0) return '';
    depth += mark === '{' ? 1 : mark === '}' ? -1 : 0;
    return mark;
  });
  return kept + '}'.repeat(depth);
}

/** Joins each list to those that carry on its numbers. What lies between them belongs to the item before. */
function rejoined(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  for (let at = 0; at < blocks.length; at++) {
    const block = blocks[at];
    if (block.type !== 'list' || block.marks === 'bullets') {
      joined.push(block);
      continue;
    }
    const list = { ...block, items: [...block.items] };
    for (let next = sequel(list, blocks, at); next !== undefined; next = sequel(list, blocks, at)) {
      const last = list.items.pop() as List['items'][number];
      const between = blocks.slice(at + 1, next);
      list.items.push({ ...last, blocks: rejoined([...last.blocks, ...between]) }, ...(blocks[next] as List).items);
      at = next;
    }
    joined.push(list);
  }
  return joined;
}

/** Where a list carries on. One that starts afresh on the way, as a solution's steps do, has first claim. */
function sequel(list: List, blocks: readonly Block[], from: number): number | undefined {
  let inner: number | undefined;
  for (let at = from + 1; at < blocks.length; at++) {
    const block = blocks[at];
    const isDivide =
      block.type === 'heading' && (!block.role || block.role === 'problem' || (isKey(block) && block.level < RUN_IN));
    if (isDivide || (block.type === 'box' && block.role === 'problem')) return undefined;
    if (block.type !== 'list' || block.marks !== list.marks) continue;
    const isNext = block.start === list.start + list.items.length;
    if (isNext && (block.start !== inner || hasPoints(block.items[0].blocks))) return at;
    inner = block.start + block.items.length;
  }
  return undefined;
}

export function hasPoints([first]: readonly Block[]): boolean {
  return first?.type === 'paragraph' && takePoints(first.source).points !== undefined;
}
