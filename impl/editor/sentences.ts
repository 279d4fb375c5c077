// The boundaries of sentences (`:help sentence`).
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { comparePositions, copyPosition, position, type Position } from '../text/position.ts';
import type { Editor } from './editor.ts';
import { startsParagraph } from './paragraphs.ts';
import { backwardToChar, byteAt, forwardToChar, Step } from './stepping.ts';

const ENDING = /[.!?][)\]"']*(?=[ \t]|$)/g;
/** `:help cpo-J` */
const WIDE_ENDING = /[.!?][)\]"']*(?= {2}|$)/g;
const STOPS = '.!?';
const CLOSERS = `)]"'`;

const isOneOf = (chars: Bytes, char: Bytes): boolean => char !== '' && chars.includes(char);

/** Each search gives the place just after an ending, or a paragraph's edge; `undefined` where the buffer ends first. */
class Sentences {
  private readonly pattern: RegExp;

  constructor(private readonly vim: Editor) {
    this.pattern = vim.options.cpoptions.includes('J') ? WIDE_ENDING : ENDING;
  }

  private textOf(line: number): Bytes {
    return this.vim.buffer.lines.get(line);
  }

  /** The endings of a line whose stops lie in bytes `from` to `to`. */
  private endings(line: number, from: number, to: number): Position[] {
    const text = this.textOf(line);
    const isLast = line === this.vim.buffer.lines.count;
    const inRange = [...text.matchAll(this.pattern)].filter(({ index }) => index >= from && index <= to);
    return inRange.map(({ 0: ending, index }) =>
      index + ending.length < text.length || isLast ? position(line, index + ending.length) : position(line + 1, 0),
    );
  }

  isEdge(line: number): boolean {
    return startsParagraph(this.vim, this.textOf(line));
  }

  endingFrom(from: Position): Position | undefined {
    for (let { line, col } = from; line <= this.vim.buffer.lines.count; line++, col = 0) {
      const [found] = col === 0 && this.isEdge(line) ? [position(line, 0)] : this.endings(line, col, Infinity);
      if (found) return found;
    }
    return undefined;
  }

  endingBefore(from: Position): Position | undefined {
    for (let { line, col } = from; line >= 1; line--, col = Infinity) {
      const isEdge = this.isEdge(line);
      const found = this.endings(line, Number(isEdge), col).pop();
      if (found || isEdge) return found ?? position(line === from.line ? line : line + 1, 0);
    }
    return undefined;
  }

  /** A place in or after an ending still belongs to the sentence that it ends: gives one inside that sentence. */
  inBody(from: Position, crossesEmptyLine: boolean): Position {
    const { lines } = this.vim.buffer;
    for (let at = from; ;) {
      const before = copyPosition(at);
      if (backwardToChar(lines, before) === Step.Blocked) return at;
      const [char, previous] = [byteAt(lines, at), byteAt(lines, before)];
      const closesEnding = isOneOf(CLOSERS, char) && isOneOf(STOPS + CLOSERS, previous);
      if (!(closesEnding || isOneOf(`${STOPS} \t`, char)) || (previous === '' && !crossesEmptyLine)) return at;
      if (isOneOf(STOPS, char)) return before;
      at = before;
    }
  }

  /** The first character from `at` on that is no space or Tab. An empty line stops it. */
  pastBlanks(at: Position): Position {
    for (let { line, col } = at; ; line++, col = 0) {
      const text = this.textOf(line);
      const isSettled = col >= text.length || (col = skipWhite(text, col)) < text.length;
      if (isSettled || line === this.vim.buffer.lines.count)
        return col === at.col && line === at.line ? at : position(line, col);
    }
  }

  next(from: Position): Position | undefined {
    const { lines } = this.vim.buffer;
    const at = copyPosition(from);
    if (byteAt(lines, at) === '') {
      while (forwardToChar(lines, at) !== Step.Blocked && byteAt(lines, at) === '');
      return at;
    }
    return at.col === 0 && this.isEdge(at.line) ? position(at.line + 1, 0) : this.endingFrom(this.inBody(at, false));
  }

  previous(from: Position): Position | undefined {
    const { lines } = this.vim.buffer;
    const at = copyPosition(from);
    const isOnText = byteAt(lines, at) !== '';
    while (backwardToChar(lines, at) !== Step.Blocked && !isOnText && byteAt(lines, at) === '');
    return this.endingBefore(this.inBody(at, true));
  }
}

/** Where `)` or `(` leads from `from`. Only the last step of a count may run into an end of the buffer. */
export function findSentence(vim: Editor, from: Position, direction: 1 | -1, count: number): Position | undefined {
  const { lines } = vim.buffer;
  const sentences = new Sentences(vim);
  const edge = direction > 0 ? position(lines.count, lines.get(lines.count).length) : position(1, 0);
  let at = copyPosition(from);
  while (count > 0) {
    const found = direction > 0 ? sentences.next(at) : sentences.previous(at);
    if (!found) return count === 1 ? edge : undefined;
    if (found.line > lines.count) return undefined;
    const start = sentences.pastBlanks(found);
    if (comparePositions(start, at) !== 0) [at, count] = [start, count - 1];
    else if ((direction > 0 ? forwardToChar : backwardToChar)(lines, at) === Step.Blocked)
      return count === 1 ? at : undefined;
  }
  return at;
}
