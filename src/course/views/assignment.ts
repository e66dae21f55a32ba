import { writeTime } from '../../notation/time/time.js';
import { type Assignment, pointsOf } from '../../problems/assignment.js';
import { table, text } from '../../reply/blocks.js';
import { percent, points } from '../../reply/phrases.js';
import type { Block, Inline } from '../../reply/reply.js';
import { type Deadlines, deadlinesOf } from '../grading/deadlines.js';
import type { Standing } from '../grading/scoring.js';

export function describeDeadlines(
  assignment: Assignment,
  now: number,
  { due, closes }: Deadlines = deadlinesOf(assignment),
): Block {
  const { opens, late, zone } = assignment;
  const parts: Inline[] = opens !== undefined && now < opens ? ['Opens ', { time: opens, zone }, '. '] : [];
  parts.push(due > assignment.due ? 'Due, with an extension, ' : 'Due ', { time: due, zone }, '.');
  if (now > closes) parts.push(' Closed.');
  else if (late)
    parts.push(
      ` Late work loses ${percent(late.penalty)} of its gain each ${late.per}, until `,
      { time: closes, zone },
      '.',
    );
  return text(...parts);
}

/** For staff: what each problem is. */
export function problemTable({ problems }: Assignment): Block {
  const rows = problems.map((problem, i) => [
    i + 1,
    problem.kind,
    problem.dropped ? 'drop' : problem.fullCredit ? 'free' : problem.given ? 'given' : problem.difficulty,
    points(pointsOf(problem)),
    problem.attempts ?? '∞',
  ]);
  return table(['#', 'kind', 'level', 'pts', 'tries'], rows);
}

export function scoreTable({ problems }: Assignment, standings: readonly Standing[]): Block {
  const rows = problems.map((problem, i) => {
    const { score, attempts } = standings[i];
    return [
      i + 1,
      problem.kind,
      problem.dropped ? 'dropped' : `${score === null ? '-' : points(score)}/${points(problem.points)}`,
      `${attempts.length}/${problem.attempts ?? '∞'}`,
    ];
  });
  return table(['#', 'kind', 'score', 'tries'], rows);
}

/** Whatever makes a score differ from its best credit. */
export function scoreNotes({ zone, problems }: Assignment, standings: readonly Standing[]): Block[] {
  return standings.flatMap(({ attempts, override, pending }, i) => {
    if (problems[i].dropped) return [];
    const late = attempts
      .filter(({ penalty }) => penalty > 0)
      .map(
        ({ at, credit, penalty }) =>
          `${percent(credit)} on ${writeTime(at, zone)} was late, so its gain lost ${percent(penalty)}.`,
      );
    const notes = [
      ...late,
      override && `Set to ${points(override.points)} by staff: ${override.reason}`,
      pending.length > 0 && 'An answer is saved and waiting to be graded.',
    ];
    return notes.flatMap((note) => (note ? [text(`Problem ${i + 1}: ${note}`)] : []));
  });
}
