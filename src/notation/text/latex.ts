// Turns LaTeX, and Mathematica's named characters, into what one would type without it.
import { checkDepth, endOfBrackets } from './brackets.js';

/** Stands for the {,} of 1{,}250, which may group digits or mark decimals, but never separates items. */
export const INNER_COMMA = '⸴';

const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau'
    .concat(' upsilon phi chi psi omega')
    .split(' ');
const SPELLINGS: Record<string, string> = {
  '*': 'times cdot ast',
  '/': 'div',
  '|': 'mid lvert rvert',
  '±': 'pm',
  '=': 'equiv',
  ':=': 'coloneqq gets leftarrow',
  '->': 'to rightarrow mapsto',
  '<->': 'leftrightarrow',
  '∅': 'emptyset varnothing',
  '(': 'langle',
  ')': 'rangle',
  '{': 'lbrace',
  '}': 'rbrace',
  T: 'top intercal',
  '≈': 'approx',
  '≠': 'ne neq',
  '≤': 'le leq',
  '≥': 'ge geq',
  '⌊': 'lfloor',
  '⌋': 'rfloor',
  '⌈': 'lceil',
  '⌉': 'rceil',
  ε: 'varepsilon',
  ℓ: 'ell',
  Θ: 'Theta',
  Ω: 'Omega',
  ' mod ': 'mod bmod',
  ' ': 'quad qquad',
  '': 'left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle hline nonumber limits',
};
const WORDS = new Map([
  ...Object.entries(SPELLINGS).flatMap(([plain, words]) => words.split(' ').map((word) => [word, plain] as const)),
  ...'ln lg log exp min max sum prod choose'.split(' ').map((word) => [word, ` ${word}`] as const),
  ...GREEK.map((word, i) => [word, String.fromCharCode('α'.charCodeAt(0) + i)] as const),
]);

const ARGUMENT = String.raw`\{((?:[^{}]|\{[^{}]{0,999}\}){0,4000})\}`;
const WITH_ARGUMENTS = /\\(?:([dtcs]?frac|nicefrac|legendre|jacobi)|([dt]?binom)|sqrt(?:\[([^\]]{1,40})\])?)/g;
const STYLE = new RegExp(String.raw`\\(?:text[a-z]{0,2}|math[a-z]{2,3}|operatorname|boxed|num)${ARGUMENT}`, 'g');
const DELIMITER = /\\begin\{array\}\{[lcr| ]*\}|\\(?:begin|end)\{\w+\*?\}|\$|\\[()[\]!]/g;
const WRAPPED_DIGITS = /(?<=\d)\\\n {0,9}(?=\d)/g;
const THIN_GROUP = /(?<=\d)\\,(?=\d{3}(?!\d))/g;

export function withoutLatex(text: string): string {
  if (!/[\\$]|\{,\}/.test(text)) return text;
  const plain = text
    .replace(/\\\[UndirectedEdge\]/g, '<->')
    .replace(/\\\[(?:DirectedEdge|Rule)\]/g, '->')
    .replace(/\\\\/g, ';')
    .replace(WRAPPED_DIGITS, '')
    .replace(THIN_GROUP, '_')
    .replace(/(?<=\d)(?<!(?<![\d}])0)\{,\}(?=\d{3}(?!\d))/g, INNER_COMMA)
    .replace(/(?<=\d)\{,\}(?=[\d\\])/g, '.')
    .replace(DELIMITER, '')
    .replace(/\\(?:stackrel|overset)\{\?\}\{=\}/g, '=')
    .replace(STYLE, '$1');
  return withArguments(plain, 0)
    .replace(/\\pmod ?\{?(\w+)\}?/g, '(mod $1)')
    .replace(/\\([a-zA-Z]+)/g, (whole, word) => WORDS.get(word) ?? whole)
    .replace(/\\[,;: ]|~/g, ' ')
    .replace(/\\([{}%*_^])/g, '$1');
}

/** Turns each fraction, binomial and root into plain text, in one pass for each level of nesting. */
function withArguments(text: string, depth: number): string {
  checkDepth(depth);
  let [plain, at] = ['', 0];
  const argument = (): string => {
    while (text[at] === ' ') at++;
    const start = at;
    at = endOfBrackets(text, start);
    return withArguments(text.slice(start, at).replace(/^\{(.*)\}$/s, '$1'), depth + 1);
  };
  for (const { 0: command, 1: isFraction, 2: isBinomial, 3: degree, index } of text.matchAll(WITH_ARGUMENTS)) {
    if (index < at) continue;
    const before = text.slice(at, index);
    at = index + command.length;
    if (isFraction) plain += withFraction(before, argument(), argument(), text.slice(at, at + 9));
    else if (isBinomial) plain += `${before} binomial(${argument()}, ${argument()})`;
    else plain += before + (degree ? `((${argument()})^(1/(${degree})))` : ` sqrt(${argument()})`);
  }
  return plain + text.slice(at);
}

/** After a whole number, a proper fraction makes a mixed number. If a factor follows, that is left open to doubt. */
function withFraction(before: string, top: string, bottom: string, after: string): string {
  const group = (part: string): string => (/^-?(?:\d+|[a-z])$/i.test(part) ? part : `(${part})`);
  const [typed = '', whole] = /(?<![\w.^]|\^-)(\d{1,9})(?: |\\[, ])?$/.exec(before.slice(-20)) ?? [];
  if (!whole || !/^\d+$/.test(top + bottom) || Number(top) >= Number(bottom))
    return `${before}(${group(top)}/${group(bottom)})`;
  const isAlone = !/^ ?(?:[\p{L}(^]|\\(?:[dt]?frac|sqrt|l[nog]|binom))/u.test(after);
  return before.slice(0, -typed.length) + (isAlone ? `(${whole}+${top}/${bottom})` : `${whole} ${top}/${bottom}`);
}
