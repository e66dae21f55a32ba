// A problem's answers as a zip, to read away from chat.

import { LIMITS } from '../../limits.js';
import type { MarkingContext } from './answer-reply.js';
import { MARKING_JOBS } from './jobs.js';
import { queueOf, type Written } from './queue.js';

/** Where a zip starts. Page 0 is the typed text. */
export interface Bookmark {
  answer: number;
  page: number;
}

export interface Download {
  zip: Uint8Array;
  answers: number[];
  /** The answers with a file that could not be read whole. */
  faulty: number[];
  /** Where to go on, if it does not hold all the rest. */
  next?: Bookmark;
}

/** What a zip adds for each file, and to spare. */
const ENTRY_BYTES = 200;

export async function zipFrom(context: MarkingContext, written: Written, from: Bookmark): Promise<Download> {
  const { store, can } = context;
  const { zipAnswers } = context.remote(MARKING_JOBS);
  const entries: Parameters<typeof zipAnswers>[0] = [];
  const [answers, faulty] = [new Set<number>(), [] as number[]];
  const done = async (next?: Bookmark): Promise<Download> => ({
    zip: await zipAnswers(entries),
    answers: [...answers],
    faulty,
    next,
  });
  let room: number = can.data ? LIMITS.unpackedBytes : LIMITS.fileBytes;

  for (const answer of store.marking.answers(queueOf(written)).filter((id) => id >= from.answer)) {
    // Other requests are served between answers.
    await new Promise(setImmediate);
    const { pages, faults } = await context.pages.of(answer);
    const text = store.submissions.byId(answer)?.answer ?? '';
    const files = [
      { name: `answer-${answer}.txt`, text, size: Buffer.byteLength(text) },
      ...pages.map((page, i) => ({
        name: `answer-${answer}-${i + 1}.jpg`,
        path: store.files.pathOf(page),
        size: page.size,
      })),
    ];
    if (faults.length > 0) faulty.push(answer);
    for (const [page, file] of files.entries()) {
      if (file.size === 0 || (answer === from.answer && page < from.page)) continue;
      room -= file.size + ENTRY_BYTES;
      if (room < 0 && entries.length > 0) return done({ answer, page });
      entries.push(file);
      answers.add(answer);
    }
  }
  return done();
}
