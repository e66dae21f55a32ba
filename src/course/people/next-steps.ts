// What someone who asks for help should do next.

import { headline, text } from '../../reply/blocks.js';
import type { Button, Reply } from '../../reply/reply.js';
import { needsEnrolment, ownRow } from '../homework/own-work.js';
import { isInExam } from '../homework/sittings.js';
import { ALL_ASSIGNMENTS, MY_ASSIGNMENTS, main } from '../record/buttons.js';
import type { Context, Role } from '../record/context.js';

interface Step {
  label: string;
  isDone: boolean;
  command: string;
}

/** Asking for a role can cost a call to the platform, which a student already at work in a running course is spared. */
export async function readerRole(context: Context): Promise<Role> {
  const isAtWork =
    ownRow(context)?.trial === false && context.store.assignments.published(context.course.id).length > 0;
  return isAtWork && !(await context.isKnownStaff()) ? 'student' : context.role();
}

export function nextSteps(context: Context, role: Role): Reply {
  return role === 'student' ? forStudent(context) : forStaff(context, role);
}

function forStudent(context: Context): Reply {
  const practice = button('Practise', 'practice');
  if (needsEnrolment(context))
    return {
      blocks: [headline('First, enrol with the code from your instructor.'), text('You need to do it only once.')],
      buttons: [main(button('Enrol', 'enroll')), practice],
    };
  return {
    blocks: [
      headline('Start with your assignments.'),
      text({ command: 'hw list' }, ' shows what is due, and opens each problem.'),
    ],
    buttons: [main(MY_ASSIGNMENTS), ...(isInExam(context) ? [] : [practice])],
  };
}

function forStaff(context: Context, role: Role): Reply {
  const assignments = context.store.assignments.all(context.course.id);
  if (assignments.some(({ published }) => published))
    return {
      blocks: [
        headline('Start with the course’s assignments.'),
        text(
          { command: 'assignment list' },
          ' shows the drafts and what is published. To see what students see, try ',
          { command: 'hw list' },
          '.',
        ),
      ],
      buttons: [main(ALL_ASSIGNMENTS), button('Appeals', 'assignment appeals')],
    };

  const draft = assignments.at(0)?.id;
  const lines = checklist(context, draft).map(({ label, isDone, command }) =>
    isDone ? text(`✓ ${label}`) : text(`○ ${label}: `, { command }),
  );
  if (role !== 'instructor') return { blocks: [headline('An instructor has these steps to take.'), ...lines] };
  return {
    blocks: [headline('Four steps set up the course.'), ...lines],
    buttons: [main(draft ? ALL_ASSIGNMENTS : button('Add an assignment', 'assignment upload'))],
  };
}

function checklist({ course }: Context, draft: string | undefined): Step[] {
  return [
    {
      label: 'Set up the name and time zone',
      isDone: course.zone !== null,
      command: 'course setup Randomized Algorithms timezone:America/New_York',
    },
    { label: 'Import a roster, if you want one', isDone: course.gradebooks !== null, command: 'course roster' },
    {
      label: 'Import your LaTeX or Markdown sheet, or take a ready assignment',
      isDone: draft !== undefined,
      command: 'help new assignment',
    },
    { label: 'Publish it', isDone: false, command: `assignment publish ${draft ?? 'primality'}` },
  ];
}

function button(label: string, command: string): Button {
  return { label, command, options: {} };
}
