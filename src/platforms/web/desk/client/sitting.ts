// One marker's sitting at one problem: which answer is on screen, which comes next, and what is not yet saved.
import type { AnswerData, MarkData, NextData, ProblemData } from '../../../../course/marking/data.js';
import type { Call, Result } from '../protocol.js';
import { type Draft, Drafts, draftOf, hasPoints, optionsOf } from './drafts.js';
import { send } from './send.js';
import { figure } from './words.js';

export interface Message {
  tone: 'done' | 'note' | 'fault';
  text: string;
}

const NOTHING_TICKED = 'Nothing is ticked. Save again to give 0.';

export class Sitting {
  problem?: ProblemData;
  message?: Message;
  /** A plan that waits for a yes or a no. */
  question?: { text: string; settle(agreed: boolean): void };
  isBusy = false;
  readonly drafts: Drafts;
  /** The answers that the arrows pass through. One place past its end is the end of the queue. */
  private trail: number[] = [];
  private place = 0;
  /** The answer that is held for after the trail. */
  private ahead?: number;
  private readonly loaded = new Map<number, AnswerData>();
  /** Commands go one at a time, so that the bot holds what the screen shows. */
  private line: Promise<unknown> = Promise.resolve();

  constructor(
    readonly about: { id: string; problem: string },
    private readonly redraw: () => void,
  ) {
    this.drafts = new Drafts(`${location.pathname}${about.id}/${about.problem}`);
  }

  get current(): AnswerData | undefined {
    return this.loaded.get(this.trail[this.place]);
  }

  /** The current answer and its neighbours, whose pages are kept ready. */
  get nearby(): AnswerData[] {
    const numbers = [this.trail[this.place - 1], this.trail[this.place], this.trail[this.place + 1] ?? this.ahead];
    return [...new Set(numbers)].sort((a, b) => a - b).flatMap((number) => this.loaded.get(number) ?? []);
  }

  get canGoBack(): boolean {
    return this.place > 0;
  }

  get draft(): Draft {
    return this.drafts.get(this.trail[this.place]) ?? draftOf(this.current?.mark ?? null);
  }

  edit(changes: Partial<Draft>): void {
    const { current } = this;
    if (!current || this.isBusy) return;
    const draft = { ...this.draft, ...changes };
    const isAsSaved = JSON.stringify(draft) === JSON.stringify(draftOf(current.mark));
    this.drafts.set(current.answer, isAsSaved ? undefined : draft);
    this.say(this.message?.tone === 'fault' ? this.message : undefined);
  }

  /** Back to the mark that is saved, if there is one. */
  discard(): void {
    this.drafts.set(this.trail[this.place], undefined);
    this.say(undefined);
  }

  tick(item: number): void {
    const { rubric } = this.draft;
    if (item > (this.problem?.items.length ?? 0)) return;
    const ticks = rubric.includes(item) ? rubric.filter((other) => other !== item) : [...rubric, item];
    this.edit({ rubric: ticks.sort((a, b) => a - b) });
  }

  /** The screen moves on only once the mark is on the bot's disk. */
  async save(): Promise<void> {
    const { current, draft } = this;
    if (!current || this.isBusy) return;
    if (current.mark && !this.drafts.get(current.answer)) return this.forward();
    if (!hasPoints(draft) && this.message?.text !== NOTHING_TICKED)
      return this.say({ tone: 'note', text: NOTHING_TICKED });
    const { answer } = current;
    const result = await this.change<{ mark: MarkData }>('mark give', { ...optionsOf(draft), answer: `${answer}` });
    if (!result.ok) return this.say({ tone: 'fault', text: `Answer ${answer} is not saved. ${result.text}` });
    const { mark } = result.data;
    this.loaded.set(answer, { ...current, mark });
    this.drafts.set(answer, undefined);
    await this.forward({ tone: 'done', text: `Answer ${answer} has ${figure(mark.points)} of ${current.outOf}.` });
  }

  /** Adds an item, or changes one. Gives whether that was done. */
  async changeRubric(options: Call['options']): Promise<boolean> {
    const result = await this.change<ProblemData>('mark rubric', { ...this.about, ...options });
    if (result.ok) this.problem = result.data;
    this.say({ tone: result.ok ? 'done' : 'fault', text: result.text.split('\n')[0] });
    return result.ok;
  }

  async back(): Promise<void> {
    if (this.canGoBack) await this.goTo(this.trail, this.place - 1);
  }

  async forward(message?: Message): Promise<void> {
    if (this.isBusy) return;
    if (this.place + 1 < this.trail.length) return this.goTo(this.trail, this.place + 1, message);
    if (this.ahead === undefined && !(await this.whileBusy(this.lookAhead(message)))) return;
    const { ahead } = this;
    if (ahead === undefined) return this.goTo(this.trail, this.trail.length, message);
    const trail = [...this.trail.filter((number) => number !== ahead), ahead];
    this.ahead = undefined;
    await this.goTo(trail, trail.length - 1, message);
  }

  /** Opens one of these answers. The arrows then pass through the others. */
  review(answers: number[], answer: number): Promise<void> {
    return this.goTo(answers, answers.indexOf(answer));
  }

  /** Begins with the answer in hand, or else the oldest that waits. */
  async start(): Promise<void> {
    const result = await this.whileBusy(this.send<NextData>('mark next', this.about));
    if (!result.ok) return this.say({ tone: 'fault', text: result.text });
    const { answer } = result.data;
    this.keep(result.data);
    if (answer !== null) this.trail = [...this.trail.filter((number) => number !== answer), answer];
    this.place = this.trail.length - (answer === null ? 0 : 1);
    this.say(undefined);
    if (answer !== null) await this.lookAhead();
  }

  say(message: Message | undefined): void {
    this.message = message;
    this.redraw();
  }

  /** What is loaded already shows at once, and is then brought up to date. */
  private async goTo(trail: number[], place: number, message?: Message): Promise<void> {
    if (this.isBusy) return;
    const answer: number | undefined = trail[place];
    const move = (): void => {
      [this.trail, this.place] = [trail, place];
      this.say(message);
    };
    const isReady = answer === undefined || this.loaded.has(answer);
    if (isReady) move();
    if (answer === undefined) return;
    const showing = this.send<AnswerData>('mark show', { answer: `${answer}` });
    const result = await (isReady ? showing : this.whileBusy(showing));
    if (!result.ok) {
      if (!isReady && result.error === 'input') this.forget(answer);
      return this.say({ tone: 'fault', text: result.text });
    }
    this.keep(result.data);
    if (!isReady) move();
    if (this.current?.answer === answer && this.place === this.trail.length - 1) await this.lookAhead();
  }

  /** An answer that has been replaced must not bar the way to those beyond it, nor be unsaved for ever. */
  private forget(answer: number): void {
    const place = this.trail.indexOf(answer);
    this.trail = this.trail.filter((number) => number !== answer);
    if (place >= 0 && place < this.place) this.place--;
    this.drafts.set(answer, undefined);
  }

  /** Gives whether the bot answered. */
  private async lookAhead(message?: Message): Promise<boolean> {
    const result = await this.send<NextData>('mark next', { ...this.about, ahead: 'true' });
    if (result.ok) {
      this.ahead = result.data.answer ?? undefined;
      this.keep(result.data);
    } else this.say({ tone: 'fault', text: [message?.text, result.text].filter(Boolean).join(' ') });
    return result.ok;
  }

  private keep(data: AnswerData | NextData): void {
    this.problem = data;
    if (data.answer !== null) this.loaded.set(data.answer, data);
    this.redraw();
  }

  /** A command that may come back with a plan, which the marker is then asked about. */
  private async change<Data>(command: string, options: Call['options']): Promise<Result<Data>> {
    const result = await this.whileBusy(this.send<Data>(command, options));
    if (result.ok || !result.confirm) return result;
    const agreed = await new Promise<boolean>((settle) => {
      this.question = { text: result.text, settle };
      this.redraw();
    });
    this.question = undefined;
    return agreed ? this.change(result.confirm.command, result.confirm.options) : { ok: false, text: 'Cancelled.' };
  }

  private send<Data>(command: string, options: Call['options']): Promise<Result<Data>> {
    const result = this.line.then(() => send<Data>(command, options));
    this.line = result;
    return result;
  }

  private async whileBusy<T>(work: Promise<T>): Promise<T> {
    this.isBusy = true;
    this.redraw();
    const result = await work;
    this.isBusy = false;
    return result;
  }
}
