// Where the debugger stops and what the profiler measures (`:help :breakadd`).
import type { Editor } from '../editor/editor.ts';
import { absolutePath, compileNamePattern, expandEnvironment, patternOfGlob, withTilde } from '../editor/file-paths.ts';
import { matchContext } from '../editor/patterns.ts';
import type { SourceContext } from '../editor/source-context.ts';
import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';

export interface Point {
  readonly kind: 'func' | 'file' | 'expr';
  /** A pattern, or the expression. */
  readonly name: Bytes;
  /** 0 where none was given. */
  readonly line: number;
}

/** A point of the profiler has no line and no expression. */
export function parsePoint(vim: Editor, argument: Bytes, forProfile: boolean): Point {
  const [, kind, line, name] = /^(func|file|here|expr)[ \t]*(\d*)[ \t]*([^]*)$/.exec(argument) ?? fail(475, argument);
  if (forProfile && (kind === 'here' || kind === 'expr')) fail(475, argument);
  if (kind === 'here') {
    if (vim.buffer.path === '') fail(32);
    return name === '' ? { kind: 'file', name: vim.buffer.path, line: vim.window.cursor.line } : fail(475, argument);
  }
  if (name === '' || (kind === 'func' && name.includes('()'))) fail(475, argument);
  if (kind === 'expr') return { kind, name: line + name, line: 0 };
  if (kind === 'func') return { kind, name: name.replace(/^g:/, ''), line: Number(line) };
  const path = expandEnvironment(vim, name);
  return { kind: 'file', name: path[0] === '*' ? path : absolutePath(vim, path), line: Number(line) };
}

/** A script-local function also goes by its name without the prefix. */
export function isInside(vim: Editor, point: Point, { kind, name }: Pick<SourceContext, 'kind' | 'name'>): boolean {
  if (point.kind !== (kind === 'function' ? 'func' : kind === 'script' ? 'file' : '')) return false;
  const pattern = compileNamePattern(patternOfGlob(point.name));
  return [name, name.replace(/^<SNR>\d+_/, '')].some((each) => pattern.test(each, false, matchContext(vim)));
}

export function describePoint(vim: Editor, { kind, name, line }: Point): Bytes {
  return kind === 'expr' ? `expr ${name}` : `${kind} ${kind === 'file' ? withTilde(vim, name) : name}  line ${line}`;
}

/** With no line given, the first point of that name goes. */
export function removePoint<T extends Point>(
  vim: Editor,
  points: readonly T[],
  argument: Bytes,
  forProfile: boolean,
): T[] {
  if (argument[0] === '*') return [];
  const wanted = parsePoint(vim, argument, forProfile);
  const found = points.filter(
    ({ kind, name, line }) => kind === wanted.kind && name === wanted.name && (wanted.line || line) === line,
  );
  const first = found.sort((a, b) => a.line - b.line)[0] ?? fail(161, argument);
  return points.filter((point) => point !== first);
}
