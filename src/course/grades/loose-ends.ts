// What stands between the record and a final grade. Whatever hands out grades shows this one list.

import type { Problem } from '../../problems/assignment.js';
import { problemWithId, total } from '../../problems/assignment.js';
import { awaitsReveal } from '../../problems/deck.js';
import { text } from '../../reply/blocks.js';
import { plural, someOf } from '../../reply/phrases.js';
import type { Inline, Reply } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Store } from '../../store/store.js';
import type { Student } from '../../store/students.js';
import { describeStudent } from '../record/find-student.js';
import { fullStandingOf, fullStandingsOf } from '../record/standings.js';

const KINDS = ['stale-key', 'masked', 'unmarked', 'unreleased', 'appeal'] as const;

export interface LooseEnd {
  kind: (typeof KINDS)[number];
  count: number;
  /** What it is, and the command that settles it. */
  line: Inline[];
}

/** It reads only the rows concerned, and lets other requests run between assignments. */
export async function looseEndsOf(store: Store, assignments: readonly StoredAssignment[]): Promise<LooseEnd[]> {
  const found: LooseEnd[] = [];
  for (const assignment of assignments) {
    found.push(...[staleAnswers, maskedWork, awaitedResults, appeals].flatMap((find) => find(store, assignment)));
    await new Promise(setImmediate);
  }
  return found.filter(({ count }) => count > 0);
}

/** A reply, followed by the loose ends. */
export function withLooseEnds(reply: Reply, looseEnds: readonly LooseEnd[]): Reply {
  const counts = KINDS.map((kind) => ({
    kind,
    count: total(looseEnds.map((end) => (end.kind === kind ? end.count : 0))),
  }));
  return {
    ...reply,
    blocks: [...reply.blocks, ...looseEnds.map(({ line }) => text(...line))],
    data: { ...reply.data, looseEnds: counts.filter(({ count }) => count > 0) },
  };
}

function looseEnd(
  kind: LooseEnd['kind'],
  { id }: StoredAssignment,
  count: number,
  what: string,
  command: string,
): LooseEnd {
  return { kind, count, line: [`Warning: on ${id}, ${what} Use `, { command }] };
}

function staleAnswers(store: Store, assignment: StoredAssignment): LooseEnd[] {
  const { id, key } = assignment;
  const stale = store.staleAnswers.of(key).filter(({ problem }) => {
    const { dropped, fullCredit } = problemWithId(assignment, problem);
    return !dropped && !fullCredit;
  });
  const waiting = stale.filter(({ unreadable }) => !unreadable).length;
  const unsettled = stale.filter(({ unreadable, student, problem }) => {
    const standing = unreadable ? fullStandingOf(store, assignment, student, problem) : undefined;
    return standing && !standing.override && !standing.excused;
  });
  const names = unsettled.map(({ student, problem }) => whose(store, student, problemWithId(assignment, problem)));
  return [
    looseEnd(
      'stale-key',
      assignment,
      waiting,
      `${plural(waiting, 'answer was', 'answers were')} graded under a key that has since changed.`,
      `assignment regrade ${id}`,
    ),
    looseEnd(
      'stale-key',
      assignment,
      names.length,
      `credit from an old key stays with an answer that no longer reads, for ${someOf(names)}.`,
      `assignment override ${id}`,
    ),
  ];
}

function maskedWork(store: Store, assignment: StoredAssignment): LooseEnd[] {
  const names = store.events.studentsWith(assignment.key, 'override').flatMap((student) =>
    fullStandingsOf(store, assignment, student)
      .filter(({ problem, excused, isUnlisted }) => !problem.dropped && !excused && !isUnlisted)
      .filter(({ override, earned }) => override?.hides && earned !== override.points)
      .map(({ problem }) => whose(store, student, problem)),
  );
  const what = `an override hides a later answer, mark or regrade, for ${someOf(names)}. Clear it, or give it again to keep it.`;
  return [looseEnd('masked', assignment, names.length, what, `assignment override ${assignment.id}`)];
}

function awaitedResults(store: Store, assignment: StoredAssignment): LooseEnd[] {
  const { id, key, marksReleased } = assignment;
  if (assignment.live) return unrevealed(assignment);
  const counts = store.marking.counts(key);
  const unmarked = total(counts.map(({ marker, count }) => (marker === null ? count : 0)));
  const isHeld = assignment.feedback === 'held';
  const results = (): number =>
    isHeld ? store.standings.countScored(assignment) : total(counts.map(({ count }) => count)) - unmarked;
  const unreleased = marksReleased ? 0 : results();
  return [
    looseEnd(
      'unmarked',
      assignment,
      unmarked,
      `${plural(unmarked, 'written answer is', 'written answers are')} unmarked.`,
      `mark status ${id}`,
    ),
    looseEnd(
      'unreleased',
      assignment,
      unreleased,
      `grades include ${plural(unreleased, isHeld ? 'result' : 'mark')} that you have not released to students.`,
      `assignment release ${id}`,
    ),
  ];
}

function unrevealed(deck: StoredAssignment): LooseEnd[] {
  const labels = deck.problems.filter((problem) => awaitsReveal(problem) && !problem.dropped).map(({ label }) => label);
  const what = `question ${someOf(labels)} was asked but not revealed, so being right on it has earned nothing yet.`;
  const count = deck.participation === 1 ? 0 : labels.length;
  return [looseEnd('unreleased', deck, count, what, `live reveal ${deck.id} ${labels[0]}`)];
}

function appeals(store: Store, assignment: StoredAssignment): LooseEnd[] {
  const count = store.appeals
    .unanswered(assignment.course)
    .filter((appeal) => appeal.assignment === assignment.key).length;
  return [
    looseEnd(
      'appeal',
      assignment,
      count,
      `${plural(count, 'appeal waits', 'appeals wait')} for an answer.`,
      `assignment appeals ${assignment.id}`,
    ),
  ];
}

function whose(store: Store, student: number, { label }: Problem): string {
  return `${describeStudent(store.students.byId(student) as Student)} on problem ${label}`;
}
