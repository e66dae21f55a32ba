import { readFileSync } from 'node:fs';
import type { Images } from '../../reply/html.js';
import type { Picture } from '../../reply/pictures/picture.js';
import type { Block } from '../../reply/reply.js';
import { jobsOn } from '../record/jobs.js';

export interface Passage {
  blocks: Block[];
  pictures?: Picture[];
}

export const MARKING_JOBS = jobsOn('general', {
  /** Safe HTML for each, with its pictures inside it. */
  async passagesHtml(passages: Passage[], figures: Images): Promise<string[]> {
    const [{ blocksHtml, dataAddress }, { draw }] = await Promise.all([
      import('../../reply/html.js'),
      import('../../reply/pictures/draw.js'),
    ]);
    const image = async (picture: Picture): Promise<string> =>
      `<img alt="Its picture" src="${dataAddress((await draw(picture)).bytes)}">`;
    const html = async ({ blocks, pictures = [] }: Passage): Promise<string> =>
      blocks.length === 0 ? '' : blocksHtml(blocks, figures) + (await Promise.all(pictures.map(image))).join('');
    return Promise.all(passages.map(html));
  },

  async zipAnswers(entries: ({ name: string } & ({ path: string } | { text: string }))[]): Promise<Uint8Array> {
    const files = entries.map((entry) => [
      entry.name,
      'path' in entry ? readFileSync(entry.path) : Buffer.from(entry.text),
    ]);
    // Pages are JPEGs, which would shrink no further.
    return (await import('fflate')).zipSync(Object.fromEntries(files), { level: 0 });
  },
});
