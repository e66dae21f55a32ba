import { jacobi, powMod, randomPrime, seededRandom } from '../src/index.js';
import { compare, python, timed } from './compare.js';
import { gp } from './pari.js';
import { type Bench, withBot } from './warm-bot.js';

const random = seededRandom('arithmetic');
const odd = (bits: number): bigint => random.bigBetween(1n << BigInt(bits - 1), (1n << BigInt(bits)) - 1n) | 1n;
const prime = (bits: number): bigint => randomPrime(3n << BigInt(bits - 2), 1n << BigInt(bits), random);
const asText = (rows: bigint[][]): string[][] => rows.map((row) => row.map(String));

export async function arithmetic(): Promise<void> {
  for (const bits of [1024, 2048, 3072, 4096]) {
    const triples = Array.from({ length: 20 }, () => [odd(bits - 1), odd(bits - 1), odd(bits)]);
    const ours = await timed(bits > 2048 ? 9 : 41, () => triples.map(([a, e, n]) => powMod(a, e, n)));
    compare(
      `20 modular powers, ${bits} bits`,
      { ...ours, answer: (ours.answer as bigint[]).map(String) },
      'GMP',
      python('powers', asText(triples)),
      bits > 3072 ? 1.3 : 1,
    );
  }

  const pairs = Array.from({ length: 200 }, () => [odd(2047), odd(2048)]);
  const symbols = await timed(9, () => pairs.map(([a, n]) => jacobi(a, n)));
  compare(
    '200 Jacobi symbols, 2048 bits',
    symbols,
    'the textbook loop',
    await timed(9, () => pairs.map(([a, n]) => textbookJacobi(a, n))),
    0.33,
  );
  compare('200 Jacobi symbols, 2048 bits', symbols, 'GMP', python('jacobi', asText(pairs)));

  await withBot(async ({ ask }) => {
    const n = prime(2048);
    const rounds = await timed(9, async () => (await ask({ text: `/prime ${n} test:miller-rabin rounds:40` })).verdict);
    compare('request: 40 Miller–Rabin rounds, 2048 bits', rounds, 'GMP', python('miller_rabin', `${n}`), 1);

    await factoring(ask, { bits: 128, count: 20, goal: 3 });
    await factoring(ask, { bits: 176, count: 5, goal: 2 });

    // A request that ran out of time would end the benchmark.
    let slowest = 0;
    for (let i = 0; i < 100; i++) {
      const start = performance.now();
      await ask({ text: `/prove ${prime(128)}` });
      slowest = Math.max(slowest, performance.now() - start);
    }
    console.log(`  /prove succeeds on 100 of 100 random 128-bit primes; the slowest takes ${Math.round(slowest)} ms`);
  });
}

async function factoring(ask: Bench['ask'], { bits, count, goal }: Record<string, number>): Promise<void> {
  const products = Array.from({ length: count }, () => prime(bits / 2) * prime(bits / 2));
  const ours = await timed(1, async () => {
    const smallest: string[] = [];
    for (const product of products) smallest.push(((await ask({ text: `/factor ${product}` })).factors as string[])[0]);
    return smallest;
  });
  const theirs = gp(`apply(n -> Str(factor(n)[1, 1]), [${products}])`);
  compare(`${count} requests: factor a ${bits}-bit product`, ours, 'PARI/GP', theirs, goal);
}

function textbookJacobi(top: bigint, bottom: bigint): number {
  let [a, n, sign] = [top % bottom, bottom, 1];
  while (a !== 0n) {
    for (; (a & 1n) === 0n; a >>= 1n) if ((n & 7n) === 3n || (n & 7n) === 5n) sign = -sign;
    if ((a & 3n) === 3n && (n & 3n) === 3n) sign = -sign;
    [a, n] = [n % a, a];
  }
  return n === 1n ? sign : 0;
}
