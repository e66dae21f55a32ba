// Buttons and forms carry their whole command, so they work after a restart and are checked like any other request.
import type { Field, Form, Invocation, Menu } from '../reply/reply.js';
import type { Command } from './command.js';
import type { Option } from './options.js';

export function encodeInvocation({ command, options }: Invocation): string {
  return `${command}?${new URLSearchParams(options)}`;
}

export function decodeInvocation(key: string): Invocation {
  const [command, options] = key.split('?');
  return { command, options: Object.fromEntries(new URLSearchParams(options)) };
}

/** The option that a menu fills comes last, and empty. */
export function encodeMenu({ command, options, option }: Menu): string {
  const others = Object.entries(options).filter(([name]) => name !== option);
  return encodeInvocation({ command, options: Object.fromEntries([...others, [option, '']]) });
}

/** The command that a pick from a menu stands for. */
export function pickedFrom(key: string, value: string): Invocation {
  const { command, options } = decodeInvocation(key);
  const option = Object.keys(options).at(-1) as string;
  return { command, options: { ...options, [option]: value } };
}

/** What a form's field held. Several picks are joined by commas. */
export type Entry = [name: string, value: string];

/** A field named `answer.*` holds every part of the option `answer`, each after its label. */
export const ALL_PARTS = '*';
/** A field named `rubric#2` continues the field `rubric`. */
export const CONTINUED = '#';

/** The command that a filled form stands for. Fields such as `answer.base` join into one labelled answer. */
export function filledForm(key: string, entries: Entry[]): Invocation {
  const { command, options } = decodeInvocation(key);
  for (const [field, value] of rejoined(entries)) {
    const [name, part] = field.split('.');
    if (!part) options[name] = value;
    else if (part === ALL_PARTS) options[name] = withoutBareLabels(value);
    else options[name] = [options[name], `${part}: ${value.trim()}`].filter(Boolean).join('; ');
  }
  return { command, options };
}

/** The fields that hold something, each with its continuations. */
function rejoined(entries: Entry[]): Map<string, string> {
  const fields = new Map<string, string>();
  for (const [name, value] of entries) {
    const [field] = name.split(CONTINUED);
    if (value.trim()) fields.set(field, fields.has(field) ? `${fields.get(field)},${value}` : value);
  }
  return fields;
}

/** A label with nothing after it is a part left empty. */
function withoutBareLabels(text: string): string {
  const lines = text.split('\n').flatMap((line) => line.trim() || []);
  const startsPart = (line: string | undefined): boolean => line === undefined || /^[^\s:]+:/.test(line);
  return lines.filter((line, i) => !(/^[^\s:]+:$/.test(line) && startsPart(lines[i + 1]))).join('\n');
}

/** A form for a command's missing options. */
export function formFor(command: Command, options: Record<string, string>, missing: string[]): Form {
  const fields = [...new Set([...missing, 'file'])]
    .filter((name) => name in command.options)
    .map((name) => fieldFor(name, command.options[name]));
  return { command: command.name, options, title: command.name, fields };
}

function fieldFor(name: string, { description, type, most, choices, orFile, prose }: Option): Field {
  const about = { name, label: name, help: description };
  if (type === 'file') return { ...about, type: 'file', most };
  if (choices) return { ...about, type: 'choice', choices: choices.map((value) => ({ value, label: value })) };
  return { ...about, type: orFile || prose ? 'text' : 'line' };
}
