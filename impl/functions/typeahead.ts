// The functions that put keys in the stream, or take them from it.
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { KeyQueue } from '../modes/key-queue.ts';
import { keyStream, nextKey, peekKey, pushKeys, runToEnd, typeKeys, withClosedInput } from '../modes/key-stream.ts';
import { runTypedKeys } from '../modes/normal.ts';
import type { FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { isSpecialKey, KEY, withModifiers } from '../text/key-notation.ts';
import { codePointAt } from '../text/utf8.ts';
import { toIndex, toText } from '../values/convert.ts';
import type { Value } from '../values/value.ts';
import { emptyString, refuseInSandbox } from './arguments.ts';

const savedQueues = defineState((): KeyQueue[] => []);

function feedKeys(vim: Editor, text: Value, mode: Value = ''): void {
  refuseInSandbox(vim);
  const [keys, flags] = [toText(text), toText(mode)];
  const has = (flag: string): boolean => flags.includes(flag);
  if (has('L')) typeKeys(vim, keys);
  else
    pushKeys(vim, keys, { remap: flags.lastIndexOf('n') <= flags.lastIndexOf('m'), typed: has('t'), atEnd: !has('i') });
  if (!has('x')) return;
  if (has('!') || has('L')) runTypedKeys(vim);
  else withClosedInput(vim, () => runTypedKeys(vim));
}

/** Empty where no key waits. With `wait` 1 the key stays, and only its first byte is given. */
function getKey(vim: Editor, wait: Value | undefined): Bytes {
  const stream = keyStream(vim);
  const waiting = peekKey(vim, 'unmapped') ?? (stream.closed > 0 ? KEY.Esc : '');
  if (wait !== undefined && (waiting === '' || toIndex(wait) === 1)) return waiting.charAt(0);
  for (;;) {
    const key = runToEnd(vim, nextKey(vim, 'unmapped'));
    if (key !== KEY.Ignore) return withModifiers({ key, modifiers: stream.modifiers });
  }
}

export const typeaheadFunctions: FunctionTable = {
  feedkeys: { args: [1, 2], run: feedKeys },
  getchar: {
    args: [0, 1],
    base: 0,
    run(vim, wait) {
      const key = getKey(vim, wait);
      return isSpecialKey(key.slice(0, 3)) ? key : codePointAt(key, 0);
    },
  },
  getcharstr: { args: [0, 1], base: 0, onError: emptyString, run: getKey },
  getcharmod: { args: [0, 0], run: (vim) => keyStream(vim).modifiers },
  inputsave: {
    args: [0, 0],
    run(vim) {
      savedQueues(vim).push(keyStream(vim).queue);
      keyStream(vim).queue = new KeyQueue();
    },
  },
  inputrestore: {
    args: [0, 0],
    run(vim) {
      const queue = savedQueues(vim).pop();
      if (queue) keyStream(vim).queue = queue;
      return !queue && vim.options.verbose > 1;
    },
  },
  reg_recording: { args: [0, 0], run: (vim) => keyStream(vim).recording?.register ?? '' },
  reg_executing: { args: [0, 0], run: (vim) => keyStream(vim).executing },
};
