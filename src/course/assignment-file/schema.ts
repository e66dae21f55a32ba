import * as z from 'zod';
import { LIMITS } from '../../limits.js';
import { KINDS } from '../../problems/index.js';
import { DIFFICULTIES, FIXED_PIVOTS, type Kind, WITNESS_TESTS } from '../../problems/kind.js';

const attempts = z.union([z.int().min(1), z.literal('unlimited')], 'Give a whole number from 1 up, or unlimited.');
const time = z.string().describe('A date such as 2027-01-17, with an optional time such as 23:59.');

const SETTINGS = {
  test: z.enum(WITNESS_TESTS).optional(),
  trustBelow: z
    .int()
    .min(2)
    .optional()
    .describe('Primes below this need no entry in a certificate. The default is 10.'),
  certify: z.boolean().optional().describe('Whether a matching must come with a barrier.'),
  pivot: z.enum(FIXED_PIVOTS).optional(),
};

export const PROBLEM = z.strictObject({
  kind: z.string(),
  points: z.number().min(0).max(1_000_000),
  difficulty: z.enum(DIFFICULTIES).default('medium'),
  given: z.record(z.string(), z.string()).optional(),
  attempts: attempts.optional(),
  note: z.string().max(1000).optional(),
  dropped: z.boolean().default(false),
  fullCredit: z.boolean().default(false),
  ...SETTINGS,
});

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
  timezone: z.string().optional().describe('A name such as America/New_York. The default is the course’s.'),
  opens: time.optional(),
  due: time,
  attempts: attempts.default(3),
  late: LATE.optional(),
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
  const problems = z
    .array(z.discriminatedUnion('kind', [first, ...others]))
    .min(1)
    .max(LIMITS.problems);
  return z.toJSONSchema(ASSIGNMENT.extend({ problems }).meta({ title: 'Witness assignment' }), {
    io: 'input',
    reused: 'ref',
  });
}
