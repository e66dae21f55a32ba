// A document as plain text, with its mathematics in Unicode.
import { unicodeMath } from './math/unicode.js';
import type { Document, Figure, Node, Span } from './tree.js';

/** For where only a string fits, as in a title or a cell. */
export function plainText(document: Document): string {
  return document.map((node, i) => gapBetween(document[i - 1], node) + nodeText(node)).join('');
}

/** An empty line parts two paragraphs. Anything else just starts a line. */
export function gapBetween(before: Node | undefined, node: Node): string {
  if (!before) return '';
  return node.type === 'paragraph' && ['paragraph', 'list'].includes(before.type) ? '\n\n' : '\n';
}

export function nodeText(node: Node): string {
  switch (node.type) {
    case 'paragraph':
      return spansText(node.spans);
    case 'display':
      return unicodeMath(node.latex).text;
    case 'code':
      return node.text;
    case 'list':
      return node.items.map(({ label, content }) => `${label} ${plainText(content)}`).join('\n');
    case 'table':
      return node.rows.map((row) => row.map(plainText).join(' | ')).join('\n');
    case 'pseudocode': {
      const width = Math.max(...node.lines.map(({ label }) => label.length));
      const margin = (label: string): string => (width > 0 ? `${label.padStart(width)} ` : '');
      return node.lines
        .map(({ label, depth, spans }) => margin(label) + '  '.repeat(depth) + spansText(spans))
        .join('\n');
    }
    case 'figure':
      return `[Figure: ${figureName(node)}]`;
  }
}

export function figureName({ path, description }: Figure): string {
  return description || path.replace(/.*\//, '');
}

function spansText(spans: readonly Span[]): string {
  return spans.map((span) => (span.type === 'math' ? unicodeMath(span.latex).text : span.text)).join('');
}
