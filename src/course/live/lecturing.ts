// The lecturer's steps. Each gives the one private message, whose buttons lead to the next.

import { LIMITS } from '../../limits.js';
import type { Problem } from '../../problems/assignment.js';
import { takesAnswers } from '../../problems/deck.js';
import { badInput } from '../../refusal.js';
import { headline, text } from '../../reply/blocks.js';
import { plural } from '../../reply/phrases.js';
import type { Button, Reply } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { problemName } from '../assignments/problem-names.js';
import type { GradingContext } from '../homework/grader.js';
import { main, staffButton } from '../record/buttons.js';
import { change } from '../record/change.js';
import { withPlan } from '../record/plan-wording.js';
import { describeTimer, pose } from './posts.js';
import { type Asked, type Named, nextQuestion } from './questions.js';
import { dataOf, describeResults, resultsOf, resultsPost } from './results.js';
import { askQuestion, closeQuestion, revealQuestion } from './rounds.js';

export async function ask(
  context: GradingContext,
  deck: StoredAssignment,
  problem: Problem,
  { channel, timer, isAgain }: { channel?: string; timer?: number; isAgain: boolean },
): Promise<Reply> {
  if (!channel) throw badInput('Use this in the channel where the question should appear.', { wellTyped: true });
  const { id } = deck;
  const { label } = problem;
  const posed = await pose(context, deck, problem);
  const { result: asked } = await change(context, askQuestion, { id, label, posed, channel, timer, isAgain });
  const { round, question, isRepost } = asked;
  const rounds = question.rounds.length;
  return {
    blocks: [
      headline(
        `Question ${label} of ${id} is open${rounds > 1 ? `, for round ${rounds}` : ''}: ${problemName(problem)}`,
      ),
      ...(isRepost ? [text('It was open already, so it is posted again, and its answers stand.')] : []),
      round.isTimed
        ? describeTimer(deck, round)
        : text(`It takes answers until you close it, or for ${plural(LIMITS.roundHours, 'hour')}.`),
    ],
    buttons: stepsFrom(asked, context.now),
    data: { id, problem: label, round: rounds, closes: new Date(round.closes).toISOString() },
  };
}

export async function close(context: GradingContext, named: Named): Promise<Reply> {
  const { result: asked } = await change(context, closeQuestion, named);
  const results = await resultsOf(context, asked);
  const { deck, problem, question } = asked;
  const secrecy = question.revealed === undefined ? ' Only you see this tally.' : '';
  return {
    blocks: [headline(`Question ${problem.label} of ${deck.id} is closed.${secrecy}`), ...describeResults(results)],
    buttons: stepsFrom(asked, context.now),
    data: dataOf(results),
  };
}

/** It closes the question first, so that the tally is final. */
export async function reveal(context: GradingContext, named: Named, confirmed?: boolean): Promise<Reply> {
  const { result: closed } = await change(context, closeQuestion, named);
  const results = await resultsOf(context, closed);
  const post = resultsPost(closed, results);
  const { deck, problem, round } = closed;
  const movesScores = deck.participation !== 1;
  const revealing = { id: deck.id, label: problem.label, turn: round.turn, results: post, movesScores };
  const { result: asked, plan } = await change(context, revealQuestion, revealing, confirmed);
  const reply = {
    blocks: [headline(`Question ${problem.label} of ${deck.id} is revealed.`), ...describeResults(results)],
    pictures: post.pictures,
    buttons: stepsFrom(asked, context.now),
    data: dataOf(results),
  };
  return withPlan(reply, plan);
}

/** Each names its question, so that an old message's buttons act on no other. */
function stepsFrom({ deck, problem, question }: Asked, now: number): Button[] {
  const step = (label: string, command: string, on = problem): Button =>
    staffButton(label, command, deck, { problem: on.label });
  const next = nextQuestion(deck);
  const onward = next
    ? step(`Ask question ${next.label}`, 'live ask', next)
    : staffButton('Statistics', 'assignment stats', deck);
  if (question.revealed !== undefined) return [main(onward)];
  if (takesAnswers(problem, now)) return [main(step('Close', 'live close')), step('Post it again', 'live ask')];
  const [again, revealing] = [step('Vote again', 'live again'), step('Reveal', 'live reveal')];
  return question.rounds.length > 1 ? [main(revealing), again, onward] : [main(again), revealing, onward];
}
