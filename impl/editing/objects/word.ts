// `aw`, `iw`, `aW` and `iW`. The object is a row of pieces, and a piece ends either with a word or just before one.
import { isVirtual, stepLeft } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { backward, backwardToChar, forward, forwardToChar, Step } from '../../editor/stepping.ts';
import type { Motion } from '../../modes/key-table.ts';
import { previousChar } from '../../text/characters.ts';
import { position, type Position } from '../../text/position.ts';
import { forwardWord, origin, Words } from '../motions/words.ts';
import { isExclusive, SELECTED, selectionDirection } from './selecting.ts';

/** `open` is a piece that took a line break: the cursor is then just past it. */
type Ending = 'closed' | 'open' | 'failed';

class WordPieces {
  private readonly words: Words;

  constructor(
    private readonly vim: Editor,
    private readonly around: boolean,
    private readonly big: boolean,
  ) {
    this.words = new Words(vim, big);
  }

  get isOnBlank(): boolean {
    return this.words.isBlank(this.vim.window.cursor);
  }

  /** A piece of `aw` is a word and white space in either order; one of `iw` is only what it starts with. */
  get endsWithWord(): boolean {
    return this.around === this.isOnBlank;
  }

  runStart({ line, col, extra }: Position): Position {
    const start = this.words.runStart(this.words.lines.get(line), col);
    return position(line, start, col === 0 ? extra : 0);
  }

  /** Moves the cursor from the start of a piece to its end. */
  crossForward(mayRunOut = true): Ending {
    const { vim, words } = this;
    if (this.endsWithWord) {
      const end = words.endFrom(origin(vim, 1), true);
      vim.window.cursor = end ?? words.endOfBuffer;
      return end ? 'closed' : 'failed';
    }
    if (!forwardWord(vim, 1, this.big, true) && !mayRunOut) return 'failed';
    return stepLeft(vim) ? 'closed' : 'open';
  }

  /** Adds the piece before the cursor. */
  addBackward(): boolean {
    const { window } = this.vim;
    const { words } = this;
    if (backwardToChar(words.lines, window.cursor) === Step.Blocked) return false;
    const { line, col } = window.cursor;
    if (line === 1 && col === 0) return false;
    if (this.endsWithWord) {
      window.cursor = origin(this.vim, -1);
      // A closed fold at the top of the buffer has no word before it.
      if (window.cursor.line === 1 && window.cursor.col === 0) return false;
      window.cursor = this.isOnBlank
        ? (words.previousStart(window.cursor) ?? position(1, 0))
        : this.runStart(window.cursor);
      return true;
    }
    const end = words.previousEnd(window.cursor);
    window.cursor =
      end?.line === line ? end : line > 1 ? position(line - 1, words.lines.get(line - 1).length) : position(1, 0);
    forwardToChar(words.lines, window.cursor);
    return true;
  }

  addForward(isLast: boolean): Ending {
    return forwardToChar(this.words.lines, this.vim.window.cursor) === Step.Blocked
      ? 'failed'
      : this.crossForward(isLast);
  }

  /** A word with no white space after it takes that before it, unless that is the indent. */
  withBlanksBefore(start: Position): Position {
    const text = this.words.lines.get(start.line);
    const inside = isVirtual(this.vim) && start.extra > 0;
    const before = position(start.line, inside ? start.col : previousChar(text, start.col));
    const first = this.runStart(before);
    return this.words.isBlank(first) && first.col > 0 ? first : start;
  }
}

export function wordObject(vim: Editor, count: number, around: boolean, big: boolean): Motion | false {
  const { visual, window } = vim;
  const { lines } = window.buffer;
  const pieces = new WordPieces(vim, around, big);
  let start: Position | undefined;
  let startsWithWord = false;
  let ending: Ending = 'closed';
  if (isExclusive(vim) && selectionDirection(vim) > 0) backward(lines, window.cursor);
  if (selectionDirection(vim) === 0) {
    start = pieces.runStart(window.cursor);
    window.cursor = { ...start };
    startsWithWord = !pieces.isOnBlank;
    ending = pieces.crossForward();
    if (ending === 'failed') return false;
    if (ending === 'open') backwardToChar(lines, window.cursor);
    if (visual.active) visual.anchor = start;
    [ending, count] = ['closed', count - 1];
  }
  for (; count > 0; count--) {
    if (selectionDirection(vim) >= 0) ending = pieces.addForward(count === 1);
    else ending = pieces.addBackward() ? 'closed' : 'failed';
    if (ending === 'failed') return false;
  }
  if (around && startsWithWord && (!pieces.isOnBlank || ending === 'open')) start = pieces.withBlanksBefore(start!);
  if (!visual.active) return { kind: ending === 'open' ? 'exclusive' : 'inclusive', start };
  visual.anchor = start ?? visual.anchor;
  if (isExclusive(vim) && ending !== 'open' && selectionDirection(vim) >= 0) forward(lines, window.cursor);
  if (visual.kind === 'V') visual.kind = 'v';
  return SELECTED;
}
