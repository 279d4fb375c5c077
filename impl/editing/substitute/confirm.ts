// The question that the `c` flag asks at each match (:help :s_c).
import type { Editor } from '../../editor/editor.ts';
import { message, putRaw, startMessage } from '../../editor/messages.ts';
import { spanAt } from '../../editor/screen-columns.ts';
import { scrollLines } from '../../editor/viewport.ts';
import { readRestOfLine } from '../../modes/ex-line.ts';
import { recordingNote } from '../../modes/key-queue.ts';
import { keyStream, nextKey, runToEnd } from '../../modes/key-stream.ts';
import type { LinesMatch } from '../../patterns/pattern.ts';
import type { Bytes } from '../../text/bytes.ts';
import { position } from '../../text/position.ts';
import { printedLine } from '../print-line.ts';
import type { Answer } from './run.ts';

const ANSWERS = new Map<Bytes, Answer>([
  ['y', 'yes'],
  ['n', 'no'],
  ['a', 'all'],
  ['l', 'last'],
  ['q', 'quit'],
  ['\x1b', 'quit'],
  ['\x03', 'quit'],
]);
const CTRL_E = '\x05';
const CTRL_Y = '\x19';

function readKey(vim: Editor): Bytes {
  return runToEnd(vim, nextKey(vim, 'unmapped'));
}

/** In Ex mode the line is printed with carets under the match, and the answer is a line. */
function askByLine(vim: Editor, { start, end }: LinesMatch, print: Bytes): Bytes {
  putRaw(vim, printedLine(vim, start.line, print));
  const first = spanAt(vim, start).start;
  const last = Math.max(first, spanAt(vim, position(start.line, Math.max(0, end.col - 1))).end);
  const isNumbered = print.includes('#') || vim.window.options.number;
  const margin = isNumbered ? Math.max(vim.window.options.numberwidth, String(vim.buffer.lines.count).length + 1) : 0;
  startMessage(vim);
  putRaw(vim, ' '.repeat(margin + first) + '^'.repeat(last - first + 1));
  const answer = runToEnd(vim, readRestOfLine(vim, '')).charAt(0);
  return answer === '' && (keyStream(vim).closed > 0 || keyStream(vim).ranOut) ? 'q' : answer;
}

function askByKey(vim: Editor, replacement: Bytes): Bytes {
  if (keyStream(vim).recording) {
    vim.messages.column = 0;
    putRaw(vim, recordingNote(vim));
  }
  message(vim, `replace with ${replacement} (y/n/a/q/l/^E/^Y)?`);
  const key = readKey(vim);
  vim.messages.column = 0;
  startMessage(vim);
  return key;
}

export function askToReplace(vim: Editor, match: LinesMatch, replacement: Bytes, print: Bytes): Answer {
  for (;;) {
    vim.budget.spend(1);
    const key = vim.exMode ? askByLine(vim, match, print) : askByKey(vim, replacement);
    const answer = ANSWERS.get(key);
    if (answer) return answer;
    if (key === CTRL_E || key === CTRL_Y) scrollLines(vim, key === CTRL_E ? 1 : -1);
  }
}
