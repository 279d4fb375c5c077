// What `:set` shows.
import { isModified } from '../../editor/buffer-file.ts';
import type { Editor } from '../../editor/editor.ts';
import { withTilde } from '../../editor/file-paths.ts';
import { advanceTo, put, putRaw } from '../../editor/messages.ts';
import { shownValue } from '../../editor/options/access.ts';
import { defaultValue } from '../../editor/options/initial.ts';
import { allOptions, type OptionSpec } from '../../editor/options/specs.ts';
import { readOption, type Scope, terminalCodes } from '../../editor/options/store.ts';
import { terminalDefaults } from '../../editor/options/values.ts';
import type { Bytes } from '../../text/bytes.ts';
import { keysToNotation } from '../../text/key-notation.ts';
import { displayWidth } from '../../text/width.ts';
import { isFilteredOut } from '../print-line.ts';
import { keyOfNumber } from './key-numbers.ts';

const COLUMN_WIDTH = 20;
const GAP = 3;

function keyText(key: Bytes): Bytes {
  const name = keysToNotation(key, ' <|\\');
  return /^<[CM]-.>$/.test(name) ? key : name;
}

export function valueText(vim: Editor, spec: OptionSpec, scope: Scope): Bytes {
  const value = shownValue(vim, spec, scope);
  const isKey = spec.name.startsWith('wildchar') && value !== 0;
  if (typeof value !== 'string') return isKey ? keyText(keyOfNumber(value as number)) : String(value);
  if (spec.name === 'pastetoggle') return keysToNotation(value, '');
  return spec.is('path') ? withTilde(vim, value, true) : value;
}

export function optionText(vim: Editor, spec: OptionSpec, scope: Scope): Bytes {
  if (spec.type !== 'boolean') return `  ${spec.name}=${valueText(vim, spec, scope)}`;
  const value = spec.name === 'modified' && scope !== 'global' ? isModified(vim.buffer) : readOption(vim, spec, scope);
  return (value === undefined ? '--' : value ? '  ' : 'no') + spec.name;
}

/** 'fileencodings' counts as changed by the choice of UTF-8 at the start. */
export function isChanged(vim: Editor, spec: OptionSpec, scope: Scope): boolean {
  return readOption(vim, spec, scope) !== (spec.name === 'fileencodings' ? 'ucs-bom' : defaultValue(vim, spec));
}

function showInColumns(vim: Editor, texts: readonly Bytes[], width: number): void {
  const columns = Math.max(1, Math.floor((vim.options.columns + GAP - 3) / width));
  const rows = Math.ceil(texts.length / columns);
  for (let row = 0; row < rows; row++) {
    putRaw(vim, '\n');
    for (let at = row; at < texts.length; at += rows) {
      advanceTo(vim, ((at - row) / rows) * width);
      put(vim, texts[at]);
    }
  }
}

/** All the options, or those that differ from their defaults. The short ones come first, in columns. */
export function listOptions(vim: Editor, scope: Scope, all: boolean, oneColumn: boolean): void {
  const isShown = (spec: OptionSpec): boolean => {
    if (spec.is('absent') || isFilteredOut(vim, spec.name)) return false;
    if (scope !== undefined && spec.scope === 'global') return false;
    return all || isChanged(vim, spec, scope);
  };
  const shown = allOptions().filter(isShown);
  const isShort = (spec: OptionSpec): boolean =>
    !oneColumn && (spec.type === 'boolean' || displayWidth(optionText(vim, spec, scope), 2) - 2 <= COLUMN_WIDTH - GAP);
  const texts = (specs: OptionSpec[]): Bytes[] => specs.map((spec) => optionText(vim, spec, scope));
  putRaw(vim, `\n--- ${scope ? `${scope === 'local' ? 'Local' : 'Global'} option values` : 'Options'} ---`);
  showInColumns(vim, texts(shown.filter(isShort)), COLUMN_WIDTH);
  showInColumns(vim, texts(shown.filter((spec) => !isShort(spec))), vim.options.columns * 2);
}

/** The code of a key is shown with the key's name. */
export function terminalCodeText(name: Bytes, code: Bytes): Bytes {
  if (name[0] === '<') return `     ${name.padEnd(12)}${code}`;
  if ((name[2] !== 'k' && Object.hasOwn(terminalDefaults(), name)) || /^t_k[es]$/.test(name))
    return `  ${name}=${code}`;
  const key = keysToNotation(`\x80${name.slice(2)}`);
  return `${name} ${(key.includes('t_') ? '' : key).padEnd(12)}${code}`;
}

export function listTerminalCodes(vim: Editor): void {
  const texts = [...terminalCodes(vim)].map(([name, code]) => terminalCodeText(name, code));
  putRaw(vim, '\n--- Terminal codes ---');
  showInColumns(
    vim,
    texts.filter((text) => displayWidth(text, 2) - 2 <= COLUMN_WIDTH - GAP),
    COLUMN_WIDTH,
  );
  showInColumns(
    vim,
    texts.filter((text) => displayWidth(text, 2) - 2 > COLUMN_WIDTH - GAP),
    vim.options.columns * 2,
  );
}
