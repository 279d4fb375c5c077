// Patterns as the editor's options and state shape them.
import { compilePattern } from '../patterns/compile.ts';
import { endsVeryMagic } from '../patterns/delimiter.ts';
import type { ClassOption, MatchContext, Pattern } from '../patterns/pattern.ts';
import type { Bytes } from '../text/bytes.ts';
import { isUpperCodePoint } from '../text/case.ts';
import { charLength } from '../text/characters.ts';
import { comparePositions, MAX_COL, type Position } from '../text/position.ts';
import { codePointAt } from '../text/utf8.ts';
import { charWidth, screenColOf } from '../text/width.ts';
import type { Editor } from './editor.ts';
import { reportText } from './error-flow.ts';
import { defineState } from './feature-state.ts';
import { getMark } from './marks.ts';
import { tabStopsOf } from './screen-columns.ts';
import type { VisualArea } from './visual-state.ts';

/** 'iskeyword', to which 'lisp' adds the hyphen. */
export function keywordOption({ buffer: { options } }: Editor): Bytes {
  return options.lisp ? `45,${options.iskeyword}`.replace(/,$/, '') : options.iskeyword;
}

const MAX_SCRIPT_PATTERNS = 500;

class EditorContext implements MatchContext {
  /** What `~` stands for in a pattern and in a replacement. */
  lastReplacement: Bytes | undefined = undefined;
  /** Those that depend on nothing but their source. */
  readonly scriptPatterns = new Map<Bytes, Pattern>();

  constructor(private readonly vim: Editor) {}

  classOption(name: ClassOption): Bytes {
    return name === 'iskeyword' ? keywordOption(this.vim) : this.vim.options[name];
  }

  cursor(): Position {
    return this.vim.window.cursor;
  }

  cursorLine(): Bytes {
    return this.vim.buffer.lines.get(this.cursor().line);
  }

  mark(name: Bytes): Position | undefined {
    return getMark(this.vim, name);
  }

  inVisualArea(line: number, col: number): boolean {
    const area = this.visualArea();
    if (!area) return false;
    const [top, bottom] = comparePositions(area.start, area.end) < 0 ? [area.start, area.end] : [area.end, area.start];
    if (line < top.line || line > bottom.line) return false;
    if (area.kind === 'V') return true;
    const exclusive = this.vim.options.selection === 'exclusive' ? 1 : 0;
    if (area.kind === 'v')
      return (line > top.line || col >= top.col) && (line < bottom.line || col <= bottom.col - exclusive);
    const cells = [...this.cellsAt(top), ...this.cellsAt(bottom)];
    const right = [top.col, bottom.col, area.wantedScreenCol].includes(MAX_COL) ? MAX_COL : Math.max(...cells);
    const screenCol = this.screenCol(this.vim.buffer.lines.get(line), col);
    return screenCol >= Math.min(...cells) && screenCol <= right - exclusive;
  }

  screenCol(text: Bytes, col: number): number {
    return screenColOf(text, col, tabStopsOf(this.vim.buffer));
  }

  spend(steps: number): void {
    this.vim.budget.spend(steps);
  }

  private visualArea(): VisualArea | undefined {
    const { visual, window, buffer } = this.vim;
    // Marks that script has set count only once Visual mode has been used.
    const wasUsed = (): boolean => this.vim.buffers.some(({ marks }) => marks.lastVisualKind);
    if (!visual.active) return buffer.marks.lastVisualKind || wasUsed() ? buffer.marks.lastVisual : undefined;
    return { kind: visual.kind, start: visual.anchor, end: window.cursor, wantedScreenCol: window.wantedScreenCol };
  }

  /** The first and the last screen column of a corner of a block. */
  private cellsAt({ line, col, extra }: Position): number[] {
    const text = this.vim.buffer.lines.get(line);
    const first = this.screenCol(text, col) + extra;
    return [
      first,
      extra > 0 ? first : first + Math.max(1, charWidth(text, col, first, tabStopsOf(this.vim.buffer))) - 1,
    ];
  }
}

const contextOf = defineState((vim) => new EditorContext(vim));

/** What a match in the current buffer, or in a String, may ask about. */
export const matchContext: (vim: Editor) => MatchContext = contextOf;

/** For a command that moves the cursor while it matches `pattern`. */
export function movingMatchContext(vim: Editor, pattern: Pattern): MatchContext {
  const context = contextOf(vim);
  if (![...pattern.helpTags].some((tag) => /^\/\\%[<>]?[lcv]$/.test(tag))) return context;
  const firstCursor = { ...context.cursor(), text: context.cursorLine() };
  return Object.create(context, { firstCursor: { value: firstCursor } }) as MatchContext;
}

export function lastReplacement(vim: Editor): Bytes | undefined {
  return contextOf(vim).lastReplacement;
}

export function setLastReplacement(vim: Editor, text: Bytes): void {
  contextOf(vim).lastReplacement = text;
}

function compiled(vim: Editor, source: Bytes, magic: boolean, cpoptions: Bytes): Pattern {
  const { lastReplacement } = contextOf(vim);
  const pattern = compilePattern(source, { magic, cpoptions, lastReplacement, engine: vim.options.regexpengine });
  if (vim.trace) for (const tag of pattern.helpTags) vim.trace('pattern', tag);
  if (pattern.warning) reportText(vim, pattern.warning);
  return pattern;
}

/** The flags of 'cpoptions' that change how a pattern is read. */
export function patternFlags(vim: Editor): Bytes {
  const { cpoptions } = vim.options;
  return (cpoptions.includes('l') ? 'l' : '') + (cpoptions.includes('\\') ? '\\' : '');
}

/** Throws a VimError for an invalid pattern. */
export function patternOf(vim: Editor, source: Bytes, magic: boolean = vim.options.magic): Pattern {
  return compiled(vim, source, magic, patternFlags(vim));
}

/** A pattern as expressions read it, whatever 'magic' and 'cpoptions' are. */
export function scriptPattern(vim: Editor, source: Bytes): Pattern {
  return scriptPatternIn(contextOf(vim), vim, source);
}

function scriptPatternIn({ scriptPatterns }: EditorContext, vim: Editor, source: Bytes): Pattern {
  const isUsual = vim.options.regexpengine === 0 && vim.trace === undefined;
  const known = isUsual ? scriptPatterns.get(source) : undefined;
  if (known !== undefined) return known;
  const pattern = compiled(vim, source, true, '');
  if (scriptPatterns.size >= MAX_SCRIPT_PATTERNS) scriptPatterns.clear();
  if (isUsual && !pattern.warning && !pattern.helpTags.has('/~')) scriptPatterns.set(source, pattern);
  return pattern;
}

/** As `=~`. Throws a VimError for an invalid pattern. */
export function matchesText(vim: Editor, source: Bytes, text: Bytes, ignoreCase: boolean): boolean {
  const context = contextOf(vim);
  return scriptPatternIn(context, vim, source).test(text, ignoreCase, context);
}

/** The letter of an item such as `\S` or `\%V` does not count. */
function hasCapital(source: Bytes): boolean {
  const veryMagic = endsVeryMagic(source);
  for (let at = 0; at < source.length; at += charLength(source, at)) {
    const char = source[at];
    if (veryMagic ? char === '%' || char === '_' : char === '\\') {
      at += !veryMagic && (source[at + 1] === '%' || source[at + 1] === '_') ? 2 : 1;
    } else if (isUpperCodePoint(codePointAt(source, at))) {
      return true;
    }
  }
  return false;
}

/** 'ignorecase' with 'smartcase'. */
export function ignoresCase(vim: Editor, source: Bytes, ignorecase: boolean = vim.options.ignorecase): boolean {
  return ignorecase && !(vim.options.smartcase && hasCapital(source));
}
