// A reply as Slack's blocks, which serve alike for a message and for the Home tab.
import type { KnownBlock } from '@slack/web-api';
import { shorten } from '../../notation/text/clean.js';
import { textFile } from '../../reply/blocks.js';
import { type Dialect, fitBlocks, renderAll } from '../../reply/render.js';
import type { Reply, ReplyFile } from '../../reply/reply.js';
import { SEE_WHOLE_REPLY, WHOLE_REPLY, withSymbol } from '../fitting.js';
import { controlBlocks } from './controls.js';
import { plain, plainSections, richText } from './rich-text.js';

export interface Rendered {
  /** For notifications. */
  text: string;
  blocks: KnownBlock[];
  /** The same without rich text, for when Slack refuses that. */
  plainBlocks(): KnownBlock[];
  files: ReplyFile[];
}

/** Slack publishes no limit for rich text. This is as much as anyone reads in a message. */
export const LONGEST_TEXT = 9000;
const LONGEST_SUMMARY = 300;
const LONGEST_NOTE = 300;
const FILES_BY_DM = 'Any file or picture follows in a direct message from Witness.';

/** With `askedBy`, it is for the channel, where Slack would not show whose command it answers. */
export function render(reply: Reply, dialect: Dialect, askedBy?: string): Rendered {
  const { blocks, cut } = fitBlocks(withSymbol(reply), { dialect, total: LONGEST_TEXT });
  const whole = cut ? [textFile(WHOLE_REPLY, renderAll(reply.blocks, dialect))] : [];
  const files = [...(reply.files ?? []), ...whole];
  const notes = [cut && SEE_WHOLE_REPLY, askedBy ? `Asked by ${askedBy}` : files.length > 0 && FILES_BY_DM];
  const ending = [...smallPrint(notes.flatMap((note) => note || [])), ...controlBlocks(reply)];
  return {
    text: inert(shorten(renderAll(blocks.slice(0, 1), dialect), LONGEST_SUMMARY)) || 'Witness',
    blocks: [...richText(blocks, dialect), ...ending],
    plainBlocks: () => [...plainSections(blocks, dialect), ...ending],
    files,
  };
}

function smallPrint(notes: string[]): KnownBlock[] {
  return notes.length > 0 ? [{ type: 'context', elements: notes.map((note) => plain(note, LONGEST_NOTE)) }] : [];
}

/** Slack looks for mentions and links in a notification's text. */
function inert(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/@(?=everyone|here|channel)|:(?=\/\/)/gi, '$&\u200B');
}
