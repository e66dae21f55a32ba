import {
  type APIModalInteractionResponseCallbackData,
  type Interaction,
  InteractionResponseType,
  MessageFlags,
  RESTJSONErrorCodes,
  Routes,
} from 'discord.js';
import type { Place } from '../presenter.js';
import { asEdit, type Message, toLine } from './messages.js';
import { mayHaveResponded } from './rest.js';

/** The interaction is spent or unknown, so a second try would fail the same way. */
const TOKEN_ERRORS = [10_062, 10_015, 50_027, 40_094, 40_060];

export function isSpent(error: unknown): boolean {
  return TOKEN_ERRORS.includes(Object(error).code);
}

export function isAnsweredAlready(error: unknown): boolean {
  return Object(error).code === RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged;
}

/** Answers one interaction, by the call that suits what has been sent for it so far. */
export class Responder {
  private acknowledged = false;
  /** What an edit would change: the pressed message, or a placeholder that is private or public. */
  private editable: Place | undefined;

  constructor(private readonly interaction: Interaction) {}

  /** Whether a "thinking" placeholder is waiting for its message. */
  get isThinking(): boolean {
    return this.editable === 'private' || this.editable === 'public';
  }

  showModal(modal: APIModalInteractionResponseCallbackData): Promise<void> {
    return this.respondFirst(InteractionResponseType.Modal, modal);
  }

  async defer(place: Place): Promise<void> {
    await (place === 'redraw'
      ? this.respondFirst(InteractionResponseType.DeferredMessageUpdate)
      : this.respondFirst(InteractionResponseType.DeferredChannelMessageWithSource, { flags: flagsFor(place) }));
    this.editable = place;
  }

  async send(message: Message, place: Place): Promise<void> {
    // A first response must arrive whole within three seconds, which an upload might not.
    if (!this.acknowledged && message.files.length > 0) await this.defer(place);
    if (!this.acknowledged)
      return place === 'redraw'
        ? this.respondFirst(InteractionResponseType.UpdateMessage, asEdit(message))
        : this.respondFirst(InteractionResponseType.ChannelMessageWithSource, asNew(message, place));
    if (this.editable === place) return this.settle(message);
    // A public placeholder cannot turn private, and errors are private.
    if (this.editable === 'public') await this.settle(toLine('No result. The reason was sent privately.'));
    await this.followUp(message, place);
  }

  async followUp(message: Message, place: Place): Promise<void> {
    const { client, applicationId, token } = this.interaction;
    const request = { body: asNew(message, place), files: message.files, auth: false };
    await client.rest.post(Routes.webhook(applicationId, token), request);
  }

  async edit(message: Message): Promise<void> {
    const { client, applicationId, token } = this.interaction;
    const request = { body: asEdit(message), files: message.files, auth: false };
    await client.rest.patch(Routes.webhookMessage(applicationId, token, '@original'), request);
  }

  private async settle(message: Message): Promise<void> {
    await this.edit(message);
    this.editable = undefined;
  }

  private async respondFirst(type: InteractionResponseType, data?: object): Promise<void> {
    const { client, id, token } = this.interaction;
    try {
      await client.rest.post(Routes.interactionCallback(id, token), { body: { type, data }, auth: false });
    } catch (error) {
      // The library repeats a call after a 5xx, and this is what it hears if the first one got through.
      if (!isAnsweredAlready(error) || !mayHaveResponded(id)) throw error;
    }
    this.acknowledged = true;
  }
}

function flagsFor(place: Place): number {
  return place === 'public' ? 0 : MessageFlags.Ephemeral;
}

function asNew({ body }: Message, place: Place): object {
  return { ...body, flags: (body.flags ?? 0) | flagsFor(place) };
}
