// How Insert, Replace and Virtual Replace mode each put text down and take it back. The keys are written once, against
// a pen; only the pens know what was typed over.
import type { Break } from '../../editing/formatting/find-break.ts';
import { moveTextDown } from '../../editing/formatting/wrap.ts';
import type { IndentChange } from '../../editing/indenting/reindent.ts';
import { continueBelow, splitAtCursor, type LineBreak, type Split } from '../../editing/open-line.ts';
import { cursorLine } from '../../editor/cursor.ts';
import { finishEdit, writeLine, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar, splitChars } from '../../text/characters.ts';
import { charWidth, displayWidth } from '../../text/width.ts';
import { deleteChar, insertText, joinWithLineAbove, leaveVirtualSpace } from './cursor-edits.ts';
import { restoreText, typingScreenCol } from './cursor-edits.ts';
import { insertState, type Overwritten } from './state.ts';

/** Insert mode's, which the others differ from. */
export class Pen {
  constructor(protected readonly vim: Editor) {}

  put(char: Bytes): void {
    const { vim } = this;
    insertText(vim, char);
    if (vim.options.revins) vim.window.cursor.col -= char.length;
  }

  putAll(text: Bytes): void {
    for (const char of splitChars(text)) this.put(char);
  }

  /** A space that is part of a soft tab. */
  pad(): void {
    insertText(this.vim, ' ');
  }

  /** Takes back the character under the cursor. False if that was only its last combining mark. */
  takeBack(): boolean {
    return deleteChar(this.vim);
  }

  takeBackTo(col: number): void {
    const { vim } = this;
    const { cursor } = vim.window;
    while (cursor.col > col) {
      vim.budget.spend(1);
      cursor.col = Math.max(col, previousChar(cursorLine(vim), cursor.col));
      this.takeBack();
    }
  }

  /** Takes back the `0` or `^` under the cursor, which has turned out to be part of a command. */
  withdraw(): void {
    deleteChar(this.vim);
  }

  /** Gives the white space from `col` to the cursor another spelling, which differs from byte `same` on. */
  respell(col: number, white: Bytes, _same: number): void {
    const { cursor } = this.vim.window;
    const text = cursorLine(this.vim);
    writeLine(this.vim, cursor.line, text.slice(0, col) + white + text.slice(cursor.col));
    cursor.col = col + white.length;
  }

  breakLine(how: LineBreak): Split {
    return splitAtCursor(this.vim, how);
  }

  /** Breaks the line at 'textwidth'. `indent` is for when the new line has its prefix. */
  wrap(at: Break, how: Required<LineBreak>, indent: () => void): Split {
    return moveTextDown(this.vim, at, how, indent);
  }

  /** Backspaces from the start of a line, whose break this insert may have typed. */
  takeBackLineBreak(_wasTyped: boolean): void {
    joinWithLineAbove(this.vim);
  }

  followIndent(_change: IndentChange): void {}
}

/** `:help Replace-mode`: <BS> brings back what was typed over, and only passes over text that was there before. */
abstract class OverwritingPen extends Pen {
  protected get overwritten(): Overwritten {
    return insertState(this.vim).stretch.overwritten;
  }

  /** How many bytes the character takes the place of, and how many spaces go after it. */
  protected abstract covers(text: Bytes, char: Bytes): [length: number, padding: number];
  /** How many of those spaces follow the character under the cursor, which took the place of `old`. */
  protected abstract paddingOver(old: Bytes): number;
  /** Whether a line break that was typed before the cursor's line added that line. */
  protected abstract addedLine(): boolean;

  override put(char: Bytes): void {
    const { vim } = this;
    leaveVirtualSpace(vim);
    const { cursor } = vim.window;
    const text = cursorLine(vim);
    const [length, padding] = this.covers(text, char);
    this.overwritten.add(text.slice(cursor.col, cursor.col + length));
    writeText(vim, cursor.line, cursor.col, length, char + ' '.repeat(padding));
    cursor.col += char.length;
  }

  override takeBack(): boolean {
    const { vim } = this;
    const old = this.overwritten.takeNewest();
    if (old === undefined) return true;
    const { line, col } = vim.window.cursor;
    let padding = this.paddingOver(old);
    deleteChar(vim);
    if (old === '') return true;
    restoreText(vim, old);
    while (padding-- > 0 && cursorLine(vim)[col + old.length] === ' ') writeText(vim, line, col + old.length, 1, '');
    finishEdit(vim, line, col);
    return true;
  }

  override withdraw(): void {
    deleteChar(this.vim);
    restoreText(this.vim, this.overwritten.takeNewest());
  }

  override takeBackLineBreak(wasTyped: boolean): void {
    const { vim, overwritten } = this;
    const { cursor } = vim.window;
    const blanks = overwritten.takeNewest();
    if (wasTyped && this.addedLine()) joinWithLineAbove(vim);
    else cursor.col = vim.buffer.lines.get(--cursor.line).length;
    if (!wasTyped) return;
    restoreText(vim, blanks);
    restoreText(vim, overwritten.takeNewest());
  }
}

/** A character for a character. Line breaks, indents and the rest of a soft tab take the place of nothing. */
class ReplacePen extends OverwritingPen {
  protected covers(text: Bytes): [number, number] {
    return [charLength(text, this.vim.window.cursor.col), 0];
  }

  protected paddingOver(): number {
    return 0;
  }

  protected addedLine(): boolean {
    return true;
  }

  override pad(): void {
    super.pad();
    this.overwritten.add('');
  }

  override respell(col: number, white: Bytes, same: number): void {
    const spaces = white.length - white.lastIndexOf('\t') - 1;
    for (let left = this.vim.window.cursor.col - col - white.length; left > 0; left--) this.overwritten.merge(spaces);
    super.respell(col, white, same);
  }

  /** `depth` characters were typed after the place of the break. */
  private noteSplit(split: Split, depth: number): Split {
    this.overwritten.addBefore(depth, [split.removed].concat(Array<Bytes>(split.prefix.length).fill('')));
    return split;
  }

  override breakLine(how: LineBreak): Split {
    this.overwritten.add('');
    return this.noteSplit(super.breakLine(how), 0);
  }

  override wrap(at: Break, how: Required<LineBreak>, indent: () => void): Split {
    const depth = this.vim.window.cursor.col - at.end;
    return this.noteSplit(super.wrap(at, how, indent), depth);
  }

  override followIndent({ oldCol, wasInText }: IndentChange): void {
    if (wasInText) return;
    const grown = this.vim.window.cursor.col - oldCol;
    for (let left = -grown; left > 0; left--) this.overwritten.merge(0);
    for (let left = grown; left > 0; left--) this.overwritten.add('');
  }
}

/** A screen cell for a screen cell, so that nothing moves: whatever would shift text is taken back and typed anew. */
class VirtualReplacePen extends OverwritingPen {
  /** A Tab stays until it is covered whole, and spaces make up for part of a wide character. */
  protected covers(text: Bytes, char: Bytes): [number, number] {
    const { col } = this.vim.window.cursor;
    const stops = tabStopsOf(this.vim.buffer);
    let reached = typingScreenCol(this.vim);
    const wanted = reached + charWidth(char, 0, reached, stops);
    let end = col;
    while (end < text.length && reached < wanted) {
      reached += charWidth(text, end, reached, stops);
      if (reached > wanted && text[end] === '\t') return [end - col, 0];
      end += charLength(text, end);
    }
    return [end - col, Math.max(0, reached - wanted)];
  }

  protected paddingOver(old: Bytes): number {
    const { vim } = this;
    const [stops, from] = [tabStopsOf(vim.buffer), typingScreenCol(vim)];
    return displayWidth(old, stops, from) - charWidth(cursorLine(vim), vim.window.cursor.col, from, stops);
  }

  protected addedLine(): boolean {
    return this.vim.window.cursor.line > this.overwritten.lineCount;
  }

  private retype(col: number, text: Bytes): void {
    this.takeBackTo(col);
    this.putAll(text);
  }

  override pad(): void {
    this.put(' ');
  }

  override respell(col: number, white: Bytes, same: number): void {
    this.retype(col + same, white.slice(same));
  }

  override breakLine(how: LineBreak): Split {
    const { overwritten, vim } = this;
    const { line } = vim.window.cursor;
    const isNew = line + 1 >= insertState(vim).stretch.start.line + overwritten.savedLines;
    const next = line >= overwritten.lineCount ? 'missing' : isNew ? 'unsaved' : 'saved';
    if (next === 'unsaved') overwritten.savedLines++;
    const split = continueBelow(vim, how, next);
    overwritten.add('');
    overwritten.add(split.removed);
    this.putAll(split.prefix);
    return split;
  }

  /** With `w` in 'formatoptions' the word stays where it was as well. */
  override wrap(at: Break, how: Required<LineBreak>, indent: () => void): Split {
    const text = cursorLine(this.vim);
    const tail = text.slice(skipWhite(text, at.start), this.vim.window.cursor.col);
    if (!how.wrapping.keepsTrailingSpace) this.takeBackTo(at.start);
    const split = this.breakLine(how);
    this.putAll(tail);
    indent();
    return split;
  }

  override followIndent({ oldText, oldCol }: IndentChange): void {
    const { cursor } = this.vim.window;
    const typed = cursorLine(this.vim).slice(0, cursor.col);
    writeLine(this.vim, cursor.line, oldText);
    cursor.col = oldCol;
    this.retype(0, typed);
  }
}

const pens = defineState((vim) => ({
  inserting: new Pen(vim),
  replacing: new ReplacePen(vim),
  onScreen: new VirtualReplacePen(vim),
}));

export function penOf(vim: Editor): Pen {
  const { inserting, replacing, onScreen } = pens(vim);
  return vim.mode === 'replace' ? replacing : vim.mode === 'virtual-replace' ? onScreen : inserting;
}
