// Random sequences of staff actions and submissions, beside a model that shares no code with the bot. The model knows
// work by the account that did it, so whatever happens to rows, ids and links, each account must see its own.
import { expect, it } from 'vitest';
import { seededRandom } from '../../../src/algorithms/random.js';
import { testBot } from '../../support/course.js';

const { bot, course } = testBot();
const DAY = 86_400_000;
const START = Date.parse('2027-01-10T12:00:00Z');
const WORDS = ['alfa', 'bravo', 'charlie', 'delta', 'echo'];
const RIGHT = 12;
const [SEQUENCES, STEPS] = [8, 70];

const endOfDay = (day) => START - DAY / 2 + (day + 1) * DAY - 1;
const dateOf = (day) => new Date(endOfDay(day)).toISOString().slice(0, 10);

/** The manual's rules, for answers that are wholly right or wholly wrong. */
function scoreOf({ due, points }, { answers, overrides, extension }, problem) {
  if (overrides[problem] !== undefined) return Math.min(points, overrides[problem]);
  const right = answers.find((answer) => answer.problem === problem && answer.value === RIGHT);
  const daysLate = right && Math.max(0, Math.ceil((right.at - endOfDay(due + extension)) / DAY));
  return !right || daysLate > 2 ? 0 : points * (1 - 0.1 * daysLate);
}

class World {
  constructor(seed) {
    this.random = seededRandom(`model ${seed}`);
    this.classroom = course();
    this.now = START;
    this.tag = `q${seed}x`;
    this.people = WORDS.map((word, i) => this.person(word, i));
    this.assignment = { due: 3, points: 10 };
    this.generation = 0;
  }

  person(word, i) {
    const key = `${this.tag}${word}`;
    return {
      name: `Student${key} Sample${key}`,
      email: `${key}@example.edu`,
      number: `90${i}`,
      account: `account${key}`,
      row: undefined,
      ...this.noWork(),
    };
  }

  noWork = () => ({ answers: [], overrides: {}, extension: 0 });
  pick = (items) => items[this.random.between(0, items.length - 1)];
  total = (person) => [1, 2].reduce((sum, problem) => sum + scoreOf(this.assignment, person, problem), 0);
  send = (text, options) => this.classroom.send(text, { now: new Date(this.now).toISOString(), ...options });
  ok = (text, options) => this.classroom.ok(text, { now: new Date(this.now).toISOString(), ...options });

  file() {
    const { due, points } = this.assignment;
    const problem = (list) => `  - { kind: select, points: ${points}, given: { list: "${list}", k: 2 } }\n`;
    return `id: hw1\ntimezone: UTC\ndue: ${dateOf(due)}\nattempts: unlimited\nlate: { penalty: 10%, until: ${dateOf(due + 2)} }\nproblems:\n${problem('5, 12, 30')}${problem('7, 12, 40')}`;
  }

  roster() {
    return `Name,Student ID,Email\n${this.people.map(({ name, number, email }) => `${name},${number},${email}\n`).join('')}`;
  }

  stored() {
    const query =
      "SELECT email, total(score) AS score FROM scores WHERE server = ? AND archived_at IS NULL AND email != '' GROUP BY email";
    return Object.fromEntries(
      bot.store.all(query, this.classroom.server).map(({ email, score }) => [email, Number(score.toFixed(4))]),
    );
  }

  /** Tries it unconfirmed first, which must either work or change nothing. */
  async staff(line, options) {
    const before = dump();
    const tried = await this.send(line, options);
    if (tried.ok) return tried;
    expect(tried.text).toContain('confirm:true');
    expect(dump()).toEqual(before);
    return this.ok(`${line} confirm:true`, options);
  }

  async link(person, row) {
    person.row = row;
    return this.staff(`/course link ${row.email} @${person.account}`);
  }
}

function dump() {
  const tables = bot.store.column("SELECT name FROM sqlite_schema WHERE type = 'table' AND name != 'outbox'");
  return JSON.stringify(tables.map((table) => bot.store.all(`SELECT * FROM ${table}`)));
}

/** Each gives the reply that holds its plan, if it has one. `person.row` is the person whose roster row their account is on. */
const ACTIONS = {
  async submit(world, person) {
    if (!person.row) return;
    const answer = { problem: world.pick([1, 2]), value: world.pick([RIGHT, RIGHT, 5]), at: world.now };
    const isOpen = world.now <= endOfDay(world.assignment.due + person.extension + 2);
    expect((await world.send(`/hw submit hw1 ${answer.problem} ${answer.value}`, { as: person.account })).ok).toBe(
      isOpen,
    );
    if (isOpen) person.answers.push(answer);
  },
  async wait(world) {
    world.now += DAY / 2 + 1000;
  },
  upload(world) {
    world.assignment = { due: world.random.between(0, 9), points: world.pick([4, 10]) };
    return world.staff('/assignment upload', { content: world.file() });
  },
  edit(world) {
    world.assignment.due = world.random.between(0, 9);
    return world.staff(`/assignment edit hw1 due:${dateOf(world.assignment.due)}`);
  },
  extend(world, person) {
    if (!person.row) return undefined;
    person.extension = world.random.between(0, 3);
    return world.staff(
      `/assignment extend hw1 @${person.account} ${person.extension ? `${person.extension} days` : 'clear'}`,
    );
  },
  override(world, person) {
    if (!person.row) return undefined;
    const problem = world.pick([1, 2]);
    person.overrides[problem] = world.pick([1, 3, undefined]);
    return world.ok(
      `/assignment override hw1 @${person.account} ${problem} ${person.overrides[problem] ?? 'clear'} reason for ${person.account}`,
    );
  },
  regrade: (world) => world.staff('/assignment regrade hw1 apply:true'),
  renumber(world) {
    const numbers = world.people.map(({ number }) => number);
    for (const [i, person] of world.people.entries()) person.number = numbers[(i + 1) % numbers.length];
    return world.staff('/course roster', { content: world.roster() });
  },
  /** To any row that has no account, which is often the wrong one. */
  link(world, person) {
    const free = world.people.filter((row) => !world.people.some((other) => other.row === row));
    return free.length > 0 ? world.link(person, world.pick(free)) : undefined;
  },
  async archiveAndRestore(world) {
    await world.staff('/course archive');
    expect(world.stored()).toEqual({});
    return world.staff('/course restore');
  },
  async erase(world, person) {
    if (person.row !== person) return;
    await world.staff(`/course erase ${world.pick([person.email, `@${person.account}`, person.number])}`);
    expect(dump()).not.toContain(person.email.split('@')[0]);
    const i = world.people.indexOf(person);
    world.people[i] = { ...world.person(`new${++world.generation}z`, i), number: person.number };
    await world.ok('/course roster', { content: world.roster() });
  },
};
const WEIGHTED = [...Object.keys(ACTIONS), ...Array(6).fill('submit'), 'link', 'link', 'wait'];

it.each(Array.from({ length: SEQUENCES }, (_, seed) => seed))('sequence %i keeps the record true', async (seed) => {
  const world = new World(seed);
  await world.ok('/course roster', { content: world.roster() });
  await world.ok('/assignment upload', { content: world.file() });
  await world.ok('/assignment publish hw1');
  for (const person of world.people.slice(0, 3)) await world.link(person, person);

  for (let step = 0; step < STEPS; step++) {
    const [action, before] = [world.pick(WEIGHTED), world.stored()];
    const result = await ACTIONS[action](world, world.pick(world.people));
    const [after, where] = [world.stored(), `step ${step}, ${action}`];

    const modelled = world.people.map((row) => {
      const holder = world.people.find((person) => person.row === row);
      return [row.email, holder ? Number(world.total(holder).toFixed(4)) : 0];
    });
    expect(after, where).toEqual(Object.fromEntries(modelled));

    if (result) {
      const moved = world.people
        .filter(({ email }) => before[email] !== after[email])
        .map(({ name, number }) => `${name} (${number})`);
      const named = (result.data.plan?.scores ?? [])
        .filter((score) => score.before !== score.after)
        .map(({ name }) => name);
      expect(named.sort(), where).toEqual(moved.sort());
    }

    for (const person of world.people.filter(({ row }) => row)) {
      const { data, text } = await world.ok('/hw score hw1', { as: person.account });
      expect(data.score, where).toBeCloseTo(world.total(person));
      const tried = [1, 2].map(
        (problem) =>
          new Set(person.answers.filter((answer) => answer.problem === problem).map(({ value }) => value)).size,
      );
      expect(
        data.problems.map(({ attempts }) => attempts),
        where,
      ).toEqual(tried);
      expect(
        (text.match(/reason for \w+/g) ?? []).filter((reason) => !reason.endsWith(person.account)),
        where,
      ).toEqual([]);
    }
    expect(bot.store.database.pragma('foreign_key_check'), where).toEqual([]);
  }
});
