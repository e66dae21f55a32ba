import { answerAppeal, appeal } from './appeals.js';
import { edit, upload } from './assignments.js';
import { erase } from './erase.js';
import { enrol, link, unlink } from './links.js';
import { handIn, mark } from './marks.js';
import { notify } from './notify.js';
import { spendSlipDays, start } from './own-time.js';
import { announce, publish, release, remove } from './publishing.js';
import { issueCodes, roster } from './roster.js';
import { addAttempts, excuse, override, regrade } from './scores.js';
import { setStaff, setTrial } from './staff.js';
import { archive, restore, setUp } from './terms.js';
import { accommodate, extend } from './time.js';

/** Every change that a command can make to the record. */
export const CHANGES = {
  upload,
  edit,
  publish,
  announce,
  release,
  remove,
  roster,
  issueCodes,
  enrol,
  link,
  unlink,
  extend,
  accommodate,
  spendSlipDays,
  start,
  override,
  addAttempts,
  excuse,
  regrade,
  handIn,
  mark,
  appeal,
  answerAppeal,
  notify,
  setStaff,
  setTrial,
  setUp,
  archive,
  restore,
  erase,
};

export type ChangeName = keyof typeof CHANGES;
