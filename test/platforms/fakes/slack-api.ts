import { FakePlatform, must, readMultipart, sized } from './platform.js';
import { messageFaults, viewFaults } from './slack-rules.js';
import { readMessage, readModal } from './slack-screen.js';

export const BOT_TOKEN = 'xoxb-secret-token';
export const APP_TOKEN = 'xapp-secret-token';
export const SIGN_IN_PAGE = { headers: { 'content-type': 'text/html' }, body: '<!DOCTYPE html><title>Sign in</title>' };
/** Those of the first manifest, which had no Home tab. */
export const FIRST_SCOPES = ['commands', 'chat:write', 'files:read', 'files:write', 'im:write', 'users:read'];
export const SCOPES = [...FIRST_SCOPES, 'chat:write.public'];

export function slackError(error) {
  return { body: { ok: false, error } };
}

/** The Web API, response addresses and files. Each user has a channel `C…` and a direct message `D…`. */
export abstract class SlackApi extends FakePlatform {
  scopes = SCOPES;
  hasHome = true;
  botIsInChannel = true;
  richTextRefused = false;
  protected triggers = new Map();
  protected addresses = new Map();
  protected views = new Map();
  /** Each account's latest exchange, which is credited with whatever names no other. */
  protected latest = new Map();
  /** Each account's Home tab. */
  private homes = new Map();
  private uploads = new Map();

  override reset() {
    super.reset();
    Object.assign(this, { scopes: SCOPES, hasHome: true, botIsInChannel: true, richTextRefused: false });
  }

  protected channelOf(account) {
    return `C${this.server}${account}`;
  }

  protected override accept(socket) {
    this.socket = socket;
    socket.send(JSON.stringify({ type: 'hello' }));
  }

  protected override async route({ call, headers }, body) {
    const path = call.split(' ')[1];
    const [, area, name] = path.split('/');
    const token = headers.authorization?.replace('Bearer ', '');
    if (area === 'files') return token === BOT_TOKEN ? { body: this.stored.get(path) } : SIGN_IN_PAGE;
    if (area === 'respond') return this.respond(this.addresses.get(name), JSON.parse(body));
    if (area === 'upload') {
      const file = (await readMultipart(headers, body)).get('body');
      this.uploads.get(name).bytes = Buffer.from(await file.arrayBuffer());
      return { body: 'OK' };
    }
    const args = Object.fromEntries(new URLSearchParams(`${body}`));
    for (const key of ['view', 'blocks', 'files']) args[key] &&= JSON.parse(args[key]);
    if ((args.token ?? token) !== (name === 'apps.connections.open' ? APP_TOKEN : BOT_TOKEN))
      return slackError('invalid_auth');
    const result = this.methods[name]?.(args) ?? (this.breaks(`unexpected ${call}`) && 'unknown_method');
    return typeof result === 'string'
      ? slackError(result)
      : { body: { ok: true, ...result }, headers: { 'x-oauth-scopes': this.scopes.join(',') } };
  }

  /** Each gives its result, or the name of an error. */
  private methods = {
    'auth.test': () => ({ team: 'Algorithms', team_id: `T${this.server}`, user_id: 'UBOT', bot_id: 'BBOT' }),
    'apps.connections.open': () => ({ url: this.origin.replace('http', 'ws') }),
    'users.info': ({ user }) => ({ user: this.profile(user) }),
    'users.list': ({ cursor = 0, limit }) => {
      const [accounts, end] = [[...this.latest.keys()], Number(cursor) + Number(limit)];
      const members = accounts.slice(cursor, end).map((account) => this.profile(account));
      return { members, response_metadata: { next_cursor: end < accounts.length ? `${end}` : '' } };
    },
    'conversations.open': ({ users }) => ({ channel: { id: `D${users}` } }),
    'chat.postMessage': ({ channel, ...message }) => this.postIn(channel, message, false),
    'chat.postEphemeral': ({ channel, ...message }) => this.postIn(channel, message, true),
    'views.open': ({ trigger_id, view }) => {
      const trigger = this.triggers.get(trigger_id);
      if (trigger.used) return this.breaks('a trigger was used twice') && 'exchanged_trigger_id';
      if (Date.now() - trigger.exchange.sentAt > this.acknowledgeWithinMs) return 'expired_trigger_id';
      trigger.used = true;
      const holder = { id: `V${this.newId()}`, exchange: trigger.exchange, address: trigger.address };
      this.views.set(holder.id, holder);
      return this.showView(holder, view);
    },
    'views.update': ({ view_id, view }) =>
      this.views.has(view_id) ? this.showView(this.views.get(view_id), view) : 'not_found',
    'views.publish': ({ user_id, view }) => (this.hasHome ? this.showHome(user_id, view) : 'not_enabled'),
    'files.getUploadURLExternal': ({ filename, length, alt_text }) => {
      if (this.breaks(...must(length > 0, 'an empty upload'), ...sized('alt text', alt_text, 0, 1000)))
        return 'invalid_arguments';
      const file_id = `F${this.newId()}`;
      this.uploads.set(file_id, { name: filename });
      return { file_id, upload_url: `${this.origin}/upload/${file_id}` };
    },
    'files.completeUploadExternal': ({ files, channel_id }) => {
      if (this.breaks(...must(/^[CD]/.test(channel_id), 'an upload needs a conversation'))) return 'channel_not_found';
      const isPublic = channel_id.startsWith('C');
      if (isPublic && !this.botIsInChannel) return 'not_in_channel';
      const shared = files.map(({ id }) => this.uploads.get(id));
      this.showIn(channel_id, { files: shared }, false);
      return { files };
    },
  };

  private profile(id) {
    return {
      id,
      real_name: `${id.slice(1).toLowerCase()} Example`,
      is_admin: id.startsWith('UINSTRUCTOR'),
      team_id: id.endsWith('GUEST') ? 'TOTHER' : `T${this.server}`,
    };
  }

  protected showView(holder, view) {
    if (this.breaks(...viewFaults(view))) return 'invalid_arguments';
    const shown = { ...view, id: holder.id };
    const modal = readModal(shown);
    if (modal.fields.length > 0) holder.exchange.modal = { ...modal, address: holder.address };
    else this.show(holder.exchange, this.newSlot({ view: shown }), { ...readMessage(view), route: 'modal' });
    return { view: shown };
  }

  private showHome(account, view) {
    if (this.breaks(...viewFaults(view))) return 'invalid_arguments';
    const exchange = this.latest.get(account);
    const slot = this.homes.get(this.server + account) ?? this.newSlot({ user: exchange?.user });
    this.homes.set(this.server + account, Object.assign(slot, { view: { ...view, id: `V${slot.id}` } }));
    this.show(exchange, slot, { ...readMessage(view), route: 'home' });
    return { view };
  }

  /** Given a user in place of a channel, Slack opens the direct message itself. */
  private postIn(target, message, isEphemeral) {
    if (this.refuses(message)) return 'invalid_blocks';
    const channel = target.startsWith('U') ? `D${target}` : target;
    const mayPost = this.botIsInChannel || (this.scopes.includes('chat:write.public') && !isEphemeral);
    if (channel.startsWith('C') && !mayPost) return 'not_in_channel';
    this.showIn(channel, readMessage(message), isEphemeral);
    return { channel, ts: this.newId() };
  }

  private showIn(channel, fields, isEphemeral) {
    const account = channel.slice(channel.indexOf('U'));
    const exchange = this.latest.get(account);
    const user = exchange?.user;
    if (channel.startsWith('D'))
      this.show(exchange, this.newSlot({ user, to: account }), { ...fields, route: 'direct' });
    // Any other channel belongs to an earlier test.
    if (channel === this.channelOf(account))
      this.show(exchange, this.newSlot({ user, isEphemeral, isPublic: !isEphemeral }), { ...fields, route: 'channel' });
  }

  private respond(address, message) {
    const { exchange, pressed } = address;
    if (++address.posts > 5) return this.breaks('a sixth post to a response_url') && { status: 404, body: 'used_url' };
    const replaces = pressed && message.replace_original !== false;
    this.breaks(...must(!replaces || !pressed.isPublic, 'a reply replaced a public message'));
    if (this.refuses(message)) return { status: 400, body: 'invalid_blocks' };
    const isPublic = message.response_type === 'in_channel';
    const slot = replaces ? pressed : this.newSlot({ user: exchange.user, isPublic, isEphemeral: !isPublic });
    this.show(exchange, slot, { ...readMessage(message), route: 'response' });
    return { body: 'ok' };
  }

  private refuses(message) {
    const isRich = message.blocks.some(({ type }) => type === 'rich_text');
    return this.breaks(...messageFaults(message)) || (isRich && this.richTextRefused);
  }
}
