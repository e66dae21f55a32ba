// Tries many variants of an instructor's problem, for faults that show only with certain values.
import type { Random } from '../../algorithms/random.js';
import { writeValue } from '../../formula/value-text.js';
import { LIMITS } from '../../limits.js';
import { quote, shorten } from '../../notation/text/clean.js';
import { percent } from '../../reply/phrases.js';
import { Stopwatch } from '../../stopwatch.js';
import type { Finding } from '../kind.js';
import type { AnswerField } from './answers/field.js';
import { AuthorError, Clash, Doubt } from './compiler.js';
import { variablesOf } from './definition.js';
import { accepts, likeliestAnswer } from './guesses.js';
import type { PosedProblem } from './posed-problem.js';
import type { AuthoredProblem } from './problem.js';
import { RAREST } from './variables.js';

const SELF_TEST_VARIANTS = 100;
/** Within a job's time, so that the reply can name the cause. */
const MOST_SECONDS = 0.75 * LIMITS.jobSeconds;

/** A key's text differs between variants only in its numbers. */
const TYPED_VARIANTS = 3;

export function selfTest(problem: AuthoredProblem, random: Random): Finding[] {
  const { findings } = problem.compiler;
  return problem.isSound ? [...findings, ...new SelfTest(problem, random).run()] : findings;
}

class SelfTest {
  /** The first flaw at each key. */
  private readonly flaws = new Map<string, AuthorError>();
  private readonly sound: PosedProblem[] = [];
  /** The fields whose `check` has rejected nothing so far. */
  private readonly lenient: Set<AnswerField>;
  private readonly varies: boolean;
  private clashes = 0;
  private draws = 0;

  constructor(
    private readonly problem: AuthoredProblem,
    private readonly random: Random,
  ) {
    this.lenient = new Set(problem.fields.filter(({ key }) => key.check));
    this.varies = problem.prompt.variables.varying.length > 0;
  }

  run(): Finding[] {
    const stopwatch = Stopwatch.started();
    let tried = 0;
    while (tried < (this.varies ? SELF_TEST_VARIANTS : 1) && !this.isHopeless()) {
      if (stopwatch.seconds > MOST_SECONDS)
        return [
          {
            kind: 'limit',
            message: `Only ${tried} of its ${SELF_TEST_VARIANTS} variants could be tried in ${MOST_SECONDS} seconds. Use smaller values.`,
          },
        ];
      this.tryVariant();
      if (this.draws > RAREST * (++tried + 10))
        return [
          {
            kind: 'input',
            key: 'require',
            message: `It held in only ${tried} of ${this.draws} draws. Loosen it, or draw values that meet it.`,
          },
        ];
    }
    const flaws = [...this.flaws.values()].map((flaw) => this.findingOf(flaw, tried));
    return flaws.some(({ kind }) => kind !== 'warning')
      ? flaws
      : [...flaws, ...this.emptyChecks(), ...this.sharedAnswer()];
  }

  /** Such an error takes long to meet, and more variants would only meet it again. */
  private isHopeless(): boolean {
    return [...this.flaws.values()].some(({ kind, key }) => kind === 'limit' || key === 'require');
  }

  private tryVariant(): void {
    const { posed, flaws } = this.variant();
    for (const flaw of flaws) if (!this.flaws.has(flaw.key)) this.flaws.set(flaw.key, flaw);
    if (flaws.some((flaw) => flaw instanceof Clash)) this.clashes++;
    if (!posed || !flaws.every((flaw) => flaw instanceof Doubt)) return;
    this.sound.push(posed);
    for (const field of this.lenient) {
      const rivals = posed.question(field).rivals?.(this.random) ?? [];
      if (rivals.some((rival) => !accepts(posed, field, new Map(posed.solutions()).set(field.name, rival))))
        this.lenient.delete(field);
    }
  }

  private variant(): { posed?: PosedProblem; flaws: AuthorError[] } {
    try {
      const { posed, tries } = this.problem.draw(this.random);
      this.draws += tries;
      const flaws = this.problem.errorsIn(posed);
      if (flaws.length === 0 && this.sound.length < TYPED_VARIANTS) flaws.push(...this.problem.typingErrors(posed));
      return { posed, flaws };
    } catch (error) {
      if (error instanceof AuthorError) return { flaws: [error] };
      throw error;
    }
  }

  private findingOf(flaw: AuthorError, tried: number): Finding {
    const { key, kind } = flaw;
    const message = `${flaw.message}${this.valuesIn(flaw)}`;
    if (flaw instanceof Doubt) return { kind: 'warning', key, message };
    if (flaw instanceof Clash && 2 * this.clashes < tried)
      return { kind: 'warning', key, message: `${message} Such variants will not be dealt.` };
    const fix = this.sound.length > 0 ? ' Narrow the draws, or rule such values out with “require”.' : '';
    return { kind: kind === 'limit' ? 'limit' : 'input', key, message: message + fix };
  }

  private valuesIn({ scope }: AuthorError): string {
    const { names, varying } = this.problem.prompt.variables;
    const variables = this.problem.fields.flatMap(({ key }) => variablesOf(key));
    const values = [...new Set([...(this.varies ? varying : names), ...variables])].flatMap((name) => {
      const value = scope.get(name);
      return value === undefined ? [] : [`${name} = ${shorten(writeValue(value), 60)}`];
    });
    return values.length > 0 ? ` The values were ${shorten(values.join(', '), 400)}.` : '';
  }

  private emptyChecks(): Finding[] {
    const message = 'It rejected none of the wrong answers that were tried. Make it a condition on “answer”.';
    return [...this.lenient].map(({ name }) => ({ kind: 'input', key: `answers.${name}.check`, message }));
  }

  private sharedAnswer(): Finding[] {
    if (!this.varies || this.problem.fields.length === 0 || this.sound.length === 0) return [];
    const { answer, share } = likeliestAnswer(this.sound, this.random);
    // Of two options, one is bound to be right for half.
    if (share <= (this.sound[0].isGuessable() ? 0.7 : 0.5)) return [];
    const message = `The same answer, ${quote(answer)}, is right for most students (${percent(share)} of the variants tried). Change the draws or the question.`;
    return [{ kind: 'warning', message, isAboutGuessing: true }];
  }
}
