import { setTimeout as sleep } from 'node:timers/promises';
import type { WebClient } from '@slack/web-api';
import { LRUCache } from 'lru-cache';
import type { Dialect } from '../../reply/render.js';
import { DELETED, type Failure, type Post, type Receipt, type Sender } from '../sender.js';
import { firstAccepted, patiently, succeeds, webClient } from './client.js';
import { type Rendered, renderings } from './messages.js';
import type { Origin } from './origin.js';
import type { Pictures } from './pictures.js';
import { respond } from './response-url.js';
import { blocksFault } from './samples.js';
import type { SlackSettings } from './settings.js';

/** Slack allows a workspace several hundred posts a minute, and each conversation one a second. */
const PER_SECOND = 4;
const CONVERSATION_GAP_MS = 1000;
const REMEMBERED = 1000;

const PICTURE_WAIT_MS = 15_000;
const TRIAL = { text: 'Witness was checking that it can post here.', aheadSeconds: 100 * 86_400, patienceSeconds: 300 };
const NO_PICTURES = 'Slack would not show the picture: allow the app to upload files in the workspace’s settings';

/** A response address can post in spite of these. */
const SHUT_OUT = /^(?:not_in_channel|channel_not_found|restricted_action\w*)$/;
const UNEDITABLE = ['cant_update_message', 'edit_window_closed'];
const CLOSED = ['channel_not_found', 'user_not_found', 'user_disabled', 'cannot_dm_bot'];
/** Slack says the same of a deleted channel and of a private one that the app is not in. */
const REASONS: Record<string, string> = {
  not_in_channel: 'The app is not in the channel: type /invite @Witness there',
  channel_not_found: 'The channel is deleted, or is private and needs /invite @Witness',
  restricted_action: 'The app may not post in the channel: add Witness under its Settings, Posting permissions',
  restricted_action_read_only_channel: 'The channel is read-only: let Witness post, under its Posting permissions',
  restricted_action_thread_only_channel:
    'The channel takes only replies: let Witness post, under its Posting permissions',
  messages_tab_disabled: 'The app’s Messages tab is turned off: turn it on under App Home',
  message_limit_exceeded: 'The workspace has reached its plan’s limit on messages',
};

/** Sends notices on a client of its own, so that they never hold up a reply. */
export class SlackSender implements Sender {
  readonly prefix = 'slack:';
  readonly perSecond: number;
  private readonly client: WebClient;
  private readonly lastPostAt = new LRUCache<string, number>({ max: REMEMBERED });
  private readonly responseUrls = new LRUCache<string, string>({ max: REMEMBERED });

  constructor(
    settings: SlackSettings,
    private readonly dialect: Dialect,
    private readonly pictures: Pictures,
  ) {
    this.perSecond = settings.noticesPerSecond ?? PER_SECOND;
    // The library repeats nothing, so that a notice is checked again before each try.
    this.client = webClient(settings.botToken, settings, { retries: 0 });
  }

  /** For half an hour, a request's response address can post in its channel though the app may not. */
  hear({ channel, responseUrl }: Origin): void {
    if (channel && responseUrl) this.responseUrls.set(channel, responseUrl);
  }

  async send(post: Post): Promise<Receipt> {
    const { to, reply } = post;
    const uploaded = await this.pictures.uploaded(reply.files, PICTURE_WAIT_MS);
    // No file follows a post, so it has only the pictures that it can show.
    const all = renderings({ ...reply, files: [...uploaded.keys()] }, { dialect: this.dialect, uploaded });
    try {
      const { message, result } = await firstAccepted(all, (message) => this.put(post, message));
      const showsAll =
        uploaded.size === (reply.files?.length ?? 0) && !message.files.some((file) => uploaded.has(file));
      return {
        conversation: 'user' in to ? result.channel : undefined,
        posted: result.ts,
        at: 1000 * Number(result.ts),
        withoutPictures: showsAll ? undefined : NO_PICTURES,
      };
    } catch (error) {
      if ('user' in to || post.needsId || !SHUT_OUT.test(Object(error).data?.error)) throw error;
      if (await respond(this.responseUrls.get(to.channel), all, 'public')) return {};
      this.responseUrls.delete(to.channel);
      throw error;
    }
  }

  async remove(channel: string, ts: string): Promise<void> {
    await this.client.chat.delete({ channel, ts });
  }

  /** Slack says whether the app may post only when it tries. So it schedules a post, and takes it back. */
  async whyCannotPost(channel: string): Promise<string | undefined> {
    const { chat } = this.client;
    try {
      const post_at = Math.floor(Date.now() / 1000) + TRIAL.aheadSeconds;
      const { scheduled_message_id = '' } = await chat.scheduleMessage({ channel, post_at, text: TRIAL.text });
      void succeeds(
        patiently(TRIAL.patienceSeconds, () => chat.deleteScheduledMessage({ channel, scheduled_message_id })),
      );
      return undefined;
    } catch (error) {
      const name = Object(error).data?.error;
      return SHUT_OUT.test(name) || name === 'is_archived'
        ? this.explain(error, { to: { channel } }).reason
        : undefined;
    }
  }

  checkBlocks(): Promise<string | undefined> {
    return blocksFault(this.client, this.dialect);
  }

  explain(error: unknown, { to }: Pick<Post, 'to'>): Failure {
    const { retryAfter, data } = Object(error);
    const name: string | undefined = data?.error;
    if (typeof retryAfter === 'number')
      return { kind: 'pause', milliseconds: 1000 * retryAfter, reason: 'Slack is rate-limiting the app' };
    if (!name) return { kind: 'passing', reason: 'Slack could not be reached' };
    if ('user' in to && CLOSED.includes(name))
      return { kind: 'final', closed: true, reason: 'The account takes no direct messages from the app' };
    if (name === 'message_not_found') return DELETED;
    if (UNEDITABLE.includes(name))
      return { kind: 'final', reason: 'The workspace does not let the app edit that post' };
    if (name === 'is_archived') return { kind: 'final', reason: 'The channel is archived' };
    return { kind: 'passing', reason: REASONS[name] ?? `Slack refused it (${name})` };
  }

  private async put({ to, posted: ts }: Post, { text, blocks }: Rendered): Promise<{ channel?: string; ts?: string }> {
    const { chat } = this.client;
    // Given a user, Slack opens the direct message itself, which spares the scarce conversations.open.
    const channel = 'user' in to ? to.user : to.channel;
    if (ts)
      return chat.update({ channel: ('user' in to && to.conversation) || channel, ts, text, blocks, parse: 'none' });
    const last = this.lastPostAt.get(channel);
    if (last !== undefined) await sleep(Math.max(0, last + CONVERSATION_GAP_MS - performance.now()));
    const result = await chat.postMessage({ channel, text, blocks, unfurl_links: false });
    this.lastPostAt.set(channel, performance.now());
    return result;
  }
}
