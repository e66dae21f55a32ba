// `witness preview FILE`: the upload's tests, and sample variants with their answers, with no database.

import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Program } from '../chat/bot.js';
import { Workers } from '../chat/workers/workers.js';
import { vetAssignment } from '../course/assignments/file/vet.js';
import { ASSIGNMENT_JOBS } from '../course/assignments/jobs.js';
import type { Jobs } from '../course/record/jobs.js';
import { shorten } from '../notation/text/clean.js';
import { asIfAsked, countProblems, type Problem, staffLabel, totalPoints } from '../problems/assignment.js';
import { isSameForAll } from '../problems/recipes.js';
import { badInput } from '../refusal.js';
import { text } from '../reply/blocks.js';
import { plural } from '../reply/phrases.js';
import { staffText, unicodeText } from '../reply/prose.js';
import { plainDialect, renderAll } from '../reply/render.js';
import type { Block } from '../reply/reply.js';

const SAMPLES = 2;

export async function preview(program: Program, file: string): Promise<void> {
  const bytes = await readFile(file).catch(({ code }) => {
    throw badInput(`I cannot read ${file} (${code}). Give the path of an assignment file.`);
  });
  const workers = new Workers(program.workerFile);
  try {
    // A file with no zone of its own takes the course's, and there is no course here.
    const { assignment, warnings } = await vetAssignment(workers.remote(ASSIGNMENT_JOBS), [{ name: file, bytes }], {
      zone: 'UTC',
      folder: dirname(file),
    });
    print([text(assignment.title), ...staffText(assignment.description ?? '', assignment.preamble)]);
    for (const problem of assignment.problems) await printProblem(workers.jobs, problem);
    for (const warning of warnings) console.log(`Warning: ${warning}`);
    console.log(
      `The file passes its tests: ${plural(countProblems(assignment), 'problem')}, ${plural(totalPoints(asIfAsked(assignment)), 'point')}.`,
    );
  } finally {
    await workers.close();
  }
}

async function printProblem(jobs: Jobs, problem: Problem): Promise<void> {
  const attempts = problem.attempts === null ? 'unlimited attempts' : plural(problem.attempts, 'attempt');
  const heading = `Problem ${staffLabel(problem)}: ${unicodeText(problem.title ?? problem.kind, problem.preamble)} (${plural(problem.points, problem.bonus ? 'bonus point' : 'point')}, ${attempts})`;
  const samples = isSameForAll(problem) ? 1 : SAMPLES;
  for (let sample = 1; sample <= samples; sample++) {
    const { exercise } = await jobs.deal(problem);
    const [{ blocks, values, hint, files = [] }, { answer, working }] = await Promise.all([
      jobs.state(exercise),
      jobs.solve(exercise),
    ]);
    const named = problem.authored
      ? Object.entries(values).map(([name, value]) => `${name} = ${shorten(value, 200)}`)
      : [];
    const names = [...(problem.files ?? []), ...files.map(({ name }) => name)];
    const own = problem.authored && sample === 1;
    print([
      text(samples > 1 ? `${heading}, sample ${sample}` : heading),
      ...blocks,
      ...staffText(problem.note ?? '', problem.preamble),
      ...labelled('Files', names.length > 0 ? [text(names.join(', '))] : []),
      ...labelled('Values', named.length > 0 ? [text(named.join(', '))] : []),
      ...labelled('Answer', answer ? [text(answer)] : []),
      ...labelled('Hint', own ? hint : []),
      ...labelled('Solution', own ? working : []),
    ]);
  }
}

function labelled(label: string, blocks: readonly Block[]): Block[] {
  return blocks.length > 0 ? [text(`${label}: ${renderAll(blocks, plainDialect())}`)] : [];
}

function print(blocks: readonly Block[]): void {
  console.log(`${renderAll(blocks, plainDialect())}\n`);
}
