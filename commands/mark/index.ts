import give from './give.js';
import next from './next.js';
import status from './status.js';

export default [next, give, status];
