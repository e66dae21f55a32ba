// What a student is shown and told of their pages.

import { problemWithId } from '../../problems/assignment.js';
import { isWritten } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import { headline, text } from '../../reply/blocks.js';
import { plural } from '../../reply/phrases.js';
import { FILE_FAULTS } from '../../reply/pictures/file-faults.js';
import type { Block, Button, Reply } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { problemButton } from '../record/buttons.js';
import type { Notices, Wording } from '../record/notices.js';
import { isOpen, type Standing } from '../record/scoring.js';
import { standingOf } from '../record/standings.js';
import type { OwnProblem } from './own-work.js';
import { type FaultyFile, faultsOf, type PagesContext } from './pages.js';
import { pageWithPins } from './pinned-pages.js';
import { describeMark } from './written-wording.js';

/** An answer sent at the last moment is worth telling of just after the close, since staff can extend it. */
const FRESH_MS = 3_600_000;

export const PAGE_NOTICES = {
  'faulty files': {
    audience: 'anyone',
    word(news, { store, assignment, student, now }): Wording {
      const submission = store.submissions.byId(news.submission);
      if (!submission || !student) return undefined;
      const standing = standingOf(store, assignment, student.id, submission.problem, now);
      const matters = isOpen(standing, now) || now - submission.at < FRESH_MS;
      if (standing.attempts.at(-1)?.id !== submission.id || !matters) return undefined;
      const { label } = problemWithId(assignment, submission.problem);
      return {
        blocks: [
          headline(`Check your answer to ${assignment.title}, problem ${label}.`),
          ...describeFaults(faultsOf(store, submission.id), standing, now),
        ],
        tone: 'warning',
        buttons: [...replaceButton(assignment, standing, now), pagesButton(assignment, standing)],
      };
    },
  },
} satisfies Partial<Notices>;

export function describeFaults(faults: FaultyFile[], standing: Standing, now: number): Block[] {
  if (faults.length === 0) return [];
  return [
    ...faults.map(({ file, fault }) => text(`Warning: ${file.name} ${FILE_FAULTS[fault]}.`)),
    text(isOpen(standing, now) ? 'Send your answer again, with a sound copy.' : 'Tell the course staff.'),
  ];
}

export function pagesButton(assignment: StoredAssignment, { problem }: Standing): Button {
  return problemButton('See my pages', 'hw pages', assignment, problem);
}

function replaceButton(assignment: StoredAssignment, standing: Standing, now: number): Button[] {
  return isOpen(standing, now) ? [problemButton('Replace my answer', 'hw submit', assignment, standing.problem)] : [];
}

export async function ownPages(context: PagesContext, own: OwnProblem, from: number, most: number): Promise<Reply> {
  const { store, now } = context;
  const { assignment, problem, slot } = own;
  const standing = standingOf(store, assignment, slot.student, problem.id, now);
  const answer = isWritten(problem) ? standing.attempts.at(-1) : undefined;
  if (!answer || store.files.of({ submission: answer.id }).length === 0)
    throw badInput(`You have handed in no photograph or PDF for problem ${problem.label}.`, {
      suggestion: `hw show ${assignment.id} ${problem.label}`,
    });
  const { pages, faults } = await context.pages.of(answer.id);
  if (from > Math.max(1, pages.length))
    throw badInput(`Your answer has ${plural(pages.length, 'page')}.`, { wellTyped: true });
  const shown = pages.slice(from - 1, from - 1 + most);
  const next = from + shown.length;
  const more = pagesButton(assignment, standing);
  return {
    blocks: [
      headline(`The marker sees ${plural(pages.length, 'page')} of your answer to problem ${problem.label}.`),
      ...(shown.length < pages.length ? [text(`These are pages ${from} to ${next - 1}.`)] : []),
      ...describeFaults(faults, standing, now),
      ...(standing.mark?.pins ? describeMark(assignment, standing) : []),
    ],
    tone: faults.length > 0 ? 'warning' : undefined,
    files: await Promise.all(shown.map((page, i) => pageWithPins(context, page, from + i, standing.mark?.pins))),
    buttons: [
      ...(next <= pages.length
        ? [{ ...more, label: 'More pages', options: { ...more.options, from: `${next}` } }]
        : []),
      problemButton('Back to the problem', 'hw show', assignment, problem),
      ...replaceButton(assignment, standing, now),
    ],
    data: { pages: pages.length, faults: faults.map(({ file, fault }) => ({ file: file.name, fault })) },
  };
}
