import type { Habits } from '../class/habits.js';

/** Of the right side. */
function coefficients(equation) {
  const terms = equation
    .split(' = ')[1]
    .replaceAll(' ', '')
    .split(/(?=[-+])/);
  return terms.map((term) => Number.parseInt(term, 10) || (term[0] === '-' ? -1 : 1));
}

function claim(equation, values, left, right) {
  const point = [...'xyz'].filter((name) => equation.includes(name)).map((name, i) => `${name}=${values[i]}`);
  return `point: ${point.join(', ')}; left: ${left}; right: ${right}`;
}

export default {
  lazy: {
    'a coefficient as both sides': ({ given: { equation } }) => {
      const [first] = coefficients(equation);
      return [claim(equation, [1, 0, 0], first, first), claim(equation, [0, 0, 0], 0, 0)];
    },
    'add up the coefficients': ({ given: { equation } }) => {
      const sum = coefficients(equation).reduce((total, value) => total + value);
      return [0, 1, -1].map((nudge) => claim(equation, [1, 1, 1], sum + nudge, sum));
    },
    'leave it to the grader': ({ given: { equation } }) => {
      const sides = equation
        .split(' = ')
        .map((side) => side.replace(/[xyz]/g, (name) => `(${'xyz'.indexOf(name) + 2})`));
      return [claim(equation, [2, 3, 4], sides[0], sides[1])];
    },
  },
  work: ({ equation }) => equation.match(/[xyz]/g).length,
  queries({ equation }) {
    const [left, right] = equation.split(' = ');
    return [
      `${right} = ${left}`.replace(/[xyz]/g, (name) => ({ x: 'c', y: 'a', z: 'b' })[name]),
      `3${left} = 3(${right})`,
      `${left} + w = ${right} + x`,
      `x${left} = x(${right})`,
      `${left} - (${right}) = 0`,
    ].map((disguised) => `identity ${disguised}`);
  },
} satisfies Habits;
