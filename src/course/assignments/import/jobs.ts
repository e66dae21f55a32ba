import { readLength, readMoment, writeTime } from '../../../notation/time/time.js';
import { within } from '../../../refusal.js';
import { timeAfter } from '../../record/due-times.js';
import { jobsOn } from '../../record/jobs.js';
import type { ImportOptions, SheetFile } from './import.js';
import type { Imported, Question } from './wording.js';

export const IMPORT_JOBS = jobsOn('general', {
  async importSheet(sent: SheetFile, options: ImportOptions): Promise<Imported | Question> {
    return (await import('./import.js')).importSheet(sent, options);
  },
});

/** A time or a length from now, as an assignment file has it. */
export function dueText(typed: string | undefined, zone: string, now: number): string {
  const length = readLength(typed ?? '2 weeks');
  if (length) return writeTime(timeAfter(now, zone, length), zone, 'yyyy-MM-dd 23:59');
  const { end } = within('due', () => readMoment(typed as string, zone));
  return writeTime(end, zone, 'yyyy-MM-dd HH:mm');
}
