import { range, splitTwos } from '../../algorithms/arithmetic/integers.js';
import { smallPowMod } from '../../algorithms/arithmetic/power.js';
import { type LiarCounts, liarLevel } from '../../algorithms/primality/liars.js';
import { LIMITS } from '../../limits.js';
import { shorten } from '../../notation/text/clean.js';
import { code, table, text, textFile } from '../blocks.js';
import { brief, percent } from '../phrases.js';
import { nestedSetsPicture } from '../pictures/charts.js';
import type { Reply } from '../reply.js';

const TABLE_IN_MESSAGE = 45;
const TABLE_OF_ALL_BASES = 10_000;
const LEVEL_MARKS = ['', 'F', 'E', 'S'];

export function explainLiars(n: bigint, counts: LiarCounts): Reply {
  const sets = [
    ['bases', n - 1n],
    ['units', counts.units],
    ['Fermat liars', counts.fermat],
    ['Euler liars', counts.euler],
    ['strong liars', counts.strong],
  ] as const;
  const share = (count: bigint): string =>
    1000n * count < n - 1n ? 'under 0.1%' : percent(Number((count * 10_000n) / (n - 1n)) / 10_000);
  const alt =
    'The picture nests the sets, not to scale: strong liars within Euler liars within Fermat liars within the units.';
  const picture = nestedSetsPicture(
    'liars',
    alt,
    sets.map(([name, count]) => `${name}: ${shorten(`${count}`, 12)} (${share(count)})`),
  );
  const blocks = [
    table(
      ['set', 'count', 'share'],
      sets.map(([name, count]) => [name, brief(count), share(count)]),
    ),
  ];
  if (n > LIMITS.tableModulus)
    return {
      blocks: [...blocks, text(`The table of bases stops at n = ${LIMITS.tableModulus}.`)],
      pictures: [picture],
    };

  const legend = `Each row ends with the hardest test that its base passes: S strong, E Euler, F Fermat${n > TABLE_OF_ALL_BASES ? '. Only liars are listed' : ''}.`;
  const lines = powerTable(Number(n));
  if (n <= TABLE_IN_MESSAGE) return { blocks: [...blocks, text(legend), code(lines)], pictures: [picture] };
  return {
    blocks: [...blocks, text(`The table of powers is in liars.txt. ${legend}`)],
    pictures: [picture],
    files: [textFile('liars.txt', `${lines}\n`)],
  };
}

/** A row for each base a: a^m, a^2m, …, a^(n−1). */
function powerTable(n: number): string {
  const { k, m } = splitTwos(BigInt(n - 1));
  const width = Math.max(`${n}`.length, `${2 ** k}`.length + 3);
  const line = (cells: (string | number)[], mark: string): string =>
    `${cells.map((cell) => `${cell}`.padStart(width)).join(' ')} ${mark}`.trimEnd();
  const columns = range(0, k);
  const lines = [line(['a', ...columns.map((i) => `a^${i ? 2 ** i : ''}m`)], '')];
  for (let a = 1; a < n && lines.length * width * (k + 2) < LIMITS.fileBytes / 2; a++) {
    const level = liarLevel(a, n);
    if (level === 0 && n > TABLE_OF_ALL_BASES) continue;
    const powers = columns.map((i) => smallPowMod(a, Number(m) * 2 ** i, n));
    lines.push(line([a, ...powers.map((power) => (power === n - 1 ? -1 : power))], LEVEL_MARKS[level]));
    if (lines.length * width * (k + 2) >= LIMITS.fileBytes / 2) lines.push('The later bases do not fit in this file.');
  }
  return lines.join('\n');
}
