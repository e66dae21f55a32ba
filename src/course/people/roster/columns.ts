// Which column holds what: as staff say, else as the header says, else as the cells suggest.
import { keyOf } from '../../../notation/text/clean.js';
import { isEmail } from './cells.js';
import type { Choice } from './choices.js';
import { findId } from './id-column.js';
import type { Lms } from './lms.js';
import { type Column, Mapping } from './mapping.js';
import { findNames } from './name-columns.js';
import type { RosterTable } from './table.js';

export function findColumns(table: RosterTable, lms: Lms | undefined, choices: Choice[]): Mapping {
  const mapping = new Mapping(table, choices);
  // Canvas's “ID” is its own number, not the school's.
  const canvasId = mapping.all.find(({ header }) => lms === 'canvas' && keyOf(header) === 'id');
  mapping.use('canvasId', canvasId ?? mapping.headed('canvasId')[0]);
  mapping.use('login', mapping.headed('login')[0] ?? mapping.headed('someLogin')[0]);
  mapping.use('section', mapping.headed('section')[0]);
  mapping.use('role', mapping.headed('role')[0]);
  findEmail(mapping);
  findNames(mapping);
  findId(mapping);
  const spareAddresses = mapping.freeHeaded('id').find(({ values }) => values.some(isEmail));
  mapping.use('email', spareAddresses, 'guessed');
  return mapping;
}

function findEmail(mapping: Mapping): void {
  const holdsEmails = ({ values }: Column): boolean => values.some((value) => value.includes('@'));
  const headed = mapping.headed('email');
  mapping.use('email', headed.find(holdsEmails));
  mapping.use('email', mapping.unexplained(isEmail)[0], 'guessed');
  if (!mapping.columns.email && headed[0]?.values.length > 0)
    mapping.remarks.push(`${headed[0].name} holds no addresses, so it is not used.`);
}
