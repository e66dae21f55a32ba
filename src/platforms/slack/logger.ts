import { type Logger, LogLevel } from '@slack/web-api';
import { log } from '../../log.js';

/** Slack's libraries log whole payloads after a colon or in further arguments. Only the opening words are kept. */
function report(message: unknown): void {
  log(
    'warn',
    typeof message === 'string' ? message.split(/[:{"]/, 1)[0].slice(0, 120) : 'The Slack library reported an error',
    { platform: 'slack' },
  );
}

function ignore(): void {}

export const quietLogger: Logger = {
  debug: ignore,
  info: ignore,
  warn: report,
  error: report,
  setLevel: ignore,
  setName: ignore,
  getLevel: () => LogLevel.WARN,
};
