// Which question a command is about.

import type { Problem } from '../../problems/assignment.js';
import { isUnasked, type Question, type Round, takesAnswers } from '../../problems/deck.js';
import { badInput } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { findAssignment, findProblem } from '../record/find-assignment.js';
import type { Scope } from '../record/scope.js';

/** A question that has been asked, with its latest round. */
export interface Asked {
  deck: StoredAssignment;
  problem: Problem;
  question: Question;
  round: Round;
}

/** As staff name one. Without a label it is the deck's latest, and without an id the course's. */
export interface Named {
  id?: string;
  label?: string;
}

export function findDeck(scope: Scope, id: string): StoredAssignment {
  const deck = findAssignment(scope, id);
  if (!deck.live)
    throw badInput(`${deck.id} is not a deck. To ask its problems in a lecture, upload a copy with “live: true”.`, {
      wellTyped: true,
    });
  if (!deck.published) throw badInput(`${deck.id} is still a draft.`, { suggestion: `assignment publish ${deck.id}` });
  return deck;
}

/** In the order of their latest rounds. */
function askedIn(decks: readonly StoredAssignment[]): Asked[] {
  const asked = decks.flatMap((deck) =>
    deck.problems.flatMap((problem): Asked[] => {
      const { question } = problem;
      const round = question?.rounds.at(-1);
      return question && round ? [{ deck, problem, question, round }] : [];
    }),
  );
  return asked.sort((a, b) => a.round.turn - b.round.turn);
}

export function askedInCourse({ store, course }: Scope): Asked[] {
  return askedIn(store.assignments.published(course.id));
}

export function findAsked(scope: Scope, { id, label }: Named): Asked {
  if (id === undefined && label !== undefined) throw badInput('Give the deck’s id before the question’s number.');
  const deck = id === undefined ? undefined : findDeck(scope, id);
  const wanted = deck && label !== undefined ? findProblem(deck, label) : undefined;
  const asked = (deck ? askedIn([deck]) : askedInCourse(scope)).findLast(
    ({ problem }) => !wanted || problem.id === wanted.id,
  );
  if (asked) return asked;
  throw badInput(wanted ? `Question ${wanted.label} has not been asked yet.` : 'No question has been asked yet.', {
    suggestion: deck ? `live ask ${deck.id} ${wanted?.label ?? ''}`.trim() : 'help live ask',
  });
}

/** A course has at most one at any time. */
export function openQuestion(scope: Scope, at: number): Asked | undefined {
  return askedInCourse(scope).findLast(({ problem }) => takesAnswers(problem, at));
}

/** The first unasked one after the latest, or else any that was passed over. */
export function nextQuestion(deck: StoredAssignment): Problem | undefined {
  const latest = askedIn([deck]).at(-1);
  const later = deck.problems.slice(latest ? deck.problems.indexOf(latest.problem) + 1 : 0);
  return [...later, ...deck.problems].find((problem) => isUnasked(problem) && !problem.dropped);
}
