// The form in which a mark is given in chat.

import { LIMITS } from '../../limits.js';
import type { Problem } from '../../problems/assignment.js';
import { plural, points } from '../../reply/phrases.js';
import { unicodeText } from '../../reply/prose.js';
import type { Field, Form } from '../../reply/reply.js';
import type { StoredMark } from '../../store/marking.js';
import { signed } from '../homework/written-wording.js';
import type { MarkingContext } from './answer-reply.js';
import type { Answer } from './queue.js';
import { describeReading, readAnswer } from './reading.js';
import { problemData } from './review.js';

/** A problem worth more is marked in tenths. */
const MOST_WHOLE_POINTS = 20;
/** Its ticks take two of the five places that a chat's form may have. */
const LONG_RUBRIC = 10;

/** It holds the earlier mark, if there is one. */
export async function markForm(context: MarkingContext, answer: Answer): Promise<Form> {
  const { submission, problem } = answer;
  const mark = context.store.marking.markOf(submission.id);
  const comment: Field = {
    name: 'comment',
    label: 'Comment',
    help: 'The student sees it when the marks are released.',
    type: 'text',
    value: mark?.comment || undefined,
  };
  const choices = problemData(context.store, answer).comments.map(({ id, text, count }) => ({
    value: id,
    label: unicodeText(text, problem.preamble),
    description: plural(count, 'time'),
  }));
  const reuse: Field[] =
    choices.length > 0 ? [{ name: 'reuse', label: 'Comments given before', type: 'ticks', choices }] : [];
  const [reading, { pages }] = await Promise.all([readAnswer(context, answer), context.pages.of(submission.id)]);
  // The answer is in the message behind the form too, so it is what gives way.
  const isCrowded = reuse.length > 0 && (problem.rubric?.length ?? 0) >= LONG_RUBRIC;
  return {
    command: 'mark give',
    options: { answer: `${submission.id}` },
    title: `Mark answer ${submission.id}`,
    statement: isCrowded ? undefined : describeReading(reading, pages.length),
    fields: [...pointsFields(problem, mark), comment, ...reuse],
  };
}

/** Ticks for a rubric, or else a choice of points. */
export function pointsFields(problem: Problem, mark: StoredMark | undefined): Field[] {
  if (!problem.rubric?.length) return [pointsField(problem, mark)];
  const extra: Field = {
    name: 'points',
    label: 'Extra points',
    help: 'Added to the ticked items. Usually empty.',
    type: 'line',
    value: mark?.points ? `${mark.points}` : undefined,
  };
  return [rubricField(problem, mark?.ticks), extra];
}

function rubricField({ rubric = [], preamble }: Problem, ticks: number[] = []): Field {
  const items = rubric.map((item, i) => ({
    value: `${i + 1}`,
    label: `${signed(item.points)} ${unicodeText(item.for, preamble)}`,
  }));
  const none = items.length < LIMITS.rubricItems ? [{ value: 'none', label: 'None of these' }] : [];
  return { name: 'rubric', label: 'Rubric', type: 'ticks', choices: [...items, ...none], chosen: ticks.map(String) };
}

function pointsField({ points: most }: Problem, mark: StoredMark | undefined): Field {
  const steps = Number.isInteger(most) && most >= 1 && most <= MOST_WHOLE_POINTS ? most : 10;
  const chosen = mark ? [`${mark.points}`] : [];
  const scale = Array.from({ length: steps + 1 }, (_, i) => points((most * i) / steps));
  const values = [...new Set([...scale, ...chosen])].sort((a, b) => Number(b) - Number(a));
  return {
    name: 'points',
    label: 'Points',
    type: 'choice',
    choices: values.map((value) => ({ value, label: value })),
    chosen,
  };
}
