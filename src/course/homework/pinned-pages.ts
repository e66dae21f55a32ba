// A student's pages, with the numbered pins of their mark.
import { readFileSync } from 'node:fs';
import type { Spot } from '../../reply/pictures/pins.js';
import type { ReplyFile } from '../../reply/reply.js';
import type { Pin } from '../../store/events.js';
import type { StoredFile } from '../../store/files/files.js';
import { jobsOn } from '../record/jobs.js';
import type { Standing } from '../record/scoring.js';
import type { PagesContext } from './pages.js';

export const PIN_JOBS = jobsOn('general', {
  async drawPins(path: string, spots: Spot[]): Promise<Uint8Array> {
    return (await import('../../reply/pictures/pins.js')).drawPins(readFileSync(path), spots);
  },
});

/** A reply has other files too. `hw pages` has every page. */
const MOST_BESIDE_A_MARK = 4;

export async function pageWithPins(
  { store, remote }: PagesContext,
  page: StoredFile,
  number: number,
  pins: Pin[] = [],
): Promise<ReplyFile> {
  const spots = pins.flatMap(({ page: on, x, y }, i) => (on === number ? [{ number: i + 1, x, y }] : []));
  if (spots.length === 0) return { ...(await store.files.read(page)), alt: `Page ${number}` };
  const bytes = await remote(PIN_JOBS).drawPins(store.files.pathOf(page), spots);
  return { name: page.name, bytes, alt: `Page ${number}, with the marker’s pins` };
}

/** The first few pages that have pins. Give it standings as the student may see them. */
export async function pinnedPages(context: PagesContext, standings: Standing[]): Promise<ReplyFile[]> {
  const wanted = standings.flatMap(({ mark, problem }) => {
    const numbers = [...new Set(mark?.pins?.map(({ page }) => page))].sort((a, b) => a - b);
    return mark ? numbers.map((number) => ({ mark, problem, number })) : [];
  });
  const files = wanted.slice(0, MOST_BESIDE_A_MARK).map(async ({ mark, problem, number }) => {
    const page = (await context.pages.of(mark.submission)).pages[number - 1];
    const name = `problem-${problem.label}-page-${number}.jpg`;
    return page ? [await pageWithPins(context, { ...page, name }, number, mark.pins)] : [];
  });
  return (await Promise.all(files)).flat();
}
