// The language's own words. They stand apart so that code that only asks about a formula need not load the evaluator.

export const KEYWORDS = ['mod', 'in', 'and', 'or', 'not', 'if', 'else', 'for', 'true', 'false'];
export const CONSTANTS = ['e', 'pi'];
export const DRAW_NAMES = ['random', 'prime', 'pick', 'sample', 'shuffle', 'randomgraph'] as const;
