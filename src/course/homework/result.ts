// What a student sees on either side of sending an answer.

import { shorten } from '../../notation/text/clean.js';
import { writeTime } from '../../notation/time/time.js';
import { isWritten } from '../../problems/recipes.js';
import type { Refusal } from '../../refusal.js';
import { headline, text } from '../../reply/blocks.js';
import { askWithForm, RefusalWithOffer } from '../../reply/offer.js';
import { percent, twoPlaces } from '../../reply/phrases.js';
import type { Reply } from '../../reply/reply.js';
import type { Submission } from '../../store/submissions.js';
import { problemButton, problemInvocation } from '../record/buttons.js';
import type { Context } from '../record/context.js';
import { describeDeadlines } from '../record/due-wording.js';
import { describePlan } from '../record/plan-wording.js';
import type { Standing } from '../record/scoring.js';
import { logOf, standingOf, standingsOf } from '../record/standings.js';
import { answerForm } from './answer-form.js';
import { whyClosed } from './closed.js';
import { instanceFor } from './dealing.js';
import type { Receipt } from './hand-in.js';
import type { OwnProblem } from './own-work.js';
import { pagesButton } from './page-wording.js';
import { problemButtons } from './problem-buttons.js';
import { describeUnanswered, remarksOn } from './score-table.js';
import { creditHeadline, describeStanding, readAs, statementOf, toneOf } from './statement.js';
import { describeHandedIn } from './written-wording.js';

const LONGEST_ECHO = 1200;

/** The form, with the last answer in it; or, if the problem is closed, the reason. */
export async function askForAnswer(context: Context, own: OwnProblem): Promise<Refusal> {
  const { store, jobs, user, now } = context;
  const { assignment, problem, slot } = own;
  const standing = standingOf(store, assignment, slot.student, slot.problem, now);
  const closed = whyClosed(assignment, standing, now);
  if (closed) return new RefusalWithOffer('closed', closed, { buttons: await problemButtons(context, own, standing) });
  const { exercise } = await instanceFor(store, jobs, slot, user.id);
  const statement = await statementOf(context, exercise, problem);
  const last = logOf(store, assignment, slot.student, slot.problem).submissions.at(-1)?.answer;
  const invocation = problemInvocation('hw submit', assignment, problem);
  const form = answerForm(`${assignment.id} problem ${problem.label}`, invocation, statement, {
    last,
    written: isWritten(problem),
  });
  return askWithForm('Add your answer after the problem’s number.', form);
}

/** It throws for an answer that was refused. */
export async function resultOf(context: Context, own: OwnProblem, submission: Submission): Promise<Reply> {
  const { store, now } = context;
  const { assignment } = own;
  const { id, state, student, problem, answer, meaning, credit, feedback } = submission;
  const standing = standingOf(store, assignment, student, problem, now);
  const buttons = await problemButtons(context, own, standing);
  if (state === 'closed') throw new RefusalWithOffer('closed', `${feedback}`, { buttons });
  if (state === 'input' || state === 'limit')
    throw new RefusalWithOffer(
      state,
      `${feedback}\nThat cost you no attempt. You sent:`,
      { buttons, tone: 'warning' },
      { excerpt: shorten(answer, LONGEST_ECHO) },
    );

  const penalty = standing.attempts.find((attempt) => attempt.id === id)?.penalty;
  if (standing.isHeld) return { ...heldReceipt(context, own, submission, standing), buttons };
  const remarks = [
    feedback,
    state === 'repeat' && 'You gave this answer before, so it used no attempt.',
    penalty && `It was late, so its gain lost ${percent(penalty)}.`,
    describeStanding(standing),
  ];
  return {
    blocks: [
      creditHeadline(credit ?? 0),
      ...remarks.flatMap((remark) => (remark ? [text(remark)] : [])),
      ...readAs(`${meaning}`),
      ...remarksOn(standing),
    ],
    tone: toneOf(credit ?? 0),
    buttons: credit === 1 ? buttons : [...buttons, problemButton('Back', 'hw show', assignment, standing.problem)],
    data: { credit: twoPlaces(credit ?? 0), score: standing.score ?? 0, attemptsLeft: standing.attemptsLeft },
  };
}

/** It reads nothing of the submission's result. */
function heldReceipt(
  { store, now }: Context,
  { assignment }: OwnProblem,
  { id, student, meaning }: Pick<Submission, 'id' | 'student' | 'meaning'>,
  standing: Standing,
): Reply {
  const { attempts, score, attemptsLeft } = standing;
  const counted = attempts.find(({ isReplaced }) => !isReplaced);
  const remarks = [
    counted?.id === id
      ? attempts.length > 1 && 'It replaces your earlier answer.'
      : 'But an answer that was sent after it is the one that counts.',
    counted?.penalty && `The answer that counts is late, so it loses ${percent(counted.penalty)}.`,
    describeStanding(standing),
  ];
  return {
    blocks: [
      headline('Your answer is saved.'),
      ...readAs(`${meaning}`),
      ...remarks.flatMap((remark) => (remark ? [text(remark)] : [])),
      ...describeUnanswered(standingsOf(store, assignment, student, now), now),
      describeDeadlines(assignment, now, standing),
      ...remarksOn(standing),
    ],
    data: { held: true, read: meaning, credit: null, score: score ?? 0, attemptsLeft },
  };
}

export async function receiptOf(
  context: Context,
  own: OwnProblem,
  { student, submission, effect, plan }: Receipt,
): Promise<Reply> {
  const { store, now } = context;
  const { assignment } = own;
  const { id, problem, answer } = submission;
  const standing = standingOf(store, assignment, student, problem, now);
  const penalty = standing.attempts.find((attempt) => attempt.id === id)?.penalty;
  const files = store.submissions.fileNames(id);
  const last = standing.attempts.at(-1) ?? submission;
  const stands = last.id === id;
  const remarks = [
    effect === 'replaces' && stands && 'It replaces your earlier answer, and any mark on that.',
    effect === 'adds' && stands && 'It is added to your earlier answer, and they will be marked as one.',
    !stands &&
      `But the answer that was sent after it, at ${writeTime(last.at, assignment.zone, 'HH:mm:ss')}, is the one that stands. For the marker to see this too, send it again with add:true.`,
    stands && penalty && `It is late, so its mark will lose ${percent(penalty)}.`,
    stands && !standing.trial && 'Staff will mark it without seeing your name.',
  ];
  return {
    blocks: [
      headline('Your answer is received.'),
      ...describeHandedIn({ ...submission, answer: shorten(answer, LONGEST_ECHO) }, files, assignment.zone),
      ...remarks.flatMap((remark) => (remark ? [text(remark)] : [])),
      ...describePlan(plan).blocks,
      ...(standing.isHeld
        ? [
            ...describeUnanswered(standingsOf(store, assignment, student, now), now),
            describeDeadlines(assignment, now, standing),
          ]
        : []),
      ...remarksOn(standing),
    ],
    buttons: [
      ...(await problemButtons(context, own, standing)),
      ...(stands && files.length > 0 ? [pagesButton(assignment, standing)] : []),
    ],
    data: {
      stands,
      received: new Date(submission.at).toISOString(),
      files: files.length,
      credit: null,
      score: standing.score ?? 0,
      attemptsLeft: standing.attemptsLeft,
    },
  };
}
