// The undo tree, and listening to changes.
import type { Buffer } from '../editor/buffer.ts';
import { findBuffer } from '../editor/buffers.ts';
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { flushListeners, listenersOf } from '../editor/listeners.ts';
import { undoTreeOf, type Step, type UndoTree } from '../editor/undo.ts';
import { undoFileNames } from '../editing/undo/persistence.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { toIndex, toText } from '../values/convert.ts';
import { Dict, Funcref, List, type Value } from '../values/value.ts';

const listenerIds = defineState(() => ({ last: 0 }));

/** Each branch is a List along its first children. The next branch from the same step hangs on its first entry. */
function branchEntries(tree: UndoTree): List {
  const trunk = new List();
  const branches: [list: List, parent: Step, index: number][] = [[trunk, tree.root, 0]];
  for (const [list, parent, first] of branches) {
    for (let step = parent.children[first], index = first; step; step = step.children[(index = 0)]) {
      const entry = Dict.of({ seq: step.number, time: step.time });
      if (step === tree.newest) entry.set('newhead', 1);
      if (step === tree.current.children[0]) entry.set('curhead', 1);
      if (step.writeNumber > 0) entry.set('save', step.writeNumber);
      if (index + 1 < step.parent!.children.length)
        branches.push([entry.set('alt', new List()).value as List, step.parent!, index + 1]);
      list.items.push(entry);
    }
  }
  return trunk;
}

function bufferArgument(vim: Editor, value: Value | undefined): Buffer {
  return value === undefined ? vim.buffer : (findBuffer(vim, value) ?? fail(158, toText(value)));
}

export const changeFunctions: FunctionTable = {
  changenr: { args: [0, 0], run: (vim) => undoTreeOf(vim.buffer).currentNumber },
  undofile: { args: [1, 1], onError: () => '', run: (vim, name) => undoFileNames(vim, toText(name))[0] ?? '' },
  undotree: {
    args: [0, 0],
    run(vim) {
      const tree = undoTreeOf(vim.buffer);
      return Dict.of({
        synced: tree.isOpen ? 0 : 1,
        seq_last: tree.lastNumber,
        save_last: tree.lastWrite,
        seq_cur: tree.currentNumber,
        time_cur: tree.currentTime,
        save_cur: tree.currentWrite,
        entries: branchEntries(tree),
      });
    },
  },
  listener_add: {
    args: [1, 2],
    base: 2,
    run(vim, callee, buffer) {
      if (!(callee instanceof Funcref) && (typeof callee !== 'string' || /^\d/.test(callee)) && callee !== 0) fail(921);
      const state = listenersOf(bufferArgument(vim, buffer));
      const id = ++listenerIds(vim).last;
      state.callbacks = [{ id, callee }, ...state.callbacks];
      return id;
    },
  },
  listener_flush: { args: [0, 1], run: (vim, buffer) => flushListeners(vim, bufferArgument(vim, buffer)) },
  listener_remove: {
    args: [1, 1],
    run(vim, value) {
      const id = toIndex(value);
      const state = vim.buffers
        .map(listenersOf)
        .find(({ callbacks }) => callbacks.some((listener) => listener.id === id));
      if (state) state.callbacks = state.callbacks.filter((listener) => listener.id !== id);
      return state !== undefined;
    },
  },
};
