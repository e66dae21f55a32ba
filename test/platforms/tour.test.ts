// Every command and kind, in the largest course allowed. The local servers refuse whatever breaks a platform's limit.
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { findCommand, splitOptions } from '../../src/chat/grammar.js';
import { CHAT_ABILITIES } from '../../src/chat/request.js';
import { LIMITS } from '../../src/limits.js';
import { KINDS } from '../../src/problems/index.js';
import { plainDialect, renderAll } from '../../src/reply/render.js';
import { until } from './fakes/exchange.js';
import { deck, homework, PAPER, PLATFORMS, SELECT, WRITTEN } from './fakes/index.js';
import { botOn } from './harness.js';

const ASSIGNMENTS = 60;
const ID = 'x'.repeat(32);
const DECK = 'z'.repeat(32);
const TITLE = 'A long title '.repeat(15);
const upTo = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1));
const wordy = (n) => `Item ${n} ${'goes on and on '.repeat(10)}`;

const LARGEST_CUSTOM = {
  kind: 'custom',
  text: 'A long statement. '.repeat(160),
  answers: Object.fromEntries(
    upTo(LIMITS.answerFields, (n) => [
      `part${n}`,
      n % 2 ? `${n}` : { options: upTo(LIMITS.choiceOptions, wordy), value: 1 },
    ]),
  ),
};
const LARGEST_CHOICE = { kind: 'custom', text: LARGEST_CUSTOM.text, answer: LARGEST_CUSTOM.answers.part2 };
const LARGEST_WRITTEN = { ...WRITTEN, rubric: upTo(LIMITS.rubricItems, (n) => ({ points: 0.5, for: wordy(n) })) };
const EVERY_KIND = [LARGEST_WRITTEN, LARGEST_CUSTOM, ...KINDS.map(({ name }) => ({ kind: name, difficulty: 'easy' }))];
const PROBLEMS = upTo(LIMITS.problems, (n) => EVERY_KIND[n - 1] ?? SELECT);
/** These need a roster, or would take the course away from the commands after them. */
const LAST = [
  'course roster',
  'course codes',
  'enroll',
  'course link',
  'course unlink',
  'course erase',
  'course archive',
  'course restore',
];
const ANSWER = upTo(LIMITS.answerFields, (n) => `part${n}: ${n % 2 ? 2 : 'b'}`).join('; ');
const ON_WRITTEN = { problem: '1' };
/** What this course needs in place of an example's own values. */
const INSTEAD = {
  'hw submit': { answer: ANSWER },
  'hw check': { answer: ANSWER },
  'hw pages': ON_WRITTEN,
  'live ask': { id: DECK },
  'mark next': ON_WRITTEN,
  'mark show': { answer: '1' },
  'mark give': { answer: '1' },
  'mark list': ON_WRITTEN,
  'mark rubric': { ...ON_WRITTEN, add: undefined, points: undefined },
  'mark download': ON_WRITTEN,
  'revise answer': { answer: undefined },
  'assignment remove': { id: '2'.padStart(32, 'y') },
  'course roster': { confirm: true },
  'course link': { student: '0012345' },
};
/** The examples that this course must refuse, and why. Any other refusal fails the test. */
const REFUSED = {
  'hw solution': /^closed: .*nobody can still submit/,
  'hw practice': /^closed: .*nobody can still submit/,
  'hw partner': /is individual work/,
  'assignment partners': /is individual work/,
  'assignment clock': /is not timed/,
  enroll: /^input: .*code/,
  'lms sync': /No LMS is connected/,
  'lms grades': /No LMS is connected/,
  'lms disconnect': /No LMS is connected/,
};

describe.each(['Discord', 'Slack Socket Mode'])('%s', (name) => {
  const platform = PLATFORMS[name]();
  const running = botOn(platform);
  /** What the router gave, by delivery. */
  const outcomes = new Map();

  beforeEach(() => {
    const { router, workers } = running.bot;
    // The self-test of every kind takes seconds, and has tests of its own.
    const remote = workers.remote.bind(workers);
    vi.spyOn(workers, 'remote').mockImplementation((table) => ({ ...remote(table), selfTest: async () => [] }));
    router.webAddress = async () => platform.origin;
    platform.fail(/desk\/ping/, { status: 404 }, Infinity);
    const handle = router.handle.bind(router);
    vi.spyOn(router, 'handle').mockImplementation((request) => {
      // No person is this quick, and pictures have tests of their own.
      const handling = handle({ ...request, can: { ...request.can, share: false, draw: 'never' } });
      outcomes.set(request.delivery, handling.outcome);
      return handling;
    });
  });

  async function setUpCourse() {
    const run = async (line, file = undefined) => {
      const { error, reply } = await running.bot.router.handle({
        input: { line },
        server: name === 'Discord' ? `discord:${platform.server}` : `slack:T${platform.server}`,
        user: { id: 'instructor', name: 'instructor', isAdmin: () => true },
        at: Date.now(),
        can: CHAT_ABILITIES,
        files: file && [{ name: file.name, size: 1, read: async () => Buffer.from(file.content) }],
      }).outcome;
      expect(error, JSON.stringify(reply.blocks)).toBeUndefined();
    };
    await run('course setup slipdays:3');
    await run('assignment upload', deck(LARGEST_CHOICE, { id: DECK, title: TITLE }));
    await run(`assignment publish ${DECK}`);
    for (const id of upTo(ASSIGNMENTS, (n) => (n === 1 ? ID : `${n}`.padStart(32, 'y')))) {
      await run('assignment upload', homework(id === ID ? PROBLEMS : SELECT, TITLE, { id }));
      await run(`assignment publish ${id}`);
    }
  }

  /** Checks that all that the router offered reached the user, and gives the form or the message. */
  async function arrived(exchange, refusal = undefined) {
    const { reply, form, error } = await until(() => outcomes.get(exchange.id));
    const said = renderAll(reply.blocks, plainDialect());
    // Asking for the rest in a form is no refusal.
    const refused = error && !form ? `${error}: ${said}` : undefined;
    expect
      .soft(refused, JSON.stringify(exchange.payload.text ?? exchange.payload.data))
      .toEqual(refusal && expect.stringMatching(refusal));
    if (form) {
      const shown = await exchange.form();
      const everywhere = JSON.stringify([shown.fields, shown.initial]);
      for (const field of form.fields) expect(everywhere).toContain(field.name.split('.').at(-1));
      expect(shown.statement === '').toBe(!form.statement?.length);
      return shown;
    }
    const message = await exchange.reply();
    const count = ({ buttons = [], menus = [] }) => buttons.length + menus.flatMap(({ choices }) => choices).length;
    expect(count(message), message.text).toBe(count(reply));
    expect(message.text).not.toMatch(/refused my reply/);
    return message;
  }

  /** A command's own example, turned on the largest assignment and its one student. */
  function example(user, { example: line }) {
    const ours = line
      .replace(/\b(?:hw1|quiz1)\b/, ID)
      .replace(/0012345|(?<= )@\w+/g, `<@${platform.account('student1')}>`);
    const { command, rest } = findCommand(ours, COMMANDS);
    const { file, ...values } = JSON.parse(
      JSON.stringify({ ...splitOptions(command, rest), ...INSTEAD[command.name] }),
    );
    const needsFile = command.options.file?.required;
    const roster = { name: 'roster.csv', content: 'Name,ID\nAda Example,0012345\n' };
    return needsFile
      ? platform.attach(user, command.name, values, roster)
      : platform.command(user, command.name, values);
  }

  test('no limit is broken, and no button is dropped', { timeout: 180_000 }, async () => {
    await setUpCourse();
    const overview = await arrived(platform.command('student1', 'hw show', { assignment: ID }));
    for (const number of upTo(EVERY_KIND.length, String)) {
      const menu = overview.menus.find(({ choices }) => choices.some(({ value }) => value === number));
      const { buttons } = await arrived(platform.pick('student1', menu, number));
      const form = await arrived(platform.press('student1', buttons[0]));
      if (number === '1')
        await platform.submit('student1', form, { answer: wordy(1).repeat(18), file: PAPER }).sees(/received/);
    }
    const marking = await arrived(platform.command('instructor', 'mark next', { id: ID, problem: '1' }));
    const { choices } = await arrived(platform.press('instructor', marking.buttons[0]));
    expect(Object.values(choices).flatMap((values) => values ?? []).length).toBeGreaterThanOrEqual(LIMITS.rubricItems);

    for (const command of COMMANDS.toSorted((a, b) => LAST.indexOf(a.name) - LAST.indexOf(b.name)))
      await arrived(
        await example(command.access === 'anyone' ? 'student1' : 'instructor', command),
        REFUSED[command.name],
      );
    if (name !== 'Discord') await platform.openHome('instructor').sees(/A long title/);
  });
});
