import QUERIES from '../commands/queries/index.js';
import { serveJobs } from '../src/chat/workers/serve-jobs.js';

export default serveJobs(QUERIES);
