// The marks on one problem, taken together: who gave what, and which items and comments they used. None of it names a student.

import { shorten } from '../../notation/text/clean.js';
import { staffLabel, total } from '../../problems/assignment.js';
import { text } from '../../reply/blocks.js';
import { plural } from '../../reply/phrases.js';
import { unicodeText } from '../../reply/prose.js';
import type { Block } from '../../reply/reply.js';
import type { MarkingCount, StoredMark } from '../../store/marking.js';
import type { Store } from '../../store/store.js';
import { signed } from '../homework/written-wording.js';
import { pointsOfMark } from '../record/scoring.js';
import type { CommentData, ItemData, MarkData, MarkerData, ProblemData, Progress } from './data.js';
import { queueOf, type Written } from './queue.js';

const MOST_COMMENTS = 10;
const COMMENT_WIDTH = 120;

export function progressIn(counts: MarkingCount[]): Progress {
  const sum = (isMarked: boolean): number =>
    total(counts.map(({ marker, count }) => ((marker !== null) === isMarked ? count : 0)));
  return { marked: sum(true), waiting: sum(false) };
}

export function markData(store: Store, { assignment, problem }: Written, mark: StoredMark): MarkData {
  const { submission, actor, ticks, points, comment, pins = [] } = mark;
  return {
    answer: submission,
    points: pointsOfMark(problem, mark),
    marker: store.names.of(assignment.course, actor),
    rubric: ticks,
    extra: points,
    comment,
    pins,
  };
}

/** Means are of the marks as given, before any late penalty or override. */
export function markersOf(store: Store, { assignment, problem }: Written, marks: StoredMark[]): MarkerData[] {
  return [...new Set(marks.map(({ actor }) => actor))].map((actor) => {
    const given = marks.filter((mark) => mark.actor === actor).map((mark) => pointsOfMark(problem, mark));
    return {
      account: `${actor}`,
      marker: store.names.of(assignment.course, actor),
      count: given.length,
      mean: Number((total(given) / given.length).toFixed(2)),
    };
  });
}

export function itemsOf({ problem: { rubric = [] } }: Written, marks: StoredMark[]): ItemData[] {
  return rubric.map((item, i) => ({
    points: item.points,
    text: item.for,
    count: marks.filter(({ ticks }) => ticks.includes(i + 1)).length,
  }));
}

export function problemData(store: Store, written: Written): ProblemData {
  const { assignment, problem } = written;
  const marks = store.marking.marks(queueOf(written));
  return {
    assignment: assignment.id,
    problem: staffLabel(problem),
    outOf: problem.points,
    marked: marks.length,
    waiting: store.marking.answers(queueOf(written)).length - marks.length,
    items: itemsOf(written, marks),
    comments: commentsIn(marks),
  };
}

/** What a mark says, as the remarks that can be given again: each line of its comment, and each pin. */
export function remarksIn({ comment, pins = [] }: Pick<StoredMark, 'comment' | 'pins'>): string[] {
  // A line break inside a formula or an environment ends no remark.
  const lines = /\$\$|\\\[|\\begin|```/.test(comment) ? [comment] : comment.split('\n');
  return [...new Set([...lines, ...pins.map((pin) => pin.text)].flatMap((line) => line.trim() || []))];
}

/** Commonest first, and then latest. Each is known by a place in the log, so an id never comes to mean other words. */
function commentsIn(marks: StoredMark[]): CommentData[] {
  const found = new Map<string, CommentData & { last: number }>();
  for (const mark of marks)
    for (const [i, text] of remarksIn(mark).entries()) {
      const comment = found.get(text) ?? { id: i === 0 ? `${mark.id}` : `${mark.id}.${i}`, text, count: 0, last: 0 };
      found.set(text, { ...comment, count: comment.count + 1, last: Math.max(comment.last, mark.id) });
    }
  const ranked = [...found.values()].sort((a, b) => b.count - a.count || b.last - a.last);
  return ranked.slice(0, MOST_COMMENTS).map(({ last: _, ...comment }) => comment);
}

export function describeComments({ problem }: Written, comments: CommentData[]): Block[] {
  if (comments.length === 0) return [];
  const line = ({ id, text: words, count }: CommentData): string =>
    `reuse:${id}  ${shorten(unicodeText(words, problem.preamble), COMMENT_WIDTH)}${count > 1 ? ` (${count} times)` : ''}`;
  return [text(['Comments given before:', ...comments.map(line)].join('\n'))];
}

export function describeItems({ problem }: Written, items: ItemData[]): Block[] {
  const line = ({ points, text: words, count }: ItemData, i: number): string =>
    `${i + 1}. ${signed(points)} ${unicodeText(words, problem.preamble)}: ${plural(count, 'answer')}`;
  return items.length > 0 ? [text(items.map(line).join('\n'))] : [];
}
