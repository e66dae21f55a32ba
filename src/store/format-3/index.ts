// The step from format 2 to format 3, a file for each feature. Once released it is never edited, so it shares no code
// with the rest.

import type Sqlite from 'better-sqlite3';
import { files } from './files.js';
import { lms } from './lms.js';
import { looseEnds } from './loose-ends.js';
import { marking } from './marking.js';
import { partners } from './partners.js';
import { practice } from './practice.js';
import { record } from './record.js';
import { scoresView } from './scores-view.js';

export function toFormat3(database: Sqlite.Database): void {
  database.exec('DROP VIEW scores');
  for (const step of [record, looseEnds, partners, marking, files, lms, practice, scoresView]) step(database);
}
