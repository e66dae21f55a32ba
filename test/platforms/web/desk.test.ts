// The desk in a real browser, against a real bot.
import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { BROWSER, launchBrowser, NO_BROWSER } from '../../support/browser.js';
import { PROOF, webBot } from './classroom.js';

const isSkipped = !BROWSER && !process.env.BROWSER_REQUIRED;
if (isSkipped) process.stderr.write(`The desk is not tested in a browser. ${NO_BROWSER}\n`);

describe.skipIf(isSkipped)('the desk', () => {
  const running = webBot();
  let browser: Browser;
  let faults = [];
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const found = faults;
    faults = [];
    expect(found).toEqual([]);
  });

  /** Opens a link, and then the first problem, as a keyboard would. */
  async function sit(link, options = {}) {
    const page = await (await browser.newContext(options)).newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (line) => /Content.Security.Policy/.test(line.text()) && faults.push(line.text()));
    page.on('request', (request) => request.url().startsWith(running.web.address) || faults.push(request.url()));
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const sees = (text, where = 'body') =>
      page.locator(where).getByText(text).filter({ visible: true }).first().waitFor();
    await page.goto(link);
    await page.locator('button:focus').waitFor();
    await press('Enter');
    await page.locator('a.main:focus').waitFor();
    await press('Enter');
    await page.locator('.pages.current').waitFor();
    return {
      page,
      press,
      sees,
      type: (text) => page.keyboard.type(text),
      shows: (text) => sees(text, '.pages.current'),
    };
  }

  it('marks by keyboard alone', async () => {
    const { link, marks, ok } = await running.classroom(['First.', 'Second.', 'Third.']);
    const { page, press, type, sees, shows } = await sit(await link({ as: 'ta' }));
    await shows('First.');
    await page.waitForFunction(() => document.querySelector('[inert] img')?.naturalWidth > 0);
    await press('1', '2', '2', '3', 'c');
    await type('Where are 2 inverses?');
    await press('Enter');

    await shows('Second.');
    await press('Enter');
    await sees('Nothing is ticked');
    await press('a');
    await type('Names the identity\n1\n');
    await sees('Names the identity', '.item');
    await page.locator('.pages:focus').waitFor();
    await sees('Where are 2 inverses?', '.comment');
    await press('4', 'u', 'Enter', 'f', 'r', 'p');
    // The page lies on its right side, so the top of the screen is its left.
    await press(...Array(30).fill('ArrowUp'), 'Enter');
    await type('Why?\n');
    await press('Enter');

    await shows('Third.');
    await press('ArrowLeft');
    await shows('Second.');
    await press('ArrowLeft');
    await shows('First.');
    await press('3', 'e');
    await type('0.5\n');
    await shows('Second.');
    await press('ArrowRight');
    await shows('Third.');
    await press('Enter', 'Enter');
    await sees('Every answer is marked');
    expect(await marks()).toMatchObject([
      { points: 6.5, rubric: [1], comment: 'Where are 2 inverses?', marker: 'ta' },
      { points: 1, rubric: [4], comment: 'Where are 2 inverses?', pins: [{ page: 1, x: 0, text: 'Why?' }] },
      { points: 0, rubric: [] },
    ]);
    await press('l');
    await sees('mean 2.5 over 3 answers');
    await ok('/assignment release hw');
    expect((await ok('/hw show hw 1', { as: 'student2' })).text).toMatch(/1, on page 1: Why\?/);
  });

  it('gives two markers different answers, and asks before one replaces the other’s mark', async () => {
    const { link, marks } = await running.classroom(['One.', 'Two.', 'Three.', 'Four.', 'Five.', 'Six.']);
    const desks = await Promise.all([link({ as: 'ta' }), link()].map(async (address) => sit(await address)));
    await Promise.all(
      desks.map(async ({ page, press, sees }, i) => {
        while (await page.locator('.pages.current').count()) {
          const heading = await page.locator('h1').textContent();
          await press(`${i + 1}`, 'Enter');
          await sees(`${heading} has`);
        }
      }),
    );
    const given = await marks();
    expect([given.length, new Set(given.map(({ marker, points }) => `${marker} ${points}`))]).toEqual([
      6,
      new Set(['ta 6', 'instructor 4']),
    ]);

    const { page, press, sees } = desks[1];
    await press('ArrowLeft');
    await page.getByRole('button', { name: /^Products/ }).click();
    const { answer } = given.find(({ marker }) => marker === 'ta');
    await page.getByLabel(`Open answer ${answer}`, { exact: true }).click();
    await sees('Marked by ta');
    await press('2', 'Enter');
    await sees('replaces the mark of 6 by ta');
    await press('Enter');
    await sees('is not saved');
    expect(await marks()).toEqual(given);
    await press('Enter');
    await page.getByRole('button', { name: 'Confirm' }).click();
    await sees(`Answer ${answer} has 10`);

    await press('l');
    await page.getByRole('dialog').getByLabel(`Open answer ${answer}`, { exact: true }).click();
    await sees(`Answer ${answer}`, 'h1');
    const change = page.getByRole('button', { name: 'Change this item' });
    if (!(await change.isVisible())) await page.getByRole('button', { name: /^Products/ }).click();
    await change.click();
    await page.getByLabel('The item’s points').fill('5');
    await press('Enter');
    await sees(/item 1 goes from 6 to 5[\s\S]*student\d/);
    await page.getByRole('button', { name: 'Confirm' }).click();
    await sees('Item 1 is changed');
    expect((await marks()).find((mark) => mark.answer === answer).points).toBe(9);
  });

  it('keeps a mark on screen while the bot is down, and through a reload, and saves it afterwards', async () => {
    const { link, marks } = await running.classroom(['First.', 'Second.']);
    const { page, press, type, sees, shows } = await sit(await link({ as: 'ta' }));
    await press('1', 'c');
    await type('Nearly.');
    await running.stop();
    await press('Enter');
    await sees(/is not saved\. Witness cannot be reached/);
    await shows('First.');
    await running.start();
    expect(await marks()).toEqual([]);
    page.on('dialog', (dialog) => dialog.accept());
    await page.reload();
    await sees('Not saved yet');
    await press('Enter');
    await shows('Second.');
    expect(await marks()).toMatchObject([{ points: 6, comment: 'Nearly.' }]);
  });

  it('says so when the student has replaced the answer on screen, and goes on to the new one', async () => {
    const { link, ok, marks } = await running.classroom(['First.']);
    const { press, sees, shows } = await sit(await link());
    await ok('/hw submit hw 1 Better.', { as: 'student1' });
    await press('1', 'Enter');
    await sees(/is not saved\. The student has since replaced/);
    await press('ArrowRight');
    await shows('Better.');
    expect(await marks()).toEqual([]);
  });

  it('works by touch, and with no rubric', async () => {
    const { link, marks } = await running.classroom(['First.', 'Second.'], { ...PROOF, rubric: undefined });
    const tablet = { viewport: { width: 820, height: 1180 }, hasTouch: true, colorScheme: 'dark' };
    const { page, type, sees, shows } = await sit(await link(), tablet);
    await type('7.5\n');
    await shows('Second.');
    await page.getByRole('button', { name: 'Turn' }).last().tap();
    await page.getByRole('button', { name: 'Pin' }).last().tap();
    const box = await page.locator('.current .page').boundingBox();
    await page.touchscreen.tap(box.x + 0.9 * box.width, box.y + 0.25 * box.height);
    await page.getByLabel('Pin 1', { exact: true }).fill('Here');
    await page.getByLabel('Points').fill('3');
    await page.getByRole('button', { name: 'Save' }).tap();
    await sees('Every answer is marked');
    const near = (value) => expect.closeTo(value, 0);
    expect(await marks()).toMatchObject([{ points: 7.5 }, { points: 3, pins: [{ x: near(25), y: near(10) }] }]);
  });

  it('shows markup in every text as text', async () => {
    const markup = (where) => `${where} "'><i class=leak>x</i><img class=leak src=x>`;
    const problem = {
      ...PROOF,
      title: markup('title'),
      text: markup('statement'),
      solution: markup('solution'),
      rubric: [{ points: 6, for: markup('item') }],
    };
    const typed = `${markup('answer')} $\\text{<i class=leak>}$ $\\href{javascript:x}{y}$ [z](javascript:x) $x^2$`;
    const { link, ok } = await running.classroom([typed, 'Second.'], problem, markup('assignment'));
    await ok(`/assignment override hw student1 1 2 ${markup('reason')}`);
    await ok(`/hw submit hw 1 ${typed} Again.`, { as: 'student1' });
    const { page, press, type, sees, shows } = await sit(await link({ name: markup('marker') }));
    const isText = async (...places) => {
      for (const where of places) await sees(new RegExp(`${where} .*<i class=leak>`));
      expect(await page.locator('.leak, [*|href^=javascript]').count()).toBe(0);
    };
    await press('1', 'c');
    await type(markup('comment'));
    await press('Escape', 'p', 'Enter');
    await type(`${markup('pin')}\n`);
    await press('a');
    await type(`${markup('added')}\n1\n`);
    await page.locator('.pages:focus').waitFor();
    await press('s', 'Enter');
    await shows('Again.');
    await isText('answer', 'statement', 'solution', 'item', 'added', 'comment');
    expect(await page.locator('.current .typed svg').count()).toBeGreaterThan(0);
    await press('ArrowLeft');
    await isText('marker');
    expect(await page.getByLabel('Pin 1', { exact: true }).inputValue()).toBe(markup('pin'));
    await press('l');
    await sees('mean');
    await isText('marker');
    await press('Escape');
    await page.getByRole('link', { name: 'Witness' }).click();
    await isText('assignment', 'title', 'marker');
  });
});
