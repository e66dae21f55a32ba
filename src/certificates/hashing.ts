import { among } from '../algorithms/arithmetic/big-keys.js';
import { type ChainedTable, hashKey, type PerfectTable } from '../algorithms/arithmetic/hash-function.js';
import { type Fault, fault } from './fault.js';

/** Looks up every key: it must be in the bucket that the function names, and the buckets must hold nothing else. */
export function checkChainedTable(keys: readonly bigint[], { hash, buckets }: ChainedTable): Fault | undefined {
  const chains = buckets.map((bucket) => (bucket.length > 0 ? among(bucket) : undefined));
  return checkContents(keys, (key) => chains[hashKey(hash, key)]?.(key) === true, buckets.flat().length);
}

/** Looks up every key in two probes. The tables must hold nothing else, and have under 4n slots together. */
export function checkPerfectTable(keys: readonly bigint[], { hash, tables }: PerfectTable): Fault | undefined {
  const isFound = (key: bigint): boolean => {
    const table = tables[hashKey(hash, key)];
    return table?.slots[hashKey(table.hash, key)] === key;
  };
  const slots = tables.flatMap((table) => table?.slots ?? []);
  if (slots.length >= 4 * keys.length) return fault('too many slots', 'The tables have 4n slots or more.');
  return checkContents(keys, isFound, slots.filter((slot) => slot !== undefined).length);
}

function checkContents(keys: readonly bigint[], isFound: (key: bigint) => boolean, stored: number): Fault | undefined {
  const lost = keys.find((key) => !isFound(key));
  if (lost !== undefined) return fault('key not found', `A look-up does not find ${lost}.`);
  return stored === keys.length ? undefined : fault('other keys', 'The table holds more than the keys.');
}
