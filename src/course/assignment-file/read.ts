import type { Node } from 'yaml';
import type * as z from 'zod';
import { LIMITS } from '../../limits.js';
import { readDecimal, readInteger } from '../../notation/numbers/number.js';
import { readChoice, readFlag } from '../../notation/text/choice.js';
import { decodeText } from '../../notation/text/decode.js';
import { type Moment, readMoment, readZone } from '../../notation/time/time.js';
import type { Assignment, Problem } from '../../problems/assignment.js';
import { KIND_NAMES, kindNamed } from '../../problems/index.js';
import { DEFAULT_SETTINGS, DIFFICULTIES, FIXED_PIVOTS, WITNESS_TESTS } from '../../problems/kind.js';
import { badInput, overLimit, within } from '../../refusal.js';
import { SourceDocument } from './document.js';
import { ASSIGNMENT, givenKeys, LATE, PROBLEM, problemKeys } from './schema.js';

export interface Uploaded {
  assignment: Assignment;
  /** Where each problem starts. */
  lines: number[];
}

type Fields = Record<string, Node>;

/** How the text of each key becomes the type that the schema asks for. */
const READERS: Record<string, (text: string) => unknown> = {
  attempts: (text) => (/\p{N}/u.test(text) ? Number(readInteger(text)) : readChoice(text, ['unlimited'])),
  points: readDecimal,
  trustBelow: (text) => Number(readInteger(text)),
  timezone: readZone,
  kind: (text) => readChoice(text, KIND_NAMES),
  difficulty: (text) => readChoice(text, DIFFICULTIES),
  test: (text) => readChoice(text, WITNESS_TESTS),
  pivot: (text) => readChoice(text, FIXED_PIVOTS),
  tools: (text) => readChoice(text, ['guarded', 'allowed']),
  per: (text) => readChoice(text.replace(/s$/i, ''), ['day', 'hour']),
  certify: readFlag,
  dropped: readFlag,
  fullCredit: readFlag,
};

export function readAssignment(bytes: Uint8Array, defaults: { zone?: string; due?: string } = {}): Uploaded {
  if (bytes.length > LIMITS.assignmentBytes)
    throw overLimit('The assignment file', LIMITS.assignmentBytes / 2 ** 20, 'MiB');
  const source = new SourceDocument(decodeText(bytes));
  const {
    problems: list,
    late: lateNode,
    ...fields
  } = source.fields(source.root, 'an assignment', Object.keys(ASSIGNMENT.shape));
  const file = check(
    source,
    ASSIGNMENT.omit({ problems: true, late: true }),
    source.root,
    fields,
    defaults.due ? { due: defaults.due } : {},
  );
  const nodes = list ? source.items(list, 'problems') : [];
  if (nodes.length === 0)
    throw badInput(
      `Line ${source.line(list)}: there are no problems. Add “problems:” with entries like “- { kind: jacobi, points: 5 }”.`,
    );
  if (nodes.length > LIMITS.problems) throw overLimit('The assignment', LIMITS.problems, 'problems');

  const zone = file.timezone ?? defaults.zone;
  const moment = (node: Node | undefined, key: string, text: string): Moment =>
    source.at(node, key, () => readMoment(text, zone));
  const due = (defaults.due ? within('due', () => readMoment(file.due, zone)) : moment(fields.due, 'due', file.due))
    .end;
  const opens = file.opens === undefined ? undefined : moment(fields.opens, 'opens', file.opens).start;
  if (opens !== undefined && opens > due)
    throw badInput(`Line ${source.line(fields.opens)}: it opens after it is due. Correct one of the dates.`);

  const readLate = (node: Node): Assignment['late'] => {
    const late = source.fields(node, 'late', Object.keys(LATE.shape));
    const { penalty, per, until } = check(source, LATE, node, late);
    const { end } = moment(late.until, 'until', until);
    if (end < due)
      throw badInput(`Line ${source.line(late.until)}: late work ends before it is due. Make “until” later.`);
    return { penalty: source.at(late.penalty, 'penalty', () => readPenalty(`${penalty}`)), per, until: end };
  };
  const problems = nodes.map((node) => readProblem(source, node, file.attempts));
  return {
    assignment: {
      id: file.id,
      title: file.title ?? file.id,
      zone: zone ?? 'UTC',
      opens,
      due,
      late: lateNode && readLate(lateNode),
      guarded: file.tools === 'guarded',
      problems,
    },
    lines: nodes.map((node) => source.line(node)),
  };
}

function readProblem(source: SourceDocument, node: Node, usualAttempts: number | 'unlimited'): Problem {
  const written =
    source.fields(node, 'a problem').kind ?? source.fields(node, 'a problem', Object.keys(PROBLEM.shape)).kind;
  if (!written) throw badInput(`Line ${source.line(node)}: the problem needs a kind, one of ${KIND_NAMES.join(', ')}.`);
  const kind = kindNamed(source.at(written, 'kind', () => readChoice(source.text(written), KIND_NAMES)));
  const { given: givenNode, ...fields } = source.fields(node, `a ${kind.name} problem`, problemKeys(kind));
  const { test, trustBelow, certify, pivot, attempts: own, ...problem } = check(source, PROBLEM, node, fields);
  const values = givenNode && source.fields(givenNode, `given for ${kind.name}`, givenKeys(kind));
  const missing = values && givenKeys(kind).find((key) => !values[key]);
  if (missing)
    throw badInput(
      `Line ${source.line(givenNode)}: given needs ${missing}. A ${kind.name} problem takes ${givenKeys(kind).join(', ')}.`,
    );

  const chosen = Object.entries({ test, trustBelow, certify, pivot }).filter(([, value]) => value !== undefined);
  const attempts = own ?? (kind.guessable ? 1 : usualAttempts);
  return {
    ...problem,
    settings: { ...DEFAULT_SETTINGS, ...Object.fromEntries(chosen) },
    given:
      values &&
      Object.fromEntries(
        givenKeys(kind).map((key) => [key, source.at(values[key], key, () => source.text(values[key]))]),
      ),
    attempts: attempts === 'unlimited' ? null : attempts,
  };
}

function check<Schema extends z.ZodObject>(
  source: SourceDocument,
  schema: Schema,
  parent: Node | null,
  fields: Fields,
  overrides = {},
): z.output<Schema> {
  const values = Object.entries(fields).map(([key, node]) => [
    key,
    source.at(node, key, () => (READERS[key] ?? String)(source.text(node))),
  ]);
  const result = schema.safeParse({ ...Object.fromEntries(values), ...overrides });
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const key = String(path[0]);
  throw badInput(
    fields[key]
      ? `Line ${source.line(fields[key])}, ${key}: ${message}`
      : `Line ${source.line(parent)}: ${key} is missing. Add “${key}: …”.`,
  );
}

function readPenalty(text: string): number {
  const share = readDecimal(text);
  if (share >= 1 && !/[%％]/.test(text)) throw badInput(`Add a percent sign, as in ${text}%.`);
  if (share < 0 || share > 1) throw badInput('It must be from 0% to 100%.');
  return share;
}
