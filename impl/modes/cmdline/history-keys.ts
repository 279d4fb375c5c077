// Recalling older command lines (`:help c_<Up>`).
import type { Editor } from '../../editor/editor.ts';
import { historyOf, type HistoryEntry } from '../../editor/history.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { beep } from '../key-stream.ts';
import { historyNameOf, type CommandLine, type LineKey, type LineKeys, type LineOutcome } from './line.ts';

/** A pattern that was typed for the other direction gets this one's delimiter, and backslashes as that needs. */
function recalledText({ text, separator }: HistoryEntry, type: Bytes): Bytes {
  if (separator === type || historyNameOf(type) !== 'search') return text;
  return text.replace(/(?<!\\)[/?]/g, (char) => (char === separator ? type : char === type ? `\\${char}` : char));
}

function recall(vim: Editor, line: CommandLine, step: 1 | -1, byPrefix: boolean): LineOutcome {
  if (vim.options.history === 0 || line.type === '-') return;
  const { entries } = historyOf(vim, historyNameOf(line.type));
  const prefix = (line.recalledPrefix ??= line.text.slice(0, line.col));
  const from = Math.min(line.historyIndex ?? entries.length, entries.length);
  let index = from + step;
  while (byPrefix && index >= 0 && index < entries.length && !entries[index].text.startsWith(prefix)) index += step;
  if (index < 0 || index > entries.length) return beep(vim);
  line.historyIndex = index < entries.length ? index : undefined;
  line.set(index < entries.length ? recalledText(entries[index], line.type) : prefix);
  return 'changed';
}

function recalling(name: string, step: 1 | -1, byPrefix = false): LineKey {
  return { tag: `c_${name}`, run: (vim, line) => recall(vim, line, step, byPrefix) };
}

export const historyKeys: LineKeys = {
  [KEY.Up]: recalling('<Up>', -1, true),
  [KEY.Down]: recalling('<Down>', 1, true),
  [KEY.ShiftUp]: recalling('<S-Up>', -1),
  [KEY.ShiftDown]: recalling('<S-Down>', 1),
  [KEY.PageUp]: recalling('<PageUp>', -1),
  [KEY.kPageUp]: recalling('<PageUp>', -1),
  [KEY.PageDown]: recalling('<PageDown>', 1),
  [KEY.kPageDown]: recalling('<PageDown>', 1),
  [ctrl('P')]: recalling('CTRL-P', -1),
  [ctrl('N')]: recalling('CTRL-N', 1),
};
