import { jobsOn } from '../record/jobs.js';

export const MARKING_JOBS = jobsOn('general', {});
