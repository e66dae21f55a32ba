// One answer as a marker reads it. None of it names a student.

import { exerciseOf } from '../../problems/recipes.js';
import { Refusal } from '../../refusal.js';
import { headline, text } from '../../reply/blocks.js';
import { plural, points } from '../../reply/phrases.js';
import { FILE_FAULTS } from '../../reply/pictures/file-faults.js';
import { staffText } from '../../reply/prose.js';
import type { Block, ReplyFile } from '../../reply/reply.js';
import type { Student } from '../../store/students.js';
import { imagesIn } from '../assignments/stored-files.js';
import type { AnswerPages } from '../homework/pages.js';
import { answerBlocks, describeGiven } from '../homework/written-wording.js';
import type { Context } from '../record/context.js';
import { studentsBehind } from '../record/owners.js';
import { fullStandingOf } from '../record/standings.js';
import type { AnswerData, MarkData, ProblemData } from './data.js';
import { MARKING_JOBS, type Passage } from './jobs.js';
import { type Answer, isWithAnother, type Written } from './queue.js';

/** The question and the solution have this student's numbers. */
export interface Reading {
  question: Passage;
  solution: Passage;
  typed: Block[];
  /** The files that `attach` made for them. */
  data: ReplyFile[];
}

export async function readAnswer(context: Context, { submission, problem }: Answer): Promise<Reading> {
  const { store, jobs } = context;
  const instance = submission.instance === null ? undefined : store.instances.byId(submission.instance);
  const exercise = instance && exerciseOf(problem, instance.exercise);
  const [stated, solved, typed] = await Promise.all([
    exercise && jobs.state(exercise),
    exercise && jobs.solve(exercise),
    answerBlocks(context, submission.answer),
  ]);
  return {
    question: {
      blocks: [...staffText(problem.note ?? '', problem.preamble), ...(stated?.blocks ?? [])],
      pictures: stated?.pictures,
    },
    solution: { blocks: solved?.working ?? [] },
    typed,
    data: stated?.files ?? [],
  };
}

export function describeReading({ question, solution, typed }: Reading, pages: number): Block[] {
  const onPages = typed.length > 0 ? `, with ${plural(pages, 'page')}:` : ` is on ${plural(pages, 'page')}.`;
  return [
    ...question.blocks,
    ...(solution.blocks.length > 0 ? [headline('The solution:'), ...solution.blocks] : []),
    headline(`Their answer${pages > 0 ? onPages : ':'}`),
    ...typed,
  ];
}

export function describeStandingMark({ problem }: Written, mark: MarkData): Block[] {
  return [
    headline(`Marked ${points(mark.points)} of ${points(problem.points)} by ${mark.marker}.`),
    ...describeGiven(problem, { ...mark, ticks: mark.rubric }, true),
    ...(mark.extra !== 0 && problem.rubric ? [text(`Extra points: ${points(mark.extra)}.`)] : []),
  ];
}

/** An override's reason is left out, since it may say who the student is. */
export function warningsOn(context: Context, answer: Answer, faults: AnswerPages['faults']): string[] {
  const { store, user } = context;
  const { submission, assignment, problem } = answer;
  const authors = studentsBehind(store, store.students.byId(submission.student) as Student);
  const overrides = authors.flatMap(({ id }) => fullStandingOf(store, assignment, id, problem.id).override ?? []);
  const whose = authors.length > 1 ? 'One author’s score' : 'The score';
  return [
    ...(isWithAnother(context, user.id, submission.id) ? ['Another marker has this answer in hand.'] : []),
    ...overrides.map(
      (override) =>
        `${whose} here is overridden, to ${points(override.points)}. A mark is kept, but the override stands until staff clear it.`,
    ),
    ...faults.map(
      ({ position, fault }) =>
        `File ${position} ${FILE_FAULTS[fault]}. In chat, mark show with originals:true gives it as it was sent.`,
    ),
  ];
}

/** For a platform that shows HTML: the problem's texts, and an answer's if there is one. */
export async function withHtml(
  { store, remote }: Context,
  { problem }: Written,
  data: ProblemData,
  answer?: { reading: Reading; asTyped: string },
): Promise<ProblemData & Pick<AnswerData, 'html'>> {
  const { passagesHtml } = remote(MARKING_JOBS);
  const { items, comments } = data;
  const texts = [...items, ...comments].map((one) => ({ blocks: staffText(one.text, problem.preamble) }));
  const shown = answer ? [answer.reading.question, answer.reading.solution] : [];
  const figures = await imagesIn(
    store,
    shown.flatMap(({ blocks }) => blocks),
  );
  const withTyped = (blocks: Block[]): Promise<string[]> => passagesHtml([...texts, ...shown, { blocks }], figures);
  const html = await withTyped(answer?.reading.typed ?? []).catch((error) => {
    // No answer may be so hard to typeset that it cannot be marked.
    if (answer && error instanceof Refusal) return withTyped([text(answer.asTyped)]);
    throw error;
  });
  const [statement, solution, typed] = html.slice(texts.length);
  return {
    ...data,
    items: items.map((item, i) => ({ ...item, html: html[i] })),
    comments: comments.map((comment, i) => ({ ...comment, html: html[items.length + i] })),
    ...(answer && { html: { statement, solution, typed } }),
  };
}
