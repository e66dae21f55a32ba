import { command } from '../../src/chat/command.js';
import { files, optional, word } from '../../src/chat/options.js';
import { uploadCopy } from '../../src/course/assignments/copying.js';
import { exampleNames } from '../../src/course/assignments/examples.js';
import { problemTable } from '../../src/course/assignments/problem-names.js';
import { uploadExample, uploadFile } from '../../src/course/assignments/uploading.js';
import { main, staffButton } from '../../src/course/record/buttons.js';
import { describeDeadlines } from '../../src/course/record/due-wording.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { LIMITS } from '../../src/limits.js';
import { asIfAsked, countProblems, totalPoints } from '../../src/problems/assignment.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { askWithForm } from '../../src/reply/offer.js';
import { plural } from '../../src/reply/phrases.js';
import type { Form } from '../../src/reply/reply.js';
import { CONFIRM } from '../course-options.js';

export default command({
  name: 'assignment upload',
  description: 'Add or edit an assignment, from a YAML or JSON file or a ready example',
  example: 'assignment upload primality due:2027-01-17 23:59',
  access: 'instructor',
  positional: ['example'],
  options: {
    file: optional(
      files('The assignment, as YAML or JSON; with any figures and files, or in a zip with them', LIMITS.uploadedFiles),
    ),
    example: { ...optional(word('A ready assignment, in place of a file')), suggests: 'examples' },
    copy: optional(word('An archived term’s assignment to set again, in place of a file')),
    due: optional(word('A time, or a length from now, in place of the file’s due time')),
    confirm: CONFIRM,
  },
  async handle({ file: sent, example, copy, ...options }, context) {
    if ([sent, example, copy].filter(Boolean).length > 1)
      throw badInput('Give either a file, the name of an example or copy:, not both.');
    if (!sent && !example && !copy)
      throw askWithForm(
        `Attach an assignment file, or name an example: ${exampleNames().join(', ')}.`,
        uploadForm(options.due),
      );
    const { assignment, plan, warnings } = await (sent
      ? uploadFile(
          context,
          await Promise.all((await sent.fetch()).map((file) => context.store.files.read(file))),
          options,
        )
      : copy
        ? uploadCopy(context, copy, options)
        : uploadExample(context, example as string, options));
    const { id, title, published } = assignment;
    const worth = totalPoints(asIfAsked(assignment));
    const state = published
      ? 'is updated, and students see the change now'
      : 'is saved as a draft, which students cannot see';
    const reply = {
      blocks: [
        headline(`${title === id ? id : `${id} (${title})`} ${state}.`),
        text(
          `${plural(countProblems(assignment), 'problem')}, worth ${plural(worth, 'point')}.${sent ? ' Every one passed its self-test.' : ''}`,
        ),
        ...warnings.map((warning) => text(`Warning: ${warning}`)),
        problemTable(asIfAsked(assignment)),
        describeDeadlines(assignment, context.now),
        ...(assignment.feedback === 'held' && !assignment.live
          ? [
              text(
                `${assignment.exam ? 'It is an exam. ' : ''}Answers have no limit, and the last one counts. Results are held until `,
                { command: `assignment release ${id}` },
              ),
            ]
          : []),
      ],
      buttons: [
        main(staffButton('Preview', 'assignment preview', assignment)),
        published
          ? staffButton('Regrade', 'assignment regrade', assignment)
          : staffButton('Publish', 'assignment publish', assignment),
      ],
      data: { id, problems: countProblems(assignment), points: worth, published },
    };
    return withPlan(reply, plan);
  },
});

function uploadForm(due: string | undefined): Form {
  return {
    command: 'assignment upload',
    options: due ? { due } : {},
    title: 'Upload an assignment',
    fields: [
      { name: 'file', label: 'Assignment file', type: 'file', most: LIMITS.uploadedFiles },
      {
        name: 'example',
        label: 'or an example',
        type: 'choice',
        choices: exampleNames().map((name) => ({ value: name, label: name })),
      },
    ],
  };
}
