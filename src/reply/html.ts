// A reply's blocks as HTML, for a page or for paper. It brings MathJax with it, so import it on a worker.
import { documentHtml, type HtmlOptions } from '../document/html.js';
import { asTyped, type Document, type Node, tableOf, words } from '../document/tree.js';
import { plainDialect, renderAll } from './render.js';
import type { Block } from './reply.js';

export function blocksHtml(blocks: readonly Block[], options?: HtmlOptions): string {
  return documentHtml(blocks.flatMap(documentOf), options);
}

function documentOf(block: Block): Document {
  const cells = (row: string[]): Node[][] => row.map(asTyped);
  switch (block.type) {
    case 'document':
      return block.document;
    case 'headline':
      return [{ type: 'paragraph', spans: [words(block.text, { bold: true })] }];
    case 'code':
      return [{ type: 'code', text: block.text }];
    case 'table':
      return [tableOf([block.header, ...block.rows].map(cells))];
    case 'text':
      return asTyped(renderAll([block], plainDialect()));
  }
}
