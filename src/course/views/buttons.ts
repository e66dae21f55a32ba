// The ways from one reply to another.
import type { Button, Invocation, Menu } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { awaitsStart, isOpen, isSolved, isWritten, type Standing } from '../grading/scoring.js';

export const MOST_IN_MENU = 100;

export const MY_ASSIGNMENTS: Button = { label: 'My assignments', command: 'hw list', options: {} };
export const ALL_ASSIGNMENTS: Button = { label: 'All assignments', command: 'assignment list', options: {} };

export function main(button: Button): Button {
  return { ...button, style: 'main' };
}

export function problemInvocation(command: string, { id }: { id: string }, problem?: number): Invocation {
  return { command, options: problem === undefined ? { assignment: id } : { assignment: id, problem: `${problem}` } };
}

export function problemButton(label: string, command: string, assignment: { id: string }, problem?: number): Button {
  return { label, ...problemInvocation(command, assignment, problem) };
}

export function staffButton(
  label: string,
  command: string,
  { id }: { id: string },
  more: Record<string, string> = {},
): Button {
  return { label, command, options: { id, ...more } };
}

export function notifyButton(turnOn: boolean): Button {
  return { label: turnOn ? 'Remind me' : 'Stop notices', command: 'notify', options: { state: turnOn ? 'on' : 'off' } };
}

/** The latest, if there are more than a menu holds. */
export function assignmentMenu(
  prompt: string,
  command: string,
  option: string,
  assignments: readonly StoredAssignment[],
): Menu {
  const choices = assignments
    .slice(-MOST_IN_MENU)
    .toReversed()
    .map(({ id, title }) => ({ value: id, label: id === title ? id : `${id}: ${title}` }));
  return { prompt, command, options: {}, option, choices };
}

/** The ways on from a problem. The main one is to answer it or, once that is done, to move on. */
export function problemButtons(
  assignment: StoredAssignment,
  number: number,
  standing: Standing,
  now: number,
): Button[] {
  const problem = assignment.problems[number - 1];
  const button = (label: string, command: string, to = number): Button => problemButton(label, command, assignment, to);
  const [written, tried] = [isWritten(problem), standing.attempts.length > 0];
  const canSubmit = isOpen(standing, now) && !awaitsStart(standing, now) && !problem.dropped;
  const canAnswer = canSubmit && (written || standing.trial || !isSolved(standing));
  const hasHint = problem.authored ? problem.authored.hint !== undefined : true;
  const isShared = problem.given !== undefined || problem.authored !== undefined;
  const isPastDue = now > standing.closes;
  const canSeeSolution = standing.trial || (!canSubmit && (isPastDue || !isShared || assignment.solutionsReleased));
  const canPractise = !written && (problem.authored ? problem.practice || isPastDue : true);

  const answer = button(tried ? (written ? 'Replace my answer' : 'Try again') : 'Answer', 'hw submit');
  const onward = number < assignment.problems.length ? [button('Next problem', 'hw show', number + 1)] : [];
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
