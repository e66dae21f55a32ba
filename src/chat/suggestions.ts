// What autocomplete offers, and the menu for an option that was left out.
// A label is its value, or its value, a colon and a description.

import { exampleNames } from '../course/assignments/examples.js';
import { problemName } from '../course/assignments/problem-names.js';
import { MOST_IN_MENU } from '../course/record/buttons.js';
import { itemsOf, staffLabel } from '../problems/assignment.js';
import { isUnasked } from '../problems/deck.js';
import { isWritten } from '../problems/recipes.js';
import type { Menu } from '../reply/reply.js';
import type { Course } from '../store/courses.js';
import type { Store } from '../store/store.js';
import type { Command } from './command.js';

export interface Suggestion {
  name: string;
  value: string;
}

const MOST_STUDENTS = 25;

function labelled(value: string, description?: string): Suggestion {
  return { name: description ? `${value}: ${description}` : value, value };
}

/** The sender may use the command. Drafts and problems' titles are offered only in staff commands. */
export function suggestionsFor(
  store: Store,
  course: Course | undefined,
  command: Command,
  option: string,
  typed: Record<string, string>,
): Suggestion[] {
  const source = command.options[option]?.suggests;
  if (typeof source !== 'string') return (source ?? []).map((value) => labelled(value));
  if (source === 'examples') return exampleNames().map((value) => labelled(value));
  if (!course) return [];
  const forStaff = command.access !== 'anyone';
  const assignments = forStaff ? store.assignments.all(course.id) : store.assignments.published(course.id);

  switch (source) {
    case 'assignments':
      return assignments.toReversed().map(({ id, title }) => labelled(id, title));
    case 'problems':
    case 'written problems': {
      const named = (typed.assignment ?? typed.id ?? '').split(':')[0].toLowerCase();
      const found = assignments.find(({ id }) => id.toLowerCase() === named);
      if (!found) return [];
      return forStaff
        ? found.problems
            .filter((problem) => source === 'problems' || isWritten(problem))
            .map((problem) => labelled(staffLabel(problem), problemName(problem)))
        : itemsOf(found)
            .filter((problem) => !isUnasked(problem))
            .map(({ label }) => labelled(label, `problem ${label}`));
    }
    case 'students':
      return (forStaff ? store.students.containing(course.id, typed[option] ?? '', MOST_STUDENTS) : []).map(
        ({ name, number, email }) =>
          number || email
            ? labelled(number || email, [name, number && email].filter(Boolean).join(', '))
            : labelled(name),
      );
    case 'appeals':
      return (forStaff ? store.appeals.unanswered(course.id).slice(0, 200) : []).map(({ id, student, message }) =>
        labelled(`${id}`, `${store.students.byId(student)?.name}, ${message.slice(0, 80)}`),
      );
  }
}

export function menuFor(
  store: Store,
  course: Course | undefined,
  command: Command,
  option: string,
  options: Record<string, string>,
): Menu | undefined {
  const menu = {
    prompt: `Choose the ${option === 'id' ? 'assignment' : option}`,
    command: command.name,
    options,
    option,
  };
  if (command.options[option].suggests === 'students') return { ...menu, choices: 'people' };
  const suggestions = suggestionsFor(store, course, command, option, options).slice(0, MOST_IN_MENU);
  return suggestions.length > 0
    ? { ...menu, choices: suggestions.map(({ name, value }) => ({ value, label: name })) }
    : undefined;
}
