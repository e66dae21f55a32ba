import type { Block, Inline, ReplyFile } from './reply.js';

const PHONE_COLUMNS = 42;

export function headline(text: string): Block {
  return { type: 'headline', text };
}

export function text(...parts: Inline[]): Block {
  return { type: 'text', parts };
}

export function code(...lines: string[]): Block {
  return { type: 'code', text: lines.join('\n') };
}

/** Aligned columns if they fit a phone, and otherwise a few lines for each row. */
export function table(header: string[], body: readonly (readonly (string | number | bigint)[])[]): Block {
  const rows = [header, ...body.map((row) => row.map(String))];
  const widths = header.map((_, i) => rows.reduce((widest, row) => Math.max(widest, row[i].length), 0));
  const aligned = rows.map((row) =>
    row
      .map((cell, i) => cell.padEnd(widths[i]))
      .join('  ')
      .trimEnd(),
  );
  if (aligned.every((line) => line.length <= PHONE_COLUMNS)) return { type: 'code', text: aligned.join('\n') };
  const stacked = rows
    .slice(1)
    .map((row) => row.flatMap((cell, i) => (cell ? [`${header[i]}: ${cell}`] : [])).join('\n  '));
  return { type: 'code', text: stacked.join('\n') };
}

export function textFile(name: string, content: string): ReplyFile {
  return { name, bytes: Buffer.from(content) };
}

/** A list in the message if it is short; otherwise its start, with the whole in a file. */
export function listing(name: string, items: readonly string[]): { block: Block; files: ReplyFile[] } {
  const whole = items.length < 300 ? items.join(', ') : undefined;
  if (whole !== undefined && whole.length <= 900) return { block: code(whole || 'none'), files: [] };
  const start = items.slice(0, 20).join(', ').slice(0, 300);
  return { block: code(`${start}, … (all in ${name})`), files: [textFile(name, `${items.join('\n')}\n`)] };
}
