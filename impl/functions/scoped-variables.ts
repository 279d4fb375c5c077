// The variables and options of another buffer, window or tab page.
import { withWindow } from '../editing/windows/focus.ts';
import { withoutEvents } from '../editor/autocommands.ts';
import type { Buffer } from '../editor/buffer.ts';
import { withBuffer } from '../editor/buffers.ts';
import type { Editor } from '../editor/editor.ts';
import { optionValue, setOptionValue } from '../editor/options/access.ts';
import { allOptions } from '../editor/options/specs.ts';
import type { Tab, Window } from '../editor/window.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { checkVariableName, checkWritable } from '../script/variables/store.ts';
import type { Bytes } from '../text/bytes.ts';
import { toText } from '../values/convert.ts';
import { checkLock } from '../values/locks.ts';
import { Dict, type Value } from '../values/value.ts';
import { emptyString, refuseInSandbox } from './arguments.ts';
import { bufferArgument } from './buffers.ts';
import { tabArgument, windowArgument } from './windows.ts';

function localOptions(vim: Editor, scope: 'buffer' | 'window'): Dict {
  const specs = allOptions().filter((spec) => spec.scope === scope && !spec.is('absent'));
  return Dict.of(Object.fromEntries(specs.map(({ name }) => [name, optionValue(vim, name, 'local')!])));
}

/** Call with the owner current. */
function lookUp(vim: Editor, variables: Dict, name: Bytes, scope?: 'buffer' | 'window'): Value | undefined {
  if (name[0] !== '&' || !scope) return name === '' ? variables : variables.get(name);
  const [, prefix, option] = /^&(?:([gl]):)?(.*)$/s.exec(name)!;
  return option === ''
    ? localOptions(vim, scope)
    : optionValue(vim, option, prefix === 'g' ? 'global' : prefix ? 'local' : undefined);
}

function assign(vim: Editor, variables: Dict, name: Bytes, value: Value): void {
  const shown = `${variables.scope}:${name}`;
  const entry = variables.entry(name);
  if (name === '') fail(461, shown);
  if (entry) checkWritable(vim, entry, shown);
  else {
    checkLock(variables.lock, shown);
    checkVariableName(name);
  }
  variables.set(name, value);
}

/** Reading needs no window of its own for the buffer. */
function getFromBuffer(vim: Editor, buffer: Buffer | undefined, name: Bytes): Value | undefined {
  const { window } = vim;
  const shown = window.buffer;
  window.buffer = buffer ?? shown;
  const value = buffer && lookUp(vim, buffer.variables, name, 'buffer');
  window.buffer = shown;
  return value;
}

function getFromWindow(vim: Editor, window: Window | undefined, name: Value): Value | undefined {
  return window && withWindow(vim, window, () => lookUp(vim, window.variables, toText(name), 'window'));
}

function setInWindow(vim: Editor, window: Window | undefined, given: Value, value: Value): void {
  const name = toText(given);
  refuseInSandbox(vim);
  if (!window) return;
  const set = (): void => setOptionValue(vim, name.slice(1), value, 'local');
  if (name[0] !== '&') assign(vim, window.variables, name, value);
  else if (window === vim.window) set();
  else withoutEvents(vim, () => withWindow(vim, window, set));
}

function windowOfTab(vim: Editor, tab: Tab | undefined, number: Value): Window | undefined {
  return tab && (number === 0 ? tab.current : windowArgument(vim, number, tab));
}

export const scopedVariableFunctions: FunctionTable = {
  getbufvar: {
    args: [2, 3],
    onError: emptyString,
    run: (vim, buffer, name, fallback = '') =>
      getFromBuffer(vim, bufferArgument(vim, buffer), toText(name)) ?? fallback,
  },
  getwinvar: {
    args: [2, 3],
    onError: emptyString,
    run: (vim, window, name, fallback = '') => getFromWindow(vim, windowOfTab(vim, vim.tab, window), name) ?? fallback,
  },
  gettabwinvar: {
    args: [3, 4],
    onError: emptyString,
    run: (vim, tab, window, name, fallback = '') =>
      getFromWindow(vim, windowOfTab(vim, tabArgument(vim, tab), window), name) ?? fallback,
  },
  gettabvar: {
    args: [2, 3],
    onError: emptyString,
    run(vim, number, name, fallback = '') {
      const tab = tabArgument(vim, number);
      return (tab && lookUp(vim, tab.variables, toText(name))) ?? fallback;
    },
  },
  setbufvar: {
    args: [3, 3],
    base: 3,
    run(vim, which, given, value) {
      refuseInSandbox(vim);
      const [buffer, name] = [bufferArgument(vim, which), toText(given)];
      if (buffer && name[0] === '&') withBuffer(vim, buffer, () => setOptionValue(vim, name.slice(1), value, 'local'));
      else if (buffer) assign(vim, buffer.variables, name, value);
    },
  },
  setwinvar: {
    args: [3, 3],
    base: 3,
    run: (vim, window, name, value) => setInWindow(vim, windowOfTab(vim, vim.tab, window), name, value),
  },
  settabwinvar: {
    args: [4, 4],
    base: 4,
    run: (vim, tab, window, name, value) =>
      setInWindow(vim, windowOfTab(vim, tabArgument(vim, tab) ?? vim.tab, window), name, value),
  },
  settabvar: {
    args: [3, 3],
    base: 3,
    run(vim, number, name, value) {
      refuseInSandbox(vim);
      const tab = tabArgument(vim, number);
      if (tab) assign(vim, tab.variables, toText(name), value);
    },
  },
};
