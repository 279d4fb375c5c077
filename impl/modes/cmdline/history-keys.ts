// Recalling older command lines (`:help c_<Up>`).
import type { Editor } from '../../editor/editor.ts';
import { historyOf, type HistoryEntry } from '../../editor/history.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { beep } from '../key-stream.ts';
import type { LineBinding, LineOutcome } from './bindings.ts';
import type { CommandLine } from './line.ts';

/** A pattern that was typed for the other direction gets this one's delimiter, and backslashes as that needs. */
function recalledText({ text, separator }: HistoryEntry, { type, kind }: CommandLine): Bytes {
  if (separator === type || kind.history !== 'search') return text;
  return text.replace(/(?<!\\)[/?]/g, (char) => (char === separator ? type : char === type ? `\\${char}` : char));
}

function recall(vim: Editor, line: CommandLine, step: 1 | -1, byPrefix: boolean): LineOutcome {
  if (vim.options.history === 0 || !line.kind.history) return;
  const { entries } = historyOf(vim, line.kind.history);
  const prefix = (line.recalledPrefix ??= line.text.slice(0, line.col));
  const from = Math.min(line.historyIndex ?? entries.length, entries.length);
  let index = from + step;
  while (byPrefix && index >= 0 && index < entries.length && !entries[index].text.startsWith(prefix)) index += step;
  if (index < 0 || index > entries.length) return beep(vim);
  line.historyIndex = index < entries.length ? index : undefined;
  return line.set(index < entries.length ? recalledText(entries[index], line) : prefix);
}

function recalling(keys: LineBinding['keys'], step: 1 | -1, byPrefix = false): LineBinding {
  return { keys, continues: 'recall', run: (vim, line) => recall(vim, line, step, byPrefix) };
}

export const historyBindings: readonly LineBinding[] = [
  recalling({ [KEY.Up]: 'c_<Up>' }, -1, true),
  recalling({ [KEY.Down]: 'c_<Down>' }, 1, true),
  recalling({ [KEY.ShiftUp]: 'c_<S-Up>', [KEY.PageUp]: 'c_<PageUp>', [KEY.kPageUp]: 'c_<PageUp>' }, -1),
  recalling({ [KEY.ShiftDown]: 'c_<S-Down>', [KEY.PageDown]: 'c_<PageDown>', [KEY.kPageDown]: 'c_<PageDown>' }, 1),
  recalling({ [ctrl('P')]: 'c_CTRL-P' }, -1),
  recalling({ [ctrl('N')]: 'c_CTRL-N' }, 1),
];
