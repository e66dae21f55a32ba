// Rich text keeps words apart from their style, so nothing in them needs escaping and nothing can ping.
import type { KnownBlock, PlainTextElement, RichTextBlock, RichTextElement } from '@slack/web-api';
import { shorten } from '../../notation/text/clean.js';
import { forChat } from '../../reply/prose.js';
import { type Dialect, plainDialect, renderAll } from '../../reply/render.js';
import type { Block, ChatBlock, Inline } from '../../reply/reply.js';
import { tableText } from '../../reply/table.js';

const SECTION = /.{1,1500}/gsu;

export function plain(text: string, length: number): PlainTextElement {
  return { type: 'plain_text', text: shorten(text, length), emoji: false };
}

/** Text with no markup, in which commands start with the slash command. */
export function slackDialect(slashCommand: string): Dialect {
  return plainDialect(`${slashCommand} `);
}

/** One block, or none if there is nothing to say. */
export function richText(blocks: readonly Block[], dialect: Dialect): RichTextBlock[] {
  const elements: RichTextBlock['elements'] = [];
  for (const block of forChat(blocks)) {
    if (block.type === 'code' || block.type === 'table') {
      const text = block.type === 'table' ? tableText(block) : block.text;
      if (text) elements.push({ type: 'rich_text_preformatted', elements: [{ type: 'text', text }] });
      continue;
    }
    const line = lineOf(block, dialect).filter((element) => element.type !== 'text' || element.text !== '');
    const last = elements.at(-1);
    if (last?.type === 'rich_text_section') last.elements.push({ type: 'text', text: '\n' }, ...line);
    else if (line.length > 0) elements.push({ type: 'rich_text_section', elements: line });
  }
  return elements.length > 0 ? [{ type: 'rich_text', elements }] : [];
}

/** For when Slack refuses rich text. A section holds 3,000 characters, and some count as two. */
export function plainSections(blocks: readonly Block[], dialect: Dialect): KnownBlock[] {
  const pieces = renderAll(blocks, dialect).match(SECTION) ?? [];
  return pieces.map((piece) => ({ type: 'section', text: plain(piece, piece.length), expand: true }));
}

function lineOf(block: Exclude<ChatBlock, { type: 'table' }>, dialect: Dialect): RichTextElement[] {
  if (block.type === 'text') return block.parts.map((part) => toElement(part, dialect));
  return [{ type: 'text', text: block.text, style: { bold: true } }];
}

function toElement(part: Inline, dialect: Dialect): RichTextElement {
  if (typeof part === 'string') return { type: 'text', text: part };
  if ('text' in part) {
    const { text, ...style } = part;
    return { type: 'text', text, style };
  }
  if ('command' in part) return { type: 'text', text: dialect.command(part.command), style: { code: true } };
  if ('link' in part) return { type: 'link', url: part.link };
  if ('person' in part)
    return part.person.startsWith('&')
      ? { type: 'usergroup', usergroup_id: part.person.slice(1) }
      : { type: 'user', user_id: part.person };
  return {
    type: 'date',
    timestamp: Math.floor(part.time / 1000),
    format: '{date_short_pretty} at {time}',
    fallback: dialect.time(part.time, part.zone),
  };
}
