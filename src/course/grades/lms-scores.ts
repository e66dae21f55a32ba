// Whose score goes to an LMS, in a file or by the link. It overwrites what is there, so only what is certain goes.
import { naming } from './export.js';
import type { GradebookRow, Result } from './gradebook.js';

export const MISSING = ['omit', 'zero', 'blank'] as const;

/** What to give a student with no work. */
export type Missing = (typeof MISSING)[number];

export function scoreFor({ total, hasWork, excused, closed }: Result, missing: Missing): number | undefined {
  if (excused) return undefined;
  if (total !== null && (hasWork || closed || missing === 'blank')) return total;
  return missing === 'zero' && closed ? 0 : undefined;
}

export function isUnfinished(results: Result[]): boolean {
  return results.some(({ unfinished }) => unfinished);
}

/** Names those who get nothing, and why, and those who get a zero for no work. */
export function leftOutNotes(
  known: GradebookRow[],
  getsNothing: (results: Result[]) => boolean,
  missing: Missing,
  lms: string,
): string[] {
  const finished = known.filter(({ results }) => !isUnfinished(results));
  const isExcusedFromAll = (results: Result[]): boolean =>
    results.length > 0 && results.every(({ excused }) => excused);
  const noWork = missing === 'zero' ? 'whose work is still open' : 'with no work';
  return [
    ...naming(
      finished,
      (results) => getsNothing(results) && !isExcusedFromAll(results),
      (count) => `Left out, so that ${lms} keeps what it has, ${count} ${noWork}`,
    ),
    ...naming(
      finished,
      (results) => getsNothing(results) && isExcusedFromAll(results),
      (count) => `Left out, as excused, ${count}`,
    ),
    ...naming(
      known,
      isUnfinished,
      (count) => `Warning: left out, with an answer that is unmarked or still being graded, ${count}`,
    ),
    ...naming(
      finished,
      (results) =>
        missing === 'zero' && results.some(({ total, closed, excused }) => total === null && closed && !excused),
      (count) => `A zero for no work, for ${count}`,
    ),
  ];
}
