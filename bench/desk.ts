// Eighty photographed proofs, marked in a real browser against a bot with its database on disk.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { serveWeb } from '../src/platforms/web/server.js';
import { BROWSER, launchBrowser, NO_BROWSER } from '../test/support/browser.js';
import { type Bench, withBot } from './warm-bot.js';

const ANSWERS = Number(process.env.DESK_ANSWERS ?? 80);
const GOAL_MS = 100;
/** Far less than anyone takes to read a proof. */
const READING_MS = 300;

const ASSIGNMENT = `id: hw
timezone: UTC
due: 2999-01-01
problems:
  - kind: written
    points: 10
    text: Show that the $a$ with $a^{n-1} \\equiv 1 \\pmod n$ form a subgroup.
    rubric: [{ points: 6, for: Closed under products }, { points: 4, for: Closed under inverses }]
`;

export async function desk(): Promise<void> {
  if (!BROWSER) return console.log(`  skipped. ${NO_BROWSER}`);
  await withBot(async (bench) => {
    await handIn(bench);
    const web = await serveWeb(bench.bot, { port: 0, host: '127.0.0.1' });
    const { url } = await bench.ask({ text: '/mark page' });
    const times = await markAll(url as string).finally(web.close);
    const { marked } = await bench.ask({ text: '/mark status hw' });
    if (marked !== ANSWERS) throw new Error(`Only ${marked} of ${ANSWERS} marks were saved.`);
    const at = (share: number): number =>
      Math.round(times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1]);
    console.log(
      `  from Enter to the next answer’s page on screen, ${times.length} times: median ${at(0.5)} ms, slowest ${at(1)} ms, 95% within ${at(0.95)} ms (goal ${GOAL_MS}: ${at(0.95) <= GOAL_MS ? 'met' : 'MISSED'})`,
    );
  });
}

/** Grain makes a JPEG as large, and as slow to decode, as a photograph's. */
async function handIn({ bot, ask, folder }: Bench): Promise<void> {
  const [assignment, photograph] = [join(folder, 'hw.yaml'), join(folder, 'proof.jpg')];
  const noise = { type: 'gaussian', mean: 200, sigma: 12 } as const;
  writeFileSync(assignment, ASSIGNMENT);
  await sharp({ create: { width: 1500, height: 2000, channels: 3, background: 'white', noise } }).toFile(photograph);
  await ask({ text: '/assignment upload', file: assignment });
  await ask({ text: '/assignment publish hw' });
  for (let i = 1; i <= ANSWERS; i++) await ask({ text: '/hw submit hw 1', as: `student${i}`, file: photograph });
  await bot.router.pages.wake();
}

async function markAll(link: string): Promise<number[]> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(link);
    await page.getByRole('button').click();
    await page.getByRole('link', { name: 'Mark' }).click();
    await page.locator('.current img').waitFor();
    const times: number[] = [];
    for (let i = 1; i < ANSWERS; i++) {
      await page.keyboard.press('1');
      await page.waitForTimeout(READING_MS);
      const watch = await page.evaluateHandle(watchForNextAnswer);
      await page.keyboard.press('Enter');
      times.push(await watch.evaluate(({ ms }) => ms));
    }
    await page.keyboard.type('1\n');
    await page.getByText('Every answer is marked').waitFor();
    return times;
  } finally {
    await browser.close();
  }
}

/** Runs in the browser. It times from the key until the first frame with another answer's page is laid out and painted. */
function watchForNextAnswer(): { ms: Promise<number> } {
  const image = (): HTMLImageElement | null => document.querySelector('.current img');
  const old = image();
  const ms = new Promise<number>((resolve) => {
    const look = (start: number): void => {
      if (image() !== old && image()?.naturalWidth) setTimeout(() => resolve(performance.now() - start));
      else requestAnimationFrame(() => look(start));
    };
    addEventListener('keydown', ({ timeStamp }) => look(timeStamp), { once: true });
  });
  return { ms };
}
