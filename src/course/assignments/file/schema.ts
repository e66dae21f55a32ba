import * as z from 'zod';
import { PARTITION_RULES } from '../../../algorithms/selection/partition.js';
import { LIMITS } from '../../../limits.js';
import { KINDS } from '../../../problems/index.js';
import { DIFFICULTIES, FIXED_PIVOTS, type Kind, WITNESS_TESTS } from '../../../problems/kind.js';

const attempts = z.union([z.int().min(1), z.literal('unlimited')], 'Give a whole number from 1 up, or unlimited.');
const time = z.string().describe('A date such as 2027-01-17, with an optional time such as 23:59.');
const upTo = (length: number): z.ZodString => z.string().max(length, `Keep it to ${length} characters.`);
const prose = upTo(LIMITS.statementLength);
const topic = upTo(LIMITS.topicLength)
  .trim()
  .min(1, 'Name it, or leave the key out.')
  .optional()
  .describe('What /revise files it under.');
const wording = z.union([z.string(), z.number(), z.boolean()]);
/** To an editor, `[1, 2]` is a list and `{1, 2}` a map with no values. */
const formula = z.union([wording, z.array(z.unknown()), z.record(z.string(), z.null())]);
const formulas = z.record(z.string(), formula);

export const TALLIES = ['answers', 'right'] as const;

const SHARE = 'Give a share of the credit, such as 0.5 or 50%.';

export const SETTINGS = {
  test: z.enum(WITNESS_TESTS).optional(),
  trustBelow: z
    .int()
    .min(2)
    .optional()
    .describe('Primes below this need no entry in a certificate. The default is 10.'),
  certify: z.boolean().optional().describe('Whether a matching must come with a barrier.'),
  pivot: z.enum(FIXED_PIVOTS).optional(),
  partition: z
    .enum(PARTITION_RULES)
    .optional()
    .describe('How a list is split around its pivot. The default is stable.'),
};

/** What a problem of any kind may have. */
const COMMON = {
  kind: z.string(),
  title: upTo(100).optional(),
  points: z.number().min(0).max(1_000_000),
  attempts: attempts.optional(),
  note: upTo(1000).optional(),
  hint: prose.optional(),
  files: z
    .array(z.string())
    .max(LIMITS.problemFiles, `Give at most ${LIMITS.problemFiles}, or one zip of them.`)
    .optional()
    .describe('Files in the upload, for students to download.'),
  practice: z.boolean().optional().describe('Whether students may practise on variants while it is open.'),
  topic,
  tally: z
    .enum(TALLIES)
    .optional()
    .describe('In a deck: whether the reveal shows the answers given, or the share who were right.'),
  bonus: z.boolean().optional().describe('It adds to the score, but not to the total.'),
  dropped: z.boolean().default(false),
  fullCredit: z.boolean().default(false),
};

export const PROBLEM = z.strictObject({
  ...COMMON,
  difficulty: z.enum(DIFFICULTIES).default('medium'),
  given: z.record(z.string(), z.string()).optional(),
  ...SETTINGS,
});

export const RUBRIC_ITEM = z.strictObject({
  points: z.number().min(-1_000_000).max(1_000_000).describe('Negative for a deduction.'),
  for: upTo(200),
});

export const MISTAKE = z.strictObject({
  value: formula,
  says: upTo(1000),
  credit: z.union([z.number().min(0, SHARE).max(1, SHARE), z.string().endsWith('%')], SHARE).optional(),
});

export const ANSWER = z.strictObject({
  value: formula.optional().describe('The right answer, or one right answer.'),
  mod: formula.optional().describe('Numbers are compared modulo this.'),
  within: formula.optional().describe('A tolerance, such as 0.001 or 1%.'),
  check: formula.optional().describe('A condition that accepts any valid answer.'),
  follow: formula.optional().describe('A second right value, from the student’s own earlier parts.'),
  growth: formula.optional().describe('In place of value: an order of growth, such as n * log2(n).'),
  over: z
    .union([formulas, z.array(z.string())])
    .optional()
    .describe('Makes it a formula in these variables, each with a range or a list. With growth, just their names.'),
  options: z.array(wording).min(2).max(LIMITS.choiceOptions).optional(),
  shuffle: z.boolean().optional(),
  accept: z.union([wording, z.array(wording)]).optional(),
  mistakes: z.array(MISTAKE).optional(),
  weight: z.number().positive('It must be more than 0.').max(1_000_000).optional(),
  label: upTo(100).optional(),
  expression: z.boolean().optional().describe('Whether an unworked number is taken, or a sum in a formula.'),
  partial: z.boolean().optional().describe('Whether a set or an all-that-apply choice earns credit item by item.'),
});

const AUTHORED = {
  ...COMMON,
  let: formulas.optional().describe('Named values, worked out in order.'),
  require: formula.optional().describe('The values are drawn again until this holds.'),
  text: prose,
  graph: formula.optional(),
  guard: formula.optional().describe('Values that the student may not ask the bot about.'),
  attach: formulas.optional().describe('File names, each with a formula: the student’s own data.'),
  solution: prose.optional(),
};

const answer = z.union([ANSWER, formula]);

export const CUSTOM = z.strictObject({
  ...AUTHORED,
  answer: answer.optional(),
  answers: z.record(z.string(), answer).optional(),
});

export const WRITTEN = z.strictObject({
  ...AUTHORED,
  rubric: z.array(RUBRIC_ITEM).max(LIMITS.rubricItems).optional(),
});

const shared = {
  attempts: true,
  practice: true,
  topic: true,
  files: true,
  bonus: true,
  dropped: true,
  fullCredit: true,
} as const;

/** Each part that lacks one of these keys takes the problem's. */
export const INHERITED = PROBLEM.pick(shared);

export const WITH_PARTS = CUSTOM.pick({
  ...shared,
  title: true,
  let: true,
  require: true,
  graph: true,
  guard: true,
  attach: true,
  solution: true,
}).extend({
  text: prose.optional().describe('Shown before each part.'),
  parts: z.array(z.unknown()),
});

export const POOL = PROBLEM.pick({ ...shared, title: true, points: true }).extend({ from: z.array(z.unknown()) });

export const LATE = z.strictObject({
  penalty: z.union([z.string(), z.number()]).describe('The share of any gain lost in each period, such as 10%.'),
  per: z.enum(['day', 'hour']).default('day'),
  until: time,
});

export const ASSIGNMENT = z.strictObject({
  $schema: z.string().optional(),
  id: z
    .string()
    .regex(/^[A-Za-z0-9][\w.-]{0,31}$/, 'Use up to 32 letters, digits, dots and dashes, with no spaces, like hw1.'),
  title: z.string().min(1).max(200).optional(),
  description: prose.optional(),
  macros: upTo(LIMITS.macrosLength).optional().describe('LaTeX definitions, for all of its texts.'),
  timezone: z.string().optional().describe('A name such as America/New_York. The default is the course’s.'),
  opens: time.optional(),
  due: time.optional().describe('Only a deck can do without it.'),
  live: z.boolean().optional().describe('It is a deck, whose problems are asked in a lecture.'),
  participation: z
    .union([z.string(), z.number()])
    .optional()
    .describe('In a deck: the share of the points that any answer earns. The default is 100%.'),
  attempts: attempts.default(3),
  late: LATE.optional(),
  timeLimit: z.string().optional().describe('How long a student has after starting, such as 45 minutes.'),
  appeals: z.string().optional().describe('How long appeals stay open after the release or the close, such as 7 days.'),
  feedback: z
    .enum(['immediate', 'held'])
    .optional()
    .describe('Held gives no verdict until the release, and the last answer counts.'),
  exam: z.boolean().optional().describe('Held feedback, and no help while the clock runs. It needs a timeLimit.'),
  topic,
  slipDays: z.int().min(0).max(365).optional().describe('The most late days that a student may spend on it.'),
  partners: z
    .int()
    .min(1)
    .max(LIMITS.partners)
    .optional()
    .describe('The largest group that may share the written problems.'),
  reminders: z.boolean().optional().describe('False stops the reminder in the channel.'),
  tools: z.enum(['guarded', 'allowed']).default('guarded'),
  problems: z.array(PROBLEM).min(1, 'Add at least one problem.').max(LIMITS.problems),
});

export function givenKeys(kind: Kind): string[] {
  return Object.keys(kind.examples[0]);
}

export function problemKeys(kind: Kind): string[] {
  return [...Object.keys(PROBLEM.shape).filter((key) => !(key in SETTINGS)), ...(kind.settings ?? [])];
}

/** For editors: each kind with just its own settings and `given`. */
export function assignmentJsonSchema(): object {
  const [first, ...others] = KINDS.map((kind) => {
    const shape = Object.fromEntries(Object.entries(PROBLEM.shape).filter(([key]) => problemKeys(kind).includes(key)));
    const given = z.strictObject(
      Object.fromEntries(givenKeys(kind).map((key) => [key, z.union([z.string(), z.number(), z.array(z.unknown())])])),
    );
    return z.strictObject({ ...shape, kind: z.literal(kind.name), given: given.optional() });
  });
  const authored = [CUSTOM.extend({ kind: z.literal('custom') }), WRITTEN.extend({ kind: z.literal('written') })];
  const kinds = [first, ...others, ...authored] as z.ZodObject[];
  const single = z.union(kinds);
  const member = z.union(kinds.map((kind) => kind.omit({ points: true })));
  const pool = POOL.extend({ from: z.array(member).min(1).max(LIMITS.parts) });
  const withParts = WITH_PARTS.extend({
    parts: z
      .array(z.union([single, pool]))
      .min(1)
      .max(LIMITS.parts),
  });
  const problems = z
    .array(z.union([single, withParts, pool]))
    .min(1)
    .max(LIMITS.problems);
  return z.toJSONSchema(ASSIGNMENT.extend({ problems }).meta({ title: 'Witness assignment' }), {
    io: 'input',
    reused: 'ref',
  });
}
