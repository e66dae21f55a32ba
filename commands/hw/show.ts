import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { problemFiles } from '../../src/course/assignments/stored-files.js';
import { instanceFor } from '../../src/course/homework/dealing.js';
import { overviewOf } from '../../src/course/homework/overview.js';
import { findOpened, findOwnProblem, ownStudent, requireEnrolment } from '../../src/course/homework/own-work.js';
import { describeFaults, pagesButton } from '../../src/course/homework/page-wording.js';
import { faultsOf } from '../../src/course/homework/pages.js';
import { pinnedPages } from '../../src/course/homework/pinned-pages.js';
import { problemButtons } from '../../src/course/homework/problem-buttons.js';
import { remarksOn } from '../../src/course/homework/score-table.js';
import { describeStanding, problemHeadline, readAs, statementOf } from '../../src/course/homework/statement.js';
import { answerBlocks, describeHandedIn, describeMark } from '../../src/course/homework/written-wording.js';
import { optionButtons } from '../../src/course/live/posts.js';
import { describeDeadlines } from '../../src/course/record/due-wording.js';
import { standingOf } from '../../src/course/record/standings.js';
import { takesAnswers } from '../../src/problems/deck.js';
import { isWritten } from '../../src/problems/recipes.js';
import { text } from '../../src/reply/blocks.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'hw show',
  description: 'Open your own copy of a problem, or list an assignment’s problems',
  example: 'hw show hw1 2',
  access: 'anyone',
  positional: ['assignment', 'problem'],
  options: { assignment: ASSIGNMENT, problem: optional(PROBLEM) },
  async handle({ assignment: id, problem: label }, context) {
    const { store, jobs, user, now } = context;
    if (label === undefined) {
      const assignment = await findOpened(context, id);
      // Staff need their row, to be shown as on trial. A student gets one on opening a problem.
      await ((await context.isKnownStaff()) ? ownStudent(context) : requireEnrolment(context));
      return overviewOf(context, assignment);
    }
    const own = await findOwnProblem(context, { assignment: id, problem: label });
    const { assignment, problem, slot } = own;
    const { exercise } = await instanceFor(store, jobs, slot, user.id);
    const { blocks, fields, pictures, given, files: attached = [] } = await statementOf(context, exercise, problem);
    const standing = standingOf(store, assignment, slot.student, problem.id, now);
    const handedIn = isWritten(problem) ? standing.attempts.at(-1) : undefined;
    const saved = standing.isHeld && !handedIn ? standing.attempts.find(({ isReplaced }) => !isReplaced) : undefined;
    const files = handedIn ? store.files.of({ submission: handedIn.id }) : [];
    return {
      blocks: [
        problemHeadline(assignment, problem),
        ...blocks,
        ...(handedIn
          ? [
              ...describeHandedIn(
                { ...handedIn, shown: await answerBlocks(context, handedIn.answer) },
                files.map(({ name }) => name),
                assignment.zone,
              ),
              ...describeFaults(faultsOf(store, handedIn.id), standing, now),
              ...describeMark(assignment, standing),
            ]
          : []),
        ...(saved ? readAs(`${saved.meaning}`) : []),
        text(describeStanding(standing)),
        describeDeadlines(assignment, now, standing),
        ...remarksOn(standing),
      ],
      pictures,
      files: [
        ...(await pinnedPages(context, [standing])),
        ...(await problemFiles(store, assignment, problem)),
        ...attached,
        ...(await Promise.all(files.map((file) => store.files.read(file)))),
      ],
      buttons: [
        ...(takesAnswers(problem, now) ? optionButtons(assignment, problem, fields) : []),
        ...(await problemButtons(context, own, standing)),
        ...(files.length > 0 ? [pagesButton(assignment, standing)] : []),
      ],
      data: {
        kind: exercise.kind,
        given,
        settings: exercise.settings,
        points: problem.points,
        attemptsLeft: standing.attemptsLeft,
      },
    };
  },
});
