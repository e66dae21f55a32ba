import { command } from '../../src/chat/command.js';
import { word } from '../../src/chat/options.js';
import { stamp } from '../../src/course/context.js';
import { timeAfter } from '../../src/course/grading/deadlines.js';
import { recordScores, totalScore } from '../../src/course/grading/scoring.js';
import { describeStudent, findAssignment, findOrAddStudent } from '../../src/course/lookup.js';
import { describeDeadlines } from '../../src/course/views/assignment.js';
import { keyOf } from '../../src/notation/text/clean.js';
import { readLength, readMoment, writeTime } from '../../src/notation/time/time.js';
import { badInput, within } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { points } from '../../src/reply/phrases.js';
import { ASSIGNMENT, STUDENT } from '../course-options.js';

export default command({
  name: 'assignment extend',
  description: 'Move one student’s due time, and their late window with it',
  example: 'assignment extend hw1 0012345 2 days',
  access: 'staff',
  options: {
    id: ASSIGNMENT,
    student: STUDENT,
    until: word('A time, a length after the usual due time such as 2 days, or clear'),
  },
  async handle({ id, student: typed, until }, context) {
    const { store, now } = context;
    const { due: usual, zone } = findAssignment(context, id);
    const length = readLength(until);
    const due =
      keyOf(until) === 'clear'
        ? null
        : length
          ? timeAfter(usual, zone, length)
          : within('until', () => readMoment(until, zone)).end;
    if (due !== null && due <= usual)
      throw badInput(
        `That is no later than the usual due time, ${writeTime(usual, zone)}. Give a later time, or a length such as 2 days.`,
      );
    const student = await findOrAddStudent(context, typed);
    return store.write(() => {
      const assignment = findAssignment(context, id);
      store.events.add(
        { assignment: assignment.key, student: student.id },
        { ...stamp(context), type: 'extension', due },
      );
      const standings = recordScores(store, assignment, student.id);
      const seen = store.events
        .of(student.id, assignment.key)
        .flatMap((event) => (event.type === 'solution' ? [event.problem] : []));
      return {
        blocks: [
          headline(
            `${describeStudent(student)} ${due === null ? 'no longer has an extension' : 'has an extension'} on ${assignment.id}.`,
          ),
          describeDeadlines(assignment, now, standings[0]),
          text(`Their score is now ${points(totalScore(standings))}.`),
          ...(seen.length > 0 && due !== null
            ? [text(`Warning: they have already seen the solution to problem ${seen.join(', ')}.`)]
            : []),
        ],
        data: { due: new Date(standings[0].due).toISOString(), score: totalScore(standings), solutionsSeen: seen },
      };
    });
  },
});
