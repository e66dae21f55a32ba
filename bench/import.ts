import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { writeZip } from '../src/notation/zip.js';
import { withBot } from './warm-bot.js';

const GOAL_MS = 3000;
const GOAL_RATIO = 12;

/** Each import is a new bot's first request, so starting a worker and loading the parser are counted too. */
export async function importing(): Promise<void> {
  const [small, large] = [await msToImport(10), await msToImport(100)];
  console.log(`import of 10 problems and 5 figures: ${small.first} ms (goal: under ${GOAL_MS} ms)`);
  for (const [run, name] of [
    ['first', 'as a first request'],
    ['again', 'on a warm worker'],
  ] as const)
    console.log(
      `100 problems and 50 figures, ${name}: ${large[run]} ms, ${(large[run] / small[run]).toFixed(1)} times the ${small[run]} ms for 10 (goal: at most ${GOAL_RATIO})`,
    );
}

async function msToImport(problems: number): Promise<{ first: number; again: number }> {
  const times: number[] = [];
  await withBot(async ({ ask, folder }) => {
    const file = join(folder, 'sheet.zip');
    writeFileSync(file, await sheetOf(problems));
    for (let run = 0; run < 4; run++) {
      const start = performance.now();
      const data = await ask({ text: '/assignment import', file });
      times.push(Math.round(performance.now() - start));
      if (data.problems !== problems) throw new Error(`The import found ${data.problems} of ${problems} problems.`);
    }
  });
  return { first: times[0], again: Math.min(...times.slice(1)) };
}

/** Every second problem has a figure of about 100 kB. */
async function sheetOf(problems: number): Promise<Uint8Array> {
  const files = new Map<string, Uint8Array>();
  const noise = { type: 'gaussian', mean: 128, sigma: 30 } as const;
  let body = '';
  for (let i = 1; i <= problems; i++) {
    const figure = i % 2 === 0 ? `figures/cut${i}.png` : undefined;
    if (figure)
      files.set(
        figure,
        await sharp({ create: { width: 200, height: 170, channels: 3, background: 'white', noise } })
          .png()
          .toBuffer(),
      );
    body += String.raw`
\begin{problem}[Cuts, ${i} points]
Let $G$ have $n = ${i + 9}$ vertices, and let $C$ be a cut chosen \emph{uniformly} at random. % as in the lecture
${figure ? String.raw`\begin{center}\includegraphics[width=5cm]{${figure}}\end{center}` : ''}
\begin{enumerate}
${String.raw`  \item Show that $\E[\abs{C}] = m/2$, and deduce that some cut has at least half of the edges.`.concat('\n').repeat(4)}\end{enumerate}
\end{problem}
\begin{solution}
${String.raw`Each edge is cut with probability $1/2$, so \[ \E[\abs{C}] = \sum_{e \in E} \Pr[e \in C] = \frac{m}{2}. \]`.concat('\n').repeat(4)}\end{solution}
`;
  }
  const preamble = String.raw`\documentclass{article}\newtheorem{problem}{Problem}\newcommand{\E}{\mathbb{E}}\newcommand{\abs}[1]{\lvert#1\rvert}`;
  return writeZip(files.set('main.tex', Buffer.from(`${preamble}\n\\begin{document}${body}\\end{document}\n`)));
}
