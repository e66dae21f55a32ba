import type { Store } from '../../store/store.js';
import type { Person, Student } from '../../store/students.js';
import type { Roster } from './read.js';

export interface RosterChanges {
  added: Person[];
  changed: Person[];
  unlisted: Student[];
}

/** Strongest first. A spreadsheet may have dropped a number's leading zeros. */
const KEYS: ((person: Person) => string | undefined)[] = [
  (person) => person.extra.canvasId,
  (person) => person.number.replace(/^0+(?=.)/, ''),
  (person) => person.login.toLowerCase(),
  (person) => person.email.toLowerCase(),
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

function pairUp(people: Person[], known: Student[]): Map<Person, Student> {
  const partners = new Map<Person, Student>();
  const free = new Set(known);
  const pairBy = (
    key: (person: Person) => string | undefined,
    allowed: (a: Person, b: Person) => boolean = () => true,
  ): void => {
    const candidates = new Map<string | undefined, Student[]>();
    for (const student of free)
      if (key(student)) candidates.set(key(student), [...(candidates.get(key(student)) ?? []).slice(0, 9), student]);
    for (const person of people) {
      const match = partners.has(person)
        ? undefined
        : candidates.get(key(person))?.find((student) => free.has(student) && allowed(student, person));
      if (match && free.delete(match)) partners.set(person, match);
    }
  };
  pairBy((person) => person.number);
  for (const key of KEYS) pairBy(key);
  // A shared name makes two rows one person only if no id says otherwise.
  pairBy(
    (person) => person.name,
    (a, b) => KEYS.every((key) => !key(a) || !key(b)),
  );
  return partners;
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
