// The shape of a custom or written problem. Whether its formulas make sense is for its self-test.

import type { Node } from 'yaml';
import { LIMITS } from '../../../limits.js';
import { quote } from '../../../notation/text/clean.js';
import type { Problem } from '../../../problems/assignment.js';
import type { AnswerKey, Authored, Mistake } from '../../../problems/authored/definition.js';
import { PLACEHOLDER } from '../../../problems/authored/template.js';
import type { Stem } from '../../../problems/recipes.js';
import { badInput, overLimit } from '../../../refusal.js';
import type { Fields, SourceDocument } from './document.js';
import { ANSWER, CUSTOM, MISTAKE, RUBRIC_ITEM, WITH_PARTS, WRITTEN } from './schema.js';
import { readValues } from './values.js';

type ReadSoFar = Partial<
  Pick<Problem, 'title' | 'points' | 'dropped' | 'fullCredit' | 'practice' | 'topic' | 'rubric'>
> & {
  attempts?: number | 'unlimited';
  authored: Authored;
};

const NAME = {
  pattern: /^\p{L}[\p{L}\d_]{0,29}$/u,
  rule: 'Start with a letter, and use up to 30 letters, digits and _.',
};
const FILE_NAME = {
  pattern: /^[\p{L}\d][\p{L}\d_.-]{0,59}$/u,
  rule: 'Use up to 60 letters, digits, dots and dashes, like keys.txt.',
};
const PLAIN_KEYS = CUSTOM.omit({ let: true, attach: true, answer: true, answers: true });
const STEM_KEYS = WITH_PARTS.pick({ title: true, text: true, require: true, graph: true, guard: true, solution: true });
const PLAIN_ANSWER_KEYS = ANSWER.omit({ over: true, options: true, accept: true, mistakes: true });

export class AuthoredReader {
  /** By key, such as `answers.roots.value`. */
  readonly lines: Record<string, number> = {};
  /** False once a value or an answer is lost to a fault, after which a test would only report the loss again. */
  whole = true;

  constructor(private readonly source: SourceDocument) {}

  read(node: Node, kind: string, inherited: Fields): ReadSoFar {
    const { source } = this;
    const fields = {
      ...inherited,
      ...this.fields(node, '', `a ${kind} problem`, (kind === 'custom' ? CUSTOM : WRITTEN).shape),
    };
    const {
      require,
      text = '',
      note,
      graph,
      guard,
      hint,
      solution,
      ...rest
    } = readValues(source, PLAIN_KEYS, node, fields);
    const authored = {
      let: fields.let && this.essential(() => this.formulas(fields.let, 'let')),
      ...({ require, text, note, graph, guard } as Authored),
      attach: this.attached(fields),
      answers: kind === 'custom' ? this.essential(() => this.answers(node, fields)) : undefined,
      hint,
      solution,
    };
    const rubric = fields.rubric && source.attempt(() => this.rubric(fields.rubric));
    for (const [key, written] of Object.entries({
      title: rest.title,
      rubric: rubric?.map((item) => item.for).join('\n'),
    }))
      if (PLACEHOLDER.test(written ?? ''))
        source.report(fields[key], 'It is the same for every student, so it cannot hold a <<value>>.', key);
    // As it will be stored, with no undefined values.
    return JSON.parse(JSON.stringify({ ...rest, rubric, authored }));
  }

  /** What a problem's parts share, and all the keys of that problem. */
  readStem(node: Node): { stem: Stem; fields: Fields } {
    const fields = this.fields(node, '', 'a problem with parts', WITH_PARTS.shape);
    const { text = '', ...rest } = readValues(this.source, STEM_KEYS, node, fields);
    const values = fields.let && this.essential(() => this.formulas(fields.let, 'let'));
    this.lines.preface = this.lines.text;
    return { stem: JSON.parse(JSON.stringify({ ...rest, let: values, text, attach: this.attached(fields) })), fields };
  }

  private attached({ attach }: Fields): Record<string, string> | undefined {
    const { source } = this;
    const read = (): Record<string, string> => {
      const files = this.named(
        attach,
        'attach',
        (value, name) => source.at(value, name, () => source.typed(value)),
        FILE_NAME,
      );
      if (Object.keys(files).length <= LIMITS.problemFiles) return files;
      throw overLimit(`Line ${source.line(attach)}: attach`, LIMITS.problemFiles, 'files');
    };
    return attach && source.attempt(read);
  }

  private essential<T>(read: () => T): T | undefined {
    const faultsBefore = this.source.faults.length;
    const value = this.source.attempt(read);
    this.whole &&= this.source.faults.length === faultsBefore;
    return value;
  }

  private fields(node: Node, path: string, name: string, shape: object): Fields {
    const fields = this.source.fields(node, name, Object.keys(shape));
    for (const [key, value] of Object.entries(fields)) this.lines[path + key] = this.source.line(value);
    return fields;
  }

  /** A map whose keys the instructor chose. */
  private named<T>(node: Node, path: string, read: (value: Node, name: string) => T, names = NAME): Record<string, T> {
    const { source } = this;
    const found = new Map<string, T>();
    for (const { key, at, value } of source.entries(node, path.replace(/.*\./, ''))) {
      this.lines[`${path}.${key}`] = source.line(at);
      if (!names.pattern.test(key)) source.report(at, `${quote(key)} cannot be a name. ${names.rule}`);
      else if (found.has(key)) source.report(at, `${key} is given twice. Keep one.`);
      else if (!value) source.report(at, `${key} has no value. Write “${key}: …”.`);
      else source.attempt(() => found.set(key, read(value, key)));
    }
    return Object.fromEntries(found);
  }

  private formulas(node: Node, path: string): Record<string, string> {
    return this.named(node, path, (value, name) => this.source.at(value, name, () => this.source.typed(value)));
  }

  private answers(problem: Node, { answer, answers }: Fields): Record<string, AnswerKey> {
    const line = this.source.line(answers ?? problem);
    if (answer && answers) throw badInput(`Line ${line}: give either “answer” or “answers”, not both.`);
    if (answer) {
      this.lines['answers.answer'] = this.source.line(answer);
      return { answer: this.answer(answer, 'answer') };
    }
    const count = answers ? this.source.entries(answers, 'answers').length : 0;
    if (count === 0)
      throw badInput(`Line ${line}: a custom problem needs “answer: …”, or “answers:” with named fields.`);
    if (count > LIMITS.answerFields) throw overLimit(`Line ${line}: the answer`, LIMITS.answerFields, 'fields');
    return this.named(answers, 'answers', (value, name) => this.answer(value, name));
  }

  private answer(node: Node, name: string): AnswerKey {
    const { source } = this;
    if (!source.hasEntries(node)) return { value: source.at(node, name, () => source.typed(node)) };
    const path = `answers.${name}.`;
    const fields = this.fields(node, path, 'an answer', ANSWER.shape);
    const { over, options, accept, mistakes } = fields;
    if (options && source.items(options, 'options').length > LIMITS.choiceOptions)
      throw overLimit(`Line ${source.line(options)}: the choice`, LIMITS.choiceOptions, 'options');
    return {
      ...(readValues(source, PLAIN_ANSWER_KEYS, node, fields) as AnswerKey),
      over: over && (source.isList(over) ? this.names(over, `${path}over`) : this.formulas(over, `${path}over`)),
      options: options && this.texts(source.items(options, 'options'), `${path}options`),
      accept: accept && this.texts(source.isList(accept) ? source.items(accept, 'accept') : [accept], `${path}accept`),
      mistakes:
        mistakes &&
        source.items(mistakes, 'mistakes').map((item, i) => this.mistake(item, `${path}mistakes.${i + 1}.`)),
    };
  }

  private names(node: Node, path: string): string[] {
    const names = this.texts(this.source.items(node, 'over'), path);
    if (names.length === 0 || !names.every((name) => NAME.pattern.test(name)))
      this.source.report(node, 'List names, as in [n, m].', 'over');
    return names;
  }

  private texts(nodes: Node[], path: string): string[] {
    return nodes.map((node, i) => {
      this.lines[`${path}.${i + 1}`] = this.source.line(node);
      return this.source.at(node, path.replace(/.*\./, ''), () => this.source.typed(node));
    });
  }

  private mistake(node: Node, path: string): Mistake {
    return readValues(this.source, MISTAKE, node, this.fields(node, path, 'a mistake', MISTAKE.shape)) as Mistake;
  }

  private rubric(node: Node): Problem['rubric'] {
    const { source } = this;
    const items = source.items(node, 'rubric');
    if (items.length > LIMITS.rubricItems)
      throw overLimit(`Line ${source.line(node)}: the rubric`, LIMITS.rubricItems, 'items');
    return items.map((item) => {
      const fields = source.fields(item, 'a rubric item', Object.keys(RUBRIC_ITEM.shape));
      return { points: 0, for: '', ...readValues(source, RUBRIC_ITEM, item, fields) };
    });
  }
}
