// The files that staff get with a student's log.
import { LIMITS } from '../../limits.js';
import { isWritten } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import { text } from '../../reply/blocks.js';
import type { Block, ReplyFile } from '../../reply/reply.js';
import type { StoredFile } from '../../store/files/files.js';
import type { Store } from '../../store/store.js';
import type { Standing } from '../record/scoring.js';

interface Answer {
  id: number;
  files: StoredFile[];
}

/**
 * Those of the answers that stand, and then of replaced ones, newest first, for as long as they fit in one reply.
 * With `only`, those of that answer.
 */
export async function answerFiles(
  store: Store,
  standings: readonly Standing[],
  only?: number,
): Promise<{ files: ReplyFile[]; blocks: Block[] }> {
  const answers = answersIn(store, standings);
  const wanted = answers.filter(({ id }) => (only ?? id) === id);
  if (only !== undefined && wanted.length === 0)
    throw badInput(`They have no answer #${only} with files here.`, { wellTyped: true });
  const chosen = new Map<string, StoredFile>();
  const leftOut: string[] = [];
  let room: number = LIMITS.answerBytes;
  for (const { id, files } of wanted) {
    const fresh = files.filter(({ key }) => !chosen.has(key));
    const size = fresh.reduce((sum, file) => sum + file.size, 0);
    if (size > room && chosen.size > 0) leftOut.push(`#${id}`);
    else {
      room -= size;
      for (const file of fresh) chosen.set(file.key, file);
    }
  }
  return {
    files: await Promise.all([...chosen.values()].map((file) => store.files.read(file))),
    blocks: leftOut.length > 0 ? [text(`For the files of ${leftOut.join(', ')}, add that number as answer:.`)] : [],
  };
}

function answersIn(store: Store, standings: readonly Standing[]): Answer[] {
  const histories = standings.flatMap(({ problem, attempts }) => (isWritten(problem) ? [attempts] : []));
  const replaced = histories.flatMap((attempts) => attempts.slice(0, -1)).sort((a, b) => b.at - a.at || b.id - a.id);
  const withFiles = (id: number, prefix: string): Answer => ({
    id,
    files: store.files.of({ submission: id }).map((file) => ({ ...file, name: prefix + file.name })),
  });
  return [
    ...histories.flatMap((attempts) => attempts.slice(-1)).map(({ id }) => withFiles(id, '')),
    ...replaced.map(({ id }) => withFiles(id, `replaced-${id}-`)),
  ].filter(({ files }) => files.length > 0);
}
