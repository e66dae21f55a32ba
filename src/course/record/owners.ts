// Whose work is whose. Partners' written work belongs to their group, which has a row of its own among the students.

import type { Problem } from '../../problems/assignment.js';
import { problemWithId } from '../../problems/assignment.js';
import { isWritten } from '../../problems/recipes.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Slot } from '../../store/instances.js';
import type { Store } from '../../store/store.js';
import type { Student } from '../../store/students.js';

/** The student, or their group. Instances, answers and marks are stored under this row. */
export function ownerOf(store: Store, assignment: StoredAssignment, problem: Problem, student: number): number {
  const isShared = assignment.partners !== undefined && isWritten(problem);
  return (isShared && store.partners.groupOf(student, assignment.key)) || student;
}

/** Where the work in a student's slot is stored. */
export function workSlot(store: Store, assignment: StoredAssignment, slot: Slot): Slot {
  return { ...slot, student: ownerOf(store, assignment, problemWithId(assignment, slot.problem), slot.student) };
}

/** The students who get the credit for an owner's work. */
export function studentsBehind(store: Store, owner: Student): Student[] {
  return owner.isGroup ? store.partners.membersOf(owner.id).map((id) => store.students.byId(id) as Student) : [owner];
}
