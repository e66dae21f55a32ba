const MEMBERSHIP = 'http://purl.imsglobal.org/vocab/lis/v2/membership#';
const TEST_USER = 'http://purl.imsglobal.org/vocab/lti/system/person#TestUser';

/** A role in the course, by its long name or its short one. A role in the institution is another matter. */
function holds(roles: string[], role: string): boolean {
  return roles.includes(MEMBERSHIP + role) || roles.includes(role);
}

/** Canvas's "Test Student" is not one. */
export function isLearner(roles: string[]): boolean {
  return holds(roles, 'Learner') && !roles.includes(TEST_USER);
}

export function isInstructor(roles: string[]): boolean {
  return holds(roles, 'Instructor');
}
