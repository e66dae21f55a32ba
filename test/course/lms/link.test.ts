import { expect, it } from 'vitest';
import { loadSettings } from '../../../src/cli/settings.js';
import { refused } from '../../support/course.js';
import { linkedBot, TEACHER } from './linked.js';
import { CLAIM } from './platform.js';

const { course, settings, unlinked, linked } = linkedBot();

it('reads LMS_HOSTS, and refuses an address in it', () => {
  const hosts = (LMS_HOSTS) => loadSettings({ LMS_HOSTS }, 'no-such-file').lms.hosts;
  expect([hosts(''), hosts('A.example.edu, 127.0.0.1:8080')]).toEqual([[], ['a.example.edu', '127.0.0.1:8080']]);
  expect(() => hosts('https://a.example.edu')).toThrow(/LMS_HOSTS must list hosts/);
});

it('shows the three routes and the services, and publishes only the public key', async () => {
  const { ok, address } = await unlinked();
  const { text } = await ok('/lms connect');
  for (const route of ['login', 'launch', 'keys']) expect(text).toContain(`${address}/lti/${route}`);
  expect(text).toMatch(/Names and Role[\s\S]*Grade Services[\s\S]*name and email/);
  const { keys } = await (await fetch(`${address}/lti/keys`)).json();
  expect(keys.map((key) => Object.keys(key).sort())).toEqual([['alg', 'e', 'kid', 'kty', 'n', 'use']]);
});

it('is tried by /course check, which names the setting that is wrong', async () => {
  const { ok } = await linked();
  const line = async () => (await ok('/course check')).data.checks.find(({ name }) => name === 'LMS');
  expect(await line()).toMatchObject({ ok: true });
  settings.hosts.pop();
  expect(await line()).toMatchObject({ ok: false, fault: expect.stringContaining('LMS_HOSTS') });
});

it('registers only hosts that are listed, and calls none in doing so', async () => {
  const [{ register, send, lms }, other] = [await unlinked(), await unlinked()];
  settings.hosts = [lms.host];
  for (const name of ['auth', 'token', 'keys'])
    expect(await register(`${name}:${other.lms.address}/x`)).toMatchObject(refused('input', /LMS_HOSTS/));
  expect(await other.register()).toMatchObject(refused('input', /LMS_HOSTS/));
  expect(await send(`/lms connect issuer:${lms.address}`)).toMatchObject(refused('input', /together/));
  expect([...lms.asked, ...other.lms.asked]).toEqual([]);
});

it('is tied by a teacher’s launch and the code, once', async () => {
  const { register, launch, tie, post, send, status } = await unlinked();
  const { code } = (await register()).data;
  expect(await send('/lms sync')).toMatchObject(refused('input', /not tied/));
  expect((await launch('3')).page).toMatch(/not connected yet/);
  expect((await post('launch', { ticket: 'made-up', code })).status).toBe(401);
  expect(await tie('AAAA-BBBB-CCCC')).toMatchObject({ status: 400, page: expect.stringMatching(/code is wrong/) });
  expect((await tie(code.toLowerCase().replaceAll('-', ' '))).page).toMatch(/“Randomized Algorithms” is connected/);
  expect((await status()).data).toEqual({ connected: true, sent: 0, waiting: 0, failed: 0 });
  expect((await tie(code, { [`${CLAIM}context`]: { id: '9' } })).page).toMatch(/code is wrong/);
});

it('takes no code that is old, or from another deployment or LMS', async () => {
  const [one, two] = [await unlinked(), await unlinked()];
  const connect = `/lms connect issuer:${one.lms.address} client:${one.lms.client}`;
  const old = await one.ok(`${connect} deployment:7`, { now: new Date(Date.now() - 8 * 86_400_000).toISOString() });
  const otherDeployment = await course().ok(`${connect} deployment:8`, { now: new Date().toISOString() });
  for (const { data } of [old, otherDeployment, await two.register()])
    expect((await one.tie(data.code)).page).toMatch(/code is wrong/);
});

it('keeps apart the servers that share a registration', async () => {
  const first = await linked();
  const second = course();
  expect(await first.register(`keys:${first.lms.address}/upload.json`, second)).toMatchObject(
    refused('input', /Another server/),
  );
  const context = { [`${CLAIM}context`]: { id: '9', title: '<b>Graphs</b>' } };
  expect((await first.tie((await first.register('', second)).data.code, context)).page).toContain('&lt;b&gt;Graphs');
  expect((await first.status()).text).toMatch(/Randomized Algorithms/);
  expect((await second.ok('/lms status')).text).toMatch(/Graphs/);
});

it('says which service is off, and learns from a later launch that it is on', async () => {
  const { lms, register, tie, launch, send, status } = await unlinked();
  lms.on = { members: false, grades: false, names: false, emails: false };
  expect((await tie((await register()).data.code)).page).toMatch(/Names and Role[\s\S]*Grade Services/);
  expect((await status()).text).toMatch(/Names and Role[\s\S]*Grade Services/);
  expect(await send('/lms sync')).toMatchObject(refused('input', /Names and Role/));
  lms.on.members = true;
  await launch(TEACHER);
  expect(await send('/lms sync')).toMatchObject(refused('input', /launcher’s name[\s\S]*launcher’s email/));
  lms.on.names = true;
  expect(await send('/lms sync')).toMatchObject({ ok: true, text: expect.stringMatching(/launcher’s email/) });
});

it('links to Moodle with no public address, by a key that is the server’s own', async () => {
  const { lms, ok, register, post } = await unlinked();
  expect(await register('course:2')).toMatchObject(refused('input', /leave out course:/));
  settings.publicUrl = undefined;
  const { text, data } = await ok('/lms connect');
  expect(text).toMatch(/BEGIN PUBLIC KEY[\s\S]*Moodle’s own/);
  expect(await register()).toMatchObject(refused('input', /PUBLIC_URL/));
  expect((await register('course:2')).text).toMatch(/Moodle’s own addresses/);
  expect((await post('login', { iss: lms.address, login_hint: '3' })).status).toBe(400);
  await expect(ok('/lms sync'), 'the published key').rejects.toThrow(/Signature/);

  lms.toolKey = data.publicKey;
  expect((await ok('/lms sync')).text).toMatch(/3 added[\s\S]*Read from “Randomized Algorithms”/);
  const neighbour = course();
  await neighbour.ok(`/lms connect issuer:${lms.address} client:${lms.client} tool:7 course:2`);
  expect(await neighbour.send('/lms sync')).toMatchObject(refused('input', /Signature/));
});

it('stops when it is disconnected or the term is archived, and keeps the roster', async () => {
  const [one, two] = [await linked(), await linked()];
  await one.ok('/lms sync');
  await two.ok('/lms sync');
  await one.ok('/lms disconnect');
  await two.ok('/course archive confirm:true');
  expect((await one.ok('/course codes')).data.codes).toHaveLength(3);
  for (const { send, post, lms } of [one, two]) {
    expect(await send('/lms sync')).toMatchObject(refused('input', /No LMS/));
    expect((await post('login', { iss: lms.address, login_hint: '3' })).page).toMatch(/does not know this LMS/);
  }
});
