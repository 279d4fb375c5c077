// The runtime files that `:filetype` runs. Three of those that come with Vim are in Vim9 script, and the engine does
// what `:help filetype-plugin-on` and `:help filetype-indent-on` say of them.
import type { Editor } from '../../editor/editor.ts';
import { hostPath } from '../../editor/file-paths.ts';
import { optionItems } from '../../editor/options/access.ts';
import { executeLines, sourceFile } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { joinPath } from '../../text/paths.ts';

/** `files` are the patterns to run for each part of a dotted 'filetype', which `&` stands for. */
function loader(group: Bytes, flag: Bytes, kind: Bytes, files: Bytes): Bytes[] {
  const patterns = `substitute(expand('<amatch>'), '\\([^.]\\+\\)\\.\\=', '${files.replaceAll('&', '\\1')} ', 'g')`;
  return [
    `if !exists('g:${flag}')`,
    `let g:${flag} = 1`,
    `augroup ${group}`,
    `autocmd FileType * if exists('b:undo_${kind}') | execute b:undo_${kind} | unlet! b:undo_${kind} b:did_${kind} | endif`,
    `autocmd FileType * if expand('<amatch>') != '' | execute 'runtime!' ${patterns} | endif`,
    'augroup END',
    'endif',
  ];
}

function standIn(name: Bytes): Bytes[] {
  if (name === 'ftplugin.vim') {
    return loader(
      'filetypeplugin',
      'did_load_ftplugin',
      'ftplugin',
      'ftplugin/&.vim ftplugin/&_*.vim ftplugin/&/*.vim',
    );
  }
  if (name === 'indent.vim') return loader('filetypeindent', 'did_indent_on', 'indent', 'indent/&.vim');
  return ['unlet! g:did_load_ftplugin', 'silent! autocmd! filetypeplugin'];
}

export function runFiletypeScript(vim: Editor, name: Bytes): void {
  for (const folder of optionItems(vim.options.runtimepath)) {
    const path = hostPath(vim, joinPath(folder, name));
    const text = vim.host.files.read(path);
    const isVims = folder === vim.environment.get('VIMRUNTIME') && /^(ftplugin|ftplugof|indent)\.vim$/.test(name);
    if (text === undefined) continue;
    if (isVims && /^(vim9script|def )/m.test(text)) executeLines(vim, standIn(name));
    else sourceFile(vim, path);
  }
}
