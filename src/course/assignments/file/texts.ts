// The texts of an assignment file, taken together: its macros, the labels that join them, and their figures.
import { createHash } from 'node:crypto';
import type { Node } from 'yaml';
import { readMacros } from '../../../document/macros.js';
import { type Parsed, type Preamble, parseDocument } from '../../../document/parse.js';
import { MarkupFault, VALUE } from '../../../document/reading.js';
import { figuresIn } from '../../../document/tree.js';
import { LIMITS } from '../../../limits.js';
import { keyOf, quote } from '../../../notation/text/clean.js';
import { withValuesMarked } from '../../../problems/authored/template.js';
import { badInput, Refusal } from '../../../refusal.js';
import type { SourceDocument } from './document.js';
import type { Attachments } from './upload.js';

interface Text {
  node: Node;
  key: string;
  /** Such as 3b. It is empty for a text of the whole assignment. */
  label: string;
  written: string;
}

/** The texts that are shown whole. The others must fit on a line or in a form, where no figure does. */
const PASSAGES = ['description', 'text', 'note', 'hint', 'solution', 'options'];
const TEXTS = [...PASSAGES, 'title', 'for', 'says', 'label', 'macros', 'files'];
const LISTS = ['options', 'files'];
/** Under these, the keys are names that the instructor chose. */
const FORMULAS = ['let', 'given', 'over', 'attach'];

export function digestOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** It reports each fault to the source, with its line. */
export class Texts {
  readonly warnings: string[] = [];
  /** Each figure as a PNG, by the path of the file that it was made from. */
  readonly images = new Map<string, Uint8Array>();
  /** The name of each of `files` in the upload, by the name as written. */
  readonly fileNames = new Map<string, string>();
  private readonly labels = new Map<string, string>();
  /** By the number of the problem that shows them, or by 0. */
  private readonly figures = new Map<number, Record<string, string>>();

  constructor(
    private readonly source: SourceDocument,
    private readonly attachments: Attachments,
    private readonly macros: string | undefined,
  ) {}

  async check(): Promise<void> {
    const all = this.source.attempt(() => this.textsIn(this.source.root, '', '')) ?? [];
    if (!all.filter(({ key }) => key === 'macros').every((text) => this.areSoundMacros(text))) return;
    for (const text of all.filter(({ key }) => key === 'files'))
      await this.trying(text, text.written, () => this.addFile(text.written));
    const texts = all.filter(
      ({ key, written }) => key !== 'macros' && key !== 'files' && written.length <= LIMITS.statementLength,
    );
    for (const text of texts.filter(({ written }) => written.includes('\\label')))
      for (const [name, number] of this.parse(text).labels) this.labels.set(name, number || text.label);
    for (const text of texts) {
      const { document, remarks } = this.parse(text);
      for (const { kind, message, near } of remarks) this.remark(kind, text, near, message);
      for (const { path } of figuresIn(document)) await this.trying(text, path, () => this.addFigure(text, path));
      // Each endless macro would take its full time again.
      if (remarks.some(({ message }) => message.includes('without end'))) return;
    }
  }

  /** For the problem with this number, or for the assignment itself. */
  preamble(number = 0): Preamble | undefined {
    const labels = this.labels.size > 0 ? Object.fromEntries(this.labels) : undefined;
    const entries = Object.entries({ macros: this.macros, labels, figures: this.figures.get(number) });
    const present = entries.filter(([, value]) => value);
    return present.length > 0 ? Object.fromEntries(present) : undefined;
  }

  private areSoundMacros(text: Text): boolean {
    try {
      const lines = readMacros(this.macros ?? '').rest.split('\n');
      for (const line of lines.map((rest) => rest.trim()).filter(Boolean))
        this.remark('warning', text, line, `${quote(line)} is no definition, so it is left out.`);
      return true;
    } catch (error) {
      if (!(error instanceof MarkupFault)) throw error;
      this.remark('fault', text, error.near, error.message);
      return false;
    }
  }

  private parse({ written }: Text): Parsed {
    return parseDocument(
      withValuesMarked(written, () => 0),
      this.preamble(),
    );
  }

  private textsIn(node: Node | null, key: string, label: string): Text[] {
    const { source } = this;
    if (!node || FORMULAS.includes(key)) return [];
    if (source.isList(node) && (!TEXTS.includes(key) || LISTS.includes(key))) {
      const labelOf = (i: number): string =>
        key === 'problems' ? `${i + 1}` : key === 'parts' ? label + String.fromCharCode(97 + i) : label;
      return source
        .items(node, key)
        .flatMap((item, i) => this.textsIn(item, LISTS.includes(key) ? key : '', labelOf(i)));
    }
    if (!source.hasEntries(node)) return TEXTS.includes(key) ? [{ node, key, label, written: source.typed(node) }] : [];
    const entries = source.entries(node, key);
    return entries.flatMap((entry) =>
      this.textsIn(entry.value ?? null, key === 'answers' ? '' : keyOf(entry.key), label),
    );
  }

  private addFile(written: string): void {
    this.fileNames.set(written, this.attachments.take(written, false).name);
  }

  private async addFigure({ key, label }: Text, path: string): Promise<void> {
    if (!PASSAGES.includes(key)) throw badInput('A figure cannot be shown here. Move it to the text.');
    if (path.includes(VALUE.opens)) throw badInput('A figure’s name cannot hold a <<value>>.');
    const file = this.attachments.take(path, true);
    const png =
      this.images.get(file.name) ?? (await (await import('../../../reply/pictures/figure.js')).figurePng(file));
    this.images.set(file.name, png);
    const number = Number.parseInt(label, 10) || 0;
    this.figures.set(number, { ...this.figures.get(number), [path]: digestOf(png) });
  }

  private async trying(text: Text, near: string, work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.remark(error.kind === 'limit' ? 'limit' : 'fault', text, near, error.message);
    }
  }

  private remark(kind: 'warning' | 'fault' | 'limit', { node, key, label }: Text, near: string, found: string): void {
    const message = `Line ${this.source.lineWithin(node, near)}, ${label && `problem ${label}, `}${key === 'for' ? 'rubric' : key}: ${found}`;
    if (kind === 'warning') this.warnings.push(message);
    else this.source.faults.push({ kind: kind === 'limit' ? kind : 'input', message });
  }
}
