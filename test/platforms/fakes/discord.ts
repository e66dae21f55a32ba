import { APPLICATION, TOKEN } from './discord-gateway.js';
import { DiscordInteractions, INTERACTION } from './discord-interactions.js';
import { ADMINISTRATOR, discordError, EPHEMERAL, MAY, MEMBER } from './discord-rest.js';
import { CONTAINERS, TYPE } from './discord-rules.js';
import { Exchange } from './exchange.js';

/** A local Discord, and its users. Anyone whose name starts with `instructor` administers the server. */
export class FakeDiscord extends DiscordInteractions {
  /** The answer to a reply that comes too late. */
  readonly spentReply = discordError(404, 10_062);
  /** How long before its delivery Discord took each interaction. */
  delayMs = 0;
  private accounts = new Map();

  get environment() {
    return { DISCORD_TOKEN: TOKEN, DISCORD_API_URL: `${this.origin}/api` };
  }

  override reset() {
    super.reset();
    this.delayMs = 0;
  }

  account(user) {
    if (!this.accounts.has(user)) this.accounts.set(user, this.newId());
    this.names.set(this.accounts.get(user), user);
    return this.accounts.get(user);
  }

  /** Like the real client, it sends only what the registered definition allows. */
  command(user, name, values = {}, focused = undefined) {
    const [top, sub] = name.split(' ');
    const parent = this.commands.find((command) => command.name === top);
    const declared = (sub ? parent.options.find((option) => option.name === sub) : parent).options;
    const resolved = { attachments: {}, users: {}, roles: {} };
    const options = Object.entries(values).map(([option, value]) => {
      const declaration = declared.find((candidate) => candidate.name === option);
      return {
        name: option,
        type: declaration.type,
        value: this.resolve(declaration, value, resolved),
        focused: option === focused || undefined,
      };
    });
    const missing = declared.find((option) => option.required && !(option.name in values));
    if (missing && !focused) throw new Error(`Discord would not send ${name} without ${missing.name}`);
    return this.interact(user, focused ? INTERACTION.autocomplete : INTERACTION.command, {
      id: APPLICATION,
      type: 1,
      name: top,
      options: sub ? [{ type: 1, name: sub, options }] : options,
      resolved,
    });
  }

  async attach(user, name, values, file) {
    return this.command(user, name, { ...values, file });
  }

  /** A button with no `slot` is in some public message. */
  press(user, { key, slot = this.newSlot({ isPublic: true }) }) {
    const exchange = this.interact(user, INTERACTION.control, { custom_id: key, component_type: TYPE.button }, slot);
    return Object.assign(exchange, { pressed: { key, slot } });
  }

  /** `value` is a choice's, or a user's name. */
  pick(user, { key, slot, choices }, value) {
    const id = choices === 'people' && this.account(value);
    const picked = id
      ? { component_type: TYPE.people, values: [id], resolved: { users: { [id]: { id, username: value } } } }
      : { component_type: TYPE.select, values: [value] };
    return this.interact(user, INTERACTION.control, { custom_id: key, ...picked }, slot);
  }

  /** A field that `values` does not name keeps what it was opened with. */
  submit(user, { custom_id, inputs, initial, pressed }, values) {
    const attachments = {};
    const entered = (type, given) => {
      const all = [given ?? []].flat();
      if (type === TYPE.upload) return { values: all.map((file) => this.attachment(file, attachments)) };
      if (type === TYPE.input) return { value: given ?? '' };
      return type === TYPE.radios ? { value: all[0] ?? null } : { values: all };
    };
    const components = inputs.map(({ type, custom_id: name }) => ({
      type: TYPE.label,
      component: { type, custom_id: name, ...entered(type, values[name] ?? initial[name]) },
    }));
    return this.interact(user, INTERACTION.modal, { custom_id, components, resolved: { attachments } }, pressed);
  }

  /** A form with one field, as the first release made it. */
  firstReleaseForm(key, field) {
    return { custom_id: key, inputs: [{ type: TYPE.input, custom_id: field }], initial: {} };
  }

  /** The library will repeat a first response whose answer is lost. */
  expectRepeat({ payload }) {
    this.interactions.get(payload.token).mayRepeat = true;
  }

  /** Another copy of the bot, with the same token, is quicker to answer. */
  answerElsewhere(exchange) {
    this.expectRepeat(exchange);
    return Object.assign(exchange, { acknowledgedAt: Date.now() });
  }

  /** Delivers an interaction a second time. A bot that has restarted cannot know that it has answered. */
  repeat({ payload }, afterRestart = false) {
    this.interactions.get(payload.token).mayRepeat = afterRestart;
    this.dispatch('INTERACTION_CREATE', payload);
  }

  /** A picker takes only a person or a role, and an upload only the types that it names. */
  private resolve({ name, type, file_types }, value, resolved) {
    if (type === 11) {
      if (file_types?.every((ending) => !value.name.toLowerCase().endsWith(ending)))
        throw new Error(`Discord would not take ${value.name} for ${name}`);
      return this.attachment(value, resolved.attachments);
    }
    if (type !== 6 && type !== 9) return value;
    const [, isRole, id] = /^<@(&?)(\d+)>$/.exec(value) ?? [];
    if (!id || (isRole && type === 6)) throw new Error(`Discord would not take ${value} for ${name}`);
    resolved[isRole ? 'roles' : 'users'][id] = { id, username: 'picked', permissions: '0' };
    return id;
  }

  private attachment(file, attachments) {
    const id = this.newId();
    attachments[id] = {
      id,
      filename: file.name,
      size: file.size ?? Buffer.byteLength(file.content),
      url: this.store(file),
    };
    return id;
  }

  /** It is in a direct message if the `pressed` message is, or if there is no `server`. */
  private interact(name, type, data, pressed = undefined) {
    const exchange = new Exchange(this, name, Date.now() - this.delayMs);
    const isDirect = Boolean(!this.server || pressed?.to || pressed?.isDirect);
    const token = `interaction-secret-${exchange.id}`;
    const user = { id: this.account(name), username: name, discriminator: '0' };
    const member = {
      user,
      roles: this.roles.get(name) ?? [],
      permissions: name.startsWith('instructor') ? ADMINISTRATOR : MEMBER,
    };
    exchange.payload = {
      id: exchange.id,
      application_id: APPLICATION,
      version: 1,
      type,
      token,
      data,
      channel: isDirect ? { id: `9${user.id}`, type: 1 } : { id: this.channelId, type: this.channelIsThread ? 11 : 0 },
      ...(isDirect ? { user } : { guild_id: this.server, member }),
      app_permissions: `${isDirect ? MAY.attach : this.permissions}`,
      attachment_size_limit: this.fileLimit,
      entitlements: [],
      authorizing_integration_owners: { 0: this.server ?? '0' },
      ...(pressed && { message: { id: pressed.id, channel_id: this.channelId, flags: flagsOf(pressed) } }),
    };
    this.interactions.set(token, { exchange, type, pressed, isDirect });
    this.repeat(exchange);
    return exchange;
  }
}

function flagsOf({ isEphemeral, isContainer }) {
  return (isEphemeral ? EPHEMERAL : 0) | (isContainer ? CONTAINERS : 0);
}
