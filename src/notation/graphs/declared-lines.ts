// For files that declare their size, and then give one entry on each line.
import { badInput } from '../../refusal.js';

export function* wordsByLine(text: string, comment: RegExp): Generator<string[]> {
  for (const [line] of text.matchAll(/[^\n]+/g)) if (line.trim() && !comment.test(line)) yield line.trim().split(/\s+/);
}

export function cutShort(declared: number | string, found: number): Error {
  return badInput(
    `The file declares ${declared} entries but holds ${found}, so it may be cut short. Save it again, or correct the count.`,
  );
}
