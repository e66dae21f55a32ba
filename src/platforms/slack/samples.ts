// One of everything that the bot shows, for Slack itself to judge before a class meets a refusal.
import type { WebClient } from '@slack/web-api';
import { code, headline, text } from '../../reply/blocks.js';
import type { Dialect } from '../../reply/render.js';
import type { Form, Reply } from '../../reply/reply.js';
import { pointersIn } from './fetch.js';
import { innerPage } from './home.js';
import { renderings } from './messages.js';
import { formView } from './modals.js';

const COMMAND = { command: 'hw show', options: { assignment: 'hw1' } };
const CHOICES = ['1', '2'].map((value) => ({ value, label: `Problem ${value}`, description: 'Not tried' }));

const REPLY: Reply = {
  blocks: [
    headline('561 is composite'),
    text('See ', { command: 'help' }, { link: 'https://example.edu' }, { time: 1.8e12, zone: 'UTC' }),
    code('3 × 11 × 17'),
    { type: 'table', header: ['a', 'b'], rows: [['1', '']] },
  ],
  buttons: [{ ...COMMAND, label: 'Open', style: 'main' }],
  menus: [CHOICES, 'people' as const].map((choices) => ({ ...COMMAND, prompt: 'Pick', option: 'problem', choices })),
};

const FORM: Form = {
  ...COMMAND,
  title: 'Answer',
  statement: REPLY.blocks,
  fields: [
    { name: 'text', label: 'Text', help: 'Your proof', type: 'text', value: 'By Lagrange' },
    { name: 'choice', label: 'Choice', type: 'choice', choices: CHOICES, chosen: ['1'] },
    { name: 'ticks', label: 'Ticks', type: 'ticks', choices: CHOICES, chosen: ['2'] },
    { name: 'file', label: 'Files', type: 'file', most: 2 },
  ],
};

/** Where Slack refuses them, if it does. A failure to ask is no fault of theirs. */
export async function blocksFault(client: WebClient, dialect: Dialect): Promise<string | undefined> {
  const messages = Array.from(renderings(REPLY, { dialect }), ({ blocks }) => blocks);
  const views = [formView(FORM, (field) => field, { user: 'U0' }, dialect), innerPage(messages[0])];
  const payloads = [...messages.map((blocks) => ({ blocks })), ...views.map((view) => ({ view }))];
  const faults = payloads.map((payload) =>
    client.blocks.validate(payload).then(
      () => [],
      (error) => pointersIn(JSON.stringify(error.data?.errors ?? [])),
    ),
  );
  const paths = [...new Set((await Promise.all(faults)).flat())];
  if (paths.length === 0) return undefined;
  return `Slack refuses the bot’s messages or forms, at ${paths.join(', ')}: update Witness, or report this`;
}
