import { command } from '../../src/chat/command.js';
import { file, optional, word } from '../../src/chat/options.js';
import { exampleNames, upload, uploadExample } from '../../src/course/changes/upload.js';
import { describeDeadlines, problemTable } from '../../src/course/views/assignment.js';
import { totalPoints } from '../../src/problems/assignment.js';
import { headline, text } from '../../src/reply/blocks.js';
import { askWithForm } from '../../src/reply/offer.js';
import { plural } from '../../src/reply/phrases.js';
import type { Form } from '../../src/reply/reply.js';

export default command({
  name: 'assignment upload',
  description: 'Add or edit an assignment, from a YAML or JSON file or a ready example',
  example: 'assignment upload primality due:2027-01-17 23:59',
  access: 'staff',
  positional: ['example'],
  options: {
    file: optional(file('The assignment, as YAML or JSON')),
    example: { ...optional(word('A ready assignment, in place of a file')), suggests: 'examples' },
    due: optional(word('A time, or a length from now, in place of the file’s due time')),
  },
  async handle({ file: sent, example, due }, context) {
    if (!sent && !example) {
      const fields: Form['fields'] = [
        { name: 'file', label: 'Assignment file', type: 'file' },
        { name: 'example', label: 'or an example', help: exampleNames().join(', '), type: 'text' },
      ];
      const form = {
        command: 'assignment upload',
        options: due ? { due } : ({} as Record<string, string>),
        title: 'Upload an assignment',
        fields,
      };
      throw askWithForm(`Attach an assignment file, or name an example: ${exampleNames().join(', ')}.`, form);
    }
    const assignment = await (sent ? upload(context, sent.bytes, due) : uploadExample(context, example as string, due));
    const { id, title, problems, published } = assignment;
    const options = { id };
    const informed = context.store.events.studentsWith(assignment.key, 'solution').length;
    return {
      blocks: [
        headline(
          `${id} (${title}) ${published ? 'is updated, and students see the change now' : 'is saved as a draft, which students cannot see'}.`,
        ),
        text(
          `${plural(problems.length, 'problem')}, worth ${plural(totalPoints(assignment), 'point')}. Every one passed its self-test.`,
        ),
        problemTable(assignment),
        describeDeadlines(assignment, context.now),
        ...(informed > 0
          ? [
              text(
                `Warning: ${plural(informed, 'student has', 'students have')} already seen a solution. More time or attempts would let them submit it.`,
              ),
            ]
          : []),
      ],
      buttons: [
        { label: 'Preview', command: 'assignment preview', options },
        ...(published ? [] : [{ label: 'Publish', command: 'assignment publish', options }]),
      ],
      data: { id, problems: problems.length, points: totalPoints(assignment), published },
    };
  },
});
