// What people come to do. `/help` leads by these, since there are too many commands to list.

export interface Task {
  /** What is typed after `help`. */
  topic: string;
  label: string;
  /** Commands, or groups of them, in the order in which they are needed. */
  commands: string[];
}

function under(group: string, names: string): string[] {
  return names.split(' ').map((name) => `${group} ${name}`);
}

export const TASKS: Task[] = [
  { topic: 'homework', label: 'Do homework', commands: ['enroll', 'hw', 'live answer', 'notify'] },
  { topic: 'revision', label: 'Practise and revise', commands: ['revise', 'practice', 'hw practice'] },
  {
    topic: 'first steps',
    label: 'Set up the course',
    commands: [
      ...under('course', 'setup check staff roster codes link unlink'),
      ...under('lms', 'connect sync disconnect'),
    ],
  },
  {
    topic: 'new assignment',
    label: 'Set an assignment',
    commands: under('assignment', 'import upload preview publish list progress stats edit announce download remove'),
  },
  { topic: 'lecture', label: 'Ask questions in a lecture', commands: under('live', 'ask close again reveal') },
  {
    topic: 'exceptions',
    label: 'Make an exception for a student',
    commands: [
      ...under('assignment', 'inspect extend clock attempts override excuse partners'),
      ...under('course', 'accommodate slipdays'),
    ],
  },
  {
    topic: 'marking',
    label: 'Mark, and answer appeals',
    commands: ['mark', ...under('assignment', 'release appeals resolve')],
  },
  {
    topic: 'final grades',
    label: 'Hand in the grades, and end the term',
    commands: [
      ...under('assignment', 'check regrade'),
      'grades',
      ...under('lms', 'grades status'),
      ...under('course', 'archive restore erase'),
    ],
  },
];
