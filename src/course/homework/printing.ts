// An assignment on paper. A student's sheet is gathered as /hw show gathers each problem, so it can show no more.
import { isDeepStrictEqual } from 'node:util';
import { parseDocument } from '../../document/parse.js';
import { asTyped } from '../../document/tree.js';
import { writeTime } from '../../notation/time/time.js';
import { numberOf, type Problem, staffLabel } from '../../problems/assignment.js';
import type { Exercise } from '../../problems/exercise.js';
import { text, textFile } from '../../reply/blocks.js';
import { plural } from '../../reply/phrases.js';
import { prose, staffText } from '../../reply/prose.js';
import type { Block, ReplyFile } from '../../reply/reply.js';
import type { Sheet, SheetProblem } from '../../reply/sheet.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { imagesIn } from '../assignments/stored-files.js';
import type { Context } from '../record/context.js';
import { PICTURE_JOBS } from '../record/jobs.js';
import { askedOf, standingsOf } from '../record/standings.js';
import { instanceFor } from './dealing.js';
import { findOwnProblem, ownStudent } from './own-work.js';
import { statementOf, workedSolution } from './statement.js';
import { rubricLines } from './written-wording.js';

export async function ownSheet(context: Context, assignment: StoredAssignment): Promise<ReplyFile> {
  const { store, jobs, user, now } = context;
  const standings = standingsOf(store, assignment, (await ownStudent(context)).id, now);
  const problems: SheetProblem[] = [];
  const shown = askedOf(standings).map(({ problem }) => problem);
  for (const { label } of shown) {
    const { problem, slot } = await findOwnProblem(context, { assignment: assignment.id, problem: label });
    problems.push(await printed(context, problem, label, (await instanceFor(store, jobs, slot, user.id)).exercise));
  }
  return sheetFile(
    context,
    assignment,
    [user.name, dueLine(assignment, standings[0].due)],
    withoutRepeats(problems, shown),
  );
}

/** It has every member of a pool. */
export async function sampleSheet(
  context: Context,
  assignment: StoredAssignment,
  solutions: boolean,
): Promise<ReplyFile> {
  const problems: SheetProblem[] = [];
  for (const problem of assignment.problems) {
    const { exercise } = await context.jobs.deal(problem);
    const solved = solutions ? await context.jobs.solve(exercise) : undefined;
    problems.push({
      ...(await printed(context, problem, staffLabel(problem), exercise)),
      solution: solved && { blocks: [...workedSolution(solved), ...rubricLines(problem)], pictures: solved.pictures },
    });
  }
  const lines = [solutions ? 'A sample, with solutions' : 'A sample', dueLine(assignment, assignment.due)];
  return sheetFile(context, assignment, lines, withoutRepeats(problems, assignment.problems));
}

function dueLine({ zone, live }: StoredAssignment, due: number): string {
  return live ? 'Asked in the lecture' : `Due ${writeTime(due, zone)} (${zone})`;
}

async function printed(context: Context, problem: Problem, label: string, exercise: Exercise): Promise<SheetProblem> {
  const { blocks, pictures, files = [] } = await statementOf(context, exercise, problem);
  const names = [...(problem.files ?? []), ...files.map(({ name }) => name)];
  const titles = [problem.stem?.title, problem.title ?? problem.poolTitle].filter(Boolean);
  const title = parseDocument(titles.join(', '), problem.preamble).document;
  return {
    heading: [...asTyped(`Problem ${label}${title.length > 0 ? ':' : ''}`), ...title],
    worth: problem.dropped ? 'dropped' : plural(problem.points, problem.bonus ? 'bonus point' : 'point'),
    blocks: [
      ...blocks,
      ...(names.length > 0 ? [text(`Files, which come with the problem in chat: ${names.join(', ')}`)] : []),
    ],
    pictures,
  };
}

/** In chat each part starts with its problem's text. On paper that is there already, above the first part. */
function withoutRepeats(printed: readonly SheetProblem[], problems: readonly Problem[]): SheetProblem[] {
  return printed.map((part, i) => {
    const isLaterPart = i > 0 && numberOf(problems[i - 1]) === numberOf(problems[i]) && problems[i].pick === undefined;
    if (!isLaterPart) return part;
    const [earlier, own] = [printed[i - 1], part].map(({ blocks }) => nodeByNode(blocks));
    const start = own.findIndex((block, at) => !isDeepStrictEqual(block, earlier[at]));
    const isSamePicture = isDeepStrictEqual(part.pictures, printed[i - 1].pictures);
    return { ...part, blocks: own.slice(Math.max(0, start)), pictures: isSamePicture ? [] : part.pictures };
  });
}

function nodeByNode(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) =>
    block.type === 'document' ? block.document.flatMap((node) => prose([node])) : block,
  );
}

async function sheetFile(
  context: Context,
  assignment: StoredAssignment,
  lines: string[],
  problems: SheetProblem[],
): Promise<ReplyFile> {
  const { id, title, writtenTitle, description = '', preamble } = assignment;
  const sheet: Sheet = {
    title: writtenTitle ? parseDocument(writtenTitle, preamble).document : asTyped(title),
    lines,
    description: staffText(description, preamble),
    problems,
  };
  const blocks = problems.flatMap(({ blocks, solution }) => [...blocks, ...(solution?.blocks ?? [])]);
  const images = await imagesIn(context.store, [...sheet.description, ...blocks]);
  return textFile(`${id}.html`, await context.remote(PICTURE_JOBS).sheetHtml(sheet, images));
}
