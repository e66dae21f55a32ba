import { chainedHashing, collidingPairs } from '../../src/algorithms/hashing/chaining.js';
import { perfectHashing } from '../../src/algorithms/hashing/perfect.js';
import type { Random } from '../../src/algorithms/random.js';
import { insist } from '../../src/certificates/fault.js';
import { checkChainedTable, checkPerfectTable } from '../../src/certificates/hashing.js';
import { query, SEED } from '../../src/chat/command.js';
import { choice, optional, orFile, typed } from '../../src/chat/options.js';
import { asList, readKeys } from '../../src/notation/lists/keys.js';
import { listSubject } from '../../src/problems/subjects.js';
import { text } from '../../src/reply/blocks.js';
import { explainChaining, explainPerfectHashing } from '../../src/reply/explain/hashing.js';
import type { Reply } from '../../src/reply/reply.js';

export default query({
  name: 'hash',
  description: 'Store keys in a hash table, by a function drawn from a universal family',
  example: 'hash 10, 22, 37, 40, 52, 60, 70, 72, 75',
  options: {
    keys: orFile(typed('Integers, such as 10, 22, 37', readKeys)),
    method: optional(choice('Two levels with no collision (the default), or chains', ['perfect', 'chaining'])),
    seed: SEED,
  },
  run({ keys: { keys, notes }, method }, { random, about }) {
    about(() => [listSubject(asList(keys))]);
    const reply = method === 'chaining' ? byChaining(keys, random) : byTwoLevels(keys, random);
    return {
      ...reply,
      blocks: [...reply.blocks, ...notes.map((note) => text(note))],
      data: { keys: keys.length, ...reply.data },
    };
  },
});

function byChaining(keys: bigint[], random: Random): Reply {
  const table = chainedHashing(keys, random);
  insist(checkChainedTable(keys, table));
  return { ...explainChaining(table), data: { collisions: collidingPairs(table) } };
}

function byTwoLevels(keys: bigint[], random: Random): Reply {
  const table = perfectHashing(keys, random);
  insist(checkPerfectTable(keys, table));
  return { ...explainPerfectHashing(table), data: { slots: table.slots, collisions: 0 } };
}
