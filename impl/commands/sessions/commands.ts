// Saving the state as a script. A session or view restores what Vim's does, but is not the same text.
import type { Editor } from '../../editor/editor.ts';
import { absolutePath, hostPath, statFile, withTilde } from '../../editor/file-paths.ts';
import { report } from '../../editor/error-flow.ts';
import { setVimVariable } from '../../editor/vim-variables.ts';
import { workspace } from '../../editor/windows/state.ts';
import { fail } from '../../errors/errors.ts';
import { globalMappings } from '../../modes/mappings/table.ts';
import type { CommandRow, CommandTable } from '../../script/command-table.ts';
import { sourceFile } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { headOf, joinPath } from '../../text/paths.ts';
import { sessionLines } from './session.ts';
import { globalOptionLines, mappingLines } from './settings.ts';
import { viewLines } from './view.ts';

const WRITES_SCRIPT = { bang: true, argument: 'optional', files: 'one' } as const;
const ANNOUNCE = 'doautoall SessionLoadPost';

function writeScript(vim: Editor, name: Bytes, overwrites: boolean, lines: Bytes[]): void {
  const info = statFile(vim, name);
  if (info?.kind === 'dir') fail(17, name);
  if (info && !overwrites) fail(189, name);
  if (!vim.host.files.write(hostPath(vim, name), [...lines, '" vim: set ft=vim :', ''].join('\n'))) fail(190, name);
}

const compatibleLine = (vim: Editor): Bytes =>
  vim.options.compatible ? 'if !&cp | set cp | endif' : 'if &cp | set nocp | endif';
const settingLines = (vim: Editor): Bytes[] => [...mappingLines(globalMappings(vim), false), ...globalOptionLines(vim)];

function startupFile(defaultName: Bytes, head: Bytes[]): CommandRow {
  return {
    ...WRITES_SCRIPT,
    run: (vim, { argument, bang }) =>
      writeScript(vim, argument || defaultName, bang, [...head, compatibleLine(vim), ...settingLines(vim)]),
  };
}

/** The file in 'viewdir' for the current buffer. */
function viewFile(vim: Editor, number: Bytes): Bytes {
  const name = withTilde(vim, vim.buffer.path || fail(32)).replace(/[=/]/g, (char) => (char === '=' ? '==' : '=+'));
  return joinPath(vim.options.viewdir, `${name}=${number && `${number[0]}.vim`}`);
}

export const sessionCommands: CommandTable = {
  mkexrc: startupFile('.exrc', []),
  mkvimrc: startupFile('.vimrc', ['version 6.0']),
  mksession: {
    switchesWindow: true,
    ...WRITES_SCRIPT,
    run(vim, { argument, bang }) {
      const path = absolutePath(vim, argument || 'Session.vim', true);
      const parts = new Set(vim.options.sessionoptions.split(','));
      const base = parts.has('sesdir')
        ? headOf(path)
        : parts.has('curdir')
          ? (workspace(vim).globalDirectory ?? vim.directory)
          : undefined;
      const settings = parts.has('options') ? settingLines(vim) : [];
      const lines = [
        'let SessionLoad = 1',
        compatibleLine(vim),
        ...settings,
        ...sessionLines(vim, { parts, base }),
        ANNOUNCE,
        'unlet SessionLoad',
      ];
      writeScript(vim, argument || 'Session.vim', bang, lines);
      setVimVariable(vim, 'this_session', path);
    },
  },
  mkview: {
    switchesWindow: true,
    ...WRITES_SCRIPT,
    run(vim, { argument, bang }) {
      const isOwn = /^\d?$/.test(argument);
      const name = isOwn ? viewFile(vim, argument) : argument;
      const { viewdir, viewoptions } = vim.options;
      if (isOwn && !statFile(vim, viewdir) && !vim.host.files.makeDirectory(hostPath(vim, viewdir), 0o755))
        report(vim, 739, viewdir);
      writeScript(vim, name, bang || isOwn, [
        ...viewLines(vim, { parts: new Set(viewoptions.split(',')), base: undefined }, !isOwn),
        ANNOUNCE,
      ]);
    },
  },
  loadview: {
    switchesWindow: true,
    argument: 'optional',
    run: (vim, { argument }) => void sourceFile(vim, viewFile(vim, argument)),
  },
};
