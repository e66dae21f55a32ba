import { accessSync, constants, existsSync } from 'node:fs';
import { LIMITS } from '../limits.js';
import { describeError } from '../log.js';
import { badInput, Refusal } from '../refusal.js';
import { byteSize, plural, someOf } from '../reply/phrases.js';
import { folderOf, nearestExisting, roomAt } from '../store/files/disk.js';
import { type Inspection, inspectDatabase } from '../store/open.js';
import { loadSettings } from './settings.js';

/** Prints a line for each check, and sets the exit code if any fails. */
export async function doctor(): Promise<void> {
  const { database, discord, slack } = loadSettings();
  await check('Settings', () =>
    discord || slack ? 'well formed.' : 'no platform tokens are set, so witness opens the terminal chat.',
  );
  let stuck: Inspection['stuck'] = [];
  await check('Database', () => {
    for (const path of [database, folderOf(database)]) checkWritable(path);
    const room = describeRoom(database);
    if (!existsSync(database)) return `${database} will be made at the first start. ${room}`;
    const inspection = inspectDatabase(database);
    stuck = inspection.stuck;
    return `${describeDatabase(database, inspection)} ${room}`;
  });
  // The bot runs well with these, so they do not fail the check.
  for (const { server, reason, count } of stuck)
    console.log(`warn  Notices: ${plural(count, 'notice is', 'notices are')} stuck in ${server}: ${reason}.`);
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

function checkWritable(path: string): void {
  const existing = nearestExisting(path);
  try {
    accessSync(existing, constants.W_OK);
  } catch {
    throw badInput(`${existing} cannot be written. Change its permissions, or set WITNESS_DB.`);
  }
}

function describeRoom(path: string): string {
  const room = Math.min(roomAt(path), roomAt(folderOf(path)));
  if (room < LIMITS.fileBytes)
    throw badInput(`The disk that holds ${path} is full, with ${byteSize(room)} of room left. Free some.`);
  return `Its disk has ${byteSize(room)} of room left.`;
}

function describeDatabase(path: string, { version, current, integrity, missing }: Inspection): string {
  if (integrity !== 'ok') throw badInput(`${path} is damaged (${integrity}). Restore a backup.`);
  if (missing.length > 0)
    throw badInput(
      `${folderOf(path)} lacks ${plural(missing.length, 'file')}: ${someOf(missing)}. Move that folder with the database, or restore a backup.`,
    );
  return `${path} is sound, at format ${version}${version < current ? `; the next start backs it up and migrates it to ${current}` : ''}.`;
}
