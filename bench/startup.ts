import { spawnSync } from 'node:child_process';
import { compare, timed } from './compare.js';

export async function startup(): Promise<void> {
  // With an empty environment, since settings such as extra certificates slow every Node process and flatter the ratio.
  const node =
    (...args: string[]) =>
    (): unknown =>
      spawnSync(process.execPath, args, { env: {} }).status;
  compare(
    'witness run "/prime 97"',
    await timed(21, node('dist/bin/witness.js', 'run', '/prime 97')),
    'node -e 0',
    await timed(21, node('-e', '0')),
    10,
  );
}
