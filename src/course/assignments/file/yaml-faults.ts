// Faults in a file's characters and syntax, each with how to mend it.
import { type Document, type LineCounter, Scalar, visit, type YAMLError } from 'yaml';
import { inlineFormulas } from '../../../document/verbatim.js';
import { quote } from '../../../notation/text/clean.js';
import type { FileFault } from './faults.js';

const CONTROL = /[^\P{Cc}\t\n\r\x85]/u;
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[a-zA-Z]+|.)/gs;
/** Those that JSON uses in ordinary text. A line's end may be escaped too. */
const ORDINARY_ESCAPE = /^\\(?:[\\"/\nntr ]|(?:x|u|U)[\da-fA-F]{2,8}$)/;
const LATEX_AS_SPACING = /^\\(?:neq|notin|nmid|times|theta|text[a-z]*|tfrac|right|rfloor|rceil|rho)$/;
const MOST_CONTROLS = 5;

function fault(line: number, message: string): FileFault {
  return { kind: 'input', message: `Line ${line}: ${message}` };
}

export function controlCharacters(text: string): FileFault[] {
  if (!CONTROL.test(text)) return [];
  const lines = text.split(/\r\n?|\n/).flatMap((line, i) => (CONTROL.test(line) ? [{ line, number: i + 1 }] : []));
  return lines
    .slice(0, MOST_CONTROLS)
    .map(({ line, number }) =>
      fault(number, `${describeControl(line)}, which cannot be shown. Remove it, or type the line again.`),
    );
}

/** In double quotes, "\frac" is a form feed and “rac”. */
export function strayEscapes(document: Document, source: string, lines: LineCounter): FileFault[] {
  const faults: FileFault[] = [];
  visit(document, {
    Scalar(_, { type, range, value }) {
      if (type !== Scalar.QUOTE_DOUBLE || !range) return;
      const { line } = lines.linePos(range[0]);
      const stray = strayEscapeIn(source.slice(range[0], range[1]));
      if (stray)
        faults.push(
          fault(
            line,
            `in double quotes, ${quote(stray)} starts a YAML escape, so its backslash would be lost. Use single quotes, or double each backslash.`,
          ),
        );
      else if (CONTROL.test(`${value}`))
        faults.push(fault(line, `${describeControl(`${value}`)}, made by an escape in double quotes. Remove it.`));
    },
  });
  return faults;
}

function strayEscapeIn(quoted: string): string | undefined {
  const escapes = quoted.match(ESCAPE) ?? [];
  const plain = escapes.find((found) => !ORDINARY_ESCAPE.test(found) || LATEX_AS_SPACING.test(found));
  // Between dollar signs, even \n and \t before a letter are LaTeX, as in \nu and \to.
  const inMath = inlineFormulas(quoted.slice(1, -1)).flatMap((latex) => latex.match(ESCAPE) ?? []);
  return plain ?? inMath.find((found) => /^\\[ntr][a-z]/.test(found));
}

function describeControl(text: string): string {
  const code = (CONTROL.exec(text)?.[0] ?? '').charCodeAt(0);
  return `there is a control character (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
}

export function syntaxFault(line: number, text: string, { message }: YAMLError): FileFault {
  const fix = /[[\]{}]|: [*!|>%@`]/.test(text)
    ? 'If the value is a formula or a text, quote it: put single quotes around the whole of it. Otherwise check its brackets.'
    : 'Indent with spaces, put a space after each key’s colon, and put quotes around any value with a colon or a comma.';
  return fault(line, `${message}. ${fix}`);
}
