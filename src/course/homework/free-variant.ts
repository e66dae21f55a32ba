// Whether an instructor's problem has a variant left that is nobody's homework. There may be only a handful.

import type { Dealt, Recipe } from '../../problems/exercise.js';
import { isSameForAll } from '../../problems/recipes.js';
import type { Context } from '../record/context.js';
import { Guard } from './guard.js';

/** One free variant in 16 is missed about once in 2,000 samples. */
const MOST_DRAWS = 120;

/** The different variants drawn so far. An edit makes a new problem, and so a new sample. */
const samples = new WeakMap<Recipe, { draws: number; variants: Map<string, Dealt> }>();

/** The draws are kept, so this is quick, and a button and its command come to the same answer. */
export async function freeVariant(context: Context, problem: Recipe): Promise<Dealt | undefined> {
  const sample = samples.get(problem) ?? { draws: 0, variants: new Map<string, Dealt>() };
  samples.set(problem, sample);
  const guard = new Guard(context);
  const seen = new Set<string>();
  for (;;) {
    for (const [key, dealt] of sample.variants) {
      if (!seen.has(key) && !(await guard.withholdsPractice(dealt))) return dealt;
      seen.add(key);
    }
    if (sample.draws >= (isSameForAll(problem) ? 1 : MOST_DRAWS)) return undefined;
    const dealt = await context.jobs.deal(problem);
    sample.draws++;
    sample.variants.set(`${dealt.subjects.at(-1)}`, dealt);
  }
}
