// Takes the output from a copied session: prompts, the commands after them, and the marks before results all go.
import { badInput } from '../../refusal.js';
import { CODE_MARKS, joinThinGroups, plainSpaces, unwrapSlack } from './clean.js';

/** IPython's and Mathematica's `In[3]`, Sage's, and PARI/GP's two. */
const PROMPT = /^(?:In ?\[[\d ]*\]:=?|sage:|\.{3,4}:|(?:\(\d\d:\d\d\) )?gp ?>|\?(?= |$))/;
/** Python's and R's prompts are also chat's marks for a quotation. */
const PROMPT_OR_QUOTE = /^(?:>>>|>|\.\.\.)(?= |$)/;
/** A call, a comprehension, a remainder, an import, or the name of a variable. */
const CODE =
  /^>+ (?:[A-Za-z][\w.]+[([].*[)\]]|.*\bfor .* in .*|.*\w ?%%? ?\w.*|(?:from|import) .*)$|^>>> [a-z_]\w*(?:\([^()]*\))?$/i;
/** `Out[3]:`, `Out[3]//InputForm=` and PARI/GP's `%3 =`. */
const RESULT_MARK =
  /(?<=^|\s)Out ?\[\d*\](?:\/\/\w+)? ?[:=]|(?<=^ ?|[:;)\]] ?)%\d+ =|%\d+ =(?= )(?<=(?:^\?|gp ?>) .{1,200} %\d+ =)/gm;
/** The prompt that waits for the next command, which is often copied too. */
const LAST_PROMPT = /\s(?:In ?\[[\d ]*\]:=?|(?:\(\d\d:\d\d\) )?gp ?>|[>?])$/;
/** R starts each line of a vector with the place of its first item. */
const R_VECTOR = /(?<=^|[\s:=])(?:#[#>] +)?\[1\] +(?=-?\d|"|TRUE|FALSE)([^\n;]*(?:\n *(?:#[#>] +)?\[\d+\] [^\n;]*)*)/g;
const R_PLACE = /(?:#[#>] +)?\[\d+\] /g;
const R_ITEMS = /^(?:\s*(?:"[^"]*"|-?\d[\d./e+-]*|TRUE|FALSE)(?=\s|$))+\s*$/;
const R_MATRIX = /(?:\[,\d+\]\s+){1,100}((?:\[\d+,\][^[\n]*\s*)+)/g;
const R_LIST_ENTRY = /^\$(\w+)$/gm;
/** R heads each entry of a list with its name or its place: $base or [[2]]. */
const R_LIST_HEAD = /(?<=^|\s)(?:\$\w+|\[\[\d+\]\])(?=\s+\[,?1\])/g;
/** Mathematica's terminal prints a fraction on three lines, with the mark of the result beside the bar. */
const STACKED_FRACTION = /(?<=^|\s)(\d+)\s+(Out\[\d+\]=) -+\s+(\d+)(?=\s|$)/g;
/** Lines that only say what kind of thing follows, or how long it took. */
const CHATTER =
  /^(?:Big (?:Integer|Rational) \('big[zq]'\)[^:\n]*:|\+ \d+\/\d+ (?:edges?|vert\w+)\b.*:)|(?:cpu )?time = [^=\n]{1,99} ms\.|Process finished with exit code 0/gm;

export function withoutPrompts(typed: string): string {
  const text = unwrapSlack(plainSpaces(joinThinGroups(typed))).replace(CODE_MARKS, '');
  const finished = text.trimEnd().replace(LAST_PROMPT, '');
  // A chat's one-line box joins the lines, so each result is given a line of its own.
  const results = finished
    .replace(CHATTER, '')
    .replace(STACKED_FRACTION, '$2 $1/$3')
    .replace(RESULT_MARK, '\n')
    .replace(R_LIST_HEAD, '\n$&\n')
    .replace(R_MATRIX, (_, rows) => `\n${plainMatrix(rows)}\n`)
    .replace(R_VECTOR, (_, items) => `\n${plainVector(items)}`);
  const hasResults = results !== finished;
  const lines = (hasResults ? results.replace(R_LIST_ENTRY, '$1:') : text).split('\n').map((line) => line.trim());
  const filled = lines.filter(Boolean);
  const quotesArePrompts = hasResults || isSession(filled);
  const isCommand = (line: string): boolean => PROMPT.test(line) || (quotesArePrompts && PROMPT_OR_QUOTE.test(line));
  if (!hasResults && !filled.some(isCommand)) return typed;
  return plainList(outputOf(filled, isCommand));
}

/** Code after the mark, and then a line with no mark that does not carry on an equation. Or a value and its echo. */
function isSession(lines: string[]): boolean {
  const bare = (line: string): string => line.replace(/[\s'"]/g, '');
  return lines.some((line, i) => {
    const next = lines[i + 1] ?? '';
    return line.length < 1000 && /^[^>=]/.test(next) && (CODE.test(line) || bare(line) === `>>>${bare(next)}`);
  });
}

function outputOf(lines: string[], isCommand: (line: string) => boolean): string {
  const output = lines.filter((line) => !isCommand(line));
  if (output.length === 0) return lines.map((line) => line.replace(PROMPT, '').trim()).join('\n');
  const results = lines.filter((line, i) => i > 0 && isCommand(lines[i - 1]) && !isCommand(line)).length;
  const labels = output.filter((line) => /^\p{L}\w* ?:/u.test(line)).length;
  if (results > Math.max(1, labels))
    throw badInput('That shows the results of several commands. Paste only the one that is your answer.');
  return output.join('\n');
}

/** R's list, once each entry is plain, as one value in brackets. */
function plainList(output: string): string {
  if (!output.startsWith('[[1]]\n')) return output;
  const entries = output.split(/^\[\[\d+\]\]\n/m).slice(1);
  const values = entries.map((entry) => (/^[^[].*,/.test(entry) ? `[${entry.trim()}]` : entry.trim()));
  return values.length === 1 ? values[0] : `[${values.join(', ')}]`;
}

function plainVector(printed: string): string {
  const items = printed.replace(R_PLACE, ' ').trim();
  if (!R_ITEMS.test(items)) return items;
  return (items.match(/"[^"]*"|\S+/g) ?? []).join(', ').replace(/^"([^"]*)"$/, '$1');
}

function plainMatrix(printed: string): string {
  const rows = printed.split(/\[\d+,\]/).slice(1);
  return `[${rows.map((row) => `[${plainVector(row)}]`).join(', ')}]`;
}
