import { badInput } from '../../refusal.js';
import { headline } from '../../reply/blocks.js';
import { plural, someOf } from '../../reply/phrases.js';
import type { Reply } from '../../reply/reply.js';
import type { Person, Student } from '../../store/students.js';
import { describeStudent, findStudent } from '../record/find-student.js';
import { jobsOn } from '../record/jobs.js';
import type { Plan } from '../record/plan.js';
import { describePlan } from '../record/plan-wording.js';
import { defineChange, type Transaction } from '../record/transaction.js';
import type { RosterOptions } from './roster/choices.js';
import { mergeChoices } from './roster/choices.js';
import { newCode } from './roster/codes.js';
import { hasNewLmsUser, hasNewNumber, onlyIdAgrees, pairUp, shareNumber, traitsOf } from './roster/identity.js';
import type { Roster } from './roster/read.js';

const MOST_NAMED = 30;

type Import = Pick<Roster, 'people' | 'lms' | 'gradeHeaders' | 'maxima' | 'chosen'> & {
  /** For when nobody is there to read the plan. */
  onlyAdditions?: boolean;
};

/** With `left`, the differences that were not applied. */
export type RosterCounts = Record<'added' | 'changed' | 'unlisted' | 'left', number>;

/** Updates the students in place, so their work and links stay. Nobody is deleted. */
export const importRoster = defineChange({
  isLarge: true,
  make(tx, { people: everybody, lms, gradeHeaders, maxima, chosen, onlyAdditions }: Import): RosterCounts {
    const { store, course } = tx;
    const everyone = store.students.all(course.id);
    const known = everyone.filter(({ listed }) => listed !== null);
    const whole = compare(everybody, known);
    const { people, partners, unlisted } = onlyAdditions ? additionsIn(whole) : whole;
    const left = everybody.length - people.length + whole.unlisted.length - unlisted.length;
    const added = people.filter((person) => !partners.get(person)?.listed);
    const changed = [...partners].filter(([person, old]) => old.listed && isChanged(old, merge(old, person)));

    const list = (title: string, names: string[]): void => {
      if (names.length > 0) tx.say(`${title}: ${someOf(names, MOST_NAMED)}`);
    };
    list(
      'Added',
      added.map(({ name }) => name),
    );
    list(
      'Changed',
      changed.map(([person, old]) => describeChange(old, merge(old, person))),
    );
    list(
      'No longer listed, with their work kept',
      unlisted.map(({ name }) => name),
    );
    askAboutDoubts(tx, partners, unlisted, people);
    const unenrolled = everyone.filter(({ listed, trial }) => listed === null && !trial).length;
    if (!course.gradebooks && unenrolled > 0)
      tx.ask(
        `Warning: ${plural(unenrolled, 'student')} who began without a roster cannot go on until they enrol. Their work is kept.`,
      );

    const returning = [...partners.values()].filter(({ listed }) => !listed);
    for (const { id } of [...unlisted, ...returning]) tx.affectsAllWorkOf(id);
    for (const person of people) {
      const old = partners.get(person);
      store.students.list(course.id, old ? merge(old, person) : person, old?.id);
    }
    for (const [person, old] of changed)
      tx.log(
        { student: old.id },
        { type: 'note', text: `imported a roster: ${describeChange(old, merge(old, person))}` },
      );
    for (const { id } of unlisted) {
      store.students.unlist(id);
      tx.log({ student: id }, { type: 'note', text: 'imported a roster that does not list them' });
    }
    const source = lms ?? 'plain';
    store.courses.save({
      ...course,
      gradebooks: { ...course.gradebooks, [source]: gradeHeaders },
      maxima: { ...course.maxima, [source]: maxima },
      rosterColumns: mergeChoices(course.rosterColumns, chosen),
    });
    return { added: added.length, changed: changed.length, unlisted: unlisted.length, left };
  },
});

export function describeImport(people: Person[], { added, changed, unlisted }: RosterCounts, plan: Plan): Reply {
  const { blocks, files } = describePlan(plan);
  const counts = `${added} added, ${changed} changed, ${unlisted} no longer listed`;
  return {
    blocks: [headline(`The roster has ${plural(people.length, 'student')}: ${counts}.`), ...blocks],
    files,
    data: {
      students: people.map(({ name, number, email }) => ({ name, id: number, email })),
      added,
      changed,
      unlisted,
    },
  };
}

interface Comparison {
  people: Person[];
  partners: Map<Person, Student>;
  unlisted: Student[];
}

function compare(people: Person[], known: Student[]): Comparison {
  const partners = pairUp(people, known);
  const paired = new Set(partners.values());
  return { people, partners, unlisted: known.filter((student) => student.listed && !paired.has(student)) };
}

/** Without whoever has changed or gone, and any newcomer who may be one of those who have gone. */
function additionsIn({ people: everybody, partners, unlisted }: Comparison): Comparison {
  const gone = new Set(unlisted.flatMap(traitsOf));
  const people = everybody.filter((person) => {
    const old = partners.get(person);
    if (!old) return !traitsOf(person).some((trait) => gone.has(trait));
    return !isChanged(old, merge(old, person)) && !hasNewLmsUser(old, person);
  });
  const kept = new Set(people);
  return { people, partners: new Map([...partners].filter(([person]) => kept.has(person))), unlisted: [] };
}

/** Wherever an account or some work might end up under the wrong name or id. */
function askAboutDoubts(tx: Transaction, partners: Map<Person, Student>, unlisted: Student[], people: Person[]): void {
  const hasStake = ({ id }: Student): boolean =>
    tx.store.links.accountsOf(id).length > 0 || tx.store.events.hasRulings(id);
  const ask = (fact: string, cases: string[], where: 'in chat' | 'always'): void => {
    if (cases.length > 0) tx.ask(`Warning: ${fact}: ${someOf(cases, MOST_NAMED)}.`, where);
  };
  const pairs = (isDoubtful: (old: Student, person: Person) => boolean): string[] =>
    [...partners].flatMap(([person, old]) =>
      isDoubtful(old, person) && hasStake(old) ? [describeChange(old, person)] : [],
    );
  const leaving = unlisted.filter(hasStake);

  ask(
    'these students have new ids. Their accounts and work stay with the person, not the id',
    pairs(hasNewNumber),
    'always',
  );
  ask(
    'these students have another account in the LMS, which gets their grades from now on',
    pairs(hasNewLmsUser),
    'in chat',
  );
  ask('these ids have a new name, which gets the old one’s account and work', pairs(onlyIdAgrees), 'always');
  const succeeded = leaving.flatMap((old) => {
    const successor = people.find((person) => shareNumber(old, person));
    return successor ? [`${describeStudent(old)} to ${successor.name}`] : [];
  });
  ask('these ids pass to someone else, who gets none of the earlier holder’s account or work', succeeded, 'always');
  ask(
    'these students have an account or a staff ruling, and will be left out of LMS files',
    leaving.map(describeStudent),
    'in chat',
  );
}

function isChanged(old: Person, merged: Person): boolean {
  return (['name', 'number', 'login', 'email'] as const).some((field) => old[field] !== merged[field]);
}

function describeChange(old: Person, next: Person): string {
  const fields = (['name', 'number', 'login', 'email'] as const).filter(
    (field) => next[field] && old[field] !== next[field],
  );
  if (fields.length === 0) return old.name;
  return `${old.name} (${fields.map((field) => `${old[field] ? `${old[field]} → ` : ''}${next[field]}`).join('; ')})`;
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

/** A code for each listed student who has not enrolled, or for the one named. It stays the same until it is used. */
export const issueCodes = defineChange({
  isLarge: true,
  make(tx, typed: string | undefined): (Student & { code: string })[] {
    const { store, course } = tx;
    if (!course.gradebooks)
      throw badInput('There is no roster, so nobody needs a code.', { suggestion: 'help course roster' });
    const chosen = typed === undefined ? store.students.all(course.id) : [findStudent(tx, typed)];
    const waiting = chosen.filter(({ listed, account }) => listed && account === null);
    if (typed !== undefined && waiting.length === 0)
      throw badInput(
        `${describeStudent(chosen[0])} ${chosen[0].listed ? 'has enrolled already' : 'is not on the roster'}, and so has no code.`,
        { wellTyped: true },
      );
    return waiting.map((student) => {
      const code = student.code ?? newCode();
      if (code !== student.code) store.students.setCode(student.id, code);
      return { ...student, code };
    });
  },
});

export const ROSTER_JOBS = jobsOn('general', {
  async readRoster(bytes: Uint8Array, options: RosterOptions): Promise<Roster> {
    return (await import('./roster/read.js')).readRoster(bytes, options);
  },
});
