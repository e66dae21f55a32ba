// One variant of a problem with its questions: what the student is asked, and how an answer fares.
import { fault } from '../../certificates/fault.js';
import { shorten } from '../../notation/text/clean.js';
import { readFields } from '../../notation/text/fields.js';
import { within } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import type { Block, Field } from '../../reply/reply.js';
import { type Grade, graded } from '../kind.js';
import type { AnswerField } from './answers/field.js';
import type { Question, Response, Responses, Verdict } from './answers/question.js';
import type { Variant } from './prompt.js';
import { PLACEHOLDER } from './template.js';

export class PosedProblem {
  private readonly questions = new Map<AnswerField, Question>();

  constructor(
    readonly fields: readonly AnswerField[],
    readonly variant: Variant,
  ) {}

  /** Posed on first use, since the guard needs only the values. */
  question(field: AnswerField): Question {
    const question = this.questions.get(field) ?? field.pose(this.variant);
    this.questions.set(field, question);
    return question;
  }

  isGuessable(): boolean {
    return this.fields.every((field) => 'choices' in this.question(field).input);
  }

  inputs(): Field[] {
    return this.fields.map((field) => {
      const name = field.name === 'answer' ? 'answer' : `answer.${field.name}`;
      return { name, label: field.name, help: this.helpFor(field), ...this.question(field).input };
    });
  }

  /** Any options, and what each field takes. */
  instructions(): Block[] {
    const [first] = this.fields;
    if (this.fields.length === 1)
      return [
        ...(this.question(first).blocks ?? []),
        text(`Answer with ${this.question(first).help}${this.labelFor(first, ' (', ')')}.`),
      ];
    return this.fields.flatMap((field) => [
      text(`${field.name}: ${this.labelFor(field, '', '; ')}${this.question(field).help}`),
      ...(this.question(field).blocks ?? []),
    ]);
  }

  typing(): Block[] {
    if (this.fields.length === 1) return [];
    return [text('Type them like this:'), code(this.fields.map(({ name }) => `${name}: …`).join('; '))];
  }

  read(typed: string, held?: boolean): Responses {
    const [first] = this.fields;
    if (this.fields.length === 1) {
      const label = new RegExp(`^${first.name} ?:`, 'i');
      return new Map([[first.name, this.question(first).read(typed.replace(label, '').trim(), held)]]);
    }
    // Posing comes first, so that a fault of the key is never worded as one of the answer.
    const questions = this.fields.map((field) => [field.name, this.question(field)] as const);
    const readers = questions.map(([name, { read }]) => [name, (value: string) => read(value, held)] as const);
    return new Map(Object.entries(readFields(typed, Object.fromEntries(readers))));
  }

  write(responses: Responses): string {
    const isNamed = this.fields.length > 1;
    return this.fields.map(({ name }) => `${isNamed ? `${name}: ` : ''}${responses.get(name)?.written}`).join('; ');
  }

  solutions(): Responses {
    return new Map(this.fields.map((field) => [field.name, this.question(field).solution]));
  }

  grade(responses: Responses, held?: boolean): Grade {
    const results = this.fields.map((field) => ({
      weight: field.key.weight ?? 1,
      ...this.resultOf(field, responses, held),
    }));
    const whole = results.reduce((sum, { weight }) => sum + weight, 0);
    const earned = results.reduce((sum, { weight, credit }) => sum + weight * credit, 0);
    const faults = results.flatMap((result) => result.fault ?? []);
    return graded(
      faults[0] && fault(faults[0].condition, faults.map(({ message }) => message).join('\n')),
      earned / whole,
    );
  }

  private resultOf(field: AnswerField, responses: Responses, held?: boolean): Grade {
    const [question, response] = [this.question(field), responses.get(field.name) as Response];
    const isNamed = this.fields.length > 1;
    const judged = (): Verdict => question.judge(responses, held);
    const verdict = isNamed ? within(field.name, judged) : judged();
    if (verdict === 'right' && response.doubt) throw response.doubt;
    if (verdict === 'right') return { credit: 1 };
    const share = (field.key.partial && question.share?.(response)) || 0;
    if (verdict === 'wrong') {
      const advice =
        share > 0
          ? 'Some items are missing or wrong.'
          : (question.advice ?? 'Check your working, and that I read you as you meant.');
      const message = isNamed ? `“${field.name}” is ${share > 0 ? 'only partly' : 'not'} right.` : advice;
      return { credit: share, fault: fault(isNamed ? `wrong ${field.name}` : 'wrong answer', message) };
    }
    const { says = '', credit = share } = field.key.mistakes?.[verdict] ?? {};
    const lead = isNamed ? `${field.name}: ` : '';
    // The condition is the same for all students, so that the statistics can count it.
    const condition = lead + shorten(says.replace(new RegExp(PLACEHOLDER, 'gs'), '…'), 80);
    return { credit, fault: fault(condition, lead + field.says[verdict].text(this.variant.scope)) };
  }

  private helpFor(field: AnswerField): string {
    const { help } = this.question(field);
    return this.labelFor(field, '', '') || help[0].toUpperCase() + help.slice(1);
  }

  private labelFor({ label }: AnswerField, before: string, after: string): string {
    return label ? before + label.text(this.variant.scope) + after : '';
  }
}
