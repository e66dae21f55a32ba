import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';

const TRIES = 3;
const TIMEOUT_MS = 10_000;
const LONGEST_WAIT_SECONDS = 30;
// Every reply comes this way. In a rush, fetch costs more than the grading does, and opens sockets without limit.
const POOL = { keepAlive: true, maxSockets: 256, timeout: TIMEOUT_MS };
const AGENTS = { plain: new http.Agent(POOL), secure: new https.Agent(POOL) };

/** Gives whether Slack took the message. It waits out 429 and 5xx, and never repeats after any other refusal. */
export async function respond(address: string | undefined, message: object): Promise<boolean> {
  // By default, the reply to a button would replace the message that holds it, which may be public.
  const body = JSON.stringify({ ...message, replace_original: false });
  for (let attempt = 1; address && attempt <= TRIES; attempt++) {
    const response = await post(address, body).catch(() => undefined);
    const status = response?.statusCode ?? 500;
    if (status !== 429 && status < 500) return status < 300;
    const seconds = Number(response?.headers['retry-after']) || 0.3 * attempt;
    if (attempt < TRIES) await sleep(1000 * Math.min(LONGEST_WAIT_SECONDS, seconds));
  }
  return false;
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
