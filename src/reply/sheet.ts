// A sheet of problems as one HTML file, for paper. It brings MathJax with it, so import it on a worker.
import { lineHtml } from '../document/html.js';
import { escapeHtml } from '../document/math/typeset.js';
import { DOCUMENT_STYLES } from '../document/styles.js';
import { plainText } from '../document/text.js';
import type { Document } from '../document/tree.js';
import { blocksHtml, dataAddress, type Images } from './html.js';
import { draw } from './pictures/draw.js';
import type { Picture } from './pictures/picture.js';
import type { Block } from './reply.js';

interface Passage {
  blocks: Block[];
  pictures?: Picture[];
}

export interface SheetProblem extends Passage {
  heading: Document;
  worth: string;
  solution?: Passage;
}

export interface Sheet {
  title: Document;
  /** Whose it is, and when it is due. */
  lines: string[];
  description: Block[];
  problems: SheetProblem[];
}

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
const STYLES = `
@page { margin: 2cm; }
body { max-width: 42em; margin: 1.5em auto; padding: 0 1em; font: 16px/1.45 Georgia, "Times New Roman", serif; color: black; background: white; }
h1 { margin: 0 0 0.2em; font-size: 1.6em; }
header > p { margin: 0; }
h2 { display: flex; justify-content: space-between; gap: 1em; margin: 1.5em 0 0; border-bottom: 1px solid #888; font-size: 1.1em; }
h2 > small { font-weight: normal; white-space: nowrap; }
h3 { margin: 0; font-size: 1em; }
h2, h3 { break-after: avoid; }
aside { margin: 0.8em 0; padding-left: 0.9em; border-left: 3px solid #aaa; }
a { color: inherit; }
@media print { body { max-width: none; margin: 0; padding: 0; font-size: 11pt; } }
`;

export async function sheetHtml({ title, lines, description, problems }: Sheet, images: Images): Promise<string> {
  const passage = async ({ blocks, pictures = [] }: Passage): Promise<string> => {
    let html = blocksHtml(blocks, images);
    for (const picture of pictures) {
      const image = `<img src="${dataAddress((await draw(picture)).bytes)}" alt="${escapeHtml(picture.alt)}">`;
      html += `<div class="document"><figure>${image}</figure></div>`;
    }
    return html;
  };
  const heading = `<h1>${lineHtml(title)}</h1>${lines.map((line) => `<p>${escapeHtml(line)}</p>`).join('')}`;
  const sections = [`<header>${heading}</header>${blocksHtml(description, images)}`];
  for (const problem of problems) {
    const solution = problem.solution ? `<aside><h3>Solution</h3>${await passage(problem.solution)}</aside>` : '';
    const name = `<h2><span>${lineHtml(problem.heading)}</span><small>${escapeHtml(problem.worth)}</small></h2>`;
    sections.push(`<section>${name}${await passage(problem)}${solution}</section>`);
  }
  return `<!doctype html>
<html><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeHtml(plainText(title))}</title><style>${STYLES}${DOCUMENT_STYLES}</style></head>
<body>${withSharedGlyphs(sections.join('\n'))}</body></html>
`;
}

/** Each outline is written once, which makes a sheet of mathematics several times smaller. */
function withSharedGlyphs(html: string): string {
  const ids = new Map<string, number>();
  const shared = html.replace(/<path d="([^"]*)"( transform="[^"]*")?><\/path>/g, (_, outline, transform = '') => {
    if (!ids.has(outline)) ids.set(outline, ids.size);
    return `<use href="#g${ids.get(outline)}"${transform}/>`;
  });
  const glyphs = [...ids].map(([outline, id]) => `<path id="g${id}" d="${outline}"/>`);
  return `${shared}<svg style="display:none"><defs>${glyphs.join('')}</defs></svg>`;
}
