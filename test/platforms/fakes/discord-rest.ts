import { APPLICATION, DiscordGateway, TOKEN } from './discord-gateway.js';
import { CONTAINERS, commandFaults, editFaults, liveMarkup, messageFaults, ofType, TYPE } from './discord-rules.js';
import { must, readMultipart, sized } from './platform.js';

export const ADMINISTRATOR = '8';
export const MEMBER = '2048';
export const EPHEMERAL = 64;
export const MAY = { view: 1n << 10n, send: 1n << 11n, attach: 1n << 15n, sendInThreads: 1n << 38n };
const INVITED = MAY.view | MAY.send | MAY.attach | MAY.sendInThreads;
const STYLES = { 1: 'main', 4: 'danger' };

export function discordError(status, code, errors = undefined) {
  return { status, body: { code, message: 'Refused', errors } };
}

/** The calls that need the bot's token: registration, members, and posts to channels and direct messages. */
export abstract class DiscordRest extends DiscordGateway {
  commands = undefined;
  application = { id: APPLICATION };
  fileLimit = 10 * 2 ** 20;
  /** The channel that users act in. */
  channelId = '';
  channelIsThread = false;
  /** What the bot may do in that channel. */
  permissions = INVITED;
  /** Role ids by user. */
  roles = new Map();
  /** Users' names by account. */
  protected names = new Map();
  /** Accounts by the id of their direct message. */
  private conversations = new Map();
  private nonces = new Map();

  override reset() {
    super.reset();
    Object.assign(this, { fileLimit: 10 * 2 ** 20, channelId: this.newId(), nonces: new Map() });
    Object.assign(this, { permissions: INVITED, channelIsThread: false });
  }

  get uploadsForbidden() {
    return !(this.permissions & MAY.attach);
  }

  forbid(permission) {
    this.permissions &= ~permission;
  }

  protected override async route({ call, headers }, body) {
    const path = call.split(' ')[1];
    if (this.stored.has(path)) {
      this.breaks(...must(!headers.authorization, 'the token was sent to the file host'));
      return { body: this.stored.get(path) };
    }
    if (headers.authorization !== `Bot ${TOKEN}`) return discordError(401, 0);
    for (const [pattern, answer] of this.endpoints) {
      const [found, ...parts] = pattern.exec(call.replace('/api/v10', '')) ?? [];
      if (!found) continue;
      const { payload, files } = await readBody(headers, body);
      return answer(payload, ...parts, files);
    }
    return this.breaks(`unexpected ${call}`) && discordError(404, 0);
  }

  private endpoints = [
    [/^GET \/applications\/@me$/, () => ({ body: this.application })],
    [/^GET \/gateway\/bot$/, () => this.gatewayAddress()],
    [/^(?:PUT|GET) \/applications\/\d+(?:\/guilds\/(\d+))?\/commands$/, (list, guild) => this.register(list, guild)],
    [/^GET \/guilds\/(\d+)$/, (_, id) => this.guild(id)],
    [/^GET \/guilds\/\d+\/members\/(\d+)$/, (_, id) => this.member(id)],
    [/^POST \/users\/@me\/channels$/, ({ recipient_id }) => this.openConversation(recipient_id)],
    [/^POST \/channels\/(\d+)\/messages$/, (message, channel, files) => this.postIn(channel, message, files)],
    [/^PATCH \/channels\/(\d+)\/messages\/(\d+)$/, (message, ...where) => this.edit(message, ...where)],
    [/^DELETE \/channels\/(\d+)\/messages\/(\d+)$/, (_, channel, id) => this.remove(channel, id)],
  ];

  private gatewayAddress() {
    const session_start_limit = { total: 1000, remaining: 1000, reset_after: 1000, max_concurrency: 1 };
    return { body: { url: this.origin.replace('http', 'ws'), shards: 1, session_start_limit } };
  }

  private register(commands, guild) {
    if (guild && guild !== this.listedServer) return discordError(403, 50_001);
    if (commands && this.breaks(...commandFaults(commands))) return discordError(400, 50_035);
    if (commands) this.commands = commands.map((command) => ({ ...command, id: this.newId() }));
    return { body: this.commands ?? [] };
  }

  private guild(id) {
    const roles = [
      { id, permissions: MEMBER },
      { id: 'administrators', permissions: ADMINISTRATOR },
    ];
    return { body: { id, owner_id: APPLICATION, roles } };
  }

  private member(id) {
    const name = this.names.get(id);
    const roles = [...(this.roles.get(name) ?? []), ...(name.startsWith('instructor') ? ['administrators'] : [])];
    return { body: { user: { id }, roles } };
  }

  private openConversation(account) {
    const id = `9${account}`;
    this.conversations.set(id, account);
    return { body: { id } };
  }

  private postIn(channel, message, files) {
    const refusal = this.refusalIn(channel, files);
    if (refusal) return refusal;
    const { nonce, enforce_nonce, flags } = message;
    const faults = [
      ...messageFaults(message, files, this.fileLimit),
      ...sized('a nonce', nonce, 0, 25),
      ...must(!(flags & EPHEMERAL), 'a post cannot be ephemeral'),
    ];
    if (this.breaks(...faults)) return discordError(400, 50_035);
    if (enforce_nonce && this.nonces.has(nonce)) return { body: { id: this.nonces.get(nonce) } };
    const to = this.conversations.get(channel);
    const id = this.newId(Date.now() + this.clockAheadMs);
    const slot = this.newSlot({ id, channel, ...(to ? { to, user: this.names.get(to) } : { isPublic: true }) });
    this.posts.set(id, slot);
    // Any other channel belongs to an earlier test.
    if (to || channel === this.channelId) this.draw(undefined, slot, message, files, to ? 'direct' : 'channel');
    this.nonces.set(nonce, slot.id);
    return { body: { id: slot.id } };
  }

  private edit(message, channel, id, files) {
    const slot = this.posts.get(id);
    if (slot?.channel !== channel) return discordError(404, 10_008);
    if (files.length > 0 && this.uploadsForbidden && !slot.to) return discordError(403, 50_013);
    if (this.breaks(...messageFaults(message, files, this.fileLimit), ...editFaults(slot, message)))
      return discordError(400, 50_035);
    this.draw(undefined, slot, message, files, slot.to ? 'direct' : 'channel');
    return { body: { id } };
  }

  private remove(channel, id) {
    if (this.posts.get(id)?.channel !== channel) return discordError(404, 10_008);
    this.posts.delete(id);
    return { status: 204 };
  }

  private refusalIn(channel, files) {
    if (channel !== this.channelId) return undefined;
    if (!(this.permissions & MAY.view)) return discordError(403, 50_001);
    const needed = (this.channelIsThread ? MAY.sendInThreads : MAY.send) | (files.length > 0 ? MAY.attach : 0n);
    return (this.permissions & needed) === needed ? undefined : discordError(403, 50_013);
  }

  /** Shows a message as its reader would find it. */
  protected draw(exchange, slot, { content, components = [], flags = 0 }, files, route) {
    const text =
      content ??
      ofType(components, TYPE.text)
        .map((part) => part.content)
        .join('\n');
    const buttons = ofType(components, TYPE.button).map(({ label, custom_id, style }) => ({
      label,
      key: custom_id,
      style: STYLES[style],
    }));
    const menus = ofType(components, TYPE.select, TYPE.people).map(({ placeholder, custom_id, options }) => ({
      prompt: placeholder,
      key: custom_id,
      choices: options ?? 'people',
    }));
    Object.assign(slot, { isContainer: Boolean(flags & CONTAINERS), hasContent: Boolean(content) });
    const [colour, isContainer] = [components[0]?.accent_color, slot.isContainer];
    this.show(exchange, slot, { text, buttons, menus, files, route, colour, isContainer, live: liveMarkup(text) });
  }
}

export async function readBody(headers, body) {
  if (body.length === 0) return { files: [] };
  if (!headers['content-type'].startsWith('multipart/')) return { payload: JSON.parse(body), files: [] };
  const form = await readMultipart(headers, body);
  const uploads = [...form.values()].filter((value) => typeof value !== 'string');
  const files = await Promise.all(
    uploads.map(async (file) => ({ name: file.name, bytes: Buffer.from(await file.arrayBuffer()) })),
  );
  return { payload: JSON.parse(form.get('payload_json')), files };
}
