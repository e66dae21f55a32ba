import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseAnswer, parseDocument, parseFormulas } from '../../src/document/parse.js';
import { plainText } from '../../src/document/text.js';
import { figuresIn, piecesIn } from '../../src/document/tree.js';

const { raw } = String;
const shown = (written, preamble?) => plainText(parseDocument(written, preamble).document).replaceAll('\u00A0', '⍽');
const remarks = (written, preamble?) =>
  parseDocument(written, preamble).remarks.map(({ kind, near }) => `${kind} ${near}`);
const styles = (written) =>
  piecesIn(parseDocument(written).document).flatMap(({ type, text, ...style }) =>
    type === 'text' && Object.keys(style).length > 0 ? `${Object.keys(style).sort()}: ${text}` : [],
  );
/** A ¶ is a new line. */
const pairs = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.replaceAll('¶', '\n').replaceAll('ˋ', '`').split(' ⟹ '));

test.each([
  '30 = 2*3*5, and 2**10 + 3**5',
  'x_1, x_2 and {a}_i or b_{j}',
  '10% of n % 2, and X ~ Bin(n, p), or X~Bin(n, p)',
  'a<<b, a<b>c, a & b, and [0, 1)',
  'The set {1, 2, 3} and the edges a--b, 1--2',
  'A \\ B, and a[i](x), and n![k](x)',
  '(a+b)*c*(d+e) in Z_n* and Z_m*',
  '# of edges\n> 5\n---\n[1]: here',
  'for i in S:\n    call __init__ on *it\n\n    stop',
  'x\n- y',
  '3. first\n7. second',
  "f'(x) and f''(x), ____",
])('plain text stays plain: %j', (written) => {
  expect(shown(written)).toBe(written);
  expect(remarks(written)).toEqual([]);
});

test.each(
  pairs(raw`
G\"odel, \c{c}a, na\"\i ve, Bj\o rn \& co.\ say ˋˋyes''---or ˋno' ⟹ Gödel, ça, naïve, Bjørn & co. say “yes”—or ‘no’
\noindent One¶line,\\[2pt] two\par three\vspace{1cm} ⟹ One line,¶two¶¶three
\emph{So} 5% of {1, 2} is {\small not} 1--2¶% hidden¶(a) next ⟹ So 5% of {1, 2} is not 1–2¶(a) next
a <!-- no --> b \iffalse no \fi ⟹ a  b
Lecture~2 and vertex~$v$ ⟹ Lecture⍽2 and vertex⍽v
\verb|a_$b$| and \texttt{--all} and ˋ\emph{x}ˋ ⟹ a_$b$ and --all and \emph{x}
x\footnote{Or $y_1$.} is \cite[p.~3]{MU} ⟹ x [note 1] is [MU, p.⍽3]¶¶Note 1: Or y₁.
\begin{enumerate}[(a)] \item A \begin{enumerate}[label=\Roman*)] \item B \item C \end{enumerate} \item[*] D \end{enumerate} ⟹ (a) A¶I) B¶II) C¶* D
\begin{enumerate} \setcounter{enumi}{2} \item See \ref{b}. \item \label{b} B \end{enumerate} ⟹ 3. See 4.¶4. B
\begin{equation} a = b \label{e} \end{equation} By \eqref{e} ⟹ a = b (1)¶By (1)
\begin{align*} a &= b \tag{*} \\[1ex] &= c \end{align*} ⟹ a = b (*)¶= c
\begin{tabular}{|c|c|} \hline \multicolumn{2}{c}{Both} \\ $a \& b$ & \textbf{c} \\ \hline \end{tabular} ⟹ Both | ¶a & b | c
\begin{lemma}[Euler] \label{l} So. \end{lemma} \begin{proof} By \ref{l}. \end{proof} ⟹ Lemma 1 (Euler). So.¶¶Proof. By 1.
\begin{algorithmic}[1] \Require $n$ \For{$i$} \Comment{all} \If{$a$} \State x \label{x} \Else \State \Call{F}{$i$} \EndIf \EndFor \end{algorithmic} \ref{x} ⟹    Require: n¶1: for i do ▷ all¶2:   if a then¶3:     x¶4:   else¶5:     F(i)¶3
\begin{algorithm} \KwIn{$n$} \While{$n$}{ \eIf{a}{b\;}{c\;} } \Return{$n$}\; \end{algorithm} ⟹ Input: n¶while n do¶  if a then¶    b¶  else¶    c¶return n
1. One \emph{a}¶1. Two¶   - x¶   - y ⟹ 1. One a¶2. Two¶• x¶• y
| a | $|x|$ |¶|--|--|¶| 1 | ⟹ a | |x|¶1 |
> **Hint.** Take¶> x<sub>1</sub><br>or <b>two</b> <img alt="A cut" src="a b.png"> ⟹ Hint. Take¶x₁¶or two¶[Figure: A cut]
A line that is long enough to have been wrapped by an editor, and¶so goes on.¶this is short¶too ⟹ A line that is long enough to have been wrapped by an editor, and so goes on.¶this is short¶too
\begin{itemize} \itemsep=-0.5 em \item a\hskip 1cm b \end{itemize} ⟹ • a b
$$\begin{array}{rcl} a &=& b \\ &\le& c \end{array}$$ ⟹ a = b¶≤ c
\begin{codebox} \Procname{$\proc{Sum}(A)$} \li \For $i \gets 1$ \To $n$ \li \Do \If $i$ \li \Then a \li \Else b \End \End \li \Return $\id{s}$ \end{codebox} ⟹   Sum(A)¶1 for i ← 1 to n¶2   if i¶3     a¶4   else b¶5 return s
$\text{split \ensuremath{x_1} \textbf{so}~\ldots} \verb|_|$ ⟹ split x₁ so … _
Take \alpha, not \<<k>> ⟹ Take α, not <<k>>
`),
)('%s', (written, expected) => {
  expect(shown(written).trimEnd()).toBe(expected.trimEnd());
  expect(remarks(written)).toEqual([]);
});

test('in the spelling of an answer, only formulas are read', () => {
  expect(plainText(parseFormulas(raw`*a* \alpha b---c $x^2$`))).toBe(raw`*a* \alpha b---c x²`);
});

test('both languages style their words, also together', () => {
  expect(styles(raw`**a \emph{b}** {\bf c} _d_ [e](https://example.edu/~e_1) [f](javascript:f)`)).toEqual([
    'bold: a ',
    'bold,italic: b',
    'bold: c',
    'italic: d',
    'link: e',
  ]);
});

test('a figure has its path, its description and its image', () => {
  const written = raw`\begin{figure}[h] \centering \includegraphics[width=2cm, alt={A cut}]{a_1.png} \end{figure} ![A $K_4$](b/c.svg)`;
  expect(figuresIn(parseDocument(written, { figures: { 'a_1.png': 'digest' } }).document)).toEqual([
    { type: 'figure', path: 'a_1.png', description: 'A cut', image: 'digest' },
    { type: 'figure', path: 'b/c.svg', description: 'A K₄' },
  ]);
});

test.each(
  pairs(raw`
\frob{x} and $\nicate$ ⟹ warning \frob,warning \nicate
\begin{itemize} \item \begin{center} a \end{itemize} ⟹ fault \begin{center}
a \end{itemize} ⟹ fault \end{itemize}
$\text{a \hidden{b}}$ ⟹ warning \hidden
\emph{a ⟹ fault \emph{
\begin{tikzpicture} \draw; \end{tikzpicture} ⟹ warning \begin{tikzpicture}
\ref{nowhere} ⟹ warning \ref{nowhere}
\emph{a} % the answer ⟹ warning  %
\input{/etc/hostname} ⟹ warning \input
![a](https://example.edu/a.png) ⟹ warning https://example.edu/a.png
`),
)('it remarks on %s', (written, expected) => expect(remarks(written).join()).toBe(expected));

describe('macros', () => {
  const macros = raw`
    \newcommand{\Z}{\ensuremath{\mathbb{Z}}} % the integers
    \newcommand*\E[2][X]{\mathbb{E}_{#1}[#2]}
    \def\pair#1#2{(#1, #2)}
    \DeclareMathOperator*{\argmax}{arg\,max}
    \DeclarePairedDelimiter{\floor}{\lfloor}{\rfloor}
    \let\oldphi\phi \renewcommand{\phi}{\oldphi_0}
    \newenvironment{steps}{\begin{enumerate}[i.]}{\end{enumerate}}
    \newtheorem{thm}{Satz}[section]
    \newcommand{\course}{Randomness 101}`;

  test.each(
    pairs(raw`
\Z{} and $\Z_n$, $\E{Y}$, $\E[a]{Y}$, $\pair ab$ ⟹ ℤ and ℤₙ, 𝔼_X[Y], 𝔼ₐ[Y], (a, b)
$\argmax f$, $\floor*{x}$, $\phi$ in \course{} ⟹ arg max f, ⌊x⌋, φ₀ in Randomness 101
\begin{steps} \item A \item B \end{steps} \begin{thm} C \end{thm} ⟹ i. A¶ii. B¶¶Satz. C
$\newcommand{\own}{7}$ So $\own$, and ˋ\Zˋ ⟹ So 7, and \Z
`),
  )('%s', (written, expected) => expect(shown(written, { macros })).toBe(expected));

  test('one text’s definition does not reach the next', () => {
    parseDocument(raw`\renewcommand{\course}{other}`, { macros });
    expect(shown(raw`\course`, { macros })).toBe('Randomness 101');
  });

  test.each([raw`\def\a{\a}`, raw`\def\a{\b x}\def\b{\a\a}`, raw`\def\a{\b{x}}\def\b#1{\b{#1#1#1#1}}`])(
    '%s is a fault',
    (endless) => expect(parseDocument(raw`$\a$`, { macros: endless }).remarks[0].message).toMatch(/without end/),
  );
});

describe('a student’s answer', () => {
  test('is read like any text, but keeps its comments and has no links', () => {
    const document = parseAnswer('\\emph{So} $x^2$\n% or not\n[see](https://example.edu)');
    expect(plainText(document)).toBe('So x² % or not see (https://example.edu)');
    expect(piecesIn(document).some(({ link }) => link)).toBe(false);
  });

  test.each([
    raw`\begin{proof} $x^2$`,
    raw`\def\a{\a}\a`,
    '![my proof](a.png)',
    raw`\begin{tikzpicture}a\end{tikzpicture}`,
    raw`\phantom{a}`,
  ])('is as typed if any of it would be lost: %s', (typed) => expect(plainText(parseAnswer(typed))).toBe(typed));
});

test('any soup of markup is read, and shows none of the parser’s tokens', () => {
  const parts =
    raw`\emph{ { } $ $$ \( \) \[ \] \\ \item \begin{itemize} \end{itemize} \begin{tabular}{c} \end{tabular} \begin{algorithmic}
    \end{algorithmic} \If \Else \begin{algorithm} \end{algorithm} \label{a} \ref{a} \tag \def \a #1 \newcommand \let \' \url{ \href \footnote
    \caption \includegraphics \bf & % * ** _ [ ] ( ) ![ | |-| - 1. a https://a.b \verb \begin \end \ \ensuremath \multicolumn{0}`.split(
      /\s+/,
    );
  const soup = fc.array(fc.constantFrom(...parts, ' ', '\n', '\n\n', '`', '```\n'), { maxLength: 14 });
  fc.assert(
    fc.property(soup, (chosen) => !/[\uFDD0\uFDD1]/.test(JSON.stringify(parseDocument(chosen.join('')).document))),
    { seed: 1, numRuns: 3000 },
  );
});
