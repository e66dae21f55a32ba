// How the class answered a question, in each round. Nothing here can be traced to one person.

import { shorten } from '../../notation/text/clean.js';
import { type Problem, total } from '../../problems/assignment.js';
import { roundOf } from '../../problems/deck.js';
import { isSameForAll, wholeOf } from '../../problems/recipes.js';
import { code, table, text } from '../../reply/blocks.js';
import { type TallyBar, tallyPicture } from '../../reply/pictures/tally.js';
import type { Block, Reply } from '../../reply/reply.js';
import { attemptsAt } from '../grades/statistics.js';
import { TALLY_JOBS, type TallyRow, tallyOf } from '../grades/tally.js';
import type { GradingContext } from '../homework/grader.js';
import { main, problemButton } from '../record/buttons.js';
import type { Attempt } from '../record/scoring.js';
import { questionHeadline, questionName } from './posts.js';
import type { Asked } from './questions.js';

const OTHER = 'other';
const MOST_TYPED = 6;
const ANSWER_WIDTH = 24;
const LONGEST_ANSWER = 1000;
/** The first and the last are compared, since more than two do not read from the back of a room. */
const COMPARED = [0, -1];

interface RoundResult {
  /** From 1. */
  number: number;
  answered: number;
  right: number;
  tally: TallyRow[];
}

export interface Results {
  /** The first round and the last, or the only one. */
  rounds: RoundResult[];
  bars: TallyBar[];
  /** One right answer, if it is the same for everyone. */
  key?: string;
}

/** For a question that has closed. Answers that were sent in time are graded first. */
export async function resultsOf(context: GradingContext, { deck, problem, question }: Asked): Promise<Results> {
  if (context.store.submissions.pendingIn(deck.key).length > 0) await context.grader.recover();
  const isLastInRound = (attempt: Attempt, i: number, own: Attempt[]): boolean =>
    i === own.length - 1 || roundOf(problem, own[i + 1]) !== roundOf(problem, attempt);
  const counted = await attemptsAt(context.store, deck, problem, (own) => own.filter(isLastInRound));
  const indices = [...question.rounds.keys()];
  const rounds: RoundResult[] = [];
  for (const index of new Set(COMPARED.map((place) => indices.at(place) as number))) {
    const attempts = counted.filter((attempt) => roundOf(problem, attempt) === index);
    const [answered, right] = [attempts.length, attempts.filter(({ credit }) => credit === 1).length];
    const tally = showsAnswers(problem)
      ? withoutLoneAnswers(await tallyOf(context, problem, attempts))
      : [
          { answer: 'right', count: right },
          { answer: 'not right', count: answered - right },
        ];
    rounds.push({ number: index + 1, answered, right, tally });
  }
  const key = isSameForAll(problem) ? await keyOf(context, problem) : undefined;
  const isRight = ({ answer, position }: TallyRow): boolean => {
    if (!showsAnswers(problem)) return answer === 'right';
    if (position !== undefined) return key?.positions.includes(position) ?? false;
    return key !== undefined && counted.some(({ meaning, credit }) => meaning === answer && credit === 1);
  };
  return { rounds, bars: barsOf(rounds, isRight), key: key?.answer };
}

function showsAnswers(problem: Problem): boolean {
  return problem.tally ? problem.tally === 'answers' : isSameForAll(problem);
}

/** A neighbour could tell whose a lone answer is. Options are everyone's, so each keeps its row. */
function withoutLoneAnswers(tally: TallyRow[]): TallyRow[] {
  if (tally.some(({ position }) => position !== undefined)) return tally;
  const kept = tally.filter(({ answer, count }) => count > 1 && answer !== OTHER).slice(0, MOST_TYPED);
  const others = total(tally.map((row) => (kept.includes(row) ? 0 : row.count)));
  return others > 0 ? [...kept, { answer: OTHER, count: others }] : kept;
}

/** With the positions of the right options, if it is a choice. */
async function keyOf(
  { jobs, remote }: GradingContext,
  problem: Problem,
): Promise<{ answer: string; positions: number[] }> {
  const { exercise } = await jobs.deal(problem);
  const { answer } = await jobs.solve(exercise);
  const keys = Object.values(problem.authored?.answers ?? {});
  if (!problem.authored || keys.length > 1 || !keys[0].options) return { answer, positions: [] };
  const options = await remote(TALLY_JOBS).countChoices(wholeOf(problem), [{ given: exercise.given, answer }]);
  return { answer, positions: options.flatMap(({ count }, i) => (count > 0 ? i + 1 : [])) };
}

/** Options are in their own order. Typed answers go by the last round's, with “other” at the end. */
function barsOf(rounds: RoundResult[], isRight: (row: TallyRow) => boolean): TallyBar[] {
  const nameOf = ({ answer, position }: TallyRow): string => `${position ?? answer}`;
  const rows = rounds.toReversed().flatMap(({ tally }) => tally);
  const rank = ({ answer, position }: TallyRow): number => position ?? Number(answer === OTHER);
  return rows
    .filter((row, i) => rows.findIndex((other) => nameOf(other) === nameOf(row)) === i)
    .sort((a, b) => rank(a) - rank(b))
    .map((row) => ({
      label: row.position ? `(${String.fromCharCode(96 + row.position)}) ${row.answer}` : row.answer,
      counts: rounds.map(({ tally }) => tally.find((other) => nameOf(other) === nameOf(row))?.count ?? 0),
      isRight: isRight(row),
    }));
}

export function describeResults({ rounds, bars }: Results): Block[] {
  const { answered, right } = rounds[rounds.length - 1];
  const lead = text(answered > 0 ? `${answered} answered, and ${right} of them rightly.` : 'Nobody answered.');
  if (rounds.every((round) => round.answered === 0)) return [lead];
  const rows = bars.map(({ label, counts, isRight }) => [
    `${isRight ? '✓ ' : ''}${shorten(label, ANSWER_WIDTH)}`,
    ...counts,
  ]);
  return [
    lead,
    table(['answer', ...rounds.map(({ number }) => (rounds.length > 1 ? `round ${number}` : 'count'))], rows),
  ];
}

/** Of the last round. */
export function dataOf({ rounds }: Results): Record<string, unknown> {
  const { answered, right, tally } = rounds[rounds.length - 1];
  return { answered, right, tally: tally.map(({ answer, count }) => ({ answer, count })) };
}

/** What the reveal posts. */
export function resultsPost({ deck, problem }: Asked, results: Results): Reply {
  const { rounds, bars, key } = results;
  return {
    blocks: [
      questionHeadline(deck, problem),
      ...(key === undefined
        ? [text('Everyone had their own numbers, so each has their own right answer.')]
        : [text('A right answer:'), code(shorten(key, LONGEST_ANSWER))]),
      ...describeResults(results),
    ],
    pictures: rounds.some(({ answered }) => answered > 0)
      ? [tallyPicture(`Question ${questionName(problem)}`, rounds, bars)]
      : [],
    buttons: [
      main(problemButton('My result', 'hw history', deck, problem)),
      problemButton('Solution', 'hw solution', deck, problem),
    ],
  };
}
