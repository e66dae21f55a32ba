// One variant of a problem with its questions: what the student is asked, and how an answer fares.
import { fault } from '../../certificates/fault.js';
import { shorten } from '../../notation/text/clean.js';
import { readFields } from '../../notation/text/fields.js';
import { within } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import type { Block, Field } from '../../reply/reply.js';
import { type Grade, graded } from '../kind.js';
import type { Part } from './answers/part.js';
import type { Question, Response, Responses, Verdict } from './answers/question.js';
import type { Variant } from './prompt.js';
import { PLACEHOLDER } from './template.js';

export class PosedProblem {
  private readonly questions = new Map<Part, Question>();

  constructor(
    readonly parts: readonly Part[],
    readonly variant: Variant,
  ) {}

  /** Posed on first use, since the guard needs only the values. */
  question(part: Part): Question {
    const question = this.questions.get(part) ?? part.pose(this.variant);
    this.questions.set(part, question);
    return question;
  }

  isGuessable(): boolean {
    return this.parts.every((part) => 'choices' in this.question(part).input);
  }

  fields(): Field[] {
    return this.parts.map((part) => {
      const name = part.name === 'answer' ? 'answer' : `answer.${part.name}`;
      return { name, label: part.name, help: this.helpFor(part), ...this.question(part).input };
    });
  }

  /** Any options, and how to write the answer. */
  instructions(): Block[] {
    const [first] = this.parts;
    if (this.parts.length === 1)
      return [
        ...(this.question(first).blocks ?? []),
        text(`Answer with ${this.question(first).help}${this.labelFor(first, ' (', ')')}.`),
      ];
    return [
      ...this.parts.flatMap((part) => [
        text(`${part.name}: ${this.labelFor(part, '', '; ')}${this.question(part).help}`),
        ...(this.question(part).blocks ?? []),
      ]),
      text('Write the parts like this:'),
      code(this.parts.map(({ name }) => `${name}: …`).join('; ')),
    ];
  }

  read(typed: string, held?: boolean): Responses {
    const [first] = this.parts;
    if (this.parts.length === 1) {
      const label = new RegExp(`^${first.name} ?:`, 'i');
      return new Map([[first.name, this.question(first).read(typed.replace(label, '').trim(), held)]]);
    }
    const readers = this.parts.map(
      (part) => [part.name, (value: string) => this.question(part).read(value, held)] as const,
    );
    return new Map(Object.entries(readFields(typed, Object.fromEntries(readers))));
  }

  write(responses: Responses): string {
    const isNamed = this.parts.length > 1;
    return this.parts.map(({ name }) => `${isNamed ? `${name}: ` : ''}${responses.get(name)?.written}`).join('; ');
  }

  solutions(): Responses {
    return new Map(this.parts.map((part) => [part.name, this.question(part).solution]));
  }

  grade(responses: Responses, held?: boolean): Grade {
    const results = this.parts.map((part) => ({
      weight: part.key.weight ?? 1,
      ...this.resultOf(part, responses, held),
    }));
    const whole = results.reduce((sum, { weight }) => sum + weight, 0);
    const earned = results.reduce((sum, { weight, credit }) => sum + weight * credit, 0);
    const faults = results.flatMap((result) => result.fault ?? []);
    return graded(
      faults[0] && fault(faults[0].condition, faults.map(({ message }) => message).join('\n')),
      earned / whole,
    );
  }

  private resultOf(part: Part, responses: Responses, held?: boolean): Grade {
    const [question, response] = [this.question(part), responses.get(part.name) as Response];
    const isNamed = this.parts.length > 1;
    const judged = (): Verdict => question.judge(responses, held);
    const verdict = isNamed ? within(part.name, judged) : judged();
    if (verdict === 'right' && response.doubt) throw response.doubt;
    if (verdict === 'right') return { credit: 1 };
    const share = (part.key.partial && question.share?.(response)) || 0;
    if (verdict === 'wrong') {
      const advice =
        share > 0
          ? 'Some items are missing or wrong.'
          : (question.advice ?? 'Check your working, and that I read you as you meant.');
      const message = isNamed ? `“${part.name}” is ${share > 0 ? 'only partly' : 'not'} right.` : advice;
      return { credit: share, fault: fault(isNamed ? `wrong ${part.name}` : 'wrong answer', message) };
    }
    const { says = '', credit = share } = part.key.mistakes?.[verdict] ?? {};
    const lead = isNamed ? `${part.name}: ` : '';
    // The condition is the same for all students, so that the statistics can count it.
    const condition = lead + shorten(says.replace(new RegExp(PLACEHOLDER, 'gs'), '…'), 80);
    return { credit, fault: fault(condition, lead + part.says[verdict].text(this.variant.scope)) };
  }

  private helpFor(part: Part): string {
    const { help } = this.question(part);
    return this.labelFor(part, '', '') || help[0].toUpperCase() + help.slice(1);
  }

  private labelFor({ label }: Part, before: string, after: string): string {
    return label ? before + label.text(this.variant.scope) + after : '';
  }
}
