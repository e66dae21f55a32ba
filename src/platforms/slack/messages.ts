// A reply as Slack's blocks, which serve alike for a message and for the Home tab.
import type { KnownBlock } from '@slack/web-api';
import { shorten } from '../../notation/text/clean.js';
import { textFile } from '../../reply/blocks.js';
import { type Dialect, fitBlocks, renderAll } from '../../reply/render.js';
import type { Block, Reply, ReplyFile } from '../../reply/reply.js';
import { SEE_WHOLE_REPLY, WHOLE_REPLY, withSymbol } from '../fitting.js';
import { controlBlocks } from './controls.js';
import type { Uploaded } from './pictures.js';
import { plain, plainSections, richText } from './rich-text.js';

export interface Rendered {
  /** For notifications. */
  text: string;
  blocks: KnownBlock[];
  /** Those that the blocks do not show. */
  files: ReplyFile[];
}

/** What a message depends on, apart from what it says. */
export interface Setting {
  dialect: Dialect;
  /** Given if it is for the channel, where Slack would not show whose command it answers. */
  askedBy?: string;
  uploaded?: Uploaded;
}

/** Slack publishes no limit for rich text. This is as much as anyone reads in a message. */
export const LONGEST_TEXT = 9000;
/** For when Slack finds that too long. It fits one section. */
const SHORT_TEXT = 1500;
const LONGEST_SUMMARY = 300;
const LONGEST_NOTE = 300;
const LONGEST_ALT_TEXT = 2000;
const FILES_BY_DM = 'A file follows in a direct message from Witness.';

/** From the best to the plainest. Each is made only if the one before it is refused. */
export function renderings(reply: Reply, setting: Setting): Iterable<Rendered> {
  const withoutPictures = { ...setting, uploaded: undefined };
  return {
    *[Symbol.iterator]() {
      if (setting.uploaded?.size) yield render(reply, setting);
      yield render(reply, withoutPictures);
      yield render(reply, withoutPictures, plainSections);
      if (renderAll(reply.blocks, setting.dialect).length > SHORT_TEXT)
        yield render(reply, withoutPictures, plainSections, SHORT_TEXT);
    },
  };
}

export function render(
  reply: Reply,
  { dialect, askedBy, uploaded = new Map() }: Setting,
  toBlocks: (blocks: Block[], dialect: Dialect) => KnownBlock[] = richText,
  total = LONGEST_TEXT,
): Rendered {
  const { blocks, cut } = fitBlocks(withSymbol(reply), { dialect, total });
  const whole = cut ? [textFile(WHOLE_REPLY, renderAll(reply.blocks, dialect))] : [];
  const files = [...(reply.files ?? []), ...whole].filter((file) => !uploaded.has(file));
  const notes = [cut && SEE_WHOLE_REPLY, askedBy ? `Asked by ${askedBy}` : files.length > 0 && FILES_BY_DM];
  return {
    text: inert(shorten(renderAll(blocks.slice(0, 1), dialect), LONGEST_SUMMARY)) || 'Witness',
    blocks: [
      ...toBlocks(blocks, dialect),
      ...Array.from(uploaded, toImage),
      ...smallPrint(notes.flatMap((note) => note || [])),
      ...controlBlocks(reply),
    ],
    files,
  };
}

function toImage([{ name, alt }, id]: [ReplyFile, string]): KnownBlock {
  return { type: 'image', slack_file: { id }, alt_text: shorten(alt || name, LONGEST_ALT_TEXT) };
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
