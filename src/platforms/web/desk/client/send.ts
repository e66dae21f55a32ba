import type { Call, Result } from '../protocol.js';

const LONGEST_WAIT_MS = 30_000;
const UNREACHABLE = 'Witness cannot be reached. Check the connection, and try again.';

/** Runs one command. It never rejects. */
export async function send<Data>(command: string, options: Call['options'] = {}): Promise<Result<Data>> {
  try {
    const response = await fetch('command', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ command, options }),
      signal: AbortSignal.timeout(LONGEST_WAIT_MS),
    });
    const result = await response.json();
    // A proxy may answer in the bot's place.
    return typeof result.ok === 'boolean' ? result : { ok: false, text: UNREACHABLE };
  } catch {
    return { ok: false, text: UNREACHABLE };
  }
}

export function pageAddress(answer: number, page: number): string {
  return `answers/${answer}/pages/${page}`;
}
