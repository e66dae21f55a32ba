// The parser is silent on what is never closed, and has no limit on depth.
import { LIMITS } from '../../limits.js';
import { MarkupFault } from '../reading.js';

const ENVIRONMENT_OR_BRACE = /\\(begin|end) *\{([^{}]*)\}|\\[\s\S]|[{}]/g;

/** A brace that follows no command may be plain text, so it may stay open. */
export function checkNesting(text: string): void {
  const open: { name: string; at: number }[] = [];
  const braces: number[] = [];
  const unclosed = (): MarkupFault => {
    const { name, at } = open[open.length - 1];
    return new MarkupFault(`\\begin{${name}} is never closed. Add \\end{${name}}.`, `\\begin{${name}}`, at);
  };
  for (const { 0: found, 1: side, 2: name, index: at } of text.matchAll(ENVIRONMENT_OR_BRACE)) {
    if (found === '{') braces.push(at);
    else if (found === '}') braces.pop();
    else if (side === 'begin') open.push({ name, at });
    else if (side === 'end') {
      if (!open.some((environment) => environment.name === name))
        throw new MarkupFault(`${found} has no \\begin{${name}}.`, found, at);
      if (open.at(-1)?.name !== name) throw unclosed();
      open.pop();
    }
    if (open.length + braces.length > LIMITS.nesting) throw tooDeep(found, at);
  }
  if (open.length > 0) throw unclosed();
  for (const at of braces) {
    const [command] = /\\[a-zA-Z]+\{$/.exec(text.slice(Math.max(0, at - 30), at + 1)) ?? [];
    if (command) throw new MarkupFault(`The brace of ${command} is never closed. Add its }.`, command, at);
  }
}

export function tooDeep(near: string, at: number): MarkupFault {
  return new MarkupFault(`Its nesting is past the limit of ${LIMITS.nesting} levels.`, near, at);
}
