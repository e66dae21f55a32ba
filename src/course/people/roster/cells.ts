// What a roster's cells look like.

const EMAIL = /^[^\s@]+@[^\s@]+\.[^\s@]+$/;
const STUDENT_NUMBER = /^[a-z]{0,3}\d{4,}[a-z]?$/i;
const NAME = /^\p{L}[\p{L}\p{M} .,'’-]{0,200}$/u;

export function isEmail(cell: string): boolean {
  return cell.length <= 254 && EMAIL.test(addressIn(cell));
}

/** Of `Ada <ada@example.edu>` or a link, the address alone. */
export function addressIn(cell: string): string {
  return cell.replace(/^mailto:|^[^<]*<|>$/gi, '');
}

export function nameBeforeAddress(cell: string): string {
  return cell
    .slice(0, Math.max(0, cell.indexOf('<')))
    .trim()
    .replace(/^"(.*)"$/, '$1');
}

export function looksLikeStudentNumber(cell: string): boolean {
  return STUDENT_NUMBER.test(cell);
}

export function looksLikeName(cell: string): boolean {
  return NAME.test(cell);
}

/** Whether a cell can only be about one person. A year cannot. */
export function identifies(cell: string): boolean {
  return isEmail(cell) || (looksLikeStudentNumber(cell) && cell.length > 4);
}
