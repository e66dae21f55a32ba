import { setTimeout as sleep } from 'node:timers/promises';
import type { WebClient } from '@slack/web-api';
import type { Notice } from '../../course/record/outbox.js';
import type { Dialect } from '../../reply/render.js';
import type { Failure, Sender } from '../notices.js';
import { Recent } from '../recent.js';
import { webClient, withPlainFallback } from './client.js';
import { type Rendered, render } from './messages.js';
import type { Origin } from './origin.js';
import { respond } from './response-url.js';
import type { SlackSettings } from './settings.js';

/** Slack allows a workspace several hundred posts a minute, and each conversation one a second. */
const PER_SECOND = 4;
const CONVERSATION_GAP_MS = 1000;
const REMEMBERED = 1000;

const NOT_IN_CHANNEL = ['not_in_channel', 'channel_not_found'];
const CLOSED = ['channel_not_found', 'user_not_found', 'user_disabled', 'cannot_dm_bot'];
/** Slack says the same of a deleted channel and of a private one that the app is not in. */
const REASONS: Record<string, string> = {
  not_in_channel: 'The app is not in the channel: type /invite @Witness there',
  channel_not_found: 'The channel is deleted, or is private and needs /invite @Witness',
  messages_tab_disabled: 'The app’s Messages tab is turned off',
  message_limit_exceeded: 'The workspace has reached its plan’s limit on messages',
};

/** Sends notices on a client of its own, so that they never hold up a reply. */
export class SlackSender implements Sender {
  readonly prefix = 'slack:';
  readonly perSecond: number;
  private readonly client: WebClient;
  private readonly lastPostAt = new Recent<number>(REMEMBERED);
  private readonly responseUrls = new Recent<string>(REMEMBERED);

  constructor(
    settings: SlackSettings,
    private readonly dialect: Dialect,
  ) {
    this.perSecond = settings.noticesPerSecond ?? PER_SECOND;
    // The library repeats nothing, so that a notice is checked again before each try.
    this.client = webClient(settings.botToken, settings, { retries: 0 });
  }

  /** For half an hour, a request's response address can post in its channel though the app is not a member. */
  hear({ channel, responseUrl }: Origin): void {
    if (channel && responseUrl) this.responseUrls.set(channel, responseUrl);
  }

  async send({ to, reply }: Notice): Promise<{ conversation?: string }> {
    const message = render(reply, this.dialect);
    // Given a user, Slack opens the direct message itself, which spares the scarce conversations.open.
    if ('user' in to) return this.post(to.user, message);
    try {
      await this.post(to.channel, message);
      return {};
    } catch (error) {
      const address = NOT_IN_CHANNEL.includes(Object(error).data?.error)
        ? this.responseUrls.get(to.channel)
        : undefined;
      if (await respond(address, message, 'public')) return {};
      this.responseUrls.delete(to.channel);
      throw error;
    }
  }

  explain(error: unknown, { to }: Notice): Failure {
    const { retryAfter, data } = Object(error);
    const name: string | undefined = data?.error;
    if (typeof retryAfter === 'number')
      return { kind: 'pause', milliseconds: 1000 * retryAfter, reason: 'Slack is rate-limiting the app' };
    if (!name) return { kind: 'passing', reason: 'Slack could not be reached' };
    if ('user' in to && CLOSED.includes(name))
      return { kind: 'final', closed: true, reason: 'The person takes no direct messages from the app' };
    if (name === 'is_archived') return { kind: 'final', reason: 'The channel is archived' };
    return { kind: 'passing', reason: REASONS[name] ?? `Slack refused it (${name})` };
  }

  private async post(target: string, message: Rendered): Promise<{ conversation?: string }> {
    const last = this.lastPostAt.get(target);
    if (last !== undefined) await sleep(Math.max(0, last + CONVERSATION_GAP_MS - performance.now()));
    const { channel } = await withPlainFallback(message, (blocks) =>
      this.client.chat.postMessage({ channel: target, text: message.text, blocks, unfurl_links: false }),
    );
    this.lastPostAt.set(target, performance.now());
    return { conversation: channel };
  }
}
