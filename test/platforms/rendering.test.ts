// Every part of a reply, at its largest, through the real libraries.
import { text as readAll } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/limits.js';
import { code, headline, text } from '../../src/reply/blocks.js';
import { staffText } from '../../src/reply/prose.js';
import { discordError } from './fakes/discord-rest.js';
import { PLATFORMS } from './fakes/index.js';
import { slackError } from './fakes/slack-api.js';
import { asking, DONE, FORM, standInOn } from './stand-in.js';

const LONG_ID = 'x'.repeat(32);
const STATEMENT = [text('Find the inverse of 7.')];
const upTo = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1));
const choices = (count) => upTo(count, (n) => ({ value: `${n}`, label: `Choice ${n} ${'long '.repeat(50)}` }));
const menu = (count) => ({
  command: 'hw show',
  options: { assignment: LONG_ID },
  option: 'problem',
  prompt: 'Pick',
  choices: choices(count),
});
const buttons = (count) =>
  upTo(count, (n) => ({ label: `Go ${n}`, command: 'hw show', options: { assignment: LONG_ID, problem: `${n}` } }));
const FILE = { name: 'file', label: 'or a file', type: 'file' };

describe.each(['Discord', 'Slack Socket Mode'])('%s', (name) => {
  const platform = PLATFORMS[name]();
  const { answered, heard, opened, shown } = standInOn(platform);
  const isDiscord = name === 'Discord';
  const refuseBestForm = () => Object.assign(platform, { containersRefused: true, refusedBlocks: ['rich_text'] });

  describe('messages', () => {
    test('tones differ by symbol, and on Discord by colour too', async () => {
      const tones = ['right', 'partly', 'wrong', 'warning'];
      const messages = await Promise.all(tones.map((tone) => shown({ ...DONE.reply, tone }).reply()));
      expect(new Set(messages.map((message) => message.text)).size).toBe(4);
      expect(new Set(messages.map(({ colour }) => colour)).size).toBe(isDiscord ? 4 : 1);
    });

    test('styled words stay words', async () => {
      const blocks = staffText('Say \\textbf{@everyone <@1> a*b} or \\verb|@here x|');
      const message = await shown({ blocks }).reply();
      expect(message.live.join('')).toBe(isDiscord ? '****``' : '');
      expect(message.text.replace(/[\u200B\\]/g, '')).toMatch(/Say \W*@everyone <@1> a\*b.*@here x/);
    });

    test('a link that staff wrote works, any other does not, and a person is a mention', async () => {
      const account = platform.account('student2');
      const blocks = [
        ...staffText('See https://example.edu/a_b.'),
        text('Not https://example.com'),
        text({ person: account }),
      ];
      const message = await shown({ blocks: [headline('Links'), ...blocks] }).reply();
      expect(message.live).toEqual([
        expect.stringMatching(/^https:\/\/example\.edu\/a_b$/),
        expect.stringMatching(/^<@/),
      ]);
      expect(message.text).toContain(`<@${account}>`);
    });

    test('a long reply overflows to a file, measured after escaping', async () => {
      const marks = '<*&`≡≡≡'.repeat(300);
      const blocks = [headline(marks), ...upTo(60, () => [text(marks), code(marks)]).flat(), text('The end')];
      const exchange = shown({ blocks, buttons: buttons(40).map((button) => ({ ...button, label: marks })) });
      expect(`${(await exchange.file(/reply\.txt/)).bytes}`).toMatch(/^<\*&`[\s\S]*The end$/);
      await exchange.sees(/The whole reply is in reply\.txt/);
    });

    test('a statement of 3,000 characters fits whole, even if each takes three bytes', async () => {
      const statement = '≡'.repeat(3000);
      expect((await shown({ blocks: [text(statement)] }).reply()).text).toBe(statement);
      expect((await opened({ ...FORM, statement: [text(statement)] })).statement).toBe(statement);
    });

    test('large files stay within the limits, whatever they are called', async () => {
      const file = { name: 'my page.png', bytes: Buffer.alloc(9 * 2 ** 20), alt: 'x'.repeat(2000) };
      const exchange = shown({ ...DONE.reply, files: [file, file, file] });
      expect((await exchange.file(/page\.png/)).route).toBe(isDiscord ? 'edit' : 'response');
    });

    test.skipIf(isDiscord).each(['response', 'direct'])(
      'blocks that are too long come shorter, by %s',
      async (route) => {
        platform.longestBlocks = 2500;
        if (route === 'direct') platform.fail(/respond/, platform.spentReply, Infinity);
        const exchange = shown({ blocks: upTo(300, (n) => text(`Line number ${n}`)) });
        expect(await exchange.sees(/whole reply is in/)).toMatchObject({ route });
        expect(`${(await exchange.file(/reply\.txt/)).bytes}`).toMatch(/number 300$/);
      },
    );

    test('a reply that the platform refuses comes again in plain form, and can still be redrawn', async () => {
      refuseBestForm();
      const button = await shown({ ...DONE.reply, buttons: buttons(1) }).button('Go 1');
      expect(await answered(platform.press('student1', button), DONE).sees(/Done/)).toMatchObject({ redraws: true });
    });
  });

  describe('controls', () => {
    test.each([false, true])('no button or choice is dropped (refused at first: %s)', async (refused) => {
      if (refused) refuseBestForm();
      const exchange = shown({ ...DONE.reply, buttons: buttons(40), menus: [menu(100), menu(60)] });
      await exchange.sees(refused && isDiscord ? /More choices/ : /Done/);
      const menus = exchange.messages.flatMap((message) => message.menus);
      const controls = [...exchange.messages.flatMap((message) => message.buttons), ...menus.flatMap((m) => m.choices)];
      expect(controls).toHaveLength(200);

      const last = controls.find(({ label }) => label === 'Go 40');
      const holder = menus.find((candidate) => candidate.choices.includes(last));
      const used = holder ? platform.pick('student1', holder, last.value) : platform.press('student1', last);
      expect((await heard(used)).input).toEqual({
        command: 'hw show',
        options: { assignment: LONG_ID, problem: '40' },
      });
    });

    test('a menu fills its option with a choice or a mention', async () => {
      const people = {
        command: 'course link',
        options: { member: '', student: '7' },
        option: 'member',
        prompt: 'Who',
        choices: 'people',
      };
      const { menus } = await shown({ ...DONE.reply, menus: [menu(100), people] }).reply();
      const picked = await heard(platform.pick('student1', menus.at(-2), '100'));
      expect(picked.input.options).toEqual({ assignment: LONG_ID, problem: '100' });
      const named = await heard(platform.pick('student1', menus.at(-1), 'student2'));
      expect(named.input.options).toEqual({ student: '7', member: `<@${platform.account('student2')}>` });
    });

    test('buttons keep their styles, and work when they are alike or carry a long command', async () => {
      const options = { message: 'a?b&c#d@e '.repeat(300) };
      const styled = ['main', 'danger', undefined].map((style) => ({
        label: 'Go',
        command: 'hw appeal',
        options,
        style,
      }));
      const message = await shown({ ...DONE.reply, buttons: styled }).reply();
      expect(message.buttons.map(({ style }) => style)).toEqual(['main', 'danger', undefined]);
      expect((await heard(platform.press('student1', message.buttons[2]))).input.options).toEqual(options);
      await platform.press('student1', { key: '~held~forgotten' }).sees(/has expired/);
    });

    test('a private message is redrawn by its button and its form, and a public one never is', async () => {
      const reply = { ...DONE.reply, buttons: [{ ...FORM, label: 'Go' }] };
      const open = answered(platform.command('student1', 'factor', { n: '15' }), { reply });
      const own = answered(platform.press('student1', await open.button('Go')), { reply });
      const next = answered(platform.press('student1', await own.button('Go')), { reply });
      const form = await answered(platform.press('student1', await next.button('Go')), asking(FORM)).form();
      const last = answered(platform.submit('student1', form, { answer: '1' }), { reply });
      const messages = await Promise.all([own, next, last].map((exchange) => exchange.reply()));
      expect(messages.map(({ redraws }) => redraws)).toEqual([false, true, true]);
      expect([platform.channel.length, platform.liveMessages('student1').length]).toEqual([1, 1]);
    });

    test('a query pressed in a private message stays private', async () => {
      const button = await shown({
        ...DONE.reply,
        buttons: [{ label: 'Go', command: 'factor', options: { n: '15' } }],
      }).button('Go');
      expect((await heard(platform.press('student1', button))).input.options.private).toBe('true');
      expect(platform.channel).toEqual([]);
    });
  });

  describe('forms', () => {
    const parts = (count) =>
      upTo(count, (n) => ({ name: `answer.x${n}`, label: `x${n}`, help: `Part ${n}`, type: 'line' }));
    const submitted = async (form, values) => (await heard(platform.submit('student1', form, values))).input.options;

    test('choices, ticks and lines come back as one labelled answer', async () => {
      const fields = [
        { name: 'answer.verdict', label: 'verdict', type: 'choice', choices: choices(2), chosen: ['2'] },
        { name: 'answer.all', label: 'all', type: 'ticks', choices: choices(3) },
        { name: 'answer.x', label: 'x', type: 'line', value: '7' },
      ];
      const form = await opened({ ...FORM, statement: STATEMENT, fields: [...fields, FILE] });
      expect(form.statement).toBe('Find the inverse of 7.');
      expect((await submitted(form, { 'answer.all': ['1', '3'] })).answer).toBe('verdict: 2; all: 1,3; x: 7');
    });

    test('ten parts and a file fit beside the statement', async () => {
      const form = await opened({ ...FORM, statement: STATEMENT, fields: [...parts(LIMITS.answerFields), FILE] });
      expect(form.statement).toMatch(/^Find the inverse of 7\./);
      expect(form.fields).toHaveLength(isDiscord ? 2 : 11);
      const values = isDiscord
        ? { 'answer.*': form.initial['answer.*'].replace('x2: ', 'x2: 5').replace('x10: ', 'x10: 6') }
        : { 'answer.x2': '5', 'answer.x10': '6' };
      expect((await submitted(form, values)).answer).toMatch(/^x2: 5(?:\n|; )x10: 6$/);
    });

    test('the longest rubric fits, with points and a comment', async () => {
      const fields = [
        { name: 'rubric', label: 'Rubric', type: 'ticks', choices: choices(LIMITS.rubricItems), chosen: ['2', '20'] },
        { name: 'points', label: 'Points', type: 'line' },
        { name: 'comment', label: 'Comment', type: 'text', value: 'x'.repeat(5000) },
      ];
      const form = await opened({ ...FORM, options: {}, statement: STATEMENT, fields });
      expect(Object.values(form.choices).flatMap((values) => values ?? [])).toHaveLength(LIMITS.rubricItems);
      expect(await submitted(form, {})).toEqual({ rubric: '2,20' });
    });

    test('several files come in order', async () => {
      const form = await opened({ ...FORM, fields: [{ ...FILE, most: LIMITS.writtenFiles }] });
      const file = upTo(LIMITS.writtenFiles, (n) => ({ name: `${n}.pdf`, content: `page ${n}` }));
      const { files } = await heard(platform.submit('student1', form, { file }));
      expect(files.map((sent) => sent.name)).toEqual(file.map((sent) => sent.name));
      expect(await readAll(files[4].read())).toBe('page 5');
    });

    test.skipIf(isDiscord)('an unreadable form stays open, with the error under its part', async () => {
      const submission = platform.submit('student1', await opened({ ...FORM, fields: parts(3) }), { 'answer.x2': '?' });
      const refused = answered(submission, { error: 'input', reply: { blocks: [text('x2: That is no number.')] } });
      expect(await refused.reply()).toMatchObject({ route: 'field', field: 'answer.x2' });
    });

    test('a form that cannot be opened leaves its button where it is', async () => {
      const button = await shown({ ...DONE.reply, buttons: [{ ...FORM, label: 'Go' }] }).button('Go');
      platform.fail(/callback|views\.open/, isDiscord ? discordError(400, 50_035) : slackError('expired_trigger_id'));
      await answered(platform.press('student1', button), asking(FORM)).sees(/could not be opened/);
      expect(platform.liveMessages('student1')).toMatchObject([{ buttons: [{ label: 'Go' }] }]);
    });

    test('a plan that answers a form comes as a message, with its Confirm button', async () => {
      const reply = {
        blocks: [text('This lowers 3 scores.')],
        buttons: [{ label: 'Confirm', command: 'hw submit', options: { plan: 'p' } }],
      };
      const exchange = answered(platform.submit('student1', await opened(FORM), { answer: '1' }), {
        waiting: {},
        reply,
      });
      expect((await exchange.reply()).buttons.map(({ label }) => label)).toEqual(['Confirm']);
    });
  });
});
