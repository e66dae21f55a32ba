// What a sheet defines: macros, environments and counters.
import { copyFor, NAMES, namesProblem, namesSolution } from '../words.js';
import { type Input, isSpace, type Token, textOf, tokenize } from './tokens.js';

export interface Macro {
  /** Each is in braces, or optional with this default, or runs up to a token. */
  parameters: ({ kind: 'plain' | 'star' } | { kind: 'optional'; fallback: Token[] } | { kind: 'until'; end: string })[];
  body: Token[];
  /** How `macros` would define it, if not by `\newcommand`. */
  line?: string;
}

export interface Environment extends Macro {
  end: Token[];
  /** Its content is a last argument, and not text between `body` and `end`. */
  takesContent?: boolean;
  /** The heading of one made by `\newtheorem`. */
  theorem?: string;
}

/** The import reads these itself, however a class file draws them. */
const FIXED =
  /^\\(?:begin|end|item|(?:sub)*section|(?:sub)?paragraph|maketitle|title|author|date|label|ref|caption|emph|text(?:bf|it|tt)|footnote|includegraphics|input|par|[cC]orrect[cC]hoice|choice|color|textcolor|\W)$/;
const FIXED_ENVIRONMENTS =
  /^(?:document|enumerate|itemize|description|proof|abstract|figure|table|quote|parts|questions|choices)$/;
/** What makes a macro more than notation. */
const STRUCTURAL =
  /^\\(?:(?:begin|end)\{(?!\w*matrix|array|cases|aligned)|if(?!f$)|.*@|(?:item|par|input|include\w*|(?:sub)*section|paragraph|[egx]?def|let|(?:re)?newcommand|\w*counter|arabic|[aA]lph|the(?!ta|refore)\w+|[hv]?phantom|fillin|tikz|csname|expandafter|[[\]])$)/;
export const NO_VALUE = '-NoValue-';

export class Definitions {
  readonly macros = new Map<string, Macro>();
  readonly environments = new Map<string, Environment>();
  /** TeX's own variables, whose values are never shown. */
  readonly registers = new Set<string>();
  readonly counters = new Map<string, number>();
  /** The counters that start again when one steps. */
  private readonly resets = new Map<string, string[]>();
  /** The macros that stay in the texts, as they were defined when first used. */
  private readonly kept = new Map<string, Macro>();
  /** The macros and environments that mean one thing in the staff's copy and another in the students'. */
  readonly secret = new Set<string>();

  constructor(private readonly input: Input) {}

  /** Reads the definition that the token starts, if it starts one. */
  read(token: Token): boolean {
    const { input } = this;
    const command = token.text.slice(1);
    if (/^(?:(?:re|alg)?newcommand|providecommand|DeclareRobustCommand|newrobustcmd)$/.test(command)) {
      input.take('*');
      const [name, macro] = [input.word(), { parameters: this.counted(), body: input.argument() }];
      if (command !== 'providecommand' || !this.macros.has(name)) this.define(name, macro);
    } else if (/^[egx]?def$/.test(command))
      this.define(input.word(), { parameters: this.patterned(), body: input.argument() });
    else if (/^(?:New|Renew|Provide|Declare)DocumentCommand$/.test(command))
      this.define(input.word(), { parameters: specified(input.argument()), body: input.argument() });
    else if (command === 'let') this.alias();
    else if (command === 'DeclareMathOperator') {
      const [star, name, words] = [input.take('*') ? '*' : '', input.word(), input.word()];
      const body = tokenize(`\\operatorname${star}{${words}}`, token.place);
      this.define(name, { parameters: [], body, line: `\\DeclareMathOperator${star}{${name}}{${words}}` });
    } else if (command === 'DeclarePairedDelimiter') {
      const [name, left, right] = [input.word(), input.word(), input.word()];
      const body = tokenize(`\\left${left} #1 \\right${right}`, token.place);
      const line = `\\DeclarePairedDelimiter{${name}}{${left}}{${right}}`;
      this.define(name, {
        parameters: [{ kind: 'star' }, { kind: 'plain' }],
        body: body.map((part) => (part.text === '#1' ? { ...part, text: '#2' } : part)),
        line,
      });
    } else return this.readEnvironment(command, token) || this.readCounter(command);
    return true;
  }

  private readEnvironment(command: string, { place }: Token): boolean {
    const { input } = this;
    const add = (name: string, environment: Environment): unknown =>
      FIXED_ENVIRONMENTS.test(name) || this.environments.set(name, environment);
    if (/^(?:re)?newenvironment$/.test(command)) {
      input.take('*');
      add(input.word(), { parameters: this.counted(), body: input.argument(), end: input.argument() });
    } else if (/^(?:New|Renew)DocumentEnvironment$/.test(command)) {
      const [name, spec] = [input.word(), input.argument()];
      const takesContent = /b\s*$/.test(textOf(spec));
      add(name, { parameters: specified(spec), body: input.argument(), end: input.argument(), takesContent });
    } else if (/^(?:New|Renew)Environ$/.test(command)) {
      const [name, parameters, written] = [input.word(), this.counted(), input.argument()];
      const body = written.map((part) =>
        part.text === '\\BODY' ? { ...part, text: `#${parameters.length + 1}` } : part,
      );
      add(name, { parameters, body, end: input.optional() ?? [], takesContent: true });
    } else if (/^(?:newtheorem|newmdtheoremenv|declaretheorem)$/.test(command)) {
      input.take('*');
      const [options, name, more] = [input.optional(), input.word(), input.optional()];
      const given =
        command === 'declaretheorem' ? /(?:name|title) *= *([^,]*)/.exec(textOf(options ?? more))?.[1] : input.word();
      input.optional();
      add(name, {
        parameters: [],
        body: [],
        end: [],
        theorem: (given ?? name).replace(/\\color\{\w+\}|\\[a-zA-Z]+|[{}]/g, '').trim(),
      });
    } else if (command === 'excludecomment' || command === 'excludeversion')
      add(input.word(), { parameters: [], body: tokenize('\\comment', place), end: [] });
    else if (/^(?:includecomment|includeversion|specialcomment)$/.test(command)) {
      // What can be switched off is not for everyone.
      const name = input.word();
      this.secret.add(name);
      while (command === 'specialcomment' && input.group());
    } else return false;
    return true;
  }

  private readCounter(command: string): boolean {
    const { input, counters } = this;
    if (command === 'newcounter') {
      const [name, within] = [input.word(), textOf(input.optional())];
      counters.set(name, 0);
      this.resets.set(within, [...(this.resets.get(within) ?? []), name]);
    } else if (/^new(?:count|dimen|skip|length)$/.test(command)) this.registers.add(input.word());
    else if (this.registers.has(`\\${command}`) && input.take('=')) input.skipWord();
    else if (command === 'stepcounter' || command === 'refstepcounter') this.step(input.word(), 1);
    else if (command === 'addtocounter') this.step(input.word(), Number(input.word()) || 0);
    else return false;
    return true;
  }

  private step(name: string, by: number): void {
    this.counters.set(name, (this.counters.get(name) ?? 0) + by);
    for (const inner of this.resets.get(name) ?? []) this.counters.set(inner, 0);
  }

  private define(name: string, macro: Macro): void {
    if (!FIXED.test(name)) this.macros.set(name, macro);
  }

  private alias(): void {
    const name = this.input.word();
    this.input.take('=');
    const [old] = this.input.argument();
    if (!old || old.text === '\\relax' || old.text === '\\undefined') this.macros.delete(name);
    else this.define(name, this.macros.get(old.text) ?? { parameters: [], body: [{ ...old, isPrimitive: true }] });
  }

  /** As in `[2][default]`. */
  private counted(): Macro['parameters'] {
    const length = Math.min(9, Number(textOf(this.input.optional())) || 0);
    const fallback = this.input.optional();
    return Array.from({ length }, (_, i) => (i === 0 && fallback ? { kind: 'optional', fallback } : { kind: 'plain' }));
  }

  /** As in `#1#2\stop`. */
  private patterned(): Macro['parameters'] {
    const parameters: Macro['parameters'] = [];
    while (this.input.peek() && this.input.peek()?.text !== '{') {
      const token = this.input.next() as Token;
      if (/^#\d/.test(token.text)) parameters.push({ kind: 'plain' });
      else if (!isSpace(token) && parameters.at(-1)?.kind === 'plain')
        parameters.splice(-1, 1, { kind: 'until', end: token.text });
    }
    return parameters;
  }

  /** Reads the arguments of a use of the macro. */
  argumentsOf({ parameters }: Macro, use: Token): Token[][] {
    return parameters.map((parameter) => {
      if (parameter.kind === 'optional') return this.input.optional() ?? parameter.fallback;
      if (parameter.kind === 'star')
        return tokenize(this.input.take('*') ? '\\BooleanTrue' : '\\BooleanFalse', use.place);
      if (parameter.kind === 'until') return this.input.until(parameter.end, use);
      // An argument that was forgotten must not swallow the next item or the end of a list.
      return this.input.seesStructure() ? [] : this.input.argument();
    });
  }

  /** The body with its arguments. Its own tokens take the place of the use. */
  filled(body: readonly Token[], values: readonly Token[][], use: Token): Token[] {
    return body.flatMap((token) => {
      if (!/^#\d/.test(token.text))
        return [{ ...token, text: token.text === '##' ? '#' : token.text, place: use.place }];
      const value = values[Number(token.text[1]) - 1] ?? [];
      this.input.spend(use, value.length);
      return value;
    });
  }

  /** Leaves a macro in the text, if it is mere notation and has had no other meaning there. */
  keep(name: string): boolean {
    if (this.kept.has(name)) return this.kept.get(name) === this.macros.get(name);
    const needed = new Map<string, Macro>();
    if (!this.isNotation(name, needed, [])) return false;
    for (const [each, macro] of needed) this.kept.set(each, macro);
    return true;
  }

  private isNotation(name: string, needed: Map<string, Macro>, path: readonly string[]): boolean {
    const macro = this.macros.get(name) as Macro;
    if (needed.has(name)) return true;
    if (path.includes(name) || this.secret.has(name) || (this.kept.get(name) ?? macro) !== macro) return false;
    const { parameters, body, line } = macro;
    const source = textOf(body);
    const isSimple = parameters.every(
      ({ kind }, i) => (kind === 'plain' || (kind === 'optional' && i === 0)) && source.includes(`#${i + 1}`),
    );
    if (!line && (!isSimple || source.length > 300 || source.includes(NO_VALUE))) return false;
    if (NAMES.solution.test(name.slice(1)) || namesSolution(source) || /\\color\{white|\\If/.test(source)) return false;
    const isPlain = ({ text, isPrimitive }: Token): boolean =>
      this.macros.has(text) ? !isPrimitive && this.isNotation(text, needed, [...path, name]) : !STRUCTURAL.test(text);
    if (!body.every(isPlain)) return false;
    needed.set(name, macro);
    return true;
  }

  /** The lines that define the kept macros which these texts use, or use through others. */
  linesFor(texts: string): string[] {
    const used = new Set(texts.match(/\\[a-zA-Z]+/g));
    for (const name of used) for (const { text } of this.kept.get(name)?.body ?? []) used.add(text);
    return [...this.kept]
      .filter(([name]) => used.has(name))
      .map(([name, { parameters, body, line }]) => {
        const [first] = parameters;
        const shape =
          (first ? `[${parameters.length}]` : '') + (first?.kind === 'optional' ? `[${textOf(first.fallback)}]` : '');
        return line ?? `\\newcommand{${name}}${shape}{${textOf(body).replace(/\s+/g, ' ')}}`;
      });
  }

  /** What an environment is for, by its name or by what it prints. */
  roleOf(name: string): 'problem' | 'solution' | 'hidden' | undefined {
    const { body = [], theorem = '', takesContent, parameters = [] } = this.environments.get(name) ?? {};
    const source = `${textOf(body)} ${theorem}`;
    const isProblem = NAMES.problem.test(name);
    if (!isProblem && NAMES.solution.test(name) && !/^answer(?:list|choices)$/.test(name)) return 'solution';
    const isSwitched =
      body.some(({ text }) => text.startsWith('\\if')) && (source.match(/\\if\w*[^\n]{0,30}/g) ?? []).some(copyFor);
    if (!isProblem && (this.secret.has(name) || (!namesProblem(source) && (namesSolution(source) || isSwitched))))
      return 'solution';
    const hides =
      /\\(?:comment|iffalse|setbox)(?![a-zA-Z])/.test(source) ||
      this.macros.get(`\\${name}`)?.body[0]?.text === '\\comment';
    if (hides || (takesContent && !source.includes(`#${parameters.length + 1}`)) || NAMES.aside.test(name))
      return 'hidden';
    return isProblem || (namesProblem(source) && !/s$|list|set/.test(name)) ? 'problem' : undefined;
  }
}

/** As in `{o m O{default}}`. */
function specified(spec: readonly Token[]): Macro['parameters'] {
  const place = spec[0]?.place;
  return [...textOf(spec).matchAll(/O\s*\{([^{}]*)\}|[mos]/g)].map(([found, fallback = NO_VALUE]) => {
    if (found === 'm' || found === 's') return { kind: found === 'm' ? 'plain' : 'star' };
    return { kind: 'optional', fallback: tokenize(fallback, place) };
  });
}
