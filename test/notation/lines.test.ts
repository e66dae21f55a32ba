import { expect, test } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { findCommand, misspeltOption, splitOptions } from '../../src/chat/grammar.js';
import { readChoice } from '../../src/notation/text/choice.js';
import { KIND_NAMES } from '../../src/problems/index.js';
import { refusalOf, spellings } from './support.js';

function optionsIn(line) {
  const { command, rest } = findCommand(line, COMMANDS);
  return splitOptions(command, rest);
}

test.each([
  ['/witness PRIME 561 Test:fermat', { n: '561', test: 'fermat' }],
  ['`/prime 561 test：fermat`', { n: '561', test: 'fermat' }],
  ['prime 561 --test fermat —rounds=3 --private', { n: '561', test: 'fermat', rounds: '3', private: 'true' }],
  ['/prime <tel:5551234567|555-123-4567>', { n: '555-123-4567' }],
  ['/prime```561```', { n: '```561```' }],
  ['/jacobi(3/7)', { a: '(3/7)' }],
  ['/jacobi 117 271', { a: '117', n: '271' }],
  ['/jacobi `117, 271`', { a: '117', n: '271' }],
  ['/jacobi 117 , 271', { a: '117', n: '271' }],
  ['/jacobi 2^61 - 1 7', { a: '2^61 - 1', n: '7' }],
  ['/jacobi 1 001 9 907', { a: '1 001', n: '9 907' }],
  ['/jacobi 2 1 000 003', { a: '2', n: '1 000 003' }],
  ['/jacobi 1 234, 567', { a: '1 234', n: '567' }],
  ['/jacobi 1\u202F234 567', { a: '1234', n: '567' }],
  ['/residues 1 000 003', { m: '1 000 003' }],
  ['/pseudoprimes fermat 10 000', { kind: 'fermat', limit: '10 000' }],
  ['/pseudoprimes fermat 10 000 3', { kind: 'fermat', limit: '10 000', base: '3' }],
  ['/select 2 100 200 300', { k: '2', list: '100 200 300' }],
  ['/select 2, 100, 200', { k: '2', list: '100, 200' }],
  ['/select 500 000 file:big.txt', { k: '500 000', file: 'big.txt' }],
  ['/matching 1-&gt;2', { graph: '1->2' }],
  ['/freivalds [[1, 2]] [[3], [4]] 11', { a: '[[1, 2]]', b: '[[3], [4]]', c: '11' }],
  ['/freivalds 1 2\n\n3\n4\n\n11', { a: '1 2\n\n3\n4\n\n11' }],
  ['/hw submit hw1 3 - 1, 2', { assignment: 'hw1', problem: '3', answer: '- 1, 2' }],
  ['/hw submit hw1 1 = (3/7) = -1', { assignment: 'hw1', problem: '1', answer: '= (3/7) = -1' }],
  ['/hw submit hw1 2: base: 2; value: 263', { assignment: 'hw1', problem: '2', answer: 'base: 2; value: 263' }],
  ['/hw appeal hw1 2 my problem: a slip', { assignment: 'hw1', problem: '2', message: 'my problem: a slip' }],
])('%j', (line, options) => expect(optionsIn(line)).toEqual(options));

test.each(COMMANDS.map((command) => [command.example, command]))(
  'the example %j finds its command',
  (line, command) => {
    expect(findCommand(line, COMMANDS).command).toBe(command);
    expect(Object.values(optionsIn(line))).not.toContain('');
  },
);

test.each(
  spellings({
    ambiguous: ['/jacobi 1 234 567', '/pseudoprimes fermat 1 250 000'],
    'given twice': ['/prime 7 test:fermat test:lehmer'],
    'Did you mean prime?': ['/prme 7', '/pirme 7'],
    'Did you mean hw submit?': ['/submit hw1 1 5'],
    'Did you mean submit?': ['/hw sumbit hw1 1 5'],
    'needs a second word': ['/hw'],
  }),
)('%j is refused: %s', (line, cause) => expect(refusalOf(() => optionsIn(line))).toContain(cause));

test.each([
  ['/prime 561 tset:fermat', '“test:”'],
  ['/prime 561 base=2', '“bases:”'],
  ['/prime 561 --round 3', '“rounds:”'],
  ['/prime 561 fermat', '“test:fermat”'],
])('%j suggests %s', (line, suggestion) => {
  expect(misspeltOption(findCommand(line, COMMANDS).command, optionsIn(line))).toContain(suggestion);
});

test.each([
  ['miler-rabin', 'miller-rabin'],
  ['carmicheal', 'carmichael'],
  ['prat', 'pratt'],
  ['solovay', 'solovay-strassen'],
])('the kind %s suggests %s', (typed, kind) => {
  expect(refusalOf(() => readChoice(typed, KIND_NAMES))).toContain(`Did you mean ${kind}?`);
});
