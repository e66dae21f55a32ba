import { DiscordRest, discordError, EPHEMERAL, readBody } from './discord-rest.js';
import { CONTAINERS, editFaults, messageFaults, modalFaults, ofType, suggestionFaults, TYPE } from './discord-rules.js';
import { must } from './platform.js';

export const INTERACTION = { command: 2, control: 3, autocomplete: 4, modal: 5 };
const RESPONSE = { message: 4, deferred: 5, deferredUpdate: 6, update: 7, suggestions: 8, modal: 9 };

/** The calls that need an interaction's token: its first response, edits and follow-ups. */
export abstract class DiscordInteractions extends DiscordRest {
  containersRefused = false;
  /** By token. Each has its `exchange`, its `type`, and the slot that was `pressed`, if one was. */
  protected interactions = new Map();
  private modalIds = new Set();

  override reset() {
    super.reset();
    Object.assign(this, { containersRefused: false });
  }

  protected override async route(request, body) {
    const [, kind, token, rest] = / \/api\/v10\/(interactions|webhooks)\/\d+\/([^/]+)(.*)$/.exec(request.call) ?? [];
    if (!kind) return super.route(request, body);
    const { payload, files } = await readBody(request.headers, body);
    const interaction = this.interactions.get(token);
    if (files.length > 0 && this.uploadsForbidden) return discordError(403, 50_013);
    if ((payload.data ?? payload).flags & CONTAINERS && this.containersRefused) return discordError(400, 50_035);
    return kind === 'interactions'
      ? this.firstResponse(interaction, payload, files)
      : this.laterMessage(interaction, payload, files, rest === '/messages/@original');
  }

  private firstResponse(interaction, { type, data = {} }, files) {
    const { exchange, pressed } = interaction;
    if (exchange.acknowledgedAt) {
      this.breaks(...must(interaction.mayRepeat, 'a second first response'));
      return discordError(400, 40_060);
    }
    if (Date.now() - exchange.sentAt > this.acknowledgeWithinMs) return discordError(404, 10_062);
    const faults = [
      ...this.responseFaults(interaction, type, data),
      ...must((interaction.type === INTERACTION.autocomplete) === (type === RESPONSE.suggestions), 'the wrong type'),
      ...must(files.length === 0, 'files rode on a first response'),
    ];
    if (this.breaks(...faults)) return discordError(400, 50_035);

    exchange.acknowledgedAt = Date.now();
    const updates = type === RESPONSE.update || type === RESPONSE.deferredUpdate;
    interaction.original = updates ? pressed : this.slotFor(interaction, data);
    interaction.isThinking = type === RESPONSE.deferred;
    if (type === RESPONSE.message || type === RESPONSE.update)
      this.draw(exchange, interaction.original, data, [], 'reply');
    if (type === RESPONSE.suggestions) exchange.suggestions = data.choices;
    if (type === RESPONSE.modal) {
      exchange.modal = readModal(data, pressed);
      this.modalIds.add(data.custom_id);
    }
    return { status: 204 };
  }

  private responseFaults({ type: asked, pressed }, type, data) {
    const mayUpdate = must(pressed && !pressed.isPublic, 'a public message was redrawn, or none was there');
    return {
      [RESPONSE.message]: () => messageFaults(data, [], 0),
      [RESPONSE.deferred]: () => must((data.flags & ~EPHEMERAL) === 0, 'a defer takes only the ephemeral flag'),
      [RESPONSE.deferredUpdate]: () => mayUpdate,
      [RESPONSE.update]: () => [...mayUpdate, ...messageFaults(data, [], 0), ...editFaults(pressed ?? {}, data)],
      [RESPONSE.suggestions]: () => suggestionFaults(data),
      [RESPONSE.modal]: () => [
        ...modalFaults(data),
        ...must(asked !== INTERACTION.modal, 'a modal answered a modal'),
        ...must(!this.modalIds.has(data.custom_id), 'a phone would fill this modal with what it held before'),
      ],
    }[type]();
  }

  private laterMessage(interaction, data, files, isEdit) {
    const { exchange, original } = interaction;
    if (!exchange.acknowledgedAt)
      return this.breaks('a message before the first response') && discordError(404, 10_015);
    // A follow-up straight after a defer only edits it, and its own flag is ignored.
    const edits = isEdit || interaction.isThinking;
    const faults = [...messageFaults(data, files, this.fileLimit), ...(edits ? editFaults(original, data) : [])];
    if (this.breaks(...faults)) return discordError(400, 50_035);
    interaction.isThinking = false;
    const slot = edits ? original : this.slotFor(interaction, data);
    this.draw(exchange, slot, data, files, edits ? 'edit' : 'follow-up');
    return { body: { id: slot.id } };
  }

  private slotFor({ exchange, isDirect }, { flags }) {
    return this.newSlot({
      user: exchange.user,
      isDirect,
      isEphemeral: Boolean(flags & EPHEMERAL),
      isPublic: !isDirect && !(flags & EPHEMERAL),
    });
  }
}

function readModal({ custom_id, components }, pressed) {
  const inputs = ofType(components, TYPE.label).map(({ component }) => component);
  const byName = (read) => Object.fromEntries(inputs.map((input) => [input.custom_id, read(input)]));
  const chosen = (options) => options.filter((option) => option.default).map(({ value }) => value);
  return {
    custom_id,
    inputs,
    pressed,
    statement: ofType(components, TYPE.text)[0]?.content ?? '',
    fields: inputs.map((input) => input.custom_id),
    initial: byName(({ value, options }) => (options ? chosen(options) : value)),
    choices: byName(({ options }) => options?.map(({ value }) => value)),
  };
}
