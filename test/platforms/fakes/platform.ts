import { once } from 'node:events';
import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';

/** Shared, so that no two platforms use the same id. */
let lastId = 1_400_000_000_000_000_000n;

/** What the local Discord and Slack share: a server on 127.0.0.1, files, planned faults, and a list of broken rules. */
export abstract class FakePlatform {
  violations = [];
  /** Every message that others could read. */
  channel = [];
  /** Each request as `METHOD /path`. */
  calls = [];
  /** The platforms allow three seconds. Tests assert no speeds, so only the benchmark sets this. */
  acknowledgeWithinMs = Number.POSITIVE_INFINITY;
  origin = '';
  /** The Discord server or Slack workspace that users act in. */
  server = '';
  protected socket = undefined;
  protected stored = new Map();
  private faults = [];
  private http = createServer({ keepAliveTimeout: 60_000 }, (request, response) => this.serve(request, response));
  private sockets = new WebSocketServer({ server: this.http });

  /** Gives `{ status, body, headers }`, all optional. */
  protected abstract route(request, body);
  protected abstract accept(socket);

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
    Object.assign(this, { server: this.newId(), faults: [], channel: [], calls: [], violations: [] });
  }

  /** Answers the next `times` matching requests with `response`. */
  fail(pattern, response, times = 1) {
    this.faults.push({ pattern, response, times });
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

  newId() {
    return `${++lastId}`;
  }

  /** Gives the file's address. */
  protected store({ name, content, url }) {
    const path = `/files/${this.newId()}/${name}`;
    this.stored.set(path, content);
    return url ?? `${this.origin}${path}`;
  }

  protected show(exchange, fields) {
    const message = { text: '', buttons: [], files: [], isPublic: false, at: Date.now(), ...fields };
    exchange?.messages.push(message);
    if (message.isPublic) this.channel.push(message);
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
    const {
      status = 200,
      body: answer = '',
      headers = {},
    } = fault?.response ?? (await this.route({ call, headers: request.headers }, body));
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
