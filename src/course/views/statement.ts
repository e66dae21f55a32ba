import type { Exercise } from '../../problems/exercise.js';
import { kindNamed } from '../../problems/index.js';
import { text } from '../../reply/blocks.js';
import type { Reply } from '../../reply/reply.js';
import type { Context } from '../context.js';
import { isHomework } from '../guard/guard.js';

/** The problem, and its answer's shape. An example that staff have set as homework is passed over. */
export async function statementOf(exercise: Exercise, context: Context): Promise<Pick<Reply, 'blocks' | 'pictures'>> {
  const { blocks, pictures, examples } = await context.jobs.state(exercise);
  const example = examples.find(({ subjects }) => !isHomework(subjects, context));
  const parts = Object.entries(kindNamed(exercise.kind).parts(exercise.settings)).map(
    ([part, help]) => `${part}: ${help}`,
  );
  return { blocks: [...blocks, ...(example?.blocks ?? [text(`Write ${parts.join('; ')}.`)])], pictures };
}
