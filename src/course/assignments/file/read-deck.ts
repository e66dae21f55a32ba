// What a file with `live: true` may have, and what that makes of it.

import { type Assignment, staffLabel } from '../../../problems/assignment.js';
import { isWritten } from '../../../problems/recipes.js';
import type { Fields, SourceDocument } from './document.js';
import type { PlacedProblem } from './read-problem.js';

const BY_ASKING = 'Its questions open when they are asked, and close in the lecture';

/** Call it with the keys that the file has. */
export function checkDeckKeys(
  source: SourceDocument,
  fields: Fields,
  file: { exam?: boolean; feedback?: string; slipDays?: number; partners?: number },
): void {
  const conflicts = {
    opens: fields.opens && BY_ASKING,
    late: fields.late && BY_ASKING,
    timeLimit: fields.timeLimit && 'To time a question, ask it with for:',
    exam: file.exam && 'It is not timed as a whole',
    feedback: file.feedback === 'immediate' && 'It gives no verdict until the reveal',
    slipDays: file.slipDays && 'It takes no slip days',
    partners: (file.partners ?? 1) > 1 && 'Each student answers alone',
  };
  for (const [key, rule] of Object.entries(conflicts))
    if (rule) source.report(fields[key], `A deck cannot have this. ${rule}. Remove this key, or “live”.`, key);
}

/** Each problem becomes a question not yet asked, whose options are in the same order for everyone. */
export function asDeck(
  source: SourceDocument,
  assignment: Assignment,
  placed: PlacedProblem[],
  participation = 1,
): Assignment {
  for (const one of placed) {
    report(source, one, whyNotAskable(one));
    one.problem.question = { rounds: [] };
    const answers = one.problem.authored?.answers ?? {};
    // Keys are compared as text, so this one comes last whether or not the file has it.
    for (const [name, { shuffle: _, ...key }] of Object.entries(answers))
      if (key.options) answers[name] = { ...key, shuffle: false };
  }
  return { ...assignment, live: true, participation, slipDays: 0, reminders: false };
}

export function checkNoDeckKeys(source: SourceDocument, fields: Fields, placed: PlacedProblem[]): void {
  const advice = 'is only for a deck. Add “live: true”, or remove the key.';
  if (fields.participation) source.report(fields.participation, `It ${advice}`, 'participation');
  for (const one of placed) report(source, one, one.problem.tally && `“tally” ${advice}`);
}

function whyNotAskable({ problem }: PlacedProblem): string | undefined {
  if (isWritten(problem)) return 'A deck has no written problems, since their answers cannot be tallied.';
  if (problem.pick === 1) return 'A deck has no pools, since the room talks about one question. List its members.';
  if (problem.stem?.solution && problem.label.endsWith('a'))
    return 'In a deck, one solution for all the parts would give away those not yet asked. Give each part its own.';
  if (Object.values(problem.authored?.answers ?? {}).some(({ shuffle }) => shuffle))
    return 'In a deck, options are in the same order for everyone. Remove “shuffle”.';
  return undefined;
}

function report(source: SourceDocument, { problem, line }: PlacedProblem, fault: string | undefined): void {
  if (fault) source.faults.push({ kind: 'input', message: `Line ${line}, problem ${staffLabel(problem)}: ${fault}` });
}
