import { type Fault, fault } from './fault.js';

export function checkSquareRoots(a: bigint, m: bigint, roots: readonly bigint[]): Fault | undefined {
  const wrong = roots.find((x) => (x * x - a) % m !== 0n);
  return wrong === undefined ? undefined : fault('not a root', `${wrong}² is not ${a} mod ${m}.`);
}
