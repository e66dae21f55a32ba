const PHONE_COLUMNS = 42;

/** For a code block: the words in lines that fit a phone, the later lines indented further than the first. */
export function wrapped(phrases: readonly string[]): string[] {
  const lines = [''];
  for (const word of phrases.flatMap((phrase) => phrase.split(' '))) {
    if (lines[lines.length - 1].length + word.length >= PHONE_COLUMNS) lines.push('  ');
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines;
}
