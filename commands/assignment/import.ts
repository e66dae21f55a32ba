import { type CommandContext, command } from '../../src/chat/command.js';
import { choice, file, optional, type Upload, word } from '../../src/chat/options.js';
import { dueText, IMPORT_JOBS } from '../../src/course/assignments/import/jobs.js';
import { describeImport, describeQuestion, type Question } from '../../src/course/assignments/import/wording.js';
import { main } from '../../src/course/record/buttons.js';
import { shorten } from '../../src/notation/text/clean.js';
import { text } from '../../src/reply/blocks.js';
import { askWithForm, RefusalWithOffer } from '../../src/reply/offer.js';
import type { Button, Form } from '../../src/reply/reply.js';

const MOST_BUTTONS = 5;

export default command({
  name: 'assignment import',
  description: 'Turn a LaTeX or Markdown sheet into an assignment file, ready to upload',
  example: 'assignment import id:hw3 due:2027-01-17 23:59',
  access: 'instructor',
  options: {
    file: optional(file('A .tex or .md file, or a zip with its figures and other files')),
    id: optional(word('What students will call it, such as hw3; the file’s name by default')),
    due: optional(word('A time, or a length from now; two weeks by default')),
    sheet: optional(word('Which file of a zip is the sheet, if the bot asks')),
    split: optional(word('What counts as a problem, if the bot asks')),
    unmarked: optional(choice('For a sheet that is named as a key, but has no answers', ['show'] as const)),
  },
  async handle({ file: sent, ...options }, context) {
    const typed = Object.fromEntries(Object.entries(options).filter(([, value]) => value)) as Record<string, string>;
    if (!sent)
      throw askWithForm(
        'Attach the sheet: a .tex or .md file, or a zip of it with its other files.',
        importForm(typed),
      );
    const { course, store, now } = context;
    const timezone = course.zone ?? 'UTC';
    const due = dueText(options.due, timezone, now);
    const imported = await context.remote(IMPORT_JOBS).importSheet(sent, { ...options, timezone, due });
    if ('question' in imported) throw await asking(imported, sent, typed, context);
    const { id, problems, points, leftOut, file: made } = imported;
    const upload = { label: 'Upload', command: 'assignment upload', options: {} };
    const isTaken = store.assignments.named(course.id, id) !== undefined;
    return {
      blocks: [
        ...describeImport(imported),
        text(`It is due ${due} (${timezone}). Nothing is saved yet: upload ${made.name} as it is, or edit it first.`),
        ...(isTaken
          ? [text(`Warning: uploading it will replace the ${id} that is already here. To add it, give another id.`)]
          : []),
      ],
      files: [made],
      buttons: [
        main((await context.confirmation?.withFile(upload, made)) ?? { ...upload, options: { file: made.name } }),
      ],
      data: { id, problems, points, leftOut },
    };
  },
});

async function asking(
  question: Question,
  sent: Upload,
  typed: Record<string, string>,
  { confirmation }: CommandContext,
): Promise<Error> {
  const buttons: Button[] = [];
  for (const { value, description } of confirmation ? question.answers.slice(0, MOST_BUTTONS) : []) {
    const label = shorten(description[0].toUpperCase() + description.slice(1), 70);
    const again = { label, command: 'assignment import', options: { ...typed, [question.option]: value } };
    buttons.push((await confirmation?.withFile(again, sent)) as Button);
  }
  const message = describeQuestion(question, (option, value) => `${option}:${value}`);
  return new RefusalWithOffer('input', message, { buttons }, { wellTyped: true });
}

function importForm(options: Record<string, string>): Form {
  return {
    command: 'assignment import',
    options,
    title: 'Import a sheet',
    fields: [{ name: 'file', label: 'The sheet', type: 'file' }],
  };
}
