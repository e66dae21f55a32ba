import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withBot } from './warm-bot.js';

const GOAL_MS = 2000;
const ORDINARY = `id: custom
timezone: UTC
due: 2099-01-01
problems:
  - kind: custom
    points: 10
    let:
      p: prime(50, 200)
      a: random(2, p - 2)
    require: jacobi(a, p) = 1
    text: Work modulo <<p>>. Find the inverse of <<a>>, and all $x$ with $x^2 \\equiv <<a>>$.
    answers:
      inverse:
        value: inverse(a, p)
        mod: p
        mistakes: [{ value: -a, says: That is the inverse for addition. }]
      roots:
        value: set(x for x in 0..p-1 if x^2 mod p = a)
        mod: p
    solution: The inverse is <<inverse(a, p)>>.
`;

/** Each upload is a new bot's first request, so starting a worker is counted too. */
export async function authoring(): Promise<void> {
  await withBot(async ({ ask, folder }) => {
    const file = join(folder, 'custom.yaml');
    writeFileSync(file, ORDINARY);
    const ms = await msFor(() => ask({ text: '/assignment upload', file }));
    console.log(`upload of one custom problem, with its 100 variants: ${ms} ms (goal: under ${GOAL_MS} ms)`);
  });
  for (const example of ['number-theory', 'probability']) {
    await withBot(async ({ ask }) => {
      console.log(
        `upload of the example ${example}: ${await msFor(() => ask({ text: `/assignment upload ${example}` }))} ms`,
      );
    });
  }
}

async function msFor(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return Math.round(performance.now() - start);
}
