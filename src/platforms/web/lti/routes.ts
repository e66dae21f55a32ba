// The three routes of an LTI 1.3 tool. A launch is two trips: the LMS sends the browser to /login, which sends it back
// with a state and a nonce, and the LMS then posts a signed token to /launch.
import { randomBytes } from 'node:crypto';
import { Hono, type Context as Request } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { LRUCache } from 'lru-cache';
import { PUBLISHED, privateKeyOf, settingsOf } from '../../../course/lms/calls.js';
import { linksFrom } from '../../../course/lms/link.js';
import { publicJwk } from '../../../course/lms/lti/keys.js';
import { badLaunch, type Expected, type Launch, LaunchChecker } from '../../../course/lms/lti/launch.js';
import { plainIssuer } from '../../../course/lms/lti/registration.js';
import { Visits, type Welcome } from '../../../course/lms/visit.js';
import type { Services } from '../../../course/record/context.js';
import { LIMITS } from '../../../limits.js';
import { badInput, Refusal } from '../../../refusal.js';
import type { Routes } from '../site.js';
import { newWindowPage, type Page, refusalPage, tiePage, welcomePage } from './pages.js';

type Fields = Record<string, string | undefined>;

const LOGIN_FIELDS = ['iss', 'client_id', 'login_hint', 'lti_message_hint'];
const LONGEST_LOGIN_FIELD = 4000;
const UNDER_WAY = { max: 5000, ttl: 10 * 60_000 };
/** What a cookie needs in another site's frame. */
const COOKIE = { sameSite: 'None', secure: true, partitioned: true, httpOnly: true, path: '/', maxAge: 600 } as const;
const TRIAL_COOKIE = 'lti-trial';
/** Any site may frame these pages, since an LMS's own address is not always its issuer's. They run no script. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'self'; base-uri 'none'";

export const ltiRoutes: Routes = ({ bot, address }) => {
  const { services } = bot.router;
  const launches = new Launches(services, `${address}/lti`);
  return new Hono()
    .use(bodyLimit({ maxSize: LIMITS.launchBytes }), async (c, next) => {
      await next();
      c.header('Content-Security-Policy', POLICY);
      c.header('Referrer-Policy', 'no-referrer');
    })
    .get('/keys', async (c) => c.json({ keys: [await publicJwk(await privateKeyOf(services.store, PUBLISHED))] }))
    .on(['GET', 'POST'], '/login', async (c) => launches.login(c, await fieldsOf(c)))
    .on(['GET', 'POST'], '/launch', async (c) => {
      const fields = await fieldsOf(c);
      if (c.req.method !== 'POST') throw badInput('Open this from your course in the LMS.');
      return fields.ticket === undefined ? launches.launch(c, fields) : launches.tie(c, fields);
    })
    .onError((error, c) => {
      if (!(error instanceof Refusal)) throw error;
      return c.html(refusalPage(error.message), error.kind === 'denied' ? 401 : 400);
    });
};

async function fieldsOf(c: Request): Promise<Fields> {
  const posted = c.req.method === 'POST' ? new URLSearchParams(await c.req.text()) : [];
  return { ...c.req.query(), ...Object.fromEntries(posted) };
}

function secret(): string {
  return randomBytes(24).toString('base64url');
}

class Launches {
  /** By state, with the address that begins the same login again. */
  private readonly logins = new LRUCache<string, Expected & { again: string }>(UNDER_WAY);
  /** Instructors' launches, while they type the code. */
  private readonly tickets = new LRUCache<string, Launch>(UNDER_WAY);
  private readonly visits: Visits;
  private checker?: LaunchChecker;

  constructor(
    private readonly services: Services,
    private readonly address: string,
  ) {
    this.visits = new Visits(services);
  }

  login(c: Request, fields: Fields): Response | Promise<Response> {
    const { iss, client_id: client, login_hint: user, lti_message_hint: message } = fields;
    const given = LOGIN_FIELDS.flatMap((name): [string, string][] => (fields[name] ? [[name, `${fields[name]}`]] : []));
    if (!iss || !user || given.some(([, value]) => value.length > LONGEST_LOGIN_FIELD))
      throw badInput('Open this from your course in the LMS.');
    const links = linksFrom(this.services.store, { issuer: plainIssuer(iss), client: client || undefined });
    const registrations = links.map(({ registration }) => registration);
    if (new Set(registrations.map((known) => known.client)).size !== 1)
      throw badInput('The bot does not know this LMS or tool. An instructor registers it in chat, with /lms connect.');

    // Moodle honours a login only once, so a frame's cookies are tried before it is spent.
    const again = `${this.address}/login?${new URLSearchParams(given)}`;
    if (c.req.header('sec-fetch-dest') === 'iframe' && !getCookie(c, TRIAL_COOKIE)) {
      setCookie(c, TRIAL_COOKIE, '1', COOKIE);
      return fields.tried ? c.html(newWindowPage(again)) : c.redirect(`${again}&tried=1`);
    }
    const [state, nonce] = [secret(), secret()];
    this.logins.set(state, { registrations, nonce, again });
    setCookie(c, `lti-${state}`, '1', COOKIE);
    const url = new URL(registrations[0].auth);
    const query = {
      scope: 'openid',
      response_type: 'id_token',
      response_mode: 'form_post',
      prompt: 'none',
      client_id: registrations[0].client,
      redirect_uri: `${this.address}/launch`,
      login_hint: user,
      ...(message && { lti_message_hint: message }),
      state,
      nonce,
    };
    for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
    return c.redirect(url);
  }

  async launch(c: Request, { state = '', id_token: token }: Fields): Promise<Response> {
    const login = this.logins.get(state);
    if (!login) throw badLaunch('its state is unknown, used or too old');
    // The nonce goes with it, whatever comes of this launch.
    this.logins.delete(state);
    if (!getCookie(c, `lti-${state}`)) return c.html(newWindowPage(login.again), 401);
    deleteCookie(c, `lti-${state}`, COOKIE);
    if (!token) throw badLaunch('the LMS sent no token, as when nobody is signed in there');
    this.checker ??= new LaunchChecker(await settingsOf(this.services));
    const launch = await this.checker.check(token, login);
    return c.html(await this.pageFor(await this.visits.welcome(launch, Date.now()), launch));
  }

  async tie(c: Request, { ticket = '', code = '' }: Fields): Promise<Response> {
    const launch = this.tickets.get(ticket);
    if (!launch) throw badLaunch('its page has been open too long');
    try {
      const welcome = await this.visits.tie(launch, code, Date.now());
      this.tickets.delete(ticket);
      return c.html(await this.pageFor(welcome, launch));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return c.html(tiePage(launch.course.title, ticket, error.message), 400);
    }
  }

  private async pageFor(welcome: Welcome, launch: Launch): Promise<Awaited<Page>> {
    if (welcome.type !== 'may tie') return welcomePage(welcome, (await settingsOf(this.services)).slackCommand);
    const ticket = secret();
    this.tickets.set(ticket, launch);
    return tiePage(launch.course.title, ticket);
  }
}
