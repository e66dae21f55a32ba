// A form as a modal, and a submitted modal as what was entered.
import type { ViewOutput, ViewResponseAction, ViewStateValue } from '@slack/bolt';
import type { InputBlock, KnownBlock, ModalView } from '@slack/web-api';
import { type Entry, encodeInvocation } from '../../chat/invocation.js';
import type { Outcome } from '../../chat/request.js';
import { type Dialect, fitBlocks, renderAll } from '../../reply/render.js';
import type { Field, Form } from '../../reply/reply.js';
import { MOST_IN_GROUP, prefill, splitTicks } from '../fitting.js';
import { packKey } from '../keys.js';
import { INCOMPLETE_FORM } from '../presenter.js';
import { returnedKey, toOption } from './controls.js';
import { LONGEST_TEXT } from './messages.js';
import type { Origin } from './origin.js';
import { plain, richText } from './rich-text.js';

export const FORM_ID = 'form';
/** The key shares the 3,000 characters of a modal's metadata with the origin. */
const MOST = { title: 24, label: 2000, text: 3000, key: 2000, fieldError: 600 };

export function formView(form: Form, restore: (field: Field) => Field, origin: Origin, dialect: Dialect): ModalView {
  const { blocks: statement } = fitBlocks(form.statement ?? [], { dialect, total: LONGEST_TEXT });
  return {
    type: 'modal',
    callback_id: FORM_ID,
    private_metadata: JSON.stringify({ key: packKey(encodeInvocation(form), MOST.key), origin }),
    title: plain(form.title, MOST.title),
    submit: plain('Submit', MOST.title),
    blocks: [...richText(statement, dialect), ...form.fields.flatMap(splitTicks).map(restore).map(toInput)],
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

/** Nothing is required, since a file may stand in for the rest. The command says what is missing. */
function toInput(field: Field): InputBlock {
  return {
    type: 'input',
    block_id: field.name,
    optional: true,
    label: plain(field.label, MOST.label),
    hint: field.help ? plain(field.help, MOST.label) : undefined,
    element: { ...toElement(field), action_id: field.name },
  };
}

function toElement(field: Field): InputBlock['element'] {
  if (field.type === 'file') return { type: 'file_input', max_files: field.most ?? 1 };
  if (!('choices' in field)) {
    const initial_value = prefill(field.value, MOST.text);
    return { type: 'plain_text_input', multiline: field.type === 'text', max_length: MOST.text, initial_value };
  }
  const options = field.choices.map(toOption);
  const chosen = field.choices.filter(({ value }) => field.chosen?.includes(value)).map(toOption);
  if (field.type === 'ticks')
    return { type: 'checkboxes', options, initial_options: chosen.length > 0 ? chosen : undefined };
  return {
    type: options.length <= MOST_IN_GROUP ? 'radio_buttons' : 'static_select',
    options,
    initial_option: chosen[0],
  };
}

/** Each field's name and state, in the form's order, which Slack does not keep in the state itself. */
export function statesOf({ blocks, state }: ViewOutput): [string, ViewStateValue][] {
  return blocks.flatMap(({ block_id: name = '' }): [string, ViewStateValue][] =>
    Object.hasOwn(state.values, name) ? [[name, Object.values(state.values[name])[0]]] : [],
  );
}

export function entriesOf(view: ViewOutput): Entry[] {
  return statesOf(view).map(([name, { value, selected_option: one, selected_options: several }]) => {
    const picked = several ?? (one ? [one] : []);
    return [name, value ?? picked.map((option) => returnedKey(option.value)).join(',')];
  });
}

/**
 * A short refusal of what was typed goes under the field that it names, and the form stays open. Any other needs a
 * message: a plan has its Confirm button, and a file's faults can be many.
 */
export function fieldError(outcome: Outcome, view: ViewOutput, dialect: Dialect): ViewResponseAction | undefined {
  const states = statesOf(view);
  if (outcome.error !== 'input' || states.some(([, { files }]) => files?.length)) return undefined;
  const cause = outcome.form ? INCOMPLETE_FORM : renderAll(outcome.reply.blocks.slice(0, 1), dialect);
  const message = cause.replace(/ You sent:$/, '');
  if (message.length > MOST.fieldError) return undefined;
  const names = states.map(([name]) => name);
  return { response_action: 'errors', errors: { [names.find((name) => isAbout(name, message)) ?? names[0]]: message } };
}

function isAbout(field: string, message: string): boolean {
  const label = field.split('.').at(-1);
  return message.includes(`“${label}”`) || message.startsWith(`${label}:`);
}
