// One round of practice, for a kind or for a homework problem: deal, answer as often as you like, then the solution.

import type { Exercise, Recipe } from '../../problems/exercise.js';
import { isWritten } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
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
import { dealPractice, latestPractice } from './dealing.js';

export interface Round {
  /** What the latest problem is stored under. */
  topic: string;
  name: string;
  recipe: Recipe;
  /** The command that carries on with the latest problem. */
  invocation: Invocation;
  /** The options that deal another like it. */
  again(practice: Practice): Record<string, string>;
  back: Button;
  /** The student's own homework, which a variant must differ from. */
  own?: Exercise;
}

/** An empty `answer` asks for the form. */
export async function practise(
  context: Context,
  round: Round,
  answer: string | undefined,
  giveUp: boolean | undefined,
): Promise<Reply> {
  const { jobs } = context;
  const { topic, name, recipe, invocation } = round;
  const isNew = answer === undefined && !giveUp;
  const practice = await (isNew
    ? dealPractice(context, topic, recipe, round.own)
    : latestPractice(context, topic, recipe));
  const button = (label: string, more: Record<string, string>): Button => ({
    label,
    command: invocation.command,
    options: { ...invocation.options, ...more },
  });
  if (!practice)
    throw badInput(`You have no ${name} practice problem yet.`, {
      suggestion: [invocation.command, ...Object.values(invocation.options)].join(' '),
    });
  const { exercise, difficulty } = practice;
  const another = button('Another', round.again(practice));
  const goOn = (label: string): Button[] => [
    main(button(label, { answer: '' })),
    button('Solution', { solution: 'true' }),
    another,
    round.back,
  ];

  if (isNew) {
    const { blocks, pictures, files, given } = await statementOf(context, exercise);
    return {
      blocks: [
        headline(`Practice: ${name}${exercise.authored ? '' : `, ${difficulty}`}. It is not graded.`),
        ...blocks,
      ],
      pictures,
      files,
      buttons: goOn('Answer'),
      data: { kind: exercise.kind, given },
    };
  }
  if (!answer && !giveUp)
    throw askWithForm(
      'Add your answer after answer:.',
      answerForm(`Practice: ${name}`, button('', { answer: '' }), await statementOf(context, exercise)),
    );

  const graded = answer && !isWritten(exercise) ? await jobs.grade(exercise, answer) : undefined;
  const verdict = graded
    ? [creditHeadline(graded.credit), ...(graded.fault ? [text(graded.fault.message)] : []), ...readAs(graded.meaning)]
    : [];
  const solution = giveUp || graded?.credit === 1 ? await questionAndSolution(context, exercise) : undefined;
  return {
    blocks: [...verdict, ...(solution ? [...(giveUp ? solution.question : []), ...workedSolution(solution)] : [])],
    tone: graded && toneOf(graded.credit),
    pictures: solution?.pictures,
    buttons: solution ? [main(another), round.back] : goOn('Try again'),
    data: graded && { credit: twoPlaces(graded.credit), score: 0, attemptsLeft: null },
  };
}
