// The functions on the command line that is being edited.
import type { Editor } from '../editor/editor.ts';
import { fail } from '../errors/errors.ts';
import { completionsOfKind, isCompletionKind } from '../modes/cmdline/completion/find.ts';
import { placeOf } from '../modes/cmdline/completion/place.ts';
import { redrawLine } from '../modes/cmdline/echo.ts';
import { commandLines, fireLineEvent, type CommandLine } from '../modes/cmdline/line.ts';
import { keyStream } from '../modes/key-stream.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { displayWidth, printable } from '../text/width.ts';
import { toIndex, toText } from '../values/convert.ts';
import { List, type Value } from '../values/value.ts';
import { lenientFlag, requireNumber, requireString } from './arguments.ts';

const current = (vim: Editor): CommandLine | undefined => commandLines(vim).open.findLast((line) => !line.isDropped);

function setLine(vim: Editor, text: Value, position?: Value): number {
  requireString(text, 1);
  const col = position === undefined ? Infinity : Number(requireNumber(position, 2)) - 1;
  if (col < 0) fail(487);
  const line = current(vim);
  if (!line) return 1;
  line.set(toText(text));
  line.wantedCol = line.col = Math.min(col, line.text.length);
  redrawLine(vim, line);
  fireLineEvent(vim, line.type, 'CmdlineChanged');
  return 0;
}

export const commandLineFunctions: FunctionTable = {
  getcmdline: { args: [0, 0], run: (vim) => (current(vim)?.isSecret ? '' : (current(vim)?.text ?? '')) },
  getcmdpos: { args: [0, 0], run: (vim) => (current(vim)?.col ?? -1) + 1 },
  getcmdscreenpos: {
    args: [0, 0],
    run(vim) {
      const line = current(vim);
      return line ? displayWidth(printable(line.lead + line.text.slice(0, line.col)), 8) + 1 : 0;
    },
  },
  getcmdtype: { args: [0, 0], run: (vim) => current(vim)?.type ?? '' },
  getcmdwintype: { args: [0, 0], run: (vim) => keyStream(vim).commandWindow },
  getcmdcompltype: {
    args: [0, 0],
    run(vim) {
      const line = current(vim);
      const kind = line?.type === ':' ? placeOf(vim, line.text.slice(0, line.col))?.kind : line?.completion;
      return kind !== undefined && isCompletionKind(kind) ? kind.split(',')[0] : '';
    },
  },
  setcmdline: { args: [1, 2], run: setLine },
  setcmdpos: {
    args: [1, 1],
    run(vim, position) {
      const line = current(vim);
      if (toIndex(position) < 1) return 0;
      if (line) line.wantedCol = toIndex(position) - 1;
      return !line;
    },
  },
  wildmenumode: { args: [0, 0], run: (vim) => current(vim)?.matches?.showsMenu ?? false },
  getcompletion: {
    args: [2, 3],
    run(vim, pattern, type, filtered) {
      const kind = requireString(type, 2);
      if (kind !== 'cmdline' && !isCompletionKind(kind)) fail(475, kind);
      return new List(completionsOfKind(vim, toText(pattern), kind, lenientFlag(vim, filtered)));
    },
  },
};
