import { PARTITION_RULES } from '../src/algorithms/selection/partition.js';
import { command } from '../src/chat/command.js';
import { choice, essay, flag, optional, orFile, typed } from '../src/chat/options.js';
import { requireHelpAllowed } from '../src/course/homework/sittings.js';
import { framedBy, practise } from '../src/course/practice/round.js';
import { kindSource } from '../src/course/practice/sources.js';
import { KIND_NAMES, kindNamed } from '../src/problems/index.js';
import {
  DEFAULT_SETTINGS,
  DIFFICULTIES,
  FIXED_PIVOTS,
  type Settings,
  settingsWith,
  WITNESS_TESTS,
} from '../src/problems/kind.js';
import { badInput } from '../src/refusal.js';
import { headline, text } from '../src/reply/blocks.js';
import type { Reply } from '../src/reply/reply.js';
import type { Practice } from '../src/store/practice.js';
import { amount } from './course-options.js';

const KINDS: Reply = {
  blocks: [
    headline('Choose a kind to practise.'),
    text(KIND_NAMES.join(', ')),
    text('For example: ', { command: 'practice witness' }),
  ],
  menus: [
    {
      prompt: 'Practise',
      command: 'practice',
      options: {},
      option: 'kind',
      choices: KIND_NAMES.map((name) => ({ value: name, label: name })),
    },
  ],
};

export default command({
  name: 'practice',
  description: 'Work ungraded problems of any kind, with solutions',
  example: 'practice witness easy',
  access: 'anyone',
  positional: ['kind', 'difficulty'],
  options: {
    kind: optional(choice('The kind of problem', KIND_NAMES)),
    difficulty: optional(choice('By hand (the default), with a calculator, or with a program', DIFFICULTIES)),
    answer: essay(orFile(optional(typed('Your answer to the last problem of this kind', String)))),
    solution: flag('Give up, and see the solution'),
    test: optional(choice('For witness and liar', WITNESS_TESTS)),
    pivot: optional(choice('For quickselect and quicksort', FIXED_PIVOTS)),
    partition: optional(choice('For quickselect and quicksort', PARTITION_RULES)),
    certify: flag('For matching: ask for a barrier too'),
    trustbelow: optional(amount('For pratt and primality: primes below this need no entry', 2, 1000)),
  },
  handle(
    { kind, difficulty = 'easy', answer, solution, trustbelow: trustBelow, test, pivot, partition, certify },
    context,
  ) {
    requireHelpAllowed(context);
    if (!kind) return KINDS;
    const own = kindNamed(kind).settings ?? [];
    const chosen = Object.entries({ test, pivot, partition, certify, trustBelow }).filter(
      ([, value]) => value !== undefined,
    );
    const foreign = chosen.find(([name]) => !own.includes(name as keyof Settings));
    if (foreign)
      throw badInput(
        `${kind} has no setting ${foreign[0].toLowerCase()}. ${own.length > 0 ? `It has ${own.join(', ').toLowerCase()}.` : 'Leave it out.'}`,
      );
    const settings = settingsWith(Object.fromEntries(chosen));
    const again = (last: Practice): Record<string, string> => ({
      difficulty: last.difficulty,
      ...asOptions(last.exercise.settings),
    });
    const round = {
      ...framedBy({ command: 'practice', options: { kind } }, kind, again),
      place: kind,
      source: kindSource(context, kind, difficulty, settings),
      back: { label: 'Other kinds', command: 'practice', options: {} },
    };
    return practise(context, round, { answer, solution });
  },
});

function asOptions(settings: Settings): Record<string, string> {
  const unusual = Object.entries(settings).filter(
    ([name, value]) => value !== DEFAULT_SETTINGS[name as keyof Settings],
  );
  return Object.fromEntries(unusual.map(([name, value]) => [name.toLowerCase(), `${value}`]));
}
