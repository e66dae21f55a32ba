import { parseDocument } from '../../document/parse.js';
import type { Picture } from '../pictures/picture.js';
import { formulaPictures, staffText } from '../prose.js';

export { staffText, unicodeText } from '../prose.js';

export function staffPictures(written: string): Picture[] {
  return formulaPictures(staffText(written));
}

export function unknownCommands(written: string): string[] {
  return parseDocument(written).remarks.map(({ near }) => near);
}
