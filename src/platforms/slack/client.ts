import { setTimeout as sleep } from 'node:timers/promises';
import { type KnownBlock, type RetryOptions, WebClient } from '@slack/web-api';
import { quietLogger as logger } from './logger.js';
import type { Rendered } from './messages.js';
import { clientOptions, type SlackSettings } from './settings.js';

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

/** Posts a message's blocks or, if Slack refuses them, their plain form. */
export async function withPlainFallback<T>(message: Rendered, post: (blocks: KnownBlock[]) => Promise<T>): Promise<T> {
  try {
    return await post(message.blocks);
  } catch (error) {
    if (Object(error).data?.error !== 'invalid_blocks') throw error;
    return post(message.plainBlocks());
  }
}
