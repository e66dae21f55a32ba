// The ways from one reply to another.
import type { Problem } from '../../problems/assignment.js';
import type { Button, Invocation, Menu } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';

export const MOST_IN_MENU = 100;

export const MY_ASSIGNMENTS: Button = { label: 'My assignments', command: 'hw list', options: {} };
export const ALL_ASSIGNMENTS: Button = { label: 'All assignments', command: 'assignment list', options: {} };

export function main(button: Button): Button {
  return { ...button, style: 'main' };
}

export function problemInvocation(command: string, { id }: { id: string }, problem?: Problem): Invocation {
  return { command, options: problem === undefined ? { assignment: id } : { assignment: id, problem: problem.label } };
}

export function problemButton(label: string, command: string, assignment: { id: string }, problem?: Problem): Button {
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

export function openButton(assignment: { id: string }): Button {
  return main(problemButton('Open my problems', 'hw show', assignment));
}

export function scoreButton(assignment: { id: string }): Button {
  return main(problemButton('See my score', 'hw score', assignment));
}

/** For a post that the whole class reads. */
export const NOTIFY_BUTTONS = [notifyButton(true), notifyButton(false)];
