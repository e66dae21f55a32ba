import { APPLICATION, TOKEN } from './discord-gateway.js';
import { DiscordRest, discordError, INTERACTION } from './discord-rest.js';
import { liveMarkup } from './discord-rules.js';
import { Exchange } from './exchange.js';

const ADMINISTRATOR = '8';
const MEMBER = '2048';

/** A local Discord, and its users. Anyone whose name starts with `instructor` administers the server. */
export class FakeDiscord extends DiscordRest {
  readonly liveMarkup = liveMarkup;
  /** The answer to a reply that comes too late. */
  readonly spentReply = discordError(404, 10_062);
  /** Role ids by user. */
  roles = new Map();
  private accounts = new Map();

  get environment() {
    return { DISCORD_TOKEN: TOKEN, DISCORD_API_URL: `${this.origin}/api` };
  }

  account(user) {
    if (!this.accounts.has(user)) this.accounts.set(user, this.newId());
    return this.accounts.get(user);
  }

  /** Like the real client, it sends only what the registered definition allows. */
  command(user, name, values = {}, focused = undefined) {
    const [top, sub] = name.split(' ');
    const parent = this.commands.find((command) => command.name === top);
    const declared = (sub ? parent.options.find((option) => option.name === sub) : parent).options;
    const attachments = {};
    const options = Object.entries(values).map(([option, value]) => {
      const { type } = declared.find((candidate) => candidate.name === option);
      return {
        name: option,
        type,
        value: type === 11 ? this.attachment(value, attachments) : value,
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
      resolved: { attachments },
    });
  }

  async attach(user, name, values, file) {
    return this.command(user, name, { ...values, file });
  }

  press(user, { key }) {
    const message = { id: this.newId(), channel_id: this.newId(), content: '' };
    return this.interact(user, INTERACTION.button, { custom_id: key, component_type: 2 }, { message });
  }

  submit(user, modal, values) {
    const attachments = {};
    const components = modal.components.map(({ component: { type, custom_id } }) => {
      const value = values[custom_id];
      const given =
        type === 19 ? { values: value ? [this.attachment(value, attachments)] : [] } : { value: value ?? '' };
      return { type: 18, component: { type, custom_id, ...given } };
    });
    return this.interact(user, INTERACTION.modal, {
      custom_id: modal.custom_id,
      components,
      resolved: { attachments },
    });
  }

  /** Delivers an interaction a second time. A bot that has restarted cannot know that it has answered. */
  repeat({ payload }, afterRestart = false) {
    this.interactions.get(payload.token).mayRepeat = afterRestart;
    this.dispatch('INTERACTION_CREATE', payload);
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

  /** With no `server`, it is a direct message. */
  private interact(name, type, data, extra = {}) {
    const exchange = new Exchange(this.newId(), name);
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
      channel: { id: '1300000000000000003', type: this.server ? 0 : 1 },
      ...(this.server ? { guild_id: this.server, member } : { user }),
      app_permissions: MEMBER,
      attachment_size_limit: this.fileLimit,
      entitlements: [],
      authorizing_integration_owners: { 0: this.server ?? '0' },
      ...extra,
    };
    this.interactions.set(token, { exchange, type });
    this.repeat(exchange);
    return exchange;
  }
}
