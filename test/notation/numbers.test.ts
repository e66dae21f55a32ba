import { describe, expect, test } from 'vitest';
import { readList, readRank } from '../../src/notation/lists/list.js';
import { readFraction, readInteger, writeFraction } from '../../src/notation/numbers/number.js';
import { listIn, refusalOf, spellings, tex } from './support.js';

describe('integers', () => {
  test.each(
    spellings({
      1000003: [
        ...['1,000,003', '1 000 003', '1\u00A0000\u00A0003', '1\u202F000\u202F003', '1.000.003', "1'000'003"],
        ...['1’000’003', '1_000_003', '10,00,003', '١٬٠٠٠٬٠٠٣', '1,000,003.00', '1.000.003,00', '１，０００，００３'],
        ...[tex`1\,000\,003`, '1{,}000{,}003', tex`\num{1000003}`, '<tel:1000003|1000003>', '1e6+3', '1.000003E+06'],
        ...['1.000003 × 10⁶', '1.000003*^6', '10**6 + 3', '0xF4243', '0xf_4243', '1000003n', '1000003L', '1000\\\n003'],
      ],
      100000007: ['1,0000,0007', '10⁸+7'],
      2147483647: [
        ...['2^31-1', '2**31 - 1', '2³¹−1', '2³¹ – 1', '2^{31}-1', '$2^{31}-1$', tex`\(2^{31} - 1\)`, '2ˆ31‐1'],
        ...['2^(31) － 1', 'M_31 = 2^31-1', 'n = 2^31-1 = 2147483647', tex`\left(2^{31}-1\right)`, '2↑31-1'],
      ],
      561: [
        ...['`561`', '```561```', '```python\n561\n```', '“561”', "'561'", '**561**', '_561_', '||561||', '> 561'],
        ...['５６１', '٥٦١', '५६१', '𝟓𝟔𝟏', '5️⃣6️⃣1️⃣', '\u200B5\u00AD61\u200E', '\uFEFF561', '+561', '0561', '561.', '561?'],
        ...['3×11×17', '3 x 11 x 17', '3·11·17', '3(11)(17)', tex`3 \times 11 \cdot 17`, 'n := 561', 'N=561'],
        ...[
          'Answer: 561',
          'the answer is 561',
          tex`\boxed{561}`,
          'np.int64(561)',
          '0b1000110001',
          '561.0',
          '**"561"**',
        ],
      ],
      263: ['263 (mod 561)', '263 mod 561', '2^35 ≡ 263 (mod 561)', '2^35 mod 561 = 263', tex`a^m \equiv 263 \pmod{n}`],
      '-1': ['−1', '–1', '—1', '➖1', '﹣1', '- 1', '(-1)', '-1^2', '(-1)^(10^100+1)', '(117/271) = -1'],
      100: ['10x10', '100 rounds', '0x64', '5!-20'],
      512: ['2^3^2', '2^{3^2}'],
    }),
  )('%j is %s', (text, value) => expect(`${readInteger(text)}`).toBe(value));

  test.each(
    spellings({
      ambiguous: ['1.003', '5!!', '1/2(4)', '10 mod 3'],
      'not a whole number': ['7/2', '2.5', '2,5', '2^-1'],
      'not a list': ['97, 101', '1,2,3'],
      'side by side': ['97 11', '1 000 0003', '97\n101'],
      'more than one value': ['97 = 101', '2^35 = 263'],
      'input: ': ['100%7', 'n = 97, m = 5', 'x = 3 or x = 7', 'n >= 10', '', '2^', '(3', '--5', '1/0', 'seven'],
    }),
  )('%j is refused: %s', (text, cause) => expect(refusalOf(() => readInteger(text))).toContain(cause));

  test('a refusal points at the place and gives an example', () => {
    expect(() => readInteger('2^31 @ 1')).toThrow(
      expect.objectContaining({
        message: expect.stringContaining('2^61-1'),
        details: expect.objectContaining({ cause: 'I cannot read “@”', excerpt: '2^31 @ 1\n     ^' }),
      }),
    );
  });
});

describe('fractions', () => {
  test.each(
    spellings({
      '0.25': ['2/8', '.25', '0,25', '25%', '25 %', '¼', '1⁄4', '2^-2', '2⁻²', '2,5e-1', '0·25', '2/8 = 1/4 = 0.25'],
      '1/3': [tex`\frac{1}{3}`, tex`\frac13`, tex`$\dfrac{2}{10-4}$`, 'P(i, j) = 1 ÷ 3', '1/3 = 0.33', '⅓'],
      '1.5': ['1½', '1 1/2', '1,5', '1{,}5'],
      '1234.5': ['1,234.5', '1.234,5', '1 234,5'],
      '0.000001': ['1/1,000,000', '1e-6', '10⁻⁶'],
    }),
  )('%j is %s', (text, value) => expect(writeFraction(readFraction(text))).toBe(value));

  test.each(['1,250', '1{,}250', '1/1.000', '1/3 = 0.35', '16 129/140', '0.8(3)'])('%j is refused', (text) => {
    expect(refusalOf(() => readFraction(text))).toMatch(/^input: .*(?:ambiguous|more than one|side by side)/);
  });
});

describe('lists', () => {
  test.each(
    spellings({
      '9 4 7': [
        ...['9,4,7', '9 4 7', '9; 4; 7', '9\t4\t7', '9 , 4 , 7,', '9, 4 and 7.', '9、4、7', '9 | 4 | 7', '9 → 4 → 7'],
        ...['[9, 4, 7]', '(9,4,7,)', '{9; 4; 7}', '⟨9, 4, 7⟩', tex`\{9, 4, 7\}`, tex`$\langle 9,4,7 \rangle$`],
        ...['xs = [9, 4, 7]', 'np.array([9, 4, 7], dtype=int64)', '[9. 4. 7.]', 'x <- c(9, 4, 7)', '[1] 9 4 7'],
        ...['[[9], [4], [7]]', "['9', '4', '7']", '"9","4","7"', '[np.int64(9), np.int64(4), np.int64(7)]'],
        ...[
          'values: 9, 4\n7',
          'score\n9\n4\n7',
          'Exported 2027-01-10 09:00\nscore\n9\n4\n7',
          '2027 scores\n\n9\n4\n7',
          'Algorithms\nQuiz 1\n9\n4\n7',
          'Weight(kg)\n9\n4\n7',
          '# made by hand\n9 # first\n4\n7',
        ],
        ...['• 9\n• 4\n• 7', '1. 9\n2. 4\n3. 7', '```\n9\n4\n7\n```', '3^2, 2 * 2, 2^3 - 1', '[\n  9,\n  4,\n  7\n]'],
        ...['9.000000000000000000e+00\n4.000000000000000000e+00\n7.000000000000000000e+00', 'data = [\n9,\n4,\n7]'],
      ],
      '1000 2000 30': ['1,000, 2,000, 30', '1 000, 2 000, 30', '1,000 2,000 30', '1,000; 2,000; 30', '1e3 2e3 30'],
      '1234567 2345': ['1,234,567, 2,345', '1 234 567, 2 345', '1.234.567; 2.345', '1\u202F234\u202F567 2\u202F345'],
      '2.5 2.25 10': ['2.5, 2.25, 10', '2,5; 2,25; 10', '5/2 9/4 10', '2½, 2¼, 10', '"2,5"\n"2,25"\n10'],
      '1 1.5': ['1 3/2', '1, 1 1/2'],
      '-9 -4 7': ['−9, –4, 7', '-9 -4 +7'],
      '100 200 300': ['100,200,300', '100 200 300'],
      '9007199254740993 9007199254740992': ['2^53+1, 2^53'],
    }),
  )('%j is %s', (text, items) => expect(listIn(text)).toBe(items));

  test.each(
    spellings({
      ambiguous: [
        ...['1,234\n5,678', '2,5\n3,5', '1,050; 2,125', '1 000 2 000', '9 - 4 - 7', '1-10', '1 1/2', '2,5, 3,5'],
        ...[',0\n0,9\n1,4\n2,7', '3\n9 4 7', 'k = 2\n9 4 7', '1 234 567 890\n2 345 678 901'],
      ],
      'a heading or an item': [
        'score\nabout 95\n61',
        'about 95\n61',
        '95 points\n61',
        'score\nabsent\n4',
        'score\nx95\n4',
      ],
      bullets: ['- 9\n- 4'],
      'several columns': ['id,score\n17,9\n12,4', 'name;score\nAda;9\nBo;4'],
      'is not a number': ['score\nNaN\n4', '9\n#DIV/0!\n4'],
      'negative number': ['9\n(4)\n7'],
      four: ['9, four, 7', '9, four\n7'],
      '...': ['1, 2, ..., 10'],
      empty: ['[]', ''],
    }),
  )('%j is refused: %s', (text, cause) => expect(refusalOf(() => readList(text))).toContain(cause));

  test.each([
    ['Scores\n# 5\n9\n4', ['Skipped the heading “Scores”.', 'Skipped the comment “# 5”.']],
    ['0\n9\n4\n7', ['The first line, 0, is read as an item. If it is a header, remove it.']],
    ['3\n9\n4\n7', ['The first line, 3, is read as an item. If it counts the others, remove it.']],
  ])('%j is read with notes', (text, notes) => expect(readList(text).notes).toEqual(notes));

  test.each(spellings({ 2: ['2', '2nd', '2ⁿᵈ', 'Median', 'the median'], 1: ['MIN'], 4: ['largest'] }))(
    'the rank %j is %s',
    (text, rank) => expect(`${readRank(text, readList('9 4 7 1'))}`).toBe(rank),
  );
});
