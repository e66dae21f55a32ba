/** Whether the text, from `start` to its end, is nothing but matches of a sticky pattern. It builds nothing. */
export function repeatsToEnd(pattern: RegExp, text: string, start = 0): boolean {
  pattern.lastIndex = start;
  while (pattern.lastIndex < text.length) if (!pattern.test(text)) return false;
  return true;
}

/** Those matches, one at a time, so that a large file's pieces are never all in memory. */
export function eachRepeat(pattern: RegExp, text: string, start: number, use: (match: RegExpExecArray) => void): void {
  for (pattern.lastIndex = start; pattern.lastIndex < text.length; ) use(pattern.exec(text) as RegExpExecArray);
}
