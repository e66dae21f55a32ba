import { createHmac } from 'node:crypto';
import { Agent, request } from 'node:http';
import { Exchange } from './exchange.js';
import { freePort, must } from './platform.js';
import { APP_TOKEN, BOT_TOKEN, SlackApi } from './slack-api.js';
import { liveMarkup } from './slack-rules.js';

const SIGNING_SECRET = 'signing-secret';

/**
 * A local Slack, and its users. Anyone whose name starts with `instructor` is an administrator, and anyone whose
 * name ends in `guest` belongs to another workspace.
 */
export class FakeSlack extends SlackApi {
  readonly liveMarkup = liveMarkup;
  /** The answer to a reply that comes too late. */
  readonly spentReply = { status: 404, body: 'expired_url' };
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

  account(user) {
    return `U${user.toUpperCase()}`;
  }

  /** Asks the bot to move to a new socket, as Slack does every few hours. */
  refresh() {
    this.socket.send(JSON.stringify({ type: 'disconnect', reason: 'refresh_requested' }));
    this.socket = undefined;
  }

  command(user, name, values = {}) {
    const line = [name, ...Object.entries(values).map(([option, value]) => `${option}:${value}`)].join(' ');
    return this.type(
      user,
      line.replaceAll('&', '&amp;').replace(/<@U\w+>|[<>]/g, (mark) => ({ '<': '&lt;', '>': '&gt;' })[mark] ?? mark),
    );
  }

  /** The text as Slack would send it. */
  type(user, text) {
    const { exchange, ids } = this.begin(user, false);
    const account = this.account(user);
    return this.deliver(exchange, {
      ...ids,
      command: '/witness',
      text,
      team_id: `T${this.server}`,
      channel_id: `C${account}`,
      user_id: account,
      user_name: user,
    });
  }

  /** A command carries no file, so `file:` asks for a form that does. */
  async attach(user, name, values, file) {
    return this.submit(user, await this.command(user, name, { ...values, file: '' }).form(), { file });
  }

  press(user, { key, action_id = 'button-0', view = undefined }) {
    const { exchange, ids } = this.begin(user, true, view);
    const where = view ? { view } : { channel: { id: `C${this.account(user)}` } };
    const actions = [{ type: 'button', block_id: 'buttons', action_id, value: key }];
    return this.deliver(exchange, { type: 'block_actions', ...ids, ...this.sender(user), ...where, actions });
  }

  submit(user, modal, values) {
    const { exchange, ids } = this.begin(user, false, modal);
    const state = modal.blocks.map(({ block_id, element: { type, action_id } }) => {
      const value = values[block_id];
      const given = type === 'file_input' ? { files: value ? [this.fileObject(value)] : [] } : { value: value ?? null };
      return [block_id, { [action_id]: { type, ...given } }];
    });
    const view = { ...modal, state: { values: Object.fromEntries(state) } };
    return this.deliver(exchange, { type: 'view_submission', ...ids, ...this.sender(user), view });
  }

  closeModal({ id }) {
    this.views.delete(id);
  }

  /** Delivers a payload a second time, and gives that delivery. */
  repeat({ id, user, payload }) {
    return this.deliver(new Exchange(id, user), payload);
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

  /** Nothing done in a modal has a response address of its own. */
  private begin(user, fromButton, view = undefined) {
    const exchange = new Exchange(this.newId(), user);
    const holder = this.views.get(view?.id);
    const address = holder?.address ?? { posts: 0, fromButton };
    address.exchange = exchange;
    if (holder) holder.exchange = exchange;
    this.addresses.set(exchange.id, address);
    this.triggers.set(exchange.id, { exchange, address });
    this.latest.set(this.account(user), exchange);
    return {
      exchange,
      ids: { trigger_id: exchange.id, ...(!view && { response_url: `${this.origin}/respond/${exchange.id}` }) },
    };
  }

  private sender(name) {
    const team = `T${this.server}`;
    return {
      team: { id: team },
      user: { id: this.account(name), name, team_id: name.endsWith('guest') ? 'TOTHER' : team },
    };
  }

  private fileObject(file) {
    return {
      name: file.name,
      size: file.size ?? Buffer.byteLength(file.content),
      url_private_download: this.store(file),
    };
  }

  private deliver(exchange, payload) {
    exchange.payload = payload;
    if (this.mode === 'http') this.post(exchange, payload);
    else {
      const envelope_id = this.newId();
      this.envelopes.set(envelope_id, exchange);
      const type = payload.command ? 'slash_commands' : 'interactive';
      this.socket?.send(JSON.stringify({ envelope_id, type, payload, accepts_response_payload: true }));
    }
    return exchange;
  }

  private post(exchange, payload) {
    const body = `${new URLSearchParams(payload.command ? payload : { payload: JSON.stringify(payload) })}`;
    const timestamp = Math.floor(Date.now() / 1000) - this.signing.ageSeconds;
    const headers = {
      'content-type': 'application/x-www-form-urlencoded',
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

  private acknowledge(exchange, { response_type, response_action, view, errors } = {}) {
    if (Date.now() - exchange.sentAt > this.acknowledgeWithinMs) return;
    exchange.acknowledgedAt = Date.now();
    this.breaks(...must(response_type !== 'in_channel', 'an in_channel acknowledgement shows the command as typed'));
    if (exchange.payload.type !== 'view_submission') return;
    const { id, fields } = exchange.payload.view;
    if (response_action === 'update') this.showView(this.views.get(id) ?? { id, exchange }, view);
    else if (response_action === 'errors') {
      this.breaks(
        ...must(
          Object.keys(errors).every((field) => fields.includes(field)),
          'an error names no field',
        ),
      );
      this.show(exchange, { text: Object.values(errors).join('\n'), route: 'field' });
    } else this.views.delete(id);
  }
}
