// `npm run bench` runs every part; `npm run bench -- matching storage` runs just those.

import { cpus, totalmem } from 'node:os';
import { arithmetic } from './arithmetic.js';
import { authoring } from './authoring.js';
import { crashes } from './crashes.js';
import { cuts } from './cuts.js';
import { desk } from './desk.js';
import { erasing } from './erasing.js';
import { exam } from './exam.js';
import { fairness } from './fairness.js';
import { formulas } from './formulas.js';
import { growth } from './growth.js';
import { handIns } from './hand-ins.js';
import { importing } from './import.js';
import { lecture } from './lecture.js';
import { lms } from './lms.js';
import { matching } from './matching.js';
import { pages } from './photographs.js';
import { proofs } from './proofs.js';
import { reading } from './reading.js';
import { rush, rushWithPages } from './rush.js';
import { selection } from './selection.js';
import { soak } from './soak.js';
import { startup } from './startup.js';
import { storage } from './storage.js';
import { strain } from './strain.js';

const PARTS: Record<string, () => Promise<void>> = {
  arithmetic,
  proofs,
  matching,
  cuts,
  selection,
  storage,
  growth,
  authoring,
  import: importing,
  formulas,
  fairness,
  startup,
  reading,
  desk,
  rush,
  strain,
  lecture,
  exam,
  lms,
  crashes,
  pages,
  'hand-ins': handIns,
  'rush-with-pages': rushWithPages,
  erasing,
  soak,
};

console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  if (!PARTS[name]) throw new Error(`There is no part ${name}. The parts are ${Object.keys(PARTS).join(', ')}.`);
  console.log(`\n${name}`);
  await PARTS[name]();
}
