// Taking in a written answer.

import { writeTime } from '../../notation/time/time.js';
import { Refusal } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { KeptFile, StoredFile } from '../../store/files/files.js';
import type { Slot } from '../../store/instances.js';
import type { Store } from '../../store/store.js';
import type { Student } from '../../store/students.js';
import type { Submission } from '../../store/submissions.js';
import { change, PlanWaits, preview } from '../record/change.js';
import type { Context } from '../record/context.js';
import { deadlinesOf } from '../record/due-times.js';
import { studentsBehind, workSlot } from '../record/owners.js';
import type { Plan } from '../record/plan.js';
import type { Attempt, Standing } from '../record/scoring.js';
import { standingOf } from '../record/standings.js';
import { defineChange, type Transaction } from '../record/transaction.js';
import { whyClosed } from './closed.js';
import { instanceFor, justChanged } from './dealing.js';
import type { OwnProblem } from './own-work.js';
import { requireListed } from './own-work.js';
import type { PagesContext } from './pages.js';
import { makeRoom } from './quota.js';
import { type SentFiles, withSentFiles } from './sent-files.js';
import { addedTo, isSame, readWritten, type WrittenAnswer } from './written-files.js';

export interface Written extends WrittenAnswer {
  slot: Slot;
  /** Whether it joins the earlier answer or replaces that, if its sender has said. */
  add?: boolean;
}

export interface Receipt {
  /** Who sent it. The submission may be their group's. */
  student: number;
  submission: Submission;
  /** What it did to an earlier answer. */
  effect?: 'replaces' | 'adds';
  /** Older files that made room for it. */
  dropped: StoredFile[];
  plan: Plan;
}

export const handIn = defineChange({
  hidesScores: true,
  isRoutine: true,
  make(tx, { slot: opened, add, ...sent }: Written): Omit<Receipt, 'plan'> {
    const { store, course, now } = tx;
    tx.reason = () => 'a new answer replaced the one that was marked';
    const { user, delivery = null } = tx.asker;
    // While its files were downloading, a link may have been corrected, or the student erased.
    const student = (store.students.byAccount(course.id, user.id) ?? store.students.byId(opened.student))?.id;
    if (student === undefined) throw justChanged();
    const assignment = store.assignments.byKey(opened.assignment);
    const slot = workSlot(store, assignment, { ...opened, student });
    const standing = standingOf(store, assignment, student, slot.problem, now);
    const last = standing.attempts.at(-1);
    const stored = last && contentOf(store, last);
    const written = add && stored ? addedTo(stored, sent) : sent;
    // Sending the same again, as after a lost reply, must not make an answer late or clear its mark.
    const repeated =
      store.submissions.delivered(slot, delivery) ?? (stored && isSame(stored, written) ? last.id : undefined);
    if (repeated !== undefined)
      return { student, submission: store.submissions.byId(repeated) as Submission, dropped: [] };

    const closed = whyClosed(assignment, standing, now);
    if (closed) throw new Refusal('closed', closed);
    // The answer sent last stands, whichever arrives last. An addition comes after what it adds to.
    const at = add ? Math.max(now, last?.at ?? now) : now;
    const earlier = last && last.at <= at ? last : undefined;
    if (earlier) askAboutLosses(tx, standing, earlier, { ...written, add }, assignment.zone);

    if (slot.student !== student) mindPartners(tx, assignment, slot, student, earlier);
    tx.affects(assignment, [slot.student]);
    const instance = store.instances.of(slot)?.id ?? null;
    const received = { ...slot, instance, account: user.id, delivery, at, answer: written.answer };
    const id = store.submissions.receive(received, 'written');
    for (const file of written.files) keepWithPages(store, id, file, stored?.files);
    const effect = earlier && (add ? 'adds' : 'replaces');
    return { student, submission: store.submissions.byId(id) as Submission, effect, dropped: makeRoom(tx, slot) };
  },
});

function contentOf(store: Store, { id, answer }: Attempt): WrittenAnswer & { files: KeptFile[] } {
  return { answer, files: store.files.of({ submission: id }) };
}

/** Each member has a deadline of their own, and each is told. */
function mindPartners(
  tx: Transaction,
  assignment: StoredAssignment,
  slot: Slot,
  sender: number,
  earlier?: Attempt,
): void {
  const { store, now } = tx;
  const others = studentsBehind(store, store.students.byId(slot.student) as Student).filter(({ id }) => id !== sender);
  const standingFor = (id: number): Standing => standingOf(store, assignment, id, slot.problem, now);
  const theirs = others.map(({ id }) => standingFor(id));
  const isCrossed = (limit: number): boolean => earlier !== undefined && earlier.at <= limit && now > limit;
  if (theirs.some(({ closes }) => isCrossed(closes)))
    tx.ask(
      'The work has closed for a partner. The earlier answer counts for them, and this one, which takes its place, will earn them nothing.',
      'always',
    );
  else if (theirs.some(({ due }) => isCrossed(due)))
    tx.ask(
      'The earlier answer was on time for a partner, and this one is not, so their mark will lose the late penalty.',
      'always',
    );
  // This goes by the class's deadline, so it tells nothing of a partner's accommodation.
  else if (others.length > 0 && now > assignment.due && standingFor(sender).due > assignment.due)
    tx.say(
      `Your extra time is your own. For a partner who has none, this answer ${now > deadlinesOf(assignment).closes ? 'comes after the close, and earns nothing' : 'is late'}.`,
    );
  for (const other of others)
    tx.tell(assignment, other, { type: 'partners', what: 'handed in', problem: slot.problem }, true);
}

function askAboutLosses(
  tx: Transaction,
  { due, trial, mark }: Standing,
  earlier: Attempt,
  { answer, files, add }: Omit<Written, 'slot'>,
  zone: string,
): void {
  if (earlier.at <= due && tx.now > due && !trial)
    tx.ask(
      `Your answer of ${writeTime(earlier.at, zone)} was on time. This one is late, and replaces it, so the late penalty applies to its whole mark.`,
      'always',
    );
  if (mark)
    tx.ask('Warning: your earlier answer has been marked. That mark goes, and this answer waits for a new one.');
  if (add !== undefined) return;
  const before = tx.store.files.of({ submission: earlier.id });
  const lost = before.filter(({ digest }) => !files.some((file) => file.digest === digest)).map(({ name }) => name);
  if (files.length > 0 && earlier.answer && !answer) lost.push('the text that you typed');
  if (lost.length > 0)
    tx.ask(
      `Warning: this replaces your earlier answer, so the marker will not see ${lost.join(', ')}. With add:true, it would be added to that answer instead.`,
    );
}

/** A sound file that is carried over from the earlier answer brings its pages. Any other waits for them. */
function keepWithPages(store: Store, submission: number, file: StoredFile, earlier: KeptFile[] = []): void {
  const id = store.files.keep({ submission }, file);
  store.conversions.queue(id);
  const source = earlier.find(({ key }) => key === file.key);
  const conversion = source && store.conversions.of(source.id);
  if (!source || !conversion?.done || conversion.fault) return;
  for (const page of store.files.of({ original: source.id })) store.files.keep({ original: id }, page);
  store.conversions.finish(id, null);
}

interface Sent {
  typed: string;
  files?: SentFiles;
  add?: boolean;
  confirmed?: boolean;
}

/** Each student's hand-ins that are still on their way. */
const arriving = new WeakMap<Store, Map<number, Promise<unknown>>>();

/** Stores a written answer with its files, in place of any earlier one or after it. The receipt does not wait for pages. */
export async function takeHandIn(context: PagesContext, own: OwnProblem, sent: Sent): Promise<Receipt> {
  const { store } = context;
  const { student } = own.slot;
  requireListed(context);
  const others = arriving.get(store) ?? new Map<number, Promise<unknown>>();
  const taking = takeAfter(context, own, sent, others.get(student));
  const all = Promise.allSettled([others.get(student), taking]);
  arriving.set(store, others.set(student, all));
  void all.then(() => others.get(student) === all && others.delete(student));
  const receipt = await taking;
  await store.files.release(receipt.dropped);
  context.pages.start(receipt.submission.id);
  return receipt;
}

async function takeAfter(context: Context, own: OwnProblem, sent: Sent, others?: Promise<unknown>): Promise<Receipt> {
  const { store, jobs, user } = context;
  const { slot } = own;
  await instanceFor(store, jobs, slot, user.id);
  return withSentFiles(context, own, sent.files, async (timed, files) => {
    const written = { slot, add: sent.add, ...(await readWritten(store, sent.typed, files)) };
    // Page 2 may well arrive before page 1 has.
    if (sent.add) await others;
    const { result, plan } = await change(timed, handIn, written, sent.confirmed).catch(async (error) => {
      throw error instanceof PlanWaits ? await withChoiceToAdd(timed, written, error) : error;
    });
    return { ...result, plan };
  });
}

/** Where the sender has not said, the plan to replace comes with a button for the other reading. */
async function withChoiceToAdd(context: Context, written: Written, waits: PlanWaits): Promise<PlanWaits> {
  const { confirm, isRenewed } = waits.waiting;
  if (!confirm || isRenewed || written.add !== undefined) return waits;
  const adding = await preview(context, handIn, { ...written, add: true }).catch(unlessBug);
  const add = adding?.result.effect === 'adds' ? await adding.hold() : undefined;
  if (!add) return waits;
  const instead = { ...add, label: 'Add to it', style: 'main' } as const;
  const label = written.files.length > 0 ? 'Replace it' : confirm.label;
  return new PlanWaits({ ...waits.waiting, confirm: { ...confirm, label }, instead });
}

/** An addition may be past a limit that a replacement is not. */
function unlessBug(error: unknown): undefined {
  if (!(error instanceof Refusal)) throw error;
}
