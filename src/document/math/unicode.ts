// LaTeX as Unicode text that means the same. It never refuses: what it does not know, it leaves as it was typed.
import { LIMITS } from '../../limits.js';
import { type Atom, asBase, asUnit, fractionOf, joined, SPACE, withScript } from './atoms.js';
import * as symbols from './symbols.js';

export interface Rendered {
  text: string;
  /** Whether a picture would show it better. */
  losesLayout: boolean;
  /** The commands that were left as they were. */
  unknown: string[];
}

const TOKEN = /\\(?:[a-zA-Z]+|.)|\s+|:=|./gsu;
const WITHIN_WORDS = /\\([\W_])|\$([^$]+)\$|~|\\[a-zA-Z]+(?:\{(?:[^{}]|\{[^{}]*\})*\})*/g;
/** Words are read twice, so the work doubles with each level of them. */
const MOST_WORDS_DEPTH = 12;
const ROLES: [RegExp, Atom['role']][] = [
  [/[=<>≤≥≠≡∈]/, 'relation'],
  [/[-+*/!·×]/, 'operator'],
  [/[([]/, 'opener'],
  [/[)\]]/, 'closer'],
  [/[,;:.?|]/, 'comma'],
];
const TABLES = [
  [symbols.ORDINARY, 'value'],
  [symbols.OPENERS, 'opener'],
  [symbols.CLOSERS, 'closer'],
  [symbols.RELATIONS, 'relation'],
  [symbols.OPERATORS, 'operator'],
  [symbols.LARGE_OPERATORS, 'function'],
] as const;

export function unicodeMath(latex: string): Rendered {
  const reader = new Reader(latex.match(TOKEN) ?? []);
  const atoms = reader.until([]);
  return { text: joined(atoms), losesLayout: reader.losesLayout, unknown: reader.unknown };
}

const value = (text: string): Atom => ({ text, role: 'value' });

class Reader {
  losesLayout = false;
  readonly unknown: string[] = [];
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: string[],
    private readonly outerDepth = 0,
  ) {}

  /** The atoms before one of `ends`, which is left to be read. */
  until(ends: readonly string[]): Atom[] {
    const atoms: Atom[] = [];
    while (this.at < this.tokens.length && !ends.includes(this.tokens[this.at])) {
      const token = this.tokens[this.at++];
      if (token === '\\over')
        return [
          fractionOf(
            atoms,
            this.nested(() => this.until(ends)),
          ),
        ];
      if (token === '\\choose') return [value(`C(${joined(atoms)}, ${joined(this.nested(() => this.until(ends)))})`)];
      if (token === '^' || token === '_') this.script(atoms, token);
      else if (token === '{') atoms.push(...this.nested(() => this.group()));
      else atoms.push(...this.nested(() => this.atoms(/\d/.test(token) ? token + this.digits() : token)));
    }
    return atoms;
  }

  /** Past the limit on nesting, the rest is kept as it was typed. */
  private nested(read: () => Atom[]): Atom[] {
    if (this.depth === LIMITS.nesting) return [value(this.tokens.splice(this.at).join(''))];
    this.depth++;
    const atoms = read();
    this.depth--;
    return atoms;
  }

  /** Braces are not seen, so {2^2}^k needs brackets in their place. */
  private group(): Atom[] {
    const atoms = this.enclosed('}');
    return atoms.at(-1)?.isRaised && this.tokens[this.at] === '^' ? [value(asBase(atoms))] : atoms;
  }

  private digits(): string {
    const start = this.at;
    while (/^(?:\d|\.\d)/.test(this.tokens.slice(this.at, this.at + 2).join(''))) this.at++;
    return this.tokens.slice(start, this.at).join('');
  }

  private script(atoms: Atom[], mark: '^' | '_'): void {
    while (atoms.at(-1)?.role === 'space') atoms.pop();
    const [base, script] = [atoms.pop() ?? value(''), this.argument()];
    if ([...symbols.LARGE_OPERATORS.values()].includes(base.text)) this.losesLayout = true;
    atoms.push(withScript(base, mark, script, /^[\p{L}\d\\^_]/u.test(this.tokens[this.at] ?? '')));
  }

  private argument(): Atom[] {
    this.skipSpace();
    return this.at < this.tokens.length ? this.nested(() => this.atoms(this.tokens[this.at++])) : [];
  }

  private skipSpace(): void {
    if (/^\s/.test(this.tokens[this.at] ?? '')) this.at++;
  }

  private enclosed(closer: string): Atom[] {
    const atoms = this.until([closer]);
    this.at++;
    return atoms;
  }

  private atoms(token: string): Atom[] {
    if (token === '{') return this.enclosed('}');
    if (/^(?:[\s~&]|\\\s)/.test(token)) return [SPACE];
    if (token.length > 1 && token.startsWith('\\')) return this.command(token.slice(1));
    const [, role = 'value'] = ROLES.find(([pattern]) => pattern.test(token)) ?? [];
    return [{ text: token.replace('-', '−').replace("'", '′'), role }];
  }

  private command(name: string): Atom[] {
    const [table, role] = TABLES.find(([known]) => known.has(name)) ?? [];
    if (table && role) return [this.symbol(table.get(name) as string, role)];
    if (symbols.FUNCTIONS.has(name)) return [this.symbol(name, 'function')];
    if (symbols.SPACES.has(name)) return [SPACE];
    if (symbols.IGNORED.has(name)) {
      if (this.tokens[this.at] === '.') this.at++;
      return [];
    }
    return this.styled(name) ?? this.structure(name);
  }

  /** The space that ends a command's name is no space in the formula, unless one stands before it too. */
  private symbol(text: string, role: Atom['role']): Atom {
    const isSpaced = role === 'operator' && /^\s/.test(this.tokens[this.at - 2] ?? '');
    const isWord = /[a-z]$/i.test(this.tokens[this.at - 1]);
    if (role === 'function' || (isWord && /^[\p{L}\d]/u.test(this.tokens[this.at + 1] ?? ''))) this.skipSpace();
    return { text: isSpaced ? `${text} ` : text, role };
  }

  private styled(name: string): Atom[] | undefined {
    const [alphabet, accent] = [symbols.ALPHABETS.get(name), symbols.ACCENTS.get(name)];
    const letters = (change: (letter: string) => string): Atom[] => [
      value([...joined(this.argument())].map(change).join('')),
    ];
    if (alphabet) return letters((letter) => alphabet.get(letter) ?? letter);
    if (accent) return letters((letter) => letter + accent);
    if (symbols.MATH_STYLES.has(name)) return this.argument();
    if (symbols.TEXT_STYLES.has(name)) {
      const text = this.words();
      // One word, such as OPT, is a name.
      return [{ text, role: /^\p{L}+$/u.test(text) ? 'value' : 'comma' }];
    }
    if (name !== 'operatorname') return undefined;
    if (this.tokens[this.at] === '*') this.at++;
    return [{ text: this.words(), role: 'function' }];
  }

  /** An argument that is words, and so is kept as it is, but for any formulas and commands in it. */
  private words(): string {
    this.skipSpace();
    const [start, { length }] = [this.at, this.unknown];
    this.argument();
    this.unknown.length = length;
    const typed = this.tokens.slice(start, this.at).join('');
    if (this.depth + this.outerDepth >= MOST_WORDS_DEPTH) return typed;
    return typed.replace(/^\{(.*)\}$/s, '$1').replace(WITHIN_WORDS, (found, escaped, math) => {
      if (found === '~' || symbols.SPACES.has(escaped)) return ' ';
      if (escaped) return escaped;
      const inner = new Reader((math ?? found).match(TOKEN) ?? [], this.outerDepth + this.depth + 1);
      const text = joined(inner.until([]));
      this.unknown.push(...inner.unknown);
      return text;
    });
  }

  private structure(name: string): Atom[] {
    if (/^(?:[dtc]|nice)?frac$/.test(name)) return [this.fraction(this.argument(), this.argument())];
    if (/^[dt]?binom$/.test(name)) return [value(`C(${joined(this.argument())}, ${joined(this.argument())})`)];
    if (name === 'sqrt') return [this.root()];
    if (name === 'underbrace' || name === 'overbrace') return [this.braced()];
    if (name === 'pmod') return [SPACE, { text: `(mod ${joined(this.argument())})`, role: 'comma' }];
    if (name === 'not') return [{ text: `${joined(this.argument())}\u0338`.normalize('NFC'), role: 'relation' }];
    if (name === 'begin') return this.environment(this.words());
    if (name === '\\') return this.lineBreak();
    if (name === 'intertext') return [value(`${this.words()}\n`)];
    if (name === 'underset') return this.underset(this.argument(), this.argument());
    if (name === 'xrightarrow' || name === 'xleftarrow') return [this.arrow(name === 'xleftarrow' ? '←' : '→')];
    if (name === 'cancel') return [value(`${asUnit(this.argument())}\u0338`)];
    if (symbols.UNSEEN.has(name)) return this.argument().slice(0, 0);
    if (name === 'overset' || name === 'stackrel')
      return [{ text: joined(this.argument()) + joined(this.argument()), role: 'relation' }];
    this.unknown.push(`\\${name}`);
    this.losesLayout = true;
    let text = `\\${name}`;
    while (this.tokens[this.at] === '{') text += `{${joined(this.argument())}}`;
    return [value(text)];
  }

  /** It may ask for more space, as in \\[2pt]. */
  private lineBreak(): Atom[] {
    const [space = ''] = /^\[-?[\d.]+ ?[a-z]{2}\]/.exec(this.tokens.slice(this.at, this.at + 12).join('')) ?? [];
    this.at += space.length;
    return [{ text: '\n', role: 'comma' }];
  }

  private underset(below: Atom[], base: Atom[]): Atom[] {
    return [withScript({ text: joined(base), role: base[0]?.role ?? 'value' }, '_', below, false)];
  }

  private arrow(head: string): Atom {
    const below = this.tokens[this.at] === '[' && ++this.at ? this.enclosed(']') : [];
    const labels = [this.argument(), below].map(joined).filter(Boolean);
    return { text: labels.length > 0 ? `${head}[${labels.join('; ')}]` : head, role: 'relation' };
  }

  private fraction(top: Atom[], bottom: Atom[]): Atom {
    if ([...top, ...bottom].some(({ role }) => role === 'compound')) this.losesLayout = true;
    return fractionOf(top, bottom);
  }

  private root(): Atom {
    const hasDegree = this.tokens[this.at] === '[' && ++this.at;
    const degree = hasDegree ? this.enclosed(']') : undefined;
    const radicand = this.argument();
    if (degree) return { text: `${asBase(radicand)}^(1/${asUnit(degree)})`, role: 'compound' };
    return { ...value(`√${asUnit(radicand)}`), isOpenEnded: true };
  }

  /** The label of a brace is lowered even if it stands above, where it would be taken for a power. */
  private braced(): Atom {
    this.losesLayout = true;
    const whole = value(asUnit(this.argument()));
    this.skipSpace();
    if (!['^', '_'].includes(this.tokens[this.at])) return whole;
    this.at++;
    return value(`${whole.text}_(${joined(this.argument())})`);
  }

  /** A matrix is [1, 2; 3, 4]. Aligned equations take a line each. */
  private environment(name: string): Atom[] {
    this.losesLayout = true;
    if (/^(?:array|subarray|alignat\*?|alignedat)$/.test(name)) this.words();
    const rows: string[][] = [[]];
    for (let end = '&'; end === '&' || end === '\\\\'; end = this.tokens[this.at++]) {
      if (end === '\\\\') {
        this.lineBreak();
        rows.push([]);
      }
      rows[rows.length - 1].push(joined(this.until(['&', '\\\\', '\\end'])));
    }
    this.words();
    const lines = (gap: string): string[] =>
      rows.map((cells) => cells.join(gap).replace(/,,/g, ',').replace(/ {2,}/g, ' ').trim()).filter(Boolean);
    if (name.includes('cases')) return [value(`{ ${lines(', ').join('; ')} }`)];
    const isEquations = name === 'array' && rows.some((cells) => cells.some((cell) => /^[=<>≤≥≡]/.test(cell)));
    if (isEquations || !/matrix|^array/.test(name)) return [value(lines(' ').join('\n'))];
    return [value(`${name === 'vmatrix' ? 'det' : ''}[${lines(', ').join('; ')}]`)];
  }
}
