// A quoted label may hold any punctuation, so it is set aside while the text around it is split.
import { badInput } from '../../refusal.js';
import { quote } from '../text/clean.js';

const DOUBLE_QUOTED = /"([^"\n]*(?:""[^"\n]*){0,999})"/;
const SINGLE_QUOTED = /(?<![\p{L}\d])'([^'\n]{0,999})'(?![\p{L}\d])/u;
const QUOTED = new RegExp(`${DOUBLE_QUOTED.source}|${SINGLE_QUOTED.source}`, 'gu');
/** Signs that a tuple is a vertex: in a pair, before an edge's data, at a link, as a key, or in NetworkX's lists. */
const TUPLES_AS_VERTICES = [
  /[[{]\(\(\d+, \d/,
  /\d\)[ \t,]\(\d[\d, ]{0,99}\)[ \t,]\{/,
  /,\s?\d+\) ?<?-+>? ?\(/,
  /\{\(\d[\d, ]{0,99}\): [[{](?:[(\]}])/,
  /^# GMT/m,
];
const ROW_OF_TUPLES = /^\(\d[\d, ]*\)[ \t,]\(\d.*\n/;
const TUPLE = /\(\d+(?:, ?\d+){1,30}\)/g;
const PLACEHOLDER = /\uE000(\d+)/g;
const MISPLACED_PUNCTUATION = /[()[\]{}]|^"|[":]$|^\.\.\.$|^…$/;
const ASIDE = /\([^()]*\)|\[[^[\]]*\]/g;
/** Such as `2 3` or `b 5`: two labels with a mark missing, or a label and a weight. */
const SHORT_WORDS = /^(?:\p{L}?\d*|[\d.]+)(?: (?:\p{L}\d*|[\d.]+)){1,99}$/u;

export const EXAMPLE = 'Write edges like 1-2, 2-3.';

export class Labels {
  private readonly hidden: string[] = [];

  /** Puts a word with no punctuation in place of each quoted label and tuple. */
  mask(text: string): string {
    const hide = (label: string): string => (/^\w*$/.test(label) ? label : `\uE000${this.hidden.push(label) - 1}`);
    const masked = /["']/.test(text)
      ? text.replace(QUOTED, (_, double, single) => hide(double?.replaceAll('""', '"') ?? single))
      : text;
    if (!hasTupleVertices(masked.slice(0, 5000))) return masked;
    return masked.replace(TUPLE, (tuple) => hide(tuple.replace(/, ?/g, ', ')));
  }

  /** The label in a cell of masked text. In a table's cell it may have an aside, as in Ada (Dr.). */
  read(cell: string, inTable = false): string {
    if (/^\w+$/.test(cell)) return cell;
    const bare = cell.trim();
    const unbracketed = inTable ? bare.replace(ASIDE, '') || bare : bare;
    if (MISPLACED_PUNCTUATION.test(unbracketed) || (bare.includes(' ') && SHORT_WORDS.test(bare)))
      throw badInput(`I cannot read ${quote(this.restore(bare))} as one vertex. ${EXAMPLE}`);
    const label = this.restore(bare).trim();
    if (!label) throw badInput(`An edge lacks one of its ends. ${EXAMPLE}`);
    return label;
  }

  restore(text: string): string {
    return this.hidden.length === 0 ? text : text.replace(PLACEHOLDER, (_, index) => this.hidden[index] ?? '');
  }
}

/** NetworkX names the vertices of grids and products by tuples, which otherwise stand for edges. */
function hasTupleVertices(text: string): boolean {
  if (TUPLES_AS_VERTICES.some((sign) => sign.test(text))) return true;
  // In rows of tuples, vertices come up again and edges do not.
  const tuples = ROW_OF_TUPLES.test(text) ? (text.match(TUPLE) ?? []) : [];
  return new Set(tuples).size < 0.8 * tuples.length;
}
