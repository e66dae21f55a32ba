import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import type { KnownBlock } from '@slack/web-api';
import type { Place } from '../turn.js';
import type { Rendered } from './messages.js';

const TRIES = 3;
const TIMEOUT_MS = 10_000;
const LONGEST_WAIT_SECONDS = 30;
// Every reply comes this way. In a rush, fetch costs more than the grading does, and opens sockets without limit.
const POOL = { keepAlive: true, maxSockets: 256, timeout: TIMEOUT_MS };
const AGENTS = { plain: new http.Agent(POOL), secure: new https.Agent(POOL) };

const INVALID = 400;

/** Gives whether Slack took the message, as rich text or else plain. */
export async function respond(address: string | undefined, message: Rendered, place: Place): Promise<boolean> {
  if (!address) return false;
  const send = (blocks: KnownBlock[]): Promise<number> =>
    postPatiently(address, {
      text: message.text,
      blocks,
      response_type: place === 'public' ? 'in_channel' : 'ephemeral',
      // By default, the reply to a button would replace the message that holds it, which may be public.
      replace_original: place === 'redraw',
    });
  const status = await send(message.blocks);
  return (status === INVALID ? await send(message.plainBlocks()) : status) < 300;
}

/** Gives the last status. It waits out 429 and 5xx, and never repeats after any other refusal. */
async function postPatiently(address: string, message: object): Promise<number> {
  const body = JSON.stringify(message);
  for (let attempt = 1; ; attempt++) {
    const response = await post(address, body).catch(() => undefined);
    const status = response?.statusCode ?? 500;
    if ((status !== 429 && status < 500) || attempt === TRIES) return status;
    const seconds = Number(response?.headers['retry-after']) || 0.3 * attempt;
    await sleep(1000 * Math.min(LONGEST_WAIT_SECONDS, seconds));
  }
}

function post(address: string, body: string): Promise<IncomingMessage> {
  const [{ request }, agent] = address.startsWith('https:') ? [https, AGENTS.secure] : [http, AGENTS.plain];
  return new Promise((resolve, reject) => {
    const options = { method: 'POST', headers: { 'content-type': 'application/json' }, agent, timeout: TIMEOUT_MS };
    const sent = request(address, options, (response) => resolve(response.resume()));
    sent.on('timeout', () => sent.destroy(new Error('Slack did not answer.')));
    sent.on('error', reject).end(body);
  });
}
