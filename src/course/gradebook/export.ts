import { keyOf, quote } from '../../notation/text/clean.js';
import { type Assignment, totalPoints } from '../../problems/assignment.js';
import { badInput } from '../../refusal.js';
import { plural, points, someOf } from '../../reply/phrases.js';
import type { Lms } from '../roster/columns.js';
import { LAYOUTS, type Layout } from './layouts.js';
import type { SheetRow } from './sheet.js';

export interface Export {
  header: string[];
  /** Made as they are written, since a large class has millions of cells. */
  rows: Iterable<string[]>;
  students: SheetRow[];
  notes: string[];
}

export interface LmsTarget {
  lms: Lms;
  /** The grade columns in the roster file. */
  headers: string[];
  /** The column that staff chose, for a single assignment. */
  column?: string;
  hasRoster: boolean;
}

function cell(score: number | null): string {
  return score === null ? '' : points(score);
}

function* mapped<T>(items: T[], toRow: (item: T) => string[], first: string[][] = []): Generator<string[]> {
  yield* first;
  for (const item of items) yield toRow(item);
}

/** Everyone, with a column for each problem. */
export function plainExport(assignments: Assignment[], students: SheetRow[]): Export {
  const columns = assignments.flatMap(({ id, problems }) => [
    ...problems.map((_, i) => `${id} problem ${i + 1}`),
    `${id} total`,
  ]);
  const rows = mapped(students, ({ student: { name, number, login, email, account, listed }, marks }) => {
    const roster = listed === null ? '' : listed ? 'listed' : 'no longer listed';
    return [
      name,
      listed === null ? (account ?? '') : number,
      login,
      email,
      account ?? '',
      roster,
      ...marks.flatMap((mark) => [...mark.problems, mark.total].map(cell)),
    ];
  });
  return {
    header: ['Name', 'ID', 'Login', 'Email', 'Account', 'Roster', ...columns],
    rows,
    students,
    notes: ['A blank is no work, not a zero.'],
  };
}

/** The students whom the LMS will know, with a column for each assignment. */
export function lmsExport(assignments: Assignment[], sheet: SheetRow[], target: LmsTarget): Export {
  const layout = LAYOUTS[target.lms];
  const notes = [layout.blank];
  const listed = sheet.filter(({ student }) => !target.hasRoster || student.listed);
  const identity = identityColumns(layout, listed);
  const students = listed.filter(({ student }) =>
    identity.every(([name, read]) => !layout.keys.includes(name) || read(student)),
  );
  if (listed.length > 0 && students.length === 0) {
    throw badInput(
      `${layout.name} finds students by ${layout.keys.join(' or ')}, which the roster lacks. Import the roster as ${layout.name} downloads it.`,
    );
  }
  const included = new Set(students);
  const omitted = sheet.filter(
    (row) => !included.has(row) && (row.student.listed || row.marks.some((mark) => mark.total !== null)),
  );
  if (omitted.length > 0)
    notes.push(
      `Left out, as ${layout.name} would not know them: ${someOf(omitted.map((row) => row.student.name))}. The csv format has everyone.`,
    );
  if (!target.hasRoster)
    notes.push(`With no roster, the file has chat names and ids, which ${layout.name} may not know.`);

  const existing = existingColumns(assignments, target);
  const columns = assignments.map((assignment) => {
    const { title, id } = assignment;
    const shared = assignments.some((other) => other !== assignment && other.title === title);
    return columnFor(
      assignment,
      target.column ?? (shared ? `${title} ${id}` : title),
      existing.get(assignment),
      target.lms,
      notes,
    );
  });
  const ending = target.lms === 'brightspace' ? ['#'] : [];
  const maxima = [
    'Points Possible',
    ...identity.slice(1).map(() => ''),
    ...assignments.map((assignment) => cell(totalPoints(assignment))),
  ];
  return {
    header: [...identity.map(([name]) => name), ...columns, ...ending.map(() => 'End-of-Line Indicator')],
    rows: mapped(
      students,
      ({ student, marks }) => [
        ...identity.map(([, read]) => read(student)),
        ...marks.map((mark) => cell(mark.total)),
        ...ending,
      ],
      target.lms === 'canvas' ? [maxima] : [],
    ),
    students,
    notes,
  };
}

/** Where an LMS takes any of several keys, only those that every row has, or else the one that most have. */
function identityColumns({ identity, keys }: Layout, rows: SheetRow[]): [string, Layout['identity'][string]][] {
  const counts = keys.map((key) => rows.filter(({ student }) => identity[key](student)).length);
  const most = Math.max(...counts);
  const kept = keys.filter((_, i) => (most === rows.length ? counts[i] === most : i === counts.indexOf(most)));
  return Object.entries(identity).filter(([name]) => !keys.includes(name) || kept.includes(name));
}

/** A title picks its column before any id does, and no column is picked twice. */
function existingColumns(assignments: Assignment[], { headers, column }: LmsTarget): Map<Assignment, string> {
  const standard = (name: string): string => {
    const bare = name.replace(/ \(\d+\)$| ?\[Total Pts.*| ?\|\d+$| Points Grade.*/, '');
    return keyOf(bare.replace(/(?<=\d)\W+(?=\d)/g, 'point').replace(/(?<!\d)0+(?=\d)/g, '')).replace(/^homework/, 'hw');
  };
  const chosen = new Map<Assignment, string>();
  for (const field of ['title', 'id'] as const) {
    for (const assignment of assignments.filter((candidate) => !chosen.has(candidate))) {
      const name = column ?? assignment[field];
      const found = headers.filter((header) => header === name || standard(header) === standard(name));
      if (found.length === 1 && ![...chosen.values()].includes(found[0])) chosen.set(assignment, found[0]);
    }
  }
  if (column && chosen.size === 0 && headers.length > 0)
    throw badInput(`The roster file had no single column ${quote(column)}. It had: ${headers.join(', ')}.`);
  return chosen;
}

function columnFor(
  assignment: Assignment,
  title: string,
  header: string | undefined,
  lms: Lms,
  notes: string[],
): string {
  const layout = LAYOUTS[lms];
  const wanted = header ?? layout.newColumn(title);
  // Canvas silently drops a column whose header has one of these words, capitalized.
  const name =
    lms === 'canvas'
      ? wanted.replace(/Final|(?:Current|Override)(?= (?:Score|Points|Grade))/g, (word) => word.toLowerCase())
      : wanted;
  if (name !== wanted) notes.push(`Canvas would drop a column headed “${wanted}”, so part of it is in lower case.`);
  notes.push(
    `${assignment.id} is in the ${header ? 'existing' : 'new'} column “${name}”${header ? '' : `: ${layout.unmatched}`}.`,
  );

  const [maximum, stated] = [totalPoints(assignment), /(?:Total Pts: |MaxPoints:)([\d.]+)/.exec(name)?.[1]];
  if (stated && Number(stated) !== maximum)
    notes.push(
      `Warning: ${layout.name} has it out of ${stated}, but it is worth ${plural(maximum, 'point')}. Change the maximum there first.`,
    );
  if (lms === 'canvas') notes.push(`The file sets its points possible to ${maximum}.`);
  if (lms === 'moodle' && maximum > 100)
    notes.push('Warning: Moodle refuses grades above 100 unless the site allows more.');
  return name;
}
