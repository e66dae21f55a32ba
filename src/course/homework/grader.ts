import { LIMITS } from '../../limits.js';
import { describeError, log } from '../../log.js';
import { problemWithId } from '../../problems/assignment.js';
import { postsOf, roundOf } from '../../problems/deck.js';
import type { Graded } from '../../problems/exercise.js';
import type { Exercise } from '../../problems/recipes.js';
import { isWritten } from '../../problems/recipes.js';
import { Refusal } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Slot } from '../../store/instances.js';
import type { Store } from '../../store/store.js';
import type { Result, Submission } from '../../store/submissions.js';
import type { Context } from '../record/context.js';
import { shownStanding } from '../record/held-back.js';
import type { Jobs } from '../record/jobs.js';
import { type Attempt, type Standing, standingFrom } from '../record/scoring.js';
import { logOf, recordStanding } from '../record/standings.js';
import { Batches } from './batches.js';
import { whyNoAttempt, whyTooLate } from './closed.js';
import { exerciseIn, instanceFor } from './dealing.js';

const RECOVERY_BATCH = 50;

export interface GradingContext extends Context {
  grader: Grader;
}

/** Grades stored submissions. Those to one problem from one student go one at a time, in the order received. */
export class Grader {
  private readonly queues = new Map<string, Promise<void>>();
  private recovery?: Promise<void>;
  private stopped = false;
  readonly batches: Batches;

  constructor(
    private readonly store: Store,
    private readonly jobs: Jobs,
  ) {
    this.batches = new Batches(jobs);
  }

  get isBusy(): boolean {
    return this.queues.size >= LIMITS.waitingSubmissions;
  }

  /** Never rejects: a submission that fails through our fault stays pending, for `recover`. */
  grade(slot: Slot): Promise<void> {
    const key = `${slot.student}/${slot.assignment}/${slot.problem}`;
    const queue = (this.queues.get(key) ?? Promise.resolve())
      .then(async () => {
        for (const submission of this.store.submissions.of(slot.student, slot.assignment, slot.problem)) {
          if (submission.state === 'pending')
            await this.settle(submission).catch((error) => reportFailure(submission.id, error));
        }
      })
      .catch((error) => reportFailure(undefined, error))
      .finally(() => this.queues.get(key) === queue && this.queues.delete(key));
    this.queues.set(key, queue);
    return queue;
  }

  /** Grades whatever a crash, a failure or a rush left pending. */
  recover(): Promise<void> {
    const sweep = async (): Promise<void> => {
      for (let batch = this.store.submissions.pendingAfter(0, RECOVERY_BATCH); batch.length > 0 && !this.stopped; ) {
        await Promise.all(batch.map((slot) => this.grade(slot)));
        batch = this.store.submissions.pendingAfter(batch[batch.length - 1].id, RECOVERY_BATCH);
      }
    };
    this.recovery ??= sweep()
      .catch((error) => reportFailure(undefined, error))
      .finally(() => {
        this.recovery = undefined;
      });
    return this.recovery;
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.all([this.recovery, ...this.queues.values()]);
  }

  private async settle(submission: Submission): Promise<void> {
    const { store } = this;
    const { id, student, problem, account, answer } = submission;
    const instance = await this.instanceOf(submission, account);
    const { exercise } = instance;
    if (isWritten(exercise)) return;
    const graded = await this.batches.grade(exercise, answer).catch((error) => {
      if (error instanceof Refusal && error.kind !== 'internal') return error;
      throw error;
    });
    await store.write(() => {
      const assignment = store.assignments.byKey(submission.assignment);
      const log = logOf(store, assignment, student, problem);
      // If a corrected link has moved it to another row meanwhile, it is graded there.
      const stored = log.submissions.find((entry) => entry.id === id);
      if (stored?.state !== 'pending' || !store.instances.exists(instance.id)) return;
      stored.instance = instance.id;
      const shown = shownStanding(assignment, problemWithId(assignment, problem), log, stored.at);
      Object.assign(stored, judge(assignment, shown, stored, graded));
      store.submissions.settle(id, stored);
      recordStanding(store, assignment, student, standingFrom(assignment, problem, log));
      const round = roundOf(shown.problem, stored);
      if (round >= 0) store.deliveries.refresh(postsOf(assignment, shown.problem, round), stored.at);
    });
  }

  /** The one that the student had been shown, or else the one that they are dealt now. */
  private async instanceOf(
    { assignment, student, problem, instance }: Submission,
    account: string,
  ): Promise<{ id: number; exercise: Exercise }> {
    const { store, jobs } = this;
    const shown = instance === null ? undefined : store.instances.byId(instance);
    if (!shown) return instanceFor(store, jobs, { assignment, student, problem }, account);
    return {
      ...shown,
      exercise: exerciseIn(store.assignments.byKey(assignment), problem, shown.exercise),
    };
  }
}

function judge(
  assignment: StoredAssignment,
  standing: Standing,
  { id, at, instance }: Submission,
  graded: Graded | Refusal,
): Partial<Result> {
  const tooLate = whyTooLate(assignment, standing, at, id);
  if (tooLate) return { state: 'closed', feedback: tooLate };
  const isRepeat = (attempt: Attempt): boolean =>
    !(graded instanceof Refusal) && attempt.instance === instance && attempt.meaning === graded.meaning;
  // Staff try an answer again in order to test a corrected key. Where the last one counts, a student may go back to one.
  const earlier = standing.trial || assignment.feedback === 'held' ? undefined : standing.attempts.find(isRepeat);
  if (earlier) return repeatOf(earlier, graded as Graded);
  const noAttempt = whyNoAttempt(standing);
  if (noAttempt) return { state: 'closed', feedback: noAttempt };
  if (graded instanceof Refusal)
    return { state: graded.kind === 'limit' ? 'limit' : 'input', feedback: graded.message };
  const { meaning, credit, fault } = graded;
  return { state: 'graded', meaning, credit, condition: fault?.condition, feedback: fault?.message };
}

/** A stored grade changes only by a regrade. But an answer that a corrected key accepts must not be called wrong again. */
function repeatOf({ meaning, credit, feedback }: Attempt, graded: Graded): Partial<Result> {
  if (graded.credit <= credit) return { state: 'repeat', meaning, credit, feedback };
  const news =
    'The grading has been corrected since you first sent this. Your score follows when staff regrade; if it does not, appeal.';
  return { state: 'repeat', meaning, credit: graded.credit, feedback: news };
}

function reportFailure(submission: number | undefined, error: unknown): void {
  log('error', 'Grading failed, and will be tried again', { submission, ...describeError(error) });
}
