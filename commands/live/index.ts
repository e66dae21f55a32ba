import again from './again.js';
import answer from './answer.js';
import ask from './ask.js';
import close from './close.js';
import reveal from './reveal.js';

export default [ask, answer, close, again, reveal];
