import { LIMITS } from '../limits.js';
import { badInput, overLimit, Refusal } from '../refusal.js';

export interface FileSource {
  /** The platform's own file hosts, reached over HTTPS. */
  hosts: string[];
  /** A redirected API, whose origin may serve files too. */
  apiUrl?: string;
  token?: string;
}

const TIMEOUT_MS = 20_000;

/** Fetches an attachment, only from the platform's own hosts, so that the token goes nowhere else. */
export async function download(address: string, { hosts, apiUrl, token }: FileSource): Promise<Uint8Array> {
  const origins = apiUrl ? [new URL(apiUrl).origin] : [];
  if (
    !URL.canParse(address) ||
    ![...origins, ...hosts.map((host) => `https://${host}`)].includes(new URL(address).origin)
  ) {
    throw badInput('That file is not stored on this platform. Upload the file itself, not a link.');
  }
  const failed = new Refusal(
    'internal',
    'The file could not be downloaded, so nothing was done with it. Attach it again.',
  );
  const signIn = badInput(
    'I was given a web page, such as a sign-in page, in place of the file. Attach a plain file; on Slack, the app needs the files:read scope.',
  );
  try {
    const response = await fetch(address, {
      headers: token ? { authorization: `Bearer ${token}` } : {},
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    if (!response.ok) {
      await response.body?.cancel();
      throw response.status < 400 ? signIn : failed;
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > LIMITS.fileBytes) throw overLimit('The file', LIMITS.fileBytes / 2 ** 20, 'MiB');
      chunks.push(chunk);
    }
    const bytes = Buffer.concat(chunks);
    if (
      /^text\/html/.test(response.headers.get('content-type') ?? '') ||
      /^\s*<(?:!doctype html|html)/i.test(bytes.toString('latin1', 0, 200))
    )
      throw signIn;
    return bytes;
  } catch (error) {
    throw error instanceof Refusal ? error : failed;
  }
}
