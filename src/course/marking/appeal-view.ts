// An appeal as staff open it: the problem, the answer, what it got and from whom.

import { problemWithId, staffLabel } from '../../problems/assignment.js';
import { exerciseOf } from '../../problems/recipes.js';
import { code, headline, text } from '../../reply/blocks.js';
import { percent, points } from '../../reply/phrases.js';
import type { Block, Form, Reply } from '../../reply/reply.js';
import type { Appeal } from '../../store/appeals.js';
import type { Student } from '../../store/students.js';
import { main } from '../record/buttons.js';
import { describeStudent } from '../record/find-student.js';
import { workSlot } from '../record/owners.js';
import { fullStandingOf } from '../record/standings.js';
import { type MarkingContext, showPages } from './answer-reply.js';
import { answerAppealed } from './appeals.js';
import { pointsFields } from './mark-form.js';
import type { Answer } from './queue.js';
import { describeReading, describeStandingMark, readAnswer, warningsOn } from './reading.js';
import { markData } from './review.js';

const MOST_ATTEMPTS_SHOWN = 5;

export async function showAppeal(context: MarkingContext, appeal: Appeal): Promise<Reply> {
  const { store } = context;
  const assignment = store.assignments.byKey(appeal.assignment);
  const student = describeStudent(store.students.byId(appeal.student) as Student);
  const answer = answerAppealed(store, appeal);
  const work = answer ? await writtenWork(context, answer) : await gradedWork(context, appeal);
  const label = staffLabel(problemWithId(assignment, appeal.problem));
  return {
    ...work,
    blocks: [
      headline(`Appeal ${appeal.id}, from ${student}, on ${assignment.id} problem ${label}:`),
      text(appeal.message),
      ...work.blocks,
    ],
    buttons: [
      main({ label: `Answer appeal ${appeal.id}`, command: 'assignment resolve', options: { appeal: `${appeal.id}` } }),
      ...(work.buttons ?? []),
    ],
    data: { appeal: appeal.id, student, message: appeal.message, ...work.data },
  };
}

export function appealForm({ store }: MarkingContext, appeal: Appeal, statement: Block[]): Form {
  const answer = answerAppealed(store, appeal);
  return {
    command: 'assignment resolve',
    options: { appeal: `${appeal.id}`, ...(answer && { answer: `${answer.submission.id}` }) },
    title: `Appeal ${appeal.id}`,
    statement,
    fields: [
      { name: 'message', label: 'Your answer to the student', type: 'text' },
      ...(answer ? pointsFields(answer.problem, store.marking.markOf(answer.submission.id)) : []),
    ],
  };
}

async function writtenWork(context: MarkingContext, answer: Answer): Promise<Reply> {
  const { store } = context;
  const { id } = answer.submission;
  const [reading, { pages, faults }] = await Promise.all([readAnswer(context, answer), context.pages.of(id)]);
  const stored = store.marking.markOf(id);
  const mark = stored ? markData(store, answer, stored) : null;
  const attached = pages.length > 0 ? await showPages(context, answer, 1) : undefined;
  return {
    ...attached,
    blocks: [
      ...(mark ? describeStandingMark(answer, mark) : [headline('It is not marked yet.')]),
      ...warningsOn(context, answer, faults).map((warning) => text(warning)),
      headline('The problem:'),
      ...describeReading(reading, pages.length),
      ...(attached?.buttons?.length ? attached.blocks : []),
    ],
    pictures: reading.question.pictures,
    data: { answer: id, mark },
  };
}

async function gradedWork({ store, jobs }: MarkingContext, appeal: Appeal): Promise<Reply> {
  const assignment = store.assignments.byKey(appeal.assignment);
  const { problem, attempts, score, override } = fullStandingOf(store, assignment, appeal.student, appeal.problem);
  const instance = store.instances.of(workSlot(store, assignment, appeal));
  const stated = instance && (await jobs.state(exerciseOf(problem, instance.exercise)));
  const tried = [...attempts.entries()]
    .slice(-MOST_ATTEMPTS_SHOWN)
    .flatMap(([i, { answer, credit, feedback }]) => [
      text(`Attempt ${i + 1} of ${attempts.length}, graded ${percent(credit)} by the bot. ${feedback ?? ''}`.trim()),
      code(answer),
    ]);
  return {
    blocks: [
      headline(`Score: ${points(score ?? 0)} of ${points(problem.points)}${override ? ', by an override' : ''}.`),
      ...(stated?.blocks ?? []),
      ...(tried.length > 0 ? tried : [text('They have sent no answer.')]),
    ],
    pictures: stated?.pictures,
    data: { score },
  };
}
