// CTRL-R, CTRL-A and CTRL-@: text from a register, mostly as if it were typed.
import { putRegister } from '../../editing/put/put.ts';
import { clampCursor } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { isRegisterName, isSpecialRegister, readRegister, requireSpecialRegister } from '../../editor/registers.ts';
import { endVisual } from '../../editor/selection.ts';
import { undoState } from '../../editor/undo.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { copyPosition } from '../../text/position.ts';
import { withPlainKey } from '../char-entry.ts';
import { readExpression } from '../cmdline/read.ts';
import { literalKeys, ringBell, stuffKeys } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { langmapKey } from '../mappings/langmap.ts';
import { appendRedo, quoteLastChar } from '../redo.ts';
import { EXITS, type Binding, type KeyOutcome } from './bindings.ts';
import { insertState } from './state.ts';

const [CTRL_R, CTRL_O, CTRL_P] = ['R', 'O', 'P'].map(ctrl);

/** A way to bring a register into the text. False where it holds nothing. */
type Delivery = (vim: Editor, name: Bytes) => boolean;

/** `undefined`, after E29, where nothing has been inserted yet. */
const lastInserted = (vim: Editor): Bytes | undefined => attempt(vim, undefined, requireSpecialRegister, vim, '.');

function typeLastInserted(vim: Editor): boolean {
  const keys = lastInserted(vim);
  if (keys !== undefined) stuffKeys(vim, quoteLastChar(keys));
  return keys !== undefined;
}

function typeLastInsertedAndLeave(vim: Editor): KeyOutcome {
  const keys = lastInserted(vim);
  if (keys !== undefined) stuffKeys(vim, keys + KEY.Esc);
  else if (!vim.options.insertmode) return EXITS.escape;
}

/** `.` then puts what the register holds by that time, and not this text. */
function putting(keys: Bytes, matchesIndent: boolean): Delivery {
  return (vim, name) => {
    appendRedo(vim, keys + name);
    putRegister(vim, name, { before: true, cursor: 'after', matchesIndent });
    return true;
  };
}

const putSmallDelete = putting(CTRL_R, false);

function typing(keysOf: (text: Bytes) => Bytes): Delivery {
  return (vim, name) => {
    if (name === '.') return typeLastInserted(vim);
    if (isSpecialRegister(name)) {
      const text = attempt(vim, undefined, requireSpecialRegister, vim, name);
      if (text !== undefined) stuffKeys(vim, keysOf(text));
      return text !== undefined;
    }
    const register = readRegister(vim, name);
    if (!register) return false;
    const { lines, kind } = register;
    if (name === '-') lines.forEach(() => putSmallDelete(vim, name));
    const keys = name === '-' ? '\n'.repeat(Math.max(0, lines.length - 1)) : lines.map(keysOf).join('\n');
    stuffKeys(vim, kind === 'lines' ? `${keys}\n` : keys);
    return true;
  };
}

const AS_TYPED = typing((text) => text);
/** The keys that can come between CTRL-R and the name. */
const DELIVERIES = new Map<Bytes, [tag: string, deliver: Delivery]>([
  [CTRL_R, ['i_CTRL-R_CTRL-R', typing((text) => literalKeys(text, '\t'))]],
  [CTRL_O, ['i_CTRL-R_CTRL-O', putting(CTRL_R + CTRL_O, false)]],
  [CTRL_P, ['i_CTRL-R_CTRL-P', putting(CTRL_R + CTRL_P, true)]],
]);

/** The keys of the expression end no undo step, but a change that it makes to the text does. */
function* deliverExpression(vim: Editor, deliver: Delivery): Keyed<void> {
  const undo = undoState(vim);
  const hadSelection = vim.visual.active;
  const cursor = copyPosition(vim.window.cursor);
  undo.holds++;
  undo.expression = 'running';
  try {
    const isGiven = yield* readExpression(vim);
    vim.window.cursor = cursor;
    clampCursor(vim);
    if (!isGiven || !deliver(vim, '=')) ringBell(vim);
  } finally {
    undo.holds--;
    if (undoState(vim).expression === 'ended') insertState(vim).stretch.isSaved = false;
    undo.expression = undefined;
  }
  if (!hadSelection) endVisual(vim);
}

function deliverNamed(vim: Editor, name: Bytes, deliver: Delivery): void | Keyed<void> {
  if (name === '=') return deliverExpression(vim, deliver);
  if (!isRegisterName(name) || !deliver(vim, name)) ringBell(vim);
}

function afterCtrlR(vim: Editor, read: Bytes): void | Keyed<void> {
  const key = langmapKey(vim, read);
  const row = DELIVERIES.get(key);
  if (!row) return deliverNamed(vim, key, AS_TYPED);
  vim.trace?.('insert', row[0]);
  return withPlainKey(vim, (_, name) => deliverNamed(vim, langmapKey(vim, name), row[1]));
}

export const registerBindings: readonly Binding[] = [
  {
    keys: { [CTRL_R]: 'i_CTRL-R' },
    refills: 'from-above',
    endsSpaces: true,
    run: (vim) => withPlainKey(vim, afterCtrlR),
  },
  { keys: { [ctrl('A')]: 'i_CTRL-A' }, endsSpaces: true, run: (vim) => void typeLastInserted(vim) },
  { keys: { [KEY.Nul]: 'i_CTRL-@' }, endsSpaces: true, run: typeLastInsertedAndLeave },
];
