// Leitner's boxes, counted in problems and not in days, so that they suit one long evening as well as a term.

/** One meeting with a problem. */
export interface Try {
  /** How many problems revision had dealt by then, this one included. */
  turn: number;
  isRevision: boolean;
  /** Undefined if it was passed over. */
  isRight?: boolean;
}

const MISSED_GAP = 1;
const LONGEST_GAP = 64;
/** What has never come up goes after what is due, and before what revision has only just dealt. */
const URGENCY_OF_NEW = 0.75;

/** Oldest first, here and below. */
export function standsMissed(tries: readonly Try[]): boolean {
  return tries.findLast(({ isRight }) => isRight !== undefined)?.isRight === false;
}

/** After how many problems it is due again. Each right answer in a row doubles that. */
export function gapAfter(tries: readonly Try[]): number {
  const results = tries.flatMap(({ isRight }) => isRight ?? []);
  // What has only been passed over waits as long as what was right once.
  const streak = results.length === 0 ? 1 : results.length - 1 - results.lastIndexOf(false);
  return Math.min(MISSED_GAP * 2 ** streak, LONGEST_GAP);
}

/** The share of its gap that has passed by `turn`. Revision’s own count half a turn later, so that topics alternate. */
export function urgency(tries: readonly Try[], turn: number, isMissed = standsMissed(tries)): number {
  const last = tries.at(-1);
  if (!last) return URGENCY_OF_NEW;
  return (turn - last.turn - (last.isRevision ? 0.5 : 0)) / (isMissed ? MISSED_GAP : gapAfter(tries));
}
