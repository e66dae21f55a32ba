// Asking a question, closing it and revealing it. No plan here shows scores, since the lecturer's screen may be the room's.

import type { Problem } from '../../problems/assignment.js';
import { LONGEST_ROUND_MS, postsOf, type Question, takesAnswers } from '../../problems/deck.js';
import { badInput } from '../../refusal.js';
import type { Reply } from '../../reply/reply.js';
import { definitionOf, type StoredAssignment } from '../../store/assignments.js';
import { findProblem } from '../record/find-assignment.js';
import { defineChange, type Transaction } from '../record/transaction.js';
import { type Asked, askedInCourse, findAsked, findDeck, type Named } from './questions.js';

const EDIT_GAP_MS = 2000;

export interface Asking extends Required<Named> {
  /** What its post shows. */
  posed: Reply;
  channel: string;
  /** In milliseconds. */
  timer?: number;
}

/** Opens a round. One that is open already is only posted again, unless a new round is wanted. */
export const askQuestion = defineChange({
  hidesScores: true,
  make(tx, { posed, channel, timer, isAgain, ...named }: Asking & { isAgain: boolean }): Asked & { isRepost: boolean } {
    const { store, course, now } = tx;
    const find = (): [StoredAssignment, Problem] => {
      const deck = findDeck(tx, named.id);
      return [deck, findProblem(deck, named.label)];
    };
    const [, wanted] = find();
    requireAskable(wanted);
    const isRepost = !isAgain && takesAnswers(wanted, now);
    const earlier = askedInCourse(tx);
    const latest = earlier.at(-1);
    if (latest && !isRepost) close(tx, latest);

    const [deck, problem] = find();
    const rounds = problem.question?.rounds ?? [];
    const ending = { closes: now + (timer ?? LONGEST_ROUND_MS), isTimed: timer !== undefined };
    const round = isRepost
      ? { ...rounds[rounds.length - 1], channel, ...(timer && ending) }
      : { turn: (latest?.round.turn ?? 0) + 1, channel, opens: now, ...ending };
    const index = isRepost ? rounds.length - 1 : rounds.length;
    const what = isRepost ? 'posted' : `opened round ${index + 1} of`;
    save(tx, deck, problem, { rounds: [...rounds.slice(0, index), round] }, what);
    const posts = postsOf(deck, problem, index);
    const payload = { type: 'question', problem: problem.id, round: index, posed } as const;
    store.deliveries.refresh(posts, now);
    store.deliveries.update(
      `${posts}${now}`,
      { course: course.id, assignment: deck.key, channel, payload, dueAt: now },
      EDIT_GAP_MS,
    );
    return { ...findAsked(tx, named), isRepost };
  },
});

function requireAskable({ label, dropped, question }: Problem): void {
  if (dropped) throw badInput(`Question ${label} has been dropped.`, { wellTyped: true });
  if (question?.revealed !== undefined)
    throw badInput(
      `Question ${label} has been revealed, so it cannot be asked again. Add a copy of it to the deck, and ask that.`,
      { wellTyped: true },
    );
}

export const closeQuestion = defineChange({
  hidesScores: true,
  make(tx, named: Named): Asked {
    const asked = findAsked(tx, named);
    close(tx, asked);
    return findAsked(tx, { id: asked.deck.id, label: asked.problem.label });
  },
});

function close(tx: Transaction, { deck, problem, question, round }: Asked): void {
  const { store } = tx;
  const closes = Math.max(tx.now, round.opens);
  if (round.lastAnswer !== undefined || closes > round.closes) return;
  // An answer that was sent just after this command may have been graded before it.
  const overtaking = store.submissions.gradedSince(deck, problem.id, closes + 1).map(({ student }) => student);
  tx.affects(deck, overtaking);
  tx.reason = () => 'your answer was sent after the question closed';
  const rounds = [...question.rounds.slice(0, -1), { ...round, closes, lastAnswer: store.submissions.lastId() }];
  save(tx, deck, problem, { ...question, rounds }, 'closed');
  store.deliveries.refresh(postsOf(deck, problem, rounds.length - 1), tx.now);
}

export interface Revealing extends Required<Named> {
  /** The round that `results` were worked out after. */
  turn: number;
  results: Reply;
  /** Whether being right earns anything, so that the class must be rescored. */
  movesScores: boolean;
}

/** For a question that has closed. Revealing it again only posts its results again. */
export const revealQuestion = defineChange({
  isLarge: ({ movesScores }: Revealing) => movesScores,
  hidesScores: true,
  hasPassingArguments: true,
  make(tx, { turn, results, id, label }: Revealing): Asked {
    const { store, course, now } = tx;
    const { deck, problem, question, round } = findAsked(tx, { id, label });
    if (round.turn !== turn)
      throw badInput(`Question ${problem.label} has just been asked again, so it was not revealed.`, {
        wellTyped: true,
      });
    if (store.staleAnswers.of(deck.key).some((stale) => stale.problem === problem.id && !stale.unreadable))
      tx.ask([
        'Warning: its answers were graded under a key that has since changed. Before the reveal, use ',
        { command: `assignment regrade ${deck.id}` },
      ]);
    if (question.revealed === undefined) {
      const answers = store.submissions.gradedSince(deck, problem.id, 0);
      if (deck.participation !== 1 && answers.length > 0 && answers.every(({ at }) => at < round.opens))
        tx.ask('Warning: nobody answered in the last round, so nobody gets the points for being right.');
      tx.affects(deck, deck.participation === 1 ? [] : answers.map(({ student }) => student));
      save(tx, deck, problem, { ...question, revealed: now }, 'revealed');
    }
    const payload = { type: 'reveal', results } as const;
    store.deliveries.add({ course: course.id, assignment: deck.key, channel: round.channel, payload, dueAt: now });
    return findAsked(tx, { id, label });
  },
});

function save(tx: Transaction, deck: StoredAssignment, { id, label }: Problem, question: Question, what: string): void {
  const problems = deck.problems.map((problem) => (problem.id === id ? { ...problem, question } : problem));
  tx.store.assignments.save(tx.course.id, { ...definitionOf(deck), problems });
  tx.log({ assignment: deck.key }, { type: 'note', text: `${what} question ${label}` });
}
