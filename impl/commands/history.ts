// `:history` and the functions on the same lists.
import type { Editor } from '../editor/editor.ts';
import {
  appendEntry,
  HISTORY_NAMES,
  type HistoryEntry,
  type HistoryName,
  historyOf,
  isHistoryInUse,
  useHistory,
} from '../editor/history.ts';
import { message, put, startMessage } from '../editor/messages.ts';
import { matchesText } from '../editor/patterns.ts';
import { fail } from '../errors/errors.ts';
import { emptyString, minusOne, refuseInSandbox } from '../functions/arguments.ts';
import { historyNameOf } from '../modes/cmdline/kinds.ts';
import { commandLines } from '../modes/cmdline/line.ts';
import type { CommandTable } from '../script/command-table.ts';
import type { FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { colAtScreenCol, displayWidth } from '../text/width.ts';
import { toIndex, toText } from '../values/convert.ts';
import { isNumber, type Value } from '../values/value.ts';

const NO_HISTORY = "'history' option is zero";

/** `:help hist-names` */
function historyNamed(vim: Editor, name: Bytes): HistoryName | undefined {
  if (name === '') return historyNameOf(commandLines(vim).open.at(-1)?.type ?? commandLines(vim).lastType);
  if (/^[:=@>?/]$/.test(name)) return historyNameOf(name);
  return HISTORY_NAMES.find((full) => full.startsWith(name.toLowerCase()));
}

/** By number, or from the end for a negative one. */
function entryAt(entries: HistoryEntry[], index: number): HistoryEntry | undefined {
  return index < 0 ? entries.at(index) : entries.find(({ number }) => number === index);
}

/** A long entry loses its middle. */
function fitted(text: Bytes, room: number): Bytes {
  const width = displayWidth(text, 8);
  if (width <= room) return text;
  const half = Math.floor((room - 3) / 2);
  return `${text.slice(0, colAtScreenCol(text, half, 8))}...${text.slice(colAtScreenCol(text, width - (room - 3 - half), 8))}`;
}

function showHistory(vim: Editor, name: HistoryName, from: number, to: number): void {
  const { entries } = historyOf(vim, name);
  const [first, last] = [from, to].map((index) => (index < 0 ? (entries.at(index)?.number ?? 0) : index));
  startMessage(vim);
  put(vim, `      #  ${name} history`);
  for (const entry of entries) {
    if (entry.number < first || entry.number > last) continue;
    startMessage(vim);
    put(
      vim,
      `${entry === entries.at(-1) ? '>' : ' '}${String(entry.number).padStart(6)}  ${fitted(entry.text, vim.options.columns - 10)}`,
    );
  }
}

export const historyCommands: CommandTable = {
  history: {
    argument: 'optional',
    run(vim, { argument }) {
      if (!isHistoryInUse(vim)) return message(vim, NO_HISTORY);
      const [, word, from, comma, to, rest] = /^([a-z:=@>/?]*)\s*(-?\d+)?\s*(?:(,)\s*(-?\d+)?)?\s*(.*)/is.exec(
        argument,
      )!;
      const name = word === '' && argument !== '' ? 'cmd' : historyNamed(vim, word);
      if (!name && !'all'.startsWith(word.toLowerCase())) fail('488b', argument);
      if (rest !== '') fail('488b', rest);
      const last = Number(to ?? (comma ? -1 : (from ?? -1)));
      for (const shown of name ? [name] : HISTORY_NAMES) showHistory(vim, shown, Number(from ?? 1), last);
    },
  },
};

function deleteEntries(vim: Editor, name: HistoryName, item: Value | undefined): boolean {
  const history = historyOf(vim, name);
  const { entries } = history;
  if (item === undefined) {
    [history.entries, history.lastNumber] = [[], 0];
    return isHistoryInUse(vim);
  }
  const indexed = isNumber(item) ? entryAt(entries, toIndex(item)) : undefined;
  const pattern = isNumber(item) ? '' : toText(item);
  history.entries = entries.filter(
    (entry) => entry !== indexed && !(pattern && matchesText(vim, pattern, entry.text, false)),
  );
  return history.entries.length < entries.length;
}

export const historyFunctions: FunctionTable = {
  histadd: {
    args: [2, 2],
    base: 2,
    run(vim, history, item) {
      refuseInSandbox(vim);
      const name = historyNamed(vim, toText(history));
      if (!name || toText(item) === '') return false;
      useHistory(vim);
      appendEntry(vim, name, toText(item));
      return true;
    },
  },
  histdel: {
    args: [1, 2],
    run(vim, history, item) {
      const name = historyNamed(vim, toText(history));
      return name !== undefined && deleteEntries(vim, name, item);
    },
  },
  histget: {
    args: [1, 2],
    onError: emptyString,
    run(vim, history, index = -1) {
      const name = historyNamed(vim, toText(history));
      return (name && entryAt(historyOf(vim, name).entries, toIndex(index))?.text) ?? '';
    },
  },
  histnr: {
    args: [1, 1],
    onError: minusOne,
    run(vim, history) {
      const name = historyNamed(vim, toText(history));
      return (name && historyOf(vim, name).entries.at(-1)?.number) ?? -1;
    },
  },
};
