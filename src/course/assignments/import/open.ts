// Finds the sheet among the uploaded files, and reads it by its format.
import { posix } from 'node:path';
import type { Folder } from '../../../notation/zip.js';
import { badInput } from '../../../refusal.js';
import type { Sheet, Sources } from './sheet.js';

const LATEX = /\.(?:tex|ltx|latex)$/i;

const MARKDOWN = /\.(?:[qr]?md|markdown)$/i;

/** The files that are a whole sheet, and are not just another's figure or chapter. */
export function sheetsIn(files: Folder): string[] {
  const texts = new Map(
    [...files]
      .filter(([path]) => LATEX.test(path))
      .map(([path, bytes]) => [path, Buffer.from(bytes).toString('latin1').replace(/%.*/g, '')]),
  );
  const included = new Set(
    [...texts.values()].flatMap((text) =>
      [...text.matchAll(/\\(?:input|include|subfile)\s*\{([^{}]*)\}/g)].map(([, name]) => posix.parse(name).name),
    ),
  );
  const whole = [...texts]
    .filter(
      ([path, text]) =>
        /\\documentclass(?![^{]*\{standalone)|\\begin\{document\}/.test(text) &&
        !/\{standalone\}/.test(text.slice(0, 200)) &&
        !included.has(posix.parse(path).name),
    )
    .map(([path]) => path);
  const markdown = [...files.keys()].filter((path) => MARKDOWN.test(path));
  const tops = [...texts.keys()].filter((path) => !included.has(posix.parse(path).name));
  const found = [whole, markdown.filter((path) => !/readme|licen[cs]e/i.test(path)), tops, markdown].find(
    ({ length }) => length > 0,
  );
  if (!found)
    throw badInput('The zip holds no .tex or .md file. Send the sheet’s source, as Overleaf downloads it.', {
      wellTyped: true,
    });
  return found.sort();
}

export function chosenSheet(name: string, files: Folder): string {
  const paths = [...files.keys()].filter((path) => LATEX.test(path) || MARKDOWN.test(path));
  const found =
    paths.find((path) => path === name) ??
    paths.find((path) => [posix.basename(path), posix.parse(path).name].includes(name));
  if (!found) throw badInput(`The upload has no such sheet. It has ${paths.slice(0, 10).join(', ')}.`);
  return found;
}

/** Only the parser for the sheet's own format is loaded. */
export async function readSheet(sources: Sources): Promise<Sheet> {
  const { main } = sources;
  if (/\.(?:ya?ml|json)$/i.test(main))
    throw badInput('That is an assignment file already, so it needs no import.', {
      wellTyped: true,
      suggestion: 'assignment upload',
    });
  if (/\.(?:pdf|docx?|odt|ipynb|html?)$/i.test(main))
    throw badInput(`I cannot import ${main}. Send its source as .tex or .md, or a zip with its figures.`, {
      wellTyped: true,
    });
  const isLatex =
    LATEX.test(main) || (!MARKDOWN.test(main) && /\\(?:documentclass|begin\{document\})/.test(sources.text(main)));
  return isLatex
    ? (await import('./latex/read.js')).readLatexSheet(sources)
    : (await import('./markdown/read.js')).readMarkdownSheet(sources);
}
