// Options that set others: 'binary', 'paste' and 'compatible'.
import type { Editor } from '../../editor/editor.ts';
import { defineLocalState, defineState } from '../../editor/feature-state.ts';
import { defaultValue, isSuperuser } from '../../editor/options/initial.ts';
import { optionSpec } from '../../editor/options/specs.ts';
import { writeOption } from '../../editor/options/store.ts';
import { viDefaults } from '../../editor/options/values.ts';

type Values = Record<string, unknown>;
/** The values that an option has put aside, by its name. */
type Saved = Map<string, Values>;

const BINARY = { textwidth: 0, wrapmargin: 0, modeline: false, expandtab: false };
const PASTE_LOCAL = {
  textwidth: 0,
  wrapmargin: 0,
  softtabstop: 0,
  varsofttabstop: '',
  autoindent: false,
  expandtab: false,
};
const PASTE_GLOBAL = { ...PASTE_LOCAL, showmatch: false, smarttab: false, ruler: false, revins: false, hkmap: false };
/** 'compatible' resets these too, though their defaults are the same with it and without (`:help 'compatible'`). */
const RESET_BY_COMPATIBLE =
  'allowrevins arabic arabicshape backspace backup backupdir backupext cindent cscopetag cscopetagorder ' +
  'cscopeverbose delcombine digraph expandtab gdefault hkmap hkmapp hlsearch icon iconstring incsearch indentexpr ' +
  'insertmode joinspaces revins ruler scrolljump scrolloff shiftround showcmd sidescrolloff smartcase smartindent ' +
  'smarttab softtabstop startofline textwidth tildeop ttimeout writebackup';

const savedGlobals = defineState((): Saved => new Map());
const savedLocals = defineLocalState((): Saved => new Map());

const pick = (from: Values, like: Values): Values =>
  Object.fromEntries(Object.keys(like).map((key) => [key, from[key]]));

function override(options: Values, saved: Saved, name: string, forced: Values, isOn: boolean): void {
  if (isOn && !saved.has(name)) saved.set(name, pick(options, forced));
  Object.assign(options, isOn ? forced : saved.get(name));
  if (!isOn) saved.delete(name);
}

export function setBinary(vim: Editor, isOn: boolean, scope: 'local' | 'global' = 'local'): void {
  const [options, saved] =
    scope === 'local' ? [vim.buffer.options, savedLocals(vim.buffer)] : [vim.options, savedGlobals(vim)];
  options.binary = isOn;
  override(options, saved, 'binary', BINARY, isOn);
}

export function applyPaste(vim: Editor): void {
  const { paste } = vim.options;
  const outer = savedGlobals(vim).get('paste');
  for (const buffer of vim.buffers) {
    const saved = savedLocals(buffer);
    if (outer && !saved.has('paste')) saved.set('paste', pick(outer, PASTE_LOCAL));
    override(buffer.options, saved, 'paste', PASTE_LOCAL, paste);
  }
  override(vim.options, savedGlobals(vim), 'paste', PASTE_GLOBAL, paste);
}

export function applyCompatible(vim: Editor): void {
  const names = [...Object.keys(viDefaults()), ...(vim.options.compatible ? RESET_BY_COMPATIBLE.split(' ') : [])];
  for (const spec of names.map((name) => optionSpec(name)!)) writeOption(vim, spec, undefined, defaultValue(vim, spec));
  if (isSuperuser(vim)) vim.buffer.options.modeline = vim.options.modeline = false;
}
