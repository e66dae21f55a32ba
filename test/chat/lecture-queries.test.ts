import { expect, it } from 'vitest';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { lehmerExperiment } from '../../src/algorithms/experiments/monte-carlo.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { trialFactors } from '../algorithms/reference.js';
import { testBot } from '../support/course.js';

const { send } = testBot().course();

it.each([
  ['/experiment pivot size:21 trials:50', /^\W*10 .* 0\.07519/m],
  ['/experiment pivot size:95 trials:50', /total for that range[\s\S]*0–9[\s\S]*90–94/],
  ['/experiment primality test:lehmer trials:50', /both sides[\s\S]*91 called prime[\s\S]*97 called composite/],
  ['/matching 1-2, 2-3 method:tutte', /-x12 +0 +x23[\s\S]*x12 = \d+, x23 = \d+/],
  ['/matching petersen method:tutte', /-x15[\s\S]*x15 = \d+/],
  ['/identity (x+y)^2 = x^2+2xy+y^2 points:20', /0 to 19.*d\/N = 2\/20.*\(2\/20\)\^4/],
  ['/identity x^2 = x points:2', /agree at every point tried[\s\S]*promises nothing/],
  ['/identity (x+1)^5000 = x^5000 points:10^6', /different[\s\S]*modulo a random prime/],
  ['/residues 20 all:true', /0: 0, 10\n1: 1, 9, 11, 19\n4: 2, 8, 12, 18\n5: 5, 15/],
  ['/mincut 1-2:0.5, 2-3:2, 3-1:0.25 weights:true', /weight 0\.75[\s\S]*1-2:0\.5, 3-1:0\.25/],
  ['/mincut 1-2, 1-2, 2-3, 2-3 weights:true method:karger', /has 2 edges/],
  ['/mincut 1-2:4, 2-3:2', /has 1 edge[\s\S]*weights:true/],
  ['/select 2 5, 1, 4', /partition rule is stable/],
])('%s', async (line, wanted) => {
  expect((await send(line)).text).toMatch(wanted);
});

it('predicts how often Lehmer’s test errs, on either side', () => {
  for (const n of [...range(2, 50).map((i) => BigInt(2 * i + 1)), 1729n]) {
    const { headline, series } = lehmerExperiment({ n, factors: trialFactors(n) }, 300, seededRandom(`${n}`));
    for (const { observed, predicted } of [headline, ...series.flatMap(({ points }) => points)])
      expect(Math.abs(observed - predicted), `${n}`).toBeLessThanOrEqual(
        5 * Math.sqrt(predicted / 300) + (predicted > 0 ? 0.005 : 0),
      );
  }
});
