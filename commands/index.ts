import type { Command } from '../src/chat/command.js';
import assignment from './assignment/index.js';
import course from './course/index.js';
import enroll from './enroll.js';
import grades from './grades.js';
import help from './help.js';
import hw from './hw/index.js';
import live from './live/index.js';
import lms from './lms/index.js';
import mark from './mark/index.js';
import notify from './notify.js';
import practice from './practice.js';
import queries from './queries/index.js';
import revise from './revise/index.js';

export const COMMANDS: readonly Command[] = [
  ...queries,
  help,
  ...hw,
  practice,
  ...revise,
  enroll,
  notify,
  ...assignment,
  ...mark,
  ...live,
  grades,
  ...course,
  ...lms,
];
