// An instructor's definition, compiled once: it draws variants, and finds what is wrong with one.
import { isDeepStrictEqual } from 'node:util';
import type { Random } from '../../algorithms/random.js';
import type { Given } from '../kind.js';
import { compileParts, type Part } from './answers/part.js';
import { AuthorError, blaming, Compiler } from './compiler.js';
import type { Authored } from './definition.js';
import { PosedProblem } from './posed-problem.js';
import { Prompt } from './prompt.js';

export class AuthoredProblem {
  readonly compiler: Compiler;
  readonly prompt: Prompt;
  readonly parts: Part[];
  /** Dealing, stating and marking often ask for the same variant in a row. */
  private latest?: PosedProblem;

  constructor(definition: Authored) {
    this.compiler = new Compiler(definition.preamble);
    this.prompt = new Prompt(this.compiler, definition);
    this.parts = compileParts(this.prompt, definition.answers ?? {});
  }

  /** Whether it could be read. Only then can it be drawn. */
  get isSound(): boolean {
    return this.compiler.findings.every(({ kind }) => kind === 'warning');
  }

  /** A new variant, and how many tries its `require` took. */
  draw(random: Random, fixed?: Given): { posed: PosedProblem; tries: number } {
    const { given, values, tries } = this.prompt.variables.draw(random, fixed);
    Object.assign(given, ...this.parts.map((part) => part.draw?.(random)));
    this.latest = new PosedProblem(this.parts, this.prompt.variant(given, values));
    return { posed: this.latest, tries };
  }

  pose(given: Given): PosedProblem {
    if (!this.latest || !isDeepStrictEqual(this.latest.variant.given, given))
      this.latest = new PosedProblem(this.parts, this.prompt.variant(given));
    return this.latest;
  }

  /** Works out everything that a student with this variant could come to need. */
  errorsIn(posed: PosedProblem): AuthorError[] {
    const { variant } = posed;
    const unposed = errorsOf(this.parts.map((part) => () => posed.question(part)));
    const texts = this.parts
      .flatMap(({ label, says }) => [label, ...says])
      .map((template) => () => template?.fill(variant.scope));
    const vouchers = unposed.length > 0 ? [] : this.parts.map((part) => () => vouchFor(part, posed));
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
    return errorsOf(this.parts.map((part) => () => posed.question(part).tryTyping?.()));
  }
}

/** The solution must be right, also when it is typed in as it is shown. A formula's is tried by `tryTyping`. */
function vouchFor(part: Part, posed: PosedProblem): void {
  const [question, solutions, { scope }] = [posed.question(part), posed.solutions(), posed.variant];
  const key = `answers.${part.name}`;
  question.vouch?.(solutions);
  if (question.tryTyping) return;
  const typedIn = blaming(key, scope, () =>
    question.judge(new Map(solutions).set(part.name, question.read(question.solution.written))),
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
