import type { Editor } from '../editor/editor.ts';
import { indentOf, shiftWidth } from '../editing/indent.ts';
import { cIndent } from '../editing/indenting/c/indent.ts';
import { lispIndent } from '../editing/indenting/lisp.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { lenientIndex } from './arguments.ts';
import { lineArgument } from './position-arguments.ts';

/** `measure` is run with the cursor in the line. */
function indentFunction(measure: (vim: Editor) => number): FunctionRow {
  return {
    args: [1, 1],
    run(vim, value) {
      const { window } = vim;
      const { cursor } = window;
      const line = lineArgument(vim, value);
      if (line < 1 || line > window.buffer.lines.count) return -1;
      window.cursor = { ...cursor, line };
      try {
        return measure(vim);
      } finally {
        window.cursor = cursor;
      }
    },
  };
}

export const indentFunctions: FunctionTable = {
  indent: indentFunction(indentOf),
  cindent: indentFunction(cIndent),
  lispindent: indentFunction(lispIndent),
  shiftwidth: {
    args: [0, 1],
    run(vim, value = 0) {
      const screenCol = lenientIndex(vim, value, -1);
      return screenCol < 0 ? 0 : shiftWidth(vim.buffer, screenCol);
    },
  },
};
