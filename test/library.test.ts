import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as witness from '../src/index.js';

/** Every module and package that the library's entry reaches. */
function reachable(): { files: Set<string>; packages: Set<string> } {
  const files = new Set([new URL('../src/index.ts', import.meta.url).href]);
  const packages = new Set<string>();
  for (const file of files) {
    for (const [, target] of readFileSync(new URL(file), 'utf8').matchAll(/\b(?:from |import[ (])'([^']+)'/g)) {
      if (target.startsWith('.')) files.add(new URL(target.replace(/\.js$/, '.ts'), file).href);
      else packages.add(target);
    }
  }
  return { files, packages };
}

describe('the library', () => {
  it('imports no chat or database package, and nothing of the bot', () => {
    const { files, packages } = reachable();
    expect([...packages].sort()).toEqual(['node:crypto', 'tinyqueue']);
    expect([...files].filter((file) => !/\/src\/(algorithms\/|certificates\/|index\.ts$)/.test(file))).toEqual([]);
  });

  it('tests, factors and proves numbers, and checks the evidence', () => {
    const random = witness.seededRandom('numbers');
    expect(witness.testPrimality(561n, random, { test: 'miller-rabin', bases: [2n] })).toMatchObject({
      witness: 2n,
      factor: 33n,
    });
    expect(witness.checkWitness(561n, 2n, 'miller-rabin')).toBeUndefined();
    const { factors } = witness.factorize(561n, random);
    expect(witness.checkKorselt(561n, witness.withMultiplicity(factors))).toBeUndefined();
    expect(witness.countLiars(561n, factors).strong).toBe(10n);
    const proof = witness.provePrime(2n ** 127n - 1n, random);
    expect('entries' in proof && witness.checkPratt(2n ** 127n - 1n, proof.entries)).toBeUndefined();
  });

  it('works with residues', () => {
    const locals = witness.localSquareRoots(2n, [{ prime: 17n, exponent: 1 }], witness.secretRandom());
    expect([witness.jacobi(2n, 17n), witness.powMod(2n, 8n, 17n), witness.combineRoots(locals)]).toEqual([
      1,
      1n,
      [6n, 11n],
    ]);
  });

  it('matches a graph, and checks the barrier', () => {
    const graph = witness.makeGraph(['a', 'b', 'c', 'd'], [0, 1, 0, 2, 0, 3]);
    const { matching, barrier } = witness.maximumMatching(graph);
    expect(witness.checkMaximumMatching(graph, matching, barrier)).toBeUndefined();
    expect(witness.checkMaximumMatching(graph, matching, [])?.condition).toBe('barrier is not tight');
    expect(witness.tutteMatching(graph, witness.seededRandom('graph')).size).toBe(1);
  });

  it('selects, sorts and tests identities', () => {
    const random = witness.seededRandom('lists');
    expect(witness.quickselect([5, 2, 9], 2, 'random', random).value).toBe(5);
    expect(witness.floydRivest(Float64Array.of(5, 2, 9), 2, random)).toBe(5);
    expect(witness.quicksort([5, 2, 9], 'random', random).sorted).toEqual([2, 5, 9]);
    expect(witness.freivalds({ a: [[2n]], b: [[3n]], c: [[7n]] }, 40, random).equal).toBe(false);
    const gates: witness.Gate[] = [
      { op: 'variable', index: 0 },
      { op: '*', left: 0, right: 0 },
      { op: '^', base: 0, exponent: 2n },
    ];
    expect(witness.testIdentity({ variables: ['x'], gates, left: 1, right: 2 }, 2, random).equal).toBe(true);
  });
});
