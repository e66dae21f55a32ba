import { createRequire } from 'node:module';
import type { Logger } from 'pino';

let logger: Logger | undefined;

/** JSON lines on standard error. Loaded on first use, since a one-off command usually logs nothing. */
export function log(level: 'info' | 'warn' | 'error', message: string, fields: Record<string, unknown> = {}): void {
  logger ??= createRequire(import.meta.url)('pino')({ base: undefined }, process.stderr) as Logger;
  logger[level](fields, message);
}

/** An error's type, code and place. Its message is left out, since that may quote a token or an answer. */
export function describeError(error: unknown): Record<string, unknown> {
  const { name, code, status, stack, data } = Object(error);
  const frames = `${stack}`.split('\n').filter((line) => /^ {4}at /.test(line));
  return { error: name, code: data?.error ?? code, status, at: frames.slice(0, 4).map((line) => line.trim()) };
}
