// The words by which a sheet labels its problems, solutions and points.

const PROBLEM =
  'problem|exercise|question|task|aufgabe|übung|exercice|problème|problema|ejercicio|exercício|esercizio|questão|pregunta|opgave|zadanie|задача|упражнение|题目|问题|习题|問題|문제';
const SOLUTION =
  'Solutions?|Soln?|Answers?|Ans|Rubric|Mark(?:ing)? [Ss]cheme|(?:Muster)?[Ll]ösung(?:en)?|Antwort|Solución|Respuesta|Solução|Resposta|Soluzione|Réponse|Corrigé|Oplossing|Rozwiązanie|Решение|Ответ|解答|参考答案|答案|解|答|풀이';
const WHOSE =
  '(?:Model|Sample|Suggested|Correct|Official|Final|Expected|Reference|Worked|Possible|Short|My|Our|Instructor)';
const FOR_WHAT = String.raw`(?: (?:[Kk]ey|[Ss]ketch|[Oo]utline|[Ii]dea))?(?: (?:to|of|for))?(?: (?:[Pp]roblem|[Ee]xercise|[Qq]uestion|[Pp]art))?(?:[ ~]Q?\d[\d.]{0,4}[a-z]?)?(?: ?\([^()\n]{1,30}\))?`;

/** A label such as “Solution to Problem 2”, without its stop. It starts with a capital, unlike the word in a sentence. */
export const SOLUTION_LABEL = `(?:${SOLUTION}|SOLUTIONS?|ANSWERS?(?: KEY)?|Proof|${WHOSE} (?:[Ss]olution|[Aa]nswer)s?)${FOR_WHAT}`;

const QUALIFIER = '(?:bonus|extra[ -]credit|extra|optional|challenge|practice|homework|written|programming|warm-?up)';
const NUMBER = String.raw`\d+(?:[.-]\d+)*(?:[.-]?[a-z]\b(?! [a-z])|\([a-z]\))?`;
const PROBLEM_LABEL = new RegExp(
  String.raw`^(?:${QUALIFIER} |sub-?)?(?:(?:${PROBLEM})(?![\p{L}])[\s~]*(?:\\?#|no\.|№)?\s*(${NUMBER}|(?:[IVX]+|[A-H]\d?|one|two|three|four|five|six|seven|eight|nine|ten)(?=\s*(?:$|[.:(\[–—-])))?|(?:Q|P|Ex|Prob)\.?\s?(${NUMBER})|第\s*(\S{1,3})\s*题)`,
  'iu',
);
const UNIT = String.raw`(?:(?:bonus|extra(?:[ -]credit)?) )?(?:points?|pts?|marks?|punkte?|puntos?|pontos?|punti|балл\p{L}*|分|점|p(?=\.?\s*[)\]]))(?![\p{L}])\.?`;
const AMOUNT = String.raw`\$?(\d+(?:[.,]\d+)?(?:\s*\+\s*\d+(?:\.\d+)?)*)\$?`;
const POINTS = String.raw`(?:(?:total|worth|bonus|extra credit)[:,]? )?(?:\+?${AMOUNT}(?:\s|~|\\[ ,])*${UNIT}(?:,? (?:each|total|in total|bonus|extra credit))?|(?:points|marks): ?${AMOUNT})`;
const BRACKETED_POINTS = String.raw`\\?[(\[（【]\s*${POINTS}\s*\\?[)\]）】]`;
const STYLE_OPENS = String.raw`(?:\\(?:textbf|emph|textit)\{|[*_]{1,3})`;
const STYLED_POINTS = String.raw`(?:${STYLE_OPENS}\s*${BRACKETED_POINTS}[.:]?\s*(?:\}|[*_]{1,3})|${BRACKETED_POINTS})`;
const POINTS_IN_TITLE = new RegExp(`${STYLED_POINTS}|${POINTS}(?=[\\s)\\]]*$|\\s*[,;:])`, 'iu');
const POINTS_IN_TEXT = new RegExp(
  String.raw`${STYLED_POINTS}(?:(?<=^.{0,40})[.:])?|^${POINTS}(?:(?<=\.)|:|$)|(?:^|(?<=[.?!] ))\[(\d{1,2})\](?:(?<=^.{3,4})|$)`,
  'iu',
);
const STYLE = /\\(?:textbf|emph|textit|textsc|textsf|textsl|underline|uline)\s*\{/;
const LONGEST_TITLE = 100;
/** A title names a topic. These words start a task. */
const TASK =
  /\b(?:prove|show|find|compute|calculate|solve|give|let|suppose|consider|determine|evaluate|explain|describe|write|draw|state|simplify|verify|derive|define|sketch|construct|express|differentiate|integrate|implement|do|read|is|are|what|why|how|which)\b|证明|求/i;

/** What the name of a macro, an environment or a switch says of its content. */
export const NAMES = {
  problem: new RegExp(
    `^(?:hw|homework|my|new|ps|pset|bonus|extra|titled|bonustitled)?(?:${PROBLEM}|prob|exer|exo|exc|ques|qn|qu|ex)\\*?$`,
    'i',
  ),
  part: /^(?:p|problem|question|hw|sub)?part$|^sub(?:problem|question)$/i,
  solution:
    /solut|soln|answer|l(?:oe|ö|o)sung|soluc|corrig|reponse|resposta|respuesta|rubric|mark(?:ing)?scheme|^(?:my|hw|the|b|begin|show|print|hide|if|long|short|full|ex|q)?(?:sols?|ans)(?:box|text|env|only|block|line|key|space)?\*?$|^key$|(?:teacher|instructor|staff|grader|tutor)s?(?:only|notes?)?$|^grading/i,
  /** A remark from one author to another. */
  aside: /todo|fixme|^xxx$|comment$|^(?:author|private|internal|draft|ta|g)note$/i,
};

const SOLUTION_SWITCH =
  /solut|soln|sols?(?![a-z])|^sol|answer|(?<!tr|me|s)ans(?![a-z])|key|l(?:oe|ö|o)sung|soluc|corr(?:ig|ect)|teacher|instructor|staff|grad(?:er|ing)|tutor|rubric|marking|prof/i;

/** Whether a condition holds in the staff's copy or in the students', if its words tell. */
export function copyFor(condition: string): 'staff' | 'students' | undefined {
  const isAboutStudents = /student|handout/i.test(condition) && !SOLUTION_SWITCH.test(condition);
  if (!isAboutStudents && !SOLUTION_SWITCH.test(condition)) return undefined;
  const denials = condition.match(
    /hid(?:e|den)|without|(?<![a-z])not?(?!te)|un@?defined|unless|false|relax|empty|[=}{] ?0|< ?1|!/gi,
  );
  return ((denials?.length ?? 0) % 2 === 1) === isAboutStudents ? 'staff' : 'students';
}

export function namesProblem(text: string): boolean {
  return new RegExp(`(?<![\\p{L}\\\\{])(?:${PROBLEM})(?!\\p{L})|\\{(?:${PROBLEM})[ ~]`, 'iu').test(text);
}

export function namesSolution(text: string): boolean {
  return new RegExp(`(?<![\\p{L}\\\\])(?:${SOLUTION}|SOLUTIONS?|ANSWERS?)(?!\\p{L})`, 'u').test(text);
}

/** Whether a heading is over rules or the like, which are no problem. */
export function isAboutRules(title: string): boolean {
  return /^(?:[\d.]+ )?(?:general |homework |important |learning |suggested |required )?(?:instructions?|directions|rules|guidelines|polic|submi(?:t|ssion)|(?:what|how) to (?:submit|hand|turn)|hand(?:ing)?[ -]in|turning in|deliverables|collaborat|academic|honou?r|grading|logistics|due|deadline|overview|introduction|objectives?|goals?|readings?|references|resources|acknowledg|feedback|notes?$|set-?up$|getting started|(?:table of )?contents)/i.test(
    title,
  );
}

/** Where the group that opens at `start` ends. */
function groupEnd(source: string, start: number): number {
  let depth = 0;
  for (let at = start; at < source.length; at++) {
    if (source[at] === '\\') at++;
    else if (source[at] === '{') depth++;
    else if (source[at] === '}' && --depth === 0) return at;
  }
  return source.length;
}

/** One line, without bold or italics. Its mathematics stays. */
export function unstyled(source: string): string {
  let text = source;
  for (let style = STYLE.exec(text); style; style = STYLE.exec(text)) {
    const start = style.index + style[0].length;
    const end = groupEnd(text, start - 1);
    text = text.slice(0, style.index) + text.slice(start, end) + text.slice(end + 1);
  }
  return text
    .replace(/(\$[^$]*\$|`[^`]*`)|(?<![\w*])(\*{1,3}|_{1,3})(?=[^\s*_])(.+?)\2(?![\w*])/g, '$1$3')
    .replace(/\\\\|\s+/g, ' ')
    .trim();
}

/** The bold or italic words that start a paragraph, and what follows them. */
export function leadOf(source: string): { lead: string; rest: string } | undefined {
  const style = STYLE.exec(source);
  const end =
    style?.index === 0
      ? groupEnd(source, style[0].length - 1) + 1
      : /^(\*{1,3}|_{1,3})[^\s*_].*?\1/.exec(source)?.[0].length;
  return end ? { lead: unstyled(source.slice(0, end)), rest: source.slice(end) } : undefined;
}

export interface Worth {
  points?: number;
  /** The points are for each part. */
  isEach?: boolean;
  bonus?: boolean;
}

function takeWorth(text: string, pattern: RegExp): Worth & { rest: string } {
  const match = pattern.exec(text);
  if (!match) return { rest: text };
  const terms = (match.slice(1).find(Boolean) as string).replace(',', '.').split('+');
  const [before, after] = [text.slice(0, match.index), text.slice(match.index + match[0].length)];
  return {
    points: terms.reduce((sum, term) => sum + Number(term), 0),
    isEach: /each/i.test(match[0]),
    bonus: /bonus|extra/i.test(match[0]),
    rest: (before + (/(?:^| )$/.test(before) ? after.replace(/^ +/, '') : after)).trim(),
  };
}

/** Takes “(5 points)” or the like out of a paragraph. */
export function takePoints(source: string): Worth & { rest: string } {
  return takeWorth(source, POINTS_IN_TEXT);
}

export interface Label extends Worth {
  /** Whether it starts with a word such as “Problem”. */
  isProblem: boolean;
  number?: string;
  title: string;
}

/** The pieces of a heading such as “Problem 2: Cuts (5 points)”. */
export function readLabel(heading: string): Label {
  const { rest, ...worth } = takeWorth(unstyled(heading), POINTS_IN_TITLE);
  const text = rest.replace(/^[^\p{L}\p{N}$\\([]+/u, '');
  const label = PROBLEM_LABEL.exec(text);
  const numbered = label?.slice(1).find(Boolean);
  const isProblem = Boolean(label && (numbered || /^\s*(?:$|[.:：([–—-])/.test(text.slice(label[0].length))));
  const bare = /^\(?(\d+(?:\.\d+)*)(?:[.):]\s|[.):]?$|\s+(?=\p{Lu}))/u.exec(text);
  const title = text
    .slice((isProblem ? label : bare)?.[0].length ?? 0)
    .replace(/\(\s*\)|\[\s*\]|\(bonus\)/gi, '')
    .replace(/^[\s~.:：,)–—-]+|(?<![\s~.:：,–—-])[\s~.:：,–—-]+$/g, '')
    .replace(/^\(([^()]*)\)$|^\[([^[\]]*)\]$/, '$1$2')
    .replace(/ {2,}/g, ' ');
  const bonus = worth.bonus || /(?:^|[([])(?:bonus|extra[ -]credit)\b/i.test(text);
  return { ...worth, bonus, isProblem, number: isProblem ? numbered : bare?.[1], title };
}

export function fitsTitle(text: string): boolean {
  return text.length <= LONGEST_TITLE && !/\\\[|\$\$|\\begin|\\includegraphics|!\[|\\footnote/.test(text);
}

/** Whether some words name a problem, as against setting one. */
export function isTitle(text: string): boolean {
  const words = text.replace(/\$[^$]*\$/g, '');
  return fitsTitle(text) && /\p{L}/u.test(words) && !TASK.test(words) && !/[?:？。]$/.test(text);
}
