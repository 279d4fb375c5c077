// Insert mode in a buffer whose last line is a prompt (`:help prompt-buffer`).
import type { Buffer } from '../../editor/buffer.ts';
import { findBuffer } from '../../editor/buffers.ts';
import { finishEdit, writeLine, writeLines } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineLocalState } from '../../editor/feature-state.ts';
import { emptyString } from '../../functions/arguments.ts';
import type { FunctionRow, FunctionTable } from '../../script/function-table.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { position } from '../../text/position.ts';
import { toText } from '../../values/convert.ts';
import type { Value } from '../../values/value.ts';
import { keyStream, stuffKeys } from '../key-stream.ts';
import { EXITS, type Binding, type KeyOutcome, type Visit } from './bindings.ts';
import { insertState } from './state.ts';

const promptOf = defineLocalState(() => ({
  text: '% ' as Bytes,
  onEnter: undefined as Value | undefined,
  onInterrupt: undefined as Value | undefined,
}));

export const isPromptBuffer = (buffer: Buffer): boolean => buffer.options.buftype === 'prompt';

export const promptText = (buffer: Buffer): Bytes => promptOf(buffer).text;

/** Makes sure that the last line starts with the prompt, and that the cursor is after it. */
export function showPrompt(vim: Editor, visit: Visit): void {
  const { lines } = vim.buffer;
  const { text } = promptOf(vim.buffer);
  const state = insertState(vim);
  const last = lines.get(lines.count);
  const isMissing = !last.startsWith(text);
  if (isMissing && last === '') writeLine(vim, lines.count, text);
  else if (isMissing) writeLines(vim, lines.count + 1, 0, [text]);
  if (isMissing) finishEdit(vim, lines.count, 0);
  const { length } = lines.get(lines.count);
  const wanted = isMissing || (visit.entry.keys === 'A' && visit.lastKey === '') ? length : vim.window.cursor.col;
  vim.window.cursor = position(lines.count, Math.min(Math.max(wanted, text.length), length));
  const { stretch } = state;
  if (stretch.start.line === lines.count && stretch.start.col === text.length) return;
  stretch.start = position(lines.count, text.length);
  stretch.hasEnded = false;
  state.earlierStart = undefined;
}

/** The callback gets the line, and can add its output above the new one. */
function submitPrompt(vim: Editor): KeyOutcome {
  const { lines } = vim.buffer;
  const { text, onEnter } = promptOf(vim.buffer);
  const entered = lines.get(lines.count).slice(text.length);
  writeLines(vim, lines.count + 1, 0, ['']);
  vim.window.cursor = position(lines.count, 0);
  if (onEnter !== undefined) vim.services.call(vim, onEnter, [entered]);
  return isPromptBuffer(vim.buffer) ? undefined : EXITS.escape;
}

export const promptBindings: readonly Binding[] = [
  { keys: { [KEY.CR]: 'i_<CR>', [KEY.NL]: 'i_<NL>' }, when: (vim) => isPromptBuffer(vim.buffer), run: submitPrompt },
  {
    keys: { [ctrl('C')]: 'i_CTRL-C' },
    when: (vim) => isPromptBuffer(vim.buffer) && promptOf(vim.buffer).onInterrupt !== undefined,
    run: (vim) => void vim.services.call(vim, promptOf(vim.buffer).onInterrupt!, []),
  },
  {
    keys: { [ctrl('W')]: 'i_CTRL-W' },
    when: (vim) => isPromptBuffer(vim.buffer) && keyStream(vim).modifiers === 0,
    run: (vim, key) => stuffKeys(vim, ctrl('O') + key),
  },
];

function setting(change: (prompt: ReturnType<typeof promptOf>, value: Value) => void): FunctionRow {
  return {
    args: [2, 2],
    run(vim, name, value) {
      const buffer = findBuffer(vim, name);
      if (buffer) change(promptOf(buffer), value);
    },
  };
}

export const promptBufferFunctions: FunctionTable = {
  prompt_setprompt: setting((prompt, text) => void (prompt.text = toText(text))),
  prompt_setcallback: setting((prompt, callee) => void (prompt.onEnter = callee || undefined)),
  prompt_setinterrupt: setting((prompt, callee) => void (prompt.onInterrupt = callee || undefined)),
  prompt_getprompt: {
    args: [1, 1],
    onError: emptyString,
    run(vim, name) {
      const buffer = findBuffer(vim, name);
      return buffer && isPromptBuffer(buffer) ? promptOf(buffer).text : '';
    },
  },
};
