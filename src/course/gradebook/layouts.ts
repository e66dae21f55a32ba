// Each LMS's rules for an upload. `docs/teaching.md` gives the reasons.
import type { Student } from '../../store/students.js';
import type { Lms } from '../roster/columns.js';

export interface Layout {
  name: string;
  /** The columns before the grades. */
  identity: Record<string, (student: Student) => string>;
  /** The identity columns by which the LMS finds a student. */
  keys: string[];
  /** The header for an assignment that the LMS does not have yet, and what happens to it. */
  newColumn(title: string): string;
  unmatched: string;
  blank: string;
}

/** With no roster, the chat account stands in for a login. */
function login(student: Student): string {
  return student.listed === null ? (student.account ?? '') : student.login;
}

function marked(id: string): string {
  return id && `#${id}`;
}

export const LAYOUTS: Record<Lms, Layout> = {
  canvas: {
    name: 'Canvas',
    identity: {
      Student: ({ name, extra }) =>
        extra.sortableName ?? (extra.last && extra.first ? `${extra.last}, ${extra.first}` : name),
      ID: ({ extra }) => extra.canvasId ?? '',
      'SIS User ID': ({ number }) => number,
      'SIS Login ID': (student) => login(student) || student.email,
      Section: ({ extra }) => extra.section ?? '',
    },
    keys: ['Student'],
    newColumn: (title) => title,
    unmatched: 'Canvas looks for an assignment with exactly that title, or offers to make one',
    blank: 'In Canvas, a blank can wipe a score that is already there.',
  },
  moodle: {
    name: 'Moodle',
    identity: { 'ID number': ({ number }) => number, 'Email address': ({ email }) => email, Username: login },
    keys: ['ID number', 'Email address', 'Username'],
    newColumn: (title) => title,
    unmatched: 'map it to a grade item when you import',
    blank: 'In Moodle, a blank means no grade.',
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
    newColumn: (title) => title,
    unmatched:
      'Blackboard would make it a text column worth no points. Create the column there, then import its download as the roster',
    blank: 'In Blackboard, a blank gives no grade; check its preview for scores that it would clear.',
  },
  brightspace: {
    name: 'Brightspace',
    identity: { OrgDefinedId: ({ number }) => marked(number), Username: (student) => marked(login(student)) },
    keys: ['OrgDefinedId', 'Username'],
    newColumn: (title) => `${title} Points Grade`,
    unmatched: 'Brightspace needs a grade item with exactly that title, or your leave to make one',
    blank: 'In Brightspace, a blank gives no grade; check its preview for scores that it would clear.',
  },
};
