import { jacobi } from '../../algorithms/arithmetic/jacobi.js';
import { fault } from '../../certificates/fault.js';
import { severalValues } from '../../notation/expression/sides.js';
import { writeSymbol } from '../../notation/numbers/jacobi-symbol.js';
import { readInteger } from '../../notation/numbers/number.js';
import { badInput } from '../../refusal.js';
import { text } from '../../reply/blocks.js';
import { explainJacobiSteps } from '../../reply/explain/jacobi.js';
import { JACOBI_RULES, loadSymbol, symbolInstance } from '../common/symbols.js';
import { readFinal } from '../common/worked-out.js';
import { graded, kind } from '../kind.js';
import { symbolSubjects } from '../subjects.js';

/** As arithmetic, `1 -1` would be a third answer. */
const TWO_VALUES = /^[01] +[-−]1$/;

export default kind({
  name: 'jacobi',
  topic: 'Jacobi symbol',
  examples: [
    { a: '4', n: '15' },
    { a: '3', n: '21' },
  ],
  guessable: true,
  fields: () => ({ answer: '-1, 0 or 1' }),
  inputs: { answer: ['-1', '0', '1'] },
  hint: `You need not factor anything. ${JACOBI_RULES} Keep track of the sign at every step.`,
  generate: (random, difficulty) => symbolInstance(random, difficulty, true),
  load: loadSymbol,
  state: (symbol) => ({ blocks: [text(`Find the Jacobi symbol ${writeSymbol(symbol)}. It is -1, 0 or 1.`)] }),
  read(typed) {
    if (TWO_VALUES.test(typed)) throw severalValues(typed);
    const value = readFinal(typed) ?? readInteger(typed);
    if (value < -1n || value > 1n) throw badInput('A Jacobi symbol is -1, 0 or 1.');
    return Number(value);
  },
  write: (value) => `${value}`,
  grade: (value, { a, n }) =>
    graded(value === jacobi(a, n) ? undefined : fault('wrong value', 'That is not the value of the symbol.')),
  solve: ({ a, n }) => ({ answer: jacobi(a, n), working: [text(JACOBI_RULES), explainJacobiSteps(a, n)] }),
  spoil: (value) => (value === 1 ? -1 : 1),
  subjects: ({ a, n }) => symbolSubjects(a, n),
});
