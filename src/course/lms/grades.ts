// The plan for sending one assignment's grades: who is sent what, who is left out, and whose grade in the LMS is not ours.
import { totalPoints } from '../../problems/assignment.js';
import { badInput } from '../../refusal.js';
import { plural, points, someOf } from '../../reply/phrases.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { StoredDelivery } from '../../store/deliveries.js';
import { scoreKey } from '../../store/lms.js';
import type { Student } from '../../store/students.js';
import { naming } from '../grades/export.js';
import { type GradebookRow, readGradebook } from '../grades/gradebook.js';
import { leftOutNotes, type Missing, scoreFor } from '../grades/lms-scores.js';
import { type LooseEnd, looseEndsOf } from '../grades/loose-ends.js';
import type { Context } from '../record/context.js';
import { defineChange, type Transaction } from '../record/transaction.js';
import { clientFor, note, noteFault } from './calls.js';
import { placeOf, qualified, type TiedLink, tiedLink } from './link.js';
import type { Column, Grade, Result } from './lti/client.js';
import { holds, mayHaveArrived, postedTo, type Score } from './scores.js';

/** A student of ours, beside what the LMS holds for them. One who is left out has no grade. */
interface Row {
  student: number;
  name: string;
  user: string;
  grade?: Grade;
  held: Grade | null;
}

export interface Push {
  assignment: number;
  place: string;
  column?: string;
  rows: Row[];
  overwrite: boolean;
  notes: string[];
  looseEnds: LooseEnd[];
}

type Fate = 'send' | 'unchanged' | 'edited' | 'left out';

const MOST_NAMED = 20;

/** Reads both gradebooks, ours last, so that it is the fresher. */
export async function preparePush(
  context: Context,
  assignment: StoredAssignment,
  { missing, overwrite }: { missing: Missing; overwrite: boolean },
): Promise<Push> {
  const { store, course, now } = context;
  const link = tiedLink(context);
  const outOf = totalPoints(assignment);
  if (!assignment.published) throw badInput(`${assignment.id} is not published, so it has no grades.`);
  if (outOf === 0) throw badInput(`${assignment.id} is worth no points, and an LMS needs a maximum above 0.`);
  const { columns, results } = await readColumn(context, link, assignment).catch(noteFault(store, link, 'grades', now));
  if (link.grades) await note(store, link, { grades: null });

  const prefix = qualified(link.registration, '');
  const userOf = ({ extra: { lmsUser } }: Student): string | undefined =>
    lmsUser?.startsWith(prefix) ? lmsUser.slice(prefix.length) : undefined;
  const isKnown = ({ student }: GradebookRow): boolean => student.listed === 1 && userOf(student) !== undefined;
  const gradebook = await readGradebook(store, course.id, [assignment], now);
  const known = gradebook.filter(isKnown);
  if (known.length === 0) throw badInput('The LMS knows nobody on the roster yet.', { suggestion: 'lms sync' });

  const rows = gradebook.flatMap((row): Row[] => {
    const { student } = row;
    const [user, [result]] = [userOf(student), row.results];
    if (user === undefined) return [];
    const score = isKnown(row) && !result.unfinished ? scoreFor(result, missing) : undefined;
    const grade = score === undefined ? undefined : { score: Number(points(score)), outOf };
    return [{ student: student.id, name: student.name, user, grade, held: results.get(user)?.grade ?? null }];
  });
  const notes = [
    describeColumn(columns, assignment),
    ...naming(
      assignment.feedback === 'held' ? known : [],
      ([result]) => !result.closed && !result.unfinished && scoreFor(result, missing) !== undefined,
      (count) => `Warning: the LMS shows a held result while the work is still open, to ${count}`,
    ),
    ...leftOutNotes(known, ([result]) => scoreFor(result, missing) === undefined, missing, 'the LMS'),
    ...naming(
      known.filter(({ student }) => results.get(`${userOf(student)}`)?.grade),
      ([{ excused }]) => excused,
      (count) => `Warning: the LMS still has a grade, which only you can excuse there, for ${count}`,
    ),
    ...naming(
      gradebook.filter((row) => !isKnown(row) && row.student.listed === 1),
      () => true,
      (count) => `Warning: left out, as not found in the LMS by /lms sync, ${count}`,
    ),
    ...naming(
      gradebook.filter(({ student }) => student.listed !== 1),
      ([{ hasWork }]) => hasWork,
      (count) => `Left out, as not on the roster, ${count}`,
    ),
  ];
  const looseEnds = await looseEndsOf(store, [assignment]);
  return {
    assignment: assignment.key,
    place: placeOf(link),
    column: columns[0]?.id,
    rows,
    overwrite,
    notes,
    looseEnds,
  };
}

async function readColumn(
  context: Context,
  link: TiedLink,
  { id }: StoredAssignment,
): Promise<{ columns: Column[]; results: Map<string, Result> }> {
  const client = await clientFor(context, link);
  const columns = await client.columnsFor(id);
  return { columns, results: columns.length > 0 ? await client.results(columns[0].id) : new Map() };
}

function describeColumn([column, ...others]: Column[], assignment: StoredAssignment): string {
  const ours = points(totalPoints(assignment));
  if (!column) return `The LMS gets a new column, “${assignment.title}”, out of ${ours}.`;
  const theirs = points(column.scoreMaximum);
  const scaling = theirs === ours ? '' : `, to which the LMS scales our ${ours}`;
  const doubt = others.length > 0 ? ` Warning: it is the first of ${others.length + 1} for ${assignment.id}.` : '';
  return `The column is “${column.label}”, out of ${theirs}${scaling}.${doubt}`;
}

export const sendGrades = defineChange({
  isLarge: true,
  hasPassingArguments: true,
  make(tx, push: Push): { queued: number; unchanged: number; edited: number } {
    const { store, course, now } = tx;
    const { assignment, place, column, overwrite } = push;
    if (placeOf(tiedLink(tx)) !== place || !store.assignments.all(course.id).some(({ key }) => key === assignment))
      throw badInput('The link or the assignment has just changed, so nothing was sent. Try again.');
    const sorted: Record<Fate, Row[]> = { send: [], unchanged: [], edited: [], 'left out': [] };
    const withdrawn: Row[] = [];
    for (const row of push.rows.filter(({ student }) => store.students.byId(student))) {
      const { student, user, grade, held } = row;
      const key = scoreKey(course.id, assignment, student);
      const earlier = store.deliveries.withKey<Score>(key);
      const fate = fateOf(row, column, earlier);
      sorted[fate].push(row);
      if (grade && (fate === 'send' || (fate === 'edited' && overwrite))) {
        const payload = { place, user, grade, replaces: held };
        store.lms.withdrawScores(course.id, key);
        store.deliveries.update<Score>(key, {
          course: course.id,
          destination: 'lms',
          assignment,
          student,
          payload,
          dueAt: now,
        });
      } else if (earlier && earlier.state !== 'sent') {
        if (earlier.state === 'waiting') withdrawn.push(row);
        store.lms.withdrawScores(course.id, key);
      }
    }
    const queued = [...sorted.send, ...(overwrite ? sorted.edited : [])];
    describe(tx, push, { ...sorted, queued, withdrawn });
    return { queued: queued.length, unchanged: sorted.unchanged.length, edited: sorted.edited.length };
  },
});

/** A grade that was sent and has been cleared there is an edit too. */
function fateOf({ user, grade, held }: Row, column: string | undefined, delivery?: StoredDelivery<Score>): Fate {
  if (!grade) return 'left out';
  const earlier = delivery?.payload.user === user ? delivery : undefined;
  const posted = postedTo(column, earlier);
  const unsettled = earlier?.state === 'sent' ? undefined : earlier?.payload;
  const isOurs = holds(held, posted?.held ?? null);
  if (unsettled) return isOurs || mayHaveArrived(held, unsettled.grade) || holds(held, grade) ? 'send' : 'edited';
  if (isOurs) return posted?.grade.score === grade.score && posted.grade.outOf === grade.outOf ? 'unchanged' : 'send';
  return holds(held, grade) ? 'unchanged' : 'edited';
}

function describe(tx: Transaction, push: Push, rows: Record<Fate | 'queued' | 'withdrawn', Row[]>): void {
  const { queued, unchanged, edited, withdrawn } = rows;
  const shown = (grade?: Grade | null): string => (grade ? `${points(grade.score)}/${points(grade.outOf)}` : 'none');
  const names = (some: Row[]): string => someOf(some.map(({ name }) => name));
  const list = (file: string, lines: string[]): string => {
    if (lines.length > MOST_NAMED) tx.attach(file, lines);
    return `${someOf(lines, MOST_NAMED)}.${lines.length > MOST_NAMED ? ` All are in ${file}.` : ''}`;
  };

  if (queued.length > 0) {
    const lines = queued.map(({ name, grade }) => `${name} ${shown(grade)}`);
    tx.ask(`To the LMS, ${plural(queued.length, 'score')}: ${list('scores.txt', lines)}`, 'always');
  }
  if (edited.length > 0) {
    const lines = edited.map(({ name, grade, held }) => `${name} (${shown(held)} there, ${shown(grade)} here)`);
    // Each is a concern of its own, so that a Confirm never covers one that the plan did not name.
    if (push.overwrite) tx.questions += edited.length;
    const fate = push.overwrite ? 'overwritten' : 'left alone, unless you add overwrite:true';
    tx.say(`Warning: set in the LMS, not by the bot, and ${fate}: ${list('edited.txt', lines)}`);
  }
  if (unchanged.length > 0) tx.say(`The LMS already has the score of ${plural(unchanged.length, 'student')}.`);
  if (withdrawn.length > 0) tx.ask(`An earlier score still waits, and is not sent, for ${names(withdrawn)}.`, 'always');
  const above = queued.filter(({ grade }) => grade && grade.score > grade.outOf);
  if (above.length > 0) tx.say(`Warning: above the maximum, which the LMS may cut them down to: ${names(above)}.`);
  for (const line of push.notes) tx.say(line);
  for (const { line } of push.looseEnds) tx.say(line);
  if (queued.length > 0 && push.looseEnds.some(({ kind }) => kind === 'unreleased'))
    tx.say('Warning: students see a grade in the LMS as soon as it arrives, released or not.');
}
