import { shorten } from '../../notation/text/clean.js';
import type { Assignment, Problem } from '../../problems/assignment.js';
import { pointsOf, staffLabel } from '../../problems/assignment.js';
import { table } from '../../reply/blocks.js';
import { points } from '../../reply/phrases.js';
import { unicodeText } from '../../reply/prose.js';
import type { Block } from '../../reply/reply.js';

/** An instructor's untitled problem goes by its opening words, as far as its first value. */
export function problemName(problem: Problem): string {
  const { kind, authored, opening, preamble, stem, poolTitle, title = poolTitle ?? stem?.title } = problem;
  const words = opening ?? authored?.text.split(/<<|\$|\n|\\/)[0].trim();
  if (title) return unicodeText(title, preamble);
  if (!words) return kind;
  const start = shorten(words, 40);
  return start.endsWith('?') ? start : `${start.replace(/[….]$/, '')}…`;
}

/** In a student's list, which is shown before a pool's member is dealt. */
export function listedName(problem: Problem): string {
  return problem.pick === undefined
    ? problemName(problem)
    : unicodeText(problem.poolTitle ?? 'drawn for you', problem.preamble);
}

/** For staff: what each problem is. */
export function problemTable({ problems }: Assignment): Block {
  const levelOf = (problem: Problem): string => {
    if (problem.dropped || problem.fullCredit) return problem.dropped ? 'drop' : 'free';
    if (problem.authored) return 'own';
    return problem.given ? 'given' : problem.difficulty;
  };
  const rows = problems.map((problem) => [
    staffLabel(problem),
    problem.kind,
    levelOf(problem),
    `${problem.bonus ? '+' : ''}${points(pointsOf(problem))}`,
    problem.attempts ?? '∞',
  ]);
  return table(['#', 'kind', 'level', 'pts', 'tries'], rows);
}
