import type { Preamble } from '../document/parse.js';
import { isUnasked, type Question } from './deck.js';
import type { Recipe } from './exercise.js';

/** One scored item: a whole problem, one of its parts, or one member of a pool. */
export type Problem = Recipe & {
  /** What the record knows it by. It lasts through every edit. */
  id: number;
  /** What people call it, such as 3 or 3b. The members of a pool share theirs. */
  label: string;
  /** Its place in a pool, from 1. Each student is dealt one member. */
  pick?: number;
  poolTitle?: string;
  points: number;
  /** It adds to the score, but not to the total. */
  bonus?: boolean;
  /** Null is unlimited. */
  attempts: number | null;
  note?: string;
  title?: string;
  /** What it goes by without a title, if its text opens with markup. */
  opening?: string;
  /** The names of uploaded files, for students to download. */
  files?: string[];
  /** In place of the kind's own. */
  hint?: string;
  /** Whether students may practise on variants while it is open. By default, only a built-in kind allows that. */
  practice?: boolean;
  /** What revision files it under. */
  topic?: string;
  /** For a written problem. */
  rubric?: RubricItem[];
  /** Every problem of a deck has this. */
  question?: Question;
  /** In a deck: whether its picture shows the answers given, or the share who were right. */
  tally?: 'answers' | 'right';
  dropped: boolean;
  fullCredit: boolean;
};

export interface RubricItem {
  points: number;
  for: string;
  /** A marker added it, so a file need not have it. */
  added?: boolean;
  /** If it was changed while marking: what it was before, as an old file may still say. */
  was?: { points: number; for: string };
}

export interface Dates {
  opens?: number;
  due?: number;
  until?: number;
}

/** Times are in milliseconds. `due` and `until` are the last that count. */
export interface Assignment {
  id: string;
  /** As plain text. */
  title: string;
  /** As it was written, if it has markup. */
  writtenTitle?: string;
  description?: string;
  /** It has all of the file's `macros`. */
  preamble?: Preamble;
  zone: string;
  opens?: number;
  due: number;
  late?: { penalty: number; per: 'day' | 'hour'; until: number };
  guarded: boolean;
  /** In milliseconds, from a student's start. */
  timeLimit?: number;
  /** Answers get no verdict until the release. They have no limit, and the last one counts. */
  feedback?: 'held';
  /** The bot gives no help to a student whose clock is running. An exam is timed, and its feedback held. */
  exam?: boolean;
  /** It is a deck, whose feedback is held for each question until its reveal. */
  live?: boolean;
  /** In a deck: the share of a question's points that any answer earns. */
  participation?: number;
  /** For the problems that name none. */
  topic?: string;
  /** The most that a student may spend on it. */
  slipDays?: number;
  /** False stops the channel's reminder. */
  reminders?: boolean;
  /** What its file says, where a command has set other dates; and which of those were set by an edit. */
  filed?: Dates & { edited?: ('due' | 'opens')[] };
  /** The largest group that may share its written problems. */
  partners?: number;
  /** For how long a problem can be appealed, in milliseconds. */
  appeals?: number;
  problems: Problem[];
}

export function pointsOf(problem: Problem): number {
  return problem.dropped || isUnasked(problem) ? 0 : problem.points;
}

/** What a problem is worth to a student who has not tried it. */
export function freePoints(problem: Problem): number | null {
  return problem.fullCredit && !problem.dropped && !isUnasked(problem) ? problem.points : null;
}

/** Adds points without the crumbs that floats leave. */
export function total(values: readonly (number | null)[]): number {
  return Number(values.reduce<number>((sum, value) => sum + (value ?? 0), 0).toFixed(6));
}

export function totalPoints(assignment: Assignment): number {
  return total(itemsOf(assignment).map((problem) => (problem.bonus ? 0 : pointsOf(problem))));
}

/** For staff who are preparing it: a deck as it will be once every question has been asked. */
export function asIfAsked(assignment: Assignment): Assignment {
  return { ...assignment, problems: assignment.problems.map((problem) => ({ ...problem, question: undefined })) };
}

/** One problem for each label, so that a pool counts once. */
export function itemsOf({ problems }: Assignment): Problem[] {
  return problems.filter(({ pick = 1 }) => pick === 1);
}

/** The 3 of 3b. */
export function numberOf({ label }: Problem): number {
  return Number.parseInt(label, 10);
}

/** As the sheet numbers them: parts and pools count once. */
export function countProblems({ problems }: Assignment): number {
  return new Set(problems.map(numberOf)).size;
}

/** Staff tell a pool's members apart, as 3.1 and 3.2. */
export function staffLabel({ label, pick }: Problem): string {
  return pick === undefined ? label : `${label}.${pick}`;
}

/** For an id from the record, which no edit can leave without its problem. */
export function problemWithId({ problems }: Assignment, id: number): Problem {
  return problems.find((problem) => problem.id === id) as Problem;
}
