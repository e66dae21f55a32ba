import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Place } from '../presenter.js';
import { codeIn, logRefusal } from './fetch.js';
import type { Rendered } from './messages.js';

const TRIES = 3;
const TIMEOUT_MS = 10_000;
const LONGEST_WAIT_SECONDS = 30;
// Every reply comes this way. In a rush, fetch costs more than the grading does, and opens sockets without limit.
const POOL = { keepAlive: true, maxSockets: 256, timeout: TIMEOUT_MS };
const AGENTS = { plain: new http.Agent(POOL), secure: new https.Agent(POOL) };

/** Slack refuses faulty blocks here with any of these, and often with no code. */
const MAY_BE_CONTENT = [400, 404, 500];
const SPENT = ['expired_url', 'used_url'];

interface Answer {
  status: number;
  body: string;
  retryAfter?: string;
}

const NO_ANSWER: Answer = { status: 503, body: '' };

/** Gives the rendering that Slack took, if it took any. */
export async function respond(
  address: string | undefined,
  renderings: Iterable<Rendered>,
  place: Place,
): Promise<Rendered | undefined> {
  if (!address) return undefined;
  for (const message of renderings) {
    const { status, body } = await postPatiently(address, {
      text: message.text,
      blocks: message.blocks,
      response_type: place === 'public' ? 'in_channel' : 'ephemeral',
      // By default, the reply to a button would replace the message that holds it, which may be public.
      replace_original: place === 'redraw',
    });
    if (status < 300) return message;
    if (!MAY_BE_CONTENT.includes(status) || SPENT.includes(codeIn(body) ?? '')) break;
  }
  return undefined;
}

/** Gives the last answer. It waits out a rate limit or an outage, and never repeats after any other refusal. */
async function postPatiently(address: string, message: object): Promise<Answer> {
  const body = JSON.stringify(message);
  for (let attempt = 1; ; attempt++) {
    const answer = await post(address, body).catch(() => NO_ANSWER);
    const { status, retryAfter } = answer;
    if (status >= 300 && answer !== NO_ANSWER) logRefusal('response_url', status, answer.body);
    if ((status !== 429 && status <= 500) || attempt === TRIES) return answer;
    await sleep(1000 * Math.min(LONGEST_WAIT_SECONDS, Number(retryAfter) || 0.3 * attempt));
  }
}

async function post(address: string, body: string): Promise<Answer> {
  const [{ request }, agent] = address.startsWith('https:') ? [https, AGENTS.secure] : [http, AGENTS.plain];
  const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
    const options = { method: 'POST', headers: { 'content-type': 'application/json' }, agent, timeout: TIMEOUT_MS };
    const sent = request(address, options, resolve);
    sent.on('timeout', () => sent.destroy(new Error('Slack did not answer.')));
    sent.on('error', reject).end(body);
  });
  const { statusCode: status = 500, headers } = response;
  return { status, retryAfter: headers['retry-after'], body: await text(response).catch(() => '') };
}
