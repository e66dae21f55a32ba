import { keyOf } from '../../notation/text/clean.js';

export type Lms = 'canvas' | 'moodle' | 'blackboard' | 'brightspace';

/** Headers without case, accents or punctuation, in English and the commonest translations. */
const HEADERS = {
  first: /^(?:(?:student|legal)?firstname|fname|first|givennames?|forename|vorname|prenom|voornaam)$/,
  last: /^(?:(?:student|legal)?lastname|lname|last|surname|familyname|nachname|nomdefamille|apellidos?|cognome|sobrenome|apelido|achternaam)$/,
  name: /^(?:student|name|fullname|studentname|displayname|sortablename|nom|nombre|nome|naam|etudiant|estudiante|studierender?)$/,
  number:
    /^(?:sisuserid|student(?:id|number|no|idnumber|num)|sid|uid|uin|emplid|rollno|rollnumber|matrikelnumber|idnumber|id|orgdefinedid|number|schoolid|universityid|matriculationnumber|matrikelnummer|idnummer|studentenid|numero(?:didentification|deid|detudiant|etudiant)|id(?:de|del)?(?:estudiante|alumno|etudiant)|matric[ou]la|codiceidentificativo)$/,
  login:
    /^(?:sisloginid|username|login|loginid|userid|netid|user|benutzername|anmeldename|nomdutilisateur|nombredeusuario|nomeutente|gebruikersnaam)$/,
  email:
    /^(?:(?:student|school|indirizzo|adresse|adressede|enderecode)?(?:e?mail|courriel)(?:address|adresse|adres)?|(?:direccionde)?correo(?:electronico)?)$/,
  section: /^(?:sections?|sectionname|groups?)$/,
  role: /^roles?$/,
};

export type Columns = Partial<Record<keyof typeof HEADERS | 'canvasId', number>>;

/** Who a row is about is always told early in it. */
const IDENTITY_COLUMNS = 50;
const EMAIL = /^[^\s@]+@[^\s@]+\.[^\s@]+$/;

export function isEmail(cell: string): boolean {
  return cell.length <= 254 && EMAIL.test(cell);
}

export function lmsOf(header: string[]): Lms | undefined {
  const keys = header.map((cell) => keyOf(cell.slice(0, 60)));
  const has = (...names: string[]): boolean => names.some((name) => keys.includes(name));
  if (has('orgdefinedid', 'endoflineindicator')) return 'brightspace';
  if (
    has('sisuserid', 'sisloginid') ||
    (has('id') && has('section') && (has('student') || (has('lastname') && keys.indexOf('id') === 2)))
  )
    return 'canvas';
  if (has('lastaccess', 'availability') || header.some((cell) => /\|\d{1,20}$/.test(cell))) return 'blackboard';
  return has('idnumber', 'emailaddress') ? 'moodle' : undefined;
}

/** The columns that a row's cells name, if it is a header. */
export function columnsByHeader(header: string[]): Columns {
  const keys = header.map((cell) =>
    keyOf(
      cell
        .slice(0, 60)
        .replace(/(?<=\w) ?(?:#|Nr\.?$|№)/i, ' number')
        .replace(/ ?\(.*\)$/, ''),
    ),
  );
  const columns: Columns = {};
  // Canvas's "ID" is its own number, not the school's.
  if (lmsOf(header) === 'canvas' && keys.includes('id')) columns.canvasId = keys.indexOf('id');
  for (const [field, pattern] of Object.entries(HEADERS)) {
    const matches = keys.flatMap((key, i) => (pattern.test(key) && i !== columns.canvasId ? [i] : []));
    if (matches.length > 0)
      columns[field as keyof Columns] = matches.find((i) => !['id', 'number'].includes(keys[i])) ?? matches[0];
  }
  // Beside a column for one half of the name, "Nom" or "Nombre" is the other half.
  if (
    columns.name !== undefined &&
    (columns.first === undefined) !== (columns.last === undefined) &&
    !keys[columns.name].startsWith('student')
  ) {
    return { ...columns, name: undefined, first: columns.first ?? columns.name, last: columns.last ?? columns.name };
  }
  return columns;
}

/** Fills in, from the cells themselves, what the header did not name. */
export function columnsByContent(known: Columns, rows: string[][]): Columns {
  const columns = { ...known };
  const sample = rows.slice(0, 200);
  const width = Math.min(IDENTITY_COLUMNS, Math.max(0, ...sample.map((row) => row.length)));
  const free = (test: (cell: string) => boolean): number[] =>
    Array.from({ length: width }, (_, i) => i).filter((i) => {
      const cells = sample.map((row) => row[i]).filter(Boolean);
      return (
        !Object.values(columns).includes(i) &&
        2 * cells.length > sample.length &&
        2 * new Set(cells).size > cells.length &&
        cells.filter(test).length >= 0.8 * cells.length
      );
    });
  columns.email ??= free(isEmail)[0];
  if (columns.canvasId === undefined) columns.number ??= free((cell) => /^[a-z]{0,3}\d{4,}[a-z]?$/i.test(cell))[0];
  if (columns.name === undefined && columns.first === undefined && columns.last === undefined) {
    const [one, two] = free((cell) => /^\p{L}[\p{L}\p{M} .,'’-]{0,200}$/u.test(cell));
    Object.assign(
      columns,
      two === one + 1 && !sample.every((row) => /[ ,]/.test(row[one] ?? ' '))
        ? { first: one, last: two }
        : { name: one },
    );
  }
  return columns;
}

/** The headers under which an LMS would take grades back. */
export function gradeHeaders(lms: Lms, header: string[]): string[] {
  const pattern = { canvas: /\(\d+\)$/, blackboard: /\|\d+$/, brightspace: / Points Grade\b/, moodle: /$^/ }[lms];
  return header.filter((cell) => pattern.test(cell));
}
