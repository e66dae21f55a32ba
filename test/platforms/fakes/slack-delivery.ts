import { createHmac } from 'node:crypto';
import { Agent, request } from 'node:http';
import { Exchange } from './exchange.js';
import { freePort, must } from './platform.js';
import { APP_TOKEN, BOT_TOKEN, SlackApi } from './slack-api.js';

const SIGNING_SECRET = 'signing-secret';

/** How payloads reach the bot, over a socket or by signed HTTP, and how it acknowledges them. */
export abstract class SlackDelivery extends SlackApi {
  /** How HTTP posts are signed. */
  signing = { secret: SIGNING_SECRET, ageSeconds: 0 };
  private port = 0;
  private envelopes = new Map();
  private agent = new Agent({ keepAlive: true });

  constructor(readonly mode: 'socket' | 'http') {
    super();
  }

  override async start() {
    this.port = await freePort();
    return super.start();
  }

  override reset() {
    super.reset();
    this.signing = { secret: SIGNING_SECRET, ageSeconds: 0 };
  }

  override dropConnection() {
    super.dropConnection();
    this.agent.destroy();
  }

  get environment() {
    const http = { SLACK_SIGNING_SECRET: SIGNING_SECRET, PORT: `${this.port}`, HOST: '127.0.0.1' };
    return {
      SLACK_BOT_TOKEN: BOT_TOKEN,
      SLACK_API_URL: `${this.origin}/api/`,
      ...(this.mode === 'http' ? http : { SLACK_APP_TOKEN: APP_TOKEN }),
    };
  }

  /** Asks the bot to move to a new socket, as Slack does every few hours. */
  refresh() {
    this.socket.send(JSON.stringify({ type: 'disconnect', reason: 'refresh_requested' }));
    this.socket = undefined;
  }

  /** Delivers a payload a second time, and gives that delivery. */
  repeat({ id, user, payload }) {
    return this.deliver(new Exchange(this, user, Date.now(), id), payload);
  }

  protected override accept(socket) {
    super.accept(socket);
    socket.on('message', (data) => {
      const { envelope_id, payload } = JSON.parse(data);
      if (!this.envelopes.has(envelope_id)) return void this.breaks('an envelope was acknowledged twice');
      this.acknowledge(this.envelopes.get(envelope_id), payload);
      this.envelopes.delete(envelope_id);
    });
  }

  protected deliver(exchange, payload) {
    exchange.payload = payload;
    if (this.mode === 'http') this.post(exchange, payload);
    else {
      const envelope_id = this.newId();
      this.envelopes.set(envelope_id, exchange);
      const type = payload.event ? 'events_api' : payload.command ? 'slash_commands' : 'interactive';
      this.socket?.send(JSON.stringify({ envelope_id, type, payload, accepts_response_payload: true }));
    }
    return exchange;
  }

  private post(exchange, payload) {
    const json = JSON.stringify(payload);
    const body = payload.event ? json : `${new URLSearchParams(payload.command ? payload : { payload: json })}`;
    const timestamp = Math.floor(Date.now() / 1000) - this.signing.ageSeconds;
    const headers = {
      'content-type': payload.event ? 'application/json' : 'application/x-www-form-urlencoded',
      'x-slack-request-timestamp': timestamp,
      'x-slack-signature': `v0=${createHmac('sha256', this.signing.secret).update(`v0:${timestamp}:${body}`).digest('hex')}`,
    };
    const target = {
      host: '127.0.0.1',
      port: this.port,
      path: '/slack/events',
      method: 'POST',
      agent: this.agent,
      headers,
    };
    request(target, async (response) => {
      const answer = `${await response.toArray().then(Buffer.concat, () => '')}`;
      exchange.status = response.statusCode;
      if (exchange.status === 200) this.acknowledge(exchange, answer ? JSON.parse(answer) : {});
    })
      .on('error', () => {})
      .end(body);
  }

  private acknowledge(exchange, { response_type, response_action, errors } = {}) {
    if (Date.now() - exchange.sentAt > this.acknowledgeWithinMs) return;
    exchange.acknowledgedAt = Date.now();
    this.breaks(...must(response_type !== 'in_channel', 'an in_channel acknowledgement shows the command as typed'));
    if (exchange.payload.type !== 'view_submission') return;
    const { id, state } = exchange.payload.view;
    if (response_action !== 'errors') return void this.views.delete(id);
    this.breaks(
      ...must(
        Object.keys(errors).every((field) => field in state.values),
        'an error names no field',
      ),
    );
    const [[field, text]] = Object.entries(errors);
    this.show(exchange, this.newSlot({}), { text, field, route: 'field' });
  }
}
