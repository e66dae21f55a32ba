import { badInput } from '../refusal.js';
import { Appeals } from './appeals.js';
import { Assignments } from './assignments.js';
import { Contacts } from './contacts.js';
import { Courses } from './courses.js';
import { Deliveries } from './deliveries.js';
import { Erasure } from './erasure.js';
import { Events } from './events.js';
import { Conversions } from './files/conversions.js';
import { Files } from './files/files.js';
import { Guards } from './guards.js';
import { Instances } from './instances.js';
import { Links } from './links.js';
import { LmsLinks } from './lms.js';
import { Marking } from './marking.js';
import { Names } from './names.js';
import { openDatabase } from './open.js';
import { Partners } from './partners.js';
import { Passes } from './passes.js';
import { Plans } from './plans.js';
import { Practices } from './practice.js';
import { Sql } from './sql.js';
import { Staff } from './staff.js';
import { StaleAnswers } from './stale-answers.js';
import { Standings } from './standings.js';
import { Students } from './students.js';
import { Submissions } from './submissions.js';

/** The tables. Read them anywhere; change them only inside `write`. */
export class Store extends Sql {
  readonly courses = new Courses(this);
  readonly staff = new Staff(this);
  readonly students = new Students(this);
  readonly links = new Links(this);
  readonly assignments = new Assignments(this);
  readonly instances = new Instances(this);
  readonly guards = new Guards(this);
  readonly practice = new Practices(this);
  readonly submissions = new Submissions(this);
  readonly files = new Files(this);
  readonly conversions = new Conversions(this);
  readonly events = new Events(this);
  readonly standings = new Standings(this);
  readonly marking = new Marking(this);
  readonly passes = new Passes(this);
  readonly appeals = new Appeals(this);
  readonly plans = new Plans(this, this.files);
  readonly contacts = new Contacts(this);
  readonly deliveries = new Deliveries(this);
  readonly staleAnswers = new StaleAnswers(this);
  readonly names = new Names(this);
  readonly partners = new Partners(this);
  readonly lms = new LmsLinks(this);
  readonly erasure = new Erasure(this);

  constructor(path: string) {
    super(openDatabase(path));
  }

  /** Refuses a number that can only date from between a backup and its restore. */
  refuseIfSkipped(table: string, id: number): void {
    if (this.count('skipped_numbers WHERE name = ? AND ? BETWEEN first AND last', table, id) > 0)
      throw badInput(`The number ${id} is out of date: the course has since been restored from an earlier backup.`, {
        wellTyped: true,
      });
  }

  override async close(): Promise<void> {
    await super.close();
    await this.files.close();
  }
}
