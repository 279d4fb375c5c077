import { applyModelines } from '../editing/modelines.ts';
import { watchOptions } from '../editing/settings/effects.ts';
import { runFiletypeScript } from '../editing/settings/filetype-scripts.ts';
import { applySettings } from '../editing/settings/parse.ts';
import { autocommands, findGroup, fireEvent } from '../editor/autocommands.ts';
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { message } from '../editor/messages.ts';
import { setOptionValue } from '../editor/options/access.ts';
import type { Scope } from '../editor/options/store.ts';
import { fail } from '../errors/errors.ts';
import type { CommandRow, CommandTable } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';

watchOptions();

const BEHAVIOURS: Readonly<Record<Bytes, Readonly<Record<Bytes, Bytes>>>> = {
  mswin: { selection: 'exclusive', selectmode: 'mouse,key', mousemodel: 'popup', keymodel: 'startsel,stopsel' },
  xterm: { selection: 'inclusive', selectmode: '', mousemodel: 'extend', keymodel: '' },
};
/** The runtime files that switch each part of `:filetype` on and off. */
const FILETYPE_SCRIPTS = {
  detection: ['filetype.vim', 'ftoff.vim'],
  plugin: ['ftplugin.vim', 'ftplugof.vim'],
  indent: ['indent.vim', 'indoff.vim'],
} as const;

const filetypeState = defineState(() => ({ detection: false, plugin: false, indent: false }));

function setRow(scope: Scope): CommandRow {
  return {
    argument: 'optional',
    bang: true,
    inSandbox: true,
    run: (vim, { argument, bang }) => applySettings(vim, argument, { scope, oneColumn: bang }),
  };
}

function showFiletypeState(vim: Editor): void {
  const { detection, plugin, indent } = filetypeState(vim);
  const word = (isOn: boolean): Bytes => (isOn ? (detection ? 'ON' : '(on)') : 'OFF');
  message(vim, `filetype detection:${word(detection)}  plugin:${word(plugin)}  indent:${word(indent)}`);
}

function filetype(vim: Editor, argument: Bytes): void {
  if (argument === '') return showFiletypeState(vim);
  const [, named, action] = /^((?:(?:plugin|indent)[ \t]*)*)(.*)$/s.exec(argument)!;
  if (!/^(on|off|detect)$/.test(action)) fail(475, action);
  const state = filetypeState(vim);
  const isOn = action !== 'off';
  const parts = (['plugin', 'indent'] as const).filter((part) => named.includes(part));
  if (action !== 'detect' || !state.detection) {
    for (const part of isOn || parts.length === 0 ? (['detection', ...parts] as const) : parts) {
      runFiletypeScript(vim, FILETYPE_SCRIPTS[part][+!isOn]);
      state[part] = isOn;
    }
  }
  if (action !== 'detect') return;
  fireEvent(vim, 'BufReadPost', { group: findGroup(vim, 'filetypedetect'), force: true });
  applyModelines(vim);
}

export const optionCommands: CommandTable = {
  set: setRow(undefined),
  setlocal: setRow('local'),
  setglobal: setRow('global'),
  setfiletype: {
    argument: 'required',
    run(vim, { argument }) {
      const state = autocommands(vim);
      if (state.didFiletype) return;
      setOptionValue(vim, 'filetype', argument.replace(/^FALLBACK /, ''), 'local');
      if (argument.startsWith('FALLBACK ')) state.didFiletype = false;
    },
  },
  filetype: { argument: 'optional', run: (vim, { argument }) => filetype(vim, argument) },
  behave: {
    argument: 'required',
    run(vim, { argument }) {
      if (!Object.hasOwn(BEHAVIOURS, argument)) fail(475, argument);
      for (const [name, value] of Object.entries(BEHAVIOURS[argument])) setOptionValue(vim, name, value);
    },
  },
};
