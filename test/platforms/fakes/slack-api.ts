import { FakePlatform, must, readMultipart, sized } from './platform.js';
import { messageFaults, viewFaults } from './slack-rules.js';

export const BOT_TOKEN = 'xoxb-secret-token';
export const APP_TOKEN = 'xapp-secret-token';
export const SIGN_IN_PAGE = { headers: { 'content-type': 'text/html' }, body: '<!DOCTYPE html><title>Sign in</title>' };
export const SCOPES = ['commands', 'chat:write', 'files:read', 'files:write', 'im:write', 'users:read'];

export function slackError(error) {
  return { body: { ok: false, error } };
}

/** The Web API, response addresses and files. Each user has a channel `C…` and a direct message `D…`. */
export abstract class SlackApi extends FakePlatform {
  scopes = SCOPES;
  botIsInChannel = true;
  protected triggers = new Map();
  protected addresses = new Map();
  protected views = new Map();
  /** Each account's latest exchange, which is credited with whatever names no other. */
  protected latest = new Map();
  private uploads = new Map();

  override reset() {
    super.reset();
    Object.assign(this, { scopes: SCOPES, botIsInChannel: true });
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
    'users.info': ({ user }) => ({
      user: {
        id: user,
        is_admin: user.startsWith('UINSTRUCTOR'),
        team_id: user.endsWith('GUEST') ? 'TOTHER' : `T${this.server}`,
      },
    }),
    'conversations.open': ({ users }) => ({ channel: { id: `D${users}` } }),
    'chat.postMessage': ({ channel, ...message }) => this.postIn(channel, message, channel.startsWith('C')),
    'chat.postEphemeral': ({ channel, ...message }) => this.postIn(channel, message, false),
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
      this.show(this.latest.get(channel_id.slice(1)), {
        files: shared,
        isPublic,
        route: isPublic ? 'channel' : 'direct',
      });
      return { files };
    },
  };

  protected showView(holder, view) {
    if (this.breaks(...viewFaults(view))) return 'invalid_arguments';
    const shown = { ...view, id: holder.id };
    const fields = view.blocks.filter(({ type }) => type === 'input').map(({ block_id }) => block_id);
    if (fields.length > 0) holder.exchange.modal = { ...shown, fields };
    else this.showBlocks(holder.exchange, view.blocks, { route: 'modal' }, shown);
    return { view: shown };
  }

  private postIn(channel, message, isPublic) {
    if (this.breaks(...messageFaults(message))) return 'invalid_blocks';
    if (channel.startsWith('C') && !this.botIsInChannel) return 'not_in_channel';
    const route = channel.startsWith('C') ? 'channel' : 'direct';
    this.showBlocks(this.latest.get(channel.slice(1)), message.blocks, { isPublic, route, summary: message.text });
    return {};
  }

  private respond(address, message) {
    if (++address.posts > 5) return this.breaks('a sixth post to a response_url') && { status: 404, body: 'used_url' };
    const replaces = address.fromButton && message.replace_original !== false;
    const faults = [
      ...messageFaults(message),
      ...must(!replaces, 'a reply replaced the message that holds the button'),
    ];
    if (this.breaks(...faults)) return { status: 400, body: 'invalid_blocks' };
    const isPublic = message.response_type === 'in_channel';
    this.showBlocks(address.exchange, message.blocks, { isPublic, route: 'response', summary: message.text });
    return { body: 'ok' };
  }

  private showBlocks(exchange, blocks, fields, view = undefined) {
    const text = blocks.flatMap((block) => block.text?.text ?? []).join('\n');
    const buttons = blocks
      .flatMap(({ elements = [] }) => elements)
      .map(({ text: { text: label }, value, action_id }) => ({ label, key: value, action_id, view }));
    this.show(exchange, { text, buttons, ...fields });
  }
}
