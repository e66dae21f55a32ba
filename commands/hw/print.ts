import { command } from '../../src/chat/command.js';
import { flag } from '../../src/chat/options.js';
import { findOpened } from '../../src/course/homework/own-work.js';
import { ownSheet, sampleSheet } from '../../src/course/homework/printing.js';
import { problemButton } from '../../src/course/record/buttons.js';
import { isStaff } from '../../src/course/record/context.js';
import { Refusal } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { ASSIGNMENT } from '../course-options.js';

export default command({
  name: 'hw print',
  description: 'Get your own copy of an assignment as one page, to read or print',
  example: 'hw print hw1',
  access: 'anyone',
  options: { assignment: ASSIGNMENT, solutions: flag('For staff: add the solutions') },
  async handle({ assignment: id, solutions = false }, context) {
    const assignment = await findOpened(context, id);
    const isSample = await isStaff(context);
    if (solutions && !isSample)
      throw new Refusal('denied', 'Only staff can print solutions. Yours open once nobody can still submit.', {
        suggestion: `hw print ${assignment.id}`,
      });
    const file = await (isSample ? sampleSheet(context, assignment, solutions) : ownSheet(context, assignment));
    return {
      blocks: [
        headline(
          `${assignment.title}: ${isSample ? `a sample${solutions ? ', with solutions' : ''}` : 'your own copy'}`,
        ),
        text(`Download ${file.name}, and open it in a browser to read or print it. It needs no network.`),
      ],
      files: [file],
      buttons: [problemButton('Problems', 'hw show', assignment)],
      data: { id: assignment.id, sample: isSample, solutions },
    };
  },
});
