import { runningEvent } from '../editor/autocommands.ts';
import type { Editor } from '../editor/editor.ts';
import { fail } from '../errors/errors.ts';
import { hasKeys } from '../modes/key-stream.ts';
import type { FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import type { Value } from '../values/value.ts';
import { lenientText } from './arguments.ts';
import { eventState } from './events/callbacks.ts';

/** No screen scrolls, so there is never an `s`. While script runs the state is not safe, which is `S`. */
function state(vim: Editor, wanted?: Value): Bytes {
  const { callbacks, waits } = eventState(vim);
  const letters = [
    hasKeys(vim) ? 'm' : '',
    vim.starting || vim.mode === 'operator-pending' || vim.mode === 'insert' ? 'o' : '',
    runningEvent(vim) ? 'x' : '',
    waits > 0 ? 'w' : '',
    'S',
    'c'.repeat(Math.min(callbacks, 3)),
  ];
  const kept = wanted === undefined ? undefined : lenientText(vim, wanted);
  return letters.filter((letter) => kept?.includes(letter[0]) ?? true).join('');
}

export const editorStateFunctions: FunctionTable = {
  state: { args: [0, 1], run: state },
  exists_compiled: { args: [1, 1], run: () => fail(1233) },
};
