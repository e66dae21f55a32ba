import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { fraction } from '../../src/algorithms/arithmetic/fraction.js';
import { makeGraph } from '../../src/algorithms/matching/graph.js';
import { findCommand, splitOptions } from '../../src/chat/grammar.js';
import { readAssignment } from '../../src/course/assignments/file/read.js';
import { readRoster } from '../../src/course/people/roster/read.js';
import { readEquation } from '../../src/notation/algebra/equation.js';
import { readMatrix, splitMatrices, writeMatrix } from '../../src/notation/algebra/matrix.js';
import { readPoint } from '../../src/notation/algebra/point.js';
import { GraphBuilder } from '../../src/notation/graphs/builder.js';
import { readTyped } from '../../src/notation/graphs/formats/free-text.js';
import { readNumberedEdges } from '../../src/notation/graphs/formats/numbered-edges.js';
import { readUniformEdges } from '../../src/notation/graphs/formats/uniform-edges.js';
import { readLabels, readPairs } from '../../src/notation/graphs/picked.js';
import { readGraph } from '../../src/notation/graphs/read.js';
import { writeGraph } from '../../src/notation/graphs/write.js';
import { readIntegers, splitItems } from '../../src/notation/lists/items.js';
import { readList } from '../../src/notation/lists/list.js';
import { readPlainDecimals } from '../../src/notation/lists/plain-decimals.js';
import { readPlainIntegers } from '../../src/notation/lists/plain-integers.js';
import { readCertificate, writeCertificate } from '../../src/notation/numbers/certificate.js';
import { readFactors, writeFactors } from '../../src/notation/numbers/factors.js';
import { readChain, readSymbol, writeTerm } from '../../src/notation/numbers/jacobi-symbol.js';
import { readFraction, readInteger, writeFraction } from '../../src/notation/numbers/number.js';
import { decodeText } from '../../src/notation/text/decode.js';
import { readFields } from '../../src/notation/text/fields.js';
import { readLength, readMoment, writeTime } from '../../src/notation/time/time.js';
import { Refusal } from '../../src/refusal.js';
import { describeGraph, graphIn, listIn, SEEDED } from './support.js';

const some = (item, maxLength = 6) => fc.array(item, { minLength: 1, maxLength });
const integer = fc.oneof(fc.bigInt(-1200n, 1200n), fc.bigInt());
const positive = fc.oneof(fc.bigInt(2n, 1200n), fc.bigInt(2n, 10n ** 30n));
const ratio = fc.tuple(integer, fc.oneof(positive, fc.constantFrom(1n, 8n, 1000n))).map(([a, b]) => fraction(a, b));
const factors = some(fc.record({ prime: positive, exponent: fc.integer({ min: 1, max: 9 }) }));

function holds(arbitrary, check, numRuns = SEEDED.numRuns) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { ...SEEDED, numRuns },
  );
}

describe('what is printed reads back', () => {
  test.each(['en-US', 'en-IN', 'fr-FR', 'de-CH', 'sv-SE', 'ar-EG', 'fa-IR', 'bn-BD'])('integers in %s', (locale) => {
    const { format } = new Intl.NumberFormat(locale);
    holds(integer, (n) => expect(readInteger(format(n))).toBe(n), 50);
  });

  test('fractions', () => holds(ratio, (value) => expect(readFraction(writeFraction(value))).toEqual(value)));

  test('lists', () =>
    holds(some(ratio.map(writeFraction)), (items) => expect(listIn(items.join(', '))).toBe(items.join(' '))));

  test('matrices', () => {
    const matrix = fc.nat(3).chain((i) => some(fc.array(integer, { minLength: i + 1, maxLength: i + 1 })));
    holds(matrix, (rows) => expect(readMatrix(writeMatrix(rows))).toEqual(rows));
  });

  test('factors', () => holds(factors, (powers) => expect(readFactors(writeFactors(powers))).toEqual(powers)));

  test.each(['; ', '\n', ' '])('certificates, with %j between entries', (separator) =>
    holds(some(fc.record({ prime: positive, generator: positive, factors })), (entries) =>
      expect(readCertificate(writeCertificate(entries, separator)).entries).toEqual(entries),
    ),
  );

  test('chains of symbols', () => {
    const term = fc.record({ sign: fc.constantFrom(1, -1), symbols: some(fc.record({ a: integer, n: positive }), 3) });
    holds(some(term), (terms) => {
      const chain = [...terms, { sign: -1, symbols: [] }];
      expect(readChain(chain.map(writeTerm).join(' = '), terms[0].symbols[0])).toEqual(chain);
    });
  });

  test('polynomials', () => {
    const monomial = some(fc.constantFrom('x', 'y₁', 'z²', '(x-2)', '(1/3)', 'x²(3)')).map((parts) => parts.join(''));
    holds(some(monomial), (terms) => {
      const equation = readEquation(terms.join(' − '));
      expect(readEquation(equation.text)).toEqual(equation);
    });
  });

  test('graphs', () => {
    const label = fc.oneof(fc.nat(20).map(String), fc.stringMatching(/^[a-zé"(#-][a-z0-9 ,;:"'()-]{0,4}[a-z0-9)]$/));
    holds(
      fc.tuple(fc.uniqueArray(label, { minLength: 1 }), fc.array(fc.tuple(fc.nat(), fc.nat()))),
      ([labels, edges]) => {
        const graph = makeGraph(
          labels,
          edges.flat().map((end) => end % labels.length),
        );
        expect(graphIn(writeGraph(graph))).toBe(describeGraph(graph));
      },
    );
  });

  test('times', () =>
    holds(fc.integer({ min: 0, max: 4e7 }), (minutes) => {
      const { start, end } = readMoment(writeTime(minutes * 60_000, 'UTC'), 'UTC');
      expect([start, end]).toEqual([minutes * 60_000, minutes * 60_000 + 59_999]);
    }));
});

describe('a fast path agrees with the plain one', () => {
  test('for lists', () =>
    holds(fc.tuple(some(fc.integer(), 20), fc.constantFrom(' ', '\n', ',', ', ', ';', '\t', ',\n')), ([items, gap]) => {
      const text = items.join(gap);
      expect([[...readPlainIntegers(text)], splitItems(text).map(Number)]).toEqual([items, items]);
    }));

  test('for decimals', () =>
    holds(some(fc.tuple(fc.integer(), fc.nat(4)), 20), (values) => {
      const items = values.map(([value, places]) => (value / 10 ** places).toFixed(places));
      expect({ ...readPlainDecimals(items.join('\n')), notes: [] }).toEqual(readList(`[${items.join(', ')}]`));
    }));

  test.each([
    ['', (u, v) => `${u}-${v}`, ', ', ''],
    ['', (u, v) => `a${u} -- a${v}`, '\n', '\n'],
    ['[', (u, v) => `(${u}, ${v})`, ', ', ']'],
    ['[', (u, v) => `[${u},${v}]`, ',', ']\n'],
  ])('for uniform edges, layout %#', (opening, write, gap, closing) => {
    const pairs = fc.sample(fc.tuple(fc.nat(900), fc.nat(900)), { ...SEEDED, numRuns: 2000, unbiased: true });
    const text = opening + pairs.map(([u, v]) => write(u, v)).join(gap) + closing;
    const [fast, plain] = [new GraphBuilder(), new GraphBuilder()];
    expect(readUniformEdges(text, fast)).toBe(true);
    readTyped(text, plain);
    expect(fast.finish()).toEqual({ ...plain.finish(), written: expect.any(Function) });
  });

  test.each([' ', '\t', ',', ', '])('for edges with %j', (mark) => {
    const pairs = fc.sample(fc.tuple(fc.nat(900), fc.nat(900)), { ...SEEDED, numRuns: 2000, unbiased: true });
    const text = `# edges\n\n${pairs.map((pair) => pair.join(mark)).join('\n')}\n`;
    const [fast, plain] = [new GraphBuilder(), new GraphBuilder()];
    expect(readNumberedEdges(text, fast)).toBe(true);
    readTyped(text, plain);
    expect(fast.finish()).toEqual({ ...plain.finish(), written: expect.any(Function) });
  });
});

describe('any text gives a value, or an input or limit refusal', () => {
  const { graph } = readGraph('a-b-c');
  const readLine = (line) => {
    const { command, rest } = findCommand(line, COMMANDS);
    return splitOptions(command, rest);
  };
  const READERS = [
    [readInteger, '(2^31 - 1)·1,000 + 5! (mod 7)'],
    [readFraction, '\\frac{1}{4} = 25%'],
    [readList, 'score\n[9, 4.5; 1/3 1e3]'],
    [readIntegers, '{±3, 7} mod 20'],
    [readMatrix, '[[1, 2], [3, 4]]^T'],
    [splitMatrices, 'A = 1\n\nB = 2\n\nC = 2'],
    [readEquation, 'sum1 := x/2+y; sum1² = 3!x_1'],
    [readFactors, '12 = {{2, 2}, {3, 1}}'],
    [readCertificate, '23: 5, 2*11; 11: 2, 2*5'],
    [readCertificate, '{7, 3, {2, {3, 2, {2}}}}'],
    [readCertificate, 'Proof for:\nN 3\nType Lucas\nN 3\nQ[1] 2\nA 2'],
    [readSymbol, 'J(3, 7)'],
    [(text) => readChain(text, { a: 3n, n: 7n }), '(3/7) = -(7/3)^3 = -1'],
    [(text) => readFields(text, { base: readInteger, value: readInteger }), 'base: 2; value: 3'],
    [(text) => readPoint(text, ['x', 'y']), '(x, y) = (1, 2)'],
    [(text) => readPairs(text, graph), '{(a, b), (c, "d")}'],
    [(text) => readLabels(text, graph), 'U = {a, "b"}'],
    [(text) => readMoment(text, 'UTC'), 'Sun 17 Jan 2027 11:59 pm +01:00'],
    [readLength, '1 week 2 days'],
    [readLine, '/jacobi 1 000 7 private:true'],
    [(text) => decodeText(Buffer.from(text, 'latin1')), '\xFF\xFEa\0'],
    [(text) => readRoster(Buffer.from(text)), 'Name,ID,Email\n"Sample, Zoë",01,z@example.edu\n'],
    [
      (text) => readAssignment(Buffer.from(text)),
      'id: a\ndue: 2027-01-17T12:00Z\nproblems:\n- &p {kind: select, points: 1, given: {k: 1, list: [1, 2]}}\n- *p',
    ],
    ...[
      ...[
        'a-b, "c"->d; e',
        'u v\n1 2 3\n2 3 4',
        '0 1 0; 1 0 1; 0 1 0',
        '1: 2 3; 2: 1',
        '#\n# GMT \n1 1\n2 {}\n2 0',
        ':Cdv',
      ],
      ...[
        "{1: {2: {'w': 1}}, 3: [(1, 2)]}",
        'Graph[{1, 2}, {1 <-> 2}]',
        'V = {1}, E = {(1, 2)}',
        'K3,3',
        '\\draw (a) -- (b);',
      ],
      ...['graph { a -- {b "c"} [x=<y>] }', 'p edge 2 1\ne 1 2', '*vertices 2\n*edges\n1 2', 'graph [ node [ id 1 ] ]'],
      ...['%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 1', '<graphml><node id="a"/></graphml>'],
      '{"nodes": [{"id": 1}], "links": [{"source": 1, "target": 2}]}',
    ].map((sample) => [readGraph, sample]),
  ];
  const piece = fc.oneof(
    fc.constantFrom('', ...'()[]{},;:=-^*/\\"\' \n\t09x.!#²'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const edits = some(fc.tuple(fc.nat(99), fc.nat(4), piece), 3);
  const edited = (text, [at, length, inserted]) =>
    text.slice(0, at % (text.length + 1)) + inserted + text.slice((at % (text.length + 1)) + length);

  test.each(READERS.map(([read, sample]) => [sample, read]))('such as a changed %j', async (sample, read) => {
    const text = fc.oneof(
      { weight: 3, arbitrary: edits.map((list) => list.reduce(edited, sample)) },
      { weight: 1, arbitrary: fc.array(piece).map((pieces) => pieces.join('')) },
    );
    const faults = [];
    for (const input of fc.sample(text, { ...SEEDED, numRuns: 300, unbiased: true })) {
      try {
        await read(input);
      } catch (error) {
        if (!(error instanceof Refusal && ['input', 'limit'].includes(error.kind))) faults.push([input, `${error}`]);
      }
    }
    expect(faults).toEqual([]);
  });
});
