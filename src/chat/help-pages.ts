// The pages of `/help`. Each is complete as text; its menus only save typing.

import { headline, text } from '../reply/blocks.js';
import { GLOSSARY } from '../reply/glossary/index.js';
import type { Term } from '../reply/glossary/term.js';
import type { Block, Choice, Menu, Reply } from '../reply/reply.js';
import { type Command, usage } from './command.js';
import type { Task } from './help-tasks.js';
import { TASKS } from './help-tasks.js';

const SECTIONS: Choice[] = [
  { value: 'queries', label: 'Queries', description: 'Mathematics, with the working shown' },
  { value: 'terms', label: 'Terms', description: 'What the course’s words mean' },
];

/** Of the commands that the reader may use. `isShared` says whether others would see a query's reply. */
export function overviewPage(commands: readonly Command[], isShared: boolean): Reply {
  const tasks = TASKS.filter((task) => commandsFor(task, commands).length > 0);
  const privacy = 'Queries answer in the channel unless you add private:true. Homework and grades are always private.';
  return {
    blocks: [
      ...tasks.map(({ topic, label }) => text(`${label}: `, { command: `help ${topic}` })),
      text('Ask about the mathematics: ', { command: 'help queries' }),
      text('Try ', { command: 'prime 561' }, ' or ', { command: 'matching petersen' }, '.'),
      text(
        'Ask about a command, as in ',
        { command: 'help prime' },
        ', or a term, as in ',
        { command: 'help carmichael' },
        '. For every term, see ',
        { command: 'help terms' },
        '.',
      ),
      ...(isShared ? [text(privacy)] : []),
    ],
    menus: [topicMenu('Pick a topic', [...tasks.map(({ topic, label }) => ({ value: topic, label })), ...SECTIONS])],
  };
}

export function termsPage(): Reply {
  const subjects = Object.entries(GLOSSARY).map(([subject, terms]) => ({
    subject,
    titles: terms.map(({ names }) => names[0]),
  }));
  return {
    blocks: [
      headline('The course’s terms'),
      ...subjects.map(({ subject, titles }) => text(`${subject}: ${titles.join(', ')}.`)),
      text('Ask like ', { command: 'help carmichael' }, '.'),
    ],
    menus: subjects.map(({ subject, titles }) =>
      topicMenu(
        subject,
        titles.map((title) => ({ value: title, label: title })),
      ),
    ),
  };
}

function commandsFor({ commands: names }: Task, commands: readonly Command[]): Command[] {
  return names.flatMap((name) => commandsUnder(name, commands));
}

/** Each step with an example, which says more to a newcomer than its options do. */
export function taskPage(task: Task, commands: readonly Command[]): Reply {
  const steps = commandsFor(task, commands);
  return {
    ...commandsPage(steps),
    blocks: [
      headline(task.label),
      ...steps.map(({ description, example }) => text(`${description}: `, { command: example })),
    ],
  };
}

/** Several commands, each in a line. A query's options are many, and wait for its own page. */
export function commandsPage(commands: readonly Command[]): Reply {
  const choices = commands.map(({ name, description }) => ({ value: name, label: name, description }));
  return {
    blocks: commands.map((command) =>
      text({ command: isQuery(command) ? command.name : usage(command) }, `: ${command.description}`),
    ),
    menus: [topicMenu('Pick a command', choices)],
  };
}

export function describeCommand(command: Command): Block[] {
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

export function describeTerm({ names, definition, query }: Term): Block[] {
  return [headline(names[0]), text(definition), text('Try ', { command: query })];
}

/** The command of that name, or the group's commands. */
export function commandsUnder(wanted: string, commands: readonly Command[]): Command[] {
  return commands.filter(({ name }) => name === wanted || name.startsWith(`${wanted} `));
}

export function isQuery(command: Command): boolean {
  return 'run' in command;
}

function topicMenu(prompt: string, choices: Choice[]): Menu {
  return { command: 'help', options: {}, option: 'command', prompt, choices };
}
