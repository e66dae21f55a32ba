// A stand-in for the router, so that each test decides when the work ends and what it gives.
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { answerForm } from '../../src/course/views/problem.js';
import { mayShowProgress } from '../../src/platforms/connection.js';
import { KINDS } from '../../src/problems/index.js';
import { DEFAULT_SETTINGS } from '../../src/problems/kind.js';
import { code, headline, text } from '../../src/reply/blocks.js';
import { until } from './fakes/exchange.js';
import { PLATFORMS } from './fakes/index.js';
import { connect, watch } from './harness.js';

const DONE = { reply: { blocks: [headline('Done')] } };
const FORM = {
  command: 'hw submit',
  options: {},
  title: 'Answer',
  fields: [{ name: 'answer', label: 'answer', type: 'text' }],
};

test('progress reports are rationed across all requests', () => {
  const clock = vi.spyOn(Date, 'now');
  const shownAt = (time) => {
    clock.mockReturnValue(time);
    return Array.from({ length: 2000 }).filter(mayShowProgress).length;
  };
  const counts = [1000, 1500, 2000].map(shownAt);
  clock.mockRestore();
  expect(counts).toEqual([10, 0, 10]);
});

describe.each(['Discord', 'Slack Socket Mode'])('%s', (name) => {
  const platform = PLATFORMS[name]();
  /** By delivery, since requests sent together may arrive in any order. */
  const jobs = new Map();
  const ready = new Map();
  const router = {
    commands: COMMANDS,
    handle({ input, delivery, onProgress }) {
      const isPublic = (input.line ?? input.command).startsWith('factor');
      const outcome = ready.get(delivery) ?? new Promise((finish) => jobs.set(delivery, { finish, onProgress }));
      return { isPublic, outcome: Promise.resolve(outcome) };
    },
  };
  const connections = [];
  watch(platform);
  beforeAll(async () => void connections.push(await connect(router, platform.environment)));
  afterAll(() => connections[0].close());

  const slow = async (exchange) => {
    await until(() => jobs.has(exchange.id) && exchange.acknowledgedAt);
    return Object.assign(exchange, jobs.get(exchange.id));
  };
  const quick = (outcome) => {
    const exchange = platform.command('student1', 'hw list');
    ready.set(exchange.id, outcome);
    return exchange;
  };

  test('slow work is acknowledged first, shows some progress, and keeps its audience', async () => {
    const exchanges = [
      platform.command('student1', 'factor', { n: '15' }),
      platform.command('student2', 'factor', { n: '0' }),
      platform.command('student3', 'hw list'),
    ];
    const [query, failure, homework] = await Promise.all(exchanges.map(slow));
    await until(() => {
      query.onProgress('sieving');
      return query.messages[0];
    });
    const now = Date.now();
    const clock = vi.spyOn(Date, 'now');
    for (let second = 1; second <= 20; second++) {
      clock.mockReturnValue(now + 1000 * second);
      query.onProgress('sieving');
    }
    clock.mockRestore();
    query.finish(DONE);
    failure.finish({ error: 'limit', reply: { blocks: [text('Out of time')] } });
    homework.finish(DONE);
    const endings = await Promise.all([query.sees(/Done/), failure.sees(/Out of time/), homework.sees(/Done/)]);
    expect(endings.map(({ isPublic }) => isPublic)).toEqual([true, false, false]);
    expect(query.messages.at(-1)).toBe(endings[0]);
    expect(query.messages.length).toBeLessThanOrEqual(8);
  });

  test('a slow answer to a form arrives whether or not the form is still open', async () => {
    const open = async () => quick({ ...DONE, error: 'input', form: FORM }).form();
    const forms = [await open(), await open()];
    const submissions = await Promise.all(
      forms.map((form) => slow(platform.submit('student1', form, { answer: '1' }))),
    );
    platform.closeModal?.(forms[1]);
    for (const submission of submissions) submission.finish(DONE);
    const results = await Promise.all(submissions.map((submission) => submission.sees(/Done/)));
    expect(results.map(({ route }) => route)).toEqual(name === 'Discord' ? ['edit', 'edit'] : ['modal', 'response']);
    expect(platform.channel).toEqual([]);
  });

  test('a long reply overflows to a file, measured after escaping', async () => {
    const marks = '<*&`'.repeat(400);
    const blocks = [
      headline(marks),
      ...Array.from({ length: 60 }, () => [text(marks), code(marks)]).flat(),
      text('The end'),
    ];
    const buttons = Array.from({ length: 40 }, (_, i) => ({
      label: marks,
      command: 'help',
      options: { n: `${i % 30}` },
    }));
    const exchange = quick({ reply: { blocks, buttons } });
    expect(`${(await exchange.file(/reply\.txt/)).bytes}`).toMatch(/^<\*&`[\s\S]*The end$/);
    await exchange.sees(/The whole reply is in reply\.txt/);
  });

  test('large files stay within the limits, and never ride on a first response', async () => {
    const files = ['a', 'b', 'c'].map((stem) => ({
      name: `${stem}.png`,
      bytes: Buffer.alloc(9 * 2 ** 20),
      alt: 'x'.repeat(2000),
    }));
    const exchange = quick({ reply: { ...DONE.reply, files } });
    expect((await exchange.file(/b\.png/)).route).toBe(name === 'Discord' ? 'edit' : 'direct');
  });

  test('every kind’s form fits, with all its fields', async () => {
    for (const kind of KINDS) {
      const form = answerForm(`${'x'.repeat(32)} problem 100`, FORM, {
        kind: kind.name,
        settings: { ...DEFAULT_SETTINGS, certify: true },
      });
      const shown = await quick({ ...DONE, error: 'input', form }).form();
      expect(shown.fields).toEqual(form.fields.map((field) => field.name));
    }
  });
});
