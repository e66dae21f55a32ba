// A student's topics, and how each has gone. Only results that they can already see are read.

import type { Problem } from '../../problems/assignment.js';
import { isUnasked } from '../../problems/deck.js';
import { type BuiltInName, KIND_NAMES, kindNamed } from '../../problems/index.js';
import { isWritten } from '../../problems/recipes.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Origin } from '../../store/practice.js';
import { whyNoPractice } from '../homework/allowed-actions.js';
import { needsEnrolment, ownRow } from '../homework/own-work.js';
import { type Sitting, sittingsOf, whyNoHelp } from '../homework/sittings.js';
import type { Context } from '../record/context.js';
import type { Attempt, Standing } from '../record/scoring.js';
import { lastClose, standingsOf } from '../record/standings.js';
import type { Try } from './spacing.js';

/** Something to revise: a built-in kind, or a problem of an assignment. */
export interface Item {
  topic: string;
  from: { kind: BuiltInName } | { assignment: StoredAssignment; problem: Problem };
  isAllowed: boolean;
  /** Whether they have tried it outside revision, or let it close untried. */
  isMet: boolean;
  tries: Try[];
}

export interface Topic {
  name: string;
  /** Those that may be dealt now. */
  items: Item[];
  tries: Try[];
  tried: number;
  right: number;
}

interface Meeting {
  item: Item;
  at: number;
  credit: number | null;
  isRevision?: boolean;
}

export function topicOf(assignment: StoredAssignment, { topic, authored, kind }: Problem): string {
  return topic ?? assignment.topic ?? (authored ? assignment.title : topicOfKind(kind));
}

export function topicOfKind(kind: string): string {
  return kindNamed(kind).topic ?? kind;
}

/** Weakest first, and last those not tried; with the turn that revision has come to. Its cost does not grow with the class. */
export function topicsOf(context: Context): { topics: Topic[]; turn: number } {
  const { store, course, user } = context;
  const sittings = sittingsOf(context);
  const inExam = whyNoHelp(sittings);
  if (inExam) throw inExam;
  const homework = homeworkOf(context, sittings);
  const items = new Map([...homework.items, ...kindItems(sittings)]);
  const practice = store.practice.roundsOf(course.id, user.id).flatMap((round) => {
    const item = items.get(keyOf(round));
    return item ? [{ ...round, item }] : [];
  });

  const topics = new Map<string, Topic>();
  const topicFor = ({ topic: name }: Item): Topic => {
    const topic = topics.get(name.toLowerCase()) ?? { name, items: [], tries: [], tried: 0, right: 0 };
    topics.set(name.toLowerCase(), topic);
    return topic;
  };
  // Hidden work must not show even in the order of the topics.
  for (const item of items.values()) if (item.isAllowed) topicFor(item).items.push(item);
  let turn = 0;
  for (const { item, credit, isRevision = false } of [...homework.meetings, ...practice].sort((a, b) => a.at - b.at)) {
    const one = { turn: isRevision ? ++turn : turn, isRevision, isRight: credit === null ? undefined : credit === 1 };
    const topic = topicFor(item);
    for (const { tries } of [item, topic]) tries.push(one);
    item.isMet ||= !isRevision;
    topic.tried += Number(credit !== null);
    topic.right += Number(credit === 1);
  }
  const shown = [...topics.values()].filter(({ tried, items }) => tried > 0 || items.length > 0);
  return { topics: shown.sort(weakestFirst), turn: turn + 1 };
}

/** Of two with the same share right, the one that has been missed more often. */
function weakestFirst(a: Topic, b: Topic): number {
  const share = ({ tried, right }: Topic): number => (tried === 0 ? 2 : right / tried);
  return share(a) - share(b) || b.tried - b.right - (a.tried - a.right) || a.right - b.right;
}

function keyOf({ kind, assignment, problem }: Origin): string {
  return assignment === null ? kind : `${assignment}/${problem}`;
}

function kindItems(sittings: Sitting[]): [string, Item][] {
  return KIND_NAMES.map((kind) => [
    kind,
    { topic: topicOfKind(kind), from: { kind }, isAllowed: !whyNoHelp(sittings, kind), isMet: false, tries: [] },
  ]);
}

function homeworkOf(context: Context, sittings: Sitting[]): { items: Map<string, Item>; meetings: Meeting[] } {
  const { store, course, now } = context;
  const found = { items: new Map<string, Item>(), meetings: [] as Meeting[] };
  if (needsEnrolment(context)) return found;
  const student = ownRow(context)?.id;
  for (const assignment of store.assignments.published(course.id).filter(({ opens = now }) => now >= opens)) {
    const situation = { assignment, sittings, lastClose: lastClose(store, assignment), now };
    for (const standing of standingsOf(store, assignment, student, now)) {
      const { problem, closes } = standing;
      if (problem.dropped || isUnasked(problem)) continue;
      const item: Item = {
        topic: topicOf(assignment, problem),
        from: { assignment, problem },
        isAllowed: !whyNoPractice({ ...situation, standing }),
        isMet: now > closes,
        tries: [],
      };
      found.items.set(keyOf({ kind: problem.kind, assignment: assignment.key, problem: problem.id }), item);
      const first = unaidedAttempt(standing);
      if (first) found.meetings.push({ item, at: first.at, credit: first.credit });
    }
  }
  return found;
}

/** The first, unless answers got no verdict: then the one that they settled on, once they can see its result. */
function unaidedAttempt({ problem, attempts, mark, isHeld }: Standing): Attempt | undefined {
  if (isHeld) return undefined;
  return isWritten(problem) ? mark && attempts.at(-1) : attempts.find(({ isReplaced }) => !isReplaced);
}
