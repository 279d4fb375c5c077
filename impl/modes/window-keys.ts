// CTRL-W and `:wincmd`.
import { editFile } from '../editing/buffers/edit-file.ts';
import { checkMaySwitch, jumpToFile } from '../editing/buffers/switching.ts';
import { exchangeWindows, moveToEdge, moveToNewTab, neighbourOf, rotateWindows } from '../editing/windows/arrange.ts';
import { closeWindow } from '../editing/windows/close.ts';
import { goToWindow } from '../editing/windows/focus.ts';
import { splitWindow } from '../editing/windows/split.ts';
import { cycleTabs, openTab } from '../editing/windows/tabs.ts';
import { alternateBuffer, bufferWithNumber } from '../editor/buffers.ts';
import type { Editor } from '../editor/editor.ts';
import { setJumpMark } from '../editor/marks.ts';
import { endVisual } from '../editor/selection.ts';
import type { Window } from '../editor/window.ts';
import { equalize } from '../editor/windows/equalize.ts';
import { type Axis, HEIGHT, WIDTH } from '../editor/windows/frames.ts';
import { setWindowSize } from '../editor/windows/sizes.ts';
import { tabState } from '../editor/windows/state.ts';
import { fail } from '../errors/errors.ts';
import { executeText, tablesOf } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { ctrl, KEY } from '../text/key-notation.ts';
import { fileUnderCursor, goToNamedLine, goToNextTab, goToPreviousTab } from './file-keys.ts';
import { beep, nextKey } from './key-stream.ts';
import type { Keyed, KeyResult, KeyRow, KeyTable } from './key-table.ts';
import { lookUpTag } from './normal/tag-keys.ts';

type Action = (vim: Editor, count: number) => KeyResult | true;

const CTRL_W = ctrl('W');
const NAMED_KEYS: Readonly<Record<string, Bytes>> = {
  bar: '|',
  'g<Tab>': 'g\t',
  '<Up>': KEY.Up,
  '<Down>': KEY.Down,
  '<Left>': KEY.Left,
  '<Right>': KEY.Right,
};

/** An action that enters or moves a window, which cannot be done everywhere. */
const switching =
  (action: Action): Action =>
  (vim, count) => {
    checkMaySwitch(vim);
    return action(vim, count);
  };

const going = (pick: (vim: Editor, count: number) => Window | undefined): Action =>
  switching((vim, count) => {
    const window = pick(vim, count);
    return !!window && goToWindow(vim, window);
  });

const beside = (axis: Axis, step: 1 | -1): Action =>
  going((vim, count) => neighbourOf(vim, vim.window, axis, step, count || 1));

const cycling = (step: number): Action =>
  going(({ tab: { windows }, window }, count) => {
    if (windows.length === 1 && count !== 1) return undefined;
    return count > 0
      ? (windows[count - 1] ?? windows.at(-1))
      : windows.at((windows.indexOf(window) + step) % windows.length);
  });

const commanding =
  (name: Bytes, countFirst = false): Action =>
  (vim, count) => {
    endVisual(vim);
    const { vertical } = vim.modifiers;
    executeText(vim, countFirst ? `${count || ''}${vertical ? 'v' : ''}${name}` : `${name}${count || ''}`);
  };

const splitting = (vertical: boolean): Action =>
  switching((vim, size) => {
    endVisual(vim);
    if (vim.buffer.options.buftype === 'quickfix') executeText(vim, `${size || ''}${vertical ? 'v' : ''}new`);
    else splitWindow(vim, { size, vertical });
  });

const growing =
  (axis: Axis, sign: number): Action =>
  (vim, count) =>
    setWindowSize(vim, vim.window, axis, vim.window[axis.size] + sign * (count || 1));

const toEdge = (axis: Axis, after: boolean): Action => switching((vim, count) => moveToEdge(vim, axis, after, count));

const openingFile = (usesLine: boolean, inTab = false): Action =>
  switching((vim, count) => {
    const file = fileUnderCursor(vim, count || 1);
    if (!file) return false;
    setJumpMark(vim);
    if (inTab) openTab(vim);
    else splitWindow(vim);
    if (!editFile(vim, file.name, { hide: true, inNewWindow: true, noBang: true })) closeWindow(vim, vim.window, false);
    else if (usesLine) goToNamedLine(vim, file.line);
  });

function splitAlternate(vim: Editor, count: number): void {
  const buffer = count > 0 ? (bufferWithNumber(vim, count) ?? fail(92, count)) : (alternateBuffer(vim) ?? fail(23));
  endVisual(vim);
  splitWindow(vim);
  jumpToFile(vim, buffer);
}

/** By the ends of their help tags. */
const ACTIONS: Readonly<Record<string, Action>> = {
  's S CTRL-S': splitting(false),
  'v CTRL-V': splitting(true),
  'n CTRL-N': switching(commanding('new', true)),
  '^ CTRL-^': switching(splitAlternate),
  'q CTRL-Q': commanding('quit'),
  'c CTRL-C': commanding('close'),
  'o CTRL-O': commanding('only'),
  'z CTRL-Z': (vim) => commanding('pclose')(vim, 0),
  'j CTRL-J <Down>': beside(HEIGHT, 1),
  'k CTRL-K <Up>': beside(HEIGHT, -1),
  'h CTRL-H <Left>': beside(WIDTH, -1),
  'l CTRL-L <Right>': beside(WIDTH, 1),
  'w CTRL-W': cycling(1),
  W: cycling(-1),
  't CTRL-T': going((vim) => vim.tab.windows[0]),
  'b CTRL-B': going((vim) => vim.tab.windows.at(-1)),
  'p CTRL-P': going((vim) => tabState(vim.tab).previousWindow),
  P: going((vim) => vim.tab.windows.find((window) => window.options.previewwindow) ?? fail(441)),
  'x CTRL-X': switching(exchangeWindows),
  'r CTRL-R': switching((vim, count) => rotateWindows(vim, count || 1, false)),
  R: switching((vim, count) => rotateWindows(vim, count || 1, true)),
  K: toEdge(HEIGHT, false),
  J: toEdge(HEIGHT, true),
  H: toEdge(WIDTH, false),
  L: toEdge(WIDTH, true),
  T: switching(moveToNewTab),
  '=': (vim) => {
    const { vertical, horizontal } = vim.modifiers;
    equalize(vim, vertical === horizontal ? [HEIGHT, WIDTH] : [vertical ? HEIGHT : WIDTH]);
  },
  '+': growing(HEIGHT, 1),
  '-': growing(HEIGHT, -1),
  '>': growing(WIDTH, 1),
  '<': growing(WIDTH, -1),
  '_ CTRL-_': (vim, count) => setWindowSize(vim, vim.window, HEIGHT, count || vim.options.lines),
  bar: (vim, count) => setWindowSize(vim, vim.window, WIDTH, count || vim.options.columns),
  'f CTRL-F': openingFile(false),
  F: openingFile(true),
  gf: openingFile(false, true),
  gF: openingFile(true, true),
  '] CTRL-] } g] g}': switching((vim) => lookUpTag(vim, { keys: ctrl(']') })),
  gt: goToNextTab,
  gT: (vim, count) => cycleTabs(vim, -(count || 1)),
  'g<Tab>': goToPreviousTab,
};

/** Runs the command that follows CTRL-W, whichever family it belongs to. */
export function* runWindowKey(vim: Editor, given: Bytes, count: number): Keyed<void> {
  const keys = CTRL_W + given.replace(/^\x07/, 'g');
  const row = tablesOf(vim).keys.normal?.[keys];
  if (!row || !('run' in row) || /^\d/.test(given)) return beep(vim);
  vim.trace?.('normal', row.tag);
  const result = row.run(vim, { keys, count, count1: count || 1, register: '', char: '', operator: undefined });
  if ((result && 'next' in result ? yield* result : result) === false) beep(vim);
}

/** A count may stand after CTRL-W too. */
const countedRow: KeyRow = {
  tag: 'CTRL-W',
  *run(vim, { keys, count1 }) {
    let [digits, key] = ['', keys.slice(1)];
    for (; /^\d$/.test(key); key = yield* nextKey(vim, 'unmapped')) digits = (digits + key).slice(0, 9);
    if (key !== KEY.Esc)
      yield* runWindowKey(vim, key === 'g' ? key + (yield* nextKey(vim, 'unmapped')) : key, count1 * +digits);
  },
};

function rowsOf(tags: string, action: Action): [Bytes, KeyRow][] {
  const run: KeyRow['run'] = (vim, { count }) => (action(vim, count) === false ? false : undefined);
  return tags.split(' ').map((tag) => {
    const keys = NAMED_KEYS[tag] ?? (tag.startsWith('CTRL-') ? ctrl(tag[5]) : tag);
    return [CTRL_W + keys, { tag: `CTRL-W_${tag}`, run }];
  });
}

export const windowKeys: KeyTable = {
  normal: Object.fromEntries([
    ...Object.entries(ACTIONS).flatMap(([tags, action]) => rowsOf(tags, action)),
    ...[...'123456789'].map((digit) => [CTRL_W + digit, countedRow]),
    [`${CTRL_W}:`, { tag: 'CTRL-W_:', alias: ':' }],
  ]),
};
