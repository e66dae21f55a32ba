// An instructor's definition, compiled once: it draws variants, and finds what is wrong with one.
import { isDeepStrictEqual } from 'node:util';
import type { Random } from '../../algorithms/random.js';
import type { Given } from '../kind.js';
import { type AnswerField, compileFields } from './answers/field.js';
import { AuthorError, blaming, Compiler } from './compiler.js';
import type { Authored } from './definition.js';
import { PosedProblem } from './posed-problem.js';
import { Prompt } from './prompt.js';

export class AuthoredProblem {
  readonly compiler: Compiler;
  readonly prompt: Prompt;
  readonly fields: AnswerField[];
  /** Dealing, stating and marking often ask for the same variant in a row. */
  private latest?: PosedProblem;

  constructor(definition: Authored) {
    this.compiler = new Compiler(definition.preamble);
    this.prompt = new Prompt(this.compiler, definition);
    this.fields = compileFields(this.prompt, definition.answers ?? {});
  }

  /** Whether it could be read. Only then can it be drawn. */
  get isSound(): boolean {
    return this.compiler.findings.every(({ kind }) => kind === 'warning');
  }

  /** A new variant, and how many tries its `require` took. */
  draw(random: Random, fixed?: Given): { posed: PosedProblem; tries: number } {
    const { given, values, tries } = this.prompt.variables.draw(random, fixed);
    Object.assign(given, ...this.fields.map((field) => field.draw?.(random)));
    this.latest = new PosedProblem(this.fields, this.prompt.variant(given, values));
    return { posed: this.latest, tries };
  }

  pose(given: Given): PosedProblem {
    if (!this.latest || !isDeepStrictEqual(this.latest.variant.given, given))
      this.latest = new PosedProblem(this.fields, this.prompt.variant(given));
    return this.latest;
  }

  /** Works out everything that a student with this variant could come to need. */
  errorsIn(posed: PosedProblem): AuthorError[] {
    const { variant } = posed;
    const unposed = errorsOf(this.fields.map((field) => () => posed.question(field)));
    const texts = this.fields
      .flatMap(({ label, says }) => [label, ...says])
      .map((template) => () => template?.fill(variant.scope));
    const vouchers = unposed.length > 0 ? [] : this.fields.map((field) => () => vouchFor(field, posed));
    return [
      ...unposed,
      ...errorsOf([...texts, ...vouchers]),
      ...errorsOf([
        () => blaming('let', variant.scope, () => this.prompt.state(variant)),
        () => this.prompt.solution(variant),
        () => this.prompt.subjects(variant),
      ]),
    ];
  }

  /** An upload asks this too. A deal does not, so a problem that is already set stays open. */
  typingErrors(posed: PosedProblem): AuthorError[] {
    return errorsOf(this.fields.map((field) => () => posed.question(field).tryTyping?.()));
  }
}

/** The solution must be right, also when it is typed in as it is shown. A formula's is tried by `tryTyping`. */
function vouchFor(field: AnswerField, posed: PosedProblem): void {
  const [question, solutions, { scope }] = [posed.question(field), posed.solutions(), posed.variant];
  const key = `answers.${field.name}`;
  question.vouch?.(solutions);
  if (question.tryTyping) return;
  const typedIn = blaming(key, scope, () =>
    question.judge(new Map(solutions).set(field.name, question.read(question.solution.written))),
  );
  if (typedIn !== 'right')
    throw new AuthorError(
      key,
      scope,
      'A student could not type its value. Use a number, or a list or set whose items are alike.',
    );
}

function errorsOf(tasks: readonly (() => unknown)[]): AuthorError[] {
  return tasks.flatMap((task) => {
    try {
      task();
      return [];
    } catch (error) {
      if (error instanceof AuthorError) return [error];
      throw error;
    }
  });
}
