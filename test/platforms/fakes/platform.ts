import { once } from 'node:events';
import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';
import { until } from './exchange.js';

const DISCORD_EPOCH = 1_420_070_400_000;
/** Shared, so that no two platforms use the same id. */
let idsMade = 0;

/** What the local Discord and Slack share: a server on 127.0.0.1, files, planned faults, and a list of broken rules. */
export abstract class FakePlatform {
  violations = [];
  /** Every message that others could read. */
  channel = [];
  /** Every direct message from the bot, with the account that it went `to`. */
  direct = [];
  /** Each request as `METHOD /path`. */
  calls = [];
  /** The platforms allow three seconds. Tests assert no speeds, so only the benchmark sets this. */
  acknowledgeWithinMs = Number.POSITIVE_INFINITY;
  /** Whether a new socket gets a 503. */
  socketsAreDown = false;
  /** How far the platform's clock is ahead of the bot's, for what the bot posts. */
  clockAheadMs = 0;
  origin = '';
  /** The Discord server or Slack workspace that users act in. */
  server = '';
  protected socket = undefined;
  protected stored = new Map();
  /** Each message as a place on a screen, which shows one thing `now` and may be redrawn. */
  private slots = [];
  private faults = [];
  /** The bot's own posts that still stand, by id. */
  protected posts = new Map();
  private http = createServer({ keepAliveTimeout: 60_000 }, (request, response) => this.serve(request, response));
  private sockets = new WebSocketServer({
    server: this.http,
    verifyClient: (_, decide) => {
      this.calls.push('UPGRADE');
      decide(!this.socketsAreDown, 503);
    },
  });

  /** Gives `{ status, body, headers }`, all optional. */
  protected abstract route(request, body);
  protected abstract accept(socket);
  abstract account(user);

  async start() {
    this.sockets.on('connection', (socket) => this.accept(socket.on('error', () => {})));
    await once(this.http.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening');
    this.origin = `http://127.0.0.1:${this.http.address().port}`;
    this.reset();
    return this;
  }

  async stop() {
    this.dropConnection();
    this.http.closeAllConnections();
    await once(this.http.close(), 'close');
  }

  /** Moves to a new server, and so a new course, with nothing planned or recorded. */
  reset() {
    this.server = this.newId();
    Object.assign(this, { faults: [], channel: [], direct: [], slots: [], calls: [], violations: [] });
    Object.assign(this, { socketsAreDown: false, clockAheadMs: 0 });
  }

  /** Answers the next `times` matching requests with `response`. */
  fail(pattern, response, times = 1) {
    this.faults.push({ pattern, response, times });
  }

  /** Cancels every planned fault. */
  mend() {
    this.faults = [];
  }

  /** The next matching request takes effect, but its sender hears of a 502. */
  loseResponse(pattern) {
    this.faults.push({ pattern, response: { status: 502 }, times: 1, takesEffect: true });
  }

  /** Waits for a message in the channel, after the first `earlier`. */
  announced(pattern, earlier = 0) {
    return until(
      () => this.channel.slice(earlier).find(({ text }) => pattern.test(text)),
      () => `${pattern} in the channel`,
    );
  }

  inbox(user) {
    return this.direct.filter(({ to }) => to === this.account(user));
  }

  /** Waits for a direct message. */
  told(user, pattern) {
    return until(
      () => this.inbox(user).find(({ text }) => pattern.test(text)),
      () => `${pattern} sent to ${user}`,
    );
  }

  /** The private messages in which a user can still press something. */
  liveMessages(user) {
    const theirs = this.slots.filter((slot) => slot.user === user && !slot.isPublic).map(({ now }) => now);
    return theirs.filter(({ buttons, menus }) => buttons.length + menus.length > 0);
  }

  /** The posts that nobody has deleted, as they now stand. */
  get standing() {
    return this.slots.filter((slot) => this.posts.get(slot.id) === slot).map(({ now }) => now);
  }

  /** As a moderator does. */
  deletePost({ id }) {
    this.posts.delete(id);
  }

  callsTo(pattern) {
    return this.calls.filter((call) => pattern.test(call)).length;
  }

  isConnected() {
    return this.socket?.readyState === 1;
  }

  dropConnection() {
    for (const socket of this.sockets.clients) socket.terminate();
    this.socket = undefined;
  }

  /** Like Discord's, an id holds the time at which it was made. */
  newId(at = Date.now()) {
    return `${(BigInt(at - DISCORD_EPOCH) << 22n) + BigInt(idsMade++ % 2 ** 22)}`;
  }

  /** Gives the file's address. */
  protected store({ name, content, url }) {
    const path = `/files/${this.newId()}/${name}`;
    this.stored.set(path, content);
    return url ?? `${this.origin}${path}`;
  }

  protected newSlot(fields) {
    return { id: this.newId(), isPublic: false, ...fields };
  }

  /** Draws a message in its slot. Each of its controls remembers which slot that is. */
  protected show(exchange, slot, { buttons = [], menus = [], ...fields }) {
    const inSlot = (control) => ({ ...control, slot });
    const message = { id: slot.id, text: '', files: [], live: [], isPublic: slot.isPublic, at: Date.now(), ...fields };
    Object.assign(message, { buttons: buttons.map(inSlot), menus: menus.map(inSlot), redraws: 'now' in slot });
    if (!message.redraws) this.slots.push(slot);
    slot.now = message;
    exchange?.messages.push(message);
    if (slot.isPublic) this.channel.push(message);
    if (slot.to) this.direct.push(Object.assign(message, { to: slot.to }));
  }

  /** Records the broken rules, and gives whether there were any. */
  protected breaks(...rules) {
    this.violations.push(...rules);
    return rules.length > 0;
  }

  private async serve(request, response) {
    const body = await request.toArray().then(Buffer.concat, () => undefined);
    // The bot was killed in the middle of the request.
    if (!body) return;
    const call = `${request.method} ${decodeURIComponent(request.url.split('?')[0])}`;
    this.calls.push(call);
    const fault = this.faults.find(({ pattern, times }) => times > 0 && pattern.test(call));
    if (fault) fault.times--;
    const routed = fault && !fault.takesEffect ? undefined : await this.route({ call, headers: request.headers }, body);
    const { status = 200, body: answer = '', headers = {} } = fault?.response ?? routed;
    const isJson = typeof answer === 'object' && !Buffer.isBuffer(answer);
    response.writeHead(status, { 'content-type': isJson ? 'application/json' : 'text/plain', ...headers });
    response.end(isJson ? JSON.stringify(answer) : answer);
  }
}

export function readMultipart(headers, body) {
  return new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();
}

/** The broken rule, if the text or list is too short or too long. */
export function sized(what, value, least, most) {
  const length = value?.length ?? 0;
  return length < least || length > most ? [`${what} has length ${length}, outside ${least} to ${most}`] : [];
}

export function must(holds, rule) {
  return holds ? [] : [rule];
}

export function distinct(what, values) {
  return must(new Set(values).size === values.length, `${what} must be distinct`);
}

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
