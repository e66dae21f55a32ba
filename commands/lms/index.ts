import connect from './connect.js';
import disconnect from './disconnect.js';
import grades from './grades.js';
import status from './status.js';
import sync from './sync.js';

export default [connect, sync, grades, status, disconnect];
