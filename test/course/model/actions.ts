// An action for every change, under that change's name. Each does it to the bot and to the model, if the model says that
// it can be done just now; and gives the reply that holds its plan, if it has one.
import { expect } from 'vitest';
import { DAY, dateOf, PROOF } from './world.js';

const MINUTE = 60_000;
const QUIZ = `id: quiz\ntimezone: UTC\ndue: 2027-12-31\ntimeLimit: 30 minutes\nattempts: unlimited\nproblems: [{ kind: custom, points: 1, text: Say 1., answer: 1 }]`;

/** For an action that needs someone who has enrolled. */
const ofStudent = (act) => (world) =>
  world.enrolled().length > 0 ? act(world, world.pick(world.enrolled())) : undefined;
const freeRows = ({ people }) => people.filter((row) => row.isListed && !people.some((other) => other.row === row));
const keyOf = (world, problem) => (problem === 1 ? 12 : world.assignment.key);

export async function setUpCourse(world) {
  await world.ok('/course setup slipdays:50');
  await world.ok('/course roster', { content: world.roster() });
  for (const [id, content] of Object.entries({ hw1: world.file(), quiz: QUIZ })) {
    await world.ok('/assignment upload', { content });
    await world.ok(`/assignment publish ${id}`);
  }
  for (const person of world.people.slice(0, 4)) await world.link(person, person);
  for (const person of world.people.slice(0, 2)) await setNotices(world, person, true);
}

async function setNotices(world, person, isOn) {
  person.wantsNotices = isOn;
  await world.ok(`/notify ${isOn ? 'on' : 'off'}`, { as: person.account });
}

/** What is no change: answers, and the passing of time. */
export const EVENTS = {
  submit: ofStudent(async (world, person) => {
    const [problem, value] = [world.pick([1, 2]), world.pick([12, 12, 5])];
    const { ok } = await world.send(`/hw submit hw1 ${problem} ${value}`, { as: person.account });
    expect(ok).toBe(world.isOpen(person));
    const isRepeat = person.answers.some((answer) => answer.problem === problem && answer.value === value);
    if (ok && !isRepeat)
      person.answers.push({ problem, value, at: world.now, isRight: value === keyOf(world, problem) });
  }),
  sitQuiz: ofStudent(async (world, person) => {
    const { ok } = await world.send('/hw submit quiz 1 2', { as: person.account });
    expect(ok).toBe(world.now <= person.quiz);
  }),
  wait(world) {
    world.now += world.pick([DAY / 2 + 1000, 20 * MINUTE]);
  },
};

const ASSIGNMENTS = {
  /** A date that the file leaves as it was keeps its edit. A new key changes no grade until the regrade. */
  upload(world) {
    const { assignment, random } = world;
    Object.assign(assignment, { points: world.pick([4, 10]), key: world.pick([12, 5]) });
    const due = world.pick([assignment.filedDue, random.between(0, 9)]);
    if (due !== assignment.filedDue && due !== assignment.due) Object.assign(assignment, { due, filedDue: due });
    return world.confirmed('/assignment upload', { content: world.file() });
  },
  edit(world) {
    world.assignment.due = world.random.between(0, 9);
    return world.confirmed(`/assignment edit hw1 due:${dateOf(world.assignment.due)}`);
  },
  async publish(world) {
    await world.ok('/assignment upload', { content: QUIZ.replace('id: quiz', 'id: spare') });
    await world.ok('/assignment publish spare');
  },
  announce: (world) => world.ok('/assignment announce quiz'),
  async remove(world) {
    await world.ok('/assignment upload', { content: QUIZ.replace('id: quiz', 'id: spare') });
    await world.ok('/assignment remove spare');
  },
};

const DEADLINES = {
  extend: ofStudent((world, person) => {
    person.extension = world.random.between(0, 3);
    return world.confirmed(
      `/assignment extend hw1 @${person.account} ${person.extension ? `${person.extension} days` : 'clear'}`,
    );
  }),
  accommodate(world) {
    const row = world.pick(world.people);
    row.extra = world.random.between(0, 2);
    return world.confirmed(`/course accommodate ${row.email} extra:${row.extra} days`);
  },
  spendSlipDays: ofStudent(async (world, person) => {
    const { ok } = await world.send('/hw extend hw1 1', { as: person.account });
    expect(ok).toBe(world.isOpen(person));
    person.slipDays += Number(ok);
  }),
  giveSlipDays: ofStudent(async (world, { account }) => {
    const { slipDaysLeft } = (await world.ok('/hw list', { as: account })).data;
    expect((await world.ok(`/course slipdays @${account} add:2`)).data.slipDaysLeft).toBe(slipDaysLeft + 2);
  }),
  /** `person.quiz` is when their time is up. */
  start: ofStudent(async (world, person) => {
    await world.ok('/hw start quiz', { as: person.account });
    person.quiz ??= world.now + 30 * MINUTE;
  }),
  setClock: ofStudent(async (world, person) => {
    await world.ok('/hw start quiz', { as: person.account });
    const resets = world.pick([true, false]);
    person.quiz = resets ? undefined : Math.max(person.quiz ?? world.now + 30 * MINUTE, world.now) + 15 * MINUTE;
    await world.confirmed(`/assignment clock quiz @${person.account} ${resets ? 'reset:true' : 'add:15 minutes'}`);
  }),
};

async function attemptsLeft(world, { account }) {
  return (await world.ok('/hw score hw1', { as: account })).data.problems[0].attemptsLeft;
}

const GRADES = {
  override: ofStudent((world, person) => {
    const problem = world.pick([1, 2, PROOF]);
    person.overrides[problem] = world.pick([1, 3, undefined]);
    const points = person.overrides[problem] ?? 'clear';
    return world.ok(`/assignment override hw1 @${person.account} ${problem} ${points} reason for ${person.account}`);
  }),
  addAttempts: ofStudent(async (world, person) => {
    const before = await attemptsLeft(world, person);
    await world.confirmed(`/assignment attempts hw1 @${person.account} 1 2`);
    expect(await attemptsLeft(world, person)).toBe(before + 2);
  }),
  addAttemptsForAll: ofStudent(async (world, person) => {
    const before = await attemptsLeft(world, person);
    await world.confirmed('/assignment attempts hw1 everyone 1 3');
    expect(await attemptsLeft(world, person)).toBe(before + 3);
  }),
  excuse: ofStudent(async (world, person) => {
    person.excused = !person.excused;
    await world.ok(`/assignment excuse hw1 @${person.account} clear:${!person.excused}`);
  }),
  async regrade(world) {
    const raiseOnly = world.pick([true, false]);
    for (const answer of world.people.flatMap(({ answers }) => answers))
      answer.isRight = answer.value === keyOf(world, answer.problem) || (raiseOnly && answer.isRight);
    const result = await world.confirmed(`/assignment regrade hw1 apply:true raiseonly:${raiseOnly}`);
    expect((await world.ok('/assignment check hw1')).data.looseEnds.map(({ kind }) => kind)).not.toContain('stale-key');
    return result;
  },
  release(world) {
    world.assignment.released = true;
    return world.confirmed('/assignment release hw1');
  },
};

/** Where both have answered, the host's answer stands. */
function join(host, guest) {
  host.proof = host.proof.at === undefined ? guest.proof : host.proof;
  guest.proof = host.proof;
}

const alone = (world) => world.enrolled().filter((person) => world.partnersOf(person).length === 0);

const MARKING = {
  handIn: ofStudent(async (world, person) => {
    const line = `/hw submit hw1 ${PROOF} Proof ${++world.generation}.`;
    if (!world.isOpen(person))
      return void expect((await world.send(line, { as: person.account })).error).toBe('closed');
    await world.confirmed(line, { as: person.account });
    const id = world.bot.store.column('SELECT max(id) FROM submissions')[0];
    Object.assign(person.proof, { id, at: world.now, ticks: undefined });
    const told = world.notices.filter(({ text }) => /partner has handed in/.test(text)).map(({ to }) => to);
    expect(told).toEqual(world.partnersOf(person).map(({ account }) => account));
  }),
  async giveMark(world) {
    const answered = world.enrolled().filter(({ proof }) => proof.id);
    if (answered.length === 0) return;
    const { proof } = world.pick(answered);
    proof.ticks = [1, 1 + world.random.between(1, world.assignment.rubric.length - 1)].slice(world.pick([0, 1]));
    await world.ok(`/mark give rubric:${proof.ticks} answer:${proof.id}`);
  },
  async addItem(world) {
    const { rubric } = world.assignment;
    if (rubric.length === 4) return;
    await world.ok(`/mark rubric hw1 ${PROOF} add:${['charlie', 'delta'][rubric.length - 2]} points:-2`);
    rubric.push(-2);
  },
  changeItem(world) {
    const { rubric } = world.assignment;
    rubric[0] = rubric[0] === 6 ? 2 : 6;
    return world.confirmed(`/mark rubric hw1 ${PROOF} item:1 points:${rubric[0]}`);
  },
  async invitePartner(world) {
    const [host, guest] = world.random.shuffled(alone(world).filter(world.isOpen));
    if (!guest || world.assignment.released) return;
    await world.ok(`/hw partner hw1 @${guest.account}`, { as: host.account });
    await world.confirmed(`/hw partner hw1 @${host.account}`, { as: guest.account });
    join(host, guest);
  },
  leavePartners: ofStudent(async (world, person) => {
    const { ok } = await world.send('/hw partner hw1 leave:true', { as: person.account });
    if (world.partnersOf(person).length === 0) return;
    expect(ok).toBe(world.isOpen(person) && !world.assignment.released && person.proof.at === undefined);
    if (ok) person.proof = {};
  }),
  mendGroup: ofStudent((world, guest) => {
    const host = alone(world).find((person) => person !== guest);
    if (world.partnersOf(guest).length > 0) guest.proof = {};
    else if (!host) return undefined;
    if (host) join(host, guest);
    return world.confirmed(
      `/assignment partners hw1 @${guest.account} ${host ? `with:@${host.account}` : 'leave:true'}`,
    );
  }),
  appeal: ofStudent(
    async (world, { account }) => void (await world.ok(`/hw appeal hw1 1 plea of ${account}`, { as: account })),
  ),
  answerAppeal: ofStudent(async (world, { account }) => {
    const { appeal } = (await world.ok(`/hw appeal hw1 2 plea of ${account}`, { as: account })).data;
    await world.ok(`/assignment resolve ${appeal} reason for ${account}`);
    expect(world.notices.filter(({ text }) => /appeal/.test(text)).map(({ to }) => to)).toEqual([account]);
  }),
};

const PEOPLE = {
  /** Every number passes to someone else; and one student is dropped, or comes back. */
  importRoster(world) {
    const numbers = world.people.map(({ number }) => number);
    const dropped = world.pick([undefined, ...world.people]);
    for (const [i, person] of world.people.entries())
      Object.assign(person, { isListed: person !== dropped, number: numbers[(i + 1) % numbers.length] });
    return world.confirmed('/course roster', { content: world.roster() });
  },
  async issueCodes(world) {
    const { codes } = (await world.ok('/course codes')).data;
    expect(codes.map(({ email }) => email).sort()).toEqual(
      freeRows(world)
        .map(({ email }) => email)
        .sort(),
    );
  },
  async enrol(world) {
    const person = freeRows(world).find(({ row }) => !row);
    if (!person) return;
    const [{ code }] = (await world.ok(`/course codes ${person.email}`)).data.codes;
    await world.ok(`/enroll ${code}`, { as: person.account });
    person.row = person;
  },
  /** To any row that has no account, which is often the wrong one. */
  link: (world) =>
    freeRows(world).length > 0 ? world.link(world.pick(world.people), world.pick(freeRows(world))) : undefined,
  unlink: ofStudent(async (world, person) => {
    const result = await world.confirmed(`/course unlink ${person.row.email} mistake:true`);
    person.row = undefined;
    return result;
  }),
  notify: ofStudent((world, person) => setNotices(world, person, !person.wantsNotices)),
  setStaff: (world) => world.ok(`/course staff add helper role:${world.pick(['assistant', 'instructor'])}`),
  /** As if a role on the platform had made them staff since their last answer. */
  async setTrial(world) {
    await world.ok('/hw submit hw1 1 12', { as: 'instructor' });
    await world.bot.store.write(() =>
      world.bot.store.run("UPDATE students SET trial = 0 WHERE account = 'instructor'"),
    );
    expect((await world.ok('/hw show hw1 1', { as: 'instructor' })).text).toContain('staff trial');
  },
  setUp: (world) => world.ok(`/course setup Term ${world.generation} slipdays:${world.pick([50, 60])}`),
  async archive(world) {
    await world.confirmed('/course archive');
    expect(world.stored()).toEqual({});
    return world.confirmed('/course restore');
  },
  restore: (world) => PEOPLE.archive(world),
  async erase(world) {
    const person = world.people.find((one) => one.row === one && one.isListed);
    if (!person) return;
    await world.confirmed(`/course erase ${world.pick([person.email, `@${person.account}`])}`);
    expect(world.dump(true)).not.toContain(person.lmsId);
    const i = world.people.indexOf(person);
    world.people[i] = { ...world.person(`new${++world.generation}z`, i), number: person.number };
    await world.ok('/course roster', { content: world.roster() });
  },
};

async function connect(world) {
  const { classroom } = world;
  if (!world.isLinked) await classroom.tie((await classroom.register()).data.code);
  world.isLinked = true;
  await world.confirmed('/lms sync');
}

const LMS = {
  connectLms: connect,
  tieLms: connect,
  async disconnectLms(world) {
    await connect(world);
    await world.confirmed('/lms disconnect');
    world.isLinked = false;
  },
  async issueLaunchCode(world) {
    await connect(world);
    for (const row of freeRows(world)) expect((await world.classroom.launch(row.lmsId)).page).toMatch(/enroll/);
  },
  async sendGrades(world) {
    await connect(world);
    const { lms } = world.classroom;
    const before = lms.posts('scores').length;
    await world.ok('/lms grades hw1 confirm:true overwrite:true');
    for (const { userId, scoreGiven } of lms
      .posts('scores')
      .slice(before)
      .map(({ body }) => JSON.parse(body)))
      expect(scoreGiven).toBeCloseTo(world.stored()[`${userId}@example.edu`]);
  },
};

const QUESTIONS = 3;
const DECK = `id: lec\ntimezone: UTC\nlive: true\nparticipation: 50%\nproblems: [${Array(QUESTIONS).fill('{ kind: custom, points: 2, text: Say 1., answer: 1 }')}]`;

/** Opens a round of a question that is not revealed, and some answer it. `person.votes` has their latest for each. */
async function askQuestion(world) {
  if (!world.questions) {
    world.questions = Array.from({ length: QUESTIONS }, (_, i) => ({ label: i + 1, round: 0, isRevealed: false }));
    await world.ok('/assignment upload', { content: DECK });
    await world.ok('/assignment publish lec');
  }
  const question = world.pick(world.questions.filter(({ isRevealed }) => !isRevealed));
  await world.ok(`/live ${question.round++ > 0 ? 'again' : 'ask'} lec ${question.label}`);
  for (const person of world.random.shuffled(world.enrolled()).slice(1)) {
    const value = world.pick([1, 2]);
    await world.ok(`/live answer ${value}`, { as: person.account });
    person.votes = { ...person.votes, [question.label]: { round: question.round, isRight: value === 1 } };
  }
  await checkDeck(world);
  return question;
}

async function checkDeck(world) {
  for (const { account, votes = {} } of world.enrolled()) {
    const earned = world.questions.map(({ label, round, isRevealed }) =>
      votes[label] ? 1 + Number(isRevealed && votes[label].round === round && votes[label].isRight) : 0,
    );
    expect((await world.ok('/hw score lec', { as: account })).data).toMatchObject({
      score: earned.reduce((sum, points) => sum + points),
      points: 2 * world.questions.filter(({ round }) => round > 0).length,
    });
  }
}

const LIVE = {
  askQuestion: async (world) => void (await askQuestion(world)),
  async closeQuestion(world) {
    await askQuestion(world);
    await world.ok('/live close');
    for (const { account } of world.enrolled())
      expect((await world.send('/live answer 1', { as: account })).error).toBe('closed');
    await checkDeck(world);
  },
  async revealQuestion(world) {
    (await askQuestion(world)).isRevealed = true;
    await world.ok('/live reveal');
    await checkDeck(world);
  },
};

export const ACTIONS = { ...ASSIGNMENTS, ...DEADLINES, ...GRADES, ...MARKING, ...PEOPLE, ...LIVE, ...LMS };
