// The boundaries of sentences (`:help sentence`).
import { comparePositions, copyPosition, type Position } from '../text/position.ts';
import type { Editor } from './editor.ts';
import { startsParagraph } from './paragraphs.ts';
import { backwardToChar, byteAt, forward, forwardToChar, Step } from './stepping.ts';

const isBlank = (char: string): boolean => char === ' ' || char === '\t';
const isStop = (char: string): boolean => char === '.' || char === '!' || char === '?';
const isCloser = (char: string): boolean => char === ')' || char === ']' || char === '"' || char === "'";

/** Backs over the white space and the punctuation that end the sentence before. */
function backOverEnding(vim: Editor, at: Position, direction: 1 | -1): void {
  const { lines } = vim.buffer;
  let sawStop = false;
  for (let char; isBlank((char = byteAt(lines, at))) || isStop(char) || isCloser(char);) {
    const before = copyPosition(at);
    if (backwardToChar(lines, before) === Step.Blocked || (direction > 0 && lines.get(before.line) === '')) return;
    if (sawStop) return;
    sawStop = isStop(char);
    const previous = byteAt(lines, before);
    if (isCloser(char) && previous !== '' && !isStop(previous) && !isCloser(previous)) return;
    backwardToChar(lines, at);
  }
}

/** The position just after a sentence that ends with the stop at `at`, if it does. */
function afterEnding(vim: Editor, at: Position): Position | undefined {
  const { lines } = vim.buffer;
  const after = copyPosition(at);
  do if (forward(lines, after) === Step.Blocked) return after;
  while (isCloser(byteAt(lines, after)));
  const char = byteAt(lines, after);
  if (char === '') {
    forward(lines, after);
    return after;
  }
  const needsTwoSpaces = vim.options.cpoptions.includes('J');
  const ends = needsTwoSpaces ? lines.get(after.line).startsWith('  ', after.col) : isBlank(char);
  return ends ? after : undefined;
}

/** Runs to where a sentence ends. Gives false if the buffer ends first. */
function scanToEnding(vim: Editor, at: Position, direction: 1 | -1): boolean {
  const { lines } = vim.buffer;
  const step = direction > 0 ? forwardToChar : backwardToChar;
  const startLine = at.line;
  do {
    const char = byteAt(lines, at);
    if (char === '' || (at.col === 0 && startsParagraph(vim, lines.get(at.line)))) {
      if (direction < 0 && at.line !== startLine) at.line++;
      return true;
    }
    const after = isStop(char) ? afterEnding(vim, at) : undefined;
    if (after) return Boolean(Object.assign(at, after));
  } while (step(lines, at) !== Step.Blocked);
  return false;
}

/** Moves `at` by one sentence. `edge` means that it ran into an end of the buffer. */
function stepSentence(vim: Editor, at: Position, direction: 1 | -1): 'moved' | 'edge' | 'failed' {
  const { lines } = vim.buffer;
  const step = direction > 0 ? forwardToChar : backwardToChar;
  let scans = true;
  if (byteAt(lines, at) === '') {
    while (step(lines, at) !== Step.Blocked && byteAt(lines, at) === '');
    scans = direction < 0;
  } else if (direction > 0 && at.col === 0 && startsParagraph(vim, lines.get(at.line))) {
    if (at.line === lines.count) return 'failed';
    at.line++;
    scans = false;
  } else if (direction < 0) backwardToChar(lines, at);
  if (scans) {
    backOverEnding(vim, at, direction);
    if (!scanToEnding(vim, at, direction)) return 'edge';
  }
  return 'moved';
}

/** Where `)` or `(` leads from `from`. */
export function findSentence(vim: Editor, from: Position, direction: 1 | -1, count: number): Position | undefined {
  const { lines } = vim.buffer;
  const at = copyPosition(from);
  const step = direction > 0 ? forwardToChar : backwardToChar;
  let atEdge = false;
  while (count-- > 0) {
    const before = copyPosition(at);
    const outcome = stepSentence(vim, at, direction);
    if (outcome === 'failed' || (outcome === 'edge' && count > 0)) return undefined;
    atEdge ||= outcome === 'edge';
    while (!atEdge && isBlank(byteAt(lines, at)) && forwardToChar(lines, at) !== Step.Blocked);
    if (comparePositions(before, at) !== 0) continue;
    if (step(lines, at) === Step.Blocked) return count > 0 ? undefined : at;
    count++;
  }
  return at;
}
