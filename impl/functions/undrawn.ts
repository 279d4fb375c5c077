// Functions about a GUI, a terminal or syntax items. They answer as Vim does when it has none of those.
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { Dict, List, type Value } from '../values/value.ts';
import { emptyList, emptyString, minusOne } from './arguments.ts';

const zero = (): Value => 0;

function answering(least: number, most: number, answer: () => Value, isMethod = least > 0): FunctionRow {
  return { args: [least, most], base: isMethod ? 1 : 0, noEffect: true, run: answer };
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
  browse: answering(4, 4, emptyString, false),
  browsedir: answering(2, 2, emptyString, false),
  cscope_connection: answering(0, 3, zero),
  echoraw: answering(1, 1, zero),
  eventhandler: answering(0, 0, zero),
  foreground: answering(0, 0, zero),
  getfontname: answering(0, 1, emptyString),
  getimstatus: answering(0, 0, zero),
  getmouseshape: answering(0, 0, emptyString),
  getwinpos: answering(0, 1, () => new List([-1, -1]), true),
  getwinposx: answering(0, 0, minusOne),
  getwinposy: answering(0, 0, minusOne),
  serverlist: answering(0, 0, emptyString),
  terminalprops: answering(0, 0, unknownTerminal),
  windowsversion: answering(0, 0, emptyString),
};
