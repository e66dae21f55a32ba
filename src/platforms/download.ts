import { LIMITS } from '../limits.js';
import { badInput, overLimit, Refusal } from '../refusal.js';

export interface FileSource {
  /** The platform's own file hosts, reached over HTTPS. */
  hosts: RegExp;
  /** A redirected API, whose origin may serve files too. */
  apiUrl?: string;
  token?: string;
}

const TIMEOUT_MS = 20_000;
const MOST_REDIRECTS = 3;
const NOT_FETCHED = 'The file could not be downloaded, so nothing was done with it. Attach it again.';
const WEB_PAGE =
  'I was given a web page, such as a sign-in page, in place of the file. Attach a plain file; on Slack, the app needs the files:read scope.';

/** Fetches an attachment, only from the platform's own hosts, so that the token goes nowhere else. */
export async function download(address: string, source: FileSource): Promise<Uint8Array> {
  if (!isOwn(address, source))
    throw badInput('That file is not stored on this platform. Upload the file itself, not a link.');
  try {
    const response = await follow(address, source);
    const bytes = await readCapped(response);
    if (isSignInPage(response, bytes)) throw badInput(WEB_PAGE);
    return bytes;
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('internal', NOT_FETCHED);
  }
}

function isOwn(address: string, { hosts, apiUrl }: FileSource): boolean {
  if (!URL.canParse(address)) return false;
  const { protocol, host, origin } = new URL(address);
  return (protocol === 'https:' && hosts.test(host)) || (apiUrl !== undefined && origin === new URL(apiUrl).origin);
}

/** Follows redirects by hand, so that each address is checked before the token is sent to it. */
async function follow(first: string, source: FileSource): Promise<Response> {
  const headers: Record<string, string> = source.token ? { authorization: `Bearer ${source.token}` } : {};
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  let address = first;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await fetch(address, { headers, redirect: 'manual', signal });
    if (response.ok) return response;
    await response.body?.cancel();
    const location = response.headers.get('location');
    if (response.status >= 400 || !location) break;
    address = new URL(location, address).href;
    if (!isOwn(address, source))
      throw badInput('The download was redirected away from this platform, so I did not follow it. Attach it again.');
  }
  throw new Refusal('internal', NOT_FETCHED);
}

async function readCapped({ body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw overLimit('The file', LIMITS.fileBytes / 2 ** 20, 'MiB');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Registrars save a roster as a web page with a table in it, and that is a file like any other. */
function isSignInPage({ headers }: Response, bytes: Buffer): boolean {
  const isHtml =
    /^text\/html/.test(headers.get('content-type') ?? '') ||
    /^\s*<(?:!doctype html|html)/i.test(bytes.toString('latin1', 0, 200));
  if (!isHtml) return false;
  const page = bytes.toString('latin1');
  return !/<table/i.test(page) || /type=["']?password/i.test(page);
}
