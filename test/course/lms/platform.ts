// An LMS on 127.0.0.1, with Moodle's addresses and habits. It checks and signs with node:crypto, and shares no code with the bot.
import { createPublicKey, generateKeyPairSync, type KeyObject, randomUUID, sign, verify } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as textOf } from 'node:stream/consumers';

export const CLAIM = 'https://purl.imsglobal.org/spec/lti/claim/';
const ROLE = 'http://purl.imsglobal.org/vocab/lis/v2/membership#';
const MEMBERS_SCOPE = 'https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly';
const GRADES_SCOPE = 'https://purl.imsglobal.org/spec/lti-ags/scope/';

export interface User {
  id: string;
  name: string;
  number?: string;
  email?: string;
  /** A non-editing teacher is listed as a Learner, but takes no grade. */
  role?: 'student' | 'teacher' | 'non-editing teacher';
  status?: string;
}

interface Column {
  label: string;
  scoreMaximum: number;
  resourceId?: string;
  /** The time is in whole seconds. */
  grades: Map<string, { value: number | null; time: number }>;
}

export interface Asked {
  method: string;
  url: URL;
  headers: IncomingMessage['headers'];
  body: string;
}

type Said = { status?: number; headers?: Record<string, string>; body?: unknown };
/** Answers in the platform's place, unless it gives undefined. `usual` does what the platform would have done. */
export type Mishap = (asked: Asked, usual: () => Promise<Said>) => Said | undefined | Promise<Said | undefined>;

export const newKey = () => ({ kid: randomUUID(), ...generateKeyPairSync('rsa', { modulusLength: 2048 }) });
const FIRST_KEY = newKey();
const encode = (value: unknown) => Buffer.from(JSON.stringify(value)).toString('base64url');
const decode = (part: string) => JSON.parse(Buffer.from(part, 'base64url').toString());
const refuse = (status: number, reason: string): Said => ({ status, body: { status, reason } });

export class Platform {
  readonly client = randomUUID().slice(0, 15);
  readonly deployment = '7';
  readonly course = '2';
  title = 'Randomized Algorithms';
  key = FIRST_KEY;
  /** The tool's public key as PEM, or the address of its key set. */
  toolKey = '';
  on = { members: true, grades: 'columns' as 'columns' | 'sync' | false, names: true, emails: true };
  /** How far its clock is ahead, in seconds. */
  skew = 0;
  pageSize = 2;
  users: User[] = [];
  /** Who is signed in, in a browser. */
  visitor = '';
  readonly columns: Column[] = [];
  readonly asked: Asked[] = [];
  readonly tokens = new Map<string, string[]>();
  mishap?: Mishap;
  address = '';
  private readonly server = createServer((request, response) => void this.serve(request, response));

  static async start() {
    const platform = new Platform();
    await once(platform.server.listen(0, '127.0.0.1'), 'listening');
    platform.address = `http://127.0.0.1:${(platform.server.address() as AddressInfo).port}`;
    return platform;
  }

  get host() {
    return new URL(this.address).host;
  }

  get services() {
    const base = `${this.address}/mod/lti/services.php`;
    return {
      members: `${base}/CourseSection/${this.course}/bindings/${this.deployment}/memberships`,
      columns: `${base}/${this.course}/lineitems?type_id=${this.deployment}`,
    };
  }

  async stop() {
    this.server.closeAllConnections();
    await new Promise((resolve) => this.server.close(resolve));
  }

  /** The first column's grades, by user. */
  grades(column = 0) {
    return Object.fromEntries([...(this.columns[column]?.grades ?? [])].map(([user, { value }]) => [user, value]));
  }

  /** As a teacher would, in the gradebook. */
  edit(user: string, value: number | null, column = 0) {
    this.columns[column].grades.set(user, { value, time: this.seconds() });
  }

  posts(ending: string) {
    return this.asked.filter(({ method, url }) => method === 'POST' && url.pathname.endsWith(ending));
  }

  idToken(user: string, nonce: string, claims: object = {}, { kid, privateKey } = this.key) {
    const { members, columns } = this.services;
    const payload = {
      iss: this.address,
      aud: this.client,
      sub: user,
      nonce,
      iat: this.seconds(),
      exp: this.seconds() + 60,
      [`${CLAIM}message_type`]: 'LtiResourceLinkRequest',
      [`${CLAIM}version`]: '1.3.0',
      [`${CLAIM}deployment_id`]: this.deployment,
      [`${CLAIM}resource_link`]: { id: '1' },
      [`${CLAIM}roles`]: this.rolesOf(this.users.find(({ id }) => id === user)).map((role) => ROLE + role),
      [`${CLAIM}context`]: { id: this.course, title: this.title },
      'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice': this.on.members
        ? { context_memberships_url: members }
        : undefined,
      'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint': this.on.grades ? { lineitems: columns } : undefined,
      ...claims,
    };
    const signed = `${encode({ alg: 'RS256', kid })}.${encode(payload)}`;
    return `${signed}.${sign('sha256', Buffer.from(signed), privateKey).toString('base64url')}`;
  }

  private seconds() {
    return Math.floor(Date.now() / 1000) + this.skew;
  }

  private rolesOf(user?: User) {
    return [user?.role === 'teacher' ? 'Instructor' : 'Learner'];
  }

  private async serve(request: IncomingMessage, response: ServerResponse) {
    const { method = '', headers } = request;
    const asked = { method, url: new URL(request.url ?? '', this.address), headers, body: await textOf(request) };
    this.asked.push(asked);
    const usual = () => this.answer(asked);
    const { status = 200, headers: extra, body = '' } = (await this.mishap?.(asked, usual)) ?? (await usual());
    response.writeHead(status, extra).end(typeof body === 'string' ? body : JSON.stringify(body));
  }

  private async answer(asked: Asked): Promise<Said> {
    const { pathname: path, searchParams: query } = asked.url;
    if (path === '/mod/lti/certs.php')
      return { body: { keys: [{ ...this.key.publicKey.export({ format: 'jwk' }), kid: this.key.kid, alg: 'RS256' }] } };
    if (path === '/mod/lti/token.php') return this.token(new URLSearchParams(asked.body));
    if (path === '/mod/lti/auth.php') return this.signIn(query);

    const scopes = this.tokens.get(asked.headers.authorization?.replace('Bearer ', '') ?? '') ?? [];
    if (path === new URL(this.services.members).pathname)
      return scopes.includes(MEMBERS_SCOPE) ? this.members(query) : refuse(401, 'Unauthorized');
    const [whole, number, part] =
      new RegExp(`^/mod/lti/services.php/${this.course}/lineitems(?:/(\\d+)/lineitem(?:/(scores|results))?)?$`).exec(
        path,
      ) ?? [];
    if (!whole || query.get('type_id') !== this.deployment) return refuse(400, `No handler found for ${path}`);
    const needed = { scores: 'score', results: 'result.readonly' }[part] ?? 'lineitem';
    if (!scopes.includes(GRADES_SCOPE + needed)) return refuse(401, 'Unauthorized');
    if (!number) return this.listOrAddColumn(asked);
    const column = this.columns[Number(number)];
    if (!column) return refuse(404, 'Not Found');
    if (part === 'scores') return this.score(column, asked);
    if (part === 'results') return this.results(column, query);
    for (const { id } of this.users) if (!column.grades.has(id)) column.grades.set(id, { value: 0, time: 0 });
    return { body: Object.assign(column, JSON.parse(asked.body)) };
  }

  private signIn(query: URLSearchParams): Said {
    const wanted = { scope: 'openid', response_type: 'id_token', response_mode: 'form_post', prompt: 'none' };
    const right = { ...wanted, client_id: this.client, login_hint: this.visitor, lti_message_hint: 'hint' };
    if (Object.entries(right).some(([name, value]) => query.get(name) !== value)) return refuse(400, 'invalid_request');
    const fields = { id_token: this.idToken(this.visitor, query.get('nonce') ?? ''), state: query.get('state') };
    const inputs = Object.entries(fields).map(([name, value]) => `<input name="${name}" value="${value}">`);
    const body = `<form method="post" action="${query.get('redirect_uri')}">${inputs.join('')}</form><script>document.forms[0].submit()</script>`;
    return { headers: { 'content-type': 'text/html' }, body };
  }

  private async token(form: URLSearchParams): Promise<Said> {
    const no = (error: string): Said => ({ status: 400, body: { error } });
    const [header, payload, signature] = (form.get('client_assertion') ?? '').split('.');
    const { sub, aud, iat, exp } = decode(payload);
    if (form.get('grant_type') !== 'client_credentials') return no('unsupported_grant_type');
    if (sub !== this.client || aud !== `${this.address}/mod/lti/token.php`) return no('invalid_client');
    const key = await this.keyOfTool(decode(header).kid);
    if (!key || !verify('sha256', Buffer.from(`${header}.${payload}`), key, Buffer.from(signature, 'base64url')))
      return no('Signature verification failed');
    if (iat > this.seconds() || exp < this.seconds()) return no('Cannot handle token at this time');
    const parts = { columns: ['lineitem'], sync: ['lineitem.readonly'] };
    const permitted = [
      ...(this.on.members ? [MEMBERS_SCOPE] : []),
      ...(this.on.grades ? [...parts[this.on.grades], 'result.readonly', 'score'] : []).map(
        (name) => GRADES_SCOPE + name,
      ),
    ];
    const scopes = (form.get('scope') ?? '').split(' ').filter((scope) => permitted.includes(scope));
    if (scopes.length === 0) return no('invalid_scope');
    const token = randomUUID();
    this.tokens.set(token, scopes);
    return { body: { access_token: token, token_type: 'Bearer', expires_in: 3600, scope: scopes.join(' ') } };
  }

  private async keyOfTool(kid: string): Promise<KeyObject | undefined> {
    if (!this.toolKey.startsWith('http')) return this.toolKey ? createPublicKey(this.toolKey) : undefined;
    const { keys } = (await (await fetch(this.toolKey)).json()) as { keys: { kid: string }[] };
    const key = keys.find((candidate) => candidate.kid === kid);
    return key && createPublicKey({ key, format: 'jwk' });
  }

  private members(query: URLSearchParams): Said {
    const from = Number(query.get('from'));
    const members = this.users.slice(from, from + this.pageSize).map((user) => ({
      status: user.status ?? 'Active',
      roles: this.rolesOf(user),
      user_id: user.id,
      lis_person_sourcedid: user.number ?? '',
      ...(this.on.names && { name: user.name }),
      ...(this.on.emails && { email: user.email }),
    }));
    const next = from + this.pageSize;
    const link = `<${this.services.members}?from=0>; rel="first", <${this.services.members}?from=${next}>; rel="next"`;
    return {
      headers: next < this.users.length ? { link } : {},
      body: { context: { id: this.course, title: this.title }, members },
    };
  }

  private listOrAddColumn({ method, url, body }: Asked): Said {
    const shown = ({ grades: _, ...column }: Column, i: number) => ({
      ...column,
      id: this.services.columns.replace('?', `/${i}/lineitem?`),
    });
    if (method === 'POST') {
      const column = { ...JSON.parse(body), grades: new Map() };
      return { status: 201, body: shown(column, this.columns.push(column) - 1) };
    }
    const wanted = url.searchParams.get('resource_id');
    const columns = this.columns.map(shown).filter(({ resourceId }) => !wanted || resourceId === wanted);
    return { body: this.cutShort(columns, url.searchParams) };
  }

  private results({ grades, scoreMaximum }: Column, query: URLSearchParams): Said {
    const users = query.has('user_id') ? [query.get('user_id') ?? ''] : [...grades.keys()];
    const results = users.flatMap((userId) => {
      const grade = grades.get(userId);
      if (!grade || grade.value === null) return grade ? [{ userId }] : [];
      const timestamp = new Date(grade.time * 1000).toISOString();
      return [{ userId, resultScore: grade.value, resultMaximum: scoreMaximum, timestamp }];
    });
    return { body: this.cutShort(results, query) };
  }

  /** With a limit, the rest is lost: no usable link leads to it. */
  private cutShort<Item>(items: Item[], query: URLSearchParams) {
    return query.has('limit') ? items.slice(0, 1) : items;
  }

  private score(column: Column, { body, headers }: Asked): Said {
    const { userId, scoreGiven, scoreMaximum, timestamp, gradingProgress } = JSON.parse(body);
    const user = this.users.find(({ id }) => id === userId);
    const isTyped = headers['content-type'] === 'application/vnd.ims.lis.v1.score+json';
    if (!isTyped || !user || (user.role ?? 'student') !== 'student' || !(scoreMaximum > 0))
      return refuse(400, `Incorrect score received${body}`);
    const time = Math.floor(Date.parse(timestamp) / 1000);
    if (!(time > (column.grades.get(userId)?.time ?? 0)))
      return refuse(409, 'Refusing score with an earlier timestamp');
    const scaled = Math.min(column.scoreMaximum, (scoreGiven * column.scoreMaximum) / scoreMaximum);
    column.grades.set(userId, { value: gradingProgress === 'FullyGraded' ? Number(scaled.toFixed(5)) : null, time });
    return {};
  }
}
