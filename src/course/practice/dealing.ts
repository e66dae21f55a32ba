// Ungraded problems, which are never anyone's way to their homework.

import { isDeepStrictEqual } from 'node:util';
import { DIFFICULTIES } from '../../problems/kind.js';
import { exerciseOf, isSameForAll } from '../../problems/recipes.js';
import { Refusal } from '../../refusal.js';
import type { Practice } from '../../store/practice.js';
import { Guard } from '../homework/guard.js';
import type { Context } from '../record/context.js';
import type { Source } from './sources.js';

const DRAWS = 40;

/** If every instance drawn is open homework, the next level serves. The student's own, once closed, is the last resort. */
export async function drawPractice(context: Context, { recipe, own }: Source): Promise<Practice> {
  const guard = new Guard(context);
  const levels = recipe.authored ? [recipe.difficulty] : DIFFICULTIES.slice(DIFFICULTIES.indexOf(recipe.difficulty));
  const draws = recipe.authored && isSameForAll(recipe) ? 1 : DRAWS;
  let again: Practice | undefined;
  for (const difficulty of levels) {
    for (let draw = 0; draw < draws; draw++) {
      const dealt = await context.jobs.deal({ ...recipe, difficulty, given: undefined });
      if (await guard.withholdsPractice(dealt)) continue;
      if (!isDeepStrictEqual(dealt.exercise.given, own)) return { ...dealt, difficulty };
      again = { ...dealt, difficulty };
    }
  }
  if (again) return again;
  throw new Refusal('guarded', 'Every variant that I drew is somebody’s homework, so there is none to practise on.', {
    suggestion: 'practice',
  });
}

/** The last one dealt there. Homework dealt since may have landed on the same instance, and then it is refused. */
export async function latestPractice(
  context: Context,
  place: string,
  { recipe }: Source,
): Promise<Practice | undefined> {
  const stored = context.store.practice.latest(context.course.id, context.user.id, place);
  if (!stored || stored.exercise.kind !== recipe.kind) return undefined;
  const practice = { ...stored, exercise: exerciseOf(recipe, stored.exercise) };
  if (await new Guard(context).withholdsPractice(practice)) throw Guard.refusal();
  return practice;
}
