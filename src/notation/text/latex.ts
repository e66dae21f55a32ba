// Turns LaTeX, and Mathematica's named characters, into what one would type without it.

const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau'
    .concat(' upsilon phi chi psi omega')
    .split(' ');
const SPELLINGS: Record<string, string> = {
  '*': 'times cdot ast',
  '/': 'div',
  '|': 'mid',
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
  ' mod ': 'mod bmod',
  ' ': 'quad qquad',
  '': 'left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle hline nonumber',
};
const WORDS = new Map([
  ...Object.entries(SPELLINGS).flatMap(([plain, words]) => words.split(' ').map((word) => [word, plain] as const)),
  ...GREEK.map((word, i) => [word, String.fromCharCode('α'.charCodeAt(0) + i)] as const),
]);

const ARGUMENT = String.raw`\{((?:[^{}]|\{[^{}]{0,999}\}){0,4000})\}`;
const FRACTION = new RegExp(String.raw`\\(?:[dtcs]?frac|nicefrac|legendre|jacobi) ?${ARGUMENT} ?${ARGUMENT}`, 'g');
const BRACELESS_FRACTION = /\\[dt]?frac ?(\d)(\d)/g;
const STYLE = new RegExp(String.raw`\\(?:text[a-z]{0,2}|math[a-z]{2,3}|operatorname|boxed|num)${ARGUMENT}`, 'g');
const DELIMITER = /\\begin\{array\}\{[lcr| ]*\}|\\(?:begin|end)\{\w+\*?\}|\$|\\[()[\]!]/g;
const WRAPPED_DIGITS = /(?<=\d)\\\n {0,9}(?=\d)/g;
const DIGIT_GROUP = /(?<=\d)(?:\\,|\{,\})(?=\d{3}(?!\d))/g;

export function withoutLatex(text: string): string {
  if (!/[\\$]|\{,\}/.test(text)) return text;
  return text
    .replace(/\\\[UndirectedEdge\]/g, '<->')
    .replace(/\\\[(?:DirectedEdge|Rule)\]/g, '->')
    .replace(/\\\\/g, ';')
    .replace(WRAPPED_DIGITS, '')
    .replace(DIGIT_GROUP, '_')
    .replace(/(?<=\d)\{,\}(?=\d)/g, ',')
    .replace(DELIMITER, '')
    .replace(/\\(?:stackrel|overset)\{\?\}\{=\}/g, '=')
    .replace(STYLE, '$1')
    .replace(BRACELESS_FRACTION, '($1/$2)')
    .replace(FRACTION, fractionOf)
    .replace(/\\pmod ?\{?(\w+)\}?/g, '(mod $1)')
    .replace(/\\([a-zA-Z]+)/g, (whole, word) => WORDS.get(word) ?? whole)
    .replace(/\\[,;: ]|~/g, ' ')
    .replace(/\\([{}%*_^])/g, '$1');
}

function fractionOf(_: string, top: string, bottom: string): string {
  const group = (part: string): string => (/^-?(?:\d+|[a-z])$/i.test(part) ? part : `(${part})`);
  return `(${group(top)}/${group(bottom)})`;
}
