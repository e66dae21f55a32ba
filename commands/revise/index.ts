import answer from './answer.js';
import next from './next.js';
import solution from './solution.js';
import topics from './topics.js';

export default [topics, next, answer, solution];
