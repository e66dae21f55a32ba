import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PHONE_COLUMNS, tableText, widthOf } from '../../src/reply/table.js';

test('a narrow table is aligned, counting a symbol as two columns', () => {
  const rows = [
    ['✅', '1', '10/10'],
    ['', '2', '0/10'],
  ];
  expect(tableText({ header: ['', '#', 'Score'], rows })).toBe('    #  Score\n✅  1  10/10\n    2  0/10');
});

test('a long title goes under its row', () => {
  const rows = [['1', 'The liars form a subgroup of the units', '10/10']];
  expect(tableText({ header: ['#', 'Title', 'Score'], rows })).toBe(
    '#  Score\n  Title\n1  10/10\n  The liars form a subgroup of the units',
  );
});

test('any table fits a phone, and keeps every character of every cell', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', '7', ' ', '\n', '漢', '✅', 'x'.repeat(30)), maxLength: 8 });
  const tables = fc
    .integer({ min: 1, max: 6 })
    .chain((columns) =>
      fc.array(fc.array(cell, { minLength: columns, maxLength: columns }), { minLength: 1, maxLength: 4 }),
    );
  const characters = (text) => [...text.replace(/[\s:H]/g, '')].sort().join('');
  const property = fc.property(tables, (rows) => {
    const written = tableText({ header: rows[0].map(() => 'H'), rows });
    expect(Math.max(...written.split('\n').map(widthOf))).toBeLessThanOrEqual(PHONE_COLUMNS);
    expect(characters(written)).toBe(characters(rows.flat().join('')));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
