import { type Assignment, freePoints, itemsOf, problemWithId, total } from '../../problems/assignment.js';
import { plural, points } from '../../reply/phrases.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { StoredStanding } from '../../store/standings.js';
import type { Student } from '../../store/students.js';
import { deadlinesOf } from './due-times.js';
import { describeStudent } from './find-student.js';
import { isHeldBack } from './held-back.js';
import type { Masked } from './plan.js';
import { falling, type Plan, rising, type ScoreChange } from './plan.js';
import { scheduleDigests, scheduleReminder } from './schedule.js';
import type { Standing } from './scoring.js';
import { fullStandingsOf, lastClose, recordStandings } from './standings.js';
import type { Affected, Transaction } from './transaction.js';

interface Effect {
  student: Student;
  score?: ScoreChange;
  masked: Masked[];
  wasOpen: boolean;
  isOpen: boolean;
}

/** Brings the stored scores and closing times up to date with the log, and gives the differences as a plan. */
export function rescore(tx: Transaction): Plan {
  const plan: Plan = { facts: tx.facts, lists: tx.lists, scores: [], closing: [], reopening: [], solutionsOpen: [] };
  for (const affected of tx.affected.values()) {
    const assignment = tx.store.assignments.byKey(affected.before.key);
    if (assignment) rescoreAssignment(tx, affected, assignment, plan);
  }
  return plan;
}

function rescoreAssignment(
  tx: Transaction,
  { before, lastCloseBefore, students }: Affected,
  after: StoredAssignment,
  plan: Plan,
): void {
  const { store, now } = tx;
  const effects = [...students].flatMap((id) => {
    const student = store.students.byId(id);
    return student && !student.isGroup ? [rescoreStudent(tx, before, after, student)] : [];
  });
  const scores = effects.flatMap(({ score }) => score ?? []);
  plan.scores = plan.scores.concat(scores);
  const masked = effects.flatMap((effect) => effect.masked);
  if (masked.length > 0) plan.masked = [...(plan.masked ?? []), ...masked];
  if (!after.published || after.live) return;
  scheduleDigests(store, after, now);

  const names = (chosen: Effect[]): string[] => chosen.map(({ student }) => describeStudent(student));
  const closing = effects.filter(({ wasOpen, isOpen }) => wasOpen && !isOpen);
  const reopening = effects.filter(({ wasOpen, isOpen }) => !wasOpen && isOpen);
  const wholeClass = now <= deadlinesOf(before).closes && now > deadlinesOf(after).closes;
  const solutionsOpen = now <= lastCloseBefore && now > lastClose(store, after);
  if (wholeClass || closing.length > 0) plan.closing.push({ assignment: after.id, names: names(closing), wholeClass });
  if (solutionsOpen) plan.solutionsOpen.push(after.id);
  if (reopening.length > 0) {
    const informed = new Set(store.events.studentsWith(after.key, 'solution'));
    const seenSolutions = names(reopening.filter(({ student }) => informed.has(student.id)));
    plan.reopening.push({ assignment: after.id, names: names(reopening), seenSolutions });
  }

  // This entry is read beside every student's, so it names nobody.
  const summary = [
    students.size > 1 &&
      scores.length > 0 &&
      `${plural(rising({ scores }).length, 'score')} rose and ${falling({ scores }).length} fell`,
    wholeClass && 'work closed',
    solutionsOpen && 'solutions opened',
  ].filter(Boolean);
  if (summary.length > 0)
    tx.log({ assignment: after.key }, { type: 'note', text: `as a result, ${summary.join('; ')}` });
}

function rescoreStudent(tx: Transaction, before: StoredAssignment, after: StoredAssignment, student: Student): Effect {
  const { store, now } = tx;
  const storedBefore = store.standings.of(student.id, after.key);
  const closedBefore = store.standings.ownCloses(student.id).get(after.key)?.closes ?? deadlinesOf(before).closes;

  const standings = fullStandingsOf(store, after, student.id);
  recordStandings(store, after, student.id, standings, storedBefore);
  const [{ excused, trial, isUnlisted, closes: ownClose }] = standings;
  const closes = isUnlisted ? deadlinesOf(after).closes : ownClose;
  const differs = !trial && (excused || closes !== deadlinesOf(after).closes);
  store.standings.setOwnClose(student.id, after.key, differs ? { closes, excused } : undefined);
  if (student.account !== null) scheduleReminder(store, after, student.account, now);

  const old = trial && storedBefore.length === 0 ? new Map<string, number>() : scoresIn(before, storedBefore);
  const current = new Map(trial ? [] : standings.map(({ problem, score }) => [problem.label, score ?? 0]));
  const isChanged = [...old.keys(), ...current.keys()].some(
    (label) => (old.get(label) ?? 0) !== (current.get(label) ?? 0),
  );
  const masked = standings.flatMap((standing) => maskedChange(before, student, standing, storedBefore) ?? []);
  const effect = { student, masked, wasOpen: !trial && now <= closedBefore, isOpen: !trial && now <= closes };
  if (!isChanged) return effect;
  explainFalls(tx, before, after, student, old, current);

  const score = {
    student: student.id,
    name: describeStudent(student),
    assignment: after.id,
    before: total([...old.values()]),
    after: total([...current.values()]),
  };
  const text = `as a result, the score went from ${points(score.before)} to ${points(score.after)}`;
  tx.log({ assignment: after.key, student: student.id }, { type: 'note', text });
  return { ...effect, score };
}

function maskedChange(
  before: StoredAssignment,
  student: Student,
  { problem, override, earned }: Standing,
  stored: StoredStanding[],
): Masked | undefined {
  const row = stored.find((one) => one.problem === problem.id);
  if (!override || !row || problem.dropped) return undefined;
  const hasNewWorth = row.beneath !== null && row.beneath !== (earned ?? 0);
  if (!hasNewWorth && problemWithId(before, problem.id).points === problem.points) return undefined;
  return {
    name: describeStudent(student),
    assignment: before.id,
    problem: problem.label,
    override: override.points,
    earned: earned ?? 0,
    points: problem.points,
  };
}

/** Whatever the change was, a student who could see a score is told that it has fallen, and can read why. */
function explainFalls(
  tx: Transaction,
  before: StoredAssignment,
  after: StoredAssignment,
  student: Student,
  old: Map<string, number>,
  current: Map<string, number>,
): void {
  const { account } = student;
  if (!tx.reason || !after.published || account === null || student.trial) return;
  const own = deadlinesOf(before, tx.store.events.bearingOn(student.id, before.key));
  const falls = itemsOf(before).flatMap((problem) => {
    const { label } = problem;
    const [from = 0, to = 0] = [old.get(label), current.get(label)];
    const isSeen = before.problems.every(
      (member) => member.label !== label || !isHeldBack(before, member, own, tx.now),
    );
    return isSeen && to < from ? [{ label, from, to, reason: tx.reason?.(label) ?? '' }] : [];
  });
  for (const fall of falls) tx.log({ assignment: after.key, student: student.id, account }, { type: 'fall', ...fall });
  if (falls.length > 0 && account !== tx.asker.user.id && !tx.hasTold(after, student))
    tx.tell(after, student, { type: 'score fell' });
}

/** By label. */
function scoresIn(assignment: Assignment, stored: StoredStanding[]): Map<string, number> {
  const scores = new Map(assignment.problems.map((problem) => [problem.label, freePoints(problem) ?? 0]));
  for (const { problem, score } of stored)
    if (score !== null) scores.set(problemWithId(assignment, problem).label, score);
  return scores;
}
