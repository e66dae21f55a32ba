// Each LMS's rules for an upload. `docs/teaching.md` gives the reasons.
import type { Student } from '../../store/students.js';
import type { Lms } from '../people/roster/lms.js';

export interface Layout {
  name: string;
  /** The columns before the grades. */
  identity: Record<string, (student: Student) => string>;
  /** The identity columns by which the LMS finds a student. */
  keys: string[];
  /** What it finds them by, if that is not simply the key. */
  findsBy?(student: Student): string;
  /** The identity columns that must reach it unaltered. */
  identifiers: string[];
  /** A downloaded header, without what the LMS added. */
  titleOf(header: string): string;
  /** Where whoever imports maps each column by hand, so that any header will do: the item's name, as it is offered. */
  itemOf?(header: string): string;
  /** Whether the LMS works a downloaded column out from others, so that no grade may be written there. */
  isCalculated?(header: string): boolean;
  /** The header for an assignment that the LMS does not have yet, what happens to it, and what it is then out of. */
  newColumn(title: string): string;
  unmatched: string;
  newMaximum: string;
  /** What a blank does. */
  blank: string;
  excused?: string;
  /** How to import a file with these identity columns. */
  settings(identity: string[]): string;
  dialect: { bom: boolean; quoted?: boolean };
}

/** With no roster, the chat account stands in for a login. */
function login(student: Student): string {
  return student.listed === null ? (student.account ?? '') : student.login;
}

function sortableName({ name, extra }: Student): string {
  return extra.sortableName ?? (extra.last && extra.first ? `${extra.last}, ${extra.first}` : name);
}

function moodleItem(header: string): string {
  return header.replace(/ \([^()]*\)$/, '');
}

function marked(id: string): string {
  return id && `#${id}`;
}

export const LAYOUTS: Record<Lms, Layout> = {
  canvas: {
    name: 'Canvas',
    identity: {
      Student: sortableName,
      ID: ({ extra }) => extra.canvasId ?? '',
      'SIS User ID': ({ number }) => number,
      'SIS Login ID': (student) => login(student) || student.email,
      Section: ({ extra }) => extra.section ?? '',
    },
    keys: ['Student'],
    // Canvas falls back on the name whenever it does not know the school's ids.
    findsBy: (student) => (student.extra.canvasId ? `id ${student.extra.canvasId}` : `name ${sortableName(student)}`),
    identifiers: ['ID', 'SIS User ID', 'SIS Login ID'],
    titleOf: (header) => header.replace(/ \(\d+\)$/, ''),
    newColumn: (title) => title,
    unmatched: 'Canvas looks for an assignment with exactly that title, or offers to make one',
    newMaximum: 'The file sets the maximum only if Canvas makes a new assignment.',
    blank: 'in Canvas, a blank can wipe a score that is already there.',
    excused: 'EX',
    settings: () => 'In Canvas, import it from the Gradebook, and read the preview before you save.',
    dialect: { bom: false },
  },
  moodle: {
    name: 'Moodle',
    identity: { 'ID number': ({ number }) => number, 'Email address': ({ email }) => email, Username: login },
    keys: ['ID number', 'Email address', 'Username'],
    identifiers: ['ID number', 'Email address', 'Username'],
    // An activity's item starts with its kind, as in “Assignment: Residues”.
    titleOf: (header) => moodleItem(header).replace(/^[^:]+: /, ''),
    itemOf: moodleItem,
    newColumn: (title) => title,
    unmatched: 'map it to a grade item when you import',
    newMaximum:
      'Moodle 5 refuses the whole file for a grade above its item’s maximum, and a “New grade item” is out of 100.',
    blank: 'in Moodle, a blank erases the grade that is there, and can block later grading.',
    settings: ([key]) =>
      `In Moodle’s CSV import, choose the encoding UTF-8 and the separator Comma. Set “Map from” to “${key}” and “Map to” to “${key}”, since its default fails. Then map each grade column to its item.`,
    dialect: { bom: true },
  },
  blackboard: {
    name: 'Blackboard',
    identity: {
      'Last Name': ({ name, extra }) => extra.last ?? name,
      'First Name': ({ extra }) => extra.first ?? '',
      Username: login,
      'Student ID': ({ number }) => number,
    },
    keys: ['Username'],
    identifiers: ['Username', 'Student ID'],
    // The words in the bracket are in the language of whoever downloaded it.
    titleOf: (header) => header.replace(/ ?\|\d+$/, '').replace(/ ?\[[^[\]:：]*[:：][^[\]]*\]$/, ''),
    // “[Total Pts: up to 30 Score]”. Any other column has its number straight after the colon.
    isCalculated: (header) => /\[[^[\]:：]*[:：]\s*\p{L}[^[\]\d]*\d[^[\]]*\](?: ?\|\d+)?$/u.test(header),
    newColumn: (title) => title,
    unmatched:
      'Blackboard would make it a text column worth no points. Create the column there, then import its download as the roster',
    newMaximum: '',
    blank: 'in Blackboard, a blank may clear a score that is already there.',
    settings: () => 'In Blackboard, upload it in the Grade Center with the delimiter Comma, and read the preview.',
    dialect: { bom: true, quoted: true },
  },
  brightspace: {
    name: 'Brightspace',
    identity: { OrgDefinedId: ({ number }) => marked(number), Username: (student) => marked(login(student)) },
    keys: ['OrgDefinedId', 'Username'],
    identifiers: [],
    titleOf: (header) => header.replace(/ Points Grade.*/, ''),
    newColumn: (title) => `${title} Points Grade`,
    unmatched: 'Brightspace needs a grade item with exactly that title, or your leave to make one',
    newMaximum: '',
    blank: 'in Brightspace, a blank may clear a score that is already there.',
    settings: () => 'In Brightspace, import it from Enter Grades, and read the preview.',
    dialect: { bom: false },
  },
};
