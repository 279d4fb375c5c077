// Functions about a GUI, a terminal or syntax items. They answer as Vim does when it has none of those.
import type { Editor } from '../editor/editor.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { Dict, List, type Value } from '../values/value.ts';
import { emptyList, emptyString, lenientNumber, lenientText, minusOne } from './arguments.ts';

const ignore = (): void => {};
const zero = (): Value => 0;

/** The arguments are only converted, for the errors that this may give. */
function answering(
  least: number,
  most: number,
  answer: () => Value,
  isMethod = least > 0,
  convert: (vim: Editor, value: Value) => unknown = lenientNumber,
): FunctionRow {
  return {
    args: [least, most],
    base: isMethod ? 1 : 0,
    noEffect: true,
    run(vim, ...args) {
      for (const arg of args) convert(vim, arg);
      return answer();
    },
  };
}

const unknownTerminal = (): Value =>
  Dict.of({ cursor_style: 'u', cursor_blink_mode: 'u', underline_rgb: 'u', mouse: 'u', kitty: 'u' });

export const undrawnFunctions: FunctionTable = {
  synID: answering(3, 3, zero, false),
  synstack: answering(2, 2, emptyList, false),
  synconcealed: answering(2, 2, () => new List([0, '', 0]), false),
  diff_filler: answering(1, 1, zero),
  diff_hlID: answering(2, 2, zero),
  balloon_gettext: answering(0, 0, emptyString),
  browse: answering(4, 4, emptyString, false, lenientText),
  browsedir: answering(2, 2, emptyString, false, lenientText),
  cscope_connection: answering(0, 3, zero),
  echoraw: answering(1, 1, zero, true, lenientText),
  eventhandler: answering(0, 0, zero),
  foreground: answering(0, 0, zero),
  garbagecollect: answering(0, 1, zero),
  getfontname: answering(0, 1, emptyString, false, lenientText),
  getimstatus: answering(0, 0, zero),
  getmouseshape: answering(0, 0, emptyString),
  getwinpos: answering(0, 1, () => new List([-1, -1]), true),
  getwinposx: answering(0, 0, minusOne),
  getwinposy: answering(0, 0, minusOne),
  popup_list: answering(0, 0, emptyList),
  popup_clear: answering(0, 1, zero),
  popup_findinfo: answering(0, 0, zero),
  popup_findpreview: answering(0, 0, zero),
  term_list: answering(0, 0, emptyList),
  remote_expr: answering(2, 4, emptyString, true, ignore),
  remote_foreground: answering(1, 1, zero, true, ignore),
  remote_peek: answering(1, 2, minusOne, true, ignore),
  remote_read: answering(1, 2, emptyString, true, ignore),
  remote_send: answering(2, 3, emptyString, true, ignore),
  remote_startserver: { args: [1, 1], run: () => fail(942) },
  server2client: answering(2, 2, minusOne, true, ignore),
  serverlist: answering(0, 0, emptyString),
  terminalprops: answering(0, 0, unknownTerminal),
  windowsversion: answering(0, 0, emptyString),
};
