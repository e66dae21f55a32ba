import type { Assignment } from '../../problems/assignment.js';
import { itemsOf, total } from '../../problems/assignment.js';
import { csvFile } from '../../reply/csv.js';
import { plural, points, someOf } from '../../reply/phrases.js';
import type { ReplyFile } from '../../reply/reply.js';
import type { GradebookRow, Result } from './gradebook.js';

export interface Export {
  file: ReplyFile;
  students: number;
  notes: string[];
}

export function cell(score: number | null): string {
  return score === null ? '' : points(score);
}

/** Rows are made as they are written, since a large class has millions of cells. */
export function* lazily<T>(items: T[], toRow: (item: T) => string[], first: string[][] = []): Generator<string[]> {
  yield* first;
  for (const item of items) yield toRow(item);
}

/** One note that names the students whose marks meet a test, if there are any. */
export function naming(
  rows: GradebookRow[],
  test: (results: Result[]) => boolean,
  say: (count: string) => string,
): string[] {
  const names = rows.flatMap(({ student, results }) => (test(results) ? [student.name] : []));
  return names.length > 0 ? [`${say(plural(names.length, 'student'))}: ${someOf(names)}.`] : [];
}

/** Everyone, with a column for each problem. Programs may count the columns, so those added since come last. */
export async function plainExport(
  name: string,
  assignments: Assignment[],
  rows: GradebookRow[],
  withTotal: boolean,
): Promise<Export> {
  const columns = assignments.flatMap((assignment) => [
    ...itemsOf(assignment).map(({ label }) => `${assignment.id} problem ${label}`),
    `${assignment.id} total`,
  ]);
  const toRow = ({
    student: { name, number, login, email, account, listed, extra },
    results,
  }: GradebookRow): string[] => [
    name,
    listed === null ? (account ?? '') : number,
    login,
    email,
    account ?? '',
    listed === null ? '' : listed ? 'listed' : 'no longer listed',
    ...results.flatMap((result) => [...result.problems, result.total].map(cell)),
    ...(withTotal
      ? [cell(results.some((result) => result.total !== null) ? total(results.map((result) => result.total)) : null)]
      : []),
    extra.section ?? '',
  ];
  const notes = assignments.flatMap(({ id }, i) => {
    const blank = rows.filter(
      ({ results }) => results[i].total === null && !results[i].excused && !results[i].unfinished,
    ).length;
    return [
      ...(blank > 0 ? [`${id}: ${plural(blank, 'student')} with no work, left blank.`] : []),
      ...naming(
        rows,
        (results) => results[i].excused,
        (count) => `${id}: ${count} excused, left blank`,
      ),
      ...naming(
        rows,
        (results) => results[i].unfinished,
        (count) => `Warning: on ${id}, the total lacks an answer that has no mark or grade yet, for ${count}`,
      ),
    ];
  });
  return {
    file: await csvFile(
      name,
      [
        'Name',
        'ID',
        'Login',
        'Email',
        'Account',
        'Roster',
        ...columns,
        ...(withTotal ? ['Course total'] : []),
        'Section',
      ],
      lazily(rows, toRow),
    ),
    students: rows.length,
    notes: [...notes, 'A blank is no work, not a zero.'],
  };
}
