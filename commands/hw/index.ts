import appeal from './appeal.js';
import check from './check.js';
import extend from './extend.js';
import hint from './hint.js';
import history from './history.js';
import list from './list.js';
import pages from './pages.js';
import partner from './partner.js';
import practice from './practice.js';
import print from './print.js';
import score from './score.js';
import show from './show.js';
import solution from './solution.js';
import start from './start.js';
import submit from './submit.js';

export default [
  list,
  show,
  print,
  submit,
  pages,
  check,
  score,
  history,
  hint,
  solution,
  practice,
  start,
  extend,
  partner,
  appeal,
];
