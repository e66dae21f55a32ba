// A reply's blocks as HTML, for a page or for paper. It brings MathJax with it, so import it on a worker.
import { documentHtml } from '../document/html.js';
import { asTyped, type Document, type Figure, type Node, tableOf, words } from '../document/tree.js';
import { plainDialect, renderAll } from './render.js';
import type { Block } from './reply.js';

/** PNGs, by their digests. */
export type Images = ReadonlyMap<string, Uint8Array>;

export function blocksHtml(blocks: readonly Block[], images: Images = new Map()): string {
  const figureAddress = ({ image = '' }: Figure): string | undefined => {
    const png = images.get(image);
    return png && dataAddress(png);
  };
  return documentHtml(blocks.flatMap(documentOf), { figureAddress });
}

export function dataAddress(png: Uint8Array): string {
  return `data:image/png;base64,${Buffer.from(png).toString('base64')}`;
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
