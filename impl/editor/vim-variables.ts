import type { Bytes } from '../text/bytes.ts';
import { MAX_COL } from '../text/position.ts';
import { Guard } from '../values/dict.ts';
import { MAX_NUMBER, MIN_NUMBER } from '../values/number.ts';
import { scopeDict } from '../values/scope.ts';
import { Dict, FALSE, List, Lock, NONE, NULL, TRUE, Type, type Value } from '../values/value.ts';
import type { Editor } from './editor.ts';

const all = <K extends string>(value: Value, ...names: K[]): [K, Value][] => names.map((name) => [name, value]);

// prettier-ignore
const READ_ONLY = [
  ...all(0, 'beval_bufnr', 'beval_col', 'beval_lnum', 'beval_winid', 'beval_winnr', 'cmdbang', 'count', 'count1',
    'dying', 'prevcount', 'profiling', 'shell_error', 'vim_did_enter', 'windowid'),
  ...all('', 'beval_text', 'charconvert_from', 'charconvert_to', 'cmdarg', 'exception', 'fcs_reason', 'fname',
    'fname_diff', 'fname_in', 'fname_new', 'fname_out', 'insertmode', 'operator', 'option_command', 'option_new',
    'option_old', 'option_oldglobal', 'option_oldlocal', 'option_type', 'servername', 'swapcommand', 'swapname',
    'termblinkresp', 'termrbgresp', 'termresponse', 'termrfgresp', 'termstyleresp', 'termu7resp', 'throwpoint'),
  ...all('C.UTF-8', 'collate', 'ctype', 'lang', 'lc_time'),
  ...all('vim', 'progname', 'progpath'),
  ...all(8, 'sizeoflong', 'sizeofpointer'),
  ...all(NULL, 'null', 'exiting'),
  ...([
    ['true', TRUE], ['false', FALSE], ['none', NONE], ['register', '"'], ['echospace', 79], ['maxcol', MAX_COL],
    ['numbermax', MAX_NUMBER], ['numbermin', MIN_NUMBER], ['numbersize', 64], ['sizeofint', 4], ['version', 900],
    ['versionlong', 9002142], ['t_number', Type.Number], ['t_string', Type.String], ['t_func', Type.Funcref],
    ['t_list', Type.List], ['t_dict', Type.Dict], ['t_float', Type.Float], ['t_bool', Type.Bool], ['t_none', Type.None],
    ['t_job', Type.Job], ['t_channel', Type.Channel], ['t_blob', Type.Blob], ['t_class', 12], ['t_object', 13],
  ] as const),
];
const READ_ONLY_IN_SANDBOX = [...all('', 'folddashes'), ...all(0, 'foldend', 'foldlevel', 'foldstart', 'lnum')];
const WRITABLE = [
  ...all('', 'char', 'errmsg', 'fcs_choice', 'scrollstart', 'statusmsg', 'swapchoice', 'this_session', 'warningmsg'),
  ...all(0, 'mouse_col', 'mouse_lnum', 'mouse_win', 'mouse_winid', 'testing'),
  ...all(1, 'hlsearch', 'searchforward'),
];

export type VimVariable =
  | (typeof READ_ONLY | typeof READ_ONLY_IN_SANDBOX | typeof WRITABLE)[number][0]
  | ('argv' | 'colornames' | 'event' | 'completed_item' | 'errors' | 'oldfiles');

/** `v:key` and `v:val` are not among these: they exist only while `map()` and its kin run. */
export function createVimVariables(): Dict {
  const dict = scopeDict('v');
  const add = (guards: number, rows: readonly (readonly [Bytes, Value])[]): void => {
    for (const [name, value] of rows) dict.add(name, value).guards = guards | Guard.Permanent;
  };
  const event = new Dict();
  add(Guard.ReadOnly, READ_ONLY);
  add(Guard.ReadOnly, Object.entries({ argv: new List(), colornames: new Dict(), event }));
  add(Guard.ReadOnlyInSandbox, READ_ONLY_IN_SANDBOX);
  add(0, WRITABLE);
  add(0, Object.entries({ completed_item: new Dict(), errors: new List(), oldfiles: new List() }));
  dict.lock = event.lock = Lock.Fixed;
  return dict;
}

export function vimVariable(vim: Editor, name: VimVariable): Value {
  return vim.vimVariables.get(name)!;
}

export function setVimVariable(vim: Editor, name: VimVariable, value: Value): void {
  vim.vimVariables.set(name, value);
}
