import { type ChainedTable, type HashFunction, hashKey } from '../../algorithms/arithmetic/hash-function.js';
import { mod } from '../../algorithms/arithmetic/integers.js';
import { collidingPairs } from '../../algorithms/hashing/chaining.js';
import type { PerfectHashing } from '../../algorithms/hashing/perfect.js';
import { code, headline, table, text, textFile } from '../blocks.js';
import { brief, plural } from '../phrases.js';
import { bucketPicture } from '../pictures/buckets.js';
import type { Block, Reply } from '../reply.js';

const ROWS_SHOWN = 24;

function writeHash({ a, b, p, m }: HashFunction): string {
  return `((${a}x + ${b}) mod ${p}) mod ${m}`;
}

export function explainChaining(chained: ChainedTable): Reply {
  const { hash, buckets } = chained;
  const n = buckets.length;
  const longest = buckets.reduce((most, { length }) => Math.max(most, length), 0);
  const rows = buckets.flatMap((keys, bucket) => (keys.length > 0 ? [[`${bucket}`, keys.join(' ')]] : []));
  const { block, files } = bucketTable(['bucket', 'keys'], rows, n);
  return {
    blocks: [
      headline(
        `${plural(n, 'key')} in ${plural(n, 'bucket')}, with ${plural(collidingPairs(chained), 'colliding pair')}.`,
      ),
      code(`h(x) = ${writeHash(hash)}`),
      text(
        `Over the random a and b, two keys collide with probability at most 1/m, so the expected number of colliding pairs is at most n(n-1)/2m = ${(n - 1) / 2}. The longest chain has ${plural(longest, 'key')}. Checked: a look-up finds every key.`,
      ),
      block,
    ],
    files,
    pictures: [bucketPicture(buckets, 'The picture shows each bucket beside its chain of keys.')],
  };
}

export function explainPerfectHashing(perfect: PerfectHashing): Reply {
  const { hash, tables, slots, draws } = perfect;
  const n = tables.length;
  const rows = tables.flatMap((second, bucket) => {
    if (!second) return [];
    const { a, b, m } = second.hash;
    const placed = second.slots.flatMap((key, slot) => (key === undefined ? [] : [`${slot}:${key}`]));
    return [[bucket, a, b, m, placed.join(' ')].map(String)];
  });
  const { block, files } = bucketTable(['bucket', 'a', 'b', 'm', 'slot:key'], rows, n);
  return {
    blocks: [
      headline(`${plural(n, 'key')} in ${plural(slots, 'slot')}, with no collision.`),
      text('Certain: every key was looked up, and found in two probes. The first picks a bucket:'),
      code(`h(x) = ${writeHash(hash)}`),
      text(
        `It took ${plural(draws.first, 'draw')} to find an h for which the squares of the bucket sizes sum to under 4n = ${4 * n}. Each bucket of k keys then gets m = k² slots, and its own a and b, drawn until nothing collides: ${plural(draws.second, 'draw')} for ${plural(rows.length, 'bucket')}.`,
      ),
      block,
      explainLookUp(perfect),
    ],
    files,
    pictures: [
      bucketPicture(
        tables.map((second) => second?.slots ?? []),
        'The picture shows each bucket beside its own table, in which the empty slots are white.',
      ),
    ],
  };
}

/** For a key of the largest bucket. */
function explainLookUp({ hash, tables }: PerfectHashing): Block {
  const { hash: second, slots } = tables
    .filter((table) => table !== undefined)
    .reduce((largest, table) => (table.hash.m > largest.hash.m ? table : largest));
  const key = slots.find((slot) => slot !== undefined) as bigint;
  const bucket = hashKey(hash, key);
  return text(
    `To look up ${brief(key)}: h gives bucket ${bucket}, whose function ${writeHash(second)} gives slot ${hashKey(second, key)}.`,
  );
}

/** In the message if the keys are few, and otherwise in a file. */
function bucketTable(header: string[], rows: string[][], keys: number): { block: Block } & Pick<Reply, 'files'> {
  if (keys <= ROWS_SHOWN) return { block: table(header, rows), files: [] };
  const lines = [header, ...rows].map((row) => `${row.join('\t')}\n`);
  return { block: text('The buckets are in buckets.txt.'), files: [textFile('buckets.txt', lines.join(''))] };
}

/** A search for a function with no collision: where each failed try collides, and the arithmetic of the last. */
export function explainTries(keys: readonly bigint[], failed: readonly HashFunction[], found: HashFunction): Block[] {
  const { a, b, p, m } = found;
  const collisions = failed.map((hash) => {
    const slots = keys.map((key) => hashKey(hash, key));
    const second = slots.findIndex((slot, i) => slots.indexOf(slot) < i);
    return [hash.a, `${keys[slots.indexOf(slots[second])]} and ${keys[second]}`, slots[second]];
  });
  const tried = [
    text('Keep b = 0, and try a = 1, 2, 3, …, dropping each at its first collision:'),
    table(['a', 'keys', 'slot'], collisions),
  ];
  const how = a === BigInt(failed.length + 1) && b === 0n ? 'With' : 'Random tries do better here. With';
  return [
    ...(failed.length > 0 ? tried : []),
    text(`${how} a = ${a} and b = ${b}, nothing collides:`),
    table(
      ['x', 'ax+b', `mod ${p}`, `mod ${m}`],
      keys.map((key) => [key, a * key + b, mod(a * key + b, p), hashKey(found, key)]),
    ),
  ];
}
