// A sheet's files as one text, with its conditionals decided and its macros expanded, other than mere notation.
import { DRAWINGS } from '../../../../document/latex/vocabulary.js';
import { broken, type Sources } from '../sheet.js';
import { NAMES, namesProblem } from '../words.js';
import { readBuiltIn } from './built-ins.js';
import { asSolution, Conditions } from './conditions.js';
import type { Macro } from './definitions.js';
import { Expansion } from './expansion.js';
import { readSecret } from './secrets.js';
import { hasWords, neverClosed, type Token, textOf, tokenize } from './tokens.js';
import { CLRSCODE, INCLUDES } from './vocabulary.js';

/** A copy of one of these in the upload says only how to draw what the import knows already. */
const STANDARD =
  /^(?:exam|article|report|ams|algo|fancy|enumitem|tikz|tufte|comment|hyperref|xcolor|listings|fullpage|natbib)/;
const DIVIDES = /^\\(?:\w*counter|item|(?:sub)*section|paragraph|par|noindent|vspace|\w*skip|newpage)$/;

export class Expander extends Expansion {
  private readonly conditions: Conditions;
  private readonly loaded = new Set<string>();
  /** What ends each of the sheet's own environments that are open. */
  private readonly endings: { name: string; opener: Token; tokens: Token[] }[] = [];
  private title: Token[] = [];
  private isInPreamble = false;

  constructor(sources: Sources) {
    super(sources);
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
    if (readSecret(this, token, macro)) return true;
    if (!macro) return readBuiltIn(this, token);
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
}
