// What a whole sheet uses beyond the prose of one statement: pages, headers and the `exam` class.
import { LISTS } from '../../../../document/latex/vocabulary.js';
import type { List } from '../sheet.js';

function byName<Value>(...groups: [names: string, value: Value][]): ReadonlyMap<string, Value> {
  return new Map(groups.flatMap(([names, value]) => names.split(/\s+/).map((name) => [name, value] as const)));
}

export const HEADING_LEVELS = byName(
  ['chapter', 1],
  ['section', 2],
  ['subsection', 3],
  ['subsubsection', 4],
  ['paragraph subparagraph', 5],
);

const ENDS_PARAGRAPH =
  'par smallskip medskip bigskip newpage clearpage pagebreak vfill hrule eject bigbreak medbreak smallbreak';
export const BREAKS = byName([ENDS_PARAGRAPH, true]);

/** Each has so many arguments that are not shown. A group that follows them is. */
export const ARGUMENTS_DROPPED = byName(
  [
    `${ENDS_PARAGRAPH} hfill hfil vfil quad qquad enspace break goodbreak mbox fbox centerline uplevel fullwidth today
    tableofcontents printanswers noprintanswers addpoints noaddpoints pointsinmargin pointsinrightmargin bracketedpoints
    boxedpoints droppoints droptotalpoints gradetable pointtable framedsolutions unframedsolutions shadedsolutions tightlist
    onehalfspacing doublespacing singlespacing columnbreak appendix normalcolor FloatBarrier qed thepage noalign hrulefill
    runningheadrule firstpageheadrule headrule footrule thequestion numpages numquestions numpoints
    MakeUppercase MakeLowercase textnormal textrm textup frenchspacing flushleft phantomsection nonumber`,
    0,
  ],
  [
    `author date thanks lhead chead rhead lfoot cfoot rfoot fancyhead fancyfoot fancyhf markright pagenumbering linespread
    enlargethispage needspace Needspace fillwithlines fillwithdottedlines fillwithgrid makeemptybox qformat pointname
    marginpointname CorrectChoiceEmphasis SolutionEmphasis checkboxchar checkedchar lstset tikzset usetikzlibrary hypersetup
    vqword hqword gradetablestretch extraheadheight extrafootheight bibliography
    geometry newgeometry setlist bibliographystyle usecounter addvspace setstretch sheetCount selectlanguage captionsetup`,
    1,
  ],
  ['markboth pointpoints numberwithin', 2],
  ['header footer firstpageheader runningheader firstpagefooter runningfooter definecolor addcontentsline', 3],
);
/** A length follows each, without braces. */
export const LENGTHS = byName([
  'vskip hskip kern parindent parskip itemsep topsep baselineskip leftskip tabcolsep labelsep hbox vbox hangindent',
  true,
]);
export const LENGTH =
  /^\s*(?:to|=)?\s*(?:-?[\d.]+ ?(?:in|cm|mm|pt|em|ex)|-?[\d.]*\\[a-z]+(?:width|size|sep|skip|amount|indent))(?: (?:plus|minus) ?[\d.]+[a-z]+)*/;

/** The command that does to an argument what each does. */
export const STYLE_OF = byName(
  ['textbf bf bfseries', 'textbf'],
  ['emph em it itshape sl slshape', 'emph'],
  ['textit', 'textit'],
  ['texttt tt ttfamily', 'texttt'],
  ['underline', 'underline'],
);

/** Environments that only place their content. Each has so many arguments. */
export const FRAMES = byName(
  ['questions abstract trivlist marginfigure coverpages titlepage', 0],
  ['CJK addmargin', 2],
);
export const KEPT_WHOLE =
  /^(?:tabular\w*|longtable|(?:wrap)?(?:table|figure)|algorithm\w*|array|\w*cases|\w*matrix|align\w*|eqnarray|equation|gather\w*|multline|flalign|subequations|(?:display)?math|split)$/;
export const ITEMS = /^(?:item|task|(?:bonus)?(?:sub)*part|choice|[cC]orrect[cC]hoice)$/;

const NUMERALS: [RegExp, string][] = [
  [/\\alph|\ba\b/, '(a)'],
  [/\\Alph|\bA\b/, '(A)'],
  [/\\roman|\bi\b/, '(i)'],
  [/\\Roman|\bI\b/, '(I)'],
];

/** The commands of `clrscode`, in plainer LaTeX. */
export const CLRSCODE = String.raw`
\newenvironment{codebox}{\par}{\par} \def\Procname#1{#1} \def\li{\\} \def\zi{\\} \def\proc#1{\textsc{#1}} \def\const#1{\textsc{#1}}
\def\id#1{\ensuremath{\mathit{#1}}} \def\func#1{\ensuremath{\mathrm{#1}}} \def\kw#1{\textbf{#1}} \def\attrib#1#2{\id{#1}.\id{#2}}
\def\For{\kw{for} } \def\To{\kw{to} } \def\Downto{\kw{downto} } \def\While{\kw{while} } \def\If{\kw{if} } \def\Then{\kw{then} }
\def\Else{\kw{else} } \def\ElseIf{\kw{else if} } \def\Do{\kw{do} } \def\End{\kw{end}} \def\Return{\kw{return} }
\def\Repeat{\kw{repeat} } \def\Until{\kw{until} } \def\Comment{// } \def\isequal{==} \def\twodots{\ldots}`;

export type ListKind = Pick<List, 'marks' | 'role' | 'numerals'>;

export function listKind(name: string, options: string, depth: number): ListKind | undefined {
  if (/^(?:onepar|randomize|randomizeonepar)?(?:choices|checkboxes)$/.test(name))
    return { marks: 'letters', role: 'choices' };
  if (/^(?:(?:sub)*parts|(?:exam|problem)parts|subproblems)$/.test(name)) return { marks: 'letters', role: 'parts' };
  const isNumbered =
    LISTS.get(name) === 'numbered' ||
    /^(?:tasks|problems|exercises|\w*enum\w*)$/.test(name) ||
    (name === 'list' && /\d|[a-z]\)|counter/.test(options));
  if (!isNumbered) return LISTS.has(name) || name === 'list' ? { marks: 'bullets' } : undefined;
  const pattern = options.replace(
    /\\(?![aA]lph|arabic|[rR]oman)[a-zA-Z]+|\b\w+ *= *(?=[^,]*\\[aAr])|\b\w+ *=[^,]*|resume|\w*sep/g,
    '',
  );
  const numerals =
    NUMERALS.find(([command]) => command.test(pattern))?.[1] ??
    (/\w/.test(pattern) ? undefined : [undefined, '(a)', '(i)'][depth]);
  return { marks: /a/i.test(numerals ?? '') ? 'letters' : 'numbers', numerals };
}

export const INCLUDES = /^\\(?:input|include|subfile|(?:sub)?import)$/;
