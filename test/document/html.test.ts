import { Parser } from 'htmlparser2';
import { expect, test } from 'vitest';
import { documentHtml } from '../../src/document/html.js';
import { parseDocument } from '../../src/document/parse.js';

const { raw } = String;

function tagsOf(written, options?) {
  const tags = [];
  const parser = new Parser({ onopentag: (name, attributes) => tags.push({ name, ...attributes }) });
  parser.end(documentHtml(parseDocument(written).document, options));
  return tags;
}

test('what is typed stays text, in every kind of node', () => {
  const typed = '<img src=x onerror="a()">';
  const tags = tagsOf(raw`${typed} \verb|${typed}| $\text{${typed}}$ \[ \nothing{${typed}} \] \url{javascript:a()}
    \begin{itemize} \item[${typed}] a \end{itemize} \begin{tabular}{c} ${typed} \end{tabular} \includegraphics{${typed}}
    $\mmlToken{mi}[href="https://example.edu", style="background:url(https://example.edu)"]{x}$`);
  expect(tags.filter(({ name }) => name === 'img' || name === 'a')).toEqual([]);
  expect(tags.filter((tag) => tag.onerror || tag.href || /url/.test(tag.style))).toEqual([]);
});

test.each([
  raw`\[ \frac{a}{b} \tag{7} \]`,
  raw`\begin{align} a &= \Z \label{a} \\ b &\coloneqq \mathbbm{1} \label{b} \end{align}`,
  raw`\begin{multline*} a \\ b \end{multline*}`,
  raw`\begin{displaymath} 5% \text{ if $x$ is \emph{odd}} \end{displaymath}`,
  raw`\begin{eqnarray*} a & = & \textcolor{red}{b} \end{eqnarray*}`,
  raw`$\sum_{\substack{i \\ j}} \ensuremath{x}$`,
])('%s is typeset', (written) => {
  expect(tagsOf(written).filter(({ name }) => name === 'path').length).toBeGreaterThan(1);
});

test('a figure is an image only if it has an address', () => {
  const images = (options?) => tagsOf('![A cut](a.png)', options).filter(({ name }) => name === 'img');
  expect(images()).toEqual([]);
  expect(images({ figureAddress: () => 'data:,a' })).toEqual([{ name: 'img', src: 'data:,a', alt: 'A cut' }]);
});
