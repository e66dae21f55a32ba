// Which students an LMS will find, and by what.
import { badInput } from '../../refusal.js';
import { someOf } from '../../reply/phrases.js';
import type { Student } from '../../store/students.js';
import type { GradebookRow } from './gradebook.js';
import type { Layout } from './layouts.js';

type Column = [header: string, read: (student: Student) => string];

export function identify(
  layout: Layout,
  gradebook: GradebookRow[],
  hasRoster: boolean,
): { identity: Column[]; known: GradebookRow[]; notes: string[] } {
  const listed = gradebook.filter(({ student }) => !hasRoster || student.listed);
  const foundBy = layout.keys.map((key) => uniquelyFound(listed, layout.findsBy ?? layout.identity[key]));
  // Where an LMS takes any of several keys, the file has those that find everyone, or else the one that finds most.
  const most = Math.max(...foundBy.map(({ length }) => length));
  const best = foundBy.findIndex(({ length }) => length === most);
  const keys = layout.keys.filter((_, i) => (most === listed.length ? foundBy[i].length === most : i === best));
  const identity = Object.entries(layout.identity).filter(
    ([header]) => !layout.keys.includes(header) || keys.includes(header),
  );

  const hasKey = ({ student }: GradebookRow): boolean => layout.identity[layout.keys[best]](student) !== '';
  if (listed.length > 0 && !listed.some(({ student }) => layout.keys.some((key) => layout.identity[key](student))))
    throw badInput(
      `${layout.name} finds students by ${layout.keys.join(' or ')}, which the roster lacks. Import the roster as ${layout.name} downloads it.`,
    );
  const [known, candidates] = [new Set(foundBy[best]), new Set(listed)];
  const left = gradebook.filter(
    (row) => !known.has(row) && (candidates.has(row) || row.results.some(({ total }) => total !== null)),
  );
  const alike = left.filter((row) => candidates.has(row) && hasKey(row));
  const unknown = left.filter((row) => !alike.includes(row));
  const names = (rows: GradebookRow[]): string => someOf(rows.map(({ student }) => student.name));
  const notes = [
    alike.length > 0 &&
      `Warning: left out, as ${layout.name} could not tell them apart: ${names(alike)}. Import the roster as ${layout.name} downloads it, or enter their grades by hand.`,
    unknown.length > 0 &&
      `Left out, as ${layout.name} would not know them: ${names(unknown)}. The csv format has everyone.`,
    !hasRoster && `With no roster, the file has chat names and ids, which ${layout.name} may not know.`,
  ];
  return { identity, known: foundBy[best], notes: notes.flatMap((note) => note || []) };
}

/** The rows whose key is theirs alone, in any letter case. */
function uniquelyFound(rows: GradebookRow[], keyOf: (student: Student) => string): GradebookRow[] {
  const keys = rows.map(({ student }) => keyOf(student).toLowerCase());
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return rows.filter((_, i) => keys[i] !== '' && counts.get(keys[i]) === 1);
}
