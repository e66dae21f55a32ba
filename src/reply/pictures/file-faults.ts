import { LIMITS } from '../../limits.js';

/** What can be wrong with a photograph or a PDF, each as the end of a sentence that starts with the file's name. */
export const FILE_FAULTS = {
  'cut short': 'is cut short, so part of it may be missing',
  locked: 'is locked with a password',
  blank: 'is blank',
  unreadable: 'is damaged, and cannot be opened',
  'too many pages': `has more pages than the limit of ${LIMITS.filePages}`,
  // Worded late, since loading a locale would slow every start.
  get 'too many pixels'(): string {
    return `has an image past the limit of ${LIMITS.imagePixels.toLocaleString('en-US')} pixels`;
  },
  'too slow': 'takes too much time or memory to open',
  'not ready': 'is stored, but could not be turned into pages just now',
};

export type FileFault = keyof typeof FILE_FAULTS;
