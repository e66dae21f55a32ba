import { command } from '../../src/chat/command.js';
import { optional, typed } from '../../src/chat/options.js';
import { type Bookmark, zipFrom } from '../../src/course/marking/download.js';
import { findWritten } from '../../src/course/marking/queue.js';
import { main, staffButton } from '../../src/course/record/buttons.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { plural, someOf } from '../../src/reply/phrases.js';
import { ASSIGNMENT } from '../course-options.js';
import { WRITTEN_PROBLEM } from './mark-options.js';

export default command({
  name: 'mark download',
  description: 'Get the answers to a written problem as a zip of pages, with no names',
  example: 'mark download hw1 3',
  access: 'staff',
  options: {
    id: ASSIGNMENT,
    problem: WRITTEN_PROBLEM,
    from: optional(typed('Start at this answer, or at one of its pages, as 17-3', readBookmark)),
  },
  async handle({ id, problem, from }, context) {
    const written = findWritten(context, id, problem);
    const { assignment } = written;
    const { zip, answers, faulty, next } = await zipFrom(context, written, from ?? { answer: 0, page: 0 });
    const rest = next && `${next.answer}${next.page > 0 ? `-${next.page}` : ''}`;
    const name = `${assignment.id}-problem-${problem}${from ? `-from-${answers[0]}` : ''}.zip`;
    const unreadable = `These answers have a file that could not be read whole: ${someOf(faulty.map(String))}.`;
    return {
      blocks: [
        headline(`${plural(answers.length, 'answer')} to ${assignment.id} problem ${problem}.`),
        ...(answers.length > 0
          ? [text('Mark one by the number in its name: ', { command: `mark show ${answers[0]}` })]
          : []),
        ...(faulty.length > 0 ? [text(unreadable)] : []),
        ...(rest
          ? [text('The rest would not fit: ', { command: `mark download ${assignment.id} ${problem} from:${rest}` })]
          : []),
      ],
      files: answers.length > 0 ? [{ name, bytes: zip }] : [],
      buttons: [
        ...(rest ? [main(staffButton('The next zip', 'mark download', assignment, { problem, from: rest }))] : []),
        staffButton('Marking status', 'mark status', assignment),
      ],
      data: { answers, next: rest ?? null },
    };
  },
});

function readBookmark(written: string): Bookmark {
  const [, answer, page = '0'] = /^#?(\d{1,12})(?:-(\d{1,4}))?$/.exec(written.trim()) ?? [];
  if (!answer) throw badInput('Give an answer’s number, such as 17.');
  return { answer: Number(answer), page: Number(page) };
}
