// Every call to an LMS goes through here: to a listed host, within a time, and for a reply of bounded size and known shape.
import { type IncomingMessage, request as overHttp, type RequestOptions } from 'node:http';
import { request as overHttps } from 'node:https';
import * as z from 'zod';
import { LIMITS } from '../../../limits.js';
import { plainSpaces, shorten } from '../../../notation/text/clean.js';
import { LmsFault } from './fault.js';
import { allowedUrl, type Hosts } from './hosts.js';

export interface Reach {
  hosts: Hosts;
  /** For one call, with its redirects and its whole reply. */
  seconds?: number;
}

export interface Call {
  /** What is asked for, to be named in a fault: "the members". */
  what: string;
  address: string;
  accept?: string;
  token?: string;
  /** With it, the call is a POST. */
  body?: { type: string; text: string };
}

export interface Answer {
  text: string;
  /** The page that follows, by the `Link` header. */
  next?: string;
}

const MOST_REDIRECTS = 3;
const LONGEST_REASON = 160;
/** Unlike the other 4xx, these ask for another try. */
const BUSY = [408, 425, 429];
/** A token, a signed assertion or a key. */
const SECRET = /[\w+/=.-]{32,}/g;
const COMPLAINT = z.object({
  error_description: z.string().optional(),
  reason: z.string().optional(),
  message: z.string().optional(),
  error: z.string().optional(),
  errors: z.object({ message: z.string() }).optional().catch(undefined),
});

export async function call(reach: Reach, request: Call): Promise<Answer> {
  const { hosts, seconds = LIMITS.lmsSeconds } = reach;
  const { what } = request;
  const impatience = new AbortController();
  const { signal } = impatience;
  const timer = setTimeout(() => impatience.abort(), seconds * 1000);
  try {
    const { response, url } = await follow(hosts, request, signal);
    const text = await readCapped(response, what);
    if (statusOf(response) >= 300) throw refusalIn(response, text, request);
    const next = nextIn(`${response.headers.link ?? ''}`);
    return { text, next: next && allowedUrl(next, hosts, url).href };
  } catch (error) {
    if (error instanceof LmsFault) throw error;
    const code = Object(error).code ?? 'no connection';
    const fate = signal.aborted ? `took more than ${seconds} seconds` : `could not be reached (${code})`;
    throw new LmsFault(`The LMS ${fate} when asked about ${what}.`, { isPassing: true, isSilent: true });
  } finally {
    clearTimeout(timer);
  }
}

/** A page for maintenance or signing in also comes with status 200, so a reply of the wrong shape may pass. */
export function readAs<Shape>(shape: z.ZodType<Shape>, { text }: Answer, what: string): Shape {
  const fault = (flaw: string): LmsFault =>
    new LmsFault(`The LMS’s reply about ${what} was ${flaw}.`, { isPassing: true });
  if (!text.trim()) throw fault('empty');
  const json = parseJson(text);
  if (json === undefined) throw fault(/^\s*</.test(text) ? 'malformed: a web page, not JSON' : 'malformed: not JSON');
  const { data, error } = shape.safeParse(json);
  if (error) throw fault(`malformed, at ${shorten(error.issues[0].path.join('.')) || 'its start'}`);
  return data;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    return undefined;
  }
}

/** By hand, so that each address is checked first. A token or a body goes to no other origin than the one asked. */
async function follow(
  hosts: Hosts,
  request: Call,
  signal: AbortSignal,
): Promise<{ response: IncomingMessage; url: URL }> {
  const { what, address, accept = 'application/json', token, body } = request;
  const first = allowedUrl(address, hosts);
  let url = first;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const isHome = url.origin === first.origin;
    const headers = {
      accept,
      'user-agent': 'witness-bot',
      ...(token && isHome && { authorization: `Bearer ${token}` }),
      ...(body && { 'content-type': body.type }),
    };
    const method = body ? 'POST' : 'GET';
    const response = await send(url, { method, headers, signal }, body?.text);
    const status = statusOf(response);
    const location = status >= 300 && status < 400 && response.headers.location;
    if (!location) return { response, url };
    response.destroy();
    url = allowedUrl(location, hosts, url);
    // Any other redirect turns a POST into a GET, whose success would say nothing of the POST.
    if (body && (![307, 308].includes(status) || url.origin !== first.origin))
      throw new LmsFault(`The LMS did not take ${what}, but redirected it to ${url.host}. Check its address.`);
  }
  throw new LmsFault(`The LMS redirected the call about ${what} more than ${MOST_REDIRECTS} times.`);
}

/** Not `fetch`, which takes about twice the main thread's time for each of a class's thousands of calls. */
function send(url: URL, options: RequestOptions, body?: string): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? overHttps : overHttp)(url, options, resolve).on('error', reject).end(body);
  });
}

function statusOf({ statusCode = 500 }: IncomingMessage): number {
  return statusCode;
}

async function readCapped(response: IncomingMessage, what: string): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > LIMITS.lmsReplyBytes)
      throw new LmsFault(
        `The LMS’s reply about ${what} was too large: past the limit of ${LIMITS.lmsReplyBytes / 2 ** 20} MiB.`,
      );
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

function refusalIn(response: IncomingMessage, text: string, { what, token }: Call): LmsFault {
  const [status, { statusMessage = '', headers }] = [statusOf(response), response];
  const { error_description, reason, message, error, errors } = COMPLAINT.safeParse(parseJson(text)).data ?? {};
  const plain = /^\s*[<{[]/.test(text) ? '' : text;
  const given = [error, error_description].filter(Boolean).join(': ') || reason || message || errors?.message || plain;
  // Moodle adds the whole of what it was sent.
  const words = plainSpaces((given || statusMessage).slice(0, 5000).split('{')[0]).replace(/\s+/g, ' ');
  const why = (token ? words.replaceAll(token, '…') : words).replace(SECRET, '…').trim().replace(/\.$/, '');
  // Canvas throttles with a 403.
  const isPassing = status >= 500 || BUSY.includes(status) || /rate limit/i.test(why);
  return new LmsFault(
    `The LMS ${isPassing ? 'failed on' : 'refused'} ${what} (${[status, shorten(why, LONGEST_REASON)].join(' ').trim()}).`,
    { status, isPassing, waitMs: 1000 * Number(headers['retry-after']) || undefined },
  );
}

function nextIn(links: string): string | undefined {
  const next = [...links.matchAll(/<([^<>]*)>([^<]*)/g)].find(([, , notes]) =>
    /;\s*rel\s*=\s*(?:next|"(?:[^"]* )?next)(?![\w-])/i.test(notes),
  );
  return next?.[1];
}
