import type { Node } from 'yaml';
import type * as z from 'zod';
import { LIMITS } from '../../../limits.js';
import { readDecimal } from '../../../notation/numbers/number.js';
import { decodeText } from '../../../notation/text/decode.js';
import { type Moment, readLength, readMoment } from '../../../notation/time/time.js';
import type { Assignment, Problem } from '../../../problems/assignment.js';
import { numberOf } from '../../../problems/assignment.js';
import { UNDATED } from '../../../problems/deck.js';
import { isWritten, sharesDraws } from '../../../problems/recipes.js';
import { badInput, overLimit, unlessRefused, within } from '../../../refusal.js';
import { closeAfter } from '../../record/due-times.js';
import { type Fields, SourceDocument } from './document.js';
import { type FileFault, refusalFor } from './faults.js';
import { asDeck, checkDeckKeys, checkNoDeckKeys } from './read-deck.js';
import { readEntry } from './read-entry.js';
import type { PlacedProblem } from './read-problem.js';
import { ASSIGNMENT, LATE } from './schema.js';
import { readValues } from './values.js';

export interface ReadOptions {
  /** The course's, for a file that names none. */
  zone?: string;
  /** In place of the file's. */
  due?: string;
}

export interface Uploaded {
  /** Incomplete if there are faults. */
  assignment: Assignment;
  problems: PlacedProblem[];
  faults: FileFault[];
}

type Schedule = Pick<Assignment, 'opens' | 'due' | 'late' | 'filed'>;

const MINUTES_IN: Record<string, number> = { minutes: 1, hours: 60, days: 24 * 60, weeks: 7 * 24 * 60 };
const PLAIN_KEYS = ASSIGNMENT.omit({ problems: true, late: true });

/** The file alone: its texts are not checked, and its figures are not looked for. */
export function readAssignment(bytes: Uint8Array, options: ReadOptions = {}): Uploaded {
  const read = readSource(sourceOf(bytes), options);
  if (read.faults.length > 0) throw refusalFor(read.faults);
  return read;
}

export function sourceOf(bytes: Uint8Array): SourceDocument {
  if (bytes.length > LIMITS.assignmentBytes)
    throw overLimit('The assignment file', LIMITS.assignmentBytes / 2 ** 20, 'MiB');
  return new SourceDocument(decodeText(bytes));
}

/** It gives the faults, with the problems that could be read. */
export function readSource(source: SourceDocument, options: ReadOptions): Uploaded {
  const fields = source.fields(source.root, 'an assignment', Object.keys(ASSIGNMENT.shape));
  const file = readValues(source, PLAIN_KEYS, source.root, fields);
  const { id = '', title = id, description, slipDays, reminders, attempts = 1 } = file;
  // With a faulty zone, the times are still read for faults of their own.
  const zone = file.timezone ?? (fields.timezone ? 'UTC' : options.zone);
  const nodes = source.attempt(() => problemNodes(source, fields.problems)) ?? [];
  const isHeld = file.feedback === 'held' || file.exam || file.live;
  const problems = nodes.flatMap(
    (node, i) => source.attempt(() => readEntry(source, node, { label: `${i + 1}`, inherited: {}, attempts })) ?? [],
  );
  if (problems.length > LIMITS.scoredItems) throw overLimit('The assignment', LIMITS.scoredItems, 'problems and parts');
  for (const [i, { problem }] of problems.entries()) problem.id = i + 1;
  if (isHeld) for (const { problem } of problems) problem.attempts = null;
  const span = (key: 'timeLimit' | 'appeals'): number | undefined => {
    const written = file[key];
    return written ? source.attempt(() => source.at(fields[key], key, () => readSpan(written))) : undefined;
  };
  const assignment = {
    id,
    title,
    description,
    preamble: file.macros ? { macros: file.macros } : undefined,
    zone: zone ?? 'UTC',
    ...(file.live && !fields.due ? { due: UNDATED } : readSchedule(source, fields, zone, options.due)),
    guarded: file.tools === 'guarded',
    timeLimit: span('timeLimit'),
    appeals: span('appeals'),
    feedback: isHeld ? ('held' as const) : undefined,
    exam: file.exam || undefined,
    topic: file.topic,
    slipDays: file.exam ? 0 : slipDays,
    reminders,
    partners: file.partners === 1 ? undefined : file.partners,
    problems: problems.map(({ problem }) => problem),
  };
  if (file.live) {
    checkDeckKeys(source, fields, file);
    const share = (): number =>
      source.at(fields.participation, 'participation', () => readShare(`${file.participation}`));
    const participation = file.participation === undefined ? undefined : source.attempt(share);
    return { assignment: asDeck(source, assignment, problems, participation), problems, faults: source.faults };
  }
  checkNoDeckKeys(source, fields, problems);
  if (file.exam) checkExam(source, fields, file);
  if (assignment.partners) checkSharing(source, fields.partners, problems);
  return { assignment, problems, faults: source.faults };
}

function checkExam(source: SourceDocument, fields: Fields, file: Partial<z.infer<typeof PLAIN_KEYS>>): void {
  if (!fields.timeLimit) source.report(fields.exam, 'An exam needs a timeLimit. Add “timeLimit: 45 minutes”.', 'exam');
  const conflicts = {
    feedback: file.feedback === 'immediate' && 'holds its feedback',
    slipDays: file.slipDays && 'takes no slip days',
    tools: file.tools === 'allowed' && 'allows no tools',
  };
  for (const [key, rule] of Object.entries(conflicts))
    if (rule) source.report(fields[key], `An exam ${rule}. Remove this key, or “exam”.`, key);
}

/** A group has one set of numbers for its written work, but graded work stays each member's own. */
function checkSharing(source: SourceDocument, node: Node, placed: PlacedProblem[]): void {
  const problems = placed.map(({ problem }) => problem);
  const isTiedTo = (written: Problem, other: Problem): boolean =>
    !isWritten(other) &&
    (other.label === written.label || (sharesDraws(written) && numberOf(other) === numberOf(written)));
  const tied = problems.filter((problem) => isWritten(problem) && problems.some((other) => isTiedTo(problem, other)));
  for (const number of new Set(tied.map(numberOf)))
    source.report(
      node,
      `Partners share written work, but in problem ${number} it is drawn together with graded work, which stays individual. Split it into two problems.`,
      'partners',
    );
}

function problemNodes(source: SourceDocument, list: Node | undefined): Node[] {
  const nodes = list ? source.items(list, 'problems') : [];
  if (nodes.length === 0)
    throw badInput(
      `Line ${source.line(list)}: there are no problems. Add “problems:” with entries like “- { kind: jacobi, points: 5 }”.`,
    );
  if (nodes.length > LIMITS.problems) throw overLimit('The assignment', LIMITS.problems, 'problems');
  return nodes;
}

function readSchedule(source: SourceDocument, fields: Fields, zone: string | undefined, otherDue?: string): Schedule {
  const moment = (node: Node | undefined, key: string): Moment | undefined =>
    node && source.attempt(() => source.at(node, key, () => readMoment(source.text(node), zone)));
  if (!otherDue && !fields.due) source.report(source.root, 'due is missing. Add “due: …”.');
  // A time that could not be read is NaN, which is neither before nor after any other.
  const due =
    (otherDue ? within('due', () => readMoment(otherDue, zone)) : moment(fields.due, 'due'))?.end ?? Number.NaN;
  const opens = moment(fields.opens, 'opens')?.start;
  // Where another is given, the file's own may be a mere placeholder.
  const ownDue = otherDue ? fields.due && unlessRefused(() => readMoment(source.text(fields.due), zone).end) : due;
  if (opens !== undefined && opens > due)
    source.report(fields.opens, 'it opens after it is due. Correct one of the dates.');

  const readLate = (node: Node): Assignment['late'] => {
    const late = source.fields(node, 'late', Object.keys(LATE.shape));
    const { penalty = 0, per = 'day' } = readValues(source, LATE, node, late);
    const until = moment(late.until, 'until')?.end ?? Number.NaN;
    if (until < (ownDue ?? due)) source.report(late.until, 'late work ends before it is due. Make “until” later.');
    return { penalty: source.at(late.penalty, 'penalty', () => readShare(`${penalty}`)), per, until };
  };
  const late = fields.late && source.attempt(() => readLate(fields.late));
  if (!otherDue) return { opens, due, late };
  const until = late && closeAfter({ due: ownDue ?? due, late, zone: zone ?? 'UTC' }, due);
  return {
    opens,
    due,
    late: late && { ...late, until: until as number },
    filed: { opens, due: ownDue, until: late?.until },
  };
}

function readShare(text: string): number {
  const share = readDecimal(text);
  if (share >= 1 && !/[%％]/.test(text)) throw badInput(`Add a percent sign, as in ${text}%.`);
  if (share < 0 || share > 1) throw badInput('It must be from 0% to 100%.');
  return share;
}

/** In milliseconds. */
function readSpan(text: string): number {
  const length = Object.entries(readLength(text) ?? {});
  const minutes = length.reduce((sum, [unit, count]) => sum + count * MINUTES_IN[unit], 0);
  if (!(minutes > 0)) throw badInput('Give a length with its unit, such as 45 minutes or 2 hours.');
  return Math.round(minutes * 60_000);
}
