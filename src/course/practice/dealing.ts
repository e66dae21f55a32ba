// Ungraded problems, which are never anyone's way to their homework.

import type { Exercise, Recipe } from '../../problems/exercise.js';
import { DIFFICULTIES } from '../../problems/kind.js';
import { exerciseOf, isSameForAll, isWritten } from '../../problems/recipes.js';
import { badInput, Refusal } from '../../refusal.js';
import { plainDialect, renderAll } from '../../reply/render.js';
import type { Practice } from '../../store/practice.js';
import { instanceFor } from '../homework/dealing.js';
import { Guard } from '../homework/guard.js';
import type { OwnProblem } from '../homework/own-work.js';
import type { Context } from '../record/context.js';
import type { Jobs } from '../record/jobs.js';
import { lastClose, standingOf } from '../record/standings.js';

const DRAWS = 40;

/** If every instance drawn is homework, the next level serves. `own` is the homework that it must differ from. */
export async function dealPractice(context: Context, topic: string, recipe: Recipe, own?: Exercise): Promise<Practice> {
  const { store, jobs, course, user } = context;
  const guard = new Guard(context);
  const levels = recipe.authored ? [recipe.difficulty] : DIFFICULTIES.slice(DIFFICULTIES.indexOf(recipe.difficulty));
  const homework = own && (await wordsOf(jobs, own));
  const isOwn = async (exercise: Exercise): Promise<boolean> =>
    homework !== undefined && homework === (await wordsOf(jobs, exercise));
  for (const difficulty of levels) {
    for (let draw = 0; draw < DRAWS; draw++) {
      const dealt = await jobs.deal({ ...recipe, difficulty, given: undefined });
      if ((await isOwn(dealt.exercise)) || (await guard.withholdsPractice(dealt.exercise))) continue;
      const practice = { ...dealt, difficulty };
      await store.write(() => store.practice.keep(course.id, user.id, topic, practice));
      return practice;
    }
  }
  throw new Refusal('guarded', 'Every variant that I drew is homework, so there is none to practise on.', {
    suggestion: 'practice',
  });
}

/** What a statement says, in no order: different draws may ask the same question, with its options shuffled. */
async function wordsOf(jobs: Jobs, exercise: Exercise): Promise<string> {
  const { blocks } = await jobs.state(exercise);
  return renderAll(blocks, plainDialect())
    .split(/[\s,.;]+/)
    .sort()
    .join(' ');
}

/** The last one dealt. Homework dealt since may have landed on the same instance, and then it is refused. */
export async function latestPractice(context: Context, topic: string, recipe: Recipe): Promise<Practice | undefined> {
  const stored = context.store.practice.latest(context.course.id, context.user.id, topic);
  if (!stored || stored.exercise.kind !== recipe.kind) return undefined;
  const exercise = exerciseOf(recipe, stored.exercise);
  if (await new Guard(context).withholdsPractice(exercise)) throw Guard.refusal();
  return { ...stored, exercise };
}

/** The student's own instance of a problem, which its variants must differ from. It refuses where there may be none. */
export async function homeworkToAvoid(context: Context, { assignment, problem, slot }: OwnProblem): Promise<Exercise> {
  const { store, jobs, user, now } = context;
  if (isWritten(problem)) throw badInput('A written problem has no variants to practise on.', { wellTyped: true });
  if (problem.authored) {
    const { closes, trial } = standingOf(store, assignment, slot.student, slot.problem);
    // A variant's solution shows how the instructor's own problem is solved.
    const isOver = now > (assignment.solutionsReleased ? closes : lastClose(store, assignment));
    if (!isOver && !problem.practice && !trial)
      throw new Refusal('closed', 'Practice on this problem opens once nobody can still submit it.');
    if (isSameForAll(problem))
      throw new Refusal('guarded', 'This problem is the same for everyone, so it has no variants to practise on.');
  }
  return (await instanceFor(store, jobs, slot, user.id)).exercise;
}
