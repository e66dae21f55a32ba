import { plural } from '../../reply/phrases.js';
import type { Context } from '../record/context.js';
import { clientFor } from './calls.js';
import { tiedLink } from './link.js';
import { readMembers } from './roster.js';

/** Tries both services, and changes nothing. It gives what it found, or refuses with the setting to change. */
export async function checkLms(context: Context): Promise<string> {
  const link = tiedLink(context);
  const { people } = await readMembers(context, link);
  await (await clientFor(context, link)).columnsFor('witness-check');
  return `“${link.lmsCourse.title}” lists ${plural(people.length, 'student')}, and takes grades.`;
}
