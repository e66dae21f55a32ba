// The keys of a map that hold one value each, read and then checked against the schema.

import type { Node } from 'yaml';
import type * as z from 'zod';
import { PARTITION_RULES } from '../../../algorithms/selection/partition.js';
import { LIMITS } from '../../../limits.js';
import { readDecimal, readInteger } from '../../../notation/numbers/number.js';
import { readChoice, readFlag } from '../../../notation/text/choice.js';
import { readZone } from '../../../notation/time/time.js';
import { DIFFICULTIES, FIXED_PIVOTS, WITNESS_TESTS } from '../../../problems/kind.js';
import { overLimit } from '../../../refusal.js';
import type { Fields, SourceDocument } from './document.js';
import { TALLIES } from './schema.js';

const readWhole = (text: string): number => Number(readInteger(text));

function readProse(text: string): string {
  if (text.length > LIMITS.statementLength) throw overLimit('It', LIMITS.statementLength, 'characters');
  return text;
}

/** How the text of each key becomes the type that the schema asks for. Any other key is taken as it was typed. */
const READERS: Record<string, (text: string) => unknown> = {
  attempts: (text) => (/\p{N}/u.test(text) ? readWhole(text) : readChoice(text, ['unlimited'])),
  points: readDecimal,
  weight: readDecimal,
  credit: readDecimal,
  trustBelow: readWhole,
  slipDays: readWhole,
  partners: readWhole,
  timezone: readZone,
  difficulty: (text) => readChoice(text, DIFFICULTIES),
  test: (text) => readChoice(text, WITNESS_TESTS),
  pivot: (text) => readChoice(text, FIXED_PIVOTS),
  partition: (text) => readChoice(text, PARTITION_RULES),
  tools: (text) => readChoice(text, ['guarded', 'allowed']),
  feedback: (text) => readChoice(text, ['immediate', 'held']),
  tally: (text) => readChoice(text, TALLIES),
  per: (text) => readChoice(text.replace(/s$/i, ''), ['day', 'hour']),
  description: readProse,
  text: readProse,
  hint: readProse,
  solution: readProse,
  certify: readFlag,
  bonus: readFlag,
  dropped: readFlag,
  fullCredit: readFlag,
  reminders: readFlag,
  practice: readFlag,
  exam: readFlag,
  live: readFlag,
  shuffle: readFlag,
  expression: readFlag,
  partial: readFlag,
};

/** Each key that is missing or wrong is reported, and left out. */
export function readValues<Schema extends z.ZodObject>(
  source: SourceDocument,
  schema: Schema,
  parent: Node | null,
  fields: Fields,
): Partial<z.output<Schema>> {
  const values: Record<string, unknown> = {};
  for (const [key, type] of Object.entries<z.ZodType>(schema.shape)) {
    const node = fields[key];
    const read = (): unknown => (key === 'files' ? source.texts(node) : (READERS[key] ?? String)(source.typed(node)));
    const value = node && source.attempt(() => source.at(node, key, read));
    if (node && value === undefined) continue;
    const { data, error } = type.safeParse(value);
    if (data !== undefined) values[key] = data;
    else if (error && node) source.report(node, error.issues[0].message, key);
    else if (error) source.report(parent, `${key} is missing. Add “${key}: …”.`);
  }
  return values as Partial<z.output<Schema>>;
}
