// The answers that a class gave to one problem, counted.

import type { Problem } from '../../problems/assignment.js';
import type { ChosenOption } from '../../problems/authored/choices.js';
import type { Authored } from '../../problems/authored/definition.js';
import type { Given } from '../../problems/kind.js';
import { wholeOf } from '../../problems/recipes.js';
import type { Services } from '../record/context.js';
import { jobsOn } from '../record/jobs.js';
import type { Attempt } from '../record/scoring.js';

export interface TallyRow {
  answer: string;
  count: number;
  /** For a choice: the option's position in the file, from 1. */
  position?: number;
}

export const TALLY_JOBS = jobsOn('general', {
  async countChoices(definition: Authored, answers: { given: Given; answer: string }[]): Promise<ChosenOption[]> {
    return (await import('../../problems/authored/choices.js')).countChoices(definition, answers);
  },
});

/** Commonest first. Answers that mean the same count together, and a choice has a row for every option. */
export async function tallyOf(
  { store, remote }: Services,
  problem: Problem,
  attempts: readonly Attempt[],
): Promise<TallyRow[]> {
  const commonestFirst = (rows: TallyRow[]): TallyRow[] => rows.toSorted((a, b) => b.count - a.count);
  const keys = Object.values(problem.authored?.answers ?? {});
  if (problem.authored && keys.length === 1 && keys[0].options) {
    const answers = attempts.flatMap(({ instance, answer }) => {
      const given = instance === null ? undefined : store.instances.byId(instance)?.exercise.given;
      return given ? [{ given, answer }] : [];
    });
    const options = await remote(TALLY_JOBS).countChoices(wholeOf(problem), answers);
    return commonestFirst(options.map(({ text, count }, i) => ({ answer: text, count, position: i + 1 })));
  }
  const counts = new Map<string, number>();
  for (const { meaning, answer } of attempts) counts.set(meaning ?? answer, (counts.get(meaning ?? answer) ?? 0) + 1);
  return commonestFirst([...counts].map(([answer, count]) => ({ answer, count })));
}
