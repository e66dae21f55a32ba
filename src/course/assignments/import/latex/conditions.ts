// LaTeX's conditionals. One that switches solutions on is never obeyed: each of its branches goes to whom it is for.
import { broken, type Sources } from '../sheet.js';
import { copyFor } from '../words.js';
import { type Definitions, NO_VALUE } from './definitions.js';
import { hasWords, type Input, isSpace, type Token, textOf } from './tokens.js';

interface Test {
  /** As written, for the words in it. */
  words: string;
  /** Undefined if only TeX could tell. */
  holds?: boolean;
  /** Whether it is there for the author to change, as against a test of an argument. */
  isSwitch: boolean;
}

/** These have their branches in braces, after so many arguments. */
const BRACED: Record<string, number> = Object.fromEntries([
  ...'ifthenelse iftoggle nottoggle ifbool notbool ifdef ifundef ifcsdef ifdefempty ifstrempty ifblank notblank ifboolexpr @ifundefined IfNoValueTF IfValueTF IfBooleanTF IfFileExists'
    .split(' ')
    .map((name) => [`\\${name}`, 1]),
  ...'ifstrequal ifdefstring IfStrEq IfEq'.split(' ').map((name) => [`\\${name}`, 2]),
]);
const ONE_BRANCH = /^\\If(?:NoValue|Value|Boolean)[TF]$/;
const DEFINER = /^\\(?:(?:re)?new(?:command|environment)|[egx]?def|let|(?:New|Renew)Environ|(?:in|ex)cludecomment)$/;

export class Conditions {
  private readonly switches = new Map<string, boolean>();

  constructor(
    private readonly input: Input,
    private readonly definitions: Definitions,
    private readonly sources: Sources,
  ) {}

  /** Reads the conditional, or the setting of a switch, that the token starts. */
  read(token: Token, where: 'preamble' | 'text' | 'math'): boolean {
    const { input } = this;
    if (this.readSetting(token.text)) return true;
    if (Object.hasOwn(BRACED, token.text) || ONE_BRANCH.test(token.text)) {
      const test = this.bracedTest(token.text);
      const [first, second] = [input.argument(), ONE_BRANCH.test(token.text) ? [] : input.argument()];
      this.follow(token, test, first, second, where);
    } else if (this.opens(token, input.peek()) || token.text === '\\unless') {
      const test = this.test(token.text === '\\unless' ? input.word() : token.text, where);
      const [first, second] = this.branches(token, where);
      if (token.text === '\\unless') this.follow(token, test, second, first, where);
      else this.follow(token, test, first, second, where);
    } else return token.text === '\\fi' || token.text === '\\else';
    return true;
  }

  private readSetting(command: string): boolean {
    const { input, switches } = this;
    const [, name, value] = /^\\(\w+)(true|false)$/.exec(command) ?? [];
    if (switches.has(name)) switches.set(name, value === 'true');
    else if (command === '\\newif') switches.set(input.word().slice(3), false);
    else if (/^\\(?:new|provide)(?:toggle|bool|boolean)$/.test(command)) switches.set(input.word(), false);
    else if (name === 'toggle' || name === 'bool') switches.set(input.word(), value === 'true');
    else if (/^\\set(?:toggle|bool|boolean)$/.test(command)) switches.set(input.word(), input.word() === 'true');
    else return false;
    return true;
  }

  /** Whether a `\fi` will end what this token starts. */
  private opens({ text }: Token, next: Token | undefined): boolean {
    if (!/^\\if(?!f$)[a-zA-Z@]*$/.test(text) || Object.hasOwn(BRACED, text)) return false;
    const macro = this.definitions.macros.get(text);
    if (macro) return /^\\if(?:true|false)$/.test(textOf(macro.body));
    return (
      this.switches.has(text.slice(3)) || /^\\if(?:false|true|printanswers|mmode)$/.test(text) || next?.text !== '{'
    );
  }

  isConditional(token: Token): boolean {
    return this.opens(token, undefined);
  }

  private test(command: string, where: string): Test {
    const { input } = this;
    const name = command.slice(3);
    if (name === 'false' || name === 'true') return { words: '', holds: name === 'true', isSwitch: false };
    if (name === 'mmode') return { words: '', holds: where === 'math', isSwitch: false };
    if (name === 'defined') return this.isDefined(input.word());
    if (name === '' || name === 'x') {
      const [a, b] = [input.word(), input.word()];
      if (/undefined/.test(a + b)) return negated(this.isDefined(/undefined/.test(a) ? b : a));
      return { words: `${a}=${b}`, holds: this.valueOf(a) === this.valueOf(b), isSwitch: this.namesMacro(`${a} ${b}`) };
    }
    if (/^(?:num|dim|odd|case|csname)$/.test(name)) return this.comparison(this.operands());
    const alias = textOf(this.definitions.macros.get(command)?.body);
    return { words: name, holds: alias ? alias === '\\iftrue' : this.switches.get(name), isSwitch: true };
  }

  /** Up to the end of `\value{n} > 0`. */
  private operands(): string {
    let text = '';
    for (
      let next = this.input.peek();
      next && !/[<=>]\s*[^\s<=>-]|\n|\\endcsname/.test(text);
      next = this.input.peek()
    ) {
      if (/^\\(?:fi|else)$/.test(next.text)) break;
      text += next.text === '{' ? `{${this.input.word()}}` : this.input.next()?.text;
    }
    return text;
  }

  private comparison(words: string): Test {
    const [left, sign, right] = words.split(/([<=>])/).map((side) => this.valueOf(side.trim()));
    const difference = Number(left) - Number(right);
    const holds = Number.isNaN(difference) ? undefined : Math.sign(difference) === '<=>'.indexOf(sign) - 1;
    return { words, holds, isSwitch: this.namesMacro(words) };
  }

  private bracedTest(command: string): Test {
    const [a, b = ''] = Array.from({ length: BRACED[command] ?? 1 }, () => this.input.word());
    const fact = (holds: boolean): Test => ({ words: '', holds, isSwitch: false });
    if (command === '\\ifthenelse' || command === '\\ifboolexpr') return this.expression(a);
    if (command.includes('Value'))
      return fact(((a === NO_VALUE) === command.includes('No')) !== /[^T]F$/.test(command));
    if (command.includes('Boolean')) return fact((a === '\\BooleanTrue') !== /[^T]F$/.test(command));
    if (/empty|blank/.test(command)) return fact((this.valueOf(a) === '') !== command.startsWith('\\not'));
    if (BRACED[command] === 2) return this.expression(`\\equal{${a}}{${b}}`);
    if (command === '\\IfFileExists') return fact(this.sources.find([a], { file: '', line: 0 }) !== undefined);
    const test = command.includes('def') ? this.isDefined(a.replace(/^\\?/, '\\')) : this.expression(`\\boolean{${a}}`);
    return /not|undef/.test(command) ? negated(test) : test;
  }

  private expression(written: string): Test {
    const [, rest] = /^\\(?:not|NOT)\b\s*(.*)/s.exec(written) ?? [];
    if (rest) return negated(this.expression(rest));
    const [, verb, a, b = ''] = /^\\?(\w+)\s*\{([^{}]*)\}\s*(?:\{([^{}]*)\})?$/.exec(written) ?? [];
    if (verb === 'isundefined') return negated(this.isDefined(a));
    if (/^(?:boolean|bool|togl)$/.test(verb)) return { words: a, holds: this.switches.get(a), isSwitch: true };
    if (verb !== 'equal' && verb !== 'isempty') return this.comparison(written);
    const isSwitch = this.namesMacro(`${a} ${b}`);
    return { words: isSwitch ? `${a}=${b || 'empty'}` : '', holds: this.valueOf(a) === this.valueOf(b), isSwitch };
  }

  private isDefined(name: string): Test {
    return { words: name, holds: this.definitions.macros.has(name), isSwitch: true };
  }

  private namesMacro(text: string): boolean {
    return (text.match(/\\[a-zA-Z]+/g) ?? []).some((name) => this.definitions.macros.has(name));
  }

  private valueOf(text: string): string {
    const { macros, counters } = this.definitions;
    const [, counter] = /^\\value\{(\w+)\}$/.exec(text) ?? [];
    if (counter) return `${counters.get(counter) ?? 0}`;
    return /^\\@?empty$/.test(text) ? '' : macros.has(text) ? textOf(macros.get(text)?.body).trim() : text;
  }

  private branches(opener: Token, where: string): [Token[], Token[]] {
    const branches: [Token[], Token[]] = [[], []];
    let [depth, side] = [0, 0];
    for (let token = this.input.next(); token; token = this.input.next()) {
      const isDeclared = branches[side].slice(-2).some(({ text }) => text === '\\newif' || text === '\\let');
      if (token.text === '\\fi' && depth-- === 0) return branches;
      if (!isDeclared && this.opens(token, this.input.peek())) depth++;
      if (token.text === '\\else' && depth === 0) side = 1;
      else branches[side].push(token);
    }
    // A package's own tests are not all known, and none of them hides any text.
    if (where !== 'preamble') throw broken(opener.place, `${opener.text} is never closed. Add its \\fi.`);
    this.input.putBack(opener, ...branches);
    return [[], []];
  }

  private follow(token: Token, test: Test, first: Token[], second: Token[], where: string): void {
    const copy = copyFor(test.words);
    // Text that a switch adds, with nothing in its place otherwise, may be an answer whatever the switch is called.
    const isAdded = test.isSwitch && where !== 'preamble' && hasWords(first) !== hasWords(second);
    const [chosen, other] = test.holds ? [first, second] : [second, first];
    if (copy)
      this.part(token, ...((copy === 'staff' ? [first, second] : [second, first]) as [Token[], Token[]]), where);
    else if (
      isAdded &&
      hasWords(chosen) &&
      !/\\(?:item|question|section|begin\{(?:prob|exer|ques))|Problem/.test(textOf(chosen))
    ) {
      this.sources.leaveOut(
        token.place,
        `text under ${token.text}, which may be an answer and so was put in the solution`,
      );
      this.part(token, chosen, other, where);
    } else {
      if (
        where !== 'preamble' &&
        (test.isSwitch || test.holds === undefined) &&
        hasWords(other) &&
        textOf(other).length > 12
      )
        this.sources.leaveOut(token.place, `text that ${token.text} switches off`);
      if (test.isSwitch) this.markSwitched(first, second);
      this.input.putBack(token, chosen);
    }
  }

  /** What one branch defines as showing its argument, and the other as hiding it, is secret. */
  private markSwitched(first: Token[], second: Token[]): void {
    const [a, b] = [definedIn(first), definedIn(second)];
    for (const [name, shows] of a) if (b.has(name) && b.get(name) !== shows) this.definitions.secret.add(name);
  }

  private part(token: Token, staff: Token[], students: Token[], where: string): void {
    this.markSwitched(staff, students);
    const count = (start: string): number => staff.filter(({ text }) => text.startsWith(start)).length;
    if (where === 'preamble' || (staff.find((part) => !isSpace(part))?.text ?? '').match(DEFINER))
      this.input.putBack(token, definitionsOnly(staff, where), students);
    else if (
      !hasWords(staff) &&
      !staff.some(({ text }) => /^\\(?!color|bf|[a-z]*(?:page|skip|space|fill))[a-zA-Z]/.test(text))
    ) {
      // A mark on the right option, such as a colour, is lost with the branch.
      this.input.putBack(token, students);
    } else if (count('\\begin{') !== count('\\end{') || count('{') !== count('}')) {
      this.sources.leaveOut(token.place, `the staff’s branch of ${token.text}`);
      this.input.putBack(token, students);
    } else this.input.putBack(token, students, ...asSolution(staff, where === 'math' ? 'math' : 'text'));
  }
}

export function asSolution(content: readonly Token[], where: 'text' | 'math'): (string | readonly Token[])[] {
  return where === 'math'
    ? ['\\begin{@solution}\\ensuremath{', content, '}\\end{@solution}']
    : ['\\begin{@solution}', content, '\\end{@solution}'];
}

/** In the body, a branch that starts by defining may go on to print. */
function definitionsOnly(staff: Token[], where: string): Token[] {
  if (where === 'preamble') return staff;
  const edge = (side: string): Token => ({ text: `\\${side}{@solution}`, place: staff[0].place });
  return [edge('begin'), ...staff, edge('end')];
}

function negated(test: Test): Test {
  return {
    ...test,
    words: test.words && `not ${test.words}`,
    holds: test.holds === undefined ? undefined : !test.holds,
  };
}

/** The names that these tokens define, each with whether it shows its content. */
function definedIn(tokens: readonly Token[]): Map<string, boolean> {
  const definitions = textOf(tokens).split(
    /(?=\\(?:(?:re)?new(?:command|environment)|[egx]?def|(?:New|Renew)Environ|(?:in|ex)cludecomment)\b)/,
  );
  return new Map(
    definitions.flatMap((text): [string, boolean][] => {
      const [, definer, name, rest] = /^\\(\w+)\*?\s*\{?(\\?\w+)\}?(?:#\d)*(.*)/s.exec(text) ?? [];
      if (!name) return [];
      if (name.startsWith('\\')) return [[name, /#\d/.test(rest)]];
      return [[name, definer.endsWith('Environ') ? rest.includes('\\BODY') : !/exclude|\\comment|\\setbox/.test(text)]];
    }),
  );
}
