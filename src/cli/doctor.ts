import { accessSync, constants, existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { describeError } from '../log.js';
import { badInput, Refusal } from '../refusal.js';
import { inspectDatabase } from '../store/open.js';
import { loadSettings } from './settings.js';

/** Prints a line for each check, and sets the exit code if any fails. */
export async function doctor(): Promise<void> {
  const { database, discord, slack } = loadSettings();
  await check('Settings', () =>
    discord || slack ? 'well formed.' : 'no platform tokens are set, so witness opens the terminal chat.',
  );
  await check('Database', () => checkDatabase(database));
  if (discord)
    await check('Discord', async () => (await import('../platforms/discord/check.js')).checkDiscord(discord));
  if (slack) await check('Slack', async () => (await import('../platforms/slack/check.js')).checkSlack(slack));
}

async function check(name: string, run: () => string | Promise<string>): Promise<void> {
  try {
    console.log(`ok    ${name}: ${await run()}`);
  } catch (error) {
    const { error: type, code } = describeError(error);
    console.log(
      `FAIL  ${name}: ${error instanceof Refusal ? error.message : `it could not be reached (${code ?? type}). Check the network.`}`,
    );
    process.exitCode = 1;
  }
}

function checkDatabase(path: string): string {
  let existing = resolve(path);
  while (!existsSync(existing)) existing = dirname(existing);
  try {
    accessSync(existing, constants.W_OK);
  } catch {
    throw badInput(`${existing} cannot be written. Change its permissions, or set WITNESS_DB.`);
  }
  if (!existsSync(path)) return `${path} will be made at the first start.`;
  const { version, current, integrity } = inspectDatabase(path);
  if (integrity !== 'ok') throw badInput(`${path} is damaged (${integrity}). Restore a backup.`);
  return `${path} is sound, at format ${version}${version < current ? `; the next start backs it up and migrates it to ${current}` : ''}.`;
}
