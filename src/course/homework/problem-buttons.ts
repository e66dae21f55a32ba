import { itemsOf } from '../../problems/assignment.js';
import { isWritten } from '../../problems/recipes.js';
import type { Button } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { main, problemButton } from '../record/buttons.js';
import type { Standing } from '../record/scoring.js';
import { awaitsStart, isOpen, isSolved } from '../record/scoring.js';

/** The ways on from a problem. The main one is to answer it or, once that is done, to move on. */
export function problemButtons(assignment: StoredAssignment, standing: Standing, now: number): Button[] {
  const { problem } = standing;
  const button = (label: string, command: string, to = problem): Button =>
    problemButton(label, command, assignment, to);
  const [written, tried] = [isWritten(problem), standing.attempts.length > 0];
  const canSubmit = isOpen(standing, now) && !awaitsStart(standing, now) && !problem.dropped;
  const canAnswer = canSubmit && (written || standing.trial || !isSolved(standing));
  const hasHint = problem.authored ? problem.authored.hint !== undefined : true;
  const isShared = problem.given !== undefined || problem.authored !== undefined;
  const isPastDue = now > standing.closes;
  const canSeeSolution = standing.trial || (!canSubmit && (isPastDue || !isShared || assignment.solutionsReleased));
  const canPractise = !written && (problem.authored ? problem.practice || isPastDue : true);

  const answer = button(tried ? (written ? 'Replace my answer' : 'Try again') : 'Answer', 'hw submit');
  const items = itemsOf(assignment);
  const next = items[items.findIndex(({ label }) => label === problem.label) + 1];
  const onward = next ? [button('Next problem', 'hw show', next)] : [];
  const all = problemButton('All problems', 'hw show', assignment);
  const leadsWithAnswer = canAnswer && !(written && tried);
  const offers = [
    ...(leadsWithAnswer ? [answer] : []),
    ...onward,
    all,
    ...(canAnswer && !leadsWithAnswer ? [answer] : []),
    ...(canAnswer && hasHint && (tried || written) ? [button('Hint', 'hw hint')] : []),
    ...(canSeeSolution ? [button('Solution', 'hw solution')] : []),
    ...(canPractise && !isSolved(standing) ? [button('Practise', 'hw practice')] : []),
    ...(!standing.trial && tried && !isSolved(standing) && (!canSubmit || standing.mark)
      ? [button('Appeal', 'hw appeal')]
      : []),
  ];
  return [main(offers[0]), ...offers.slice(1)];
}
