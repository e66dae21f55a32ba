import { describe, expect, test } from 'vitest';
import { imported, latex, zipOf } from './support.js';

const r = String.raw;
const LAYOUTS = {
  list: (extra) => `\\begin{enumerate}\n\\item Count the trees.\n${extra}\n\\item Count the paths.\n\\end{enumerate}`,
  headings: (extra) => `\\section*{Problem 1}\nCount the trees.\n${extra}\n\\section*{Problem 2}\nCount the paths.`,
  exam: (extra) =>
    `\\begin{questions}\n\\question Count the trees.\n${extra}\n\\question Count the paths.\n\\end{questions}`,
  inside: (extra) =>
    `\\begin{problem}Count the trees.\n${extra}\n\\end{problem}\n\\begin{problem}Count the paths.\\end{problem}`,
  after: (extra) =>
    `\\begin{problem}Count the trees.\\end{problem}\n${extra}\n\\begin{problem}Count the paths.\\end{problem}`,
};
const MARKDOWN_LAYOUTS = {
  headings: (extra) => `## Problem 1\n\nCount the trees.\n\n${extra}\n\n## Problem 2\n\nCount the paths.\n`,
  indented: (extra) => `1. Count the trees.\n\n${extra.replace(/^/gm, '   ')}\n\n2. Count the paths.\n`,
  flush: (extra) => `1. Count the trees.\n\n${extra}\n\n2. Count the paths.\n`,
};

/** Each has the body, and perhaps a preamble. */
const SOLUTIONS = [
  [r`\begin{solution}[2in] Cayley \end{solution}`],
  [r`\begin{solutionorlines}[2in] Cayley \end{solutionorlines}`],
  [r`\begin{proof} Cayley \end{proof}`],
  [r`\begin{proof}[Solution] Cayley \end{proof}`],
  [r`\begin{work} Cayley \end{work}`, r`\newtheorem*{work}{Solution}`],
  [r`\begin{work} Cayley \end{work}`, r`\newenvironment{work}{\par\textbf{Answer.}}{}`],
  [r`\begin{work} Cayley \end{work}`, r`\newif\ifsol \NewEnviron{work}{\ifsol\BODY\fi}`],
  [r`\begin{work} Cayley \end{work}`, r`\includecomment{work}`],
  [r`\begin{tcolorbox}[title=Solution] Cayley \end{tcolorbox}`],
  [r`\solution{Cayley}`],
  [r`\solution Cayley`],
  [r`\sol{Cayley}{3cm}`, r`\newcommand{\sol}[2]{\vspace{#2}}`],
  [r`\soln Cayley\endsoln`, r`\def\soln#1\endsoln{}`],
  [r`\work{Cayley}`, r`\newif\ifkey \keytrue \newcommand{\work}[1]{\ifkey #1\fi}`],
  [
    r`\work{Cayley}`,
    r`\newif\ifx@ \newif\iffull \fulltrue \iffull\newcommand{\work}[1]{#1}\else\newcommand{\work}[1]{}\fi`,
  ],
  [r`\bs Cayley \es`, r`\def\bs{\begin{solution}}\def\es{\end{solution}}`],
  [r`\ifsolutions Cayley \else \vspace{2in} \fi`, r`\newif\ifsolutions \solutionstrue`],
  [r`\ifprintanswers Cayley \fi`],
  [r`\ifhidesolutions \vfill \else Cayley \fi`, r`\newif\ifhidesolutions`],
  [r`\ifstudent \else Cayley \fi`, r`\newif\ifstudent`],
  [r`\ifshow Cayley \fi`, r`\newif\ifshow \showtrue`],
  [r`\ifdefined\withanswers Cayley \fi`],
  [r`\ifx\solutions\undefined \else Cayley \fi`],
  [r`\ifnum\sols=1 Cayley \fi`, r`\def\sols{1}`],
  [r`\ifnum\sols=0 \else Cayley \fi`, r`\def\sols{1}`],
  [r`\ifthenelse{\boolean{answers}}{Cayley}{}`],
  [r`\ifthenelse{\equal{\version}{teacher}}{Cayley}{}`, r`\def\version{teacher}`],
  [r`\iftoggle{solutions}{Cayley}{}`, r`\newtoggle{solutions}\toggletrue{solutions}`],
  [r`\textbf{Solution.} Cayley`],
  [r`{\bf Answer:} Cayley`],
  [r`\\ \emph{Solution: Cayley}`],
  [r`\paragraph{Solution} Cayley`],
  ['\nSolution: Cayley\n\nand more of Cayley'],
  [r`\subsubsection*{Solution to Problem 1} Cayley`],
  [r`{\color{blue} Solution: Cayley}`],
  [r`\fbox{\parbox{3in}{Answer: Cayley}}`],
];
const INLINE = [
  [r`It is \fillin[Cayley][2in] here.`],
  [r`\answerline[Cayley]`],
  [r`So $t = \ans{Cayley}$.`, r`\newcommand{\ans}[1]{\boxed{#1}}`],
  [r`\begin{tabular}{ll} n & \answer{Cayley} \end{tabular}`],
  [r`\emph{It is \solution{Cayley} here.}`],
  [r`(Answer: Cayley)`],
  [r`{\color{red} Cayley}`],
];
const DROPPED = [
  ['% Cayley'],
  [r`\begin{comment} Cayley \end{comment}`],
  [r`\iffalse \ifx a b \fi Cayley \fi`],
  [r`\if0 Cayley \fi`],
  [r`\ignore{Cayley}`, r`\newcommand{\ignore}[1]{}`],
  [r`\begin{old} Cayley \end{old}`, r`\excludecomment{old}`],
  [r`\todo[inline]{Cayley}`],
  [r`\annanote{Cayley}`, r`\newcommand{\annanote}[1]{{\color{red} #1}}`],
  [r`\underline{\phantom{Cayley}}`],
  [r`\textcolor{white}{Cayley}`],
  [r`\ifdraft Cayley's count \fi`, r`\newif\ifdraft`],
];
const MARKDOWN_SOLUTIONS = [
  '<details><summary>Click</summary>\n\nCayley\n\n<details>Cayley</details>\n\nCayley\n</details>',
  '<div class="solution">\nCayley\n</div>',
  '<span style="display: none">Cayley</span>',
  '**Solution.** Cayley\n\nCayley again',
  '*Answer:* Cayley',
  '**Answer: Cayley**',
  'Solution:\n\n1. Cayley\n2. Cayley\n3. Cayley',
  '### Solution\n\nCayley',
  '#### Model answer\n\nCayley',
  '> **Answer** Cayley',
  '- **Answer:** Cayley\n- since Cayley',
  '::: {.solution}\nCayley\n:::',
  '??? success "Show"\n    Cayley',
  '> [!note]- Reveal\n> Cayley',
  '```{solution}\nCayley\n```',
  '{% if site.show_solutions %}\nCayley\n{% endif %}',
  '<!-- BEGIN SOLUTION -->\nCayley\n<!-- END SOLUTION -->',
  '||Cayley||',
];
const MARKDOWN_DROPPED = [
  '<!-- Cayley\n\n## Problem 9\nCayley -->',
  '[//]: # (Cayley)',
  '{% comment %}Cayley{% endcomment %}',
];

function expectKeptApart({ assignment, shown, yaml }, isKept) {
  expect(assignment.problems.map(({ text }) => text.slice(0, 16))).toEqual(['Count the trees.', 'Count the paths.']);
  expect(shown).not.toContain('Cayley');
  if (isKept) expect(assignment.problems[0].solution).toContain('Cayley');
  else expect(yaml).not.toContain('Cayley');
}

describe.each(Object.entries(LAYOUTS))('in LaTeX, by %s', (name, layout) => {
  const read = (body, preamble) => imported('hw.tex', latex(layout(body), preamble));
  test.each([...SOLUTIONS, ...(name === 'after' ? [] : INLINE)])('%s is the solution', async (body, preamble = '') =>
    expectKeptApart(await read(body, preamble), true),
  );
  test.each(DROPPED)('%s is dropped', async (body, preamble = '') =>
    expectKeptApart(await read(body, preamble), false),
  );
});

describe.each(Object.entries(MARKDOWN_LAYOUTS))('in Markdown, by %s', (_, layout) => {
  test.each(MARKDOWN_SOLUTIONS)('%j is the solution', async (body) =>
    expectKeptApart(await imported('hw.md', layout(body)), true),
  );
  test.each(MARKDOWN_DROPPED)('%j is dropped', async (body) =>
    expectKeptApart(await imported('hw.md', layout(body)), false),
  );
});

test.each([
  '1. Count the trees.\n2. Count the paths.\n\n## Answers\n\n1. Cayley\n2. Cayley',
  '# Problem 1\nCount the trees.\n# Problem 2\nCount the paths.\n# Solutions\n## Problem 1\nCayley\n## Problem 2\nCayley',
  '## Problem 1\nCount the trees.\n## Problem 2\nCount the paths.\n## Solution 1\nCayley\n## Solution 2\nCayley',
  '## Problem 1\n> Count the trees.\n\nCayley\n## Problem 2\n> Count the paths.\n\nCayley',
])('a key is dealt among its problems: %j', async (sheet) => expectKeptApart(await imported('hw.md', sheet), true));

test('a key that does not pair off is left out, and named', async () => {
  const result = await imported('hw.md', '1. Count the trees.\n2. Count the paths.\n\n## Answer key\n\nCayley, twice');
  expectKeptApart(result, false);
  expect(result.leftOut).toMatchObject([{ line: 4, what: expect.stringContaining('solutions') }]);
});

test('a file of solutions is one, though nothing in it says so', async () => {
  const zip = zipOf({ 'main.tex': latex(LAYOUTS.list(r`\input{solutions/one}`)), 'solutions/one.tex': 'Cayley' });
  expectKeptApart(await imported('hw.zip', zip), true);
});

test('loose text after a whole problem is no part of its statement', async () => {
  const result = await imported('hw.tex', latex(LAYOUTS.after('By Cayley, there are many.')));
  expectKeptApart(result, false);
  expect(result.leftOut).toMatchObject([{ file: 'hw.tex', line: 5 }]);
});

test('a key whose answers are not marked is asked about', async () => {
  const sheet = '1. Count the trees. Many.\n2. Count the paths.';
  expect(await imported('hw-key.md', sheet)).toMatchObject({ option: 'unmarked' });
  expect(await imported('hw-key.md', sheet, { unmarked: 'show' })).toMatchObject({ problems: 2 });
});

test.each([
  r`Find the general solution. Answer in words.`,
  `${r`\textbf{Answer} both questions, and write your`}\nsolution. Then stop.`,
  r`Find the flaw in the following proof. \begin{proof} All horses agree. \end{proof}`,
  r`Trace this. \begin{verbatim}Answer: 50% {\end{verbatim}`,
])('%s stays in the statement', async (body) => {
  const { assignment } = await imported('hw.tex', latex(LAYOUTS.list(body)));
  expect(assignment.problems[0].solution).toBeUndefined();
  expect(assignment.problems[0].text).toMatch(/words|stop|horses|50% \{/);
});
