// An LMS starts with most things turned off. These say where to turn each on.
import type { LmsCourse } from '../../../store/lms.js';

export const TURN_ON = {
  members:
    'The service for members is off. In Moodle, edit the tool, and under Services set “IMS LTI Names and Role Provisioning” to use it. In Canvas, give the developer key “Can retrieve user data associated with the context”.',
  grades:
    'The service for grades is off, or may not make columns. In Moodle, edit the tool, and under Services set “IMS LTI Assignment and Grade Services” to “grade sync and column management”. In Canvas, let the developer key create and view assignment data, view submission data, and create submission results.',
  names:
    'The LMS does not share names. In Moodle, edit the tool, and under Privacy set “Share launcher’s name with tool” to Always. In Canvas, set the developer key’s privacy level to Public.',
  emails:
    'The LMS does not share emails. In Moodle, edit the tool, and under Privacy set “Share launcher’s email with tool” to Always. In Canvas, set the developer key’s privacy level to Public.',
} as const;

/** For each service that a launch did not offer. */
export function adviceFor({ members, columns }: LmsCourse): string[] {
  const off = [!members && TURN_ON.members, !columns && TURN_ON.grades];
  return off.flatMap((advice) => (advice ? [`${advice} Then open the activity again.`] : []));
}
