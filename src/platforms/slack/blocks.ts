import type { KnownBlock, ModalView, PlainTextElement } from '@slack/web-api';
import { encodeInvocation } from '../../chat/invocation.js';
import { shorten } from '../../notation/text/clean.js';
import { textFile } from '../../reply/blocks.js';
import { type Dialect, plainDialect, renderAll, renderWithin } from '../../reply/render.js';
import type { Form, Reply, ReplyFile } from '../../reply/reply.js';

export interface Rendered {
  /** For notifications. */
  text: string;
  blocks: KnownBlock[];
  files: ReplyFile[];
}

/** Where a request came from. A modal carries this, since Slack does not. */
export interface Origin {
  user: string;
  channel?: string;
  responseUrl?: string;
}

export const FORM_ID = 'form';
export const MOST = {
  section: 3000,
  message: 9000,
  buttons: 25,
  buttonLabel: 75,
  title: 24,
  label: 2000,
  altText: 1000,
  textInput: 3000,
  metadata: 3000,
};
const LOOKALIKES: Record<string, string> = { '*': '∗', _: '＿', '~': '∼', '`': 'ˋ' };

function inert(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/@(?=everyone|here|channel)|:(?=\/\/)/gi, '$&\u200B');
}

/** Slack has no escape for its marks, so one that could open some formatting gives way to a lookalike. */
function escapeText(text: string): string {
  return inert(text).replace(/`|(?<![\p{L}\p{N}])[*_~]|[*_~](?![\p{L}\p{N}])/gu, (mark) => LOOKALIKES[mark]);
}

function dialect(slashCommand: string): Dialect {
  return {
    escape: escapeText,
    headline: (text) => `*${escapeText(text.replace(/\s+/g, ' ')).replaceAll('*', LOOKALIKES['*'])}*`,
    code: (text) => `\`\`\`${inert(text).replaceAll('`', LOOKALIKES['`'])}\`\`\``,
    command: (line) => `\`${slashCommand} ${inert(line).replaceAll('`', '')}\``,
    person: (account) => `<@${account}>`,
    link: (address) => `<${address.replaceAll('&', '&amp;')}>`,
    time: (at, zone) => `<!date^${Math.floor(at / 1000)}^{date_short} {time}|${plainDialect().time(at, zone)}>`,
  };
}

function plain(text: string, length: number): PlainTextElement {
  return { type: 'plain_text', text: shorten(text, length), emoji: false };
}

/** `fileNote` says where the files will be, if there are any. */
export function render({ blocks, buttons = [], files = [] }: Reply, slashCommand: string, fileNote = ''): Rendered {
  const { pieces, cut } = renderWithin(blocks, dialect(slashCommand), MOST.message, MOST.section);
  const all = cut ? [...files, textFile('reply.txt', renderAll(blocks, plainDialect(`${slashCommand} `)))] : files;
  const notes = [cut && 'The whole reply is in reply.txt.', all.length > 0 && fileNote].flatMap((note) => note || []);
  const sections: string[] = [];
  for (const piece of [...pieces, ...notes]) {
    const joined = `${sections.at(-1)}\n${piece}`;
    if (sections.length > 0 && joined.length <= MOST.section) sections[sections.length - 1] = joined;
    else sections.push(piece);
  }
  const elements = buttons.slice(0, MOST.buttons).map((button, i) => ({
    type: 'button' as const,
    action_id: `button-${i}`,
    text: plain(button.label, MOST.buttonLabel),
    value: encodeInvocation(button),
  }));
  return {
    text: escapeText(shorten(renderAll(blocks.slice(0, 1), plainDialect(`${slashCommand} `)), 300)),
    blocks: [
      ...sections.map((text): KnownBlock => ({ type: 'section', text: { type: 'mrkdwn', text, verbatim: true } })),
      ...(elements.length > 0 ? [{ type: 'actions' as const, elements }] : []),
    ],
    files: all,
  };
}

/** Undefined if what was already typed is too long to carry. */
export function formView(form: Form, origin: Origin): ModalView | undefined {
  const metadata = JSON.stringify({ key: encodeInvocation(form), origin });
  if (metadata.length > MOST.metadata) return undefined;
  return {
    type: 'modal',
    callback_id: FORM_ID,
    private_metadata: metadata,
    title: plain(form.title, MOST.title),
    submit: plain('Submit', MOST.title),
    blocks: form.fields.map(({ name, label, help, type }) => ({
      type: 'input',
      block_id: name,
      optional: true,
      label: plain(label, MOST.label),
      hint: help ? plain(help, MOST.label) : undefined,
      element:
        type === 'file'
          ? { type: 'file_input', action_id: name, max_files: 1 }
          : { type: 'plain_text_input', action_id: name, multiline: true, max_length: MOST.textInput },
    })),
  };
}

export function resultView(blocks: KnownBlock[], origin: Origin): ModalView {
  return {
    type: 'modal',
    private_metadata: JSON.stringify({ origin }),
    title: plain('Witness', MOST.title),
    close: plain('Close', MOST.title),
    blocks,
  };
}
