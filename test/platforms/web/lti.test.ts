import { afterAll, describe, expect, it } from 'vitest';
import { linkedBot, TEACHER } from '../../course/lms/linked.js';
import { CLAIM, newKey } from '../../course/lms/platform.js';
import { BROWSER, launchBrowser } from '../../support/browser.js';

const { unlinked, linked } = linkedBot();
const CODE = /[A-Z\d]{4}-[A-Z\d]{4}-[A-Z\d]{4}/;
const refusal = (reason) => ({ status: 401, page: expect.stringMatching(reason) });

it('refuses a launch that fails any one check', async () => {
  const { lms, ok, login, launch, post } = await linked();
  await ok('/lms sync');
  const flaws = [
    [{ iss: 'https://other.example.edu' }, /issuer/],
    [{ aud: 'other' }, /audience/],
    [{ exp: Date.now() / 1000 - 120 }, /expired/],
    [{ [`${CLAIM}deployment_id`]: '8' }, /deployment/],
    [{ nonce: (await login('3')).nonce }, /nonce/],
  ];
  for (const [claims, reason] of flaws) expect(await launch('3', claims)).toMatchObject(refusal(reason));

  const [first, second, third, fourth] = await Promise.all([1, 2, 3, 4].map(() => login('3')));
  const finish = ({ state, nonce, cookie }, key = lms.key) =>
    post('launch', { state, id_token: lms.idToken('3', nonce, {}, key) }, cookie);
  expect(await finish(first, { ...newKey(), kid: lms.key.kid })).toMatchObject(refusal(/signature/));
  expect(await finish({ ...second, state: 'made-up', cookie: 'lti-made-up=1' })).toMatchObject(refusal(/state/));
  expect(await finish({ ...third, cookie: second.cookie })).toMatchObject(refusal(/new window/));
  expect((await finish(fourth)).page).toMatch(CODE);
  expect(await finish(fourth)).toMatchObject(refusal(/used/));
  expect(await finish({ ...second, nonce: fourth.nonce })).toMatchObject(refusal(/nonce/));
});

it('sends a login only to the address that was registered, with a cookie that works in a frame', async () => {
  const { lms, login, post, address } = await linked();
  const { headers } = await login('3', { target_link_uri: 'https://other.example.edu', client_id: '' });
  const sent = new URL(headers.get('location'));
  expect([sent.origin, sent.searchParams.get('redirect_uri')]).toEqual([lms.address, `${address}/lti/launch`]);
  for (const mark of ['SameSite=None', 'Secure', 'Partitioned']) expect(headers.get('set-cookie')).toContain(mark);
  expect((await post('login', { iss: lms.address, client_id: 'other', login_hint: '3' })).status).toBe(400);
  expect((await post('login', {})).status).toBe(400);
  expect((await post('launch', { id_token: 'x'.repeat(2 ** 20) })).status).toBe(413);
});

describe.skipIf(!BROWSER)('in a browser, in another site’s frame', async () => {
  const browser = BROWSER && (await launchBrowser());
  afterAll(() => browser.close());

  async function open({ lms, address }, user) {
    const hints = { iss: lms.address, client_id: lms.client, login_hint: user, lti_message_hint: 'hint' };
    const body = `<iframe src="${address}/lti/login?${new URLSearchParams(hints)}" width="600" height="400"></iframe>`;
    lms.visitor = user;
    lms.mishap = ({ url }) =>
      url.pathname === '/course' ? { headers: { 'content-type': 'text/html' }, body } : undefined;
    const page = await browser.newPage();
    return {
      page,
      frame: page.frameLocator('iframe'),
      go: () => page.goto(`${lms.address.replace('127.0.0.1', 'localhost')}/course`),
    };
  }

  it('a teacher enters the code, and a student gets theirs', async () => {
    const course = await unlinked();
    const { code } = (await course.register()).data;
    const teacher = await open(course, TEACHER);
    await teacher.go();
    await teacher.frame.getByLabel(/The code/).fill(code);
    await teacher.frame.getByRole('button').click();
    await teacher.frame.getByText(/is connected/).waitFor();
    await course.ok('/lms sync');

    const student = await open(course, '3');
    await student.go();
    const own = await student.frame.locator('pre').textContent();
    expect((await course.ok(`/enroll ${own}`, { as: 'ada' })).text).toMatch(/Ada Example/);
  });

  it('a new window is offered if the frame keeps no cookie, before the LMS’s login is spent', async () => {
    const course = await linked();
    await course.ok('/lms sync');
    const { page, frame, go } = await open(course, '3');
    // The frame starts where the trial of a cookie ends, with none.
    const shown = course.lms.mishap;
    course.lms.mishap = (asked) => {
      const answer = shown(asked);
      return answer && { ...answer, body: answer.body.replace('login?', 'login?tried=1&') };
    };
    await go();
    await frame.getByRole('link').waitFor();
    expect(course.lms.asked.filter(({ url }) => url.pathname.endsWith('auth.php'))).toEqual([]);
    const [window] = await Promise.all([page.context().waitForEvent('page'), frame.getByRole('link').click()]);
    expect(await window.locator('pre').textContent()).toMatch(CODE);
  });
});
