// An author's own commands. They are expanded before anything is parsed, so no renderer has to know or remember one.
import { LIMITS } from '../limits.js';
import { MarkupFault } from './reading.js';

interface Macro {
  parameters: number;
  /** Makes the first parameter optional. */
  fallback?: string[];
  body: string[];
}

/** By the command, such as `\Z`, or by `\begin{name}` and `\end{name}`. */
export type Macros = Map<string, Macro>;

const TOKEN =
  /\\(?:begin|end) *\{[^{}]*\}|\\(?:[a-zA-Z@]+|[^\uFDD0\uFDD2])|#[1-9#]|\uFDD0\d+\uFDD1|\uFDD2\d+\uFDD3|[\s\S]/gu;
const COMMAND_DEFINERS = /^\\(?:(?:re)?newcommand|providecommand|DeclareRobustCommand)$/;
/** These take the next token, so a macro that stands there must stay one group. */
const TAKES_TOKEN = /^(?:[_^]|\\(?:[dt]?frac|sqrt|hat|bar|tilde|vec|overline|widehat|widetilde))$/;

/** The texts of one assignment come in a row. */
let latest: { preamble: string; macros: Macros; rest: string } | undefined;

/** The macros that a preamble defines, and whatever else it holds. */
export function readMacros(preamble: string): { macros: Macros; rest: string } {
  if (latest?.preamble !== preamble) {
    const macros: Macros = new Map();
    const rest = expand(preamble.replace(/(\\.)|%.*\n?[ \t]*/g, '$1'), macros).trim();
    latest = { preamble, macros, rest };
  }
  return { macros: new Map(latest.macros), rest: latest.rest };
}

export function usesMacro(text: string, macros: Macros): boolean {
  return (text.match(TOKEN) ?? []).some((token) => macros.has(token));
}

/** Definitions in the text are added to `macros`. The work is bounded, so a macro that never ends is a fault. */
export function expand(text: string, macros: Macros): string {
  const input = new Tokens(text.match(TOKEN) ?? []);
  const output: string[] = [];
  let budget: number = LIMITS.macroTokens;
  for (let token = input.next(); token !== undefined; token = input.next()) {
    const macro = macros.get(token);
    if (!macro) {
      if (token[0] !== '\\' || !define(token, input, macros)) output.push(token);
      // Two dollar signs must not meet where a definition stood.
      else if (output.at(-1) === '$') output.push(' ');
      continue;
    }
    const body = applied(macro, input);
    budget -= body.length + 1;
    if (budget < 0)
      throw new MarkupFault(`${token} expands without end. A macro cannot use itself, even through another.`, token);
    input.putBack(TAKES_TOKEN.test(output.at(-1) ?? '') ? ['{', ...body, '}'] : body);
  }
  return joined(output);
}

/** A letter must not lengthen the name of the command before it. */
function joined(tokens: readonly string[]): string {
  return tokens
    .map((token, i) => (/^\\[a-zA-Z]+$/.test(token) && /^[a-zA-Z]/.test(tokens[i + 1] ?? '') ? `${token} ` : token))
    .join('');
}

function applied({ parameters, fallback, body }: Macro, input: Tokens): string[] {
  if (parameters > 0 && input.star()) input.optional();
  const values = Array.from({ length: parameters }, (_, i) =>
    i === 0 && fallback ? (input.optional() ?? fallback) : input.argument(),
  );
  const result: string[] = [];
  for (const token of body) {
    if (result.length > LIMITS.macroTokens) break;
    for (const part of /^#\d/.test(token) ? (values[Number(token[1]) - 1] ?? []) : [token]) result.push(part);
  }
  return result;
}

/** Reads the definition that `token` starts, if it starts one. */
function define(token: string, input: Tokens, macros: Macros): boolean {
  const name = (): string => input.argument().join('').trim();
  const tokens = (latex: string): string[] => latex.match(TOKEN) ?? [];
  const shape = (): Omit<Macro, 'body'> => ({
    parameters: Math.min(9, Number(input.optional()?.join('')) || 0),
    fallback: input.optional(),
  });
  const set = (key: string, macro: Macro): void => {
    if (!/^\\./.test(key)) throw new MarkupFault(`${token} needs a name that starts with a backslash.`, token);
    if (token !== '\\providecommand' || !macros.has(key)) macros.set(key, macro);
  };
  if (COMMAND_DEFINERS.test(token)) {
    input.star();
    set(name(), { ...shape(), body: input.argument() });
  } else if (/^\\[ge]?def$/.test(token)) {
    const [key, pattern] = [name(), input.until('{').join('').trim()];
    if (!/^(?:#\d)*$/.test(pattern))
      throw new MarkupFault(`${key} has text between its parameters. Define it with \\newcommand.`, key);
    set(key, { parameters: pattern.length / 2, body: input.argument() });
  } else if (token === '\\let') {
    const [key, next] = [name(), name()];
    const old = next === '=' ? name() : next;
    // The old meaning of a built-in command must outlive its being defined again.
    if (old === '\\relax') macros.delete(key);
    else set(key, macros.get(old) ?? { parameters: 0, body: old.startsWith('\\') ? ['\\', old.slice(1), ' '] : [old] });
  } else if (token === '\\DeclareMathOperator') {
    const operator = input.star() ? '\\operatorname*' : '\\operatorname';
    set(name(), { parameters: 0, body: tokens(`${operator}{${joined(input.argument())}}`) });
  } else if (token === '\\DeclarePairedDelimiter') {
    set(name(), { parameters: 1, body: tokens(`\\left${name()} #1 \\right${name()}`) });
  } else if (/^\\(?:re)?newenvironment$/.test(token)) {
    input.star();
    const key = name();
    set(`\\begin{${key}}`, { ...shape(), body: input.argument() });
    set(`\\end{${key}}`, { parameters: 0, body: input.argument() });
  } else if (token === '\\newtheorem') {
    input.star();
    const [key, , title] = [name(), input.optional(), name(), input.optional()];
    set(`\\begin{${key}}`, { parameters: 0, body: tokens(`\\begin{@theorem}{${title}}`) });
    set(`\\end{${key}}`, { parameters: 0, body: tokens('\\end{@theorem}') });
  } else return false;
  return true;
}

/** Kept last first, so that an expansion is put back in time proportional to its length. */
class Tokens {
  private readonly stack: string[];

  constructor(tokens: string[]) {
    this.stack = tokens.reverse();
  }

  next(): string | undefined {
    return this.stack.pop();
  }

  putBack(tokens: readonly string[]): void {
    for (let i = tokens.length - 1; i >= 0; i--) this.stack.push(tokens[i]);
  }

  star(): boolean {
    return this.take('*');
  }

  optional(): string[] | undefined {
    return this.take('[') ? this.enclosed('[', ']') : undefined;
  }

  argument(): string[] {
    if (this.take('{')) return this.enclosed('{', '}');
    while (/^\s/.test(this.stack.at(-1) ?? '')) this.stack.pop();
    return this.stack.splice(-1);
  }

  until(end: string): string[] {
    return this.stack.splice(this.stack.lastIndexOf(end) + 1).reverse();
  }

  /** Passes over spaces only if `token` follows them. */
  private take(token: string): boolean {
    const at = this.stack.findLastIndex((found) => !/^\s/.test(found));
    if (this.stack[at] !== token) return false;
    this.stack.length = at;
    return true;
  }

  private enclosed(opener: string, closer: string): string[] {
    const tokens: string[] = [];
    let depth = 0;
    for (let token = this.next(); token !== undefined; token = this.next()) {
      if (token === closer && depth === 0) return tokens;
      depth += token === '{' ? 1 : token === '}' ? -1 : 0;
      tokens.push(token);
    }
    const near = opener + tokens.slice(0, 20).join('').split('\n')[0];
    throw new MarkupFault(`The ${opener} of “${near}” is never closed. Add its ${closer}.`, near);
  }
}
