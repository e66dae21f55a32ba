// What a column's header says that it holds, in English and in the languages that LMSs most often export.
import { keyOf } from '../../../notation/text/clean.js';

/** For each meaning, its headers. Case, accents, spaces and punctuation make no difference. */
const HEADERS = {
  /** The school's own number, where an LMS shows it beside one of its own. */
  schoolId: 'SIS user id, SIS id, OrgDefinedId',
  id: `student id, student number, student no, student num, student id number, id number, SID, UID, UIN, emplid,
    campus id, school id, university id, roll no, roll number, registration number, registration no, reg no,
    matriculation number, matric no, matric number, enrollment number, enrolment number,
    Matrikel, Matrikelnummer, Matrikel number, Matr number, Mtk number, ID-Nummer, Studenten-ID, studentnummer,
    numéro d'identification, numéro d'étudiant, numéro étudiant, n° étudiant, code étudiant, id étudiant, matricule,
    número de id, número id, id de estudiante, id del estudiante, id estudiante, id de alumno, id del alumno, id alumno,
    número de identificação, matrícula, matricola, codice identificativo, numer id, numer albumu, numer indeksu,
    opiskelijanumero, tunnistenumero, öğrenci no, öğrenci numarası, индивидуальный номер, 学号, 學號, 学籍番号, 학번`,
  /** These may be the student's number, a row's or an LMS's. */
  someId: 'id, number',
  canvasId: 'Canvas id, Canvas user id',
  name: `student, student name, name, full name, display name, sortable name, last name first name,
    first name last name, first name surname, last first, name and surname, name Vorname, vollständiger Name,
    Studierende, Studierender, nom, nom complet, nom prénom, nom et prénom, étudiant, nombre, nombre completo,
    apellidos y nombre, apellidos y nombres, nombre y apellidos, estudiante, alumno, nome, nome completo, aluno, naam,
    namn, navn, nimi, imię i nazwisko, ad soyad, adı soyadı, ФИО, 姓名, 氏名, 성명`,
  first: `first name, first names, fname, first, given name, given names, forename, forenames,
    first middle, Vorname, prénom, prénoms,
    nombres, primeiro nome, nome próprio, voornaam, roepnaam, förnamn, fornavn, etunimi, eesnimi, imię, jméno,
    křestní jméno, meno, krstné meno, keresztnév, utónév, prenume, ime, vardas, vārds, ad, adı, adi, nama depan, izena,
    όνομα, имя, ім'я, име, שם פרטי, الاسم الأول, 名, 名字, 이름`,
  last: `last name, last names, lname, last, surname, surnames, family name, Nachname, Familienname, nom de famille,
    apellido, apellidos, apellido 1, primer apellido, apellido paterno, cognom, cognoms, cognom 1, primer cognom,
    cognome, sobrenome, apelido, apelidos, achternaam, efternamn, efternavn, etternavn, sukunimi, perekonnanimi,
    nazwisko, příjmení, priezvisko, vezetéknév, nume, prezime, priimek, pavardė, uzvārds, soyad, soyadı, soyadi,
    nama belakang, nama akhir, abizenak, επώνυμο, επίθετο, фамилия, прізвище, שם משפחה, اسم العائلة, 姓, 姓氏, 성`,
  beforeLast: 'tussenvoegsel, tussenvoegsels, voorvoegsel, voorvoegsels',
  afterLast: 'second surname, second last name, apellido 2, segundo apellido, apellido materno, cognom 2, segon cognom',
  login: `SIS login id, username, login, login id, netid, Benutzername, Anmeldename, nom d'utilisateur,
    nombre de usuario, nom d'usuari, nome utente, nome de usuário, gebruikersnaam, användarnamn, логин`,
  someLogin: 'user id, user',
  email: `email, mail, email address, mail address, email id, E-Mail-Adresse, Mailadresse, e-mailadres, mailadres,
    courriel, adresse de courriel, adresse courriel, adresse e-mail, adresse mail, adresse de mail, correo,
    correo electrónico, dirección de correo, dirección de correo electrónico, indirizzo email, endereço de email`,
  section: `section, sections, section name, section number, section no, class section, course section, child course id,
    group, groups, group name, lab section, tutorial, tutorial group, recitation, Gruppe, Gruppen, groupe, groupes,
    grupo, grupos, sección, grup, grups, gruppo, gruppi, groep, groepen, grupper, grupy, turma, группа, группы`,
  role: 'role, roles, Rolle, Rollen, rôle, rol',
};

export type Meaning = keyof typeof HEADERS;

const MEANINGS = new Map(
  Object.entries(HEADERS).flatMap(([meaning, headers]) =>
    headers.split(',').map((header) => [keyOf(header), meaning as Meaning] as const),
  ),
);
/** These add nothing, as in FIRST_NAME_OF_STUDENT. */
const FILLERS = new Set('student students s of the your legal official primary school campus university'.split(' '));
const ID_WORDS = new Set('id number no nr nbr num numero nummer code'.split(' '));
/** What else a column of numbers or words may be about. */
const OTHER_SUBJECTS = new Set(
  `class section course crn term semester year group team room seat catalog program programme major plan level status
  canvas moodle github lms internal integration database submission participant account advisor adviser instructor teacher parent guardian
  phone telephone tel mobile cell contact whatsapp hp zip postal postcode pin password birth dob date time timestamp
  score grade points total mark marks units credits middle`.split(/\s+/),
);

export function meaningOf(header: string): Meaning | undefined {
  return listedMeaning(header) ?? meaningByWords(header) ?? listedMeaning(header.replace(/ ?[([].*[)\]]$/, ''));
}

export function isStandardHeader(header: string): boolean {
  return listedMeaning(header) !== undefined;
}

function listedMeaning(header: string): Meaning | undefined {
  const words = wordsOf(header);
  return MEANINGS.get(words.join('')) ?? MEANINGS.get(words.filter((word) => !FILLERS.has(word)).join(''));
}

/** For the likes of STU_LAST_NM, “Name (Last)” and Canvas's translated “ID de usuario del SIS”. */
function meaningByWords(header: string): Meaning | undefined {
  const words = wordsOf(header);
  const has = (...some: string[]): boolean => some.some((word) => words.includes(word));
  if (isAboutSomethingElse(header) || has('preferred', 'chosen')) return undefined;
  if (has('sis')) return has('login', 'inicio', 'connexion', 'anmelde') ? 'login' : 'schoolId';
  if (!has('name', 'names', 'nm', 'surname')) return undefined;
  const [first, last] = [has('first', 'given'), has('last', 'family', 'surname')];
  if (first && last) return 'name';
  if (first) return 'first';
  return last ? 'last' : undefined;
}

/** Such as “Banner ID”. */
export function suggestsAnId(header: string): boolean {
  return wordsOf(header).some((word) => ID_WORDS.has(word));
}

/** Such as “Class Nbr”, whatever its cells look like. */
export function isAboutSomethingElse(header: string): boolean {
  return wordsOf(header).some((word) => OTHER_SUBJECTS.has(word));
}

function wordsOf(header: string): string[] {
  return header
    .slice(0, 60)
    .replace(/(?<=\w)[ .-]{0,2}(?:#|Nr\.?$|№)/i, ' number')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .map(keyOf);
}
