// A rubric that grows while it is used.

import { LIMITS } from '../../limits.js';
import { quote } from '../../notation/text/clean.js';
import { type RubricItem, staffLabel } from '../../problems/assignment.js';
import { badInput, overLimit } from '../../refusal.js';
import { plural, points } from '../../reply/phrases.js';
import { definitionOf } from '../../store/assignments.js';
import type { Submission } from '../../store/submissions.js';
import { defineChange, type Transaction } from '../record/transaction.js';
import { findWritten, queueOf, type Written } from './queue.js';

export interface About {
  id: string;
  problem: string;
}

export const addItem = defineChange({
  /** Gives its number. Adding the same again, as after a lost reply, adds nothing. */
  make(tx, { id, problem: label, text, worth }: About & { text: string; worth: number }): number {
    const written = findWritten(tx, id, label);
    const { rubric = [] } = written.problem;
    const same = rubric.findIndex((item) => item.for === text && item.points === worth);
    if (same >= 0) return same + 1;
    if (rubric.length >= LIMITS.rubricItems) throw overLimit('The rubric', LIMITS.rubricItems, 'items');
    const item = { points: worth, for: text, added: true };
    setItem(tx, written, rubric.length, item, `added ${quote(text)}, worth ${points(worth)}`);
    return rubric.length + 1;
  },
});

export const changeItem = defineChange({
  isLarge: true,
  make(tx, { id, problem: label, number, text, worth }: About & { number: number; text?: string; worth?: number }) {
    const { store } = tx;
    const written = findWritten(tx, id, label);
    const old = itemOf(written, number);
    const item = { ...old, points: worth ?? old.points, for: text ?? old.for };
    const edits = [
      item.points !== old.points && `from ${points(old.points)} to ${points(item.points)}`,
      item.for !== old.for && `from ${quote(old.for)} to ${quote(item.for)}`,
    ].filter(Boolean);
    if (edits.length === 0) return tx.say(`Item ${number} is so already.`);

    const having = store.marking.marks(queueOf(written)).filter(({ ticks }) => ticks.includes(number));
    const edit = `item ${number} goes ${edits.join(', and ')}`;
    const fact = `On problem ${label}, ${edit}. ${plural(having.length, 'mark has', 'marks have')} it.`;
    if (having.length > 0 && item.points !== old.points) {
      tx.ask(fact, item.points < old.points ? 'always' : 'in chat');
      const owners = having.map(({ submission }) => (store.submissions.byId(submission) as Submission).student);
      tx.reason = () => 'a rubric item changed';
      tx.affects(written.assignment, owners);
    } else tx.say(fact);
    setItem(tx, written, number - 1, { ...item, was: old.was ?? { points: old.points, for: old.for } }, edit);
  },
});

export function itemOf({ problem: { rubric = [] } }: Written, number: number): RubricItem {
  if (rubric[number - 1]) return rubric[number - 1];
  const fault = rubric.length > 0 ? `The rubric has items 1 to ${rubric.length}.` : 'This problem has no rubric.';
  throw badInput(fault, { wellTyped: true });
}

function setItem(
  tx: Transaction,
  { assignment, problem }: Written,
  index: number,
  item: RubricItem,
  edit: string,
): void {
  const { rubric: old = [] } = problem;
  const twin = old.findIndex((other, i) => i !== index && other.for.toLowerCase() === item.for.toLowerCase());
  if (twin >= 0 && item.for !== old[index]?.for)
    throw badInput(`Item ${twin + 1} has those words already. Tick that one, or choose others.`, { wellTyped: true });
  if (Math.abs(item.points) > problem.points && item.points !== old[index]?.points)
    throw badInput(`The problem is worth ${points(problem.points)}, so an item can give or take no more than that.`, {
      wellTyped: true,
    });
  const rubric = old.toSpliced(index, 1, item);
  const problems = assignment.problems.map((other) => (other.id === problem.id ? { ...other, rubric } : other));
  tx.store.assignments.save(assignment.course, { ...definitionOf(assignment), problems });
  tx.log({ assignment: assignment.key }, { type: 'note', text: `problem ${staffLabel(problem)}’s rubric: ${edit}` });
}
