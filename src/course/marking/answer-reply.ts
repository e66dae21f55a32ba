// The reply that puts an answer before a marker.

import { staffLabel } from '../../problems/assignment.js';
import { badInput } from '../../refusal.js';
import { headline, text } from '../../reply/blocks.js';
import { plural } from '../../reply/phrases.js';
import type { Reply } from '../../reply/reply.js';
import type { PagesContext } from '../homework/pages.js';
import { rubricLines } from '../homework/written-wording.js';
import { main, staffButton } from '../record/buttons.js';
import type { AnswerData } from './data.js';
import { type Answer, findAnswer, HOLD_MINUTES, takeNext, type Written } from './queue.js';
import { describeReading, describeStandingMark, readAnswer, warningsOn, withHtml } from './reading.js';
import { describeComments, markData, problemData } from './review.js';

export interface MarkingContext extends PagesContext {
  can: { data: boolean; html?: boolean };
}

/** A chat message takes ten files, and the question may need some of them. */
const PAGES_IN_MESSAGE = 6;

/** Takes the next answer, and shows it. */
export async function nextToMark(
  context: MarkingContext,
  written: Written,
  which: Parameters<typeof takeNext>[2] = 'next',
): Promise<Reply> {
  const { assignment, problem } = written;
  const label = staffLabel(problem);
  const { answer: number, left } = await takeNext(context, written, which);
  const status = staffButton('Marking status', 'mark status', assignment);
  if (number === undefined) {
    const data = problemData(context.store, written);
    const held = `${plural(data.waiting, 'is', 'are')} with other markers. One left for ${HOLD_MINUTES} minutes comes back.`;
    return {
      blocks: [headline(`No answer to problem ${label} is waiting for you.`), ...(data.waiting ? [text(held)] : [])],
      buttons: [main(status), staffButton('Review the marks', 'mark list', assignment, { problem: label })],
      data: { ...(context.can.html ? await withHtml(context, written, data) : data), left: 0, answer: null },
    };
  }
  const reply = await showAnswer(context, findAnswer(context, context.user.id, number), ` ${left} more waiting.`);
  const skip = staffButton('Skip', 'mark next', assignment, { problem: label, skip: 'true' });
  return {
    ...reply,
    buttons: [...(reply.buttons ?? []), ...(left > 0 ? [skip] : []), status],
    data: { ...reply.data, left },
  };
}

export async function showAnswer(context: MarkingContext, answer: Answer, note = ''): Promise<Reply> {
  const { store, can } = context;
  const { submission, assignment, problem } = answer;
  const [reading, { pages, faults }] = await Promise.all([
    readAnswer(context, answer),
    context.pages.of(submission.id),
  ]);
  const stored = store.marking.markOf(submission.id);
  const mark = stored ? markData(store, answer, stored) : null;
  const warnings = warningsOn(context, answer, faults);
  const shared = problemData(store, answer);
  const data: AnswerData = {
    ...(can.html ? await withHtml(context, answer, shared, { reading, asTyped: submission.answer }) : shared),
    answer: submission.id,
    pages: pages.length,
    mark,
    warnings,
  };
  const originals = {
    label: 'Original files',
    command: 'mark show',
    options: { answer: `${submission.id}`, originals: 'true' },
  };
  const attached = pages.length === 0 || can.html ? undefined : await showPages(context, answer, 1);
  return {
    blocks: [
      headline(`Answer ${submission.id}, to ${assignment.id} problem ${staffLabel(problem)}.${note}`),
      ...warnings.map((warning) => text(warning)),
      ...describeReading(reading, pages.length),
      ...(attached?.buttons?.length ? attached.blocks : []),
      ...(mark ? describeStandingMark(answer, mark) : rubricLines(problem)),
      ...describeComments(answer, shared.comments),
    ],
    pictures: reading.question.pictures,
    files: [...(attached?.files ?? []), ...reading.data],
    buttons: [
      main({ label: mark ? 'Change the mark' : 'Mark', command: 'mark give', options: { answer: `${submission.id}` } }),
      ...(attached?.buttons ?? []),
      ...(faults.length > 0 ? [originals] : []),
    ],
    data: { ...data },
  };
}

/** From the page `first` on: one for a platform that asks for each, all for a script, and a message's worth in chat. */
export async function showPages(context: MarkingContext, { submission }: Answer, first: number): Promise<Reply> {
  const { store, can } = context;
  const { id } = submission;
  const { pages } = await context.pages.of(id);
  if (!pages[first - 1]) throw badInput(`Answer ${id} has ${plural(pages.length, 'page')}.`, { wellTyped: true });
  const sent = pages.slice(first - 1).slice(0, can.html ? 1 : can.data ? undefined : PAGES_IN_MESSAGE);
  const last = first + sent.length - 1;
  const files = sent.map(async (page, i) => ({
    bytes: (await store.files.read(page)).bytes,
    name: `answer-${id}-${first + i}.jpg`,
    alt: `Page ${first + i} of answer ${id}`,
  }));
  const more = { label: 'More pages', command: 'mark show', options: { answer: `${id}`, page: `${last + 1}` } };
  return {
    blocks: [text(`Answer ${id}: ${last > first ? `pages ${first} to ${last}` : `page ${first}`} of ${pages.length}.`)],
    files: await Promise.all(files),
    buttons: last < pages.length ? [more] : [],
    data: { answer: id, pages: pages.length },
  };
}

/** For a file that would not become pages. Only its name is changed. */
export async function showOriginals({ store }: MarkingContext, { submission: { id } }: Answer): Promise<Reply> {
  const files = store.files
    .of({ submission: id })
    .map((file, i) => store.files.read({ ...file, name: file.name.replace(/.*\./s, `answer-${id}-file-${i + 1}.`) }));
  return {
    blocks: [text(`Answer ${id} came with ${plural(files.length, 'file')}. An original may say who made it.`)],
    files: await Promise.all(files),
  };
}
