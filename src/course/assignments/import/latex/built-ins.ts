import { BLANK, letterOf } from '../sheet.js';
import type { Expansion } from './expansion.js';
import { type Token, textOf, verbatim } from './tokens.js';

export function readBuiltIn(expansion: Expansion, token: Token): boolean {
  const { input, sources } = expansion;
  const { counters } = expansion.definitions;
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
    if (textOf(input.argument()).length > 3) input.putBack(token, expansion.mode === 'math' ? '\\quad' : BLANK);
  } else if (/^(?:includegraphics|includesvg|includepdf|epsfbox)$/.test(name)) {
    input.take('*');
    const [alt = ''] = /\balt *= *(?:\{[^{}]*\}|[^,]*)/.exec(textOf(input.optional())) ?? [];
    const path = sources.figure(expansion.spelled(input.argument()), token.place, expansion.figureFolders);
    if (path)
      expansion.output.add({ ...token, text: `\\includegraphics${alt && `[${alt}]`}{${path}}`, isVerbatim: true });
  } else if (/^(?:lstinputlisting|[vV]erbatim[iI]nput|inputminted)$/.test(name)) readListing(expansion, token);
  else if (/^(?:tikz|xymatrix.*|Qcircuit|Tree)$/.test(name)) {
    input.optional();
    if (name === 'tikz' && !input.sees('{')) input.until(';', token);
    else if (name === 'Tree') input.optional();
    else for (let next = input.peek(); next && !input.group(); next = input.peek()) input.next();
    sources.leaveOut(token.place, `a drawing by ${token.text}`);
  } else return /@|^(?:makeat\w+|global|long|expandafter|noexpand|xspace|[be]group)$/.test(name);
  return true;
}

function readListing(expansion: Expansion, token: Token): void {
  const { input, sources } = expansion;
  const isExcerpt = /line/.test(textOf(input.optional()).replace(/breaklines|linenos|linewidth/g, ''));
  if (token.text === '\\inputminted') input.argument();
  const name = expansion.spelled(input.argument());
  const path = sources.find([name], token.place);
  if (!path || isExcerpt)
    sources.leaveOut(
      token.place,
      `the listing ${name}, ${path ? 'of which only some lines are meant' : 'which is not in the upload'}`,
    );
  else expansion.output.add({ ...token, text: verbatim(sources.text(path)), isVerbatim: true });
}
