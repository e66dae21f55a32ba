// Takes the output from a copied session: prompts, the commands after them, and the marks before results all go.
import { badInput } from '../../refusal.js';
import { CODE_MARKS, joinThinGroups, plainSpaces, unwrapSlack } from './clean.js';

/** IPython's and Mathematica's `In[3]`, Sage's, and PARI/GP's two. */
const PROMPT = /^(?:In ?\[[\d ]*\]:=?|sage:|\.{3,4}:|(?:\(\d\d:\d\d\) )?gp ?>|\?(?= |$))/;
/** Python's and R's prompts are also chat's marks for a quotation. */
const PROMPT_OR_QUOTE = /^(?:>>>|>|\.\.\.)(?= |$)/;
/** A call, a comprehension, a remainder, an import, or the name of a variable. */
const CODE = /^>+ (?:[A-Za-z][\w.]+[([].*[)\]]|.*\bfor .* in .*|.*\w ?%%? ?\w.*|(?:from|import) .*)$|^>>> [a-z_]\w*$/i;
/** `Out[3]:`, `Out[3]//InputForm=` and PARI/GP's `%3 =`. */
const RESULT_MARK = /(?<=^|\s)Out ?\[\d*\](?:\/\/\w+)? ?[:=]|(?<=^ ?|[:;)\]] ?)%\d+ =/gm;
/** R starts each line of a vector with the place of its first item. */
const R_VECTOR = /(?<=^|[\s:=])(?:#[#>] +)?\[1\] +(?=-?\d|"|TRUE|FALSE)([^\n;]*(?:\n *(?:#[#>] +)?\[\d+\] [^\n;]*)*)/g;
const R_PLACE = /(?:#[#>] +)?\[\d+\] /g;
const R_ITEMS = /^(?:\s*(?:"[^"]*"|-?\d[\d./e+-]*|TRUE|FALSE)(?=\s|$))+\s*$/;
const R_MATRIX = /(?:\[,\d+\]\s+){1,100}((?:\[\d+,\][^[\n]*\s*)+)/g;
const R_LIST_ENTRY = /^\$(\w+)$/gm;
/** Lines that only say what kind of thing follows, or how long it took. */
const CHATTER =
  /^(?:Big (?:Integer|Rational) \('big[zq]'\)[^:\n]*:|\+ \d+\/\d+ (?:edges?|vert\w+)\b.*:|(?:cpu )?time = .* ms\.)/gm;

export function withoutPrompts(typed: string): string {
  const text = unwrapSlack(plainSpaces(joinThinGroups(typed))).replace(CODE_MARKS, '');
  // A chat's one-line box joins the lines, so each result is given a line of its own.
  const results = text
    .replace(CHATTER, '')
    .replace(RESULT_MARK, '\n')
    .replace(R_MATRIX, (_, rows) => `\n${plainMatrix(rows)}\n`)
    .replace(R_VECTOR, (_, items) => `\n${plainVector(items)}`);
  const hasResults = results !== text;
  const lines = (hasResults ? results.replace(R_LIST_ENTRY, '$1:') : text).split('\n').map((line) => line.trim());
  const filled = lines.filter(Boolean);
  const quotesArePrompts = hasResults || isSession(filled);
  const isCommand = (line: string): boolean => PROMPT.test(line) || (quotesArePrompts && PROMPT_OR_QUOTE.test(line));
  if (!hasResults && !filled.some(isCommand)) return typed;
  return outputOf(filled, isCommand);
}

/** Code after the mark, and then a line with no mark that does not carry on an equation. */
function isSession(lines: string[]): boolean {
  return lines.some((line, i) => line.length < 1000 && CODE.test(line) && /^[^>=]/.test(lines[i + 1] ?? ''));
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

function plainVector(printed: string): string {
  const items = printed.replace(R_PLACE, ' ').trim();
  if (!R_ITEMS.test(items)) return items;
  return (items.match(/"[^"]*"|\S+/g) ?? []).join(', ').replace(/^"([^"]*)"$/, '$1');
}

function plainMatrix(printed: string): string {
  const rows = printed.split(/\[\d+,\]/).slice(1);
  return `[${rows.map((row) => `[${plainVector(row)}]`).join(', ')}]`;
}
