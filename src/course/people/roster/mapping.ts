import { type Choice, columnName, type Field } from './choices.js';
import { isAboutSomethingElse, isStandardHeader, type Meaning, meaningOf } from './headers.js';
import type { RosterTable } from './table.js';

/** What is read from a column: a field that staff can name, or one that only a header can. */
export type Use = Field | 'beforeLast' | 'afterLast' | 'canvasId' | 'role';

export type Source = Choice['source'] | 'header' | 'guessed';

/** A use without `at` is one that staff set to `none`. */
export type Columns = Partial<Record<Use, { at?: number; source: Source }>>;

export interface Column {
  at: number;
  header: string;
  /** As a message names it. */
  name: string;
  meaning?: Meaning;
  /** Its cells in the first rows, and those of them that are not empty. */
  cells: string[];
  values: string[];
}

const SAMPLE_ROWS = 200;
/** Past these, a column is used only if its header says so. */
const GUESSED_COLUMNS = 50;

/** A roster's columns, and the use that each has been given so far. */
export class Mapping {
  readonly columns: Columns = {};
  /** Doubts, for staff to settle. */
  readonly remarks: string[] = [];
  readonly all: Column[];

  constructor({ header, body }: RosterTable, choices: Choice[]) {
    const sample = body.slice(0, SAMPLE_ROWS);
    const width = Math.max(header.length, ...sample.map((row) => Math.min(row.length, GUESSED_COLUMNS)));
    this.all = Array.from({ length: width }, (_, at) => {
      const [title = '', cells] = [header[at], sample.map((row) => row[at] ?? '')];
      const name = columnName(header, at);
      return { at, header: title, name, meaning: meaningOf(title), cells, values: cells.filter(Boolean) };
    });
    for (const { field, at, source } of choices) this.columns[field] = { at, source };
  }

  /** The first column given for a use stands. */
  use(use: Use, column: Column | undefined, source: Source = 'header'): void {
    if (column) this.columns[use] ??= { at: column.at, source };
  }

  columnFor(use: Use): Column | undefined {
    return this.all[this.columns[use]?.at ?? -1];
  }

  isFree({ at }: Column): boolean {
    return Object.values(this.columns).every((used) => used.at !== at);
  }

  /** Filled columns come before empty ones, and then standard headers before others. */
  headed(meaning: Meaning): Column[] {
    const rank = ({ header, values }: Column): number =>
      (values.length > 0 ? 0 : 2) + (isStandardHeader(header) ? 0 : 1);
    return this.all.filter((column) => column.meaning === meaning).sort((a, b) => rank(a) - rank(b));
  }

  freeHeaded(meaning: Meaning): Column[] {
    return this.headed(meaning).filter((column) => this.isFree(column));
  }

  /** Columns with no known purpose, whose values mostly differ and pass `test`. */
  unexplained(test: (cell: string) => boolean): Column[] {
    // “Student” may head numbers as well as names.
    const hasPurpose = (column: Column): boolean =>
      !this.isFree(column) || (column.meaning ?? 'name') !== 'name' || isAboutSomethingElse(column.header);
    const varies = ({ values }: Column): boolean => 2 * new Set(values).size > values.length;
    return this.all
      .slice(0, GUESSED_COLUMNS)
      .filter((column) => !hasPurpose(column) && varies(column) && shareOf(column, test) >= 0.8);
  }
}

export function shareOf({ values }: Column, test: (cell: string) => boolean): number {
  return values.filter(test).length / Math.max(1, values.length);
}

export function isMostlyFilled({ cells, values }: Column): boolean {
  return 2 * values.length > cells.length;
}
