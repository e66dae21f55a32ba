// A file for an LMS to import.
import { type Assignment, totalPoints } from '../../problems/assignment.js';
import { badInput } from '../../refusal.js';
import { csvFile } from '../../reply/csv.js';
import type { Course } from '../../store/courses.js';
import type { Lms } from '../people/roster/lms.js';
import { cell, type Export, lazily, naming } from './export.js';
import type { GradebookRow, Result } from './gradebook.js';
import { LAYOUTS } from './layouts.js';
import { chooseColumns } from './lms-columns.js';
import { identify } from './lms-identity.js';
import { isUnfinished, leftOutNotes, type Missing, scoreFor } from './lms-scores.js';

export interface LmsRequest {
  lms: Lms;
  course: Course;
  /** All of the course's, since a column may belong to one that is not being exported. */
  everyAssignment: Assignment[];
  missing: Missing;
  /** For a single assignment: the column to fill, and the maximum to scale to. */
  column?: string;
  outOf?: number;
}

/** A cell that may stay blank only if its row has another that must be written. */
const ABSENT = undefined;
const IDENTIFIER = /^[\p{L}\p{N}._+@-]+$/u;

export async function lmsExport(
  name: string,
  assignments: Assignment[],
  gradebook: GradebookRow[],
  request: LmsRequest,
): Promise<Export & { hasBlanks: boolean }> {
  const { lms, course, missing, outOf } = request;
  const layout = LAYOUTS[lms];
  const { identity, known, notes: strangers } = identify(layout, gradebook, course.gradebooks !== null);
  const { headers, notes: columnNotes } = chooseColumns(assignments, request);
  const possible = assignments.map(totalPoints);
  if (outOf !== undefined && possible[0] === 0)
    throw badInput(`${assignments[0].id} is worth no points, so it cannot be scaled.`);

  const cellFor = (result: Result, i: number): string | undefined => {
    if (result.excused) return layout.excused ?? ABSENT;
    const score = scoreFor(result, missing);
    if (score !== undefined) return cell(outOf === undefined ? score : (score * outOf) / possible[i]);
    return missing === 'blank' ? '' : ABSENT;
  };
  const isAbsent = (results: Result, i: number): boolean => cellFor(results, i) === ABSENT;
  const rows = known.filter(({ results }) => !isUnfinished(results) && !results.every(isAbsent));
  const blanks = naming(
    rows,
    (results) => results.some((result, i) => !cellFor(result, i)),
    (count) => `Warning: ${layout.blank} There is a blank for ${count}`,
  );
  const notes = [
    ...blanks,
    ...leftOutNotes(known, (results) => results.every(isAbsent), missing, layout.name),
    ...strangers,
    ...columnNotes,
    layout.settings(identity.map(([header]) => header)),
  ];

  const ending = lms === 'brightspace' ? { header: ['End-of-Line Indicator'], cell: ['#'] } : { header: [], cell: [] };
  const pointsRow = [
    'Points Possible',
    ...identity.slice(1).map(() => ''),
    ...possible.map((points) => cell(outOf ?? points)),
  ];
  const toRow = ({ student, results }: GradebookRow): string[] => [
    ...identity.map(([, read]) => read(student)),
    ...results.map((result, i) => cellFor(result, i) ?? ''),
    ...ending.cell,
  ];
  // An apostrophe before "-dash@example.edu" would make it an unknown user. Such text cannot be a formula that does harm.
  const isVerbatim = (text: string, at: number): boolean =>
    layout.identifiers.includes(identity[at]?.[0]) && IDENTIFIER.test(text);
  const file = await csvFile(
    name,
    [...identity.map(([header]) => header), ...headers, ...ending.header],
    lazily(rows, toRow, lms === 'canvas' ? [pointsRow] : []),
    {
      ...layout.dialect,
      isVerbatim,
    },
  );
  return { file, students: rows.length, notes, hasBlanks: blanks.length > 0 };
}
