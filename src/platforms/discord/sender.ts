import { type APIChannel, type APIMessage, RateLimitError, REST, Routes } from 'discord.js';
import type { Notice } from '../../course/record/outbox.js';
import type { Dialect } from '../../reply/render.js';
import type { Failure, Sender } from '../notices.js';
import { type Message, toContainer, toPlainMessage } from './messages.js';
import { type DiscordSettings, restOptions } from './settings.js';

const PREFIX = 'discord:';
/** Discord allows 50 calls a second, but throttles a bot that opens many direct messages quickly. */
const PER_SECOND = 5;
const CALLS_PER_SECOND = 50;
const INVALID_BODY = 50_035;
const THROTTLED_MS = 5 * 60_000;

const CLOSED: Failure = { kind: 'final', closed: true, reason: 'The person takes no direct messages from the bot' };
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
      // A notice takes up to two calls, and a batch can straddle two seconds.
      globalRequestsPerSecond: Math.max(CALLS_PER_SECOND, 3 * this.perSecond),
    });
  }

  async send({ to, reply, server, key }: Notice): Promise<{ conversation?: string }> {
    // The library forgets its token after a 401.
    this.rest.setToken(this.settings.token);
    const channel = 'channel' in to ? to.channel : (to.conversation ?? (await this.openConversation(to.user)));
    const isDirect = 'user' in to;
    const setting = { dialect: this.dialect, server: isDirect ? server.slice(PREFIX.length) : undefined };
    await this.post(channel, key, toContainer(reply, setting)[0]).catch((error) =>
      error.code === INVALID_BODY ? this.post(channel, key, toPlainMessage(reply, setting)[0]) : Promise.reject(error),
    );
    return { conversation: isDirect ? channel : undefined };
  }

  explain(error: unknown): Failure {
    if (error instanceof RateLimitError)
      return { kind: 'pause', milliseconds: error.retryAfter, reason: 'Discord is rate-limiting the bot' };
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

  /** With the nonce, a repeat gives back the first message, and makes no second. */
  private post(channel: string, nonce: string, { body, files }: Message): Promise<APIMessage> {
    const request = { body: { ...body, nonce, enforce_nonce: true }, files };
    return this.rest.post(Routes.channelMessages(channel), request) as Promise<APIMessage>;
  }
}
