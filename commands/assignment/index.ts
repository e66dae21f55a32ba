import appeals from './appeals.js';
import extend from './extend.js';
import inspect from './inspect.js';
import list from './list.js';
import override from './override.js';
import preview from './preview.js';
import publish from './publish.js';
import regrade from './regrade.js';
import remove from './remove.js';
import resolve from './resolve.js';
import stats from './stats.js';
import upload from './upload.js';

export default [upload, preview, publish, list, remove, extend, override, regrade, inspect, stats, appeals, resolve];
