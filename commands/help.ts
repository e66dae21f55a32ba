import { type Command, query, topLevelNames, usage } from '../src/chat/command.js';
import { optional, word } from '../src/chat/options.js';
import { didYouMean } from '../src/notation/text/choice.js';
import { quote } from '../src/notation/text/clean.js';
import { badInput } from '../src/refusal.js';
import { headline, text } from '../src/reply/blocks.js';
import type { Block } from '../src/reply/reply.js';

export default query({
  name: 'help',
  description: 'List the commands, or explain one',
  example: 'help prime',
  positional: ['command'],
  options: { command: optional(word('A command, such as prime or hw submit')) },
  run({ command: typed }, { commands }) {
    if (!typed) return { blocks: overview(commands) };
    const wanted = typed
      .toLowerCase()
      .replace(/^\/|witness /g, '')
      .replace(/\s+/g, ' ');
    const found = commands.filter(({ name }) => name === wanted || name.startsWith(`${wanted} `));
    if (found.length === 0)
      throw badInput(
        `There is no command ${quote(typed)}. ${didYouMean(
          wanted,
          commands.map(({ name }) => name),
        )}`,
      );
    return {
      blocks:
        found.length === 1
          ? details(found[0])
          : found.map((command) => text({ command: usage(command) }, `: ${command.description}`)),
    };
  },
});

function overview(commands: readonly Command[]): Block[] {
  const names = (chosen: (command: Command) => boolean): string => topLevelNames(commands.filter(chosen)).join(', ');
  return [
    headline('Witness shows its working, and sets and grades homework.'),
    text(`Queries: ${names((command) => 'run' in command)}.`),
    text(`For students: ${names((command) => 'handle' in command && command.access === 'anyone')}.`),
    text(`For staff: ${names((command) => command.access === 'staff')}.`),
    text(
      'Try ',
      { command: 'prime 561' },
      ', ',
      { command: 'matching petersen' },
      ' or ',
      { command: 'hw list' },
      '. For any command’s options, ask like ',
      { command: 'help prime' },
      '.',
    ),
    text(
      'Queries answer in the channel unless you add private:true. Homework and grades are always private. On Slack, commands do not work inside threads.',
    ),
  ];
}

function details(command: Command): Block[] {
  const options = Object.entries(command.options).map(
    ([name, { description, choices }]) => `• ${name}: ${description}${choices ? ` (${choices.join(', ')})` : ''}`,
  );
  return [
    headline(`${command.description}.`),
    text({ command: usage(command) }),
    ...(options.length > 0 ? [text(options.join('\n'))] : []),
    text('Example: ', { command: command.example }),
  ];
}
