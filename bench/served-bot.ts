import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BotProcess } from '../test/platforms/bot-process.js';
import { PLATFORMS } from '../test/platforms/fakes/index.js';

export type Name = keyof typeof PLATFORMS;
export type Platform = ReturnType<(typeof PLATFORMS)[Name]>;

export interface Served {
  platform: Platform;
  folder: string;
  pid: number | undefined;
}

/** The built program in a process of its own, so that its memory is its own, on a local platform. */
export async function withServedBot<T>(name: Name, use: (served: Served) => Promise<T>, settings = {}): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'witness-bench-'));
  const platform = await PLATFORMS[name]().start();
  const bot = new BotProcess(folder, { ...platform.environment, ...settings });
  try {
    await bot.connected();
    const result = await use({ platform, folder, pid: bot.child.pid });
    if (platform.violations.length > 0) throw new Error(`${name}: ${platform.violations[0]}`);
    return result;
  } finally {
    await bot.stop('SIGKILL');
    await platform.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

export function against(figure: number, goal: number, unit: string): string {
  return `${Math.round(figure)} ${unit} (goal ${goal}: ${figure < goal ? 'met' : 'MISSED'})`;
}
