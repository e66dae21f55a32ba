// What Discord's client sends for a slash command is not always what its user meant.
import { type Command, positionalNames } from '../../chat/command.js';
import { splitOptions } from '../../chat/grammar.js';
import type { Request } from '../../chat/request.js';
import type { Router } from '../../chat/router.js';
import type { Suggestion } from '../../chat/suggestions.js';
import { shorten } from '../../notation/text/clean.js';
import { Refusal } from '../../refusal.js';
import type { Invocation } from '../../reply/reply.js';
import { LONGEST_CHOICE, MOST_CHOICES } from './controls.js';

type Asked = Request & { input: Invocation };

/** For autocomplete. Each label reads `value: description`, or is the value alone. */
export async function suggestions(router: Router, request: Asked, option: string): Promise<Suggestion[]> {
  const { command, options } = request.input;
  const { choices, suggests } = commandOf(router, request)?.options[option] ?? {};
  const offered = choices?.map((value) => ({ name: value, value })) ?? (await router.suggest(request, command, option));
  // Students have been searched for already, by more than their labels show.
  const typed = suggests === 'students' ? '' : (options[option] ?? '').toLowerCase();
  return offered
    .filter(({ name, value }) => name.toLowerCase().includes(typed) && value.length <= LONGEST_CHOICE)
    .slice(0, MOST_CHOICES)
    .map(({ name, value }) => ({ name: shorten(name.replace(/\s+/g, ' '), LONGEST_CHOICE), value }));
}

/** The request with labels turned back into values, and values that were typed together set apart. */
export async function asMeant(router: Router, request: Asked, focused?: string): Promise<Asked> {
  const command = commandOf(router, request);
  if (!command) return request;
  const options = { ...request.input.options };
  for (const name of Object.keys(options)) {
    if (name !== focused && command.options[name]?.suggests) options[name] = await unlabelled(router, request, name);
  }
  return { ...request, input: { command: command.name, options: focused ? options : splitFirst(command, options) } };
}

function commandOf({ commands }: Router, { input }: Asked): Command | undefined {
  return commands.find(({ name }) => name === input.command);
}

/** After a paste or an edit, the client sends a suggestion's label in place of its value. */
async function unlabelled(router: Router, request: Asked, option: string): Promise<string> {
  const { command, options } = request.input;
  const typed = options[option];
  const [, value = typed] = /^(\S+): /.exec(typed) ?? [];
  if (value === typed || commandOf(router, request)?.options[option].suggests !== 'students') return value;
  // Students may be given as a list or a section, so there only a whole label counts.
  const narrowed = { ...request, input: { command, options: { ...options, [option]: value } } };
  const offered = await suggestions(router, narrowed, option);
  return offered.find(({ name }) => name.trim() === typed)?.value ?? typed;
}

/** Someone who types `/hw show hw1 2` has put both values into the first option. */
function splitFirst(command: Command, options: Record<string, string>): Record<string, string> {
  const [first, second] = positionalNames(command);
  if (!second || second in options || !options[first]?.includes(' ')) return options;
  const { orFile, prose, suggests } = command.options[first];
  if (orFile || prose || suggests === 'students') return options;
  try {
    const { [first]: together, ...others } = options;
    const apart = splitOptions(command, together);
    return Object.keys(apart).some((name) => name in others) ? options : { ...others, ...apart };
  } catch (error) {
    // Left whole, the value gets the command's own refusal.
    if (error instanceof Refusal) return options;
    throw error;
  }
}
