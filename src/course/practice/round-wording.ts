// What a student sees in a round of practice.

import type { Graded } from '../../problems/exercise.js';
import type { Difficulty } from '../../problems/kind.js';
import type { Refusal } from '../../refusal.js';
import { headline, text } from '../../reply/blocks.js';
import { askWithForm } from '../../reply/offer.js';
import { twoPlaces } from '../../reply/phrases.js';
import type { Button, Invocation, Reply } from '../../reply/reply.js';
import type { Practice } from '../../store/practice.js';
import { answerForm } from '../homework/answer-form.js';
import {
  creditHeadline,
  questionAndSolution,
  readAs,
  statementOf,
  toneOf,
  workedSolution,
} from '../homework/statement.js';
import { main } from '../record/buttons.js';
import type { Context } from '../record/context.js';

/** A round's title, and where its buttons lead. */
export interface Framing {
  title: string;
  /** It opens the form. */
  answer: Invocation;
  solution: Invocation;
  another(last: Practice): Button;
  back: Button;
}

export async function describeProblem(
  context: Context,
  framing: Framing,
  practice: Practice,
  wanted: Difficulty,
): Promise<Reply> {
  const { exercise, difficulty } = practice;
  const { blocks, pictures, files, given } = await statementOf(context, exercise);
  return {
    blocks: [
      headline(`${framing.title}${exercise.authored ? '' : `, ${difficulty}`}. It is not graded.`),
      ...(difficulty === wanted ? [] : [text(`Every ${wanted} one that I drew is somebody’s homework.`)]),
      ...blocks,
    ],
    pictures,
    files,
    buttons: waysOn(framing, practice, 'Answer'),
    data: { kind: exercise.kind, given },
  };
}

export async function askForAnswer(context: Context, { title, answer }: Framing, practice: Practice): Promise<Refusal> {
  const form = answerForm(title, answer, await statementOf(context, practice.exercise));
  return askWithForm('Add your answer after answer:.', form);
}

/** The solution follows a right answer, or giving up. */
export async function describeOutcome(
  context: Context,
  framing: Framing,
  practice: Practice,
  graded: Graded | undefined,
  givesUp = false,
): Promise<Reply> {
  const verdict = graded
    ? [creditHeadline(graded.credit), ...(graded.fault ? [text(graded.fault.message)] : []), ...readAs(graded.meaning)]
    : [];
  const solution = givesUp || graded?.credit === 1 ? await questionAndSolution(context, practice.exercise) : undefined;
  return {
    blocks: [...verdict, ...(solution ? [...(givesUp ? solution.question : []), ...workedSolution(solution)] : [])],
    tone: graded && toneOf(graded.credit),
    pictures: solution?.pictures,
    buttons: solution ? [main(framing.another(practice)), framing.back] : waysOn(framing, practice, 'Try again'),
    data: graded && { credit: twoPlaces(graded.credit), score: 0, attemptsLeft: null },
  };
}

function waysOn(framing: Framing, practice: Practice, label: string): Button[] {
  return [
    main({ label, ...framing.answer }),
    { label: 'Solution', ...framing.solution },
    framing.another(practice),
    framing.back,
  ];
}
