// The features' lists, which are handed to the mechanism in record/. Nothing in a feature's folder imports this file.

import { ANNOUNCEMENTS } from './assignments/announcements.js';
import { edit, upload } from './assignments/editing.js';
import { IMPORT_JOBS } from './assignments/import/jobs.js';
import { ASSIGNMENT_JOBS } from './assignments/jobs.js';
import { announce, publish, remove } from './assignments/publishing.js';
import { accommodate } from './deadlines/accommodations.js';
import { setClock, start } from './deadlines/clocks.js';
import { extend } from './deadlines/extensions.js';
import { DEADLINE_NOTICES } from './deadlines/notices.js';
import { giveSlipDays, spendSlipDays } from './deadlines/slip-days.js';
import { GRADE_NOTICES } from './grades/notices.js';
import { regrade } from './grades/regrade.js';
import { release } from './grades/release.js';
import { addAttempts, addAttemptsForAll, excuse, override } from './grades/rulings.js';
import { TALLY_JOBS } from './grades/tally.js';
import { handIn } from './homework/hand-in.js';
import { PAGE_NOTICES } from './homework/page-wording.js';
import { PAGE_JOBS } from './homework/pages.js';
import { PIN_JOBS } from './homework/pinned-pages.js';
import { setTrial } from './homework/trials.js';
import { LIVE_NOTICES } from './live/posts.js';
import { askQuestion, closeQuestion, revealQuestion } from './live/rounds.js';
import { sendGrades } from './lms/grades.js';
import { connectLms, disconnectLms, tieLms } from './lms/link.js';
import { issueLaunchCode } from './lms/visit.js';
import { answerAppeal, appeal } from './marking/appeals.js';
import { MARKING_JOBS } from './marking/jobs.js';
import { giveMark } from './marking/marks.js';
import { MARKING_NOTICES } from './marking/notices.js';
import { invitePartner, leavePartners, mendGroup, PARTNER_NOTICES } from './marking/partners.js';
import { addItem, changeItem } from './marking/rubric.js';
import { erase } from './people/erase.js';
import { enrol, link, unlink } from './people/links.js';
import { notify } from './people/notify.js';
import { importRoster, issueCodes, ROSTER_JOBS } from './people/roster-import.js';
import { setStaff } from './people/staff.js';
import { archive, restore, setUp } from './people/term.js';
import type { JobTable } from './record/jobs.js';
import { EXERCISE_JOBS, PICTURE_JOBS } from './record/jobs.js';
import type { Notices } from './record/notices.js';
import { writerJobs } from './record/writer.js';

/** Every change that a command can make to the record. */
export const CHANGES = {
  upload,
  edit,
  publish,
  announce,
  release,
  remove,
  importRoster,
  issueCodes,
  enrol,
  link,
  unlink,
  extend,
  accommodate,
  spendSlipDays,
  giveSlipDays,
  start,
  setClock,
  override,
  addAttempts,
  addAttemptsForAll,
  excuse,
  regrade,
  handIn,
  giveMark,
  addItem,
  changeItem,
  invitePartner,
  leavePartners,
  mendGroup,
  appeal,
  answerAppeal,
  notify,
  setStaff,
  setTrial,
  setUp,
  archive,
  restore,
  erase,
  connectLms,
  tieLms,
  disconnectLms,
  issueLaunchCode,
  sendGrades,
  askQuestion,
  closeQuestion,
  revealQuestion,
};

export const WRITER_JOBS = writerJobs(CHANGES);

/** Everything that runs on a worker, queries aside. */
export const JOBS: JobTable[] = [
  EXERCISE_JOBS,
  PICTURE_JOBS,
  PAGE_JOBS,
  WRITER_JOBS,
  ASSIGNMENT_JOBS,
  IMPORT_JOBS,
  ROSTER_JOBS,
  TALLY_JOBS,
  PIN_JOBS,
  MARKING_JOBS,
];

/** Everything that the bot says unasked. */
export const NOTICES: Notices = {
  ...ANNOUNCEMENTS,
  ...DEADLINE_NOTICES,
  ...PAGE_NOTICES,
  ...MARKING_NOTICES,
  ...PARTNER_NOTICES,
  ...GRADE_NOTICES,
  ...LIVE_NOTICES,
};
