// From a file to the change that stores it.

import { readChoice } from '../../notation/text/choice.js';
import { shorten } from '../../notation/text/clean.js';
import { readLength, writeTime } from '../../notation/time/time.js';
import type { Assignment } from '../../problems/assignment.js';
import { UNDATED } from '../../problems/deck.js';
import { isSameForAll } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Course } from '../../store/courses.js';
import { change } from '../record/change.js';
import type { Context } from '../record/context.js';
import { timeAfter } from '../record/due-times.js';
import type { Plan } from '../record/plan.js';
import { upload } from './editing.js';
import { exampleFile, exampleNames } from './examples.js';
import type { UploadOptions } from './file/read-upload.js';
import type { SentFile } from './file/upload.js';
import type { AssignmentReader } from './file/vet.js';
import { vetAssignment } from './file/vet.js';
import { ASSIGNMENT_JOBS } from './jobs.js';
import { uploadedFiles } from './stored-files.js';

interface Options {
  /** A time, or a length from now, in place of the file's. */
  due?: string;
  confirm?: boolean;
}

export interface Upload {
  assignment: StoredAssignment;
  plan: Plan;
  warnings: string[];
}

/** An example takes the course's zone. It is due in two weeks, unless it is already here or `due` says otherwise. */
export function uploadExample(context: Context, typed: string, { due, confirm }: Options): Promise<Upload> {
  if (/\.(?:ya?ml|json)$/i.test(typed))
    throw badInput(`To upload your own file, attach it; in the terminal, write file:${shorten(typed)}.`, {
      wellTyped: true,
    });
  const name = readChoice(typed, exampleNames());
  const earlier = context.store.assignments.named(context.course.id, name);
  const usual = earlier ? new Date(earlier.due).toISOString() : '2 weeks';
  // The project's own tests try the examples, which would otherwise keep a first start waiting.
  const reader = { ...context.remote(ASSIGNMENT_JOBS), selfTest: async () => [] };
  const file = { name, bytes: exampleFile(name, context.course.zone ?? 'UTC') };
  return uploadFile(context, [file], { due: due ?? usual, confirm }, reader);
}

/** Reads, tests and stores an assignment file, with any files that it uses. */
export async function uploadFile(
  context: Context,
  sent: SentFile[],
  { due, confirm }: Options,
  reader: AssignmentReader = context.remote(ASSIGNMENT_JOBS),
): Promise<Upload> {
  const { store, jobs, course, now } = context;
  const options = {
    zone: course.zone ?? undefined,
    due: due && asDate(due, now, course.zone ?? 'UTC'),
    kept: keptFiles(context),
  };
  const { assignment, files, warnings } = await vetAssignment(reader, sent, options);
  const subjects: string[][] = [];
  for (const problem of assignment.problems)
    subjects.push(isSameForAll(problem) ? (await jobs.deal(problem)).subjects : []);
  const { result, plan } = await store.files.with(files, (stored) =>
    change(context, upload, { assignment, subjects, files: stored }, confirm),
  );
  return { assignment: result, plan, warnings: [...warnings, ...aboutSlipDays(course, result), ...aboutDeck(result)] };
}

/** Hours and minutes count from this moment. Days and weeks end when their last day does. */
function asDate(typed: string, now: number, zone: string): string {
  const length = readLength(typed);
  if (!length) return typed;
  const time = timeAfter(now, zone, length);
  return length.hours || length.minutes ? new Date(time).toISOString() : writeTime(time, zone, 'yyyy-MM-dd');
}

function aboutDeck({ live, due }: Assignment): string[] {
  return live && due !== UNDATED ? ['A deck’s due time only places it among the assignments, and closes nothing.'] : [];
}

function aboutSlipDays(course: Course, { timeLimit, slipDays }: Assignment): string[] {
  if (timeLimit === undefined || slipDays === 0) return [];
  const who = course.slipDays > 0 ? 'Students can spend' : 'If you give the course any, students can spend';
  return [`${who} slip days on this timed work, and sit it after the others. To stop that, add “slipDays: 0”.`];
}

/** Which assignment a file is of is not known until it has been read. */
function keptFiles({ store, course }: Context): UploadOptions['kept'] {
  const onDisk = (assignment: StoredAssignment): Record<string, string> =>
    Object.fromEntries(uploadedFiles(store, assignment).map((file) => [file.name, store.files.pathOf(file)]));
  return Object.fromEntries(store.assignments.all(course.id).map((found) => [found.id.toLowerCase(), onDisk(found)]));
}
