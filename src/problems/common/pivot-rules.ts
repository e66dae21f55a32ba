import type { Settings } from '../kind.js';

export const PIVOT_STATEMENTS: Record<Settings['pivot'], string> = {
  first: 'The pivot is the first item of the current list.',
  'median-of-three':
    'The pivot is the median of the current list’s first, middle and last items. Of two middle items, take the earlier; of a list of two, take the first.',
};
