// When two rows are one person. Schools reuse and change their ids, so no id is trusted against a name and an address.
import { folded } from '../../../notation/text/names.js';
import type { Person, Student } from '../../../store/students.js';

type Key = (person: Person) => string | undefined;

const exactNumber: Key = ({ number }) => number;
/** A spreadsheet may have dropped its leading zeros. */
const number: Key = (person) => folded(person.number).replace(/^0+(?=.)/, '');
const canvasId: Key = ({ extra }) => extra.canvasId;
const lmsUser: Key = ({ extra }) => extra.lmsUser;
const login: Key = (person) => folded(person.login);
const email: Key = (person) => (person.email.includes('@') ? folded(person.email) : undefined);
/** In any order of its words, and with or without accents. */
const name: Key = (person) => wordsOfName(person).sort().join(' ');

function wordsOfName(person: Person): string[] {
  return folded(person.name)
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean);
}

function agree(key: Key, a: Person, b: Person): boolean {
  return Boolean(key(a)) && key(a) === key(b);
}

function differ(key: Key, a: Person, b: Person): boolean {
  return Boolean(key(a) && key(b)) && key(a) !== key(b);
}

function shareAddress(a: Person, b: Person): boolean {
  return agree(email, a, b) || agree(login, a, b);
}

/** Whether the name and the address both disagree. */
function areStrangers(a: Person, b: Person): boolean {
  return differ(name, a, b) && !shareAddress(a, b) && (differ(email, a, b) || differ(login, a, b));
}

export function hasNewNumber(before: Person, after: Person): boolean {
  return differ(number, before, after);
}

export function hasNewLmsUser(before: Person, after: Person): boolean {
  return differ(lmsUser, before, after);
}

export function shareNumber(a: Person, b: Person): boolean {
  return agree(number, a, b);
}

/** Whether only an id says that these are one person: neither name is part of the other, and no address agrees. */
export function onlyIdAgrees(a: Person, b: Person): boolean {
  const isPartOf = (part: Person, whole: Person): boolean =>
    wordsOfName(part).every((word) => wordsOfName(whole).includes(word));
  return !shareAddress(a, b) && !isPartOf(a, b) && !isPartOf(b, a);
}

/**
 * Pairs the rows of a new roster with those already known, by the strongest evidence first. A key pairs two rows only if
 * it is theirs alone. Rows left unpaired are reported as added and no longer listed.
 */
export function pairUp(people: Person[], known: Student[]): Map<Person, Student> {
  const partners = new Map<Person, Student>();
  const taken = new Set<Student>();
  const pairBy = (key: Key, allowed: (old: Student, person: Person) => boolean): void => {
    const incoming = soleOwners(people, key);
    // An id that has passed from one student to another means the one still listed.
    const candidates = new Map([
      ...soleOwners(known, key),
      ...soleOwners(
        known.filter(({ listed }) => listed),
        key,
      ),
    ]);
    for (const [value, person] of incoming) {
      const old = candidates.get(value);
      if (!person || !old || partners.has(person) || taken.has(old) || !allowed(old, person)) continue;
      partners.set(person, old);
      taken.add(old);
    }
  };
  const withName =
    (key: Key): Key =>
    (person) =>
      key(person) && `${name(person)}\n${key(person)}`;
  const [incomingNames, knownNames] = [new Set(people.map(name)), new Set(known.map(name))];
  const isElsewhere = (old: Person, person: Person): boolean =>
    differ(name, old, person) &&
    !shareAddress(old, person) &&
    (incomingNames.has(name(old)) || knownNames.has(name(person)));
  const isPlausible = (old: Person, person: Person): boolean => !areStrangers(old, person) && !isElsewhere(old, person);

  // No person typed it, and an LMS never gives it to another.
  pairBy(lmsUser, () => true);
  for (const key of [email, login, exactNumber, canvasId, number]) pairBy(withName(key), () => true);
  for (const key of [exactNumber, canvasId, number]) pairBy(key, isPlausible);
  for (const key of [login, email]) pairBy(key, (old, person) => !differ(number, old, person));
  // A name alone pairs rows whose ids differ only if one of the ids has changed hands, as in a renumbered class.
  const [incomingNumbers, knownNumbers] = [new Set(people.map(number)), new Set(known.map(number))];
  const isRenumbered = (old: Person, person: Person): boolean =>
    incomingNumbers.has(number(old)) || knownNumbers.has(number(person));
  const otherKeyDiffers = (old: Person, person: Person): boolean =>
    [lmsUser, canvasId, login, email].some((key) => differ(key, old, person));
  pairBy(
    name,
    (old, person) => !otherKeyDiffers(old, person) && (!differ(number, old, person) || isRenumbered(old, person)),
  );
  return partners;
}

function soleOwners<P extends Person>(people: P[], key: Key): Map<string, P | undefined> {
  const owners = new Map<string, P | undefined>();
  for (const person of people) {
    const value = key(person);
    if (value) owners.set(value, owners.has(value) ? undefined : person);
  }
  return owners;
}

/** Whether two stored rows are certainly one person: by their account, or by two things that agree. */
export function isSamePerson(a: Student, b: Student): boolean {
  const isOneTerm = a.course === b.course;
  if (isOneTerm && a.listed && b.listed) return false;
  if (a.account !== null && a.account === b.account) return !areStrangers(a, b);
  if (a.account !== null && b.account !== null && differ(email, a, b)) return false;
  const agreeing = [agree(name, a, b), [number, canvasId, lmsUser].some((key) => agree(key, a, b)), shareAddress(a, b)];
  return agreeing.filter(Boolean).length >= 2;
}

/** Whether two rows have something in common, though perhaps too little. */
export function areAlike(a: Student, b: Student): boolean {
  const traits = traitsOf(b);
  return traitsOf(a).some((trait) => traits.includes(trait)) || (a.account !== null && a.account === b.account);
}

/** What two rows might have in common. */
export function traitsOf(person: Person): string[] {
  return [name, number, email, login, lmsUser].flatMap((key, i) => (key(person) ? [`${i} ${key(person)}`] : []));
}
