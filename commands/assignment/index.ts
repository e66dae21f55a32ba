import announce from './announce.js';
import appeals from './appeals.js';
import attempts from './attempts.js';
import check from './check.js';
import clock from './clock.js';
import download from './download.js';
import edit from './edit.js';
import excuse from './excuse.js';
import extend from './extend.js';
import importSheet from './import.js';
import inspect from './inspect.js';
import list from './list.js';
import override from './override.js';
import partners from './partners.js';
import preview from './preview.js';
import progress from './progress.js';
import publish from './publish.js';
import regrade from './regrade.js';
import release from './release.js';
import remove from './remove.js';
import resolve from './resolve.js';
import stats from './stats.js';
import upload from './upload.js';

export default [
  importSheet,
  upload,
  preview,
  publish,
  announce,
  list,
  edit,
  download,
  remove,
  progress,
  stats,
  inspect,
  extend,
  clock,
  attempts,
  excuse,
  override,
  partners,
  regrade,
  release,
  check,
  appeals,
  resolve,
];
