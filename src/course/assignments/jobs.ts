import type { Assignment } from '../../problems/assignment.js';
import type { Finding } from '../../problems/kind.js';
import type { Recipe } from '../../problems/recipes.js';
import { jobsOn } from '../record/jobs.js';
import type { ReadOptions, Uploaded } from './file/read.js';

export const ASSIGNMENT_JOBS = jobsOn('general', {
  async readAssignment(bytes: Uint8Array, options: ReadOptions): Promise<Uploaded> {
    return (await import('./file/read.js')).readAssignment(bytes, options);
  },
  async writeAssignment(assignment: Assignment): Promise<string> {
    return (await import('./file/write.js')).writeAssignment(assignment);
  },
  async testTogether(parts: Recipe[]): Promise<Finding[]> {
    return (await import('../../problems/exercise.js')).testTogether(parts);
  },
  async selfTest(recipe: Recipe): Promise<Finding[]> {
    return (await import('../../problems/exercise.js')).selfTest(recipe);
  },
});
