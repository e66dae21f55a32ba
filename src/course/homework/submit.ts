import { LIMITS } from '../../limits.js';
import { decodeText } from '../../notation/text/decode.js';
import { writeTime } from '../../notation/time/time.js';
import { badInput, overLimit, Refusal, within } from '../../refusal.js';
import type { StoredFile } from '../../store/files/files.js';
import type { Store } from '../../store/store.js';
import type { Submission } from '../../store/submissions.js';
import { isStillSet, justChanged, keepInstance } from './dealing.js';
import type { GradingContext } from './grader.js';
import { type OwnProblem, ownRow, requireListed } from './own-work.js';

/** Stores an answer, and then grades it. If grading must wait, the refusal says that the answer is safe. */
export async function submit(
  context: GradingContext,
  { assignment, problem, slot }: OwnProblem,
  answer: string,
): Promise<Submission> {
  const { store, grader, user, now, delivery = null } = context;
  requireListed(context);
  if (answer.length > LIMITS.answerLength) throw overLimit('The answer', LIMITS.answerLength, 'characters');
  const id = await store.write(() => {
    // A link may have been corrected while this write waited its turn.
    const student = (ownRow(context) ?? store.students.byId(slot.student))?.id;
    if (student === undefined || !isStillSet(store, problem, slot)) throw justChanged();
    const instance = keepInstance(store, problem, { ...slot, student }, user.id)?.id ?? null;
    return store.submissions.receive({ ...slot, student, instance, account: user.id, delivery, at: now, answer });
  });

  const busy = grader.isBusy;
  if (!busy) await grader.grade(slot);
  let submission = store.submissions.byId(id);
  if (!busy && submission && submission.student !== slot.student) {
    await grader.grade(submission);
    submission = store.submissions.byId(id);
  }
  if (!submission) throw justChanged();
  if (submission.state !== 'pending') return submission;
  const saved = `Your answer is saved, with the time ${writeTime(submission.at, assignment.zone, 'HH:mm:ss')}, and will be graded shortly. Do not send it again.`;
  throw new Refusal(
    busy ? 'limit' : 'internal',
    `${busy ? 'The bot is busy.' : 'Grading failed on our side.'} ${saved}`,
    {
      suggestion: `hw score ${assignment.id}`,
    },
  );
}

/** What was typed, or the one text file sent in its place. */
export async function answerText(store: Store, typed: string, sent: StoredFile[]): Promise<string> {
  if (sent.length === 0) return typed;
  if (typed.trim() || sent.length > 1) throw badInput('Give either an answer or one text file, not both.');
  if (sent[0].size > 4 * LIMITS.answerLength) throw overLimit('The answer', LIMITS.answerLength, 'characters');
  const { bytes } = await store.files.read(sent[0]);
  return within('file', () => decodeText(bytes));
}
