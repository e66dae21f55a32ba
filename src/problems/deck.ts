// A deck is an assignment whose problems are asked one at a time, in a lecture. This is what the record keeps of that.

import { LIMITS } from '../limits.js';

/** The due time of a deck that has none, which puts it after every other assignment. */
export const UNDATED = Date.UTC(9999, 0);
export const LONGEST_ROUND_MS = LIMITS.roundHours * 3_600_000;

/** One time of asking. */
export interface Round {
  /** Its place among all of the course's rounds. */
  turn: number;
  channel: string;
  opens: number;
  /** While it is open, when it will close by itself. */
  closes: number;
  isTimed: boolean;
  /** Once staff have closed it: the latest answer by then, which settles a tie with `closes`. */
  lastAnswer?: number;
}

/** What has become of one of a deck's problems. It is in no file, and lasts through every upload. */
export interface Question {
  rounds: Round[];
  /** When its results were shown. */
  revealed?: number;
}

/** As much of a problem as these rules need. */
interface Problem {
  id: number;
  question?: Question;
}

export function isUnasked({ question }: Problem): boolean {
  return question?.rounds.length === 0;
}

export function awaitsReveal({ question }: Problem): boolean {
  return question !== undefined && question.rounds.length > 0 && question.revealed === undefined;
}

/** The index of the round that takes an answer sent at that time, or −1. Without an id, it is one not yet received. */
export function roundOf({ question }: Problem, { at, id = Infinity }: { at: number; id?: number }): number {
  return (question?.rounds ?? []).findIndex(
    ({ opens, closes, lastAnswer = Infinity }) => opens <= at && (at < closes || (at === closes && id <= lastAnswer)),
  );
}

export function takesAnswers(problem: Problem, at: number): boolean {
  return roundOf(problem, { at }) >= 0;
}

/** Whether the class is still at work on it, as between two rounds. One that is never revealed lapses. */
export function isInPlay(problem: Problem, now: number): boolean {
  return awaitsReveal(problem) && now <= (problem.question?.rounds.at(-1)?.closes ?? 0) + LONGEST_ROUND_MS;
}

/** When its latest round closes. It stays open until the first has been asked. */
export function deckCloses({ problems }: { problems: Problem[] }): number {
  const closes = problems.flatMap(({ question }) => question?.rounds.at(-1)?.closes ?? []);
  return closes.length > 0 ? Math.max(...closes) : UNDATED;
}

/** What the outbox keys of a round's posts start with. */
export function postsOf({ key }: { key: number }, { id }: Problem, round: number): string {
  return `question/${key}/${id}/${round}/`;
}
