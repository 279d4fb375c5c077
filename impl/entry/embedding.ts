// The engine as a library. docs/embedding.md is its manual.
import type { Limits } from '../editor/budget.ts';
import { clampCursor } from '../editor/cursor.ts';
import { replaceLines } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { reportText } from '../editor/error-flow.ts';
import { scriptFor } from '../editor/scripts.ts';
import { endUndoStep } from '../editor/undo.ts';
import { errorText, Exit, LimitError } from '../errors/errors.ts';
import type { Host } from '../host/host.ts';
import { memoryHost } from '../host/memory-host.ts';
import { keyStream, typeKeys } from '../modes/key-stream.ts';
import type { Keyed } from '../modes/key-table.ts';
import { mainLoop } from '../modes/normal.ts';
import { listFunction } from '../script/calls/registry.ts';
import { FunctionCode, UserFunction } from '../script/calls/user-function.ts';
import { Body } from '../script/lines/body.ts';
import { callValue, evaluateText } from '../script/services.ts';
import { runScript } from '../script/sourcing.ts';
import { decodeUtf8, encodeUtf8, type Bytes } from '../text/bytes.ts';
import { keysFromNotation } from '../text/key-notation.ts';
import { LineTree } from '../text/line-tree.ts';
import type { Value } from '../values/value.ts';
import { createEditor } from './instance.ts';
import { bytesOfText, fromJs, toJs, type JsValue } from './js-values.ts';
import { recover } from './recovery.ts';
import { limitOf } from './run-vim.ts';

export interface VimOptions {
  /** The buffer's text, or its lines. */
  readonly text?: string | readonly string[];
  /** What the scripts can reach. By default that is an empty file system in memory, and no process. */
  readonly host?: Host;
  /** Each call of the instance has these to itself. */
  readonly limits?: Limits;
}

/** What a person would have seen. */
export interface Outcome {
  /** The lines of all messages, the errors among them. */
  readonly messages: string[];
  readonly errors: string[];
  /** What was asked for that the engine lacks. */
  readonly unsupported: string[];
  /** The exit status, if the editor was told to quit. The instance can still be used. */
  readonly quit?: number;
}

/** Thrown by `evaluate` and `call` where Vim gives an error. */
export class ScriptError extends Error {
  override readonly name = 'ScriptError';

  constructor(readonly errors: readonly string[]) {
    super(errors.join('\n'));
  }
}

const DEFAULT_LIMITS: Limits = { milliseconds: 5000, memory: 512 * 2 ** 20 };
const SCRIPT_NAME = 'script';

function linesOf(text: string | readonly string[]): Bytes[] {
  const lines = (typeof text === 'string' ? text.split('\n') : text).map(bytesOfText);
  return lines.length > 0 ? lines : [''];
}

export class Vim {
  readonly #vim: Editor;
  #loop: Keyed<never> | undefined;
  #depth = 0;

  constructor({ text = '', host = memoryHost(), limits }: VimOptions) {
    const vim = (this.#vim = createEditor(host, { ...DEFAULT_LIMITS, ...limits }));
    const lines = linesOf(text);
    vim.buffer.lines = new LineTree(lines);
    vim.buffer.isEmpty = lines.length === 1 && lines[0] === '';
    vim.starting = vim.options.more = false;
  }

  /** Runs Vim script as a sourced file: after an error it goes on. All calls share one `s:` scope. */
  run(script: string): Outcome {
    const vim = this.#vim;
    return this.#guarded(() => {
      const isOwnStep = this.#depth === 1 && vim.mode === 'normal';
      if (isOwnStep) endUndoStep(vim);
      runScript(vim, scriptFor(vim, SCRIPT_NAME), encodeUtf8(script).split(/\r?\n/));
      if (isOwnStep) endUndoStep(vim);
    });
  }

  /** Types keys in Vim's `<>` notation. A command that they leave unfinished waits for the next call. */
  type(keys: string): Outcome {
    if (this.#depth > 0) throw new Error('keys cannot be typed from a function that a script calls: use feedkeys()');
    return this.#guarded(() => {
      typeKeys(this.#vim, keysFromNotation(encodeUtf8(keys)));
      (this.#loop ??= mainLoop(this.#vim)).next();
    });
  }

  /** Tells it that 'timeoutlen' has passed, so that keys which could begin a longer mapping are waited on no more. */
  timeout(): Outcome {
    const stream = keyStream(this.#vim);
    stream.timedOut = true;
    const outcome = this.type('');
    stream.timedOut = false;
    return outcome;
  }

  evaluate(expression: string): JsValue {
    return this.#valueOf(() => evaluateText(this.#vim, bytesOfText(expression)));
  }

  /** Calls a built-in or a user function. The arguments stay values, so nothing needs quoting. */
  call(name: string, ...args: JsValue[]): JsValue {
    const values = args.map((arg) => fromJs(arg));
    return this.#valueOf(() => callValue(this.#vim, bytesOfText(name), values));
  }

  /** Makes a JavaScript function callable from Vim script. What it throws becomes an error that `:catch` can take. */
  define(name: string, implementation: (...args: never[]) => JsValue | void): void {
    if (!/^[A-Z]\w*$/.test(name))
      throw new TypeError(`a function's name must be a word that starts with a capital: ${name}`);
    const code = new FunctionCode({ parameters: [], defaults: [], takesMore: true, abort: true }, new Body([]), 1);
    code.compiled = (vim, frame) => {
      try {
        return fromJs(implementation(...(frame.args.map((arg) => toJs(arg)) as never[])));
      } catch (thrown) {
        if (thrown instanceof Exit || limitOf(thrown) !== undefined) throw thrown;
        reportText(vim, bytesOfText(`${name}: ${thrown instanceof Error ? thrown.message : String(thrown)}`));
        return -1;
      }
    };
    listFunction(this.#vim, new UserFunction(this.#vim, name, code, undefined));
  }

  get lines(): string[] {
    const { lines } = this.#vim.buffer;
    return Array.from({ length: lines.count }, (_, index) => decodeUtf8(lines.get(index + 1)).replaceAll('\n', '\0'));
  }

  /** The lines, joined by newlines. Setting it is a change that can be undone. */
  get text(): string {
    return this.lines.join('\n');
  }

  set text(text: string) {
    const vim = this.#vim;
    this.#valueOf(() => {
      if (!vim.buffer.options.modifiable) throw new ScriptError([errorText(21)]);
      endUndoStep(vim);
      replaceLines(vim, vim.buffer, 1, vim.buffer.lines.count, linesOf(text));
      endUndoStep(vim);
      clampCursor(vim);
      return 0;
    });
  }

  /** The line and the byte column, both from 1. */
  get cursor(): readonly [line: number, column: number] {
    const { line, col } = this.#vim.window.cursor;
    return [line, col + 1];
  }

  set cursor([line, column]: readonly [line: number, column: number]) {
    this.call('cursor', line, column);
  }

  /** As `mode(1)` gives it: `n`, `no`, `v`, `i`, `c` and so on. */
  get mode(): string {
    return this.call('mode', 1) as string;
  }

  #valueOf(work: () => Value | undefined): JsValue {
    let value: JsValue | undefined;
    const { errors } = this.#guarded(() => {
      const result = work();
      if (result !== undefined) value = toJs(result);
    });
    if (errors.length > 0 || value === undefined) throw new ScriptError(errors);
    return value;
  }

  #guarded(work: () => void): Outcome {
    const vim = this.#vim;
    const { messages, flow } = vim;
    const [{ screen }, { listener }] = [messages, flow];
    const errors: string[] = [];
    let shown = '';
    let quit: number | undefined;
    if (this.#depth++ === 0) vim.budget.reset();
    messages.screen = (text) => vim.budget.checkBytes((shown += text).length, text.length);
    flow.listener = (text) => errors.push(decodeUtf8(text));
    try {
      work();
    } catch (thrown) {
      if (this.#depth > 1) throw thrown;
      this.#loop = undefined;
      recover(vim);
      const limit = limitOf(thrown);
      if (thrown instanceof Exit) quit = thrown.code;
      else throw limit === undefined || thrown instanceof LimitError ? thrown : new LimitError(limit);
    } finally {
      [messages.screen, flow.listener] = [screen, listener];
      if (--this.#depth === 0) flow.failed = flow.halted = flow.neverThrows = flow.interrupted = flow.aborting = false;
    }
    const unsupported = [...vim.unsupported];
    vim.unsupported.clear();
    const lines = shown === '' ? [] : decodeUtf8(shown).replace(/^\n/, '').split('\n');
    return { messages: lines, errors, unsupported, ...(quit !== undefined && { quit }) };
  }
}

export function createVim(options: VimOptions = {}): Vim {
  return new Vim(options);
}
