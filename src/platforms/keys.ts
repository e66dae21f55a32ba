// A control carries its whole command as a key. The rare key that is too long for its platform waits here.
import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { badInput } from '../refusal.js';

/** No command and no ordinary value starts like this. */
const HELD = '~held~';
const held = new LRUCache<string, string>({ max: 5000 });

/** The key itself if it fits, and otherwise a short name for it that lasts until a restart. */
export function packKey(key: string, most: number): string {
  if (key.length <= most) return key;
  const name = HELD + createHash('sha256').update(key).digest('base64url').slice(0, 22);
  held.set(name, key);
  return name;
}

export function unpackKey(packed: string): string {
  const key = packed.startsWith(HELD) ? held.get(packed) : packed;
  if (key === undefined) throw badInput('That has expired, so nothing was done. Run the command again.');
  return key;
}
