import { LIMITS } from '../../../limits.js';
import { readSheets } from '../../../notation/tables/read.js';
import { quote } from '../../../notation/text/clean.js';
import { badInput, overLimit } from '../../../refusal.js';
import type { Block } from '../../../reply/reply.js';
import type { Person } from '../../../store/students.js';
import { applyChoices, type ColumnChoices, type RosterOptions, toRemember } from './choices.js';
import { findColumns } from './columns.js';
import { gradeHeaders, type Lms, lmsOf, maximaOf } from './lms.js';
import { reportOn } from './report.js';
import { sortRows } from './rows.js';
import { findTable, type RosterTable } from './table.js';

export type { RosterOptions } from './choices.js';

export interface Roster {
  people: Person[];
  lms?: Lms;
  gradeHeaders: string[];
  /** What the LMS has each grade column out of, by header, where the file says. */
  maxima: Record<string, number>;
  /** The columns that staff named with this file, for the course to remember. */
  chosen: ColumnChoices;
  /** Which columns were used, with sample rows, and which rows were left out. */
  report: Block[];
}

export async function readRoster(bytes: Uint8Array, options: RosterOptions = {}): Promise<Roster> {
  const named = Object.values({ ...options.remembered, ...options.chosen }).filter(Boolean);
  const table = findTable(await readSheets(bytes), named);
  const lms = lmsOf(table.header);
  const { choices, remarks: passedOver } = applyChoices(table, options);
  const { columns, remarks } = findColumns(table, lms, choices);
  if (table.understood) refuseOverlongRow(table);
  else if (choices.length === 0 && !columns.email && !columns.id)
    throw badInput(
      'I cannot find the students in that file. Add a header row with columns such as Name, Student ID and Email, or give their numbers, like name:1 id:2.',
    );

  const rows = sortRows(table, columns, lms);
  if (rows.people.length > LIMITS.rosterRows) throw overLimit('The roster', LIMITS.rosterRows, 'rows');
  if (rows.people.length === 0)
    throw badInput('That roster has no students. It needs a row for each, below the header.');
  return {
    people: rows.people,
    lms,
    gradeHeaders: gradeHeaders(lms, table.header),
    maxima: maximaOf(lms, table.header, table.body),
    chosen: toRemember(choices, table),
    report: reportOn(table, columns, rows, [...passedOver, ...remarks]),
  };
}

function refuseOverlongRow({ header, body }: RosterTable): void {
  const overlong = body.find((row) => row.findLastIndex(Boolean) >= header.length);
  if (overlong)
    throw badInput(
      `The row ${quote(overlong.join(', '))} has more cells than the header. Put quotes around a name that has a comma.`,
    );
}
