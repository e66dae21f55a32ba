// A Markdown sheet in outline. Its HTML is put as Markdown, and the rest keeps its source.
import type { List as MarkdownList, RootContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { LIMITS } from '../../../../limits.js';
import {
  BLANK,
  type Block,
  broken,
  dedented,
  type Item,
  type List,
  type Place,
  type Sheet,
  type Sources,
} from '../sheet.js';
import { type Hidden, MARK, takeHidden } from './hidden.js';

const FRONT_MATTER = /^---\n(?=\w+:)[\s\S]*?\n(?:---|\.\.\.)(?=\n|$)/;
const DEFINITION = /\\(?:(?:re)?newcommand|def|DeclareMathOperator)\*?\s*\{?(\\[a-zA-Z]+)[^\n$]*\}/g;
const CODE_OR_MATH = /(```[\s\S]*?```|~~~[\s\S]*?~~~|`[^`\n]+`|\$\$[^$]+\$\$|\$[^$\n]+\$)/;
/** Each piece of HTML or of a site generator's markup, with what stands for it. */
const PLAINER: [RegExp, string][] = [
  [/<h([1-6])[^<>]*>(.*?)<\/h\1>/gi, '\uE003$1$2'],
  [/<\/?(?:b|strong)>/gi, '**'],
  [/<\/?(?:i|em)>/gi, '*'],
  [/<\/?(?:code|tt|kbd)>/gi, '`'],
  [/<sup>([^<>]*)<\/sup>/gi, '$${}^{$1}$$'],
  [/<sub>([^<>]*)<\/sub>/gi, '$${}_{$1}$$'],
  [/<a [^<>]*href="([^"]*)"[^<>]*>([^<>]*)<\/a>/gi, '[$2]($1)'],
  [/<img\b(?=(?:[^<>]*\balt="([^"]*)")?)[^<>]*\bsrc=["']?([^"'\s>]*)[^<>]*>/gi, '![$1]($2)'],
  [/<br *\/?>|<\/t[dh]>/gi, ' '],
  [/<li>/gi, '- '],
  [
    /<\/?(?:div|span|p|center|font|u|small|section|a|hr|[ou]l|li|table|thead|tbody|t[rdh]|figure|figcaption|blockquote|pre)(?: [^<>]*=[^<>]*| ?\/)?>/gi,
    '',
  ],
  [
    /^ *:{3,}.*|\{:[^{}\n]*\}|\{%[^%\n]*%\}| \{[#.-][^{}\n]*\}$|^\\(?:newpage|pagebreak)$|\{\{ *site\.\w+ *\}\}\/?/gm,
    '',
  ],
];

export function readMarkdownSheet(sources: Sources): Sheet {
  const text = sources
    .text(sources.main)
    .replace(/[\uE000-\uE003]/g, '')
    .replace(/^\t+/gm, (tabs) => '    '.repeat(tabs.length));
  const [front = ''] = FRONT_MATTER.exec(text) ?? [];
  const [, title] = /^title: *["']?(.*?)["']? *$/m.exec(front) ?? [];
  const macros = new Map<string, string>();
  const blocks = new Reader(sources, macros).read(front.replace(/.+/g, '') + text.slice(front.length), {
    file: sources.main,
    line: 1,
  });
  for (const [line, name] of front.matchAll(DEFINITION)) macros.set(name, line);
  const macrosFor = (texts: string): string[] => {
    const used = new Set(texts.match(/\\[a-zA-Z]+/g));
    for (const name of used) for (const inner of macros.get(name)?.match(/\\[a-zA-Z]+/g) ?? []) used.add(inner);
    return [...macros].filter(([name]) => used.has(name)).map(([, line]) => line);
  };
  return { format: 'markdown', title, blocks, macrosFor };
}

class Reader {
  private text = '';
  private hidden: Hidden[] = [];
  private start: Place = { file: '', line: 1 };

  constructor(
    private readonly sources: Sources,
    private readonly macros: Map<string, string>,
    private readonly depth = 0,
  ) {}

  read(written: string, start: Place): Block[] {
    if (this.depth > 20 || new RegExp(`^(?: *(?:>|[-*+] |\\d+\\. )){${LIMITS.nesting / 4}}`, 'm').test(written))
      throw broken(start, 'Its blocks are nested too deeply.');
    const { shown, hidden } = takeHidden(written, start, this.sources);
    [this.text, this.hidden, this.start] = [this.plainer(shown), hidden, start];
    // A line of a formula may start as a list or a heading does.
    const masked = this.text.replace(/```[\s\S]*?```|(\$\$[^$]+\$\$)/g, (found, formula) =>
      formula ? found.replace(/\S/g, 'x') : found,
    );
    return this.blocks(
      fromMarkdown(masked, { extensions: [{ disable: { null: ['htmlFlow', 'definition'] } }] }).children,
    );
  }

  private plainer(text: string): string {
    const links = new Map(
      [...text.matchAll(/^ {0,3}\[([^\]^\n]+)\]: +<?(\S*[/.]\S*?)>?(?: +".*")? *$/gm)].map(([, name, to]) => [
        name.toLowerCase(),
        to,
      ]),
    );
    const prose = (source: string): string =>
      PLAINER.reduce((plain, [pattern, by]) => plain.replace(pattern, by), source)
        .replace(/\uE003(\d)/g, (_, level) => `${'#'.repeat(level)} `)
        .replace(/^ {0,3}\[([^\]\n]+)\]: .*/gm, (found, name) => (links.has(name.toLowerCase()) ? '' : found))
        .replace(/\[([^[\]\n]+)\](?:\[([^[\]\n]*)\])?(?!\()/g, (found, label, name) => {
          const to = links.get((name || label).toLowerCase());
          return to ? `[${label}](${to})` : found;
        });
    const withoutDefinitions = (source: string): string => {
      const rest = source.replace(DEFINITION, (line, name) => (this.macros.set(name, line) ? '' : line));
      return rest !== source && /^[$\s]*$/.test(rest) ? rest.replaceAll('$', '') : rest;
    };
    return text
      .split(CODE_OR_MATH)
      .map((piece, i) =>
        i % 2 === 0 ? withoutDefinitions(prose(piece)) : piece[0] === '$' ? withoutDefinitions(piece) : piece,
      )
      .join('');
  }

  private placeOf({ position }: Pick<RootContent, 'position'>): Place {
    return { file: this.start.file, line: this.start.line + (position?.start.line ?? 1) - 1 };
  }

  private slice({ position }: Pick<RootContent, 'position'>): string {
    return this.text.slice(position?.start.offset, position?.end.offset);
  }

  private blocks(nodes: readonly RootContent[]): Block[] {
    return nodes.flatMap((node): Block[] => {
      const place = this.placeOf(node);
      if (node.type === 'thematicBreak') return [];
      if (node.type === 'list') return this.lists(node);
      if (node.type === 'blockquote')
        return [{ type: 'box', place, role: 'quote', blocks: this.blocks(node.children) }];
      const typed = this.slice(node);
      if (node.type === 'code' && /^(?:```|~~~)/.test(typed))
        return [
          this.code(
            node.lang,
            dedented(
              typed
                .replace(/^.*\n|\n?.*$/g, '')
                .replace(/^ *> ?/gm, (mark) => (/^ *>/.test(typed.split('\n').at(-1) ?? '') ? '' : mark)),
            ),
            place,
          ),
        ];
      // Authors indent the rest of an item further than Markdown wants, far more often than they mean code by it.
      if (node.type === 'code') return this.indented(dedented(typed), place);
      const source = withInlineFormulas(typed.replace(/\n[ >]*/g, '\n'));
      if (node.type !== 'heading') return this.prose(source, place);
      const title = source.replace(/^#+ *| +#+$|\n[-=]+ *$/g, '').replace(/(?<!!)\[([^[\]]*)\]\([^()]*\)/g, '$1');
      const [heading, ...secrets] = this.prose(title, place);
      if (heading?.type !== 'paragraph') return this.prose(title, place);
      return [{ type: 'heading', place, level: node.depth, title: heading.source }, ...secrets];
    });
  }

  private code(language: string | null | undefined, text: string, place: Place): Block {
    if (language === 'math') return { type: 'paragraph', place, source: `$$\n${text}\n$$`, isLiteral: true };
    if (language === 'mermaid') this.sources.leaveOut(place, 'a mermaid diagram, which is shown as its code');
    return {
      type: 'paragraph',
      place,
      source: `\`\`\`${/\w*/.exec(language ?? '')?.[0]}\n${text}\n\`\`\``,
      isLiteral: true,
    };
  }

  private indented(text: string, place: Place): Block[] {
    const isProse =
      MARK.test(text) ||
      /^(?:[-*] |\(?\w[.)] |\*\*|\$|!\[|\||```|Solution|Answer)|\$[^$\n]+\$|(?:\p{L}+ ){6}\p{L}+[.?]/u.test(text);
    if (!isProse) return [this.code(undefined, text, place)];
    const inner = new Reader(this.sources, this.macros, this.depth + 1);
    inner.hidden = this.hidden;
    return inner.reread(text, place);
  }

  /** For text whose hidden blocks are out already. */
  private reread(text: string, start: Place): Block[] {
    [this.text, this.start] = [text, start];
    return this.blocks(
      fromMarkdown(text, { extensions: [{ disable: { null: ['htmlFlow', 'definition', 'codeIndented'] } }] }).children,
    );
  }

  /** A paragraph with its figures found, followed by what was hidden in it. */
  private prose(source: string, place: Place): Block[] {
    const boxes: Block[] = [];
    const shown = source.replace(new RegExp(MARK, 'g'), (_, number, at: number) => {
      const { role, place: start, content } = this.hidden[Number(number)];
      const isInline = role === 'solution' && /[^\s.?!:]\s*$/.test(source.slice(0, at).split('\n').at(-1) ?? '');
      const blocks = new Reader(this.sources, this.macros, this.depth + 1).read(dedented(content), start);
      boxes.push({ type: 'box', place: start, role: isInline ? 'blank' : role, blocks });
      return isInline ? BLANK : '';
    });
    const text = this.withFigures(shown, place).trim();
    return [...(text ? [{ type: 'paragraph', place, source: text } as const] : []), ...boxes];
  }

  private withFigures(source: string, { file, line }: Place): string {
    return source.replace(
      /`[^`\n]+`|(!?)\[([^\]]*)\]\(<?([^()<>"]*?)>?(?: +"[^"]*")?\)(?:\{[^{}]*=[^{}]*\})?|<(iframe|video|svg)\b[\s\S]*?<\/\4>/g,
      (found, isFigure, label, path, tag, at) => {
        const place = { file, line: line + source.slice(0, at).split('\n').length - 1 };
        if (tag) this.sources.leaveOut(place, `an embedded ${tag}`);
        if (path === undefined) return tag ? '' : found;
        if (/^(?:https?|mailto):/.test(path)) {
          if (isFigure)
            this.sources.leaveOut(
              place,
              `the figure at ${path.slice(0, 100)}, which became a link since nothing is fetched`,
            );
          return `[${label || 'figure'}](${path})`;
        }
        if (!isFigure && !/^#|\.\w+(?:#.*)?$|\//.test(path)) return found;
        if (!isFigure && !path.startsWith('#'))
          this.sources.leaveOut(place, `the link to ${path}, which is no web address`);
        const figure =
          isFigure &&
          this.sources.figure(
            path
              .replaceAll('%20', ' ')
              .replace(/^\/|\?.*/g, '')
              .slice(0, 200),
            place,
          );
        return figure ? `![${label}](${figure})` : isFigure ? '' : label;
      },
    );
  }

  /** Markdown runs lists together whatever their numbers, so one is cut wherever they do not follow on. */
  private lists(node: MarkdownList): List[] {
    const numbers = node.children.map((item) => Number.parseInt(this.slice(item), 10));
    const isLazy = numbers.every((number) => number === numbers[0]);
    const lists: List[] = [];
    for (const [i, child] of node.children.entries()) {
      const place = this.placeOf(child);
      if (i === 0 || (node.ordered && !isLazy && numbers[i] !== numbers[i - 1] + 1))
        lists.push({
          type: 'list',
          place,
          marks: node.ordered ? 'numbers' : 'bullets',
          start: node.ordered ? numbers[i] : 1,
          items: [],
        });
      lists[lists.length - 1].items.push({ place, blocks: this.blocks(child.children) });
    }
    return lists.map(asTicks);
  }
}

/** Jekyll has two dollar signs around a formula within a line too. */
function withInlineFormulas(source: string): string {
  return source.replace(/\$\$([^$]+)\$\$/g, (found, formula: string, at: number) => {
    const isAlone =
      /(?:^|\n) *$/.test(source.slice(Math.max(0, at - 9), at)) &&
      /^[ .,]*(?:\n|$)/.test(source.slice(at + found.length));
    return isAlone || formula.length > 60 || formula.includes('\n') ? found : `$${formula.trim()}$`;
  });
}

/** Boxes to tick are options, if some are ticked. */
function asTicks(list: List): List {
  const boxes = list.items.map(({ blocks: [first] }) =>
    first?.type === 'paragraph' ? /^[[(]([ xX])[\])] +/.exec(first.source) : null,
  );
  if (!boxes.every(Boolean) || boxes.every((box) => box?.[1] === ' ')) return list;
  const items = list.items.map(({ blocks: [first, ...rest], ...item }, i): Item => {
    const { input, 0: box, 1: tick } = boxes[i] as RegExpExecArray;
    return {
      ...item,
      isCorrect: tick !== ' ',
      blocks: [{ type: 'paragraph', place: first.place, source: input.slice(box.length) }, ...rest],
    };
  });
  return { ...list, role: 'choices', items };
}
