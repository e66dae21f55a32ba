import type { Button, ReplyFile } from '../../reply/reply.js';
import type { Intent } from '../../store/plans.js';
import type { StaffRole } from '../../store/staff.js';
import type { Store } from '../../store/store.js';
import type { Jobs, JobTable, Remote } from './jobs.js';
import type { Outbox } from './outbox.js';
import type { Scope, User } from './scope.js';
import type { Changes } from './transaction.js';
import type { Writer } from './writer.js';

export type Role = 'student' | StaffRole;

/** What the operator has set that bears on a link to an LMS. */
export interface LmsSettings {
  /** The only ones that may be called. */
  hosts: readonly string[];
  publicUrl?: string;
  slackCommand: string;
}

/** What the running bot offers, with or without a request. */
export interface Services {
  store: Store;
  /** Deals, states, grades and solves. */
  jobs: Jobs;
  /** Any other feature's jobs. */
  remote<Table extends JobTable>(table: Table): Remote<Table>;
  changes: Changes;
  writer: Writer;
  outbox: Outbox;
  /** Read only when needed, since a one-off command usually loads no settings. */
  lmsSettings?(): Promise<LmsSettings>;
}

/** What a course command has to work with. */
export interface Context extends Scope, Services {
  user: User;
  /** When the request was sent; for a prompt Confirm, when its command was. */
  now: number;
  channel?: string;
  /** The platform's id for this request, the same if it is delivered twice. */
  delivery?: string;
  role(): Promise<Role>;
  /** Whether the staff list has them as an assistant. */
  isAssistant: boolean;
  /** As `role`, but cheap enough for every answer. It can miss an administrator who has never used a staff command. */
  isKnownStaff(): Promise<boolean>;
  /** Present where the platform can show a plan and wait. */
  confirmation?: {
    /** The change whose Confirm button was pressed. */
    agreedTo?: Intent;
    /** Keeps this command, and gives the button that runs it again. */
    hold(intent: Intent): Promise<Button>;
    /** Keeps a button's options and a file, so that pressing it needs no attachment. */
    withFile(button: Button, file: ReplyFile): Promise<Button>;
  };
}

export async function isStaff(context: Context): Promise<boolean> {
  return (await context.role()) !== 'student';
}
