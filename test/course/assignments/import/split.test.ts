import { expect, test } from 'vitest';
import { imported, latex, zipOf } from './support.js';

const r = String.raw;
const TWO = [
  { title: 'Trees', points: 4, text: 'Count the trees.' },
  { points: 10, text: 'Count the paths.' },
];

test.each([
  [r`\begin{questions}\titledquestion{Trees}[4] Count the trees. \question Count the paths.\end{questions}`],
  [r`\begin{exercise}[Trees, 4 points] Count the trees.\end{exercise}\begin{exercise}Count the paths.\end{exercise}`],
  [r`\begin{t}[Trees (4 pts)] Count the trees.\end{t}\begin{t}Count the paths.\end{t}`, r`\newtheorem{t}{Problem}`],
  [
    r`\begin{hw}{Trees (4 marks)} Count the trees.\end{hw}\begin{hw}{} Count the paths.\end{hw}`,
    r`\newcounter{n}\newenvironment{hw}[1]{\stepcounter{n}\subsection*{Problem \then: #1}}{\newpage}`,
  ],
  [
    r`\problem{Trees}{4} Count the trees. \problem{}{10} Count the paths.`,
    r`\newcounter{n}\newcommand{\problem}[2]{\stepcounter{n}\par\noindent{\bf \arabic{n}. #1} (#2 points)\par}`,
  ],
  [r`\begin{problem}Trees (4 points)\end{problem} Count the trees. \begin{problem}\end{problem} Count the paths.`],
  [r`\section{Problem 1: Trees [4 points]} Count the trees. \section{Problem 2} Count the paths.`],
  ['\\noindent{\\bf Problem 1 (Trees).} (4 points) Count the trees.\n\n\\textbf{Problem 2.} Count the paths.'],
  [r`\begin{enumerate}\item \textbf{Trees.} Count the trees. \hfill [4 marks] \item Count the paths.\end{enumerate}`],
  [
    r`\begin{enumerate}\item (4 points) \emph{Trees:} Count the trees.\end{enumerate}\newpage\begin{enumerate}[resume]\item Count the paths.\end{enumerate}`,
  ],
])('LaTeX is split: %s', async (body, preamble = '') => {
  const { assignment, leftOut } = await imported('hw.tex', latex(body, preamble));
  expect(assignment.problems).toEqual(TWO.map((problem) => ({ kind: 'written', ...problem })));
  expect(leftOut).toEqual([]);
});

test.each([
  '# Sheet 1\n## Exercise 1 – Trees (4 points)\nCount the\ntrees.\n## Exercise 2\nCount the paths.',
  '**Q1. Trees** (4 pts) Count the trees.\n\n**Q2.** Count the paths.',
  '## Instructions\n1. Work alone.\n2. Be brief.\n## Problems\n1. **Trees** (4 points). Count the trees.\n1. Count the paths.',
])('Markdown is split: %j', async (sheet) => {
  const { assignment } = await imported('hw.md', sheet);
  expect(assignment.problems).toEqual(TWO.map((problem) => ({ kind: 'written', ...problem })));
});

test('two plausible splits are asked about, and the answer is taken', async () => {
  const sheet = '## Warm-up\n1. Add.\n2. Subtract.\n## Harder\nFor each, say why.\n\n1. Divide.\n2. Factor.\n3. Prove.';
  const { answers } = await imported('hw.md', sheet);
  expect(answers.map(({ value }) => value)).toEqual(['lists', 'sections', 'list1', 'list2']);
  const { assignment } = await imported('hw.md', sheet, { split: 'lists' });
  expect(assignment.problems[3].text).toBe('For each, say why.\n\nFactor.');
  await expect(imported('hw.md', sheet, { split: 'pages' })).rejects.toThrow('split');
});

test('parts take their own points, or share the problem’s', async () => {
  const body = r`\begin{questions}
    \question[10] Toss a coin. \begin{parts}\part Once. \part Twice. \part Thrice.\end{parts}
    \question Roll a die. \begin{parts}\part[2\half] Once. \bonuspart[1] Twice.\end{parts}
      Now roll two. \begin{parts}\part[3] Add them.\end{parts}
    \begin{solution}\begin{enumerate}\item Six. \item Twelve. \item Seven.\end{enumerate}\end{solution}
    \end{questions}`;
  const { assignment, points } = await imported('hw.tex', latex(body));
  expect(assignment.problems[0].parts.map((part) => part.points)).toEqual([4, 3, 3]);
  expect(assignment.problems[1].parts).toMatchObject([
    { points: 2.5, solution: 'Six.' },
    { points: 1, bonus: true },
    { points: 3, text: 'Now roll two.\n\nAdd them.', solution: 'Seven.' },
  ]);
  expect(points).toBe(15.5);
});

test.each([
  [
    'hw.tex',
    latex(r`\question Which? \begin{checkboxes}\choice odd \CorrectChoice even \choice prime\end{checkboxes}`),
  ],
  ['hw.md', '1. Which?\n   - [ ] odd\n   - [x] even\n   - [ ] prime'],
  ['hw.md', '1. Which?\n   - A) odd\n   - B) **even**\n   - C) prime'],
  ['hw.md', '1. Which?\n   a) odd\n   b) even ✓\n   c) prime'],
  ['hw.md', '## Question 1\nWhich?\n\nA. odd\nB. even\nC. prime\n\n**Answer:** B'],
])('a keyed choice is a choice: %s %j', async (name, sheet) => {
  const { assignment } = await imported(name, sheet);
  expect(assignment.problems).toMatchObject([
    { kind: 'custom', text: 'Which?', answer: { options: ['odd', 'even', 'prime'], value: 2 } },
  ]);
});

test('a zip’s inputs, macros and figures are followed, and what is missing is named', async () => {
  const zip = zipOf({
    'hw/main.tex': latex(
      r`\begin{enumerate}\input{one}\input{two}\end{enumerate}`,
      r`\usepackage{course}\graphicspath{{figs/}}`,
    ),
    'hw/course.sty': r`\newcommand{\R}{\mathbb{R}}\newcommand{\plane}{\R^2}\newcommand{\spare}{x}\DeclareMathOperator{\ord}{ord}`,
    'hw/one.tex': `\\item Cut $\\plane$, if $a << b >> c$.\n\\includegraphics[width=3cm]{a cut}\n\\includegraphics{../../secret}\n\\begin{tikzpicture}\\end{tikzpicture}`,
    'hw/figs/a cut.png': 'png',
    'hw/figs/unused.png': 'png',
  });
  const { assignment, files, leftOut } = await imported('hw.zip', zip);
  expect([...files.keys()]).toEqual(['hw1.yaml', 'figs/a-cut.png']);
  expect(assignment.macros).toBe(`${r`\newcommand{\R}{\mathbb{R}}`}\n${r`\newcommand{\plane}{\R^2}`}`);
  expect(assignment.problems[0].text).toMatch(/a \\<< b.*\\includegraphics\{figs\/a-cut.png\}/s);
  expect(leftOut.map(({ file, line }) => `${file}:${line}`)).toEqual(['main.tex:4', 'one.tex:3', 'one.tex:4']);
});

test('a zip with two sheets is asked about', async () => {
  const zip = zipOf({ 'a.tex': latex(r`\question Add.`), 'b.tex': latex(r`\question Add. \question Halve.`) });
  expect(await imported('hw.zip', zip)).toMatchObject({
    option: 'sheet',
    answers: [{ value: 'a.tex' }, { value: 'b.tex' }],
  });
  expect(await imported('hw.zip', zip, { sheet: 'b' })).toMatchObject({ problems: 2 });
});

test.each([
  [r`\begin{solution} x`, /one.tex, line 2: \\begin\{solution\} is never closed/],
  [r`\end{itemize}`, /one.tex, line 2: \\end\{itemize\} has no/],
  [r`\solution{ x`, /one.tex, line 2: A \{ is never closed/],
  [r`\textbf{ x`, /one.tex, line 2: .*never closed/],
  [r`x }`, /one.tex, line 2: A \} has no/],
  ['$x\n\ny', /one.tex, line 2: A \$ is never closed/],
  [r`\ifsolutions x`, /one.tex, line 2: .*\\fi/],
  [r`\def\a{\a\a}\a`, /one.tex, line 2: \\a expands without end/],
  [r`\input{one}`, /one.tex, line 2: \\input expands without end/],
])('a broken sheet is refused with its file and line: %s', async (text, message) => {
  const zip = zipOf({ 'main.tex': latex(r`\question \input{one}`), 'one.tex': `Add.\n${text}` });
  await expect(imported('hw.zip', zip)).rejects.toThrow(message);
});

test.each([
  ['hw.md', '1. Add.\n<!-- two', /hw.md, line 2: .*never closed/],
  ['hw.md', '1. Add.\n\n<details>two', /hw.md, line 3: .*<\/details>/],
  ['hw.md', '', /no text/],
  ['hw.pdf', '%PDF-', /source/],
  ['hw.yaml', 'id: hw', /already/],
  ['hw.zip', zipOf({ 'a.png': '' }), /no .tex or .md/],
])('%s is refused clearly', (name, content, message) => expect(imported(name, content)).rejects.toThrow(message));

test('being a bonus is no part of a problem’s title', async () => {
  const body = r`\begin{questions}\question Count. \bonusquestion[3] Improve it. \bonustitledquestion{Trees}[2] Again.\end{questions}`;
  const { problems } = (await imported('hw.tex', latex(body))).assignment;
  expect(problems.slice(1).map(({ title, bonus, points }) => [title, bonus, points])).toEqual([
    [undefined, true, 3],
    ['Trees', true, 2],
  ]);
});
