import {
  type APIModalInteractionResponseCallbackData,
  type BaseMessageOptions,
  ButtonStyle,
  ComponentType,
  TextInputStyle,
} from 'discord.js';
import { encodeInvocation } from '../../chat/invocation.js';
import { LIMITS } from '../../limits.js';
import { shorten } from '../../notation/text/clean.js';
import { textFile } from '../../reply/blocks.js';
import { type Dialect, plainDialect, renderAll, renderWithin } from '../../reply/render.js';
import type { Form, Reply, ReplyFile } from '../../reply/reply.js';

const MOST = {
  content: 2000,
  customId: 100,
  buttonLabel: 80,
  buttonsInRow: 5,
  rows: 5,
  modalLabel: 45,
  modalFields: 5,
  textInput: 4000,
  files: 10,
  fileDescription: 1024,
  /** A request may be 25 MiB in all. */
  uploadBytes: 24 * 2 ** 20,
};
const ROOM_FOR_NOTES = 160;
const ZERO_WIDTH = '\u200B';

function escapeText(text: string): string {
  return text
    .replace(/[\\*_~|`[\]<]/g, '\\$&')
    .replace(/^(\s*\d*)([#>+-]|(?<=\d)\.)(?=[\s#>])/gm, '$1\\$2')
    .replace(/@(?=everyone|here)|:(?=\/\/)|(?<=discord)\.(?=gg)/gi, `$&${ZERO_WIDTH}`);
}

const DISCORD: Dialect = {
  escape: escapeText,
  headline: (text) => `**${escapeText(text.replace(/\s+/g, ' '))}**`,
  code: (text) => `\`\`\`\n${text.replace(/`|@(?=everyone|here)/g, `$&${ZERO_WIDTH}`)}\n\`\`\``,
  command: (line) => `\`/${line.replaceAll('`', '')}\``,
  person: (account) => `<@${account}>`,
  link: (address) => `<${address}>`,
  time: (at) => `<t:${Math.floor(at / 1000)}:F> (<t:${Math.floor(at / 1000)}:R>)`,
};

/** With `withFiles` false, the fallback for when Discord refuses an upload. */
export function toMessage(
  { blocks, buttons = [], files = [] }: Reply,
  withFiles = true,
  fileBytes: number = LIMITS.fileBytes,
): BaseMessageOptions {
  const { pieces, cut } = renderWithin(blocks, DISCORD, MOST.content - ROOM_FOR_NOTES);
  const all = cut ? [...files, textFile('reply.txt', renderAll(blocks, plainDialect()))] : files;
  const sent = withFiles ? attachable(all, fileBytes) : [];
  const unsent = all.filter((file) => !sent.includes(file)).map(({ name }) => name);
  if (unsent.length > 0)
    pieces.push(
      escapeText(
        `${shorten(unsent.join(', '), 60)} could not be attached: too large, or the bot may not attach files here.`,
      ),
    );
  else if (cut) pieces.push('The whole reply is in reply.txt.');

  const usable = buttons
    .map((button) => ({
      type: ComponentType.Button as const,
      style: ButtonStyle.Secondary as const,
      label: shorten(button.label, MOST.buttonLabel),
      custom_id: encodeInvocation(button),
    }))
    .filter(
      ({ custom_id }, i, others) =>
        custom_id.length <= MOST.customId && others.findIndex((other) => other.custom_id === custom_id) === i,
    );
  const rows = Array.from({ length: MOST.rows }, (_, i) =>
    usable.slice(i * MOST.buttonsInRow, (i + 1) * MOST.buttonsInRow),
  ).filter((row) => row.length > 0);
  return {
    content: pieces.join('\n'),
    components: rows.map((components) => ({ type: ComponentType.ActionRow, components })),
    files: sent.map(({ name, bytes, alt }) => ({
      name,
      attachment: Buffer.from(bytes),
      description: alt && shorten(alt, MOST.fileDescription),
    })),
  };
}

function attachable(files: ReplyFile[], fileBytes: number): ReplyFile[] {
  const chosen: ReplyFile[] = [];
  let room = MOST.uploadBytes;
  for (const file of files) {
    if (chosen.length === MOST.files || file.bytes.length > Math.min(room, fileBytes)) continue;
    chosen.push(file);
    room -= file.bytes.length;
  }
  return chosen;
}

/** Undefined if what was already typed is too long to carry. */
export function toModal(form: Form): APIModalInteractionResponseCallbackData | undefined {
  const key = encodeInvocation(form);
  if (key.length > MOST.customId) return undefined;
  return {
    custom_id: key,
    title: shorten(form.title, MOST.modalLabel),
    components: form.fields.slice(0, MOST.modalFields).map(({ name, label, help, type }) => ({
      type: ComponentType.Label,
      label: shorten(label, MOST.modalLabel),
      description: help && shorten(help, 100),
      component:
        type === 'file'
          ? { type: ComponentType.FileUpload, custom_id: name, required: false, max_values: 1 }
          : {
              type: ComponentType.TextInput,
              custom_id: name,
              required: false,
              style: TextInputStyle.Paragraph,
              max_length: MOST.textInput,
            },
    })),
  };
}
