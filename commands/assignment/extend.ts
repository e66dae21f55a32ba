import { command } from '../../src/chat/command.js';
import { optional, word } from '../../src/chat/options.js';
import { extend } from '../../src/course/deadlines/extensions.js';
import { change } from '../../src/course/record/change.js';
import { describeDeadlines } from '../../src/course/record/due-wording.js';
import { findAssignment } from '../../src/course/record/find-assignment.js';
import { describeStudent, isMention, studentsCalled, who } from '../../src/course/record/find-student.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import type { Scope } from '../../src/course/record/scope.js';
import { totalScore } from '../../src/course/record/scoring.js';
import { fullStandingsOf } from '../../src/course/record/standings.js';
import { keyOf } from '../../src/notation/text/clean.js';
import { readLength, readMoment } from '../../src/notation/time/time.js';
import { numberOf } from '../../src/problems/assignment.js';
import { badInput, within } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { askWithForm } from '../../src/reply/offer.js';
import { plural, points, someOf } from '../../src/reply/phrases.js';
import type { Length } from '../../src/store/events.js';
import { ASSIGNMENT, CONFIRM, STUDENT } from '../course-options.js';

const UNTIL = 'A time, a length after the usual due time such as 2 days, or clear';

export default command({
  name: 'assignment extend',
  description: 'Move the due time, and the late window with it, for some students or a section',
  example: 'assignment extend hw1 0012345 2 days',
  access: 'staff',
  positional: ['id', 'student', 'until'],
  options: {
    id: ASSIGNMENT,
    student: optional({ ...STUDENT, description: 'A student, or several with commas between them' }),
    until: optional(word(UNTIL)),
    section: optional(word('A section of the roster, in place of students')),
    confirm: CONFIRM,
  },
  async handle({ id, section, confirm, ...typed }, context) {
    const { store, now } = context;
    const { zone } = findAssignment(context, id);
    const { student, until: written } = regroup(context, typed, section !== undefined);
    if (Boolean(section) === Boolean(student))
      throw badInput('Name either the students, or a section as section:NAME.');
    const chosen: Record<string, string> = section ? { section } : { student: student as string };
    if (!written) {
      const fields = [{ name: 'until', label: 'Until', help: UNTIL, type: 'line' as const }];
      throw askWithForm('Say until when, as until:2 days or a date.', {
        command: 'assignment extend',
        options: { id, ...chosen },
        title: `Extend ${id}`,
        fields,
      });
    }
    const until = within('until', () => readUntil(written, zone));
    const { result, plan } = await change(
      context,
      extend,
      { id, who: section ? { section } : { students: student as string }, until },
      confirm,
    );

    const { assignment, students, solutionsSeen } = result;
    const standings = fullStandingsOf(store, assignment, students[0].id);
    const data = {
      students: students.length,
      due: new Date(standings[0].due).toISOString(),
      score: totalScore(standings),
      solutionsSeen: [...new Set(solutionsSeen.map(numberOf))],
    };
    const one = [
      text(who(students[0]), ` ${until === null ? 'no longer has' : 'has'} an extension on ${assignment.id}.`),
      describeDeadlines(assignment, now, standings[0]),
      text(`Their score is now ${points(data.score)}.`),
    ];
    const several = [
      headline(
        `${plural(students.length, 'student')} ${until === null ? 'no longer have' : 'have'} an extension on ${assignment.id}.`,
      ),
      text(`They are ${someOf(students.map(describeStudent), 30)}. For the first of them:`),
      one[1],
    ];
    return withPlan({ blocks: students.length === 1 ? one : several, data }, plan);
  },
});

function readUntil(text: string, zone: string): Length | number | null {
  return keyOf(text) === 'clear' ? null : (readLength(text) ?? readMoment(text, zone).end);
}

function isUntil(text: string): boolean {
  try {
    readUntil(text, 'UTC');
    return true;
  } catch {
    return false;
  }
}

interface Typed {
  student?: string;
  until?: string;
}

/** On one line, only the first word goes to `student`. But it may be a full name, a list, or the start of a length. */
function regroup(scope: Scope, { student, until }: Typed, hasSection: boolean): Typed {
  if (!student || !until) return { student, until };
  if (hasSection && readLength(`${student} ${until}`)) return { until: `${student} ${until}` };
  const isKnown = (name: string): boolean => isMention(name) || studentsCalled(scope, name).length > 0;
  const words = until.split(/\s+/);
  const names = [student];
  while (words.length > 1 && !isUntil(words.join(' ')) && isKnown(words[0].replace(/,$/, '')))
    names.push(`${words.shift()}`.replace(/,$/, ''));
  const nameLength = [1, 2, 3].findLast(
    (count) => count < words.length && studentsCalled(scope, [student, ...words.slice(0, count)].join(' ')).length > 0,
  );
  if (names.length === 1 && nameLength)
    return { student: [student, ...words.splice(0, nameLength)].join(' '), until: words.join(' ') };
  return { student: names.join(', '), until: words.join(' ') };
}
