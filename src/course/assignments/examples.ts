// The ready assignments that ship with the package.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, parse } from 'node:path';

function examplesFolder(): string {
  return join(dirname(createRequire(import.meta.url).resolve('witness-bot/package.json')), 'examples');
}

export function exampleNames(): string[] {
  return readdirSync(examplesFolder())
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => parse(file).name);
}

export function exampleFile(name: string, zone: string): Uint8Array {
  const text = readFileSync(join(examplesFolder(), `${name}.yaml`), 'utf8');
  return Buffer.from(text.replace(/^timezone:.*/m, `timezone: ${zone}`));
}
