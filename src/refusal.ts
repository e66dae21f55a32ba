export type RefusalKind = 'input' | 'limit' | 'denied' | 'closed' | 'guarded' | 'internal';

export interface RefusalDetails {
  /** A command worth trying instead, without its slash. */
  suggestion?: string;
  /** What is wrong, without the fix. */
  cause?: string;
  /** The field, row or entry that it is in, outermost first. */
  within?: string[];
  /** The general example that the message ends with, if it has no fix of its own. */
  example?: string;
  /** The offending text, with a caret under the place. */
  excerpt?: string;
  /** The fault is not in how the command was typed, so neither an example nor a spelling hint would help. */
  wellTyped?: boolean;
}

/** An error meant for the user: its message names the cause and the fix. Any other error is a bug of ours. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    message: string,
    readonly details: RefusalDetails = {},
  ) {
    super(message);
  }
}

export function badInput(message: string, details?: RefusalDetails): Refusal {
  return new Refusal('input', message, details);
}

export function overLimit(what: string, limit: number, unit = ''): Refusal {
  return new Refusal('limit', `${what} is past the limit of ${`${limit.toLocaleString('en-US')} ${unit}`.trim()}.`);
}

/** Runs `read`, and says in any refusal which part of the input it was about. */
export function within<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw placed(place, error);
  }
}

/** A refusal with its place in the input put first. Any other error is unchanged. */
export function placed(place: string, error: unknown): unknown {
  if (!(error instanceof Refusal)) return error;
  const details = { ...error.details, within: [place, ...(error.details.within ?? [])] };
  return new Refusal(error.kind, `${place}: ${error.message}`, details);
}

/** What `read` gives, or nothing if it refuses. */
export function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
