// Random sequences of every change, with answers in between. After each step the bot must agree with the model.
import { afterAll, expect, it, vi } from 'vitest';
import { CHANGES } from '../../../src/course/index.js';
import { linkedBot } from '../lms/linked.js';
import { ACTIONS, EVENTS, setUpCourse } from './actions.js';
import { World } from './world.js';

const { bot, unlinked } = linkedBot();
const SEQUENCES = Number(process.env.MODEL_SEQUENCES ?? 5);
/** Each sequence has every action once, and these again. */
const COMMON = {
  submit: 14,
  wait: 4,
  sitQuiz: 3,
  handIn: 5,
  giveMark: 5,
  invitePartner: 1,
  link: 2,
  upload: 2,
  override: 2,
};
const MOVES_WORK = ['link', 'unlink', 'enrol', 'erase'];

// Which changes each action really makes, on this thread or on the writer's.
const made = new Set();
let running = '';
const { writer } = bot.router.services;
const { carryOut } = writer;
writer.carryOut = (path, order) => {
  if (order.name === running) made.add(running);
  return carryOut(path, order);
};
for (const [name, change] of Object.entries(CHANGES)) {
  const { make } = change;
  vi.spyOn(change, 'make').mockImplementation((tx, args) => {
    if (name === running) made.add(name);
    return make(tx, args);
  });
}
afterAll(() => void vi.restoreAllMocks());

function checkScores(world, where) {
  const modelled = world.people.map((row) => {
    const holder = world.people.find((person) => person.row === row);
    return [row.email, holder && !holder.excused ? Number(world.total(holder).toFixed(4)) : 0];
  });
  expect(world.stored(), where).toEqual(Object.fromEntries(modelled));
  expect(bot.store.database.pragma('foreign_key_check'), where).toEqual([]);
}

const excusedRows = ({ people }) => people.flatMap(({ excused, row }) => (excused ? [row] : []));

/** The plan names everyone whose score moved. The view has none for the excused. */
function checkPlan(world, before, excused, plan, where) {
  const after = world.stored();
  const named = (plan?.scores ?? [])
    .filter((score) => score.assignment === 'hw1' && score.before !== score.after)
    .map(({ name }) => name.split(' (')[0]);
  for (const { name, email } of world.people.filter((row) => !excused.includes(row)))
    expect(named.includes(name), `${where}: ${name}`).toBe(before[email] !== after[email]);
}

async function checkOwnViews(world, where) {
  for (const person of world.people.filter(({ row }) => row)) {
    const { data, text } = await world.ok('/hw score hw1', { as: person.account });
    expect(data.score, where).toBeCloseTo(world.total(person, true));
    const tried = [1, 2].map((problem) => person.answers.filter((answer) => answer.problem === problem).length);
    expect(
      data.problems.slice(0, 2).map(({ attempts }) => attempts),
      where,
    ).toEqual(tried);
    expect(
      (text.match(/reason for \w+/g) ?? []).filter((reason) => !reason.endsWith(person.account)),
      where,
    ).toEqual([]);
  }
}

/** Whoever asked for notices hears of a fall that they can see. Nobody hears of anyone else. */
function checkNotices(world, seenBefore, action, where) {
  for (const { to, text } of world.notices) {
    const reader = world.people.find(({ account }) => account === to);
    const others = world.people.filter((person) => person !== reader);
    expect(
      others.filter(({ lmsId }) => text.includes(lmsId)),
      where,
    ).toEqual([]);
    if (to !== '#channel' && !reader?.wantsNotices) expect(text, where).toMatch(/appeal|partner|group/);
  }
  if (MOVES_WORK.includes(action) || ['handIn', 'invitePartner'].includes(action)) return;
  const fallen = world.enrolled().filter((person) => world.total(person, true) < seenBefore.get(person) - 1e-6);
  for (const { account } of fallen.filter(({ wantsNotices }) => wantsNotices))
    expect(
      world.notices.map(({ to }) => to),
      where,
    ).toContain(account);
}

it.each(Array.from({ length: SEQUENCES }, (_, seed) => seed))(
  'sequence %i keeps the record true',
  async (seed) => {
    const world = new World(seed, bot, await unlinked());
    await setUpCourse(world);
    const again = Object.entries(COMMON).flatMap(([name, count]) => Array(count).fill(name));
    for (const [step, action] of world.random.shuffled([...Object.keys(ACTIONS), ...again]).entries()) {
      const [before, where] = [world.stored(), `step ${step}, ${action}`];
      const excusedBefore = excusedRows(world);
      const seenBefore = new Map(world.people.map((person) => [person, world.total(person, true)]));
      [running, world.notices] = [action, []];
      const result = await { ...EVENTS, ...ACTIONS }[action](world);
      running = '';
      checkScores(world, where);
      if (result) checkPlan(world, before, [...excusedBefore, ...excusedRows(world)], result.data.plan, where);
      checkNotices(world, seenBefore, action, where);
      await checkOwnViews(world, where);
    }
  },
  180_000,
);

it('has made every change, through an action of that name', () => {
  expect(Object.keys(CHANGES).filter((name) => !made.has(name))).toEqual([]);
});
