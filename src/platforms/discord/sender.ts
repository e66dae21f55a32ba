import { type APIChannel, type APIMessage, RateLimitError, REST, Routes, SnowflakeUtil } from 'discord.js';
import type { Dialect } from '../../reply/render.js';
import { DELETED, type Failure, type Post, type Receipt, type Sender } from '../sender.js';
import { asEdit, type Message, type Setting, toContainer, toPlainMessage } from './messages.js';
import { restOptions } from './rest.js';
import type { DiscordSettings } from './settings.js';

const PREFIX = 'discord:';
/** Discord allows 50 calls a second, but throttles a bot that opens many direct messages quickly. */
const PER_SECOND = 5;
const INVALID_BODY = 50_035;
/** No permission, or too large. */
const MAY_BE_FILES = [50_013, 40_005, 50_045];
const NO_PICTURES = 'The bot needs Attach Files in the channel';
const THROTTLED_MS = 5 * 60_000;
const LONGEST_PAUSE_MS = 60_000;

const CLOSED: Failure = {
  kind: 'final',
  closed: true,
  reason: 'The account takes no direct messages from the bot: allow them in the server’s Privacy Settings',
};
const THROTTLED: Failure = { kind: 'pause', milliseconds: THROTTLED_MS, reason: 'Discord is throttling the bot' };
const NOT_ALLOWED: Failure = { kind: 'passing', reason: 'The bot needs View Channel and Send Messages in the channel' };
const NO_CHANNEL: Failure = { kind: 'final', reason: 'The channel is deleted, locked, or takes no messages' };
const BLOCKED: Failure = { kind: 'final', reason: 'The server’s AutoMod or link filter blocked it' };

/** By Discord's error codes. */
const FAILURES: [codes: number[], Failure][] = [
  [[50_007, 50_278, 10_013], CLOSED],
  [[40_003, 40_004], THROTTLED],
  [[50_001, 50_013], NOT_ALLOWED],
  [[10_003, 50_008, 40_058, 160_005], NO_CHANNEL],
  [[200_000, 240_000], BLOCKED],
  [[10_008], DELETED],
];

/** Sends notices on a client of its own, so that they never hold up a reply. */
export class DiscordSender implements Sender {
  readonly prefix = PREFIX;
  readonly perSecond: number;
  private readonly rest: REST;

  constructor(
    private readonly settings: DiscordSettings,
    private readonly dialect: Dialect,
  ) {
    this.perSecond = settings.noticesPerSecond ?? PER_SECOND;
    this.rest = new REST({
      ...restOptions(settings),
      // The library neither waits nor repeats, so that a notice is checked again before each try.
      retries: 0,
      rejectOnRateLimit: () => true,
      // The outbox sets the pace. The library's own count would stall if the clock were set back.
      globalRequestsPerSecond: Number.POSITIVE_INFINITY,
    });
  }

  async send(post: Post): Promise<Receipt> {
    const { to, server } = post;
    // The library forgets its token after a 401.
    this.rest.setToken(this.settings.token);
    const channel = 'channel' in to ? to.channel : (to.conversation ?? (await this.openConversation(to.user)));
    const conversation = 'user' in to ? channel : undefined;
    const setting = { dialect: this.dialect, server: conversation && server.slice(PREFIX.length) };
    try {
      return { conversation, ...(await this.show(channel, post, setting)) };
    } catch (error) {
      if (!post.reply.files?.length || !MAY_BE_FILES.includes(Object(error).code)) throw error;
      const receipt = await this.show(channel, post, { ...setting, fileBytes: 0 });
      return { conversation, ...receipt, withoutPictures: NO_PICTURES };
    }
  }

  async remove(channel: string, posted: string): Promise<void> {
    await this.rest.delete(Routes.channelMessage(channel, posted));
  }

  explain(error: unknown): Failure {
    if (error instanceof RateLimitError) {
      // The library times its limits by the wall clock, so after the pause Discord itself is asked again.
      this.rest.handlers.clear();
      const milliseconds = Math.min(error.retryAfter, LONGEST_PAUSE_MS);
      return { kind: 'pause', milliseconds, reason: 'Discord is rate-limiting the bot' };
    }
    const { code, status } = Object(error);
    const known = FAILURES.find(([codes]) => codes.includes(code));
    if (known) return known[1];
    // Many 401s in a row would get the bot's address blocked.
    if (status === 401) return { kind: 'pause', milliseconds: THROTTLED_MS, reason: 'Discord refused DISCORD_TOKEN' };
    const isRefusal = status >= 400 && status < 500;
    return {
      kind: 'passing',
      reason: isRefusal ? `Discord refused it (code ${code})` : 'Discord could not be reached',
    };
  }

  private async openConversation(user: string): Promise<string> {
    return ((await this.rest.post(Routes.userChannels(), { body: { recipient_id: user } })) as APIChannel).id;
  }

  private async show(channel: string, post: Post, setting: Setting): Promise<Receipt> {
    const { id } = await this.put(channel, post, toContainer(post.reply, setting)[0]).catch((error) =>
      error.code === INVALID_BODY
        ? this.put(channel, post, toPlainMessage(post.reply, setting)[0])
        : Promise.reject(error),
    );
    return { posted: id, at: SnowflakeUtil.timestampFrom(id) };
  }

  /** With the nonce, a repeat gives back the first message, and makes no second. */
  private put(channel: string, { key, posted }: Post, message: Message): Promise<APIMessage> {
    const { body, files } = message;
    const call = posted
      ? this.rest.patch(Routes.channelMessage(channel, posted), { body: asEdit(message), files })
      : this.rest.post(Routes.channelMessages(channel), { body: { ...body, nonce: key, enforce_nonce: true }, files });
    return call as Promise<APIMessage>;
  }
}
