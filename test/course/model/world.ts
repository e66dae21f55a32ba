// A model of a course that shares no code with the bot. It knows work by the account that did it, so whatever happens
// to rows, ids and links, each account must see its own.
import { expect } from 'vitest';
import { seededRandom } from '../../../src/algorithms/random.js';
import { TEACHER } from '../lms/linked.js';

export const DAY = 86_400_000;
export const PROOF = 3;
const START = Date.parse('2027-01-10T12:00:00Z');
const WORDS = ['alfa', 'bravo', 'charlie', 'delta', 'echo'];
const LATE_DAYS = 2;

export const endOfDay = (day) => START - DAY / 2 + (day + 1) * DAY - 1;
export const dateOf = (day) => new Date(endOfDay(day)).toISOString().slice(0, 10);

export class World {
  now = START;
  generation = 0;
  /** Problem 1's answer is 12, problem 2's is `key`, and problem 3 is a proof for partners. */
  assignment = { due: 3, filedDue: 3, points: 10, key: 12, rubric: [6, 3], released: false };

  constructor(seed, bot, classroom) {
    Object.assign(this, { bot, classroom, tag: `q${seed}x`, random: seededRandom(`model ${seed}`) });
    this.people = WORDS.map((word, i) => this.person(word, i));
  }

  /** `row` is the person whose roster row their account is on. `extra` and `isListed` are their own row's. */
  person(word, i) {
    const key = `${this.tag}${word}`;
    const work = { answers: [], overrides: {}, extension: 0, slipDays: 0, excused: false, proof: {}, quiz: undefined };
    const ids = { email: `${key}@example.edu`, number: `90${i}`, account: `account${key}`, lmsId: key };
    return { name: `Student${key} Sample${key}`, ...ids, row: undefined, extra: 0, isListed: true, ...work };
  }

  pick = (items) => items[this.random.between(0, items.length - 1)];
  send = (text, options) =>
    this.heard(this.classroom.send(text, { now: new Date(this.now).toISOString(), ...options }));
  ok = (text, options) => this.heard(this.classroom.ok(text, { now: new Date(this.now).toISOString(), ...options }));
  enrolled = () => this.people.filter(({ row }) => row?.isListed);
  /** Partners hold the same `proof`. */
  partnersOf = (person) => this.people.filter((other) => other !== person && other.proof === person.proof);
  dueOf = (person) => this.assignment.due + person.extension + person.slipDays + (person.row?.extra ?? 0);
  isOpen = (person) => this.now <= endOfDay(this.dueOf(person) + LATE_DAYS);

  notices = [];
  async heard(sending) {
    const result = await sending;
    this.notices.push(...result.notices);
    return result;
  }

  /** The manual's rules, for answers that are wholly right or wholly wrong. */
  scoreOf(person, problem, asStudent = false) {
    const { points, rubric, released } = this.assignment;
    if (person.overrides[problem] !== undefined) return Math.min(points, person.overrides[problem]);
    const kept = (at) => {
      const daysLate = Math.max(0, Math.ceil((at - endOfDay(this.dueOf(person))) / DAY));
      return daysLate > LATE_DAYS ? 0 : 1 - 0.1 * daysLate;
    };
    if (problem !== PROOF) {
      const right = person.answers.find((answer) => answer.problem === problem && answer.isRight);
      return right ? points * kept(right.at) : 0;
    }
    const { at, ticks } = person.proof;
    if (!ticks || (asStudent && !released)) return 0;
    return (
      kept(at) *
      Math.max(
        0,
        Math.min(
          points,
          ticks.reduce((sum, item) => sum + rubric[item - 1], 0),
        ),
      )
    );
  }

  total = (person, asStudent) =>
    [1, 2, PROOF].reduce((sum, problem) => sum + this.scoreOf(person, problem, asStudent), 0);

  file() {
    const { filedDue, points, key, rubric } = this.assignment;
    return `id: hw1\ntimezone: UTC\ndue: ${dateOf(filedDue)}\nattempts: 50\npartners: 2
late: { penalty: 10%, until: ${dateOf(filedDue + LATE_DAYS)} }
problems:
  - { kind: select, points: ${points}, given: { list: "5, 12, 30", k: 2 } }
  - { kind: custom, points: ${points}, text: Guess., answer: ${key} }
  - { kind: written, points: ${points}, text: Prove it., rubric: [${rubric.map((worth, i) => `{ points: ${worth}, for: ${WORDS[i]} }`)}] }\n`;
  }

  /** As a file. The LMS lists the same people, since its daily sync would otherwise undo an import. */
  roster() {
    const listed = this.people.filter(({ isListed }) => isListed);
    const students = listed.map(({ lmsId: id, name, number, email }) => ({ id, name, number, email }));
    this.classroom.lms.users = [{ id: TEACHER, name: 'The Teacher', role: 'teacher' }, ...students];
    return `Name,Student ID,Email\n${listed.map(({ name, number, email }) => `${name},${number},${email}\n`).join('')}`;
  }

  /** By email, from the `scores` view. */
  stored() {
    const query = `SELECT email, total(score) AS score FROM scores
      WHERE server = ? AND archived_at IS NULL AND assignment = 'hw1' AND email != '' GROUP BY email`;
    const rows = this.bot.store.all(query, this.classroom.server);
    return Object.fromEntries(rows.map(({ email, score }) => [email, Number(score.toFixed(4))]));
  }

  /** The outbox changes as it is drained, but its sequence shows anything that was queued. */
  dump(withOutbox = false) {
    const { store } = this.bot;
    const tables = store.column("SELECT name FROM sqlite_schema WHERE type = 'table'");
    const compared = tables.filter((table) => withOutbox || table !== 'outbox');
    return JSON.stringify(compared.map((table) => store.all(`SELECT * FROM ${table}`)));
  }

  /** Tries it unconfirmed first, which must either work or change nothing. */
  async confirmed(line, options) {
    const before = this.dump();
    const tried = await this.send(line, options);
    if (tried.ok) return tried;
    expect(tried.text).toContain('confirm:true');
    expect(this.dump()).toEqual(before);
    return this.ok(`${line} confirm:true`, options);
  }

  link(person, row) {
    person.row = row;
    return this.confirmed(`/course link ${row.email} @${person.account}`);
  }
}
