import download from './download.js';
import give from './give.js';
import list from './list.js';
import next from './next.js';
import page from './page.js';
import rubric from './rubric.js';
import show from './show.js';
import status from './status.js';

export default [next, give, show, list, rubric, status, download, page];
