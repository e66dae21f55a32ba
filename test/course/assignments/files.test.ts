import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { readUpload } from '../../../src/course/assignments/file/read-upload.js';
import { readZip, writeZip } from '../../../src/notation/zip.js';
import { testBot } from '../../support/course.js';
import { pdf } from '../../support/scans.js';

const { raw } = String;
const { course, folder } = testBot();
const AFTER = '2027-04-01T12:00:00Z';
const HEAD = 'id: hw\ntimezone: UTC\ndue: 2027-03-20 23:59\n';

const svg = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="20" height="20" fill="${fill}"/></svg>`;
const zip = (files) => writeZip(new Map(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])));
const names = ({ files = [] }) => files.map(({ name }) => name);
const colourOf = async ({ bytes }) => [...(await sharp(bytes).raw().toBuffer()).subarray(0, 3)];

const SHEET = {
  'hw.yaml': raw`${HEAD}title: Cuts in $K_n$
macros: \newcommand{\cut}{\operatorname{mincut}}
problems:
  - title: The $\cut$
    let: { n: 'random(3, 90)' }
    text: Take $n = <<n>>$. \includegraphics{figs/graph} \label{first}
    files: [edges.csv]
    attach: { mine.csv: '[[k, n] for k in 1..2]' }
    parts:
      - { kind: custom, points: 1, text: 'Find $\cut$.', answer: n - 1, hint: '![nudge](hint.svg)' }
      - { kind: jacobi, points: 1 }
  - kind: written
    points: 5
    text: \emph{Generalize} problem \ref{first}.
    solution: 'Secretly, ![the cut](secret.svg)'
    rubric: [{ points: 5, for: 'Defines $\cut$' }]
`,
  'figs/graph.svg': svg('red'),
  'hint.svg': svg('lime'),
  'secret.svg': svg('blue'),
  'edges.csv': '1,2\n',
};

async function published(sheet = SHEET) {
  const made = course();
  await made.publish(zip(sheet));
  return made;
}

test('a part has its problem’s figure, files, data and macros', async () => {
  const { chat } = await published();
  for (const part of ['1a', '1b']) {
    const shown = await chat(`/hw show hw ${part}`, { as: 'ada' });
    const [, n] = /n = (\d+)/.exec(shown.text);
    expect(shown.text).toMatch(/^Cuts in Kₙ: [^\\]*$/);
    expect(names(shown)).toEqual(['graph.png', 'edges.csv', 'mine.csv']);
    expect(await colourOf(shown.files[0])).toEqual([255, 0, 0]);
    expect(`${Buffer.from(shown.files[2].bytes)}`).toBe(`1,${n}\n2,${n}\n`);
  }
  expect((await chat('/hw show hw', { as: 'ada' })).text).toMatch(/Generalize prob/);
});

test('a figure is as secret as its text', async () => {
  const { chat } = await published();
  const seen = async (line, now?) => names(await chat(line, { as: 'ada', now }));
  expect([await seen('/hw show hw 2'), await seen('/hw solution hw 2'), await seen('/hw hint hw 1a')]).toEqual([
    [],
    [],
    [],
  ]);
  await chat('/hw submit hw 1a 0', { as: 'ada' });
  expect(await seen('/hw hint hw 1a')).toEqual(['hint.png']);
  const solution = await chat('/hw solution hw 2', { as: 'ada', now: AFTER });
  expect(solution.text).toMatch(/Generalize problem 1\..*Secretly,\n\[Figure: the cut\]/s);
  expect(await colourOf(solution.files[0])).toEqual([0, 0, 255]);
});

test('a written answer is shown with its markup, but cannot look into the macros', async () => {
  const { chat } = await published();
  await chat(raw`/hw submit hw 2 \emph{So} $x^2 = \cut$`, { as: 'ada' });
  expect((await chat('/hw show hw 2', { as: 'ada' })).text).toContain(raw`So x² = \cut`);
});

test('a marker gets the student’s own data', async () => {
  const { chat, publish } = course();
  await publish(
    `${HEAD}problems: [{ kind: written, points: 1, text: a, let: { n: 'random(1, 10^9)' }, attach: { n.txt: n } }]`,
  );
  const { files } = await chat('/hw show hw 1', { as: 'ada' });
  await chat('/hw submit hw 1 So.', { as: 'ada' });
  expect(names({ files })).toEqual(['n.txt']);
  expect((await chat('/mark next hw 1', { now: AFTER })).files).toEqual(files);
});

test('what is downloaded uploads as the same assignment', async () => {
  const { chat } = await published();
  const [{ name, bytes }] = (await chat('/assignment download hw')).files;
  expect([name, [...readZip(bytes).keys()].sort()]).toEqual(['hw.zip', Object.keys(SHEET).sort()]);
  const read = async (sent) => (await readUpload([{ name, bytes: sent }])).assignment;
  expect(await read(bytes)).toEqual(await read(zip(SHEET)));
});

test('an upload need hold only what has changed, and may wait to be confirmed', async () => {
  const { chat } = await published();
  await chat('/hw submit hw 1a 0', { as: 'ada' });
  const files = {
    'hw.yaml': SHEET['hw.yaml'].replace('2027-03-20', '2026-01-01'),
    'graph.svg': svg('black'),
    'stray.txt': 'a',
  };
  const plan = await chat('/assignment upload', { files });
  const done = await chat(plan.button('Confirm'));
  expect(done.text).toMatch(/left out: stray\.txt.*are kept: edges\.csv, hint\.svg/s);
  const shown = await chat('/hw show hw 1a', { as: 'ada' });
  expect([await colourOf(shown.files[0]), `${Buffer.from(shown.files[1].bytes)}`]).toEqual([[0, 0, 0], '1,2\n']);
});

describe('a fault has its line', () => {
  const faultsIn = async (lines, files = {}) => {
    const sent = zip({ 'hw.yaml': `${HEAD}problems:\n  - kind: written\n    points: 1\n    ${lines}`, ...files });
    const { faults, warnings } = await readUpload([{ name: 'hw.zip', bytes: sent }]);
    return [...faults.map(({ message }) => message), ...warnings].join('\n');
  };

  test.each([
    ['text: |\n      One\n      ![a](gone.png)', /^Line 9, problem 1, text: “gone.png” is not in the upload/],
    ['text: "![a](../a.png)"', /^Line 7.*leads out of the upload/],
    ['text: "![a](/etc/hostname)"', /^Line 7.*leads out of the upload/],
    ['text: a\n    files:\n      - hw.yaml', /^Line 9, problem 1, files: “hw.yaml” is not in the upload/],
    ['text: a\n    title: "![a](a.svg)"', /^Line 8.*cannot be shown here/],
    ['text: a\n    attach: { ../a: 1 }', /^Line 8.*cannot be a name/],
    [
      raw`text: >
      $\Expect$ is not
      $\Exp$`,
      /^Line 8.*\\Expect will be shown as typed.*\nLine 9.*\\Exp will/,
    ],
    [
      raw`text: a
    solution: |
      So
      \begin{itemize}`,
      /^Line 10, problem 1, solution: .*never closed/,
    ],
    ['text: $\\a$\nmacros: \\def\\a{\\a}', /^Line 7.*without end/],
    ['text: a\nmacros: |\n  \\def\\a{1}\n  \\usepackage{tikz}', /^Line 10, macros: .*no definition/],
  ])('%j', async (lines, expected) => expect(await faultsIn(lines)).toMatch(expected));

  test.each([
    ['a.pdf', pdf(), /^$/],
    ['a.pdf', pdf({ pages: 2 }), /several pages/],
    ['a.svg', '<svg <', /damaged/],
    ['a.eps', '%!PS', /not a PNG, JPEG, SVG or PDF/],
  ])('in the figure %s', async (name, content, expected) => {
    expect(await faultsIn(`text: "![a](${name})"`, { [name]: content })).toMatch(expected);
  });
});

test('an SVG cannot bring in a file from the disk', async () => {
  const path = `${folder}/private.png`;
  await sharp({ create: { width: 9, height: 9, channels: 3, background: 'red' } }).toFile(path);
  const figure = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image href="${path}" width="9" height="9"/></svg>`;
  const sent = zip({
    'hw.yaml': `${HEAD}problems: [{ kind: written, points: 1, text: "![a](a.svg)" }]`,
    'a.svg': figure,
  });
  const { files } = await readUpload([{ name: 'hw.zip', bytes: sent }]);
  expect(await colourOf(files[1])).toEqual([255, 255, 255]);
});

describe('/hw print', () => {
  const printed = async (chat, line, as?) => `${(await chat(line, { as })).files[0].bytes}`;
  const count = (html, pattern) => html.match(pattern)?.length ?? 0;

  test('gives students their own numbers, a shared text once, and no hint or solution', async () => {
    const { chat } = await published();
    const html = await printed(chat, '/hw print hw', 'ada');
    const [equation] = /n = \d+/.exec((await chat('/hw show hw 1a', { as: 'ada' })).text);
    expect(count(html, new RegExp(`aria-label="${equation}"`, 'g'))).toBe(1);
    expect(count(html, /<img/g)).toBe(1);
    expect(html).not.toMatch(/Secretly|nudge|Defines/);
  });

  test('gives staff the solutions, if they ask', async () => {
    const { chat } = await published();
    expect(await printed(chat, '/hw print hw')).not.toMatch(/Secretly/);
    expect(await printed(chat, '/hw print hw solutions:true')).toMatch(/Secretly.*<img.*Defines/s);
    expect((await chat('/hw print hw solutions:true', { as: 'ada' })).error).toBe('denied');
  });

  test('keeps a timed assignment closed until it is started', async () => {
    const { chat } = await published({ ...SHEET, 'hw.yaml': `timeLimit: 1 hour\n${SHEET['hw.yaml']}` });
    const refused = await chat('/hw print hw', { as: 'ada' });
    expect([refused.error, names(refused)]).toEqual(['closed', []]);
  });
});
