import accommodate from './accommodate.js';
import archive from './archive.js';
import check from './check.js';
import codes from './codes.js';
import erase from './erase.js';
import link from './link.js';
import restore from './restore.js';
import roster from './roster.js';
import setup from './setup.js';
import slipdays from './slipdays.js';
import staff from './staff.js';
import unlink from './unlink.js';

export default [setup, check, staff, roster, codes, link, unlink, accommodate, slipdays, erase, archive, restore];
