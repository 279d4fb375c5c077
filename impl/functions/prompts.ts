// The functions that ask the user something.
import type { Editor } from '../editor/editor.ts';
import { put, putRaw, startMessage } from '../editor/messages.ts';
import { fail } from '../errors/errors.ts';
import { COMPLETIONS } from '../commands/user-commands.ts';
import { CommandLine, commandLines } from '../modes/cmdline/line.ts';
import { editCommandLine } from '../modes/cmdline/read.ts';
import { KeyQueue } from '../modes/key-queue.ts';
import { keyStream, nextKey, runToEnd, stuffKeys } from '../modes/key-stream.ts';
import type { FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { toLower } from '../text/case.ts';
import { ctrl, KEY, keyAt } from '../text/key-notation.ts';
import { toIndex, toText } from '../values/convert.ts';
import { erasingKey } from '../modes/terminal-keys.ts';
import { List, type Value } from '../values/value.ts';
import { emptyString, lenientText } from './arguments.ts';

/** Runs `work` as if no `:normal` were running, so that it waits for the user where the keys run out. */
function asking<T>(vim: Editor, work: () => T): T {
  const stream = keyStream(vim);
  const { closed } = stream;
  stream.closed = 0;
  try {
    return work();
  } finally {
    stream.closed = closed;
  }
}

function checkedCompletion(value: Bytes): Bytes {
  const [kind, callee] = value.split(/,(.*)/s);
  if (!COMPLETIONS.includes(kind)) fail(180, value);
  if (kind.startsWith('custom') !== (callee !== undefined)) fail(callee === undefined ? 467 : 468);
  return value;
}

/** All but the last line of the prompt is a message. */
function ask(vim: Editor, prompt: Value, text: Value = '', prepare?: (line: CommandLine) => void): Bytes | undefined {
  const question = toText(prompt);
  const lastLine = question.lastIndexOf('\n') + 1;
  const line = new CommandLine('@', question.slice(lastLine));
  if (lastLine > 0) {
    startMessage(vim);
    putRaw(vim, question.slice(0, lastLine));
  }
  stuffKeys(vim, toText(text).replace(/[\r\n\x1b]/g, ' '));
  prepare?.(line);
  keyStream(vim).treatAs({ silent: false });
  // An error while the answer is typed does not count.
  const goesBelow = vim.messages.scrolled && !vim.messages.startsAfresh;
  const answer = asking(vim, () => runToEnd(vim, editCommandLine(vim, line)));
  vim.messages.keepsColumn = !commandLines(vim).isRunning || goesBelow;
  return answer;
}

export function askSecret(vim: Editor, prompt: Value, text?: Value): Bytes | undefined {
  return ask(vim, prompt, text, (line) => void (line.isSecret = true));
}

/** The number that is typed, echoed as it comes. */
export function askNumber(vim: Editor): number {
  let digits = '';
  putRaw(vim, 'Type number and <Enter> or click with the mouse (q or empty cancels): ');
  for (;;) {
    const key = erasingKey(keyStream(vim).terminal, runToEnd(vim, nextKey(vim, 'unmapped')));
    if (key === KEY.CR || key === KEY.NL) return Number(digits);
    if (key === 'q' || key === KEY.Esc || key === ctrl('C')) return 0;
    if (key === ':' && digits === '') {
      stuffKeys(vim, ':');
      return 0;
    }
    if (/^\d$/.test(key)) {
      digits += key;
      putRaw(vim, key);
    } else if ([KEY.BS, KEY.Del, ctrl('H')].includes(key) && digits !== '') {
      digits = digits.slice(0, -1);
      const { column } = vim.messages;
      putRaw(vim, '\b \b');
      vim.messages.column = column - 1;
    }
  }
}

/** A choice's key is its first character, or the one after `&`. */
function choiceOf(written: Bytes, isDefault: boolean): { key: Bytes; label: Bytes } {
  const [before, marked] = /^((?:[^&]|&&)*)&(?!&)(.+)/s.exec(written)?.slice(1) ?? ['', written];
  const key = keyAt(marked, 0);
  const label = before + (isDefault ? `[${key}]` : `(${key})`) + marked.slice(key.length);
  return { key: toLower(key), label: label.replaceAll('&&', '&') };
}

/** The answer comes straight from the keyboard: keys that wait in the typeahead are passed over. */
function confirm(vim: Editor, question: Value, choices: Value = '', fallback: Value = 1): number {
  const chosen = toIndex(fallback);
  const rows = (toText(choices) || '&Ok').split('\n').map((text, index) => choiceOf(text, index + 1 === chosen));
  if (vim.messages.batch) return chosen;
  const stream = keyStream(vim);
  const { queue } = stream;
  putRaw(vim, `\n${toText(question)}\n${rows.map(({ label }) => label).join(', ')}: `);
  stream.queue = new KeyQueue();
  try {
    for (;;) {
      const key = asking(vim, () => runToEnd(vim, nextKey(vim, 'unmapped')));
      if (key === KEY.CR || key === KEY.NL) return chosen;
      const index = rows.findIndex((row) => row.key === toLower(key));
      if (index >= 0 || key === KEY.Esc || key === ctrl('C')) return index + 1;
    }
  } finally {
    stream.queue = queue;
  }
}

export const promptFunctions: FunctionTable = {
  input: {
    args: [1, 3],
    onError: emptyString,
    run: (vim, prompt, text, completion) =>
      ask(
        vim,
        prompt,
        text,
        (line) => void (line.completion = completion === undefined ? undefined : checkedCompletion(toText(completion))),
      ) ?? '',
  },
  inputsecret: {
    args: [1, 2],
    onError: emptyString,
    run: (vim, prompt, text) => askSecret(vim, prompt, text) ?? '',
  },
  inputdialog: {
    args: [1, 3],
    onError: emptyString,
    run: (vim, prompt, text, cancelled = '') => ask(vim, prompt, text) ?? toText(cancelled),
  },
  inputlist: {
    args: [1, 1],
    run(vim, choices) {
      if (!(choices instanceof List)) fail(686, 'inputlist()');
      startMessage(vim);
      for (const item of choices.items) {
        put(vim, lenientText(vim, item));
        startMessage(vim);
      }
      const number = askNumber(vim);
      vim.messages.keepsColumn = true;
      return number;
    },
  },
  confirm: { args: [1, 4], run: confirm },
};
