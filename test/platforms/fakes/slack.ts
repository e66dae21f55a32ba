import { Exchange } from './exchange.js';
import { SlackDelivery } from './slack-delivery.js';

/**
 * A local Slack, and its users. Anyone whose name starts with `instructor` is an administrator, and anyone whose
 * name ends in `guest` belongs to another workspace.
 */
export class FakeSlack extends SlackDelivery {
  /** The answer to a reply that comes too late. */
  readonly spentReply = { status: 404, body: 'expired_url' };
  /** Slack does not say whether a control's value comes back escaped, as its label does. */
  escapesValues = false;

  override reset() {
    super.reset();
    this.escapesValues = false;
  }

  account(user) {
    return `U${user.toUpperCase()}`;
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
    const { exchange, ids } = this.begin(user);
    const account = this.account(user);
    return this.deliver(exchange, {
      ...ids,
      command: '/witness',
      text,
      team_id: `T${this.server}`,
      channel_id: this.channelOf(account),
      user_id: account,
      user_name: user,
    });
  }

  /** A command carries no file, so `file:` asks for a form that does. */
  async attach(user, name, values, file) {
    return this.submit(user, await this.command(user, name, { ...values, file: '' }).form(), { file });
  }

  /** A button with no `slot` is in some public message. */
  press(user, { key, action_id = 'button-0', slot = this.newSlot({ isPublic: true }) }) {
    const exchange = this.act(user, slot, { type: 'button', action_id, value: this.returned(key) });
    return Object.assign(exchange, { pressed: { key, action_id, slot } });
  }

  /** `value` is a choice's, or a user's name. */
  pick(user, { key, slot, choices }, value) {
    const picked =
      choices === 'people'
        ? { type: 'users_select', selected_user: this.account(value) }
        : { type: 'static_select', selected_option: { value } };
    return this.act(user, slot, { action_id: this.returned(key), ...picked });
  }

  /** A field that `values` does not name keeps what it was opened with. */
  submit(user, { view, inputs, initial, address }, values) {
    const { exchange, ids } = this.begin(user, { view });
    // The result goes back the way that the form was asked for.
    address.exchange = exchange;
    const state = inputs.map(({ block_id: name, element: { type, action_id } }) => [
      name,
      { [action_id]: { type, ...this.entered(type, values[name] ?? initial[name]) } },
    ]);
    // Slack does not keep the fields' order.
    const filled = { ...view, state: { values: Object.fromEntries(state.reverse()) } };
    const sender = this.sender(user);
    // A form from someone in another workspace comes under their team.
    const team = { id: sender.user.team_id };
    return this.deliver(exchange, { type: 'view_submission', ...ids, ...sender, team, view: filled });
  }

  /** A form with one field, as the first release made it. */
  firstReleaseForm(key, field) {
    const [id, address] = [this.newId(), { posts: 0 }];
    this.addresses.set(id, address);
    const origin = { responseUrl: `${this.origin}/respond/${id}` };
    const inputs = [{ type: 'input', block_id: field, element: { type: 'plain_text_input', action_id: field } }];
    const view = { id, callback_id: 'form', private_metadata: JSON.stringify({ key, origin }), blocks: inputs };
    return { view, inputs, initial: {}, address };
  }

  openHome(user, tab = 'home') {
    const { exchange } = this.begin(user);
    const account = this.account(user);
    const event = { type: 'app_home_opened', user: account, channel: `D${account}`, tab, view: this.homeOf(account) };
    return this.deliver(exchange, { type: 'event_callback', team_id: `T${this.server}`, event_id: exchange.id, event });
  }

  private returned(value) {
    return this.escapesValues ? value?.replaceAll('&', '&amp;') : value;
  }

  private act(user, slot, action) {
    const { exchange, ids } = this.begin(user, slot);
    const channel = { id: slot.to ? `D${slot.to}` : (slot.channel ?? this.channelOf(this.account(user))) };
    const where = slot.view ? { view: slot.view } : { channel, container: { is_ephemeral: slot.isEphemeral } };
    const actions = [{ block_id: 'controls', ...action }];
    return this.deliver(exchange, { type: 'block_actions', ...ids, ...this.sender(user), ...where, actions });
  }

  /** Nothing done in a view has a response address of its own. */
  private begin(user, pressed = undefined) {
    const exchange = new Exchange(this, user);
    const view = pressed?.view;
    const holder = this.views.get(view?.id);
    const address = holder?.address ?? { posts: 0, pressed };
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

  private entered(type, given) {
    const all = [given ?? []].flat();
    if (type === 'file_input') return { files: all.map((file) => this.fileObject(file)) };
    if (type === 'plain_text_input') return { value: given ?? null };
    const options = all.map((value) => ({ value }));
    return type === 'checkboxes' ? { selected_options: options } : { selected_option: options[0] ?? null };
  }

  private fileObject(file) {
    return {
      name: file.name,
      size: file.size ?? Buffer.byteLength(file.content),
      url_private_download: this.store(file),
    };
  }
}
