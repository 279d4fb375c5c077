// Moving the cursor by words (`:help word-motions`). Each function tells whether it got all the way.
import { toScreenCol } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { closedFoldAt } from '../../editor/folds.ts';
import { Step } from '../../editor/stepping.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import { BLANK_CLASS, charClass, charSet, PUNCTUATION_CLASS, type CharSet } from '../../text/classes.ts';
import type { LineTree } from '../../text/line-tree.ts';
import { MAX_COL, type Position } from '../../text/position.ts';
import { codePointAt } from '../../text/utf8.ts';

/** Steps the cursor through runs of characters of one class. */
export class WordWalker {
  readonly at: Position;
  private readonly lines: LineTree;
  private readonly keywords: CharSet;
  private text: Bytes;

  constructor(
    private readonly vim: Editor,
    private readonly big: boolean,
  ) {
    const { cursor, buffer } = vim.window;
    this.at = cursor;
    this.lines = buffer.lines;
    this.keywords = charSet(buffer.options.iskeyword)!;
    this.text = this.lines.get(cursor.line);
    cursor.extra = 0;
  }

  get kind(): number {
    const kind = charClass(codePointAt(this.text, this.at.col), this.keywords);
    return this.big && kind !== BLANK_CLASS ? PUNCTUATION_CLASS : kind;
  }

  get isOnEmptyLine(): boolean {
    return this.text === '';
  }

  get isOnLastLine(): boolean {
    return this.at.line === this.lines.count;
  }

  forward(): Step {
    const { at, text } = this;
    if (at.col < text.length) return (at.col += charLength(text, at.col)) < text.length ? Step.Within : Step.AtLineEnd;
    if (this.isOnLastLine) return Step.Blocked;
    this.text = this.lines.get(++at.line);
    at.col = 0;
    return Step.NewLine;
  }

  backward(): Step {
    const { at } = this;
    if (at.col > 0) {
      at.col = previousChar(this.text, at.col);
      return Step.Within;
    }
    if (at.line === 1) return Step.Blocked;
    this.text = this.lines.get(--at.line);
    at.col = this.text.length;
    return Step.NewLine;
  }

  /** Passes the characters of one class. False if the buffer ends first. */
  pass(kind: number, direction: 1 | -1): boolean {
    while (this.kind === kind) if ((direction > 0 ? this.forward() : this.backward()) === Step.Blocked) return false;
    return true;
  }

  /** A closed fold is left in one step. */
  leaveFold(direction: 1 | -1): void {
    const fold = closedFoldAt(this.vim, this.at.line);
    if (!fold) return;
    this.text = this.lines.get((this.at.line = fold[direction > 0 ? 1 : 0]));
    if (direction > 0) toScreenCol(this.vim, MAX_COL);
    else this.at.col = 0;
  }
}

/** `w`. With `stopsAtLineEnd`, as for an operator, the last word ends with its line. */
export function forwardWord(vim: Editor, count: number, big = false, stopsAtLineEnd = false): boolean {
  const walker = new WordWalker(vim, big);
  while (count-- > 0) {
    walker.leaveFold(1);
    const { kind, isOnLastLine } = walker;
    const stops = stopsAtLineEnd && count === 0;
    let step = walker.forward();
    if (step === Step.Blocked || (step !== Step.Within && isOnLastLine)) return false;
    for (let inWord = kind !== BLANK_CLASS; ; step = walker.forward()) {
      if (step === Step.Blocked || (step !== Step.Within && stops)) return true;
      const here = walker.kind;
      inWord &&= here === kind;
      if (!inWord && (here !== BLANK_CLASS || walker.isOnEmptyLine)) break;
    }
  }
  return true;
}

/** `b`. With `staysAtStart`, being at the start of a word counts as the first move. */
export function backwardWord(vim: Editor, count: number, big = false, staysAtStart = false): boolean {
  const walker = new WordWalker(vim, big);
  for (; count > 0; count--, staysAtStart = false) {
    walker.leaveFold(-1);
    const { kind } = walker;
    if (walker.backward() === Step.Blocked) return false;
    if (!staysAtStart || kind === walker.kind || kind === BLANK_CLASS) {
      while (walker.kind === BLANK_CLASS && !walker.isOnEmptyLine) if (walker.backward() === Step.Blocked) return true;
      if (walker.isOnEmptyLine) continue;
      if (!walker.pass(walker.kind, -1)) return true;
    }
    walker.forward();
  }
  return true;
}

/** `e`. With `staysAtEnd`, being at the end of a word counts as the first move. */
export function forwardWordEnd(
  vim: Editor,
  count: number,
  big = false,
  staysAtEnd = false,
  stopsAtEmptyLine = false,
): boolean {
  const walker = new WordWalker(vim, big);
  const isStopped = (): boolean => stopsAtEmptyLine && walker.isOnEmptyLine;
  for (; count > 0; count--, staysAtEnd = false) {
    walker.leaveFold(1);
    const { kind } = walker;
    if (walker.forward() === Step.Blocked) return false;
    if (!staysAtEnd || kind === walker.kind || kind === BLANK_CLASS) {
      while (walker.kind === BLANK_CLASS && !isStopped()) if (walker.forward() === Step.Blocked) return false;
      if (isStopped()) continue;
      if (!walker.pass(walker.kind, 1)) return false;
    }
    walker.backward();
  }
  return true;
}

/** `ge`. With `stopsAtLineEnd` it goes no further than the end of the line before. */
export function backwardWordEnd(vim: Editor, count: number, big = false, stopsAtLineEnd = false): boolean {
  const walker = new WordWalker(vim, big);
  while (count-- > 0) {
    const { kind } = walker;
    let step = walker.backward();
    if (step === Step.Blocked) return false;
    for (let inWord = kind !== BLANK_CLASS; ; step = walker.backward()) {
      if (step === Step.Blocked || (step === Step.NewLine && stopsAtLineEnd)) return true;
      const here = walker.kind;
      inWord &&= here === kind;
      if (!inWord && (here !== BLANK_CLASS || walker.isOnEmptyLine)) break;
    }
  }
  return true;
}
