// A sheet's files as one text, with its conditionals decided and its macros expanded, other than mere notation.
import { DRAWINGS } from '../../../../document/latex/vocabulary.js';
import { BLANK, broken, letterOf, type Sources } from '../sheet.js';
import { NAMES, namesProblem, namesSolution } from '../words.js';
import { asSolution, Conditions } from './conditions.js';
import { Definitions, type Macro } from './definitions.js';
import { Output } from './output.js';
import { hasWords, Input, neverClosed, type Token, textOf, tokenize, verbatim } from './tokens.js';
import { CLRSCODE } from './vocabulary.js';

/** A copy of one of these in the upload says only how to draw what the import knows already. */
const STANDARD =
  /^(?:exam|article|report|ams|algo|fancy|enumitem|tikz|tufte|comment|hyperref|xcolor|listings|fullpage|natbib)/;
const INCLUDES = /^\\(?:input|include|subfile|(?:sub)?import)$/;
const ONLY_SOLUTION = /^\\(?:my|hw)?(?:sol|soln|solution|ans|answer)$/i;
const DIVIDES = /^\\(?:\w*counter|item|(?:sub)*section|paragraph|par|noindent|vspace|\w*skip|newpage)$/;

export class Expander {
  private readonly input = new Input();
  readonly definitions = new Definitions(this.input);
  readonly output = new Output();
  readonly figureFolders: string[] = [];
  private readonly conditions: Conditions;
  private readonly loaded = new Set<string>();
  /** What ends each of the sheet's own environments that are open. */
  private readonly endings: { name: string; opener: Token; tokens: Token[] }[] = [];
  private title: Token[] = [];
  private isInPreamble = false;
  private algorithms = 0;

  constructor(private readonly sources: Sources) {
    this.conditions = new Conditions(this.input, this.definitions, sources);
  }

  run(): void {
    const { input, sources } = this;
    const start = { file: sources.main, line: 1 };
    const tokens = tokenize(sources.text(sources.main), start);
    this.isInPreamble = tokens.some(({ text }) => text === '\\begin{document}' || text === '\\documentclass');
    input.putBack({ text: sources.main, place: start }, tokens);
    for (let token = input.next(); token && token.text !== '\\end{document}'; token = input.next()) this.read(token);
    if (this.isInPreamble)
      throw broken(start, 'It has no \\begin{document}. Send the sheet’s main file, or a zip of all its files.');
    for (const { name, opener } of this.endings) throw neverClosed(opener, `\\end{${name}}`);
  }

  private get mode(): 'text' | 'math' {
    return this.output.isInMath ? 'math' : 'text';
  }

  private read(token: Token): void {
    const { text } = token;
    if (text[0] === '\\' && !token.isVerbatim) {
      const isOwn = this.definitions.macros.has(text) && !token.isPrimitive && !this.conditions.isConditional(token);
      const where = this.isInPreamble ? 'preamble' : this.mode;
      if (!isOwn && (this.definitions.read(token) || this.conditions.read(token, where) || this.readSetUp(token)))
        return;
      if (!this.isInPreamble && (text.includes('{') ? this.readEdge(token) : this.readCommand(token, isOwn))) return;
      if (this.isInPreamble && isOwn) this.readInPreamble(token);
    }
    if (!this.isInPreamble) this.output.add(token);
    // What stands in braces there is some command's argument, such as an option that is not in force.
    else if (text === '{') this.input.until('}', token);
  }

  /** A macro there matters only if it sets a switch or defines something. */
  private readInPreamble(token: Token): void {
    const macro = this.definitions.macros.get(token.text) as Macro;
    const source = textOf(macro.body);
    if (
      /\\(?:title|(?:re)?newcommand|g?def|\w+true|\w+false)\b/.test(source) &&
      !source.includes(token.text) &&
      (macro.parameters.length === 0 || this.input.sees('{'))
    )
      this.input.putBack(token, this.definitions.filled(macro.body, this.definitions.argumentsOf(macro, token), token));
  }

  private readSetUp(token: Token): boolean {
    const { input } = this;
    const { text } = token;
    if (INCLUDES.test(text)) this.include(token);
    else if (/^\\(?:usepackage|RequirePackage|documentclass|LoadClass)$/.test(text)) {
      input.optional();
      const ending = /class/i.test(text) ? '.cls' : '.sty';
      for (const name of input
        .word()
        .split(/\s*,\s*/)
        .reverse())
        this.load(name + ending, token);
    } else if (text === '\\graphicspath') this.figureFolders.push(...(input.word().match(/[^{}\s][^{}]*/g) ?? []));
    else if (text === '\\title') {
      input.optional();
      this.title = input.argument();
      if (!this.isInPreamble) input.putBack(token, '\\sheetTitle{', this.title, '}');
    } else if (text === '\\begin{document}') {
      if (this.isInPreamble) input.putBack(token, '\\sheetTitle{', this.title, '}');
      this.isInPreamble = false;
    } else if (text === '\\AtBeginDocument') input.putBack(token, input.argument());
    else return false;
    return true;
  }

  private load(name: string, token: Token): void {
    if (name.startsWith('clrscode')) {
      this.input.putBack(token, CLRSCODE);
      return;
    }
    const path = this.sources.find([name], token.place);
    if (!path || this.loaded.has(path) || (STANDARD.test(name) && this.sources.text(path).length > 20_000)) return;
    this.loaded.add(path);
    this.input.putBack(token, this.tokensOf(path));
  }

  private include(token: Token): void {
    const { input, sources } = this;
    let name = token.text.endsWith('import') ? `${input.word()}/` : '';
    if (input.sees('{')) name += this.spelled(input.argument());
    else for (name += input.word(); /^[^\s\\{}]/.test(input.peek()?.text ?? ' '); ) name += input.next()?.text;
    const path = sources.find([`${name}.tex`, name], token.place);
    if (!path) {
      sources.leaveOut(token.place, `the file ${name}, which is not in the upload`);
      return;
    }
    const tokens = this.tokensOf(path);
    const [start, end] = ['\\begin{document}', '\\end{document}'].map((edge) =>
      tokens.findIndex(({ text }) => text === edge),
    );
    const content = start >= 0 && end > start && !this.isInPreamble ? tokens.slice(start + 1, end) : tokens;
    // A file of solutions alone need not say so inside.
    const isSecret =
      /(?:^|[^a-z])(?:sol|soln|solution|answer|ans)s?(?![a-z])/i.test(name) &&
      !this.isInPreamble &&
      !content.some(({ text }) =>
        /^\\(?:item|question|newcommand|def|begin\{(?:prob|exer|ques|sol))|^Problem$/.test(text),
      );
    input.putBack(token, ...(isSecret ? asSolution(content, 'text') : [content]));
  }

  private tokensOf(path: string): Token[] {
    const tokens = tokenize(this.sources.text(path), { file: path, line: 1 });
    const end = tokens.findIndex(
      ({ text }, i) => text === '\\endinput' && (i === 0 || tokens[i - 1].text.endsWith('\n')),
    );
    return end < 0 ? tokens : tokens.slice(0, end);
  }

  /** A file's name, which may be made of macros. */
  private spelled(tokens: readonly Token[]): string {
    return tokens
      .map(({ text }) => textOf(this.definitions.macros.get(text)?.body) || text)
      .join('')
      .replace(/[{}"]/g, '')
      .trim();
  }

  private readEdge(token: Token): boolean {
    const { input, definitions, output } = this;
    const [, side, name] = /^\\(begin|end)\{(.*)\}$/s.exec(token.text) ?? [];
    if (!side || token.isPrimitive) return false;
    if (name.startsWith('algorithm')) this.algorithms += side === 'begin' ? 1 : -1;
    if (side === 'end') {
      if (this.endings.at(-1)?.name !== name) return false;
      input.putBack(token, this.endings.pop()?.tokens ?? []);
      return true;
    }
    const [role, own] = [definitions.roleOf(name), definitions.environments.get(name)];
    const end: Token = { text: `\\end{${name}}`, place: token.place, isPrimitive: true };
    if (role === 'hidden' || DRAWINGS.has(name)) {
      input.until(end.text, token);
      this.sources.leaveOut(token.place, role ? `the hidden environment ${name}` : `a ${name}, which cannot be drawn`);
      return true;
    }
    if (!own || own.theorem !== undefined) return false;
    const values = definitions.argumentsOf(own, token);
    if (role === 'solution') {
      // Its own code only frames or hides it.
      input.putBack(
        token,
        [{ ...token, isPrimitive: true }],
        '\\relax',
        ...values.filter((value) => textOf(value).length > 20),
      );
      return true;
    }
    if (own.takesContent) values.push(input.until(end.text, token));
    const [opening, closing] = [own.body, own.end].map((code) => definitions.filled(code, values, token));
    // Only a problem's edges stay, since another's code may open a list or a formula that its end closes.
    const ending = role === 'problem' ? [...closing, end] : closing;
    if (role === 'problem') output.add(token).add({ ...token, text: '\\relax' });
    if (!own.takesContent) this.endings.push({ name, opener: token, tokens: ending });
    input.putBack(token, opening, role === 'problem' ? '\\par' : '', own.takesContent ? ending : []);
    return true;
  }

  private readCommand(token: Token, isOwn: boolean): boolean {
    const { input, definitions } = this;
    const name = token.text.slice(1);
    const macro = isOwn ? definitions.macros.get(token.text) : undefined;
    if (/^(?:is)?correct(?!choice|ion)/i.test(name) && !macro?.parameters.length && !input.sees('{')) {
      this.output.add({ ...token, text: '✓' });
      return true;
    }
    if (this.readSecret(token, macro)) return true;
    if (!macro) return this.readBuiltIn(token);
    const source = textOf(macro.body);
    const isNotation =
      this.mode === 'math' || (macro.parameters.length === 0 && /^(?:\$|\\(?:ensuremath|math))/.test(source));
    if (isNotation && definitions.keep(token.text)) return false;
    const values = definitions.argumentsOf(macro, token);
    // A package's machinery prints nothing of its own, and needs more of TeX than there is here.
    if (
      name.includes('@') &&
      (/\\(?:futurelet|csname|expandafter|ifx)/.test(source) || macro.body.some(({ text }) => text === token.text))
    )
      return true;
    const dropped = values.filter(
      (value, i) => !source.includes(`#${i + 1}`) && hasWords(value) && macro.parameters[i].kind !== 'optional',
    );
    if (dropped.length > 0 && !definitions.secret.has(token.text))
      this.sources.leaveOut(token.place, `text that ${token.text} hides`);
    const isProblem =
      this.mode === 'text' &&
      NAMES.problem.test(name) &&
      !source.includes('\\begin') &&
      !/\\(?:item|question)\b/.test(source) &&
      (namesProblem(source) || macro.body.some(({ text }) => DIVIDES.test(text)));
    const body = definitions.filled(macro.body, values, token);
    const takesToken = /^[_^]$/.test(this.output.last);
    input.putBack(token, isProblem ? '\\sheetProblem' : '', takesToken ? '{' : '', body, takesToken ? '}' : '');
    return true;
  }

  /** Reads a macro that holds a solution or an author's remark. */
  private readSecret(token: Token, macro: Macro | undefined): boolean {
    const { input, definitions } = this;
    const name = token.text.slice(1);
    const source = textOf(macro?.body);
    const isRemark =
      NAMES.aside.test(name) ||
      (/note$/.test(name) && /color|margin|todo/.test(source) && !/^(?:foot|side|margin)?note$/.test(name));
    const isAside = isRemark && this.algorithms === 0 && (macro ? macro.parameters.length > 0 : name !== 'Comment');
    const isBlank = name === 'fillin' || name === 'answerline';
    const isSolution =
      definitions.secret.has(token.text) ||
      ((NAMES.solution.test(name) || name === 'correct') &&
        !/^(?:no)?printanswers$|(?:true|false)$|^(?:un)?(?:framed|shaded)|Emphasis$|^@/.test(name));
    if (isBlank && (!macro || input.sees('['))) {
      const [answer] = [input.optional(), input.optional()];
      input.putBack(
        token,
        this.mode === 'math' ? '\\_\\_\\_' : BLANK,
        ...(answer ? asSolution(answer, this.mode) : []),
      );
      return true;
    }
    if (!isAside && !isSolution) return false;
    const takesNothing = macro ? macro.parameters.length === 0 : !input.sees('{') && !input.sees('[');
    if (takesNothing && !isAside && !(input.sees('{') && ONLY_SOLUTION.test(token.text))) {
      const speaksForItself =
        macro && (/\\(?:begin|end|if)/.test(source) || namesSolution(source) || !hasWords(macro.body));
      if (speaksForItself || !ONLY_SOLUTION.test(token.text) || this.mode === 'math') return false;
      input.putBack(token, '\\par\\textbf{Solution:} ');
      return true;
    }
    if (macro && !isAside && macro.body.some(({ text }) => INCLUDES.test(text))) {
      input.putBack(
        token,
        ...asSolution(definitions.filled(macro.body, definitions.argumentsOf(macro, token), token), 'text'),
      );
      return true;
    }
    // One that sets a question too says itself which argument is the answer.
    if (
      macro &&
      macro.parameters.length > 1 &&
      !isAside &&
      /#\d[^#]*(?:\\if|\\begin\{sol|Solution|Answer)[^#]*#\d/.test(source)
    )
      return false;
    const values = macro && !takesNothing ? definitions.argumentsOf(macro, token) : [];
    if (values.length === 0) input.optional();
    if (values.length === 0)
      do values.push(input.group() ?? []);
      while (input.peek()?.text === '{');
    const isRoom = (value: Token[]): boolean =>
      /^\s*[\d.]*\s*(?:in|cm|mm|pt|em|ex|\\\w+(?:skip|width|height))?\s*$/.test(textOf(value)) &&
      !/^\s*[\d.]+\s*$/.test(textOf(value));
    const content = values.filter((value) => !isRoom(value));
    if (isAside) this.sources.leaveOut(token.place, `a remark in ${token.text}`);
    else input.putBack(token, ...content.flatMap((value) => asSolution(value, this.mode)));
    return true;
  }

  private readBuiltIn(token: Token): boolean {
    const { input, sources } = this;
    const { counters } = this.definitions;
    const name = token.text.slice(1);
    if (/^(?:arabic|[aA]lph|[rR]oman)$/.test(name) && input.sees('{')) {
      const count = counters.get(input.word()) ?? 1;
      input.putBack(token, /lph/.test(name) ? letterOf(count) : `${count}`);
    } else if (name.startsWith('the') && counters.has(name.slice(3)))
      input.putBack(token, `${counters.get(name.slice(3))}`);
    else if (name === 'setcounter') {
      const [counter, value] = [input.word(), input.word()];
      counters.set(counter, Number(value) || 0);
      if (counter.startsWith('enum')) input.putBack(token, `\\sheetCount{${value}}`);
    } else if (name === '@ifstar' || name === '@ifnextchar') {
      const [wanted, yes, no] = [name === '@ifstar' ? '*' : input.word(), input.argument(), input.argument()];
      input.putBack(token, (wanted === '*' ? input.take(wanted) : input.sees(wanted)) ? yes : no);
    } else if (/^(?:@gobble|CheckBox|TextField|ChoiceMenu)$/.test(name)) {
      input.optional();
      input.argument();
      sources.leaveOut(token.place, name === '@gobble' ? 'text that a macro hides' : 'a field of a PDF form');
    } else if (name === 'tikzstyle') {
      input.argument();
      input.take('=');
      input.optional();
    } else if (/^[hv]?phantom$/.test(name)) {
      if (textOf(input.argument()).length > 3) input.putBack(token, this.mode === 'math' ? '\\quad' : BLANK);
    } else if (/^(?:includegraphics|includesvg|includepdf|epsfbox)$/.test(name)) {
      input.take('*');
      const [alt = ''] = /\balt *= *(?:\{[^{}]*\}|[^,]*)/.exec(textOf(input.optional())) ?? [];
      const path = sources.figure(this.spelled(input.argument()), token.place, this.figureFolders);
      if (path) this.output.add({ ...token, text: `\\includegraphics${alt && `[${alt}]`}{${path}}`, isVerbatim: true });
    } else if (/^(?:lstinputlisting|[vV]erbatim[iI]nput|inputminted)$/.test(name)) this.readListing(token);
    else if (/^(?:tikz|xymatrix.*|Qcircuit|Tree)$/.test(name)) {
      input.optional();
      if (name === 'tikz' && !input.sees('{')) input.until(';', token);
      else if (name === 'Tree') input.optional();
      else for (let next = input.peek(); next && !input.group(); next = input.peek()) input.next();
      sources.leaveOut(token.place, `a drawing by ${token.text}`);
    } else return /@|^(?:makeat\w+|global|long|expandafter|noexpand|xspace|[be]group)$/.test(name);
    return true;
  }

  private readListing(token: Token): void {
    const { input, sources } = this;
    const isExcerpt = /line/.test(textOf(input.optional()).replace(/breaklines|linenos|linewidth/g, ''));
    if (token.text === '\\inputminted') input.argument();
    const name = this.spelled(input.argument());
    const path = sources.find([name], token.place);
    if (!path || isExcerpt)
      sources.leaveOut(
        token.place,
        `the listing ${name}, ${path ? 'of which only some lines are meant' : 'which is not in the upload'}`,
      );
    else this.output.add({ ...token, text: verbatim(sources.text(path)), isVerbatim: true });
  }
}
