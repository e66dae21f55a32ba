import { LIMITS } from '../../../limits.js';
import type { Draft } from './problem.js';
import type { Place, Sources } from './sheet.js';

/** A problem within the limits of an assignment file, or none if it has no statement. */
export function fitted(draft: Draft, sources: Sources): Draft[] {
  const { place } = draft;
  const parts = draft.parts?.map((part) => fitted({ ...part, text: part.text || 'See the sheet.' }, sources)[0]);
  if (!draft.text && !parts && !draft.choice) {
    sources.leaveOut(place, 'a problem with no statement');
    return [];
  }
  const [text, hint, solution] = (['text', 'hint', 'solution'] as const).map((key) =>
    cut(draft[key] ?? '', place, key, sources),
  );
  return [{ ...draft, text: text || (parts ? '' : 'Choose.'), hint, solution, parts }];
}

/** As many whole paragraphs as fit. */
export function cut(text: string, place: Place, what: string, sources: Sources): string {
  const room = 0.95 * LIMITS.statementLength;
  if (text.length <= room) return text;
  sources.leaveOut(place, `the end of this ${what}, which is past the limit of ${LIMITS.statementLength} characters`);
  const start = text.slice(0, room);
  const ends = [...start.matchAll(/\n\n(?=\S)/g)].map(({ index }) => index);
  const isClosed = (end: number): boolean =>
    start.slice(0, end).split('\\begin{').length === start.slice(0, end).split('\\end{').length;
  return start.slice(0, ends.findLast(isClosed) ?? start.search(/\\begin\{|$/)) || 'See the sheet.';
}
