// A document as HTML that needs no network and no script. It brings MathJax with it, so import it when it is needed.

import { escapeHtml, Typesetter } from './math/typeset.js';
import { figureName, nodeText } from './text.js';
import type { Document, Figure, Node, Span } from './tree.js';

export interface HtmlOptions {
  /** The address of a figure's image. Without one, only its description is shown. */
  figureAddress?(figure: Figure): string | undefined;
}

/** Safe whatever was typed: all text is escaped, and a formula is only shapes. */
export function documentHtml(document: Document, options: HtmlOptions = {}): string {
  return `<div class="document">${new HtmlWriter(options).nodes(document)}</div>`;
}

/** For a title or a label: its paragraphs, with no element around them. */
export function lineHtml(document: Document): string {
  const writer = new HtmlWriter({});
  return document
    .map((node) => (node.type === 'paragraph' ? writer.spans(node.spans) : escapeHtml(nodeText(node))))
    .join(' ');
}

class HtmlWriter {
  private readonly typesetter = new Typesetter();

  constructor(private readonly options: HtmlOptions) {}

  nodes(nodes: readonly Node[]): string {
    return nodes.map((node) => this.node(node)).join('');
  }

  spans(spans: readonly Span[]): string {
    return spans.map((span) => this.span(span)).join('');
  }

  private node(node: Node): string {
    switch (node.type) {
      case 'paragraph':
        return `<p>${this.spans(node.spans)}</p>`;
      case 'display':
        return `<div class="display">${this.typesetter.html(node.latex, true)}</div>`;
      case 'code':
        return `<pre>${escapeHtml(node.text)}</pre>`;
      case 'list': {
        const items = node.items.map(
          ({ label, content }) => `<li><span>${escapeHtml(label)}</span><div>${this.nodes(content)}</div></li>`,
        );
        return `<ul>${items.join('')}</ul>`;
      }
      case 'table': {
        const row = (cells: Node[][], tag: string): string =>
          `<tr>${cells.map((cell) => `<${tag}>${this.nodes(cell)}</${tag}>`).join('')}</tr>`;
        return `<table>${node.rows.map((cells, i) => row(cells, i === 0 ? 'th' : 'td')).join('')}</table>`;
      }
      case 'pseudocode': {
        const lines = node.lines.map(
          ({ label, depth, spans }) =>
            `<p>${label && `<small>${escapeHtml(label)}</small>`}${'&emsp;&ensp;'.repeat(depth)}${this.spans(spans)}</p>`,
        );
        return `<div class="pseudocode">${lines.join('')}</div>`;
      }
      case 'figure':
        return this.figure(node);
    }
  }

  private figure(figure: Figure): string {
    const address = this.options.figureAddress?.(figure);
    if (!address) return `<p>${escapeHtml(nodeText(figure))}</p>`;
    const caption = figure.description && `<figcaption>${escapeHtml(figure.description)}</figcaption>`;
    return `<figure><img src="${escapeHtml(address)}" alt="${escapeHtml(figureName(figure))}">${caption}</figure>`;
  }

  private span(span: Span): string {
    if (span.type === 'math') return this.typesetter.html(span.latex, false);
    let html = escapeHtml(span.text);
    if (span.code) html = `<code>${html}</code>`;
    if (span.italic) html = `<em>${html}</em>`;
    if (span.bold) html = `<strong>${html}</strong>`;
    if (!span.link) return html;
    // Paper has no links, so the address is always there to read.
    const address = span.link === span.text ? '' : ` (${escapeHtml(span.link)})`;
    return `<a href="${escapeHtml(span.link)}" rel="noreferrer">${html}</a>${address}`;
  }
}
