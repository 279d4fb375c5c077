// Finding buffers, and working in one that is not the current one.
import { fail, VimError } from '../errors/errors.ts';
import type { Pattern } from '../patterns/pattern.ts';
import type { Bytes } from '../text/bytes.ts';
import { copyPosition } from '../text/position.ts';
import { isNumber, type Value } from '../values/value.ts';
import { bufferFile } from './buffer-file.ts';
import type { Buffer } from './buffer.ts';
import { clampCursor } from './cursor.ts';
import type { Editor } from './editor.ts';
import { defineState } from './feature-state.ts';
import { absolutePath, compileNamePattern, patternOfGlob, realPath, withTilde } from './file-paths.ts';
import { matchContext } from './patterns.ts';
import { Window } from './window.ts';
import { tabState, windowShowing, windowState, workspace } from './windows/state.ts';

export function bufferWithNumber(vim: Editor, number: number): Buffer | undefined {
  const guess = vim.buffers[number - 1];
  return guess?.number === number ? guess : vim.buffers.find((buffer) => buffer.number === number);
}

export function alternateBuffer(vim: Editor): Buffer | undefined {
  return bufferWithNumber(vim, windowState(vim.window).alternate);
}

/** Makes a buffer the alternate one, unless `:keepalt` is in force. */
export function noteAlternate(vim: Editor, buffer: Buffer): void {
  if (!vim.modifiers.keepalt) windowState(vim.window).alternate = buffer.number;
}

/** Buffers by their paths, and by where the links in those lead. An entry holds while its buffer has that path. */
const pathIndex = defineState(() => new Map<Bytes, { readonly buffer: Buffer; readonly path: Bytes }>());

/** The directory of a buffer's path is resolved already. */
function linkTarget(vim: Editor, path: Bytes): Bytes | undefined {
  return path[0] === '/' && vim.host.files.readLink(path) !== undefined ? realPath(vim, path) : undefined;
}

/** An empty name is none. */
export function nameBuffer(
  vim: Editor,
  buffer: Buffer,
  name: Bytes,
  path = name && absolutePath(vim, name, true),
): void {
  Object.assign(buffer, { name, path });
  if (path === '') return;
  for (const key of [path, linkTarget(vim, path) ?? path]) pathIndex(vim).set(key, { buffer, path });
}

/** The buffer of a file, under whatever name it was opened. */
export function bufferOfFile(vim: Editor, name: Bytes): Buffer | undefined {
  const lookUp = (key: Bytes | undefined): Buffer | undefined => {
    const entry = pathIndex(vim).get(key ?? '');
    return entry && entry.buffer.path === entry.path && !bufferFile(entry.buffer).wiped ? entry.buffer : undefined;
  };
  const path = name && absolutePath(vim, name, true);
  return lookUp(path) ?? lookUp(linkTarget(vim, path));
}

function nameMatches(vim: Editor, buffer: Buffer, pattern: Pattern): boolean {
  const test = (name: Bytes): boolean => pattern.test(name, vim.options.fileignorecase, matchContext(vim));
  return [buffer.name, buffer.path].some((name) => name !== '' && (test(name) || test(withTilde(vim, name))));
}

/** The buffers that a file pattern names, by the rules of `:help bufname()`. More than one is an ambiguity. */
export function buffersMatching(vim: Editor, glob: Bytes, includingUnlisted: boolean, magic = true): Buffer[] {
  const source = patternOfGlob(glob);
  const [, start, body, end] = /^(\^?)(.*?)(\$?)$/s.exec(source)!;
  const forms = [body, start + body, body + end, start + body + end].map((form) => compileNamePattern(form, magic));
  for (const listed of includingUnlisted ? [true, false] : [true]) {
    const buffers = vim.buffers.filter((buffer) => buffer.options.buflisted === listed);
    let found: Buffer[] = [];
    for (const pattern of forms) {
      const matching = buffers.filter((buffer) => nameMatches(vim, buffer, pattern));
      if (matching.length === 1) return matching;
      if (matching.length > 1) found = matching;
    }
    if (found.length > 0) return found;
  }
  return [];
}

/** The buffer that the argument of a command such as `:buffer` names. */
export function bufferNamed(vim: Editor, glob: Bytes, includingUnlisted: boolean): Buffer {
  if (glob === '%') return vim.buffer;
  const { alternate } = windowState(vim.window);
  if (glob === '#')
    return alternate === 0
      ? (vim.buffers.find((buffer) => buffer.options.buflisted) ?? fail(85))
      : (alternateBuffer(vim) ?? fail(86, alternate));
  const found = buffersMatching(vim, glob, includingUnlisted, vim.options.magic);
  return found.length === 1 ? found[0] : fail(found.length > 1 ? 93 : 94, glob);
}

/** The `{buf}` argument of a function. With `loudly`, a name that matches none or several is an error. */
export function findBuffer(vim: Editor, value: Value, loudly = false): Buffer | undefined {
  if (isNumber(value)) return value === 0 ? alternateBuffer(vim) : bufferWithNumber(vim, Number(value));
  if (typeof value !== 'string') return undefined;
  if (value === '' || value === '%') return vim.buffer;
  if (value === '$') return vim.buffers.at(-1);
  if (value === '#') return alternateBuffer(vim);
  try {
    const found = buffersMatching(vim, value, true);
    return found.length === 1 ? found[0] : fail(found.length > 1 ? 93 : 94, value);
  } catch (thrown) {
    if (loudly || !(thrown instanceof VimError)) throw thrown;
    return undefined;
  }
}

function openTemporaryWindow(vim: Editor, buffer: Buffer): Window {
  const state = workspace(vim);
  const window = new Window((state.temporaryWindowId ||= ++state.lastWindowId), buffer, vim.options);
  windowState(window).temporary = true;
  // As for any window that brings the first status line.
  if (vim.options.laststatus === 1 && vim.tab.windows.length === 1) vim.messages.column = 0;
  vim.tab.windows.unshift(window);
  return window;
}

/** Makes a buffer the current one for a while, with no event. If no window here shows it, a temporary one does. */
export function withBuffer<T>(vim: Editor, buffer: Buffer, work: () => T): T {
  if (buffer === vim.buffer) return work();
  const { window: origin, tab, visual } = vim;
  const { previousWindow } = tabState(tab);
  const selection = { ...visual, anchor: copyPosition(visual.anchor) };
  const shown = windowShowing(tab, buffer);
  const window = shown ?? openTemporaryWindow(vim, buffer);
  vim.window = tab.current = window;
  visual.active = false;
  try {
    return work();
  } finally {
    if (!shown) {
      tab.windows = tab.windows.filter((other) => other !== window);
      if (tab.current === window) tab.current = tab.windows[0];
      if (vim.tabs.includes(tab)) vim.tab = tab;
    }
    if (vim.tab.windows.includes(origin)) vim.tab.current = origin;
    vim.window = vim.tab.current;
    tabState(tab).previousWindow = previousWindow;
    Object.assign(visual, selection);
    clampCursor(vim);
  }
}
