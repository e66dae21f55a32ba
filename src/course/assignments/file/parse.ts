// From a file's text to its YAML, in which every value is still text, so that big integers keep their digits.
import { type Document, LineCounter, parseDocument } from 'yaml';
import { LIMITS } from '../../../limits.js';
import { checkDepth, checkNesting } from '../../../notation/text/brackets.js';
import { type FileFault, refusalFor } from './faults.js';
import { rejoinCalls, straighten } from './repairs.js';
import { controlCharacters, strayEscapes, syntaxFault } from './yaml-faults.js';

export interface Parsed {
  document: Document;
  /** The text that the document's ranges refer to. */
  source: string;
  lines: LineCounter;
  faults: FileFault[];
}

/** Nesting without brackets: by indentation, or by dashes and colons on one line. */
const DEEP_BLOCKS = new RegExp(String.raw`^ {${4 * LIMITS.nesting}} *\S|^ *(?:[-?:] +){${LIMITS.nesting}}`, 'm');
const KEY_AND_VALUE = /^( *(?:- +)?\w+: +)([^\s'"].*)$/;
/** The characters that may be parsed again, in all, for the sake of finding further faults. */
const PATIENCE = 300_000;

export function parseYaml(text: string): Parsed {
  let source = straighten(text);
  checkNesting(source);
  if (DEEP_BLOCKS.test(source)) checkDepth(Number.POSITIVE_INFINITY);
  const faults = controlCharacters(text);
  for (let [parsed, quotedLine] = [source.length, 0]; ; parsed += source.length) {
    const lines = new LineCounter();
    // Repeated keys are found later, in any letter case; the parser's own search takes quadratic time.
    const document = parseDocument(source, {
      schema: 'failsafe',
      lineCounter: lines,
      prettyErrors: false,
      uniqueKeys: false,
    });
    const error = document.errors.find(({ code }) => code !== 'BAD_DQ_ESCAPE');
    if (!error) {
      rejoinCalls(document, source);
      return { document, source, lines, faults: [...faults, ...strayEscapes(document, source, lines)] };
    }
    // The errors after the first are mostly its echoes. So its value is quoted, as the fault advises, and the rest read again.
    const [{ line }, texts] = [lines.linePos(error.pos[0]), source.split('\n')];
    if (line > quotedLine) faults.push(syntaxFault(line, texts[line - 1] ?? '', error));
    const [, key, value] = KEY_AND_VALUE.exec(texts[line - 1] ?? '') ?? [];
    if (!key || line <= quotedLine || parsed > PATIENCE) throw refusalFor(faults);
    source = texts.with(line - 1, `${key}'${value.replaceAll("'", "''")}'`).join('\n');
    quotedLine = line;
  }
}
