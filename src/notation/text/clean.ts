// Undoes what phones, chat clients and slides do to typed text. Unicode normalization is no use for this:
// it would turn 2³¹ into 231.
import { withoutLatex } from './latex.js';

const ALREADY_PLAIN = /^[\d\n\t ,;.-]*$/;
const UNUSUAL = /[^\n\t -~]/;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>' };
const SLACK_LINK = /<(?:tel:|mailto:|(?=https?:))([^<>|\s]*)(?:\|([^<>]*))?>/g;
const LANGUAGES =
  'python3?|py|text|txt|plain(?:text)?|latex|tex|math|dot|graphviz|json|js|javascript|ts|[ct]sv|mathematica|wolfram|' +
  'matlab|octave|julia|sage|gp|ya?ml|xml|gml|md|markdown|bash|sh|cpp|java|r|pari|wl|pycon|console';
export const CODE_MARKS = new RegExp(`\`\`\`(?:(?:${LANGUAGES}) ?\n)?|\``, 'gi');
/** Quotes, and chat's marks for bold, italics and spoilers. */
const WRAPPERS = ['"', "'", '***', '**', '*', '__', '_', '||'];
const THIN_GROUPS =
  /(?<![\d.\u2007\u2009\u202F])[1-9]\d{0,2}(?:[\u2007\u2009\u202F]\d{3}){1,1100}(?![\u2007\u2009\u202F]?\d)/g;
/** Raised digits, letters and signs, as in 2ᵏ⁻¹. */
const SUPERSCRIPT_RUN = /[⁰¹²³⁴-⁾ⁿⁱʰ-ʸˡ-ˣᵃ-ᵛᶜᶠᶻ]{1,99}/g;
const VULGAR_FRACTION = /(?:(?<![\d.])(\d{1,9}))?([¼-¾⅐-⅞])/g;
const NUMPY_SCALAR = /\b(?:np|numpy)\.(?:u?int\d+|float\d+|str_)\(([^()]*)\)/g;

/** Makes spaces and line ends plain, and drops invisible characters. Safe for names and prose. */
export function plainSpaces(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  return text
    .replace(/\r\n?|[\u0085\u2028\u2029\v\f]/g, '\n')
    .replace(/\u2062/g, '*')
    .replace(/\p{Default_Ignorable_Code_Point}|[^\P{Cc}\n\t]/gu, '')
    .replace(/[^\P{Zs} ]|\u2800/gu, ' ');
}

/** Unlike an ordinary space, a thin one between groups of three digits never separates two numbers. */
export function joinThinGroups(text: string): string {
  return /[\u2007\u2009\u202F]/.test(text) ? text.replace(THIN_GROUPS, (digits) => digits.replace(/\D/g, '')) : text;
}

/** Slack wraps what it takes for a link or a phone number, and escapes three characters. Mentions stay. */
export function unwrapSlack(text: string): string {
  return withoutEntities(linksAsLabels(text));
}

export function linksAsLabels(text: string): string {
  return text.replace(SLACK_LINK, (_, target, label) => label ?? target);
}

/** As `unwrapSlack`, but a link that its writer labelled stays whole, since prose needs its address. */
export function unwrapSlackKeepingLinks(text: string): string {
  return withoutEntities(
    text.replace(SLACK_LINK, (link, target, label) => (hidesAddress(link, target, label) ? link : (label ?? target))),
  );
}

/** For prose: such a link as its label, and then its address in brackets. */
export function linksSpeltOut(text: string): string {
  return text.replace(SLACK_LINK, (link, target, label) =>
    hidesAddress(link, target, label) ? `${label} (${target})` : link,
  );
}

/** Slack links a bare `example.edu` by itself. Any other label on a web address was chosen. */
function hidesAddress(link: string, target: string, label: string | undefined): boolean {
  const bare = (address: string): string => address.replace(/^https?:\/\/|\/$/g, '').toLowerCase();
  return link.startsWith('<http') && label !== undefined && bare(label) !== bare(target);
}

function withoutEntities(text: string): string {
  return text.replace(/&(amp|lt|gt);/g, (_, name) => ENTITIES[name]);
}

/** Plain punctuation and digits, with no code fence, quotes or bold marks around the whole. */
export function clean(text: string): string {
  if (ALREADY_PLAIN.test(text)) return text.trim();
  const plain = plainCharacters(unwrapSlack(plainSpaces(joinThinGroups(text))))
    .replace(CODE_MARKS, '')
    .replace(/^>{1,3} /gm, '')
    .replace(NUMPY_SCALAR, '$1');
  return unwrapped(withoutLatex(unwrapped(plain)));
}

/** `clean`, and then every operator in its ASCII spelling. */
export function cleanMath(text: string): string {
  if (ALREADY_PLAIN.test(text)) return text.trim();
  return plainOperators(clean(text)).replace(/\*\^/g, 'e').replace(/\*\*/g, '^').replace(/==/g, '=').trim();
}

function plainCharacters(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  return text
    .replace(/[\uFF01-\uFF5E\uFE50-\uFE66\u{1D400}-\u{1D7FF}ℎ]/gu, (wide) => wide.normalize('NFKC'))
    .replace(/[^\P{Nd}0-9]/gu, asciiDigit)
    .replace(/(?<=\d)\u20E3/g, '')
    .replace(/[\p{Pd}−˗➖⁃]|(?<!\p{L})ー/gu, '-')
    .replace(/[‘’‚‛ʼ′٬´]/g, "'")
    .replace(/[“”„‟″«»]/g, '"')
    .replace(/[、،]/g, ',')
    .replace(/[؛\u037E]/g, ';')
    .replace(/。/g, '.')
    .replace(/[⟨〈]/g, '(')
    .replace(/[⟩〉]/g, ')')
    .replace(/[↔⟷\uF3D4]/g, '<->')
    .replace(/[→⟶⇒↦\uF3D5]/g, '->')
    .replace(/(\p{M}{9})\p{M}{1,999}/gu, '$1')
    .normalize('NFC');
}

function plainOperators(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  return text
    .replace(SUPERSCRIPT_RUN, (run) => `^(${run.normalize('NFKC').replaceAll('−', '-')})`)
    .replace(/[₀-₉]+|[ₖₘₙ]/g, (run) => `_${run.normalize('NFKC')}`)
    .replace(VULGAR_FRACTION, (_, whole, glyph) => `(${whole ? `${whole}+` : ''}${glyph.normalize('NFKC')})`)
    .replace(/[ˆ↑]/g, '^')
    .replace(/ᵀ/g, '^T')
    .replace(/(?<=(?<![\d.])0)·(?=\d)|٫/g, '.')
    .replace(/[×·⋅∙•∗✕✖⨯]/g, '*')
    .replace(/[÷⁄∕]/g, '/')
    .replace(/➕/g, '+')
    .replace(/ϵ/g, 'ε')
    .replace(/[≔←]/g, ':=')
    .replace(/≡/g, '=');
}

function unwrapped(text: string): string {
  let inner = text.trim();
  for (const mark of [...WRAPPERS, ...WRAPPERS]) {
    const end = inner.length - mark.length;
    if (end > mark.length && inner.startsWith(mark) && inner.indexOf(mark, mark.length) === end)
      inner = inner.slice(mark.length, end).trim();
  }
  return inner;
}

const ASCII_DIGITS = new Map<string, string>();

/** Unicode keeps each script's digits in a run of ten, from zero. */
function asciiDigit(digit: string): string {
  if (!ASCII_DIGITS.has(digit)) {
    const code = digit.codePointAt(0) as number;
    let zero = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
    ASCII_DIGITS.set(digit, String((code - zero) % 10));
  }
  return ASCII_DIGITS.get(digit) as string;
}

/** Without any of `marks` at either end. A pattern for the end would take quadratic time on a long run of them. */
export function trimMarks(text: string, marks: string): string {
  let [start, end] = [0, text.length];
  while (start < end && marks.includes(text[start])) start++;
  while (end > start && marks.includes(text[end - 1])) end--;
  return text.slice(start, end);
}

const LONGEST_KEY = 1000;

/** For comparing keys, headers and names of choices: letters and digits only, in lower case. */
export function keyOf(text: string): string {
  return text
    .slice(0, LONGEST_KEY)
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
  return `“${shorten(text.slice(0, 1000).replace(/\s+/g, ' '))}”`;
}
