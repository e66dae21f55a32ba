import { FakePlatform, must, readMultipart, sized } from './platform.js';
import { messageFaults, viewFaults } from './slack-rules.js';
import { readMessage, readModal } from './slack-screen.js';

export const BOT_TOKEN = 'xoxb-secret-token';
export const APP_TOKEN = 'xapp-secret-token';
export const SIGN_IN_PAGE = { headers: { 'content-type': 'text/html' }, body: '<!DOCTYPE html><title>Sign in</title>' };
/** Those of the first manifest, which had no Home tab. */
export const FIRST_SCOPES = ['commands', 'chat:write', 'files:read', 'files:write', 'im:write', 'users:read'];
export const SCOPES = [...FIRST_SCOPES, 'chat:write.public', 'usergroups:read'];

export function slackError(error, more = {}) {
  return { body: { ok: false, error, ...more } };
}

/** The Web API, response addresses and files. Each user has a channel `C…` and a direct message `D…`. */
export abstract class SlackApi extends FakePlatform {
  scopes = SCOPES;
  hasHome = true;
  /** Accounts by user group. */
  groups = new Map();
  /** The ids of the posts that are scheduled. */
  scheduled = new Set();
  botIsInChannel = true;
  /** The error that a post in a channel gets, such as `restricted_action`. A response address ignores it. */
  restriction = undefined;
  /** The types of block that are refused, and the most JSON that a message's blocks may come to. */
  refusedBlocks = [];
  longestBlocks = Number.POSITIVE_INFINITY;
  /** How a response address refuses blocks. */
  addressRefusal = 400;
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
    Object.assign(this, { scopes: SCOPES, hasHome: true, botIsInChannel: true, restriction: undefined });
    Object.assign(this, { refusedBlocks: [], longestBlocks: Number.POSITIVE_INFINITY, addressRefusal: 400 });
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
    'chat.update': ({ channel, ts, ...message }) => {
      const slot = this.posts.get(ts);
      if (slot?.in !== channel) return 'message_not_found';
      const refusal = this.refusalOf(message);
      if (!refusal) this.show(undefined, slot, { ...this.read(message), route: slot.now.route });
      return refusal ?? { channel, ts };
    },
    'chat.delete': ({ channel, ts }) =>
      this.posts.get(ts)?.in === channel && this.posts.delete(ts) ? {} : 'message_not_found',
    'chat.scheduleMessage': ({ channel, post_at }) => {
      if (post_at > Date.now() / 1000 + 120 * 86_400) return 'time_too_far';
      const scheduled_message_id = `Q${this.newId()}`;
      return this.obstacleIn(channel, false) ?? (this.scheduled.add(scheduled_message_id) && { scheduled_message_id });
    },
    'chat.deleteScheduledMessage': ({ scheduled_message_id: id }) =>
      this.scheduled.delete(id) ? {} : 'invalid_scheduled_message_id',
    'usergroups.users.list': ({ usergroup }) => {
      if (!this.scopes.includes('usergroups:read')) return 'missing_scope';
      return this.groups.has(usergroup) ? { users: this.groups.get(usergroup) } : 'no_such_subteam';
    },
    'blocks.validate': ({ blocks, view }) =>
      this.breaks(...(view ? viewFaults(view) : messageFaults({ text: 'Any', blocks }))) ? 'invalid_blocks' : {},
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
    'files.getUploadURLExternal': ({ filename, length, alt_txt }) => {
      if (this.breaks(...must(length > 0, 'an empty upload'), ...sized('alt text', alt_txt, 0, 1000)))
        return 'invalid_arguments';
      const file_id = `F${this.newId()}`;
      this.uploads.set(file_id, { name: filename, alt: alt_txt });
      return { file_id, upload_url: `${this.origin}/upload/${file_id}` };
    },
    // A file is still being processed when it is first asked about.
    'files.info': ({ file: id }) => {
      const upload = this.uploads.get(id);
      upload.isProcessed = 'isProcessed' in upload;
      return { file: { id, mimetype: upload.isProcessed ? 'image/png' : '' } };
    },
    'files.completeUploadExternal': ({ files, channel_id }) => {
      for (const { id, title } of files) Object.assign(this.uploads.get(id), { title });
      if (!channel_id) return { files };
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
    else this.show(holder.exchange, this.newSlot({ view: shown }), { ...this.read(view), route: 'modal' });
    return { view: shown };
  }

  protected homeOf(account) {
    return this.homes.get(this.server + account)?.view;
  }

  private showHome(account, view) {
    if (this.breaks(...viewFaults(view)) || this.refusesBlocks(view.blocks)) return 'invalid_arguments';
    const exchange = this.latest.get(account);
    const slot = this.homes.get(this.server + account) ?? this.newSlot({ user: exchange?.user });
    this.homes.set(this.server + account, Object.assign(slot, { view: { ...view, id: `V${slot.id}` } }));
    this.show(exchange, slot, { ...this.read(view), route: 'home' });
    return { view };
  }

  /** Given a user in place of a channel, Slack opens the direct message itself. */
  private postIn(target, message, isEphemeral) {
    const refusal = this.refusalOf(message);
    if (refusal) return refusal;
    const channel = target.startsWith('U') ? `D${target}` : target;
    const obstacle = this.obstacleIn(channel, isEphemeral);
    if (obstacle) return obstacle;
    const slot = this.showIn(channel, this.read(message), isEphemeral);
    if (!isEphemeral) this.posts.set(slot.id, slot);
    return { channel, ts: slot.id };
  }

  private obstacleIn(channel, isEphemeral) {
    if (!channel.startsWith('C')) return undefined;
    const mayPost = this.botIsInChannel || (this.scopes.includes('chat:write.public') && !isEphemeral);
    return mayPost ? this.restriction : 'not_in_channel';
  }

  private showIn(channel, fields, isEphemeral) {
    const account = channel.slice(channel.indexOf('U'));
    const exchange = this.latest.get(account);
    const user = exchange?.user;
    const isDirect = channel.startsWith('D');
    const id = `${((Date.now() + this.clockAheadMs) / 1000).toFixed(3)}${`${this.posts.size % 1000}`.padStart(3, '0')}`;
    const audience = isDirect ? { to: account } : { isEphemeral, isPublic: !isEphemeral };
    const slot = this.newSlot({ id, in: channel, user, ...audience });
    // Any other channel belongs to an earlier test.
    if (isDirect || channel === this.channelOf(account))
      this.show(exchange, slot, { ...fields, route: isDirect ? 'direct' : 'channel' });
    return slot;
  }

  private respond(address, message) {
    const { exchange, pressed } = address;
    if (++address.posts > 5) return this.breaks('a sixth post to a response_url') && { status: 404, body: 'used_url' };
    const replaces = pressed && message.replace_original !== false;
    this.breaks(...must(!replaces || !pressed.isPublic, 'a reply replaced a public message'));
    const refusal = this.refusalOf(message);
    if (refusal) return { status: this.addressRefusal, body: this.addressRefusal === 400 ? refusal : '' };
    const isPublic = message.response_type === 'in_channel';
    const slot = replaces ? pressed : this.newSlot({ user: exchange.user, isPublic, isEphemeral: !isPublic });
    this.show(exchange, slot, { ...this.read(message), route: 'response' });
    return { body: 'ok' };
  }

  private read(message) {
    return { ...readMessage(message), files: this.picturesIn(message.blocks) };
  }

  private picturesIn(blocks) {
    return blocks.filter(({ type }) => type === 'image').map(({ slack_file }) => this.uploads.get(slack_file.id));
  }

  private refusalOf(message) {
    if (this.breaks(...messageFaults(message)) || this.refusesBlocks(message.blocks)) return 'invalid_blocks';
    return JSON.stringify(message.blocks).length > this.longestBlocks ? 'msg_blocks_too_long' : undefined;
  }

  private refusesBlocks(blocks) {
    const isUnready = this.picturesIn(blocks).some((picture) => !picture?.isProcessed);
    return isUnready || blocks.some(({ type }) => this.refusedBlocks.includes(type));
  }
}
