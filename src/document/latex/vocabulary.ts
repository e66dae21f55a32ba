// The commands and environments of LaTeX's prose that need only a table.
import { table, words } from '../math/symbols.js';
import type { Style } from '../tree.js';

function byName<Value>(...groups: [names: string, value: Value][]): ReadonlyMap<string, Value> {
  return new Map(groups.flatMap(([names, value]) => [...words(names)].map((name) => [name, value] as const)));
}

/** These style their argument. */
export const STYLES = byName<Style>(
  ['emph textit textsl underline uline ul', { italic: true }],
  ['textbf alert hl kw', { bold: true }],
  ['texttt lstinline path nolinkurl', { code: true }],
  ['text textrm textsf textsc textup textmd textnormal mbox hbox fbox centerline proc const', {}],
);
/** These style the rest of their group. */
export const DECLARATIONS = byName<Style>(
  ['em it itshape sl slshape', { italic: true }],
  ['bf bfseries', { bold: true }],
  ['tt ttfamily', { code: true }],
);
export const HEADINGS = words('chapter section subsection subsubsection paragraph subparagraph');

export const CHARACTERS: ReadonlyMap<string, string> = new Map([
  ...table(`
    ldots,dots,textellipsis:… LaTeX:LaTeX TeX:TeX S:§ P:¶ dag:† ddag:‡ copyright:© pounds:£ euro:€ ss:ß ae:æ AE:Æ oe:œ OE:Œ
    o:ø O:Ø aa:å AA:Å l:ł L:Ł i:ı j:ȷ textbackslash:\\ textasciitilde:~ textasciicircum:^ textbar:| textless:< textgreater:>
    textendash:– textemdash:— textbullet:• textdegree:° textunderscore:_ textquotesingle:' textquotedblleft:“
    textquotedblright:” textquoteleft,lq:‘ textquoteright,rq:’ textdollar:$ slash:/ qed,qedsymbol:∎ hrulefill,dotfill:____`),
  ...byName(['quad qquad enspace space hfill hfil , ; :', ' '], ['newline linebreak', '\n']),
  ...byName([
    'par smallskip medskip bigskip smallbreak medbreak bigbreak newpage clearpage pagebreak vfill hrule',
    '\n\n',
  ]),
]);
/** Combining marks. */
export const ACCENTS = table(
  '\':\u0301 `:\u0300 ^:\u0302 ":\u0308 ~:\u0303 =:\u0304 .:\u0307 H:\u030B c:\u0327 v:\u030C u:\u0306 r:\u030A k:\u0328 d:\u0323',
);

/** These change only the layout. Each has so many arguments, which are not shown. */
export const LAYOUT = byName(
  [
    `noindent indent centering raggedright raggedleft tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge
    rm sf sc rmfamily sffamily scshape upshape mdseries normalfont boldmath protect relax xspace leavevmode sloppy vrule labelsep nobreak
    nopagebreak allowbreak unskip ignorespaces strut null qedhere hline toprule midrule bottomrule addlinespace maketitle
    displaystyle begingroup endgroup DontPrintSemicolon SetAlgoLined SetAlgoNoLine LinesNumbered BlankLine / - @ !`,
    0,
  ],
  [
    `vspace hspace phantom hphantom vphantom color cline cmidrule rowcolor cellcolor index pagestyle thispagestyle stepcounter
    theoremstyle textcolor colorbox scalebox raisebox rotatebox parbox hyperlink hypertarget`,
    1,
  ],
  ['setlength addtolength setcounter addtocounter resizebox fcolorbox multirow multicolumn rule fontsize', 2],
  ['makebox framebox hyperref subfloat subfigure selectfont', 0],
);
/** A length follows these, with no braces. */
export const SKIPS = words('hskip vskip kern itemsep parskip parindent');
/** What of them may have an argument in square brackets. */
export const HAS_OPTIONS = words('makebox framebox hyperref subfloat subfigure addlinespace');

/** Environments that only place their content. Each has so many arguments. */
export const WRAPPERS = byName(
  [
    `document center flushleft flushright quote quotation verse figure table algorithm algorithm2e framed mdframed tcolorbox
    shaded small footnotesize large samepage subequations`,
    0,
  ],
  ['minipage multicols subfigure subtable spacing adjustbox', 1],
  ['wrapfigure wraptable adjustwidth', 2],
);
export const THEOREMS = words(
  'theorem lemma claim corollary proposition definition fact remark example conjecture observation note hint proof',
);
export const LISTS = byName(
  ['enumerate compactenum inparaenum enumerate*', 'numbered'],
  ['itemize compactitem description trivlist', 'bulleted'],
);
/** Each has so many arguments before its rows. */
export const TABLES = byName(['tabular longtable', 1], ['tabular* tabularx tabulary', 2]);
export const DRAWINGS = words('tikzpicture tikzcd picture pspicture forest circuitikz asy');
