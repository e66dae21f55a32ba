import { command } from '../../src/chat/command.js';
import { optional, orFile, typed } from '../../src/chat/options.js';
import { keepInstance } from '../../src/course/grading/dealing.js';
import { standingOf } from '../../src/course/grading/scoring.js';
import { findOwnProblem } from '../../src/course/lookup.js';
import {
  answerForm,
  creditHeadline,
  describeStanding,
  problemButtons,
  problemInvocation,
  readAs,
} from '../../src/course/views/problem.js';
import { LIMITS } from '../../src/limits.js';
import { shorten } from '../../src/notation/text/clean.js';
import { writeTime } from '../../src/notation/time/time.js';
import { overLimit, Refusal } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { askWithForm, RefusalWithOffer } from '../../src/reply/offer.js';
import { percent } from '../../src/reply/phrases.js';
import type { Submission } from '../../src/store/submissions.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'hw submit',
  description: 'Answer a problem, and have it graded at once',
  example: 'hw submit hw1 2 base: 17; value: 4321',
  access: 'anyone',
  positional: ['assignment', 'problem', 'answer'],
  options: {
    assignment: ASSIGNMENT,
    problem: PROBLEM,
    answer: orFile(optional(typed('Your answer; leave it out to get a form', String))),
  },
  async handle({ answer, ...options }, context) {
    const { store, grader, user, now, delivery = null } = context;
    const { assignment, problem, slot } = await findOwnProblem(context, options);
    if (!answer?.trim()) {
      const invocation = problemInvocation('hw submit', assignment, slot.problem);
      throw askWithForm(
        'Add your answer after the problem’s number.',
        answerForm(`${assignment.id} problem ${slot.problem}`, invocation, problem),
      );
    }
    if (answer.length > LIMITS.answerLength) throw overLimit('The answer', LIMITS.answerLength, 'characters');

    const id = await store.write(() => {
      keepInstance(store, problem, slot, user.id);
      return store.submissions.receive({ ...slot, account: user.id, delivery, at: now, answer });
    });
    const busy = grader.isBusy;
    if (!busy) await grader.grade(slot);
    const { state, student, meaning, credit, feedback, at } = store.submissions.byId(id) as Submission;
    if (state === 'pending') {
      const saved = `Your answer is saved, with the time ${writeTime(at, assignment.zone, 'HH:mm:ss')}, and will be graded shortly. Do not send it again.`;
      throw new Refusal(
        busy ? 'limit' : 'internal',
        `${busy ? 'The bot is busy.' : 'Grading failed on our side.'} ${saved}`,
        { suggestion: `hw score ${assignment.id}` },
      );
    }
    const standing = standingOf(store, assignment, student, slot.problem);
    const buttons = problemButtons(assignment, slot.problem, standing, now);
    if (state === 'closed') throw new RefusalWithOffer('closed', `${feedback}`, { buttons });
    if (state === 'input' || state === 'limit')
      throw new RefusalWithOffer(
        state,
        `${feedback}\nThat cost you no attempt. You sent:`,
        { buttons },
        { excerpt: shorten(answer, 1200) },
      );

    const penalty = standing.attempts.find((attempt) => attempt.id === id)?.penalty;
    const remarks = [
      feedback,
      state === 'repeat' && 'You gave this answer before, so it used no attempt.',
      penalty && `It was late, so its gain lost ${percent(penalty)}.`,
    ];
    return {
      blocks: [
        headline(creditHeadline(credit ?? 0)),
        ...remarks.flatMap((remark) => (remark ? [text(remark)] : [])),
        text(describeStanding(assignment, slot.problem, standing)),
        ...readAs(`${meaning}`),
      ],
      buttons,
      data: { credit, score: standing.score ?? 0, attemptsLeft: standing.attemptsLeft },
    };
  },
});
