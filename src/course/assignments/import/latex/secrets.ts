import { BLANK } from '../sheet.js';
import { NAMES, namesSolution } from '../words.js';
import { asSolution } from './conditions.js';
import type { Macro } from './definitions.js';
import type { Expansion } from './expansion.js';
import { hasWords, type Token, textOf } from './tokens.js';
import { INCLUDES } from './vocabulary.js';

const ONLY_SOLUTION = /^\\(?:my|hw)?(?:sol|soln|solution|ans|answer)$/i;

/** Reads a macro that holds a solution or an author's remark. */
export function readSecret(expansion: Expansion, token: Token, macro: Macro | undefined): boolean {
  const { input, definitions } = expansion;
  const name = token.text.slice(1);
  const source = textOf(macro?.body);
  const isRemark =
    NAMES.aside.test(name) ||
    (/note$/.test(name) && /color|margin|todo/.test(source) && !/^(?:foot|side|margin)?note$/.test(name));
  const isAside = isRemark && expansion.algorithms === 0 && (macro ? macro.parameters.length > 0 : name !== 'Comment');
  const isBlank = name === 'fillin' || name === 'answerline';
  const isSolution =
    definitions.secret.has(token.text) ||
    ((NAMES.solution.test(name) || name === 'correct') &&
      !/^(?:no)?printanswers$|(?:true|false)$|^(?:un)?(?:framed|shaded)|Emphasis$|^@/.test(name));
  if (isBlank && (!macro || input.sees('['))) {
    const [answer] = [input.optional(), input.optional()];
    input.putBack(
      token,
      expansion.mode === 'math' ? '\\_\\_\\_' : BLANK,
      ...(answer ? asSolution(answer, expansion.mode) : []),
    );
    return true;
  }
  if (!isAside && !isSolution) return false;
  const takesNothing = macro ? macro.parameters.length === 0 : !input.sees('{') && !input.sees('[');
  if (takesNothing && !isAside && !(input.sees('{') && ONLY_SOLUTION.test(token.text))) {
    const speaksForItself =
      macro && (/\\(?:begin|end|if)/.test(source) || namesSolution(source) || !hasWords(macro.body));
    if (speaksForItself || !ONLY_SOLUTION.test(token.text) || expansion.mode === 'math') return false;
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
  if (isAside) expansion.sources.leaveOut(token.place, `a remark in ${token.text}`);
  else input.putBack(token, ...content.flatMap((value) => asSolution(value, expansion.mode)));
  return true;
}
