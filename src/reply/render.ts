import { writeTime } from '../notation/time/time.js';
import type { Block, Inline } from './reply.js';
import { tableText } from './table.js';

/** How one platform writes each part of a reply. */
export interface Dialect {
  /** Makes any text show as itself. */
  escape(text: string): string;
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
    headline: same,
    code: same,
    person: same,
    link: same,
    command: (line) => `${prefix}${line}`,
    time: (at, zone) => `${writeTime(at, zone)} (${zone})`,
  };
}

function renderBlock(block: Block, dialect: Dialect): string {
  const inline = (part: Inline): string => {
    if (typeof part === 'string') return dialect.escape(part);
    if ('person' in part) return dialect.person(part.person);
    if ('link' in part) return dialect.link(part.link);
    return 'command' in part ? dialect.command(part.command) : dialect.time(part.time, part.zone);
  };
  if (block.type === 'table') return dialect.code(tableText(block));
  return block.type === 'text' ? block.parts.map(inline).join('') : dialect[block.type](block.text);
}

export function renderAll(blocks: readonly Block[], dialect: Dialect): string {
  return blocks.map((block) => renderBlock(block, dialect)).join('\n');
}

/**
 * As many blocks as fit in `room` characters, measured after escaping. A block too long for what is left is
 * shortened, and later ones still get their turn, so a long list cannot push out the instructions below it.
 */
export function renderWithin(
  blocks: readonly Block[],
  dialect: Dialect,
  room: number,
  blockRoom = room,
): { pieces: string[]; cut: boolean } {
  const whole = blocks.map((block) => renderBlock(block, dialect));
  const lengthAt = (cap: number): number => whole.reduce((sum, piece) => sum + Math.min(piece.length, cap) + 1, 0);
  let cap = blockRoom;
  while (cap > 300 && lengthAt(cap) > room) cap = Math.floor(cap * 0.9);
  const pieces: string[] = [];
  let left = room;
  for (const [i, block] of blocks.entries()) {
    const piece = whole[i].length <= cap ? whole[i] : shortened(block, dialect, cap);
    left -= piece.length + 1;
    if (left < 0) break;
    pieces.push(piece);
  }
  return { pieces, cut: whole.some((piece, i) => piece !== pieces[i]) };
}

function shortened(block: Block, dialect: Dialect, room: number): string {
  const source = [...renderBlock(block, plainDialect()).slice(0, room)];
  for (let length = source.length; ; length = Math.floor(length * 0.9)) {
    const start = `${source.slice(0, length - 1).join('')}…`;
    const piece =
      block.type === 'text' ? dialect.escape(start) : dialect[block.type === 'headline' ? 'headline' : 'code'](start);
    if (piece.length <= room) return piece;
  }
}
