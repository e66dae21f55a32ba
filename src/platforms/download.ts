import { DownloadFailure, withinFileLimit } from '../chat/attachments.js';
import { badInput, Refusal } from '../refusal.js';

export interface FileSource {
  /** The platform's own file hosts, reached over HTTPS. */
  hosts: RegExp;
  /** A redirected API, whose origin may serve files too. */
  apiUrl?: string;
  token?: string;
}

/** A slow download goes on, but one that has stopped, or only trickles, is given up. */
const [LONGEST_SILENCE_MS, LONGEST_MS] = [15_000, 120_000];
const MOST_REDIRECTS = 3;
const SNIFFED_BYTES = 200;
const WEB_PAGE =
  'I was given a web page, such as a sign-in page, in place of the file. Attach a plain file; on Slack, the app needs the files:read scope.';

/** Streams an attachment, only from the platform's own hosts, so that the token goes nowhere else. */
export async function* download(address: string, source: FileSource): AsyncGenerator<Uint8Array> {
  if (!isOwn(address, source))
    throw badInput('That file is not stored on this platform. Upload the file itself, not a link.');
  const stop = new AbortController();
  const [silence, overall] = [LONGEST_SILENCE_MS, LONGEST_MS].map((ms) => setTimeout(() => stop.abort(), ms));
  try {
    const { headers, body } = await follow(address, source, stop.signal);
    const saysHtml = /^text\/html/.test(headers.get('content-type') ?? '');
    // Its start is held back until it is known to be no web page; a web page is held back whole.
    let held: Uint8Array[] | undefined = [];
    const isHtml = (pieces: Uint8Array[]): boolean =>
      saysHtml || /^\s*<(?:!doctype html|html)/i.test(Buffer.concat(pieces, SNIFFED_BYTES).toString('latin1'));
    let size = 0;
    for await (const piece of withinFileLimit(body ?? [])) {
      silence.refresh();
      size += piece.length;
      if (held) held.push(piece);
      else yield piece;
      if (held && size >= SNIFFED_BYTES && !isHtml(held)) {
        yield* held;
        held = undefined;
      }
    }
    if (held && isHtml(held) && isSignInPage(Buffer.concat(held).toString('latin1'))) throw badInput(WEB_PAGE);
    yield* held ?? [];
  } catch (error) {
    throw error instanceof Refusal ? error : new DownloadFailure();
  } finally {
    for (const timer of [silence, overall]) clearTimeout(timer);
  }
}

function isOwn(address: string, { hosts, apiUrl }: FileSource): boolean {
  if (!URL.canParse(address)) return false;
  const { protocol, host, origin } = new URL(address);
  return (protocol === 'https:' && hosts.test(host)) || (apiUrl !== undefined && origin === new URL(apiUrl).origin);
}

/** Follows redirects by hand, so that each address is checked before the token is sent to it. */
async function follow(first: string, source: FileSource, signal: AbortSignal): Promise<Response> {
  const headers: Record<string, string> = source.token ? { authorization: `Bearer ${source.token}` } : {};
  let address = first;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await fetch(address, { headers, redirect: 'manual', signal });
    if (response.ok) return response;
    await response.body?.cancel();
    const location = response.headers.get('location');
    if (response.status >= 400 || !location) throw new DownloadFailure();
    address = new URL(location, address).href;
    if (!isOwn(address, source))
      throw badInput('The download was redirected away from this platform, so I did not follow it. Attach it again.');
  }
  throw new Refusal('internal', 'The file could not be downloaded: it was redirected too often. Attach it again.');
}

/** Registrars save a roster as a web page with a table in it, and that is a file like any other. */
function isSignInPage(page: string): boolean {
  return !/<table/i.test(page) || /type=["']?password/i.test(page);
}
