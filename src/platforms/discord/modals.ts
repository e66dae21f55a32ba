// A form as a modal, which holds only five things. The statement is always one of them.
import {
  type APIComponentInLabel,
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  ComponentType,
  TextInputStyle,
} from 'discord.js';
import { ALL_PARTS, encodeInvocation } from '../../chat/invocation.js';
import { shorten } from '../../notation/text/clean.js';
import { text } from '../../reply/blocks.js';
import { fitBlocks, renderAll } from '../../reply/render.js';
import type { Block, Field, Form } from '../../reply/reply.js';
import { fitChoice, MOST_IN_GROUP, prefill, splitTicks } from '../fitting.js';
import { LONGEST_CHOICE, MOST_CHOICES } from './controls.js';
import { formId } from './custom-ids.js';
import { sizeOf } from './markup.js';
import type { Setting } from './messages.js';

const MOST = { components: 5, label: 45, help: 100, text: 4000 };

interface Layout {
  statement: Block[];
  fields: Field[];
}

/** Undefined if the form cannot fit, even with its parts in one field. */
export function toModal(
  form: Form,
  restore: (field: Field) => Field,
  { dialect, server }: Setting,
): APIModalInteractionResponseCallbackData | undefined {
  const layout = [spreadOut(form), folded(form)].find(fits);
  if (!layout) return undefined;
  const { blocks } = fitBlocks(layout.statement, { dialect, total: MOST.text, sizeOf });
  const content = renderAll(blocks, dialect);
  return {
    custom_id: formId(encodeInvocation(form), server),
    title: shorten(form.title, MOST.label),
    components: [
      ...(content ? [{ type: ComponentType.TextDisplay, content } as const] : []),
      ...layout.fields.map(restore).map(toLabel),
    ],
  };
}

function fits({ statement, fields }: Layout): boolean {
  return Math.min(statement.length, 1) + fields.length <= MOST.components;
}

function spreadOut({ statement = [], fields }: Form): Layout {
  return { statement, fields: fields.flatMap(splitTicks) };
}

/** One field holds all the parts, with their labels filled in. Their help follows the statement. */
function folded(form: Form): Layout {
  const { statement = [], fields } = form;
  const parts = fields.filter(({ name }) => name.includes('.'));
  if (parts.length === 0) return spreadOut(form);
  const [option] = parts[0].name.split('.');
  const together: Field = {
    type: 'text',
    name: `${option}.${ALL_PARTS}`,
    label: `Your ${option}`,
    help: 'Write each part after its label',
    value: parts.map((part) => `${partName(part)}: ${startingValue(part)}`).join('\n'),
  };
  const others = fields.filter((field) => !parts.includes(field));
  return { statement: [...statement, ...parts.flatMap(partHelp)], fields: [together, ...others.flatMap(splitTicks)] };
}

function partName({ name }: Field): string {
  return name.split('.')[1];
}

function startingValue(field: Field): string {
  if (field.type === 'file') return '';
  return ('choices' in field ? field.chosen?.join(', ') : field.value) ?? '';
}

function partHelp(field: Field): Block[] {
  const label = field.label === partName(field) ? undefined : field.label;
  const help = [label, field.help, choicesInWords(field)].filter(Boolean).join('. ');
  return help ? [text(`${partName(field)}: ${help}`)] : [];
}

function choicesInWords(field: Field): string | undefined {
  if (!('choices' in field)) return undefined;
  const named = field.choices.map(({ value, label }) => (label === value ? value : `${value} (${shorten(label)})`));
  return `${field.type === 'choice' ? 'One' : 'Any'} of ${named.join(', ')}`;
}

function toLabel(field: Field): APILabelComponent {
  return {
    type: ComponentType.Label,
    label: shorten(field.label, MOST.label),
    description: field.help ? shorten(field.help, MOST.help) : undefined,
    component: toInput(field),
  };
}

/** Nothing is required, since a file may stand in for the rest. The command says what is missing. */
function toInput(field: Field): APIComponentInLabel {
  const input = { custom_id: field.name, required: false };
  if (field.type === 'file') return { ...input, type: ComponentType.FileUpload, max_values: field.most ?? 1 };
  if (!('choices' in field) || field.choices.length > MOST_CHOICES) {
    const style = field.type === 'text' ? TextInputStyle.Paragraph : TextInputStyle.Short;
    const value = prefill(startingValue(field), MOST.text);
    return { ...input, type: ComponentType.TextInput, style, max_length: MOST.text, value };
  }
  const options = field.choices.map((choice) => ({
    ...fitChoice(choice, LONGEST_CHOICE),
    default: field.chosen?.includes(choice.value),
  }));
  if (field.type === 'ticks')
    return { ...input, type: ComponentType.CheckboxGroup, options, min_values: 0, max_values: options.length };
  const suitsRadio = options.length >= 2 && options.length <= MOST_IN_GROUP;
  return suitsRadio
    ? { ...input, type: ComponentType.RadioGroup, options }
    : { ...input, type: ComponentType.StringSelect, options };
}
