import { badInput } from '../../../refusal.js';
import type { GraphBuilder } from '../builder.js';
import { asWeight } from '../weights.js';
import { addLink } from './chains.js';

/** Options, a node's text, a position such as (1,2) or (30:2), a comment, a name, and the words of a path. */
const TOKEN =
  /\[[^[\]]*\]|\{[^{};]*\}|\([^(),:]*[,:][^()]*\)|%.*|\([^()]{1,99}\)|--|\\(?:draw|path|node)\b|\b(?:to|edge|cycle)\b|;/g;
/** The option that gives a line its heads: `->`, `<-`, `-stealth` or `-{Latex}`. */
const TIPS = /[[,] ?(<|\{?(?:stealth|latex)[^-,\]]{0,20})?-(>|\{?(?:stealth|latex))?(?!-)/i;
const QUOTED_TEXT = /"([^"]*)"/;

/** A TikZ picture with named nodes, as NetworkX's `to_latex` writes and people draw by hand. */
export function readTikz(text: string, builder: GraphBuilder): boolean {
  if (!/\\(?:draw|path|node)\b/.test(text)) return false;
  if (/\\foreach/.test(text))
    throw badInput('I cannot run the \\foreach in that TikZ picture. List the edges, like 1-2, 2-3.');
  const pen = new Pen(builder, tipsIn(/\\begin\{tikzpicture\}\s*(\[[^\]]*\])/.exec(text)?.[1] ?? '') ?? '-');
  for (const [token] of text.matchAll(TOKEN)) pen.follow(token);
  if (builder.ends.length === 0)
    throw badInput('I see no edges between named nodes in that TikZ picture. Write them like 1-2, 2-3.');
  return true;
}

function tipsIn(options: string): string | undefined {
  const [found, back, forth] = TIPS.exec(options) ?? [];
  return found && `${back ? '<' : ''}-${forth ? '>' : ''}`;
}

class Pen {
  private first?: number;
  private from?: number;
  private hasDrawn = false;
  /** The path's own heads. */
  private tips?: string;
  /** A link that waits for its second end. */
  private link?: { word: string; tips?: string; weight?: string };

  constructor(
    private readonly builder: GraphBuilder,
    private readonly usualTips: string,
  ) {}

  follow(token: string): void {
    if (token === ';' || token[0] === '\\') this.lift();
    else if (token[0] === '[') this.takeOptions(token);
    else if (token[0] === '{') this.takeText(token);
    else if (token === 'cycle') this.moveTo(this.first);
    else if (/^\([^,:]*$/.test(token))
      this.moveTo(
        this.builder.vertex(
          token
            .slice(1, -1)
            .trim()
            .replace(/\.[a-z ]{4,20}$/, ''),
        ),
      );
    else if (/^[-te]/.test(token)) this.link = { word: token };
  }

  private lift(): void {
    [this.first, this.from, this.tips, this.link, this.hasDrawn] = [undefined, undefined, undefined, undefined, false];
  }

  private takeOptions(options: string): void {
    if (this.link) this.link.tips ??= tipsIn(options);
    else this.tips ??= tipsIn(options);
    this.takeText(QUOTED_TEXT.exec(options)?.[1] ?? '');
  }

  /** A number on a link, or just after it, is its weight. */
  private takeText(text: string): void {
    const weight = asWeight(text.replace(/[{}$\s]|\\[a-z]+(?:size|small|tiny)|\\small|\\tiny/g, ''));
    if (this.link) this.link.weight ??= weight;
    else if (this.hasDrawn) this.builder.weighLatest([weight]);
  }

  private moveTo(to: number | undefined): void {
    const { link, from } = this;
    this.hasDrawn = false;
    if (link && from !== undefined && to !== undefined) {
      addLink(from, to, link.tips ?? this.tips ?? this.usualTips, this.builder, link.weight);
      this.hasDrawn = true;
    }
    // After `edge` the pen stays where it was.
    if (link?.word !== 'edge') this.from = to;
    if (!link) this.first = to;
    this.link = undefined;
  }
}
