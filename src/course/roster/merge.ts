import type { Store } from '../../store/store.js';
import type { Person, Student } from '../../store/students.js';
import type { Roster } from './read.js';

export interface RosterChanges {
  added: Person[];
  changed: Person[];
  unlisted: Student[];
}

type Key = (person: Person) => string | undefined;

/** A spreadsheet may have dropped its leading zeros. */
const studentNumber: Key = (person) => person.number.replace(/^0+(?=.)/, '');

/** Strongest first. */
const KEYS: Key[] = [
  (person) => person.extra.canvasId,
  studentNumber,
  (person) => person.login.toLowerCase(),
  (person) => (person.email.includes('@') ? person.email.toLowerCase() : undefined),
];

/** Updates the students in place, so their work and links stay. Nobody is deleted. Call it inside a write. */
export function mergeRoster(store: Store, course: number, roster: Roster): RosterChanges {
  const known = store.students.all(course).filter((student) => student.listed !== null);
  const partners = pairUp(roster.people, known);
  const changes: RosterChanges = { added: [], changed: [], unlisted: [] };
  for (const person of roster.people) {
    const old = partners.get(person);
    const merged = old ? merge(old, person) : person;
    store.students.list(course, merged, old?.id);
    if (!old?.listed) changes.added.push(merged);
    else if ((['name', 'number', 'login', 'email'] as const).some((field) => old[field] !== merged[field]))
      changes.changed.push(merged);
  }
  const paired = new Set(partners.values());
  changes.unlisted = known.filter((student) => student.listed && !paired.has(student));
  for (const { id } of changes.unlisted) store.students.unlist(id);
  store.courses.keepGradebook(course, roster.lms ?? 'plain', roster.gradeHeaders);
  return changes;
}

/** A key pairs two rows only if it is theirs alone. Rows left unpaired are reported as added and no longer listed. */
function pairUp(people: Person[], known: Student[]): Map<Person, Student> {
  const partners = new Map<Person, Student>();
  const free = new Set(known);
  const pairBy = (key: Key, allowed: (a: Person, b: Person) => boolean): void => {
    const [incoming, candidates] = [soleOwners(people, key), soleOwners(known, key)];
    for (const [value, person] of incoming) {
      const match = candidates.get(value);
      if (person && match && !partners.has(person) && allowed(match, person) && free.delete(match))
        partners.set(person, match);
    }
  };
  pairBy(
    (person) => person.number,
    () => true,
  );
  for (const key of KEYS) pairBy(key, (a, b) => a.name === b.name || !differ(studentNumber, a, b));
  pairBy(
    (person) => person.name,
    (a, b) => !KEYS.some((key) => differ(key, a, b)),
  );
  return partners;
}

/** Whether two rows from different terms are one person, erring toward no. */
export function isSamePerson(a: Student, b: Student): boolean {
  if ((a.account && a.account === b.account) || (a.number && a.number === b.number)) return true;
  return a.name === b.name && !KEYS.some((key) => differ(key, a, b)) && KEYS.some((key) => key(a) && key(b));
}

function differ(key: Key, a: Person, b: Person): boolean {
  return Boolean(key(a) && key(b) && key(a) !== key(b));
}

function soleOwners<P extends Person>(people: P[], key: Key): Map<string, P | undefined> {
  const owners = new Map<string, P | undefined>();
  for (const person of people) {
    const value = key(person);
    if (value) owners.set(value, owners.has(value) ? undefined : person);
  }
  return owners;
}

/** A file that lacks a column does not erase what an earlier one gave. */
function merge(old: Person, person: Person): Person {
  const lostZeros = old.number.length > person.number.length && old.number.replace(/^0+/, '') === person.number;
  return {
    name: person.name,
    number: lostZeros ? old.number : person.number || old.number,
    login: person.login || old.login,
    email: person.email || old.email,
    extra: { ...old.extra, ...person.extra },
  };
}
