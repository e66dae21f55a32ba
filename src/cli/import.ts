// `witness import FILE`: a LaTeX or Markdown sheet to an assignment file, with no database.
import { readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Program } from '../chat/bot.js';
import { Workers } from '../chat/workers/workers.js';
import type { ImportOptions } from '../course/assignments/import/import.js';
import { dueText, IMPORT_JOBS } from '../course/assignments/import/jobs.js';
import { describeImport, describeQuestion } from '../course/assignments/import/wording.js';
import { LIMITS } from '../limits.js';
import { badInput, overLimit } from '../refusal.js';
import { plainDialect, renderAll } from '../reply/render.js';

export type ImportFlags = Partial<Omit<ImportOptions, 'timezone'>> & { out?: string; json?: boolean };

export async function importFile(
  program: Program,
  path: string,
  { out = '.', json, ...flags }: ImportFlags,
): Promise<void> {
  const bytes = await readFile(path).catch(({ code }) => {
    throw badInput(`I cannot read ${path} (${code}). Give the path of a .tex, .md or .zip file.`);
  });
  if (bytes.length > LIMITS.fileBytes) throw overLimit('The file', LIMITS.fileBytes / 2 ** 20, 'MiB');
  const { timeZone: timezone } = Intl.DateTimeFormat().resolvedOptions();
  const options = { ...flags, timezone, due: dueText(flags.due, timezone, Date.now()) };
  const workers = new Workers(program.workerFile);
  const imported = await workers
    .remote(IMPORT_JOBS)
    .importSheet({ name: basename(path), bytes }, options)
    .finally(() => workers.close());
  if ('question' in imported) throw badInput(describeQuestion(imported, (option, value) => `--${option} ${value}`));
  const { id, problems, points, leftOut, file } = imported;
  const written = await writeNew(out, file.name, file.bytes);
  if (json) return console.log(JSON.stringify({ id, problems, points, leftOut, file: written }));
  console.log(renderAll(describeImport(imported), plainDialect()));
  console.log(
    `Wrote ${written}, due ${options.due} (${timezone}). To read it as students will: witness preview ${written}`,
  );
}

/** An earlier import may have been edited since, and a zip's own name may be the one wanted, so nothing is replaced. */
async function writeNew(folder: string, name: string, bytes: Uint8Array): Promise<string> {
  for (let copy = 1; ; copy++) {
    const path = join(folder, copy === 1 ? name : name.replace(/\.\w+$/, `-${copy}$&`));
    try {
      await writeFile(path, bytes, { flag: 'wx' });
      return path;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'EEXIST') throw badInput(`I cannot write ${path} (${code}). Give --out a folder that exists.`);
    }
  }
}
