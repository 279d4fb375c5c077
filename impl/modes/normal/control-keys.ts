// The keys that repeat, cancel or only tell something (`:help various.txt`).
import { describeBytes, describeChar, toInvalidByte } from '../../editing/char-info.ts';
import { showCounts } from '../../editing/word-count.ts';
import { fireEvent } from '../../editor/autocommands.ts';
import { isModified } from '../../editor/buffer-file.ts';
import type { Editor } from '../../editor/editor.ts';
import { message } from '../../editor/messages.ts';
import { modeState } from '../../editor/mode-state.ts';
import { endVisual } from '../../editor/selection.ts';
import { unsupported } from '../../errors/errors.ts';
import { executeText } from '../../script/services.ts';
import { KEY } from '../../text/key-notation.ts';
import { copyPosition } from '../../text/position.ts';
import { commandWindow } from '../cmdline/line.ts';
import { hasUntypedKeys, keyStream, ringBell, stuffKeys } from '../key-stream.ts';
import type { KeyCommand, KeyRow, KeyTable } from '../key-table.ts';
import { synonyms } from '../motions/results.ts';
import { replayRedo } from '../redo.ts';
import { lookUpKeyword } from './keyword-lookup.ts';
import { lookUpTag, popTag } from './tag-keys.ts';
import { insertState } from '../insert/state.ts';

function repeatLastChange(vim: Editor, { count }: KeyCommand): false | void {
  const { visual } = vim;
  const usePrevious = modeState(vim).resumeInsert !== '' && !insertState(vim).stretch.hasEnded;
  const replayed = visual.active ? undefined : replayRedo(vim, count, usePrevious);
  if (!replayed) return false;
  if (!replayed.visual) return;
  visual.anchor = copyPosition(vim.window.cursor);
  visual.active = visual.reselects = visual.isRepeat = true;
  visual.select = false;
}

function escape(vim: Editor, { keys, count, register }: KeyCommand): void {
  const state = modeState(vim);
  const cancelsNothing = count === 0 && register === '';
  if (keys !== KEY.Esc && vim.inCommandWindow) {
    state.resumeInsert = '';
    commandWindow(vim).result = 'edit';
    return;
  }
  if (keys !== KEY.Esc) {
    const [command, loss] = vim.buffers.some(isModified) ? [':qa!', 'abandon all changes and '] : [':qa', ''];
    if (cancelsNothing && state.resumeInsert === '')
      message(vim, `Type  ${command}  and press <Enter> to ${loss}exit Vim`);
    if (!vim.options.insertmode) state.resumeInsert = '';
  }
  if (cancelsNothing) ringBell(vim);
  if (vim.options.insertmode && state.resumeInsert === '' && !hasUntypedKeys(vim) && keyStream(vim).closed === 0)
    state.resumeInsert = 'i';
}

function toNormalMode(vim: Editor, { keys }: KeyCommand): void {
  modeState(vim).resumeInsert = keys === '\x1c\x07' && vim.options.insertmode ? 'i' : '';
  if (vim.inCommandWindow) commandWindow(vim).result = 'cancel';
  endVisual(vim);
}

/** A count that was typed before it still waits for its command. */
function announceHold(vim: Editor, { count, operator }: KeyCommand): void {
  fireEvent(vim, 'CursorHold');
  if (count > 0 && operator === undefined) stuffKeys(vim, String(count));
}

const nothing = (tag: string): KeyRow => ({ tag, noEffect: true, run: () => undefined });
const lacking = (feature: string, tags: Record<string, string>): Record<string, KeyRow> =>
  synonyms(() => unsupported(feature), tags);
const same = (...keys: string[]): Record<string, string> => Object.fromEntries(keys.map((key) => [key, key]));

export const controlKeys: KeyTable = {
  // After an operator these count as a motion that goes nowhere.
  motions: {
    'g\x07': { tag: 'g_CTRL-G', run: showCounts },
    ga: { tag: 'ga', run: describeChar },
    g8: { tag: 'g8', run: (vim, { count }) => (count === 8 ? toInvalidByte(vim) && undefined : describeBytes(vim)) },
    gs: { tag: 'gs', run: (vim, { count1 }) => executeText(vim, `sleep ${count1}`) },
    [KEY.CursorHold]: { tag: '<CursorHold>', run: announceHold },
    'g<': nothing('g<'),
  },
  normal: {
    '.': { tag: '.', run: repeatLastChange },
    '"': { tag: 'quote', char: 'name', run: () => undefined },
    ...synonyms(escape, { [KEY.Esc]: '<Esc>', '\x03': 'CTRL-C' }),
    ...synonyms(toNormalMode, { '\x1c\x0e': 'CTRL-\\_CTRL-N', '\x1c\x07': 'CTRL-\\_CTRL-G' }),
    K: { tag: 'K', run: lookUpKeyword },
    // It shows memory use only in a Vim that is built for that.
    'g\x01': { tag: 'g_CTRL-A', run: () => false },
    '\x0c': nothing('CTRL-L'),
    '\x13': nothing('CTRL-S'),
    [KEY.Ignore]: nothing('<Ignore>'),
    [KEY.Nop]: nothing('<Nop>'),
    ...lacking('spelling', same('z=', 'zg', 'zG', 'zw', 'zW', 'zug', 'zuG', 'zuw', 'zuW', '[s', ']s', '[S', ']S')),
    ...lacking('diff mode', same('[c', ']c')),
    ...synonyms(lookUpTag, { '\x1d': 'CTRL-]', 'g]': 'g]', 'g\x1d': 'g_CTRL-]' }),
    '\x14': { tag: 'CTRL-T', run: popTag },
    ...lacking('help', { [KEY.F1]: '<F1>', [KEY.Help]: '<Help>' }),
  },
  visual: synonyms(toNormalMode, { '\x1c\x0e': 'v_CTRL-\\_CTRL-N', '\x1c\x07': 'v_CTRL-\\_CTRL-G' }),
};
