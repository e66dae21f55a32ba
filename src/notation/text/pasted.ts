/** An answer without what came along when it was copied. */
export function withoutWrappers(text: string): string {
  return text.replace(/^\s*answer *[:=]/i, '').trim();
}
