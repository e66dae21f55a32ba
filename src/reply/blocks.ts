import type { Block, Inline, ReplyFile } from './reply.js';

export function headline(text: string): Block {
  return { type: 'headline', text };
}

export function text(...parts: Inline[]): Block {
  return { type: 'text', parts };
}

export function code(...lines: string[]): Block {
  return { type: 'code', text: lines.join('\n') };
}

export function table(header: string[], body: readonly (readonly (string | number | bigint)[])[]): Block {
  return { type: 'table', header, rows: body.map((row) => row.map(String)) };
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
