// What a marker sees. None of it names a student.

import { LIMITS } from '../../limits.js';
import type { Problem } from '../../problems/assignment.js';
import { staffLabel } from '../../problems/assignment.js';
import { exerciseOf } from '../../problems/recipes.js';
import { headline, text } from '../../reply/blocks.js';
import { plural, points } from '../../reply/phrases.js';
import { unicodeText } from '../../reply/prose.js';
import type { Block, Field, Form, Reply } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { rubricLines, signed } from '../homework/written-wording.js';
import { main, staffButton } from '../record/buttons.js';
import type { Context } from '../record/context.js';
import { standingFrom } from '../record/scoring.js';
import { logOf } from '../record/standings.js';
import { type Answer, findAnswer, HOLD_MINUTES, takeNext } from './queue.js';

/** A problem worth more is marked in tenths. */
const MOST_WHOLE_POINTS = 20;

/** Takes the next answer, and shows it. */
export async function nextToMark(
  context: Context,
  assignment: StoredAssignment,
  problem: Problem,
  skip = false,
): Promise<Reply> {
  const { store, user } = context;
  const label = staffLabel(problem);
  const { answer: number, left } = await takeNext(context, { assignment, problem }, skip ? 'skip' : 'next');
  const status = staffButton('Marking status', 'mark status', assignment);
  if (number === undefined) {
    const held = store.marking
      .counts(assignment.key)
      .find((row) => row.problem === problem.id && row.marker === null)?.count;
    const others = held
      ? [text(`${plural(held, 'is', 'are')} with other markers. One left for ${HOLD_MINUTES} minutes comes back.`)]
      : [];
    return {
      blocks: [headline(`No answer to problem ${label} is waiting for you.`), ...others],
      buttons: [main(status)],
      data: { left: 0, answer: null },
    };
  }
  const answer = findAnswer(context, user.id, number);
  const give = { command: 'mark give', options: { answer: `${number}` } };
  return {
    blocks: [
      headline(`Answer ${number}, to ${assignment.id} problem ${label}. ${left} more waiting.`),
      ...(await describeAnswer(context, answer)),
      ...rubricLines(answer.problem),
    ],
    files: await Promise.all(
      store.files
        .of({ submission: number })
        .map((file, i) => store.files.read({ ...file, name: file.name.replace(/.*\./, `answer-${number}-${i + 1}.`) })),
    ),
    buttons: [
      main({ label: 'Mark', ...give }),
      ...(left > 0 ? [staffButton('Skip', 'mark next', assignment, { problem: label, skip: 'true' })] : []),
      status,
    ],
    data: { left, answer: number },
  };
}

/** The student's own version of the question, and what they wrote. */
async function describeAnswer({ store, jobs }: Context, { submission, problem }: Answer): Promise<Block[]> {
  const instance = submission.instance === null ? undefined : store.instances.byId(submission.instance);
  const question = instance ? (await jobs.state(exerciseOf(problem, instance.exercise))).blocks : [];
  const files = store.submissions.fileNames(submission.id).length;
  return [
    ...question,
    headline(files > 0 ? `Their answer, with ${plural(files, 'file')}:` : 'Their answer:'),
    ...(submission.answer ? [text(submission.answer)] : []),
  ];
}

/** Ticks for a rubric, or else a choice of points. It holds the earlier mark, if there is one. */
export async function markForm(context: Context, answer: Answer): Promise<Form> {
  const { submission, assignment, problem } = answer;
  const { mark } = standingFrom(
    assignment,
    submission.problem,
    logOf(context.store, assignment, submission.student, submission.problem),
  );
  const comment: Field = {
    name: 'comment',
    label: 'Comment',
    help: 'The student sees it when the marks are released.',
    type: 'text',
    value: mark?.comment || undefined,
  };
  const adjustment: Field = {
    name: 'points',
    label: 'Extra points',
    help: 'Added to the ticked items. Usually empty.',
    type: 'line',
    value: mark?.points ? `${mark.points}` : undefined,
  };
  return {
    command: 'mark give',
    options: { answer: `${submission.id}` },
    title: `Mark answer ${submission.id}`,
    statement: await describeAnswer(context, answer),
    fields: problem.rubric?.length
      ? [rubricField(problem, mark?.ticks), adjustment, comment]
      : [pointsField(problem), comment],
  };
}

function rubricField({ rubric = [] }: Problem, ticks: number[] = []): Field {
  const items = rubric.map((item, i) => ({
    value: `${i + 1}`,
    label: `${signed(item.points)} ${unicodeText(item.for)}`,
  }));
  const none = items.length < LIMITS.rubricItems ? [{ value: 'none', label: 'None of these' }] : [];
  return { name: 'rubric', label: 'Rubric', type: 'ticks', choices: [...items, ...none], chosen: ticks.map(String) };
}

function pointsField({ points: most }: Problem): Field {
  const steps = Number.isInteger(most) && most >= 1 && most <= MOST_WHOLE_POINTS ? most : 10;
  const values = new Set(Array.from({ length: steps + 1 }, (_, i) => points((most * (steps - i)) / steps)));
  return {
    name: 'points',
    label: 'Points',
    type: 'choice',
    choices: [...values].map((value) => ({ value, label: value })),
  };
}
