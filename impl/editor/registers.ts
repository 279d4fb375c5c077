import { type ErrorCode, fail, FAILED } from '../errors/errors.ts';
import { isAlphanumeric, isUpper } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength } from '../text/characters.ts';
import { charWidth } from '../text/width.ts';
import { toText } from '../values/convert.ts';
import { List } from '../values/value.ts';
import { alternateBuffer, bufferNamed, bufferWithNumber } from './buffers.ts';
import type { Editor } from './editor.ts';
import { attempt } from './error-flow.ts';
import { defineState } from './feature-state.ts';
import { searchPattern, setSearchPattern } from './search-memory.ts';
import { windowState } from './windows/state.ts';

export type RegisterKind = 'chars' | 'lines' | 'block';

export interface Register {
  readonly lines: Bytes[];
  kind: RegisterKind;
  /** A block's width in screen cells. */
  readonly width: number;
}

export const registerState = defineState(() => ({
  /** `0` to `9`, `a` to `z` and `-`. */
  stored: new Map<Bytes, Register>(),
  /** The one that the unnamed register points to. */
  unnamed: undefined as Bytes | undefined,
  /** `".`: the keys typed in the last Insert mode, without the command before them and the <Esc> after. */
  inserted: undefined as Bytes | undefined,
  /** `":` */
  commandLine: undefined as Bytes | undefined,
  /** `"=`, as source text. */
  expression: undefined as Bytes | undefined,
  expressionDepth: 0,
}));

/** An expression that reads its own register gets its source text once it is this deep. */
const MAX_EXPRESSION_DEPTH = 10;

/** A register that is a view of some other state, and holds nothing that was yanked or deleted. */
interface SpecialRegister {
  read(vim: Editor): Bytes | undefined;
  /** The error for using it while there is nothing to read. */
  readonly ifEmpty?: ErrorCode;
  /** Absent if it is read-only. */
  readonly write?: (vim: Editor, text: Bytes, append: boolean) => void;
  /** A command may name it as the place for its text. */
  readonly isDestination?: boolean;
  /** It takes a List of one item at most, as a String. */
  readonly isOneLine?: boolean;
}

/** `:help registers` */
const SPECIAL_REGISTERS = new Map<Bytes, SpecialRegister>([
  [':', { read: (vim) => registerState(vim).commandLine, ifEmpty: 30 }],
  ['.', { read: (vim) => registerState(vim).inserted, ifEmpty: 29 }],
  ['%', { read: (vim) => vim.buffer.name || undefined, ifEmpty: 32 }],
  [
    '#',
    {
      read: (vim) => alternateBuffer(vim)?.name || undefined,
      ifEmpty: 23,
      write: setAlternateFile,
      isDestination: true,
    },
  ],
  ['=', { read: evaluateExpressionRegister, write: setExpression, isOneLine: true }],
  ['_', { read: () => '', write: () => undefined, isDestination: true }],
  [
    '/',
    {
      read: (vim) => searchPattern(vim) || undefined,
      ifEmpty: 35,
      write: (vim, text) => setSearchPattern(vim, text),
      isOneLine: true,
    },
  ],
]);

export function isRegisterName(name: Bytes, writing = false): boolean {
  if (name.length !== 1) return false;
  if (isAlphanumeric(name.charCodeAt(0)) || name === '"' || name === '-') return true;
  return writing ? !!SPECIAL_REGISTERS.get(name)?.isDestination : isSpecialRegister(name);
}

/** Whether the register's text comes from elsewhere than a yank or delete. */
export function isSpecialRegister(name: Bytes): boolean {
  return SPECIAL_REGISTERS.has(name);
}

/** Where text for `name` is kept. Reading the unnamed register follows its pointer, and writing it goes to `0`. */
export function storedName(vim: Editor, name: Bytes, writing: boolean): Bytes {
  if (name === '' || name === '"') return (!writing && registerState(vim).unnamed) || '0';
  return isAlphanumeric(name.charCodeAt(0)) || name === '-' ? name.toLowerCase() : '0';
}

export const appendsToRegister = (name: Bytes): boolean => name !== '' && isUpper(name.charCodeAt(0));

/** Evaluates `"=`. A List gives a line for each item. */
export function evaluateExpressionRegister(vim: Editor): Bytes | undefined {
  const state = registerState(vim);
  if (state.expression === undefined || state.expressionDepth >= MAX_EXPRESSION_DEPTH) return state.expression;
  state.expressionDepth++;
  try {
    const value = vim.services.evaluate(vim, state.expression);
    if (value === undefined) return undefined;
    if (value instanceof List) return value.items.map((item) => `${toText(item)}\n`).join('');
    return attempt(vim, '', toText, value);
  } finally {
    state.expressionDepth--;
  }
}

/** The text of a register for which `isSpecialRegister` holds; `undefined` if there is none. */
export function specialRegisterText(vim: Editor, name: Bytes): Bytes | undefined {
  return SPECIAL_REGISTERS.get(name)?.read(vim);
}

/** As `specialRegisterText`, with Vim's error where there is none. */
export function requireSpecialRegister(vim: Editor, name: Bytes): Bytes {
  const text = specialRegisterText(vim, name);
  if (text !== undefined) return text;
  const code = SPECIAL_REGISTERS.get(name)?.ifEmpty;
  if (code === undefined) throw FAILED;
  return fail(code);
}

/** `undefined` for an empty register. A special one is a single piece of text, which may hold newlines. */
export function readRegister(vim: Editor, name: Bytes): Register | undefined {
  if (!isSpecialRegister(name)) return registerState(vim).stored.get(storedName(vim, name, false));
  const text = specialRegisterText(vim, name);
  return text === undefined ? undefined : { lines: [text], kind: 'chars', width: 0 };
}

export function joinRegister({ lines, kind }: Register): Bytes {
  return lines.join('\n') + (kind === 'lines' ? '\n' : '');
}

/** As `getregtype()`. */
export function registerType({ kind, width }: Register): Bytes {
  return kind === 'block' ? `\x16${width}` : kind === 'lines' ? 'V' : 'v';
}

/** As `@x` in an expression, which does not evaluate `"=`. */
export function registerText(vim: Editor, name: Bytes): Bytes {
  if (name === '=') return registerState(vim).expression ?? '';
  if (name === '@') name = '"';
  const register = name === '' || isRegisterName(name) ? readRegister(vim, name) : undefined;
  return register ? joinRegister(register) : '';
}

export interface RegisterShape {
  /** By default, lines if the text ends in a line break. */
  readonly kind?: RegisterKind;
  /** By default that of the widest line. */
  readonly width?: number;
}

function setAlternateFile(vim: Editor, text: Bytes): void {
  const number = /^\d/.test(text) ? parseInt(text, 10) : undefined;
  const buffer =
    number === undefined ? bufferNamed(vim, text, true) : (bufferWithNumber(vim, number) ?? fail(86, number));
  windowState(vim.window).alternate = buffer.number;
}

function setExpression(vim: Editor, text: Bytes, append: boolean): void {
  const state = registerState(vim);
  state.expression = append ? (state.expression ?? '') + text : text;
}

function store(vim: Editor, name: Bytes, append: boolean, build: (old: Register | undefined) => Register): void {
  if (!isRegisterName(name, true)) fail(354, name);
  const state = registerState(vim);
  const key = storedName(vim, name, true);
  const register = build(append || appendsToRegister(name) ? state.stored.get(key) : undefined);
  if (register.lines.length > 0) state.stored.set(key, register);
  else state.stored.delete(key);
  if (name === '"') state.unnamed = key;
}

/** A control character takes one cell. In a String, unlike a List, Vim measures from every byte of a character. */
function blockWidth(lines: readonly Bytes[], fromEveryByte: boolean): number {
  let widest = 0;
  for (const line of lines) {
    let width = 0;
    for (let at = 0; at < line.length; at += fromEveryByte ? 1 : charLength(line, at)) {
      width += line[at] < '\x80' ? 1 : charWidth(line, at, 0, 1);
    }
    widest = Math.max(widest, width);
  }
  return widest;
}

/** As `:let @x = text`. */
export function setRegisterText(
  vim: Editor,
  name: Bytes,
  text: Bytes,
  append = false,
  shape: RegisterShape = {},
): void {
  if (name === '@' || name === '') name = '"';
  const write = SPECIAL_REGISTERS.get(name)?.write;
  if (write) return write(vim, text, append);
  store(vim, name, append, (old) => {
    const kind = shape.kind ?? (text.endsWith('\n') || text.endsWith('\r') ? 'lines' : 'chars');
    const added = text.split('\n');
    if (kind !== 'chars' && text.endsWith('\n')) added.pop();
    const before = old?.lines.slice() ?? [];
    const joined = old?.kind === 'chars' ? [before.pop() + added[0], ...added.slice(1)] : added;
    return {
      lines: before.concat(joined),
      kind,
      width: kind === 'block' ? (shape.width ?? blockWidth(added, true)) : 0,
    };
  });
}

/** As `setreg()` with a List. */
export function setRegisterLines(
  vim: Editor,
  name: Bytes,
  lines: Bytes[],
  append: boolean,
  shape: RegisterShape,
): void {
  if (SPECIAL_REGISTERS.get(name)?.isOneLine) {
    if (lines.length > 1) fail(883);
    setRegisterText(vim, name, lines[0] ?? '', append);
  } else if (name !== '_') {
    const { kind = 'lines', width = blockWidth(lines, false) } = shape;
    store(vim, name, append, (old) => ({ lines: old?.lines.concat(lines) ?? lines, kind, width }));
  }
}
