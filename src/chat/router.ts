import { figureFiles } from '../course/assignments/stored-files.js';
import { Grader } from '../course/homework/grader.js';
import { Guard } from '../course/homework/guard.js';
import { PAGE_JOBS, Pages } from '../course/homework/pages.js';
import { requireHelpAllowed } from '../course/homework/sittings.js';
import { CHANGES, NOTICES, WRITER_JOBS } from '../course/index.js';
import type { Services } from '../course/record/context.js';
import { Outbox } from '../course/record/outbox.js';
import { LIMITS } from '../limits.js';
import { readFlag } from '../notation/text/choice.js';
import { withoutDirections } from '../notation/text/names.js';
import { badInput, overLimit, Refusal } from '../refusal.js';
import { text } from '../reply/blocks.js';
import { offerIn } from '../reply/offer.js';
import { formulaPictures } from '../reply/prose.js';
import type { Menu, Reply } from '../reply/reply.js';
import type { Course } from '../store/courses.js';
import type { Asker } from '../store/plans.js';
import type { Store } from '../store/store.js';
import { fetchIntoMemory, Incoming } from './attachments.js';
import { type Command, type CourseCommand, parseOptions, type Query } from './command.js';
import { completeOptions } from './complete-options.js';
import { confirmationFor, heldCommand, heldPlan, PLAN, timeOf } from './confirmation.js';
import { DeskPasses } from './desk-passes.js';
import { findCommand, misspeltOption, splitOptions } from './grammar.js';
import { Meter, useOf } from './meter.js';
import { withProgress } from './progress.js';
import { refusalOutcome } from './refusal-reply.js';
import type { Abilities, Handling, Outcome, Request } from './request.js';
import { Roles } from './roles.js';
import { menuFor, type Suggestion, suggestionsFor } from './suggestions.js';
import type { Workers } from './workers/workers.js';

/** A command with its options as text. They are split late, so that a refusal to a non-staff user says nothing else. */
interface Call {
  command: Command;
  options(): Record<string, string>;
}

/** A request whose sender may use its command. */
interface Admitted {
  request: Request;
  options: Record<string, string>;
  course: Course | undefined;
  roles: Roles;
}

/** Takes every request from every platform: checks who may, runs the command, and turns any error into a reply. */
export class Router {
  readonly grader: Grader;
  readonly outbox: Outbox;
  readonly pages: Pages;
  readonly services: Services;
  readonly passes: DeskPasses;
  /** Where browsers reach the web server. Whatever starts it says so here. */
  webAddress = async (): Promise<string | undefined> => undefined;
  private readonly meter = new Meter();

  constructor(
    readonly commands: readonly Command[],
    private readonly store: Store,
    private readonly workers: Workers,
  ) {
    this.grader = new Grader(store, workers.jobs);
    this.outbox = new Outbox(store, NOTICES);
    this.passes = new DeskPasses(store, () => this.webAddress());
    this.pages = new Pages(store, workers.remote(PAGE_JOBS), () => this.outbox.wake());
    this.services = {
      store,
      outbox: this.outbox,
      jobs: workers.jobs,
      remote: (table) => workers.remote(table),
      changes: CHANGES,
      writer: workers.remote(WRITER_JOBS),
    };
  }

  /** Its outcome never rejects. */
  handle(sent: Request): Handling {
    const request = { ...sent, user: { ...sent.user, name: withoutDirections(sent.user.name) || sent.user.id } };
    let command: Command | undefined;
    try {
      const call = this.identify(request.input);
      command = call.command;
      const isPublic = 'run' in command && !readFlag(call.options().private ?? 'false');
      const use = useOf(command);
      const release = request.can.share ? this.meter.admit(`${request.server}/${request.user.id}`, use) : undefined;
      const outcome = withProgress(request, (watched) => this.answer(call, watched)).then(
        (reply): Outcome => ({ reply }),
        (error) => refusalOutcome(error, command),
      );
      return { isPublic, isAnswer: use === 'answers', outcome: outcome.finally(release) };
    } catch (error) {
      return { isPublic: false, outcome: Promise.resolve(refusalOutcome(error, command)) };
    }
  }

  /** For autocomplete. */
  async suggest(request: Request, name: string, option: string): Promise<Suggestion[]> {
    const command = this.commands.find((candidate) => candidate.name === name);
    const course = this.store.courses.current(request.server);
    if (!command || !(await new Roles(this.store, request, course).mayUse(command))) return [];
    return suggestionsFor(this.store, course, command, option, 'options' in request.input ? request.input.options : {});
  }

  /** The roles that are on a course's staff list, for a platform that must ask who holds each. */
  staffRoles(server: string): string[] {
    const course = this.store.courses.current(server);
    const members = course ? this.store.staff.of(course.id).map(({ member }) => member) : [];
    return members.filter((member) => member.startsWith('&')).map((role) => role.slice(1));
  }

  private identify(input: Request['input']): Call {
    if ('line' in input) {
      if (input.line.length > LIMITS.fileBytes) throw overLimit('The command', LIMITS.fileBytes / 2 ** 20, 'MiB');
      const { command, rest } = findCommand(input.line, this.commands);
      let options: Record<string, string> | undefined;
      return { command, options: () => (options ??= splitOptions(command, rest)) };
    }
    const command = this.commands.find(({ name }) => name === input.command);
    if (!command) throw badInput('That command no longer exists.', { suggestion: 'help' });
    return { command, options: () => input.options };
  }

  private async answer({ command, options: split }: Call, request: Request): Promise<Reply> {
    if ('handle' in command) this.store.checkInPlace();
    const course = this.store.courses.current(request.server);
    const roles = new Roles(this.store, request, course);
    // Only a write or a look-up can fail here. The next request tries again, and this one need not suffer for it.
    if (course) await this.passes.review(request, course).catch(() => {});
    if (!(await roles.mayUse(command)))
      throw new Refusal(
        'denied',
        (await roles.isStaff()) ? 'Only an instructor can do that.' : 'Only course staff can do that.',
      );
    const admitted = { request, options: split(), course, roles };
    try {
      return await ('run' in command ? this.runQuery(command, admitted) : this.runCommand(command, admitted));
    } catch (error) {
      const hint = 'line' in request.input && mayBeTypo(error) && misspeltOption(command, admitted.options);
      throw hint ? badInput(hint) : error;
    }
  }

  private async runQuery(query: Query, { request, options, course, roles }: Admitted): Promise<Reply> {
    const { store, workers } = this;
    const { user, at: now, can } = request;
    if (course) requireHelpAllowed({ store, course, user, now });
    const { options: typed, attachments } = completeOptions(query, options, request);
    const raw = attachments.length > 0 ? { ...typed, file: await fetchIntoMemory(attachments[0]) } : typed;
    const guard = (): Guard | undefined => course && new Guard({ store, jobs: workers.jobs, course, user, now }, true);
    const task = {
      name: query.name,
      raw,
      open: guard()?.openExercises,
      pictures: can.draw !== 'never',
      withData: can.data,
    };
    const { screening, reply, json, refusal } = await workers.query(task, request.onProgress);
    // A refusal such as "that is not prime" can give an answer away too.
    if (task.open && guard()?.withholdsQuery(screening) && !(await roles.isStaff())) throw Guard.refusal();
    if (!reply) throw refusal;
    return json ? { ...reply, data: JSON.parse(json) } : reply;
  }

  private async runCommand(
    command: CourseCommand,
    { request, options, course: known, roles }: Admitted,
  ): Promise<Reply> {
    const { store, grader, pages, commands } = this;
    const { user, can, channel, delivery } = request;
    const asker = (course: number, at: number): Asker => ({ course, account: user.id, command: command.name, at });
    const token = options[PLAN];
    const held = token === undefined ? undefined : heldPlan(store, token, asker(known?.id ?? 0, request.at));
    const now = timeOf(held, request.at);
    const menu = (option: string): Menu | undefined => menuFor(store, known, command, option, options);
    const given = held ? heldCommand(held) : completeOptions(command, options, request, menu);
    const incoming = new Incoming(store.files, given.attachments);
    try {
      const values = parseOptions(command, { ...given.options, ...(await incoming.asOption(command)) });
      const course = known ?? (await store.write(() => store.courses.ensure(request.server)));

      const reply = await command.handle(values, {
        ...this.services,
        grader,
        pages,
        commands,
        course,
        user,
        now,
        can,
        channel,
        delivery,
        namesAreAccounts: !can.mention,
        webAddress: this.webAddress,
        deskLink: () => this.passes.link(request, course),
        role: () => roles.role(),
        isAssistant: roles.listed === 'assistant',
        isKnownStaff: () => roles.isKnownStaff(),
        confirmation: can.confirm
          ? confirmationFor(store, asker(course.id, now), given.options, incoming, held?.intent)
          : undefined,
      });
      // The change is made, so a failure to tidy up must not be reported as its failure.
      if (held) await store.write(() => store.plans.drop(token)).catch(() => {});
      return await this.withPictures(reply, can.draw);
    } finally {
      await incoming.release();
    }
  }

  async withPictures(reply: Reply, draw: Abilities['draw']): Promise<Reply> {
    const figures = await figureFiles(this.store, reply.blocks);
    const pictures = draw === 'never' ? [] : [...formulaPictures(reply.blocks), ...(reply.pictures ?? [])];
    if (figures.length + pictures.length === 0) return reply;
    const drawings = pictures.map((picture) => this.workers.drawIfFree(picture, draw === 'always'));
    const drawn = (await Promise.all(drawings)).flatMap((file) => file ?? []);
    const captions = drawn.map(({ alt }) => text(`${alt}`));
    return { ...reply, blocks: [...reply.blocks, ...captions], files: [...figures, ...drawn, ...(reply.files ?? [])] };
  }
}

/** Whether a mistyped option could be the cause. */
function mayBeTypo(error: unknown): boolean {
  if (!(error instanceof Refusal) || error.kind !== 'input') return false;
  return !error.details.wellTyped && !offerIn(error).buttons;
}
