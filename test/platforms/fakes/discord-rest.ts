import { APPLICATION, DiscordGateway, TOKEN } from './discord-gateway.js';
import { commandFaults, messageFaults, modalFaults, suggestionFaults } from './discord-rules.js';
import { must, readMultipart } from './platform.js';

export const INTERACTION = { command: 2, button: 3, autocomplete: 4, modal: 5 };
const RESPONSE = { message: 4, deferred: 5, suggestions: 8, modal: 9 };
const EPHEMERAL = 64;

export function discordError(status, code) {
  return { status, body: { code, message: 'Refused' } };
}

/** The REST API: registration, first responses, edits, follow-ups and attachments. */
export class DiscordRest extends DiscordGateway {
  commands = undefined;
  application = { id: APPLICATION };
  uploadsForbidden = false;
  fileLimit = 10 * 2 ** 20;
  /** By token. */
  protected interactions = new Map();

  override reset() {
    super.reset();
    Object.assign(this, { uploadsForbidden: false, fileLimit: 10 * 2 ** 20 });
  }

  protected override async route({ call, headers }, body) {
    const path = call.split(' ')[1];
    if (this.stored.has(path)) {
      this.breaks(...must(!headers.authorization, 'the token was sent to the file host'));
      return { body: this.stored.get(path) };
    }
    const [, kind, token, rest] = /^\/api\/v10\/(interactions|webhooks)\/\d+\/([^/]+)(.*)$/.exec(path) ?? [];
    if (kind) {
      const { payload, files } = await readBody(headers, body);
      const interaction = this.interactions.get(token);
      if (files.length > 0 && this.uploadsForbidden) return discordError(403, 50_013);
      return kind === 'interactions'
        ? this.firstResponse(interaction, payload, files)
        : this.laterMessage(interaction, payload, files, rest === '/messages/@original');
    }
    if (headers.authorization !== `Bot ${TOKEN}`) return discordError(401, 0);
    if (call === 'GET /api/v10/applications/@me') return { body: this.application };
    if (call === 'GET /api/v10/gateway/bot') {
      const session_start_limit = { total: 1000, remaining: 1000, reset_after: 1000, max_concurrency: 1 };
      return { body: { url: this.origin.replace('http', 'ws'), shards: 1, session_start_limit } };
    }
    const [route, guild] = /^(?:PUT|GET) \/api\/v10\/applications\/\d+(?:\/guilds\/(\d+))?\/commands$/.exec(call) ?? [];
    if (!route) return this.breaks(`unexpected ${call}`) && discordError(404, 0);
    if (guild && guild !== this.listedServer) return discordError(403, 50_001);
    if (call.startsWith('GET')) return { body: this.commands ?? [] };
    if (this.breaks(...commandFaults(JSON.parse(body)))) return discordError(400, 50_035);
    this.commands = JSON.parse(body);
    return { body: this.commands };
  }

  private firstResponse(interaction, { type, data = {} }, files) {
    const { exchange } = interaction;
    if (exchange.acknowledgedAt) {
      this.breaks(...must(interaction.mayRepeat, 'a second first response'));
      return discordError(400, 40_060);
    }
    if (Date.now() - exchange.sentAt > this.acknowledgeWithinMs) return discordError(404, 10_062);
    const faults = {
      [RESPONSE.message]: () => messageFaults(data, files, this.fileLimit),
      [RESPONSE.deferred]: () => [],
      [RESPONSE.suggestions]: () => suggestionFaults(data),
      [RESPONSE.modal]: () => [
        ...modalFaults(data),
        ...must(interaction.type !== INTERACTION.modal, 'a modal answered a modal'),
      ],
    }[type]?.() ?? [`response type ${type} would change the message that holds the button`];
    const fits = (interaction.type === INTERACTION.autocomplete) === (type === RESPONSE.suggestions);
    if (this.breaks(...faults, ...must(fits, 'the wrong type of response'))) return discordError(400, 50_035);

    exchange.acknowledgedAt = Date.now();
    interaction.isPublic = !(data.flags & EPHEMERAL);
    interaction.isThinking = type === RESPONSE.deferred;
    if (type === RESPONSE.message) this.post(exchange, data, files, 'reply', interaction.isPublic);
    if (type === RESPONSE.suggestions) exchange.suggestions = data.choices;
    if (type === RESPONSE.modal)
      exchange.modal = { ...data, fields: data.components.map(({ component }) => component.custom_id) };
    return { status: 204 };
  }

  private laterMessage(interaction, data, files, isEdit) {
    if (!interaction.exchange.acknowledgedAt)
      return this.breaks('a message before the first response') && discordError(404, 10_015);
    if (this.breaks(...messageFaults(data, files, this.fileLimit))) return discordError(400, 50_035);
    // A follow-up straight after a defer only edits it, and its own flag is ignored.
    const edits = isEdit || interaction.isThinking;
    interaction.isThinking = false;
    this.post(
      interaction.exchange,
      data,
      files,
      edits ? 'edit' : 'follow-up',
      edits ? interaction.isPublic : !(data.flags & EPHEMERAL),
    );
    return { body: { id: this.newId(), channel_id: this.newId(), content: data.content } };
  }

  private post(exchange, { content, components = [] }, files, route, isPublic) {
    const buttons = components
      .flatMap((row) => row.components)
      .map(({ label, custom_id }) => ({ label, key: custom_id }));
    this.show(exchange, { text: content, buttons, files, route, isPublic });
  }
}

async function readBody(headers, body) {
  if (!headers['content-type'].startsWith('multipart/')) return { payload: JSON.parse(body), files: [] };
  const form = await readMultipart(headers, body);
  const uploads = [...form.values()].filter((value) => typeof value !== 'string');
  const files = await Promise.all(
    uploads.map(async (file) => ({ name: file.name, bytes: Buffer.from(await file.arrayBuffer()) })),
  );
  return { payload: JSON.parse(form.get('payload_json')), files };
}
