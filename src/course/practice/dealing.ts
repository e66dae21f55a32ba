// Ungraded problems, which are never anyone's way to their homework.

import { isDeepStrictEqual } from 'node:util';
import { LRUCache } from 'lru-cache';
import type { Dealt, Recipe } from '../../problems/exercise.js';
import { DIFFICULTIES, type Given } from '../../problems/kind.js';
import { exerciseOf, isSameForAll } from '../../problems/recipes.js';
import type { Practice } from '../../store/practice.js';
import { freeVariant } from '../homework/free-variant.js';
import { Guard } from '../homework/guard.js';
import type { Context } from '../record/context.js';
import type { Source } from './sources.js';

const DRAWS = 40;
const CROWDED_MS = 60_000;

/** When a level was last found to be all homework. A large class can hold every easy instance of a kind. */
const crowded = new LRUCache<string, number>({ max: 1000 });

/** If every instance drawn is open homework, the next level serves. */
export async function drawPractice(context: Context, { recipe, own }: Source): Promise<Practice> {
  const { store, course, now } = context;
  if (recipe.authored) {
    const dealt = (await drawFree(context, recipe, own)) ?? (await freeVariant(context, recipe));
    if (dealt) return { ...dealt, difficulty: recipe.difficulty };
    throw Guard.noFreeVariant();
  }
  for (const difficulty of DIFFICULTIES.slice(DIFFICULTIES.indexOf(recipe.difficulty))) {
    const level = JSON.stringify([store.path, course.id, recipe.kind, difficulty, recipe.settings]);
    if (Math.abs(now - (crowded.get(level) ?? 0)) < CROWDED_MS) continue;
    const dealt = await drawFree(context, { ...recipe, difficulty, given: undefined }, own);
    if (dealt) return { ...dealt, difficulty };
    crowded.set(level, now);
  }
  throw Guard.noFreeVariant();
}

async function drawFree(context: Context, recipe: Recipe, own?: Given): Promise<Dealt | undefined> {
  const guard = new Guard(context);
  for (let draw = 0; draw < (isSameForAll(recipe) ? 1 : DRAWS); draw++) {
    const dealt = await context.jobs.deal(recipe);
    if (!isDeepStrictEqual(dealt.exercise.given, own) && !(await guard.withholdsPractice(dealt))) return dealt;
  }
  return undefined;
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
