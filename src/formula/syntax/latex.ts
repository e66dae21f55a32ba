// The LaTeX and the symbols of a student's formula, as plain calls and operators.
import { checkNesting, depthStep } from '../../notation/text/brackets.js';
import { cleanMath } from '../../notation/text/clean.js';

const WITH_ARGUMENTS = /\\(?:([dtc]?frac)|([dt]?binom)|sqrt(?:\[([^\]]{1,40})\])?)/;
/** Raised letters and signs, as in 2ᵏ⁻¹. */
const RAISED = /[⁰¹²³⁴-⁾ⁿⁱʰ-ʸˡ-ˣᵃ-ᵛᶜᶠᶻ]+/g;
const REWRITES: [RegExp, string][] = [
  [/\\lfloor|⌊/g, ' floor('],
  [/\\lceil|⌈/g, ' ceil('],
  [/\\lvert/g, ' abs('],
  [/\\r(?:floor|ceil|vert)|[⌋⌉]/g, ')'],
  [/\\varepsilon|ϵ/g, 'ε'],
  [/\\(ln|lg|log|exp|min|max)/g, ' $1'],
  [/√/g, ' sqrt '],
  [/[({]([^(){}]+?)(?:\\| )choose(?![a-z])([^(){}]+)[)}]/g, ' binomial($1, $2)'],
  [/^([\p{L}\d]+) (?:\\)?choose ([\p{L}\d]+)$/gu, 'binomial($1, $2)'],
];

export function plainStudentFormula(typed: string): string {
  checkNesting(typed);
  const lowered = typed.replace(RAISED, (run) => `^(${run.normalize('NFKC')})`);
  let text = REWRITES.reduce((rewritten, [pattern, plain]) => rewritten.replace(pattern, plain), cleanMath(lowered));
  for (let found = WITH_ARGUMENTS.exec(text); found; found = WITH_ARGUMENTS.exec(text)) {
    const [command, frac, binom, degree] = found;
    const [first, afterFirst] = argumentOf(text.slice(found.index + command.length));
    const [second, rest] = frac || binom ? argumentOf(afterFirst) : ['', afterFirst];
    const root = degree ? `((${first})^(1/(${degree})))` : ` sqrt(${first})`;
    const plain = frac ? `((${first})/(${second}))` : binom ? ` binomial(${first}, ${second})` : root;
    text = text.slice(0, found.index) + plain + rest;
  }
  return text.trim();
}

/** A group in brackets or else one character, and what follows it. */
function argumentOf(text: string): [string, string] {
  const source = text.trimStart();
  let [end, depth] = [0, 0];
  do depth += depthStep(source, end++);
  while (depth > 0 && end < source.length);
  return [source.slice(0, end), source.slice(end)];
}
