// Walks the lines of the buffer and of the files that it includes (:help include-search).
import type { Editor } from '../editor/editor.ts';
import { hostPath, realPath } from '../editor/file-paths.ts';
import { effectiveOption, optionScriptId } from '../editor/options/access.ts';
import { matchContext, patternOf } from '../editor/patterns.ts';
import { setVimVariable } from '../editor/vim-variables.ts';
import { evaluateText, withContext } from '../script/services.ts';
import { toText } from '../values/convert.ts';
import type { LineSource, StringMatch } from '../patterns/pattern.ts';
import type { Bytes } from '../text/bytes.ts';
import { charSet } from '../text/classes.ts';
import { findInPath } from './files/find-file.ts';

export interface SourceFile {
  readonly name: Bytes;
  readonly lines: LineSource;
  /** `undefined` for the buffer. */
  readonly includer: SourceFile | undefined;
}

export interface Include {
  /** The name as the line has it, with its quotes or angle brackets. */
  readonly written: Bytes;
  /** `undefined` where it was not found. */
  readonly file: SourceFile | undefined;
  /** It was included before, and is not walked again. */
  readonly isRepeat: boolean;
}

export interface SourceLine {
  readonly file: SourceFile;
  readonly line: number;
  readonly include?: Include;
}

/** The start and end of the file's name in a line that 'include' matches. */
function nameSpan(vim: Editor, text: Bytes, match: StringMatch): [number, number] {
  if (effectiveOption(vim, 'include').includes('\\zs')) return [match.start, match.end];
  const nameChars = charSet(vim.options.isfname)!;
  const isNameChar = (at: number): boolean => text.charCodeAt(at) >= 0x80 || nameChars[text.charCodeAt(at)] === 1;
  let start = match.end;
  while (start < text.length && !isNameChar(start)) start++;
  let end = start;
  while (isNameChar(end)) end++;
  return [start, end];
}

export function throughIncludeExpr(vim: Editor, name: Bytes): Bytes {
  setVimVariable(vim, 'fname', name);
  const value = withContext(vim, '', optionScriptId(vim, 'includeexpr'), () =>
    evaluateText(vim, vim.buffer.options.includeexpr),
  );
  setVimVariable(vim, 'fname', '');
  return toText(value ?? name);
}

function locate(vim: Editor, name: Bytes, includer: SourceFile): Bytes | undefined {
  const search = { limit: 1, nearFileFirst: true, relativeTo: includer.includer ? includer.name : undefined };
  const wanted = vim.buffer.options.includeexpr === '' ? name : throughIncludeExpr(vim, name);
  return name === '' ? undefined : findInPath(vim, wanted, effectiveOption(vim, 'path'), search)[0];
}

function readInclude(
  vim: Editor,
  text: Bytes,
  match: StringMatch,
  includer: SourceFile,
  seen: Map<Bytes, SourceFile>,
): Include {
  const [start, end] = nameSpan(vim, text, match);
  const [from, to] = [
    /["<]/.test(text.charAt(start - 1)) ? start - 1 : start,
    /[">]/.test(text.charAt(end)) ? end + 1 : end,
  ];
  const written = start === end ? text.slice(match.end) : text.slice(from, to);
  const name = locate(vim, text.slice(start, end), includer);
  if (name === undefined) return { written, file: undefined, isRepeat: false };
  const path = realPath(vim, name) ?? name;
  if (seen.has(path)) return { written, file: seen.get(path), isRepeat: true };
  const lines = (vim.host.files.read(hostPath(vim, name)) ?? '').match(/[^\n]*\n|[^\n]+/g) ?? [];
  const get = (line: number): Bytes => (lines[line - 1] ?? '').replace(/\r?\n$/, '');
  seen.set(path, { name, lines: { count: lines.length, get }, includer });
  return { written, file: seen.get(path), isRepeat: false };
}

/** Lines `first` to `last` of the buffer. The lines of an included file follow the line that includes it. */
export function* sourceLines(vim: Editor, first: number, last: number): Generator<SourceLine> {
  const source = effectiveOption(vim, 'include');
  const pattern = source === '' ? undefined : patternOf(vim, source);
  const { name, lines } = vim.buffer;
  const seen = new Map<Bytes, SourceFile>();
  const end = Math.min(last, lines.count);
  const open = [{ file: { name, lines, includer: undefined } as SourceFile, line: Math.min(first, end), end }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const { file } = top;
    const line = top.line++;
    if (line >= top.end) open.pop();
    vim.budget.spend(1);
    const match = pattern?.matchString(file.lines.get(line), 0, false, matchContext(vim));
    const include = match && readInclude(vim, file.lines.get(line), match, file, seen);
    yield { file, line, include };
    const inner = include?.isRepeat ? undefined : include?.file;
    if (inner && inner.lines.count > 0) open.push({ file: inner, line: 1, end: inner.lines.count });
  }
}
