import { itemsOf } from '../../problems/assignment.js';
import { isUnasked } from '../../problems/deck.js';
import { isWritten } from '../../problems/recipes.js';
import type { Button } from '../../reply/reply.js';
import { whyNoAppeal } from '../record/appeal-window.js';
import { main, problemButton } from '../record/buttons.js';
import type { Context } from '../record/context.js';
import { isSolved } from '../record/scoring.js';
import { standingOf } from '../record/standings.js';
import { allowedActions } from './allowed-actions.js';
import type { OwnProblem } from './own-work.js';

/** The ways on from a problem: those that are allowed, and of use. The main one is to answer it, or else to move on. */
export async function problemButtons(
  context: Context,
  own: OwnProblem,
  standing = standingOf(context.store, own.assignment, own.slot.student, own.problem.id, context.now),
): Promise<Button[]> {
  const { assignment } = own;
  const { problem, trial, isHeld } = standing;
  const allowed = await allowedActions(context, own, standing);
  const button = (label: string, command: string, to = problem): Button =>
    problemButton(label, command, assignment, to);
  const [tried, solved] = [standing.attempts.length > 0, isSolved(standing)];
  const hasNoVerdict = isWritten(problem) || isHeld;
  const offersAnswer = allowed.has('answer') && (hasNoVerdict || trial || !solved);
  const hasHint = problem.authored ? problem.authored.hint !== undefined : true;
  const mayDispute = !trial && !isHeld && tried && !solved && (!allowed.has('answer') || standing.mark);

  const answer = button(tried ? (hasNoVerdict ? 'Replace my answer' : 'Try again') : 'Answer', 'hw submit');
  const items = itemsOf(assignment).filter((item) => trial || !isUnasked(item));
  const next = items[items.findIndex(({ label }) => label === problem.label) + 1];
  const leadsWithAnswer = offersAnswer && !(hasNoVerdict && tried);
  const offers = [
    leadsWithAnswer && answer,
    next && button('Next problem', 'hw show', next),
    problemButton('All problems', 'hw show', assignment),
    offersAnswer && !leadsWithAnswer && answer,
    allowed.has('hint') && offersAnswer && hasHint && (tried || isWritten(problem)) && button('Hint', 'hw hint'),
    allowed.has('solution') && button('Solution', 'hw solution'),
    allowed.has('practice') && !solved && button('Practise', 'hw practice'),
    mayDispute && !whyNoAppeal(context.store, assignment, own.slot, context.now) && button('Appeal', 'hw appeal'),
  ].flatMap((offer) => offer || []);
  return [main(offers[0]), ...offers.slice(1)];
}
