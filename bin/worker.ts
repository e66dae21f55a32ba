import { COMMANDS } from '../commands/index.js';
import { serveJobs } from '../src/chat/workers/serve-jobs.js';

export default serveJobs(COMMANDS);
