import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PLATFORMS } from '../test/platforms/fakes/index.js';
import { crashRepeatedly } from '../test/platforms/load.js';

const KILLS = 50;
const PER_SECOND = 200;

/** Kills one process that serves both platforms: half of the time with Socket Mode, and half with HTTP. */
export async function crashes(): Promise<void> {
  console.log(`\nCrashes: ${KILLS} SIGKILLs at random moments, at ${PER_SECOND} submissions a second`);
  const table: Record<string, object> = {};
  for (const slack of ['Slack Socket Mode', 'Slack HTTP'] as const) {
    const folder = mkdtempSync(join(tmpdir(), 'witness-crashes-'));
    const platforms = await Promise.all([PLATFORMS.Discord().start(), PLATFORMS[slack]().start()]);
    try {
      const { acknowledged, interrupted, ...faults } = await crashRepeatedly(folder, platforms, KILLS / 2, PER_SECOND);
      table[`Discord and ${slack}`] = { kills: KILLS / 2, acknowledged, 'caught ungraded': interrupted, ...faults };
      if (Object.values(faults).some(Boolean)) process.exitCode = 1;
    } finally {
      await Promise.all(platforms.map((platform) => platform.stop()));
      rmSync(folder, { recursive: true, force: true });
    }
  }
  console.table(table);
}
