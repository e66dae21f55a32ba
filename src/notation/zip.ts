// Zip archives, read in memory. Size, count and paths are checked before anything is unpacked.
import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import { type UnzipFileInfo, unzipSync, zipSync } from 'fflate';
import { LIMITS } from '../limits.js';
import { badInput, overLimit, Refusal } from '../refusal.js';
import { shorten } from './text/clean.js';

/** Files by their paths, which have forward slashes and no `.` or `..`. */
export type Folder = ReadonlyMap<string, Uint8Array>;

/** What an operating system or an editor adds unasked. */
const CLUTTER = /(?:^|\/)(?:__MACOSX\/|\.git\/|\._|\.DS_Store$|Thumbs\.db$)/;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** Where `path` leads from the folder `from`, or undefined if it leaves the upload. */
export function pathWithin(path: string, from = ''): string | undefined {
  const slashed = path.normalize('NFC').replaceAll('\\', '/');
  const joined = posix.join(from, slashed);
  return /^(?:\/|[A-Za-z]:)|\p{Cc}/u.test(slashed) || /^\.\.(?:\/|$)/.test(joined) ? undefined : joined;
}

/** The archive's files. A folder that holds them all is left out of their paths. */
export function readZip(bytes: Uint8Array): Folder {
  try {
    const paths = checkedPaths(listZip(bytes));
    const files = unzipSync(bytes, { filter: ({ name }) => paths.has(name) });
    const wrapper = sharedFolder([...paths.values()]);
    return new Map([...paths].map(([name, path]) => [path.slice(wrapper.length), files[name]]));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw badInput('That zip cannot be read. It may be cut short, or have a password. Make it again.');
  }
}

/** The same files always give the same bytes. */
export function writeZip(files: Folder): Uint8Array {
  return zipSync(Object.fromEntries(files), { level: 1, mtime: new Date(2000, 0, 1) });
}

/** The archive's entries, which fit the limit on size. Nothing is unpacked, and unpacking stops at each one's size. */
export function listZip(bytes: Uint8Array, what = 'The unpacked zip'): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  let unpacked = 0;
  unzipSync(bytes, {
    filter(entry) {
      unpacked += Math.max(entry.size, entry.originalSize);
      if (unpacked > LIMITS.unpackedBytes) throw overLimit(what, LIMITS.unpackedBytes / 2 ** 20, 'MiB');
      if (entries.push(entry) > LIMITS.zipEntries) throw overLimit(what, LIMITS.zipEntries, 'files');
      return false;
    },
  });
  return entries;
}

/** The path of each file worth unpacking, by its name in the archive. */
function checkedPaths(entries: readonly UnzipFileInfo[]): Map<string, string> {
  const paths = new Map<string, string>();
  const taken = new Set<string>();
  for (const { name } of entries) {
    const path = pathWithin(asUtf8(name));
    if (path === undefined || path === '__proto__')
      throw badInput(`The path “${shorten(name, 80)}” leads out of the zip. Zip one folder that holds every file.`);
    if (path.endsWith('/') || CLUTTER.test(path)) continue;
    if (taken.has(path)) throw badInput(`The zip holds “${shorten(path, 80)}” twice. Make it again.`);
    taken.add(path);
    paths.set(name, path);
  }
  return paths;
}

/** Many programs write names in UTF-8 without saying so. */
function asUtf8(name: string): string {
  const bytes = Buffer.from(name, 'latin1');
  return bytes.toString('latin1') === name && isUtf8(bytes) ? bytes.toString() : name;
}

function sharedFolder(paths: readonly string[]): string {
  const [first] = /^[^/]+\//.exec(paths[0] ?? '') ?? [];
  if (!first || !paths.every((path) => path.startsWith(first))) return '';
  return first + sharedFolder(paths.map((path) => path.slice(first.length)));
}
