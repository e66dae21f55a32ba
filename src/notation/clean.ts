// Undoes what phones, chat clients, slides and LaTeX do to typed text. Unicode normalization is no use for this:
// it would turn 2³¹ into 231.

const ALREADY_PLAIN = /^[\d\n\t ,;.-]*$/;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>' };
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ';
const LATEX_WORDS: Record<string, string> = {
  times: '*',
  cdot: '*',
  ast: '*',
  div: '/',
  pm: '±',
  equiv: '=',
  coloneqq: ':=',
  to: '->',
  rightarrow: '->',
  leftrightarrow: '<->',
  emptyset: '∅',
  varnothing: '∅',
  quad: ' ',
  qquad: ' ',
  left: '',
  right: '',
  displaystyle: '',
  langle: '(',
  rangle: ')',
};

/** Makes spaces and line ends plain, and drops invisible characters. Safe for names and prose. */
export function plainSpaces(text: string): string {
  return text
    .replace(/\r\n?|[\u0085\u2028\u2029\v\f]/g, '\n')
    .replace(/\u2062/g, '*')
    .replace(/\p{Default_Ignorable_Code_Point}|[^\P{Cc}\n\t]/gu, '')
    .replace(/[^\P{Zs} ]/gu, ' ');
}

/** Slack wraps what it takes for a link or a phone number, and escapes three characters. Mentions stay. */
export function unwrapSlack(text: string): string {
  return text
    .replace(/<(?:tel:|mailto:|(?=https?:))([^<>|\s]*)(?:\|([^<>]*))?>/g, (_, target, label) => label ?? target)
    .replace(/&(amp|lt|gt);/g, (_, name) => ENTITIES[name]);
}

/** Plain punctuation and digits, with no code fence, quotes or bold marks around the whole. */
export function clean(text: string): string {
  if (ALREADY_PLAIN.test(text)) return text.trim();
  const plain = unwrapSlack(plainSpaces(text))
    .replace(/```(?:(?:python|py|text|txt|latex|tex|math|dot|json|js|csv|mathematica|yaml)?\n)?|`/g, '')
    .replace(/[\uFF01-\uFF5E\u{1D400}-\u{1D7FF}ℎ]/gu, (wide) => wide.normalize('NFKC'))
    .replace(/[^\P{Nd}0-9]/gu, asciiDigit)
    .replace(/[\p{Pd}−˗➖]/gu, '-')
    .replace(/[‘’‚‛ʼ′٬]/g, "'")
    .replace(/[“”„‟″«»]/g, '"')
    .replace(/[、،]/g, ',')
    .replace(/[→⟶↔⟷⇒\uF3D4\uF3D5]/g, '->')
    .normalize('NFC')
    .trim();
  return withoutLatex(plain.replace(/^(["']|\*\*?|_)((?:(?!\1)[\s\S]){1,9999})\1$/, '$2')).trim();
}

/** `clean`, and then every operator in its ASCII spelling. */
export function cleanMath(text: string): string {
  if (ALREADY_PLAIN.test(text)) return text.trim();
  return clean(text)
    .replace(
      /[⁰¹²³⁴-⁻⁽⁾ⁿ]+/g,
      (run) => `^(${[...run].map((mark) => '0123456789+-()n'[SUPERSCRIPTS.indexOf(mark)]).join('')})`,
    )
    .replace(/[₀-₉]+/g, (run) => `_${run.normalize('NFKC')}`)
    .replace(/[¼-¾⅐-⅞]/g, (glyph) => ` ${glyph.normalize('NFKC')}`)
    .replace(/\*\^/g, 'e')
    .replace(/\*\*|[ˆ↑]/g, '^')
    .replace(/[×·⋅∙•∗✕✖]/g, '*')
    .replace(/[÷⁄∕]/g, '/')
    .replace(/٫/g, '.')
    .replace(/≔/g, ':=')
    .replace(/≡|==/g, '=')
    .replace(/\b(?:np|numpy)\.u?(?:int|float)\d+\(([^()]*)\)/g, '$1')
    .trim();
}

function withoutLatex(text: string): string {
  if (!/[\\$]|\{,\}/.test(text)) return text;
  return text
    .replace(/\\\[(?:Und|D)irectedEdge\]/g, '->')
    .replace(/\\\\/g, ';')
    .replace(/(?<=\d)\\\n(?=\d)/g, '')
    .replace(/(?<=\d)(?:\\,|\{,\})(?=\d{3}(?!\d))/g, '_')
    .replace(/\\(?:begin\{array\}\{\w*\}|(?:begin|end)\{\w+\*?\})|\$|\\[()[\]!]/g, '')
    .replace(/\\(?:text\w*|math\w+|operatorname|boxed|num)\{([^{}]*)\}/g, '$1')
    .replace(/\\[dt]?frac\s*(\d)(\d)/g, '($1/$2)')
    .replace(/\\(?:[dt]?frac|legendre|jacobi)\{((?:[^{}]|\{[^{}]*\})*)\}\{((?:[^{}]|\{[^{}]*\})*)\}/g, fractionOf)
    .replace(/\\pmod\s*\{?(\w+)\}?/g, '(mod $1)')
    .replace(/\\([a-zA-Z]+)/g, (whole, word) => (Object.hasOwn(LATEX_WORDS, word) ? LATEX_WORDS[word] : whole))
    .replace(/\\[,;: ]|~/g, ' ')
    .replace(/\\([{}%])/g, '$1');
}

function fractionOf(_: string, top: string, bottom: string): string {
  const group = (part: string): string => (/^-?\w+$/.test(part) ? part : `(${part})`);
  return `(${group(top)}/${group(bottom)})`;
}

/** Unicode keeps each script's digits in a run of ten, from zero. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** For comparing keys, headers and names of choices: letters and digits only, in lower case. */
export function keyOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function shorten(text: string, length = 40): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

/** The user's text, for a message. */
export function quote(text: string): string {
  return `“${shorten(text.replace(/\s+/g, ' '))}”`;
}
