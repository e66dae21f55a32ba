// What a Markdown sheet hides from its reader: comments, folded blocks, and blocks that are marked as solutions.
import { type Box, broken, type Place, type Sources } from '../sheet.js';
import { copyFor, NAMES, namesSolution } from '../words.js';

export interface Hidden {
  role: Box['role'];
  place: Place;
  content: string;
}

/** Stands in the text for one of the hidden blocks. */
export const MARK = /\uE000(\d+)\uE001/;

interface Region {
  /** How far it reaches from its start, and what is inside. */
  length: number;
  content: string;
  /** What says whom it is for. A comment has none. */
  label?: string;
  isFolded?: boolean;
  /** What readers see in its place. */
  instead?: string;
}

const START = new RegExp(
  [
    String.raw`(?<fence>\x60{3,}|~{3,})(?<info>[^\x60\n]*)\n(?<code>[\s\S]*?)(?:\k<fence>[\x60~]*|(?![\s\S]))`,
    String.raw`\x60[^\x60\n]+\x60|\$\$[^$]+\$\$|\$[^$\n]+\$`,
    String.raw`(?<comment><!--|\{%-? *comment *-?%\}|\{::comment\}|^%%)`,
    String.raw`(?<note>^ *\[(?:\/\/|comment|_?todo)\]: .*)`,
    String.raw`<(?<tag>details|div|span|p|section|aside|font|solution|answer|script|style)\b(?<attributes>[^<>]*)>`,
    String.raw`(?<colons>:{3,}) *(?<kind>[^\s:].*)`,
    String.raw`^(?<indent> *)(?:!!!|\?\?\?\+?) (?<admonition>.*)(?<indented>(?:\n(?:\k<indent> {2,}.*| *(?=\n)))*)`,
    String.raw`\{%-? *(?<liquid>if|unless) (?<condition>[^%]*)%\}`,
    String.raw`(?<spoiler>^ *>!.*|>!.+?!<|(?<![|\w] ?)\|\|[^|\s][^|\n]*\|\|(?![^\n]*\|))`,
    String.raw`^ *> *\[!(?<callout>\w+\][-+]?.*)(?<quoted>(?:\n *>.*)*)`,
  ].join('|'),
  'gim',
);
const SOLUTION_COMMENT =
  /^<!--\s*(?:(?:begin|start)[ _-]*(?:solution|answer)|(?:solution|answer)s?[ _:-]*(?:begin|start))/i;
const CLOSERS: [RegExp, RegExp, string][] = [
  [/^<!--/, /-->/, '-->'],
  [/^\{%/, /\{%-? *endcomment *-?%\}/, '{% endcomment %}'],
  [/^\{::/, /\{:\/(?:comment)?\}/, '{:/comment}'],
  [/^%%/, /%%/, '%%'],
];

/** The text without them. Every line stays where it was. */
export function takeHidden(text: string, start: Place, sources: Sources): { shown: string; hidden: Hidden[] } {
  const hidden: Hidden[] = [];
  const pattern = new RegExp(START);
  let [shown, at, line] = ['', 0, start.line];
  const pass = (to: number): string => {
    const passed = text.slice(at, to);
    [at, line] = [to, line + passed.split('\n').length - 1];
    return passed;
  };
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    shown += pass(found.index);
    const place = { file: start.file, line };
    const region = regionAt(found, text.slice(found.index), place);
    const role = region && roleOf(region);
    if (!region || (region.label !== undefined && !role)) continue;
    if (role && !/solution|answer|hint/i.test(region.label ?? ''))
      sources.leaveOut(place, 'hidden text, which may be an answer and so was put in the solution');
    const instead =
      (region.instead ?? '') + (role ? `\uE000${hidden.push({ role, place, content: region.content }) - 1}\uE001` : '');
    const lines = pass(found.index + region.length).split('\n').length - instead.split('\n').length;
    shown += (/^ */.exec(found[0])?.[0] ?? '') + instead + '\n'.repeat(Math.max(0, lines));
    pattern.lastIndex = at;
  }
  return { shown: shown + text.slice(at), hidden };
}

function roleOf({ label, isFolded }: Region): Box['role'] | undefined {
  if (label === undefined) return undefined;
  const words = label.match(/\p{L}+/gu) ?? [];
  if (namesSolution(label) || words.some((word) => NAMES.solution.test(word))) return 'solution';
  if (
    !isFolded &&
    !/display: *none|visibility: *hidden|color[:=] *["']?(?:white|#fff)|\bhidden\b|spoiler|collapse\W+true|dropdown|toggle/i.test(
      label,
    )
  )
    return undefined;
  return /\bhints?\b/i.test(label) ? 'hint' : 'solution';
}

function regionAt(found: RegExpExecArray, rest: string, place: Place): Region | undefined {
  const {
    info,
    code,
    comment,
    note,
    tag,
    attributes,
    colons,
    kind,
    admonition,
    indented,
    liquid,
    condition,
    spoiler,
    callout,
    quoted,
  } = found.groups ?? {};
  const { length } = found[0];
  const upTo = (edges: RegExp, closer: string): Region =>
    enclosed(rest, length, edges, () =>
      broken(place, `${found[0].trim().slice(0, 40)} is never closed. Add its ${closer}.`),
    );
  if (info !== undefined) {
    if (/^\{(?:solution|admonition|dropdown|toggle)/.test(info))
      return { length, content: code.replace(/^:\w+:.*/gm, ''), label: info };
    const isSecret =
      /(?:include|echo) *= *F/.test(info) || code.includes('BEGIN SOLUTION') || NAMES.solution.test(info);
    return isSecret
      ? {
          length,
          content: `\`\`\`\n${code.replace(/(?:BEGIN|END) SOLUTION/g, '')}\`\`\``,
          label: 'hidden',
          isFolded: true,
        }
      : undefined;
  }
  if (comment) {
    if (SOLUTION_COMMENT.test(rest)) {
      const region = upTo(
        /(<!--\s*(?:end[ _-]*(?:solution|answer)|(?:solution|answer)s?[ _:-]*end)[^>]*>)/gi,
        'END SOLUTION',
      );
      return { ...region, content: region.content.replace(/^[^>]*>/, ''), label: 'solution' };
    }
    const [, end, closer] = CLOSERS.find(([opener]) => opener.test(comment)) as (typeof CLOSERS)[number];
    return upTo(new RegExp(`(${end.source})`, 'g'), closer);
  }
  if (note) return { length, content: '' };
  if (tag) {
    const [name, isFolded] = [tag.toLowerCase(), /details/i.test(tag)];
    const isCode = name === 'script' || name === 'style';
    if (!isCode && !roleOf({ length, content: '', label: `${name} ${attributes}`, isFolded })) return undefined;
    const region = upTo(new RegExp(`(</${name}\\s*>)|<${name}\\b`, 'gi'), `</${name}>`);
    const [summary = ''] = /<summary[\s\S]*?<\/summary>/i.exec(region.content) ?? [];
    const content = region.content.replace(summary, summary.replace(/.+/g, ''));
    return isCode ? region : { ...region, content, label: `${name} ${attributes} ${summary}`, isFolded };
  }
  if (colons) {
    if (!roleOf({ length, content: '', label: kind }) && !/^\{?\.?(?:hidden|content-hidden)/.test(kind))
      return undefined;
    return { ...upTo(/(^[ >]*:{3,} *$)|^[ >]*:{3,}/gm, ':::'), label: kind };
  }
  if (admonition) return { length, content: indented, label: admonition, isFolded: found[0].includes('???') };
  if (liquid) {
    const copy = copyFor(`${liquid === 'unless' ? 'not ' : ''}${condition}`);
    if (!copy) return undefined;
    const region = upTo(/(\{%-? *end(?:if|unless) *-?%\})|\{%-? *(?:if|unless) /g, `{% end${liquid} %}`);
    const [first, second = ''] = region.content.split(/\{%-? *else *-?%\}/);
    const [content, instead] = copy === 'staff' ? [first, second] : [second, first];
    return { ...region, content, instead: instead.replace(/<!--[\s\S]*?-->/g, ''), label: 'solution' };
  }
  if (spoiler) return { length, content: spoiler.replace(/^ *(?:>!|\|\|)|(?:!<|\|\|)$/g, ''), label: 'spoiler' };
  return callout
    ? { length, content: quoted.replace(/^ *> ?/gm, ''), label: callout, isFolded: callout.includes(']-') }
    : undefined;
}

/** Up to the closer that matches. `edges` finds closers, as its first group, and nested openers. */
function enclosed(text: string, start: number, edges: RegExp, unclosed: () => Error): Region {
  let depth = 0;
  edges.lastIndex = start;
  for (let edge = edges.exec(text); edge; edge = edges.exec(text)) {
    if (!edge[1]) depth++;
    else if (depth-- === 0) return { length: edges.lastIndex, content: text.slice(start, edge.index) };
  }
  throw unclosed();
}
