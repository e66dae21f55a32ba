import { LIMITS } from '../../limits.js';
import { describeError, log } from '../../log.js';
import { writeTime } from '../../notation/time/time.js';
import type { Marked } from '../../problems/exercise.js';
import { Refusal } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Slot } from '../../store/instances.js';
import type { Store } from '../../store/store.js';
import type { Result, Submission } from '../../store/submissions.js';
import type { Jobs } from '../jobs.js';
import { Batches } from './batches.js';
import { instanceFor } from './dealing.js';
import { recordScore, type Standing, standingFrom } from './scoring.js';

const RECOVERY_BATCH = 50;

/** Grades stored submissions. Those to one problem from one student go one at a time, in the order received. */
export class Grader {
  private readonly turns = new Map<string, Promise<void>>();
  private recovery?: Promise<void>;
  private stopped = false;
  private readonly batches: Batches;

  constructor(
    private readonly store: Store,
    private readonly jobs: Jobs,
  ) {
    this.batches = new Batches(jobs);
  }

  get isBusy(): boolean {
    return this.turns.size >= LIMITS.waitingSubmissions;
  }

  /** Never rejects: a submission that fails through our fault stays pending, for `recover`. */
  grade(slot: Slot): Promise<void> {
    const key = `${slot.student}/${slot.assignment}/${slot.problem}`;
    const turn = (this.turns.get(key) ?? Promise.resolve())
      .then(async () => {
        for (const submission of this.store.submissions.of(slot.student, slot.assignment, slot.problem)) {
          if (submission.state === 'pending')
            await this.settle(submission).catch((error) => reportFailure(submission.id, error));
        }
      })
      .catch((error) => reportFailure(undefined, error))
      .finally(() => this.turns.get(key) === turn && this.turns.delete(key));
    this.turns.set(key, turn);
    return turn;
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
    await Promise.all([this.recovery, ...this.turns.values()]);
  }

  private async settle(submission: Submission): Promise<void> {
    const { store } = this;
    const { id, student, problem, account, answer } = submission;
    const slot = { assignment: submission.assignment, student, problem };
    const instance = await instanceFor(store, this.jobs, slot, account);
    const marked = await this.batches.mark(instance.exercise, answer).catch((error) => {
      if (error instanceof Refusal && error.kind !== 'internal') return error;
      throw error;
    });
    await store.write(() => {
      // The student may have enrolled meanwhile, which moves the submission to their roster row.
      const owner = store.submissions.ownerOf(id);
      if (owner === undefined) return;
      const assignment = store.assignments.byKey(slot.assignment);
      const [entries, events] = [
        store.submissions.of(owner, assignment.key, problem),
        store.events.of(owner, assignment.key),
      ];
      const stored = entries.find((entry) => entry.id === id);
      if (stored?.state !== 'pending') return;
      stored.instance = instance.id;
      Object.assign(stored, judge(assignment, standingFrom(assignment, problem, entries, events), stored, marked));
      store.submissions.settle(id, stored);
      recordScore(store, assignment, owner, problem, standingFrom(assignment, problem, entries, events));
    });
  }
}

function judge(
  assignment: StoredAssignment,
  standing: Standing,
  { at, problem, instance }: Submission,
  marked: Marked | Refusal,
): Partial<Result> {
  const closed = (feedback: string): Partial<Result> => ({ state: 'closed', feedback });
  if (assignment.problems[problem - 1].dropped) return closed('This problem has been dropped, and no longer counts.');
  if (at > standing.closes)
    return closed(
      `${assignment.id} closed on ${writeTime(standing.closes, assignment.zone)} (${assignment.zone}), so this answer is too late to count.`,
    );
  const earlier =
    marked instanceof Refusal
      ? undefined
      : standing.attempts.find((attempt) => attempt.instance === instance && attempt.meaning === marked.meaning);
  if (earlier) return { state: 'repeat', meaning: earlier.meaning, credit: earlier.credit, feedback: earlier.feedback };
  if (standing.attemptsLeft === 0) return closed('You have no attempts left on this problem.');
  if (marked instanceof Refusal)
    return { state: marked.kind === 'limit' ? 'limit' : 'input', feedback: marked.message };
  return {
    state: 'graded',
    meaning: marked.meaning,
    credit: marked.credit,
    condition: marked.fault?.condition,
    feedback: marked.fault?.message,
  };
}

function reportFailure(submission: number | undefined, error: unknown): void {
  log('error', 'Grading failed, and will be tried again', { submission, ...describeError(error) });
}
