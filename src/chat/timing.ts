import pTimeout from 'p-timeout';

/** The value if it is ready in time, and otherwise undefined. */
export function ifReadyWithin<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  return pTimeout(promise, { milliseconds: Math.max(1, milliseconds), message: false });
}
