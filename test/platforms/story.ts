import { expect, test } from 'vitest';
import { pdf } from '../support/scans.js';
import { homework, PAPER, publish, SELECT, WRITTEN } from './fakes/index.js';

const PROBLEM = { assignment: 'hw1', problem: '1' };
const CUSTOM = {
  kind: 'custom',
  let: { a: 'random(11, 99)' },
  text: 'Double <<a>>, and say whether the result is even.',
  answers: { double: '2 * a', parity: { options: ['even', 'odd'], value: 1, shuffle: false } },
};

/** What must work alike on every platform. */
export function storyTests(platform, running) {
  test('an assignment goes from upload to the gradebook, by buttons and forms', async () => {
    const upload = await platform.attach('instructor', 'assignment upload', {}, homework(SELECT));
    await upload.sees(/saved as a draft/);
    platform.press('instructor', await upload.button('Publish'));
    const announcement = await platform.announced(/New assignment: Homework 1/);
    expect(announcement.text).toMatch(/<t:\d+:F>|<!date\^\d+\^.*UTC.*>/);

    const overview = platform.press('student1', announcement.buttons[0]);
    const problem = platform.press('student1', await overview.button('Problem 1'));
    await problem.sees(/2nd smallest/);
    const form = await platform.press('student1', await problem.button('Answer')).form();
    const wrong = platform.submit('student1', form, { answer: '27' });
    await wrong.sees(/Not right/);
    const again = await platform.press('student1', await wrong.button('Try again')).form();
    await platform.submit('student1', again, { answer: '12' }).sees(/Correct/);
    expect(running.scores()).toEqual([{ account: platform.account('student1'), score: 10, attempts: 2 }]);

    const csv = await platform.command('instructor', 'grades').file(/grades-all\.csv/);
    expect(`${csv.bytes}`).toMatch(/student1.*,10\b/);
    const refused = platform.command('student1', 'grades');
    await refused.sees(/Only course staff/);
    expect(refused.messages.flatMap(({ files }) => files)).toEqual([]);
    expect(platform.channel).toEqual([announcement]);
  });

  test('a student enrols and does a whole assignment by presses and forms, in one message', async () => {
    const roster = { name: 'roster.csv', content: 'Name,Email\nAda Example,ada@example.edu\n' };
    const imported = await platform.attach('instructor', 'course roster', {}, roster);
    const codes = await platform.press('instructor', await imported.button('Get the codes')).file(/codes\.csv/);
    const announcement = await publish(platform, homework([SELECT, CUSTOM, WRITTEN]));

    const ada = thumbOf(platform, 'student1', announcement);
    await ada.presses('Open my problems');
    await ada.fills('Enrol', () => ({ code: `${codes.bytes}`.trim().split(',').at(-1) }));
    await ada.presses('My assignments', 'Open hw1', 'Problem 1');
    expect(await ada.fills('Answer', () => ({ answer: '27' }), /2nd smallest/)).toMatch(/❌.*Not right/);
    await ada.presses('Hint');
    expect(await ada.fills('Try again', () => ({ answer: '12' }), /2nd smallest/)).toMatch(/✅.*Correct/);
    await ada.presses('Next problem');
    const doubled = ({ statement, choices }) => ({
      'answer.double': `${2 * /Double (\d+)/.exec(statement)[1]}`,
      'answer.parity': choices['answer.parity'][0],
    });
    expect(await ada.fills('Answer', doubled, /Double/)).toMatch(/Correct/);
    await ada.presses('Next problem');
    expect(await ada.fills('Answer', () => ({ answer: 'See my page.', file: PAPER }), /Euler liars/)).toMatch(
      /received/,
    );
    expect(await ada.presses('All problems', 'My score')).toMatch(/20 of 30/);
    expect(platform.liveMessages('student1')).toHaveLength(1);
    expect(platform.channel).toEqual([announcement]);
  });

  test('a written answer with a file is marked blind in one form, and its mark is seen once released', async () => {
    await publish(platform, homework(WRITTEN));
    const form = await platform.command('student1', 'hw submit', PROBLEM).form();
    await platform
      .submit('student1', form, { answer: 'By Lagrange.', file: { ...PAPER, content: `${pdf()}` } })
      .sees(/received/);

    const next = platform.command('instructor', 'mark next', { id: 'hw1', problem: '1' });
    const [shown, paper] = await Promise.all([next.sees(/By Lagrange/), next.file(/\.jpg$/)]);
    expect([paper.bytes.toString('hex', 0, 2), paper.isPublic]).toEqual(['ffd8', false]);
    expect(shown.text + paper.name).not.toMatch(/student1/i);
    const marker = thumbOf(platform, 'instructor', shown);
    expect(await marker.fills('Mark', () => ({ rubric: ['1'], comment: 'Why is it proper?' }), /By Lagrange/)).toMatch(
      /4 of 10/,
    );

    const seen = async () => (await platform.command('student1', 'hw show', PROBLEM).sees(/Euler liars/)).text;
    expect(await seen()).not.toMatch(/4 of 10|Why is it proper/);
    await confirmed(platform, 'instructor', platform.command('instructor', 'assignment release', { id: 'hw1' }));
    await platform.announced(/marks for Homework 1 are out/);
    expect(await seen()).toMatch(/Why is it proper[\s\S]*4 of 10|4 of 10[\s\S]*Why is it proper/);
    expect(running.scores()).toMatchObject([{ score: 4 }]);
  });

  test('a query answers in the channel, with its picture', async () => {
    const query = platform.command('student1', 'matching', { graph: 'a-b, b-c, c-d' });
    const picture = await query.file(/\.png$/);
    expect(picture.bytes.toString('latin1', 1, 4)).toBe('PNG');
    expect([picture.isPublic, (await query.sees(/perfect/i)).isPublic]).toEqual([true, true]);
  });

  test('a private query and an error stay out of the channel', async () => {
    await platform.command('student1', 'matching', { graph: 'a-b', private: true }).file(/\.png$/);
    await platform.command('student1', 'prime', { n: 'seven and a half' }).sees(/Example/);
    expect(platform.channel.filter(({ text }) => !/^(?:Working|No result)/.test(text))).toEqual([]);
  });

  test('a long list overflows to a file', async () => {
    const query = platform.command('student1', 'residues', { m: '9973' });
    const whole = await query.file(/\.txt$/);
    expect([whole.isPublic, `${whole.bytes}`]).toEqual([true, expect.stringMatching(/9972/)]);
  });

  test('an answer can be a file in the form', async () => {
    await publish(platform, homework({ kind: 'matching', given: { graph: 'a-b, b-c, c-d' }, certify: false }));
    const form = await platform.command('student1', 'hw submit', PROBLEM).form();
    await platform.submit('student1', form, { file: { name: 'answer.txt', content: 'a-b, c-d\n' } }).sees(/Correct/);
    expect(running.scores()).toMatchObject([{ score: 10, attempts: 1 }]);
  });

  test('an empty or unreadable form costs no attempt', async () => {
    await publish(platform);
    const form = await platform.command('student1', 'hw submit', PROBLEM).form();
    await platform.submit('student1', form, {}).sees(/The form is incomplete/);
    await platform.submit('student1', form, { answer: 'twelve or so' }).sees(/cost you no attempt/);
    expect(running.scores()).toMatchObject([{ attempts: 0 }]);
  });

  test('a mentioned person becomes staff', async () => {
    await publish(platform);
    const member = `<@${platform.account('assistant1')}>`;
    await platform.command('instructor', 'course staff', { action: 'add', member }).sees(/Added/);
    expect((await platform.command('assistant1', 'grades').file(/\.csv$/)).isPublic).toBe(false);
  });
}

/** A user who only presses the buttons of the last message that they saw, and fills in forms. */
function thumbOf(platform, user, first) {
  let message = first;
  const press = (label) => {
    const button = message.buttons.find((candidate) => candidate.label === label);
    expect(button, `${label} under ${message.text}`).toBeDefined();
    return platform.press(user, button);
  };
  const read = async (exchange) => {
    message = await exchange.reply();
    return message.text;
  };
  return {
    async presses(...labels) {
      for (const label of labels) await read(press(label));
      return message.text;
    },
    async fills(label, valuesFor, statement = /^/) {
      const form = await press(label).form();
      expect(form.statement).toMatch(statement);
      return read(platform.submit(user, form, valuesFor(form)));
    },
  };
}

/** Presses Confirm, if the reply asks for that. */
async function confirmed(platform, user, exchange) {
  const reply = await exchange.reply();
  const confirm = reply.buttons.find(({ label }) => label === 'Confirm');
  return confirm ? platform.press(user, confirm).reply() : reply;
}
