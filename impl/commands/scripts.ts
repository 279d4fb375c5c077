// The commands that load scripts and packages (`:help using-scripts`, `:help packages`).
import { fireEvent } from '../editor/autocommands.ts';
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { absolutePath, hostPath, isDirectory, realPath } from '../editor/file-paths.ts';
import { isFilteredOut } from '../editor/message-filter.ts';
import { message, put, putRaw } from '../editor/messages.ts';
import { optionItems } from '../editor/options/access.ts';
import { scriptFor, scriptsOf, shownScriptName } from '../editor/scripts.ts';
import { fail, unsupported } from '../errors/errors.ts';
import { pushKeys } from '../modes/key-stream.ts';
import type { CommandTable, Invocation } from '../script/command-table.ts';
import { executeText, lookupVariable } from '../script/services.ts';
import {
  matchesBelow,
  packageFolders,
  runScript,
  ScriptContext,
  sourceBelow,
  sourceFile,
  sourceRuntime,
} from '../script/sourcing.ts';
import { tell, Verbose } from '../script/verbose.ts';
import type { Bytes } from '../text/bytes.ts';
import { escapeFileName, headOf, joinPath } from '../text/paths.ts';

const packages = defineState(() => ({ loaded: false }));

function sourceLines(vim: Editor, { argument, first, last }: Invocation): void {
  const { buffer } = vim;
  if (argument !== '' && argument !== '++clear') fail(481);
  const lines = Array.from({ length: last - first + 1 }, (_, index) => buffer.lines.get(first + index));
  runScript(vim, scriptFor(vim, buffer.path || `:source buffer=${buffer.number}`), lines, first);
}

function source(vim: Editor, command: Invocation): void {
  const { argument, bang, addresses } = command;
  if (addresses > 0 || (argument === '' && !bang)) return sourceLines(vim, command);
  if (argument === '') fail(471);
  if (bang) pushKeys(vim, vim.host.files.read(hostPath(vim, argument)) ?? fail(484, argument), { remap: true });
  else if (!sourceFile(vim, argument)) {
    if (isDirectory(vim, argument)) message(vim, `Cannot source a directory: "${argument}"`);
    fail(484, argument);
  }
}

function runtime(vim: Editor, { argument, bang }: Invocation): void {
  const [, where, patterns] = /^(?:(START|OPT|PACK|ALL)[ \t]+)?([^]*)$/.exec(argument)!;
  const folders = [
    ...(where === undefined || where === 'ALL' ? optionItems(vim.options.runtimepath) : []),
    ...(where !== undefined && where !== 'OPT' ? packageFolders(vim, 'start') : []),
    ...(where !== undefined && where !== 'START' ? packageFolders(vim, 'opt') : []),
  ];
  if (sourceBelow(vim, folders, patterns, bang) || vim.options.verbose < Verbose.Missing) return;
  tell(vim, `not found in '${where === undefined || where === 'ALL' ? 'runtimepath' : 'packpath'}': "${patterns}"`);
}

/** A package goes after the entry that it lies below, and its `after` folder before the first other one. */
function addToRuntimePath(vim: Editor, folder: Bytes): void {
  const entries = vim.options.runtimepath.split(/(?<!\\),/).filter((entry) => entry !== '');
  const escaped = folder.replaceAll(',', '\\,');
  if (entries.includes(escaped)) return;
  const resolved = (path: Bytes): Bytes => realPath(vim, path) ?? absolutePath(vim, path);
  const root = resolved(headOf(headOf(headOf(headOf(folder)))));
  const firstAfter = entries.findIndex((entry) => /\/after$/.test(entry));
  const parent = entries.findIndex((entry) => `${resolved(entry)}/`.startsWith(`${root}/`));
  const afterAt = firstAfter < 0 ? entries.length : firstAfter;
  if (isDirectory(vim, `${folder}/after`)) entries.splice(afterAt, 0, `${escaped}/after`);
  entries.splice(parent < 0 ? afterAt : Math.min(parent + 1, afterAt), 0, escaped);
  vim.options.runtimepath = entries.join(',');
}

function loadPackage(vim: Editor, folder: Bytes): void {
  for (const path of matchesBelow(vim, folder, 'plugin/**/*.vim')) sourceFile(vim, path);
  if (!lookupVariable(vim, 'g:did_load_filetypes')) return;
  executeText(vim, 'augroup filetypedetect');
  for (const path of matchesBelow(vim, folder, 'ftdetect/*.vim')) sourceFile(vim, path);
  executeText(vim, 'augroup END');
}

function findPackages(vim: Editor, kind: 'start' | 'opt', name: Bytes): Bytes[] {
  const found = optionItems(vim.options.packpath).flatMap((folder) =>
    matchesBelow(vim, folder, joinPath(`pack/*/${kind}`, name)),
  );
  return found.filter((path) => isDirectory(vim, path));
}

export function loadStartPackages(vim: Editor, again = false): void {
  if (packages(vim).loaded && !again) return;
  packages(vim).loaded = true;
  const folders = findPackages(vim, 'start', '*');
  for (const folder of folders) addToRuntimePath(vim, folder);
  for (const folder of folders) loadPackage(vim, folder);
}

function addPackage(vim: Editor, { argument, bang }: Invocation): void {
  const folders = [
    ...(packages(vim).loaded ? [] : findPackages(vim, 'start', argument)),
    ...findPackages(vim, 'opt', argument),
  ];
  if (folders.length === 0 && vim.options.packpath !== '') fail(919, 'packpath', `pack/*/opt/${argument}`);
  for (const folder of folders) {
    addToRuntimePath(vim, folder);
    if (!bang) loadPackage(vim, folder);
  }
}

function listScripts(vim: Editor, { addresses, last, argument, bang }: Invocation): void {
  if (addresses > 0 || argument !== '') {
    const path = addresses > 0 ? (scriptsOf(vim)[last - 1]?.path ?? fail(474)) : argument;
    return executeText(vim, `edit${bang ? '!' : ''} ${escapeFileName(path)}`);
  }
  for (const { id } of scriptsOf(vim)) {
    const row = `${String(id).padStart(3)}: ${shownScriptName(vim, id)}`;
    if (isFilteredOut(vim, row)) continue;
    putRaw(vim, '\n');
    put(vim, row);
  }
}

function useCompiler(vim: Editor, { argument, bang }: Invocation): void {
  if (argument === '') return executeText(vim, "echo globpath(&runtimepath, 'compiler/*.vim')");
  const outer = bang ? undefined : vim.globals.get('current_compiler');
  executeText(vim, `command! -nargs=* -keepscript CompilerSet ${bang ? 'set' : 'setlocal'} <args>`);
  for (const variables of [vim.globals, vim.buffer.variables]) variables.delete('current_compiler');
  const found = sourceRuntime(vim, `compiler/${argument}.vim`, true);
  executeText(vim, 'delcommand CompilerSet');
  const chosen = vim.globals.get('current_compiler');
  if (chosen !== undefined) vim.buffer.variables.set('current_compiler', chosen);
  if (outer !== undefined) vim.globals.set('current_compiler', outer);
  else if (!bang) vim.globals.delete('current_compiler');
  if (!found) fail(666, argument);
}

function useColors(vim: Editor, { argument }: Invocation): void {
  if (argument === '') return executeText(vim, "echomsg get(g:, 'colors_name', 'default')");
  const details = { pattern: argument, file: vim.buffer.name };
  fireEvent(vim, 'ColorSchemePre', details);
  const folders = [
    ...optionItems(vim.options.runtimepath),
    ...packageFolders(vim, 'start'),
    ...packageFolders(vim, 'opt'),
  ];
  if (!sourceBelow(vim, folders, `colors/${argument}.vim`, false)) fail(185, argument);
  fireEvent(vim, 'ColorScheme', details);
}

export const scriptCommands: CommandTable = {
  source: {
    range: 'lines',
    wholeByDefault: true,
    bang: true,
    argument: 'optional',
    files: 'one',
    inSandbox: true,
    run: source,
  },
  runtime: { bang: true, argument: 'required', files: 'many', inSandbox: true, run: runtime },
  packadd: { bang: true, argument: 'required', inSandbox: true, run: addPackage },
  packloadall: { bang: true, inSandbox: true, run: (vim, { bang }) => loadStartPackages(vim, bang) },
  scriptnames: { range: 'other', bang: true, count: true, argument: 'optional', files: 'one', run: listScripts },
  compiler: { bang: true, argument: 'optional', run: useCompiler },
  colorscheme: { argument: 'optional', run: useColors },
  scriptencoding: {
    argument: 'optional',
    run({ context }, { argument }) {
      if (!(context instanceof ScriptContext)) fail(167);
      context.encoding = /^utf-?8$/i.test(argument) ? '' : argument.toLowerCase().replace(/^iso[-_]?8859-1$/, 'latin1');
    },
  },
  scriptversion: {
    argument: 'optional',
    run(vim, { argument }) {
      const { context } = vim;
      if (!(context instanceof ScriptContext)) fail(984);
      if (!/^0*[1-9]\d*$/.test(argument)) fail(474);
      context.version = Number(argument) > 4 ? fail(999, argument) : Number(argument);
      scriptsOf(vim)[context.scriptId - 1].version = context.version;
    },
  },
  vim9script: {
    argument: 'optional',
    run(vim) {
      // The rest of the file is not legacy script, and must not be run as such.
      if (vim.context instanceof ScriptContext) vim.context.isCutOff = true;
      unsupported('Vim9 script');
    },
  },
};
