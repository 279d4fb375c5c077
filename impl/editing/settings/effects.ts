// What follows when an option of files, buffers or windows is set.
import { fireEvent } from '../../editor/autocommands.ts';
import { bufferFile, rememberFormat } from '../../editor/buffer-file.ts';
import { editState } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { hostPath } from '../../editor/file-paths.ts';
import { echoSpace } from '../../editor/messages.ts';
import { setVimVariable } from '../../editor/vim-variables.ts';
import { onOptionSet } from '../../editor/options/hooks.ts';
import { Origin } from '../../editor/scripts.ts';
import { updateSearchMemory } from '../../editor/search-memory.ts';
import { equalize, equalizedAxes } from '../../editor/windows/equalize.ts';
import { HEIGHT, leastSize, screenSize, topFrame, WIDTH, type Axis } from '../../editor/windows/frames.ts';
import { fitToScreen, settleSizes, setWindowSize } from '../../editor/windows/sizes.ts';
import { workspace } from '../../editor/windows/state.ts';
import { report } from '../../editor/error-flow.ts';
import { fail, unsupported } from '../../errors/errors.ts';
import { followBufferDirectory } from '../windows/directories.ts';
import { applyCompatible, applyPaste, setBinary } from './couplings.ts';
import { announceType } from './filetype.ts';

function openVerboseFile(vim: Editor): void {
  const name = vim.options.verbosefile;
  const path = hostPath(vim, name);
  if (name !== '' && !vim.host.files.append(path, '')) {
    report(vim, 484, name);
    fail(474);
  }
  vim.messages.log = name === '' ? undefined : (text) => vim.host.files.append(path, text);
}

function limitLeastSize(vim: Editor, axis: Axis): void {
  const isTooLarge = (): boolean =>
    vim.options[axis.least] > 0 && leastSize(vim, topFrame(vim.tab), axis, 'current') > screenSize(vim, axis);
  if (isTooLarge()) report(vim, 36);
  while (isTooLarge()) vim.options[axis.least]--;
}

function watchWindowOptions(): void {
  for (const axis of [HEIGHT, WIDTH]) {
    onOptionSet(axis.least, (vim) => limitLeastSize(vim, axis));
    onOptionSet(axis.wanted, (vim) => {
      const wanted = vim.options[axis.wanted];
      if (vim.tab.windows.length > 1 && vim.window[axis.size] < wanted) setWindowSize(vim, vim.window, axis, wanted);
    });
  }
  onOptionSet('lines', (vim, { old }) => {
    if (vim.options.window === (old as number) - 1 || vim.options.window >= vim.options.lines)
      vim.options.window = vim.options.lines - 1;
  });
  onOptionSet(['lines', 'columns', 'cmdheight', 'showtabline'], fitToScreen);
  onOptionSet('laststatus', (vim) => settleSizes(vim));
  onOptionSet(['columns', 'ruler', 'showcmd', 'laststatus'], (vim) => setVimVariable(vim, 'echospace', echoSpace(vim)));
  onOptionSet('equalalways', (vim, { old, value }) => value && !old && equalize(vim, equalizedAxes(vim)));
  onOptionSet('previewwindow', (vim) => {
    if (vim.tab.windows.filter((window) => window.options.previewwindow).length > 1) fail(590);
  });
  onOptionSet('autochdir', followBufferDirectory);
}

function watchBufferOptions(): void {
  onOptionSet('key', ({ buffer }, { old, value }) => void (buffer.options.modified ||= old !== value));
  onOptionSet('modified', ({ buffer }, { value }) => {
    if (!value) rememberFormat(buffer);
    bufferFile(buffer).setModified = value as boolean;
  });
  onOptionSet('readonly', (vim, { value, scope }) => {
    if (value) editState(vim.buffer).warned = false;
    else if (scope !== 'local') workspace(vim).opensReadOnly = false;
  });
  onOptionSet('buflisted', (vim, { old, value, scope }) => {
    if (old !== value && scope !== 'global') fireEvent(vim, value ? 'BufAdd' : 'BufDelete', { force: true });
  });
  onOptionSet('buftype', ({ buffer }) => (bufferFile(buffer).isHelp = buffer.options.buftype === 'help'));
  onOptionSet('filetype', (vim, { old, value, scope }) => {
    const isRepeat = old === value && vim.context.scriptId === Origin.Modeline;
    if (scope !== 'global' && !isRepeat) announceType(vim, 'FileType', old !== value);
  });
  onOptionSet(
    'syntax',
    (vim, { old, value, scope }) => scope !== 'global' && announceType(vim, 'Syntax', old !== value),
  );
}

function watchFileOptions(): void {
  onOptionSet('binary', (vim, { value, scope }) => {
    for (const each of scope ? [scope] : (['local', 'global'] as const)) setBinary(vim, value as boolean, each);
  });
  onOptionSet('fileformat', ({ buffer: { options } }) => (options.textmode = options.fileformat === 'dos'));
  onOptionSet('textmode', (vim, { value, scope }) => {
    if (scope !== 'global') vim.buffer.options.fileformat = value ? 'dos' : 'unix';
    if (scope !== 'local') vim.options.fileformat = value ? 'dos' : 'unix';
  });
  onOptionSet('fileformats', ({ options }) => (options.textauto = options.fileformats !== ''));
  onOptionSet('textauto', ({ options }) => (options.fileformats = options.textauto ? 'unix,dos' : ''));
  onOptionSet(['backupext', 'patchmode'], ({ options }) => {
    if (options.backupext.replace(/^\./, '') === options.patchmode.replace(/^\./, '')) fail(589);
  });
  onOptionSet('encoding', (vim) => {
    if (vim.options.encoding !== 'utf-8') unsupported("an 'encoding' other than utf-8");
    fireEvent(vim, 'EncodingChanged');
  });
}

export function watchOptions(): void {
  watchWindowOptions();
  watchBufferOptions();
  watchFileOptions();
  onOptionSet('paste', applyPaste);
  onOptionSet('compatible', applyCompatible);
  onOptionSet('verbosefile', openVerboseFile);
  onOptionSet('hlsearch', (vim) => updateSearchMemory(vim, { highlighted: true }));
  onOptionSet('langremap', ({ options }) => (options.langnoremap = !options.langremap));
  onOptionSet('langnoremap', ({ options }) => (options.langremap = !options.langnoremap));
  onOptionSet('terse', ({ options }) => {
    if (options.terse !== options.shortmess.includes('s'))
      options.shortmess = options.terse ? `${options.shortmess}s` : options.shortmess.replace('s', '');
  });
}
