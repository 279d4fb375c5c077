import type { Bytes } from '../text/bytes.ts';
import { scopeDict } from '../values/scope.ts';
import type { Dict } from '../values/value.ts';
import type { Editor } from './editor.ts';
import { defineState } from './feature-state.ts';
import { putRaw, put } from './messages.ts';

export interface Script {
  /** From 1, as in `<SNR>1_`. */
  readonly id: number;
  /** Absolute, with links resolved. */
  readonly path: Bytes;
  readonly variables: Dict;
  /** How often it has been sourced. A function may be defined again by a later run of its script. */
  runs: number;
  /** That of `:scriptversion`. */
  version: number;
}

/** What stands for a script in commands that come from none. */
export const Origin = { None: 0, Modeline: -1, CmdArgument: -2, CArgument: -3, Environment: -4 } as const;
const ORIGIN_NAMES = ['', 'modeline', '--cmd argument', '-c argument', 'environment variable'];

/** In order of id. */
export const scriptsOf = defineState<Script[]>(() => []);

export function scriptFor(vim: Editor, path: Bytes): Script {
  const scripts = scriptsOf(vim);
  const known = scripts.find((script) => script.path === path);
  if (known) return known;
  scripts.push({ id: scripts.length + 1, path, variables: scopeDict('s'), runs: 0, version: 1 });
  return scripts[scripts.length - 1];
}

export function scriptName(vim: Editor, id: number): Bytes {
  return id > 0 ? (scriptsOf(vim)[id - 1]?.path ?? '') : (ORIGIN_NAMES[-id] ?? '');
}

/** The name as listings show it, with `~` for the home directory. */
export function shownScriptName(vim: Editor, id: number): Bytes {
  const name = scriptName(vim, id);
  const home = vim.environment.get('HOME');
  return home && name.startsWith(`${home}/`) ? `~${name.slice(home.length)}` : name;
}

/** What `:verbose` adds to the listing of an option, mapping, command or function. `line` counts in the script. */
export function lastSetMessage(vim: Editor, scriptId: number, line: number): void {
  if (scriptId === Origin.None) return;
  putRaw(vim, '\n\tLast set from ');
  put(vim, shownScriptName(vim, scriptId) + (line > 0 ? ` line ${line}` : ''));
}

/** The running command's line in its script file, also inside a function. */
export function scriptLine(vim: Editor): number {
  return vim.context.definedAt + vim.context.line;
}
