import { setTimeout as sleep } from 'node:timers/promises';
import { type RetryOptions, WebClient, type WebClientOptions } from '@slack/web-api';
import { loggingFetch } from './fetch.js';
import { quietLogger as logger } from './logger.js';
import type { Rendered } from './messages.js';
import type { SlackSettings } from './settings.js';

/** The errors with which Slack refuses what a message or a view holds. A plainer one may pass. */
const BAD_CONTENT = /^(?:invalid_(?:blocks|blocks_format|arguments)|msg_(?:blocks_)?too_long|view_too_large)$/;

/** The library's own defaults retry for half an hour, with no timeout. */
export function clientOptions({ apiUrl = 'https://slack.com/api/' }: SlackSettings): WebClientOptions {
  const retryConfig = { retries: 3, minTimeout: 300, factor: 2 };
  return { slackApiUrl: apiUrl, timeout: 10_000, retryConfig, fetch: loggingFetch };
}

/**
 * Slack limits each method apart, but after one 429 the library would hold back every call: a class asking for
 * pictures would stop forms from opening. So this client fails at once, and each caller decides how long to wait.
 */
export function webClient(token: string, settings: SlackSettings, retryConfig?: RetryOptions): WebClient {
  const options = { ...clientOptions(settings), ...(retryConfig && { retryConfig }) };
  return new WebClient(token, { ...options, logger, rejectRateLimitedCalls: true });
}

/** Waits out rate limits for up to `seconds` in all. */
export async function patiently<T>(seconds: number, call: () => Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (error) {
    const { retryAfter } = Object(error);
    if (typeof retryAfter !== 'number' || retryAfter >= seconds) throw error;
    await sleep(1000 * retryAfter);
    return patiently(seconds - Math.max(1, retryAfter), call);
  }
}

export function succeeds(call: Promise<unknown>): Promise<boolean> {
  return call.then(
    () => true,
    () => false,
  );
}

/** Sends each rendering in turn, until Slack takes one. */
export async function firstAccepted<Result>(
  renderings: Iterable<Rendered>,
  send: (message: Rendered) => Promise<Result>,
): Promise<{ message: Rendered; result: Result }> {
  let refusal: unknown;
  for (const message of renderings) {
    try {
      return { message, result: await send(message) };
    } catch (error) {
      if (!BAD_CONTENT.test(Object(error).data?.error)) throw error;
      refusal = error;
    }
  }
  throw refusal;
}
