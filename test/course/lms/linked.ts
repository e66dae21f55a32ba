// A bot with its web server, and for each test a new course beside a new LMS.
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { serveWeb } from '../../../src/platforms/web/server.js';
import { assignmentFile, SELECT, testBot } from '../../support/course.js';
import { Platform, type User } from './platform.js';

export const TEACHER = '2';
export const USERS: User[] = [
  { id: TEACHER, name: 'The Teacher', role: 'teacher' },
  { id: '3', name: 'Ada Example', number: '001', email: 'ada@example.edu' },
  { id: '4', name: 'Bob Sample', number: '002', email: 'bob@example.edu' },
  { id: '5', name: 'Cy Mock', number: '003', email: 'cy@example.edu' },
];

/** A launch as a browser makes it, a step at a time. */
export function browser(address: string, lms: Platform) {
  const post = async (route, fields, cookie = '') => {
    const body = new URLSearchParams(fields);
    const response = await fetch(`${address}/lti/${route}`, {
      method: 'POST',
      body,
      headers: { cookie },
      redirect: 'manual',
    });
    return { status: response.status, headers: response.headers, page: await response.text() };
  };
  async function login(user, fields = {}) {
    const hints = { iss: lms.address, client_id: lms.client, login_hint: user, lti_message_hint: 'hint' };
    const { headers } = await post('login', { ...hints, ...fields });
    const { state, nonce } = Object.fromEntries(new URL(headers.get('location')).searchParams);
    return { state, nonce, cookie: headers.get('set-cookie').split(';')[0], headers };
  }
  async function launch(user, claims = {}) {
    const { state, nonce, cookie } = await login(user);
    return post('launch', { state, id_token: lms.idToken(user, nonce, claims) }, cookie);
  }
  async function tie(code, claims = {}) {
    const ticket = /name="ticket" value="([^"]+)"/.exec((await launch(TEACHER, claims)).page)[1];
    return post('launch', { ticket, code });
  }
  return { post, login, launch, tie };
}

export function linkedBot() {
  const tested = testBot();
  const settings = { hosts: [], publicUrl: undefined, slackCommand: '/witness' };
  const platforms = [];
  let web: Awaited<ReturnType<typeof serveWeb>>;
  tested.bot.router.services.lmsSettings = async () => settings;
  beforeAll(async () => {
    web = await serveWeb(tested.bot, { port: 0, host: '127.0.0.1' });
  });
  afterAll(() => web.close());
  afterEach(() => Promise.all(platforms.splice(0).map((lms) => lms.stop())));

  async function unlinked(server = undefined) {
    const lms = await Platform.start();
    platforms.push(lms);
    lms.users = structuredClone(USERS);
    lms.toolKey = `${web.address}/lti/keys`;
    settings.hosts.push(lms.host);
    settings.publicUrl = web.address;
    const course = tested.course(server);
    // A launch goes by the real clock, so a code that is to be entered at one does too.
    const register = (more = '', where = course) =>
      where.send(`/lms connect issuer:${lms.address} client:${lms.client} deployment:${lms.deployment} ${more}`, {
        now: new Date().toISOString(),
      });
    const status = (options = {}) => course.ok('/lms status', options);
    return { ...course, ...browser(web.address, lms), lms, register, status, address: web.address };
  }

  async function linked(server = undefined) {
    const course = await unlinked(server);
    expect((await course.tie((await course.register()).data.code)).page).toMatch(/is connected/);
    return course;
  }

  /** Ada has 10 on hw1, Bob 0, and Cy no work. */
  async function graded(server = undefined, problems = [SELECT]) {
    const course = await linked(server);
    await course.ok('/lms sync');
    for (const name of ['ada', 'bob', 'cy']) await course.ok(`/course link ${name}@example.edu @${name}`);
    await course.publish(assignmentFile(problems));
    await course.ok('/hw submit hw1 1 12', { as: 'ada' });
    await course.ok('/hw submit hw1 1 8', { as: 'bob' });
    const push = (more = '', options = {}) => course.ok(`/lms grades hw1 confirm:true ${more}`, options);
    const override = (who, points) => course.ok(`/assignment override hw1 ${who} 1 ${points} reason:why confirm:true`);
    return { ...course, push, override };
  }
  return { ...tested, settings, unlinked, linked, graded };
}
