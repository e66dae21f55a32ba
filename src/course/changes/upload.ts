import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, parse } from 'node:path';
import { readChoice } from '../../notation/text/choice.js';
import { shorten } from '../../notation/text/clean.js';
import { readLength, writeTime } from '../../notation/time/time.js';
import { badInput } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { vetAssignment } from '../assignment-file/vet.js';
import { type Context, stamp } from '../context.js';
import { timeAfter } from '../grading/deadlines.js';
import { recordScores } from '../grading/scoring.js';
import { safeEdit } from './edits.js';

/** The folder of ready assignments that ships with the package. */
function examplesFolder(): string {
  return join(dirname(createRequire(import.meta.url).resolve('witness-bot/package.json')), 'examples');
}

export function exampleNames(): string[] {
  return readdirSync(examplesFolder()).map((file) => parse(file).name);
}

/** An example takes the course's zone. It is due in two weeks, unless it is already here or `due` says otherwise. */
export function uploadExample(context: Context, typed: string, due?: string): Promise<StoredAssignment> {
  if (/\.(?:ya?ml|json)$/i.test(typed))
    throw badInput(`To upload your own file, attach it; in the terminal, write file:${shorten(typed)}.`, {
      wellTyped: true,
    });
  const name = readChoice(typed, exampleNames());
  const zone = context.course.zone ?? 'UTC';
  const file = readFileSync(join(examplesFolder(), `${name}.yaml`), 'utf8').replace(
    /^timezone:.*/m,
    `timezone: ${zone}`,
  );
  const earlier = context.store.assignments.named(context.course.id, name);
  return upload(context, Buffer.from(file), due ?? (earlier ? new Date(earlier.due).toISOString() : '2 weeks'));
}

/** Reads, tests and stores an assignment file. `due`, a time or a length from now, replaces the file's. */
export async function upload(context: Context, bytes: Uint8Array, due?: string): Promise<StoredAssignment> {
  const { store, jobs, course, now } = context;
  const [zone, length] = [course.zone ?? 'UTC', due === undefined ? undefined : readLength(due)];
  const dueDate = length ? writeTime(timeAfter(now, zone, length), zone, 'yyyy-MM-dd') : due;
  const { assignment } = await vetAssignment(jobs, bytes, { zone: course.zone ?? undefined, due: dueDate });
  const { problems } = assignment;
  const subjects: string[][] = [];
  for (const problem of problems) subjects.push(problem.given ? (await jobs.deal(problem)).subjects : []);
  return store.write(() => {
    // A student may have opened a problem during the self-test.
    const current = store.assignments.named(course.id, assignment.id);
    const edited = current
      ? safeEdit(current, assignment, (problem) => store.instances.isSeen(current.key, problem))
      : assignment;
    const saved = store.assignments.save(course.id, { ...edited, id: current?.id ?? edited.id });
    store.instances.guardGiven(saved.key, subjects);
    store.events.add(
      { assignment: saved.key },
      {
        ...stamp(context),
        type: 'note',
        text: current ? `uploaded again (${describeEdit(current, saved)})` : 'uploaded',
      },
    );
    for (const student of store.standings.workers(saved.key)) recordScores(store, saved, student);
    return saved;
  });
}

/** The old values of whatever bears on scores, for the log. */
function describeEdit(before: StoredAssignment, after: StoredAssignment): string {
  const changes = before.problems.flatMap((old, i) =>
    (['points', 'attempts', 'dropped', 'fullCredit'] as const)
      .filter((key) => old[key] !== after.problems[i]?.[key])
      .map((key) => `problem ${i + 1} had ${key} ${old[key] ?? 'unlimited'}`),
  );
  if (before.due !== after.due) changes.push(`it was due ${writeTime(before.due, before.zone)}`);
  if (JSON.stringify(before.late) !== JSON.stringify(after.late)) changes.push('the late policy changed');
  return changes.join('; ') || 'no change to scoring';
}
