import { type Command, type CommandContext, command, topLevelNames } from '../src/chat/command.js';
import {
  commandsPage,
  commandsUnder,
  describeCommand,
  describeTerm,
  isQuery,
  overviewPage,
  taskPage,
  termsPage,
} from '../src/chat/help-pages.js';
import { TASKS } from '../src/chat/help-tasks.js';
import { flag, optional, word } from '../src/chat/options.js';
import { requireHelpAllowed } from '../src/course/homework/sittings.js';
import { nextSteps, readerRole } from '../src/course/people/next-steps.js';
import type { Role } from '../src/course/record/context.js';
import { nearest } from '../src/notation/text/choice.js';
import { quote } from '../src/notation/text/clean.js';
import { badInput } from '../src/refusal.js';
import { text } from '../src/reply/blocks.js';
import { TERMS, termNamed } from '../src/reply/glossary/index.js';
import type { Reply } from '../src/reply/reply.js';
import hw from './hw/index.js';
import queries from './queries/index.js';

const OPEN_TO: Record<Role, Command['access'][]> = {
  student: ['anyone'],
  assistant: ['anyone', 'staff'],
  instructor: ['anyone', 'staff', 'instructor'],
};
/** What people ask about, and the command that deals with it. */
const ALSO_CALLED: Record<string, string> = Object.assign(Object.create(null), {
  ...Object.fromEntries(['slip', 'slip day', 'slip days', 'late'].map((topic) => [topic, 'hw extend'])),
  enrol: 'enroll',
  reminders: 'notify',
});
const TOPICS = [
  ...TASKS.map(({ topic }) => topic),
  ...['practice', 'enroll', 'queries', 'terms'],
  ...[...queries, ...hw].map(({ name }) => name),
  ...TERMS.map(({ names }) => names[0]),
];

export default command({
  name: 'help',
  description: 'See what to do next, or look up a command or a term',
  example: 'help carmichael',
  access: 'anyone',
  positional: ['command'],
  options: {
    command: { ...optional(word('A command or a term, such as hw submit or carmichael')), suggests: TOPICS },
    private: flag('Help is always shown to you alone'),
  },
  async handle({ command: topic }, context) {
    if (topic) {
      const page = pageAbout(topic, context);
      return { ...page, buttons: [{ label: 'All topics', command: 'help', options: {} }] };
    }
    const role = await readerRole(context);
    const usable = context.commands.filter(({ access }) => OPEN_TO[role].includes(access));
    const [start, overview] = [nextSteps(context, role), overviewPage(usable, context.can.share)];
    return { ...start, ...overview, blocks: [...start.blocks, ...overview.blocks] };
  },
});

/** A word such as jacobi names both a term and a command, and gets both. */
function pageAbout(topic: string, context: CommandContext): Reply {
  const { commands } = context;
  const wanted = topic
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^\/?(?:witness )?/, '');
  if (wanted === 'queries') return commandsPage(commands.filter(isQuery));
  const isGlossary = wanted === 'terms' || wanted === 'glossary';
  if (isGlossary || termNamed(wanted)) requireHelpAllowed(context);
  if (isGlossary) return termsPage();
  const task = TASKS.find(({ topic: name }) => name === wanted);
  if (task) return taskPage(task, commands);
  const found = commandsCalled(ALSO_CALLED[wanted] ?? wanted, commands);
  if (found.length > 1) return commandsPage(found);

  const term = termNamed(wanted);
  const forStaff = found.some(({ access }) => access !== 'anyone') ? [text('It is for course staff.')] : [];
  const blocks = [...(term ? describeTerm(term) : []), ...found.flatMap(describeCommand), ...forStaff];
  if (blocks.length > 0) return { blocks };

  const known = [
    ...TASKS.map((one) => one.topic),
    ...topLevelNames(commands),
    ...commands.map(({ name }) => name),
    ...TERMS.flatMap(({ names }) => names),
  ];
  const guess = nearest(wanted, known);
  throw badInput(`There is no command or term ${quote(topic)}.${guess ? ` Did you mean ${guess}?` : ''}`, {
    suggestion: `help ${guess ?? 'terms'}`,
  });
}

/** A command, a group, or the second word alone, as in `help appeal`. */
function commandsCalled(wanted: string, commands: readonly Command[]): Command[] {
  const found = commandsUnder(wanted, commands);
  return found.length > 0 || termNamed(wanted) ? found : commands.filter(({ name }) => name.endsWith(` ${wanted}`));
}
