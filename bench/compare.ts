import { deepStrictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';

export interface Timed {
  ms: number;
  answer: unknown;
}

/** The median of several runs, after one to warm up. The peers are timed the same way. */
export async function timed(runs: number, work: () => unknown): Promise<Timed> {
  const answer = await work();
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return { ms: times.sort((a, b) => a - b)[runs >> 1], answer };
}

/** Runs a program that prints its own `Timed` as JSON. Undefined if it is not installed. */
export function peer(program: string, args: string[], input = ''): Timed | undefined {
  const { status, stdout } = spawnSync(program, args, { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return status === 0 ? JSON.parse(stdout) : undefined;
}

/** Debian's packages belong to the system's Python, which may not be the first on the path. */
export function python(task: string, input: unknown): Timed | undefined {
  const run = (program: string): Timed | undefined =>
    peer(program, ['bench/peers/peers.py', task], JSON.stringify(input));
  return run('/usr/bin/python3') ?? run('python3');
}

/** Prints our time as a ratio to the peer's. Answers that disagree end the benchmark. */
export function compare(work: string, ours: Timed, peerName: string, theirs: Timed | undefined, goal?: number): void {
  const figure = (value: number): string => `${Number(value.toPrecision(3))}`;
  if (!theirs) {
    console.log(`  ${work}: ${figure(ours.ms)} ms; ${peerName} is missing`);
    return;
  }
  deepStrictEqual(ours.answer, theirs.answer, `${work}: the answer differs from that of ${peerName}`);
  const ratio = ours.ms / theirs.ms;
  const verdict = goal === undefined ? '' : ` (goal ${goal}: ${ratio <= goal ? 'met' : 'MISSED'})`;
  console.log(
    `  ${work}: ${figure(ours.ms)} ms; ${peerName} ${figure(theirs.ms)} ms; ratio ${figure(ratio)}${verdict}`,
  );
}
