// Buttons and forms carry their whole command, so they work after a restart and are checked like any other request.
import type { Form, Invocation } from '../reply/reply.js';
import type { Command } from './command.js';

export function encodeInvocation({ command, options }: Invocation): string {
  return `${command}?${new URLSearchParams(options)}`;
}

export function decodeInvocation(key: string): Invocation {
  const [command, options] = key.split('?');
  return { command, options: Object.fromEntries(new URLSearchParams(options)) };
}

/** The command that a filled form stands for. Fields such as `answer.base` join into one labelled answer. */
export function filledForm(key: string, fields: [name: string, value: string][]): Invocation {
  const { command, options } = decodeInvocation(key);
  for (const [field, value] of fields) {
    const [name, part] = field.split('.');
    if (value.trim())
      options[name] = part ? [options[name], `${part}: ${value.trim()}`].filter(Boolean).join('; ') : value;
  }
  return { command, options };
}

/** A form for a command's missing options. */
export function formFor(command: Command, options: Record<string, string>, missing: string[]): Form {
  const fields = [...new Set([...missing, 'file'])]
    .filter((name) => name in command.options)
    .map((name) => {
      const { description, type } = command.options[name];
      return { name, label: name, help: description, type: type === 'file' ? ('file' as const) : ('text' as const) };
    });
  return { command: command.name, options, title: command.name, fields };
}
