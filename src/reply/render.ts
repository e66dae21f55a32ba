import { shorten } from '../notation/text/clean.js';
import { writeTime } from '../notation/time/time.js';
import { forChat } from './prose.js';
import type { Block, ChatBlock, Inline, Styled } from './reply.js';
import { tableText } from './table.js';

/** How one platform writes each part of a reply. */
export interface Dialect {
  /** Makes any text show as itself. */
  escape(text: string): string;
  styled(part: Styled): string;
  headline(text: string): string;
  code(text: string): string;
  command(line: string): string;
  time(at: number, zone: string): string;
  person(account: string): string;
  link(address: string): string;
}

export function plainDialect(prefix = '/'): Dialect {
  const same = (text: string): string => text;
  return {
    escape: same,
    styled: ({ text }) => text,
    headline: same,
    code: same,
    person: same,
    link: same,
    command: (line) => `${prefix}${line}`,
    time: (at, zone) => `${writeTime(at, zone)} (${zone})`,
  };
}

function renderInline(part: Inline, dialect: Dialect): string {
  if (typeof part === 'string') return dialect.escape(part);
  if ('text' in part) return dialect.styled(part);
  if ('person' in part) return dialect.person(part.person);
  if ('link' in part) return dialect.link(part.link);
  return 'command' in part ? dialect.command(part.command) : dialect.time(part.time, part.zone);
}

function renderBlock(block: ChatBlock, dialect: Dialect): string {
  if (block.type === 'table') return dialect.code(tableText(block));
  if (block.type === 'text') return block.parts.map((part) => renderInline(part, dialect)).join('');
  return dialect[block.type](block.text);
}

export function renderAll(blocks: readonly Block[], dialect: Dialect): string {
  return forChat(blocks)
    .map((block) => renderBlock(block, dialect))
    .join('\n');
}

/** What a platform has space for. */
export interface Room {
  dialect: Dialect;
  total: number;
  /** How the platform counts a rendered text, if not by its length. */
  sizeOf?(text: string): number;
}

/** Below this, a shortened block says too little, and it is better to leave out the last ones. */
const SHORTEST_BLOCK = 300;

/**
 * As many blocks as fit, measured after escaping. The longest are shortened first, so a long list cannot push out
 * the instructions below it. `cut` says whether anything was lost.
 */
export function fitBlocks(whole: readonly Block[], room: Room): { blocks: Block[]; cut: boolean } {
  const blocks = forChat(whole);
  const { dialect, total, sizeOf = (text) => text.length } = room;
  const measure = (block: ChatBlock): number => sizeOf(renderBlock(block, dialect)) + 1;
  const sizes = blocks.map(measure);
  const totalAt = (cap: number): number => sizes.reduce((sum, size) => sum + Math.min(size, cap), 0);
  let cap = total;
  while (cap > SHORTEST_BLOCK && totalAt(cap) > total) cap = Math.floor(cap * 0.97);

  const kept: ChatBlock[] = [];
  let left = total;
  for (const [i, block] of blocks.entries()) {
    left -= Math.min(sizes[i], cap);
    if (left < 0) break;
    kept.push(sizes[i] <= cap ? block : shortened(block, cap, measure));
  }
  return { blocks: kept, cut: blocks.some((block, i) => block !== kept[i]) };
}

function shortened(block: ChatBlock, cap: number, measure: (block: ChatBlock) => number): ChatBlock {
  const whole: ChatBlock = block.type === 'table' ? { type: 'code', text: tableText(block) } : block;
  for (let length = cap; ; length = Math.floor(length * 0.95)) {
    const start: ChatBlock =
      whole.type === 'text'
        ? { type: 'text', parts: firstParts(whole.parts, length) }
        : { type: whole.type, text: shorten(whole.text, length) };
    if (measure(start) <= cap) return start;
  }
}

/** Only a plain string is ever cut in the middle. */
function firstParts(parts: readonly Inline[], length: number): Inline[] {
  const kept: Inline[] = [];
  let left = length;
  for (const part of parts) {
    const size = renderInline(part, plainDialect()).length;
    if (size >= left) return [...kept, typeof part === 'string' ? shorten(`${part}…`, left) : '…'];
    kept.push(part);
    left -= size;
  }
  return kept;
}
