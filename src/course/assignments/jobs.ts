import type { Assignment } from '../../problems/assignment.js';
import type { Finding } from '../../problems/kind.js';
import type { Recipe } from '../../problems/recipes.js';
import { jobsOn } from '../record/jobs.js';
import type { ReadUpload, UploadOptions } from './file/read-upload.js';
import type { SentFile } from './file/upload.js';

export const ASSIGNMENT_JOBS = jobsOn('general', {
  async readUpload(sent: SentFile[], options: UploadOptions): Promise<ReadUpload> {
    return (await import('./file/read-upload.js')).readUpload(sent, options);
  },
  async writeUpload(assignment: Assignment, files: SentFile[]): Promise<SentFile> {
    return (await import('./file/write.js')).writeUpload(assignment, files);
  },
  async testTogether(parts: Recipe[]): Promise<Finding[]> {
    return (await import('../../problems/exercise.js')).testTogether(parts);
  },
  async fewVariants(recipe: Recipe): Promise<number | undefined> {
    return (await import('../../problems/exercise.js')).fewVariants(recipe);
  },
  async selfTest(recipe: Recipe): Promise<Finding[]> {
    return (await import('../../problems/exercise.js')).selfTest(recipe);
  },
});
