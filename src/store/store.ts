import { Appeals } from './appeals.js';
import { Assignments } from './assignments.js';
import { Courses } from './courses.js';
import { Events } from './events.js';
import { Instances } from './instances.js';
import { openDatabase } from './open.js';
import { Sql } from './sql.js';
import { Standings } from './standings.js';
import { Students } from './students.js';
import { Submissions } from './submissions.js';

/** The tables. Read them anywhere; change them only inside `write`. */
export class Store extends Sql {
  readonly courses = new Courses(this);
  readonly students = new Students(this);
  readonly assignments = new Assignments(this);
  readonly instances = new Instances(this);
  readonly submissions = new Submissions(this);
  readonly events = new Events(this);
  readonly standings = new Standings(this);
  readonly appeals = new Appeals(this);

  constructor(path: string) {
    super(openDatabase(path));
  }
}
