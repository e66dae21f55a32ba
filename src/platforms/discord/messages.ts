// A reply as a Components V2 container, or as a plain message for when Discord refuses that.
import {
  type APIComponentInContainer,
  type APIContainerComponent,
  type APIInteractionResponseCallbackData,
  ComponentType,
  MessageFlags,
  type RawFile,
} from 'discord.js';
import { LIMITS } from '../../limits.js';
import { shorten } from '../../notation/text/clean.js';
import { text, textFile } from '../../reply/blocks.js';
import { type Dialect, fitBlocks, plainDialect, renderAll } from '../../reply/render.js';
import type { Reply, ReplyFile, Tone } from '../../reply/reply.js';
import { inGroupsOf, SEE_WHOLE_REPLY, WHOLE_REPLY, withSymbol } from '../fitting.js';
import { controlRows, type Row } from './controls.js';
import { sizeOf } from './markup.js';

/** What a message or a modal depends on, apart from what it says. */
export interface Setting {
  dialect: Dialect;
  /** In a direct message: the server that its controls act on. */
  server?: string;
  /** The largest file that may be attached. With 0, none is. */
  fileBytes?: number;
}

export interface Message {
  body: APIInteractionResponseCallbackData;
  files: RawFile[];
}

/** A message, and after it any others that hold the controls for which it had no room. */
export type Rendering = [Message, ...Message[]];

const MOST = {
  containerText: 4000,
  content: 2000,
  components: 40,
  plainRows: 5,
  files: 10,
  altText: 1024,
  /** A request may be 25 MiB in all. */
  uploadBytes: 24 * 2 ** 20,
};
const ROOM_FOR_NOTES = 200;
const COLOURS: Record<Tone, number> = { right: 0x2e9e5b, partly: 0xe8b10c, wrong: 0xd83c3e, warning: 0xe67e22 };
const PICTURE = /\.(?:png|jpe?g|webp|gif)$/i;

export function isContainer({ body }: Message): boolean {
  return Boolean((body.flags ?? 0) & MessageFlags.IsComponentsV2);
}

/** A container can replace a plain message only if the old text is cleared. */
export function asEdit(message: Message): object {
  return isContainer(message) ? { ...message.body, content: null, embeds: [] } : message.body;
}

export function toContainer(reply: Reply, setting: Setting): Rendering {
  const { content, files } = contentOf(reply, setting, MOST.containerText);
  const parts = [{ type: ComponentType.TextDisplay, content } as const, ...fileParts(files)];
  const fit = (rows: Row[]): boolean =>
    rows.reduce((count, row) => count + 1 + row.components.length, 1 + parts.length) <= MOST.components;
  const rows = controlRows(reply, fit, setting.server);
  if (!fit(rows)) return toPlainMessage(reply, setting);
  const container: APIContainerComponent = {
    type: ComponentType.Container,
    accent_color: reply.tone && COLOURS[reply.tone],
    components: [...parts, ...rows],
  };
  return [message({ flags: MessageFlags.IsComponentsV2, components: [container] }, files)];
}

export function toPlainMessage(reply: Reply, setting: Setting): Rendering {
  const { content, files } = contentOf(reply, setting, MOST.content);
  const rows = controlRows(reply, ({ length }) => length <= MOST.plainRows, setting.server);
  const [components = [], ...more] = inGroupsOf(MOST.plainRows, rows);
  return [
    message({ content, components }, files),
    ...more.map((group) => message({ content: 'More choices:', components: group })),
  ];
}

/** One line of our own, which needs no escaping. */
export function toLine(content: string): Message {
  return message({ content });
}

/** It pings nobody, and as an edit it drops the files that were there before. */
function message(body: Message['body'], files: ReplyFile[] = []): Message {
  const attachments = files.map(({ name, alt }, id) => ({
    id,
    filename: name,
    description: alt && shorten(alt, MOST.altText),
  }));
  return {
    body: { ...body, attachments, allowed_mentions: { parse: [] } },
    files: files.map(({ name, bytes }) => ({ name, data: Buffer.from(bytes) })),
  };
}

/** The text that fits, and the files that can go with it. The text names any that cannot. */
function contentOf(reply: Reply, setting: Setting, most: number): { content: string; files: ReplyFile[] } {
  const { dialect, fileBytes = LIMITS.fileBytes } = setting;
  const { blocks, cut } = fitBlocks(withSymbol(reply), { dialect, total: most - ROOM_FOR_NOTES, sizeOf });
  const whole = cut ? [textFile(WHOLE_REPLY, renderAll(reply.blocks, plainDialect()))] : [];
  const all = [...(reply.files ?? []), ...whole];
  const sent = attachable(all, fileBytes);
  const unsent = all.filter((file) => !sent.includes(file)).map(({ name }) => name);
  if (unsent.length > 0) {
    const names = shorten(unsent.join(', '), 60);
    blocks.push(text(`${names} could not be attached: too large, or the bot may not attach files here.`));
  } else if (cut) blocks.push(text(SEE_WHOLE_REPLY));
  return { content: renderAll(blocks, dialect) || '…', files: withSafeNames(sent) };
}

function attachable(files: ReplyFile[], fileBytes: number): ReplyFile[] {
  const chosen: ReplyFile[] = [];
  let room = fileBytes > 0 ? MOST.uploadBytes : -1;
  for (const file of files) {
    if (chosen.length === MOST.files || file.bytes.length > Math.min(room, fileBytes)) continue;
    chosen.push(file);
    room -= file.bytes.length;
  }
  return chosen;
}

/** A container finds its files by name, so each name must be distinct, and one that Discord will not rewrite. */
function withSafeNames(files: ReplyFile[]): ReplyFile[] {
  const names = files.map(({ name }) => name.replace(/[^\w.-]/g, '_'));
  return files.map((file, i) => ({ ...file, name: names.indexOf(names[i]) === i ? names[i] : `${i + 1}-${names[i]}` }));
}

/** A container shows only the files that it names: pictures in a gallery, and the rest for download. */
function fileParts(files: ReplyFile[]): APIComponentInContainer[] {
  const media = ({ name }: ReplyFile): { url: string } => ({ url: `attachment://${name}` });
  const items = files
    .filter(({ name }) => PICTURE.test(name))
    .map((file) => ({ media: media(file), description: file.alt && shorten(file.alt, MOST.altText) }));
  const documents = files
    .filter(({ name }) => !PICTURE.test(name))
    .map((file): APIComponentInContainer => ({ type: ComponentType.File, file: media(file) }));
  return items.length > 0 ? [{ type: ComponentType.MediaGallery, items }, ...documents] : documents;
}
