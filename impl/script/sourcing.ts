// Running script files, and finding them in 'runtimepath' (`:help using-scripts`).
import { fireEvent, hasHandlerFor } from '../editor/autocommands.ts';
import type { Editor } from '../editor/editor.ts';
import { reportText } from '../editor/error-flow.ts';
import { expandWildcards } from '../editor/file-names.ts';
import { absolutePath, expandEnvironment, hostPath, isDirectory, realPath } from '../editor/file-paths.ts';
import { optionItems } from '../editor/options/access.ts';
import { scriptFor, type Script } from '../editor/scripts.ts';
import { SourceContext } from '../editor/source-context.ts';
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { decodeFile } from '../text/file-encodings.ts';
import { hasWildcard, joinPath } from '../text/paths.ts';
import { Body, Line, type LineSource } from './lines/body.ts';
import { runNested } from './lines/execute.ts';
import { Runner } from './lines/runner.ts';
import { sharedLines } from './shared-scripts.ts';
import { interpreterOf } from './state.ts';
import { tell, tellWithLine, Verbose } from './verbose.ts';

export class ScriptContext extends SourceContext {
  /** That of `:scriptencoding`; empty where the lines are taken as they are. */
  encoding: Bytes = '';
  /** No more of it is read. */
  isCutOff = false;
}

/** A line that starts with a backslash continues the one before, unless 'cpoptions' has `C` when that is read. */
function scriptLines(vim: Editor, context: ScriptContext, lines: readonly Bytes[], firstNumber: number): LineSource {
  let next = 0;
  return (raw) => {
    if (next >= lines.length || context.isCutOff) {
      context.line = lines.length + firstNumber;
      return undefined;
    }
    const number = next + firstNumber;
    let text = lines[next++];
    for (; !raw && next < lines.length && !vim.options.cpoptions.includes('C'); next++) {
      const start = skipWhite(lines[next]);
      if (lines[next][start] === '\\') text += lines[next].slice(start + 1);
      else if (!lines[next].startsWith('"\\ ', start)) break;
    }
    return new Line((context.encoding && decodeFile(text, context.encoding, '?')?.text) || text, number);
  };
}

function sharedSource(context: ScriptContext, lines: readonly Line[]): LineSource {
  let next = 0;
  return () => {
    if (next < lines.length && !context.isCutOff) return lines[next++];
    context.line = lines.length + 1;
    return undefined;
  };
}

export function runScript(vim: Editor, script: Script, lines: readonly Bytes[], firstNumber = 1): void {
  runSource(vim, script, (context) => scriptLines(vim, context, lines, firstNumber));
}

function runSource(vim: Editor, script: Script, source: (context: ScriptContext) => LineSource): void {
  const outer = vim.context;
  const context = new ScriptContext(outer, 'script', script.path, script.id);
  script.runs++;
  vim.context = context;
  const body = new Body([], source(context));
  const { watchers } = interpreterOf(vim);
  for (const watcher of watchers) watcher.enter(vim, body);
  runNested(vim, new Runner(vim, body, 'script'));
  for (const watcher of watchers) watcher.leave(vim);
  if (vim.flow.interrupted && vim.flow.tryDepth === 0) reportText(vim, 'Interrupted');
  vim.context = outer;
}

function splitScript(text: Bytes): Bytes[] {
  const lines = text.replace(/^\xef\xbb\xbf/, '').split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines.map((line) => (line.includes('\0') ? line.slice(0, line.indexOf('\0')) : line));
}

/** Whether the file could be read. */
export function sourceFile(vim: Editor, name: Bytes): boolean {
  const expanded = expandEnvironment(vim, name);
  const path = absolutePath(vim, expanded);
  const details = { pattern: path, force: false };
  if (hasHandlerFor(vim, 'SourceCmd', path) && fireEvent(vim, 'SourceCmd', details)) {
    if (!vim.flow.aborting) fireEvent(vim, 'SourcePost', details);
    return !vim.flow.aborting;
  }
  if (isDirectory(vim, path)) return false;
  fireEvent(vim, 'SourcePre', details);
  const text = vim.host.files.read(hostPath(vim, path));
  const { verbose } = vim.options;
  if (text === undefined && verbose >= Verbose.Missing) tellWithLine(vim, `could not source "${name}"`);
  if (text === undefined) return false;
  if (verbose >= Verbose.Scripts) tellWithLine(vim, `sourcing "${name}"`);
  const script = scriptFor(vim, realPath(vim, path) ?? path);
  const shared = sharedLines(vim, text);
  if (shared) runSource(vim, script, (context) => sharedSource(context, shared));
  else runScript(vim, script, splitScript(text));
  if (vim.options.verbose >= Verbose.Scripts) {
    tell(vim, `finished sourcing ${name}`);
    if (vim.context.name) tell(vim, `continuing in ${vim.context.name}`);
  }
  if (!vim.flow.aborting) fireEvent(vim, 'SourcePost', details);
  return true;
}

/** What matches a pattern below a folder, either of which may hold wildcards. */
export function matchesBelow(vim: Editor, folder: Bytes, pattern: Bytes): Bytes[] {
  const path = joinPath(folder, pattern);
  if (hasWildcard(path)) return expandWildcards(vim, path);
  return vim.host.files.stat(hostPath(vim, path)) ? [path] : [];
}

/** Sources the first file that one of the patterns, parted by white space, matches below a folder; or `all` of them. */
export function sourceBelow(vim: Editor, folders: readonly Bytes[], patterns: Bytes, all: boolean): boolean {
  let found = false;
  for (const folder of folders) {
    for (const pattern of patterns.match(/(?:\\.|\S)+/g) ?? []) {
      for (const path of matchesBelow(vim, folder, pattern).filter((each) => !isDirectory(vim, each))) {
        sourceFile(vim, path);
        found = true;
        if (!all) return true;
      }
    }
  }
  return found;
}

export function packageFolders(vim: Editor, kind: 'start' | 'opt', name = '*'): Bytes[] {
  return optionItems(vim.options.packpath).map((folder) => joinPath(folder, `pack/*/${kind}/${name}`));
}

export function sourceRuntime(vim: Editor, patterns: Bytes, all: boolean): boolean {
  return sourceBelow(vim, optionItems(vim.options.runtimepath), patterns, all);
}

/** Sources the script that should define `folder#file#name`, once. With `again`, a missing one is looked for anew next time. */
export function autoload(vim: Editor, name: Bytes, again: boolean): boolean {
  const last = name.lastIndexOf('#');
  if (last <= 0 || name[0] === '#') return false;
  const path = `autoload/${name.slice(0, last).replaceAll('#', '/')}.vim`;
  const { autoloaded } = interpreterOf(vim);
  if (autoloaded.get(path) || (autoloaded.has(path) && !again)) return false;
  autoloaded.set(path, true);
  const found = sourceRuntime(vim, path, false) || sourceBelow(vim, packageFolders(vim, 'start'), path, false);
  autoloaded.set(path, found);
  return found;
}
