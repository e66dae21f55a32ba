import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { LmsClient } from '../../../src/course/lms/lti/client.js';
import { allowedUrl, readHosts } from '../../../src/course/lms/lti/hosts.js';
import { call } from '../../../src/course/lms/lti/http.js';
import { newPrivateKey, publicPem } from '../../../src/course/lms/lti/keys.js';
import { LaunchChecker } from '../../../src/course/lms/lti/launch.js';
import { audienceOf, completeRegistration, moodleCourse } from '../../../src/course/lms/lti/registration.js';
import { LIMITS } from '../../../src/limits.js';
import { CLAIM, newKey, Platform } from './platform.js';

const KEY = await newPrivateKey();
const OTHER_KEY = newKey();
let lms: Platform;
let elsewhere: Platform;

beforeEach(async () => {
  [lms, elsewhere] = [await Platform.start(), await Platform.start()];
  lms.toolKey = publicPem(KEY);
  lms.users = ['Ada', 'Bob', 'Cy', 'Di', 'Ed'].map((name, i) => ({ id: `${i + 3}`, name }));
});
afterEach(() => Promise.all([lms.stop(), elsewhere.stop()]));

const registered = () =>
  completeRegistration({ issuer: `${lms.address}/`, client: lms.client, deployment: lms.deployment }, [lms.host]);
const client = (reach = {}) =>
  new LmsClient({ hosts: [lms.host], ...reach }, registered(), moodleCourse(registered(), 2, 7), KEY);
const onMembers = (answer) => {
  lms.mishap = (asked, usual) => (asked.url.pathname.endsWith('memberships') ? answer(asked, usual) : undefined);
};

describe('the hosts that may be called', () => {
  const hosts = readHosts('Moodle.Example.edu, lms.example.edu:8443 localhost:81,[::1]:82 other.example.edu:443');

  it.each([
    'https://moodle.example.edu/x',
    'https://MOODLE.example.edu:443/',
    'https://lms.example.edu:8443/',
    'https://other.example.edu/',
    'http://localhost:81/',
    'http://[::1]:82/',
  ])('allow %s', (address) => expect(allowedUrl(address, hosts).href).toBe(new URL(address).href));

  it.each([
    ['https://moodle.example.edu:8443/', /LMS_HOSTS/],
    ['https://lms.example.edu/', /LMS_HOSTS/],
    ['https://moodle.example.edu.example.org/', /LMS_HOSTS/],
    ['https://a.moodle.example.edu/', /LMS_HOSTS/],
    ['http://localhost:82/', /LMS_HOSTS/],
    ['http://moodle.example.edu/', /https/],
    ['https://moodle.example.edu@example.org/', /not a web address/],
    ['ftp://moodle.example.edu/', /not a web address/],
  ])('do not allow %s', (address, reason) => expect(() => allowedUrl(address, hosts)).toThrow(reason));

  it.each(['https://moodle.example.edu', '*.example.edu', 'a.edu/moodle', 'a.edu:99999'])('cannot be %s', (written) =>
    expect(readHosts(written)).toBeUndefined(),
  );

  it.each([
    ['a redirect', () => ({ status: 302, headers: { location: elsewhere.services.members } })],
    ['a link to a page', () => ({ body: { members: [] }, headers: { link: `<${elsewhere.address}>; rel=next` } })],
  ])('hold for %s', async (_, answer) => {
    onMembers(answer);
    await expect(client().members()).rejects.toThrow(/LMS_HOSTS/);
    expect(elsewhere.asked).toEqual([]);
  });

  it('hold for the address of a column', async () => {
    await expect(client().results(`${elsewhere.address}/column`)).rejects.toThrow(/LMS_HOSTS/);
    expect(elsewhere.asked).toEqual([]);
  });

  it('get no token by a redirect from another, though both are listed', async () => {
    onMembers(() => ({ status: 307, headers: { location: elsewhere.services.members } }));
    await expect(client({ hosts: [lms.host, elsewhere.host] }).members()).rejects.toThrow(/401/);
    expect(elsewhere.asked.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined]);
  });
});

describe('a registration', () => {
  const complete = (issuer, more = {}) =>
    completeRegistration({ issuer, client: 'c', deployment: 'd', ...more }, [
      'sso.canvaslms.com',
      'auth.brightspace.com',
    ]);

  it('takes Canvas’s addresses from its issuer', () => {
    expect(complete('https://canvas.instructure.com').token).toBe('https://sso.canvaslms.com/login/oauth2/token');
    expect(() => complete('https://school.instructure.com')).toThrow(/issuer https:..canvas.instructure.com/);
  });

  it('needs Brightspace’s addresses, and has its audience', () => {
    const address = 'https://auth.brightspace.com/core/connect/token';
    expect(() => complete('https://school.brightspace.com')).toThrow(/auth:, token: and keys:/);
    const registration = complete('https://school.brightspace.com', { auth: address, token: address, keys: address });
    expect(audienceOf(registration)).toBe('https://api.brightspace.com/auth/token');
  });
});

describe('the services', () => {
  it('follow the pages of members with one token, and ask for no limit', async () => {
    const { title, members } = await client().members();
    expect([title, ...members.map(({ name }) => name)]).toEqual([lms.title, 'Ada', 'Bob', 'Cy', 'Di', 'Ed']);
    expect(lms.posts('token.php')).toHaveLength(1);
    expect(lms.asked.filter(({ url }) => url.searchParams.has('limit'))).toEqual([]);
  });

  it('get a token from an LMS whose clock is behind', async () => {
    lms.skew = -45;
    expect((await client().members()).members).toHaveLength(5);
  });

  it('get a new token when one is withdrawn', async () => {
    const ours = client();
    await ours.members();
    lms.tokens.clear();
    expect((await ours.members()).members).toHaveLength(5);
  });

  it('say which is off, and where to turn it on', async () => {
    lms.on = { ...lms.on, members: false, grades: false };
    await expect(client().members()).rejects.toThrow(/Names and Role Provisioning/);
    await expect(client().columnsFor('hw1')).rejects.toThrow(/Assignment and Grade Services/);
    lms.on.grades = 'sync';
    await expect(client().columnsFor('hw1')).rejects.toThrow(/column management/);
  });

  it('say when the LMS has another key', async () => {
    lms.toolKey = `${OTHER_KEY.publicKey.export({ type: 'spki', format: 'pem' })}`;
    await expect(client().members()).rejects.toThrow(/Signature verification failed.*key/);
  });

  it('put scores and results before a column’s query', async () => {
    const ours = client();
    const { id } = await ours.addColumn({ label: 'One', scoreMaximum: 100, resourceId: 'hw1' });
    await ours.postScore(id, '3', { score: 0, outOf: 10 }, 5000);
    await ours.postScore(id, '4', { score: 7.5, outOf: 10 }, 5000);
    expect([...(await ours.results(id))]).toEqual([
      ['3', { grade: { score: 0, outOf: 100 }, changedAt: 5000 }],
      ['4', { grade: { score: 75, outOf: 100 }, changedAt: 5000 }],
    ]);
    expect(JSON.parse(lms.posts('scores')[0].body)['https://canvas.instructure.com/lti/submission']).toEqual({
      submission_type: 'none',
    });
  });

  it('pick a column by its resourceId, though the LMS ignores the filter', async () => {
    const ours = client();
    for (const resourceId of ['hw10', 'hw1']) await ours.addColumn({ label: resourceId, scoreMaximum: 1, resourceId });
    lms.mishap = ({ url }) => void url.searchParams.delete('resource_id');
    expect((await ours.columnsFor('hw1')).map(({ label }) => label)).toEqual(['hw1']);
  });

  it.each([
    ['a sign-in page', { body: '<html>Sign in</html>' }],
    ['a redirect', { status: 303, headers: { location: '/mod/lti/certs.php' } }],
  ])('do not take %s for a score’s arrival', async (_, answer) => {
    lms.mishap = ({ url }) => (url.pathname.endsWith('scores') ? answer : undefined);
    await expect(client().postScore(`${lms.address}/column`, '3', { score: 1, outOf: 1 }, 0)).rejects.toThrow(/LMS/);
  });

  it.each([
    ['is empty', () => ({}), /was empty/],
    ['is a web page', () => ({ body: '<html>' }), /a web page/],
    ['is cut short', () => ({ body: '{"members": [' }), /not JSON/],
    ['has a member with no id', () => ({ body: { members: [{ roles: [] }] } }), /members\.0\.user_id/],
    ['is huge', () => ({ body: ' '.repeat(LIMITS.lmsReplyBytes + 1) }), /too large/],
    [
      'leads back to itself',
      ({ url }) => ({ body: { members: [] }, headers: { link: `<${url}>; rel="next"` } }),
      /circle/,
    ],
    ['redirects for ever', ({ url }) => ({ status: 302, headers: { location: url.href } }), /more than 3 times/],
    ['quotes the token', ({ headers }) => ({ status: 403, body: `No ${headers.authorization}!` }), /403 No Bearer …!/],
  ])('name a reply that %s', async (_, answer, reason) => {
    onMembers(answer);
    await expect(client().members()).rejects.toThrow(reason);
  });

  it.each([
    ['stalls', () => {}, /took more than/],
    ['breaks off', (response) => setTimeout(() => response.destroy(), 20), /could not be reached/],
  ])('do not take a reply that %s for a whole one', async (_, spoil, reason) => {
    const server = createServer((_, response) => {
      response.write('[]');
      spoil(response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const host = `127.0.0.1:${server.address().port}`;
    const answer = call(
      { hosts: [host], seconds: spoil.length > 0 ? 20 : 0.3 },
      { what: 'it', address: `http://${host}` },
    );
    await expect(answer.finally(() => server.close())).rejects.toThrow(reason);
  });

  it('give up on a reply that never comes, as on an outage', async () => {
    lms.mishap = () => new Promise(() => {});
    await expect(client({ seconds: 0.05 }).members()).rejects.toMatchObject({
      isPassing: true,
      message: expect.stringMatching(/took more than/),
    });
  });

  it.each([
    [400, false],
    [404, false],
    [429, true],
    [503, true],
  ])('tell whether a %d may pass', async (status, isPassing) => {
    onMembers(() => ({ status, headers: { 'retry-after': '7' } }));
    await expect(client().members()).rejects.toMatchObject({ status, isPassing, waitMs: 7000 });
  });
});

describe('a launch', () => {
  const check = (token, checker = new LaunchChecker({ hosts: [lms.host] })) =>
    checker.check(token, { registrations: [{ ...registered(), deployment: '1' }, registered()], nonce: 'n' });

  it('names the user, the course and its services', async () => {
    expect(await check(lms.idToken('3', 'n'))).toMatchObject({
      registration: { deployment: '7' },
      user: '3',
      course: { id: '2', title: lms.title, ...lms.services },
    });
  });

  it.each([
    [{ iss: 'https://other.example.edu' }, /issuer/],
    [{ aud: 'other' }, /audience/],
    [{ azp: 'other' }, /audience/],
    [{ exp: Date.now() / 1000 - 120 }, /expired/],
    [{ exp: undefined }, /exp is missing/],
    [{ nonce: 'other' }, /nonce/],
    [{ sub: undefined }, /sub is missing/],
    [{ [`${CLAIM}deployment_id`]: '8' }, /deployment, 8/],
    [{ [`${CLAIM}message_type`]: 'LtiDeepLinkingRequest' }, /message_type/],
    [{ [`${CLAIM}version`]: '1.1' }, /version/],
    [{ [`${CLAIM}context`]: undefined }, /context/],
  ])('is refused with %j', (claims, reason) => expect(check(lms.idToken('3', 'n', claims))).rejects.toThrow(reason));

  it('is refused if it has several audiences, and does not say that it is for us', async () => {
    const aud = [lms.client, 'other'];
    await expect(check(lms.idToken('3', 'n', { aud }))).rejects.toThrow(/audience/);
    expect((await check(lms.idToken('3', 'n', { aud, azp: lms.client }))).user).toBe('3');
  });

  it('is refused unless the LMS signed it with RS256', async () => {
    const { kid, publicKey } = lms.key;
    const unsigned = (alg) =>
      `${Buffer.from(JSON.stringify({ alg, kid })).toString('base64url')}.${lms.idToken('3', 'n').split('.')[1]}`;
    const mac = createHmac('sha256', publicKey.export({ type: 'spki', format: 'pem' })).update(unsigned('HS256'));
    await expect(check(`${unsigned('none')}.`)).rejects.toThrow(/not RS256/);
    await expect(check(`${unsigned('HS256')}.${mac.digest('base64url')}`)).rejects.toThrow(/not RS256/);
    await expect(check(lms.idToken('3', 'n', {}, { ...OTHER_KEY, kid }))).rejects.toThrow(/signature/);
    await expect(check(lms.idToken('3', 'n', {}, OTHER_KEY))).rejects.toThrow(/signature/);
    await expect(check('nonsense')).rejects.toThrow(/signature/);
  });

  it('fetches the keys once, and again for an unknown kid', async () => {
    const checker = new LaunchChecker({ hosts: [lms.host] });
    for (const key of [lms.key, lms.key, OTHER_KEY, OTHER_KEY]) {
      lms.key = key;
      expect((await check(lms.idToken('3', 'n'), checker)).user).toBe('3');
    }
    expect(lms.asked).toHaveLength(2);
  });
});
