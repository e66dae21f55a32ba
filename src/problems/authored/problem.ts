// An instructor's definition, compiled once: it draws variants, and finds what is wrong with one.
import { isDeepStrictEqual } from 'node:util';
import type { Random } from '../../algorithms/random.js';
import type { Given } from '../kind.js';
import { compileParts, type Part } from './answers/part.js';
import { blaming, Compiler, Slip } from './compiler.js';
import type { Authored } from './definition.js';
import { Setting } from './setting.js';
import { Sheet } from './sheet.js';

export class AuthoredProblem {
  readonly compiler = new Compiler();
  readonly setting: Setting;
  readonly parts: Part[];
  /** Dealing, stating and marking often ask for the same variant in a row. */
  private latest?: Sheet;

  constructor(definition: Authored) {
    this.setting = new Setting(this.compiler, definition);
    this.parts = compileParts(this.setting, definition.answers ?? {});
  }

  /** Whether it could be read. Only then can it be drawn. */
  get isSound(): boolean {
    return this.compiler.findings.every(({ kind }) => kind === 'warning');
  }

  /** A new variant, and how many tries its `require` took. */
  draw(random: Random): { sheet: Sheet; tries: number } {
    const { given, values, tries } = this.setting.variables.draw(random);
    Object.assign(given, ...this.parts.map((part) => part.draw?.(random)));
    this.latest = new Sheet(this.parts, this.setting.variant(given, values));
    return { sheet: this.latest, tries };
  }

  sheet(given: Given): Sheet {
    if (!this.latest || !isDeepStrictEqual(this.latest.variant.given, given))
      this.latest = new Sheet(this.parts, this.setting.variant(given));
    return this.latest;
  }

  /** Works out everything that a student with this variant could come to need. */
  slipsIn(sheet: Sheet): Slip[] {
    const { variant } = sheet;
    const unposed = slipsOf(this.parts.map((part) => () => sheet.question(part)));
    const texts = this.parts
      .flatMap(({ label, says }) => [label, ...says])
      .map((template) => () => template?.fill(variant.scope));
    const vouchers = unposed.length > 0 ? [] : this.parts.map((part) => () => vouchFor(part, sheet));
    return [
      ...unposed,
      ...slipsOf([...texts, ...vouchers]),
      ...slipsOf([
        () => blaming('let', variant.scope, () => this.setting.state(variant)),
        () => this.setting.solution(variant),
        () => this.setting.subjects(variant),
      ]),
    ];
  }
}

/** The solution must be right, also when it is typed in as it is shown. A key's formula may use what students cannot. */
function vouchFor(part: Part, sheet: Sheet): void {
  const [question, solutions, { scope }] = [sheet.question(part), sheet.solutions(), sheet.variant];
  const key = `answers.${part.name}`;
  question.vouch?.(solutions);
  if (part.key.over) return;
  const typedIn = blaming(key, scope, () =>
    question.judge(new Map(solutions).set(part.name, question.read(question.solution.written))),
  );
  if (typedIn !== 'right')
    throw new Slip(
      key,
      scope,
      'A student could not type its value. Use a number, or a list or set whose items are alike.',
    );
}

function slipsOf(tasks: readonly (() => unknown)[]): Slip[] {
  return tasks.flatMap((task) => {
    try {
      task();
      return [];
    } catch (error) {
      if (error instanceof Slip) return [error];
      throw error;
    }
  });
}
