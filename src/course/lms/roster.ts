// The members of the LMS's course, as a roster import.
import { describeError, log } from '../../log.js';
import { plainSpaces, shorten } from '../../notation/text/clean.js';
import { Refusal } from '../../refusal.js';
import { plural, someOf } from '../../reply/phrases.js';
import type { Person } from '../../store/students.js';
import { importRoster, type RosterCounts } from '../people/roster-import.js';
import type { Verdict } from '../record/carry-out.js';
import { change, changeAsSystem } from '../record/change.js';
import type { Context, Services } from '../record/context.js';
import { clientFor, note, noteFault } from './calls.js';
import { isTied, qualified, type TiedLink, tiedLink } from './link.js';
import type { Member } from './lti/client.js';
import { LmsFault } from './lti/fault.js';
import { isLearner } from './lti/roles.js';
import { TURN_ON } from './lti/turn-on.js';

export interface Members {
  /** The course's, so that a mistyped number shows. */
  title: string;
  people: Person[];
  /** Who was left out, and what is missing. */
  notes: string[];
}

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const LONGEST_TITLE = 100;
const NO_FILE = { gradeHeaders: [], maxima: {}, chosen: {} };
const ESCAPES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };

export async function syncRoster(context: Context, confirmed?: boolean): Promise<Members & Verdict<RosterCounts>> {
  const { store, now } = context;
  const link = tiedLink(context);
  const members = await readMembers(context, link).catch(noteFault(store, link, 'roster', now));
  const verdict = await change(context, importRoster, { ...NO_FILE, people: members.people }, confirmed);
  const { added, changed, unlisted } = verdict.result;
  const text = `${added} added, ${changed} changed, ${unlisted} no longer listed.`;
  const named = link.hasLaunches ? {} : { lmsCourse: { ...link.lmsCourse, title: members.title } };
  await note(store, link, { ...named, roster: { at: now, text }, syncAt: now + DAY_MS });
  return { ...members, ...verdict };
}

export async function syncIfDue(services: Services, course: number, now: number): Promise<void> {
  const link = services.store.lms.of(course);
  if (isTied(link) && link.syncAt !== null && link.syncAt <= now) await addNewcomers(services, link, now);
}

/** What is done unasked: whoever has joined is added, and the rest is left for an instructor. It never rejects. */
export async function addNewcomers(services: Services, link: TiedLink, now: number): Promise<void> {
  const { store } = services;
  try {
    await note(store, link, { syncAt: now + HOUR_MS });
    const { people } = await readMembers(services, link).catch(noteFault(store, link, 'roster', now));
    if (store.lms.of(link.course)?.madeAt !== link.madeAt) return;
    const args = { ...NO_FILE, people, onlyAdditions: true };
    const { applied, result } = await changeAsSystem(services, { course: link.course, now }, importRoster, args);
    const [added, left] = applied ? [result.added, result.left] : [0, result.added + result.left];
    const rest = left > 0 ? ` Warning: ${plural(left, 'difference waits', 'differences wait')} for /lms sync.` : '';
    await note(store, link, { roster: { at: now, text: `${added} added.${rest}` }, syncAt: now + DAY_MS });
  } catch (error) {
    if (!(error instanceof Refusal)) log('error', 'A roster could not be synced', describeError(error));
  }
}

export async function readMembers(services: Services, link: TiedLink): Promise<Members> {
  const { title, members: listed } = await (await clientFor(services, link)).members();
  // Someone who joins while the pages are read pushes a member onto the next page too.
  const members = [...new Map(listed.map((member) => [member.user_id, member])).values()];
  const learners = members.filter(({ roles }) => isLearner(roles));
  const active = learners.filter(isActive);
  if (active.length === 0) throw new LmsFault('The LMS’s list of members was empty of students, so nothing changed.');
  if (!active.some(nameOf)) throw new LmsFault([TURN_ON.names, ...lackOfEmails(active)].join(' '));
  const leftOut = (why: string, some: Member[]): string[] =>
    some.length > 0 ? [`Left out, as ${why}: ${someOf(some.map(labelOf))}.`] : [];
  const notes = [
    ...leftOut(
      'not students',
      members.filter(({ roles }) => !isLearner(roles)),
    ),
    ...leftOut(
      'not active',
      learners.filter((member) => !isActive(member)),
    ),
    ...lackOfEmails(active).map((advice) => `Warning: ${advice}`),
  ];
  return {
    title: shorten(plain(title), LONGEST_TITLE) || link.lmsCourse.title,
    people: active.map((member) => personOf(member, link)),
    notes,
  };
}

function isActive({ status }: Member): boolean {
  return (status ?? 'Active').toLowerCase() === 'active';
}

function lackOfEmails(members: Member[]): string[] {
  return members.some(({ email }) => email) ? [] : [TURN_ON.emails];
}

function personOf(member: Member, { registration }: TiedLink): Person {
  const [first, last] = [plain(member.given_name), plain(member.family_name)];
  return {
    name: labelOf(member),
    number: plain(member.lis_person_sourcedid),
    login: plain(member.ext_user_username),
    email: plain(member.email),
    extra: { lmsUser: qualified(registration, member.user_id), ...(first && last && { first, last }) },
  };
}

function nameOf({ name, given_name, family_name }: Member): string {
  return plain(name) || plain(`${given_name ?? ''} ${family_name ?? ''}`);
}

function labelOf(member: Member): string {
  return nameOf(member) || plain(member.email) || `User ${plain(member.user_id)}`;
}

/** Moodle escapes these fields as if for a web page. */
function plain(field: string | null | undefined): string {
  return plainSpaces(field ?? '')
    .replace(/&(?:amp|lt|gt);/g, (escaped) => ESCAPES[escaped])
    .replace(/\s+/g, ' ')
    .trim();
}
