import { exampleNames } from '../course/changes/upload.js';
import type { Context } from '../course/context.js';
import { Grader } from '../course/grading/grader.js';
import { guardedAssignments, guardRefusal, isHeld } from '../course/guard/guard.js';
import { LIMITS } from '../limits.js';
import { readFlag } from '../notation/text/choice.js';
import { badInput, overLimit, Refusal } from '../refusal.js';
import { text } from '../reply/blocks.js';
import { offerIn } from '../reply/offer.js';
import type { Reply } from '../reply/reply.js';
import type { StoredAssignment } from '../store/assignments.js';
import type { Course } from '../store/courses.js';
import type { Store } from '../store/store.js';
import { type Command, type CourseCommand, parseOptions, type RawOptions } from './command.js';
import { completeOptions } from './complete-options.js';
import { findCommand, misspeltOption, splitOptions } from './grammar.js';

import { Meter } from './meter.js';
import { withProgress } from './progress.js';
import { refusalOutcome } from './refusal-reply.js';
import type { Handling, Outcome, Request } from './request.js';
import type { Workers } from './workers/workers.js';

/** A command with its options as text. They are split late, so that a refusal to a non-staff user says nothing else. */
interface Call {
  command: Command;
  options(): Record<string, string>;
}

/** Takes every request from every platform: checks who may, runs the command, and turns any error into a reply. */
export class Router {
  readonly grader: Grader;
  private readonly meter = new Meter();

  constructor(
    readonly commands: readonly Command[],
    private readonly store: Store,
    private readonly workers: Workers,
  ) {
    this.grader = new Grader(store, workers.jobs);
  }

  /** Its outcome never rejects. */
  handle(request: Request): Handling {
    let command: Command | undefined;
    try {
      const call = this.identify(request.input);
      command = call.command;
      const isPublic = 'run' in command && !readFlag(call.options().private ?? 'false');
      const release = !request.can.share
        ? undefined
        : this.meter.admit(`${request.server}/${request.user.id}/${'run' in command}`, request.at);
      const outcome = withProgress(request, (watched) => this.answer(call, watched)).then(
        (reply): Outcome => ({ reply }),
        (error) => refusalOutcome(error, command),
      );
      return { isPublic, outcome: outcome.finally(release) };
    } catch (error) {
      return { isPublic: false, outcome: Promise.resolve(refusalOutcome(error, command)) };
    }
  }

  /** For autocomplete. Drafts are offered only in staff commands, and only to staff. */
  async suggest(request: Request, name: string, option: string): Promise<{ name: string; value: string }[]> {
    const command = this.commands.find((candidate) => candidate.name === name);
    const course = this.store.courses.current(request.server);
    if (!command || (command.access !== 'anyone' && !(await this.isStaff(request, course)))) return [];
    if (command.options[option]?.suggests === 'examples')
      return exampleNames().map((value) => ({ name: value, value }));
    const assignments = course ? this.store.assignments.all(course.id) : [];
    return assignments
      .filter(({ published }) => published || command.access === 'staff')
      .map(({ id, title }) => ({ name: `${id}: ${title}`, value: id }));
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
    const course = this.store.courses.current(request.server);
    if (command.access !== 'anyone' && !(await this.isStaff(request, course)))
      throw new Refusal('denied', 'Only course staff can do that.');
    const options = split();
    try {
      const raw = await completeOptions(command, options, request);
      return await ('run' in command
        ? this.runQuery(command, raw, request, course)
        : this.runCommand(command, raw, request, course));
    } catch (error) {
      const hint =
        error instanceof Refusal &&
        error.kind === 'input' &&
        !offerIn(error).buttons &&
        !error.details.wellTyped &&
        'line' in request.input &&
        misspeltOption(command, options);
      throw hint ? badInput(hint) : error;
    }
  }

  private async runQuery(
    { name }: Command,
    raw: RawOptions,
    request: Request,
    course: Course | undefined,
  ): Promise<Reply> {
    const guarded = (): StoredAssignment[] => (course ? guardedAssignments(this.store, course.id, request.at) : []);
    const task = {
      name,
      raw,
      open: guarded().length > 0 ? [] : undefined,
      pictures: request.can.draw !== 'never',
      withData: request.can.data,
    };
    const {
      screening: { subjects },
      reply,
      json,
      refusal,
    } = await this.workers.query(task, request.onProgress);
    // A refusal such as "that is not prime" can give an answer away too.
    if (
      subjects.length > 0 &&
      isHeld(this.store, guarded(), subjects, request.at) &&
      !(await this.isStaff(request, course))
    )
      throw guardRefusal();
    if (!reply) throw refusal;
    return json ? { ...reply, data: JSON.parse(json) } : reply;
  }

  private async runCommand(
    command: CourseCommand,
    raw: RawOptions,
    request: Request,
    known: Course | undefined,
  ): Promise<Reply> {
    const { store, grader } = this;
    const values = parseOptions(command, raw);
    const course = known ?? (await store.write(() => store.courses.ensure(request.server, request.organization)));
    const context: Context = {
      store,
      grader,
      course,
      jobs: this.workers.jobs,
      user: request.user,
      now: request.at,
      delivery: request.delivery,
      namesAreAccounts: !request.can.mention,
      isStaff: () => this.isStaff(request, course),
    };
    const reply = await command.handle(values, context);
    if (!reply.pictures || request.can.draw === 'never') return reply;
    const drawings = reply.pictures.map((picture) => this.workers.drawIfFree(picture, request.can.draw === 'always'));
    const drawn = (await Promise.all(drawings)).flatMap((file) => file ?? []);
    const captions = drawn.map(({ alt }) => text(`${alt}`));
    return { ...reply, blocks: [...reply.blocks, ...captions], files: [...drawn, ...(reply.files ?? [])] };
  }

  private async isStaff({ user }: Request, course: Course | undefined): Promise<boolean> {
    const members = [user.id, ...(user.roles ?? []).map((role) => `&${role}`)];
    return (
      (course !== undefined && this.store.courses.staff(course.id).some((member) => members.includes(member))) ||
      user.isAdmin()
    );
  }
}
