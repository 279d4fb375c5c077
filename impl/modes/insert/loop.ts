// Reads and runs the keys of Insert mode until one of them leaves it.
import { isPromptBuffer, showPrompt } from './prompt.ts';
import { isInIndent } from '../../editing/indent.ts';
import { triggersIndent } from '../../editing/indenting/indent-keys.ts';
import { hasCodeIndent, reindentLine } from '../../editing/indenting/reindent.ts';
import { cursorLine, wantedScreenCol } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { reportCaught } from '../../editor/error-flow.ts';
import { mayHaveFolds, openFoldsAtCursor } from '../../editor/folds.ts';
import { scrollToCursorLine } from '../../editor/viewport.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY, withModifiers } from '../../text/key-notation.ts';
import { backspaceDigraphs } from '../char-entry.ts';
import { keyStream, nextKey, peekKey, pollKey, stuffKeys, ungetKey } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { isKeyed } from '../normal/operator.ts';
import { selectingKey } from '../normal/select-mode.ts';
import { completionKey, completionTakes, isCompleting } from './completion/keys.ts';
import { cursorKeys } from './cursor-keys.ts';
import { editingKeys } from './editing-keys.ts';
import { noteIdle } from './idle.ts';
import { modeKeys } from './mode-keys.ts';
import { registerKeys } from './register-keys.ts';
import { insertState, type InsertKey, type InsertRun, type InsertState, type KeyOutcome } from './state.ts';
import { beforeChange } from './stretch.ts';
import { typeKey } from './typing.ts';

const CTRL_G = ctrl('G');
const CTRL_V = ctrl('V');
/** They read more keys, and 'cinkeys' does not see them. */
const UNINDENTED = [CTRL_V, ctrl('Q')];

let rows: Map<Bytes, InsertKey> | undefined;

function rowOf(key: Bytes): InsertKey | undefined {
  return (rows ??= new Map(Object.entries({ ...editingKeys, ...cursorKeys, ...registerKeys, ...modeKeys }))).get(key);
}

function beforeKey(vim: Editor, state: InsertState, run: InsertRun): void {
  const { window } = vim;
  state.received = state.handedOn;
  state.handedOn = undefined;
  if (state.stretch.hasEnded) run.count = 0;
  else window.wantsCursorCol = true;
  if (isPromptBuffer(vim.buffer)) showPrompt(vim, run);
  if (mayHaveFolds(vim) && !(state.wasResumed && run.lastKey === '')) openFoldsAtCursor(vim);
  // Typing in a line that stays shorter than a screen row cannot bring the cursor out of view.
  const { line, col } = window.cursor;
  if (run.count > 1 || (line === run.shownLine && col < window.width / 2)) return;
  scrollToCursorLine(vim);
  run.shownLine = line;
}

/** With "startsel" in 'keymodel', a shifted cursor key starts a selection and moves as a command. */
function startsSelection(vim: Editor, key: Bytes): boolean {
  if (key.length !== 3 || vim.visual.active || !vim.options.keymodel.includes('startsel')) return false;
  const held = withModifiers({ key, modifiers: keyStream(vim).modifiers });
  selectingKey(vim, key);
  if (vim.visual.active) stuffKeys(vim, ctrl('O') + held);
  return vim.visual.active;
}

function reindent(vim: Editor): void {
  beforeChange(vim);
  reindentLine(vim);
}

/** Runs a key, with the reindenting that 'cinkeys' or 'indentkeys' asks for round it. */
function* runIndenting(vim: Editor, key: Bytes, run: InsertRun): Keyed<KeyOutcome> {
  const state = insertState(vim);
  const wasBlank = isInIndent(vim);
  if (!isCompleting(vim) && triggersIndent(vim, key, '!', wasBlank)) return reindent(vim);
  if (!isCompleting(vim) && state.mayReindent && triggersIndent(vim, key, '*', wasBlank)) reindent(vim);
  const started = runKey(vim, key, run);
  const outcome = isKeyed(started) ? yield* started : started;
  if (outcome === 'leave') return outcome;
  if (outcome === 'text') typeKey(vim, key);
  if (state.mayReindent && hasCodeIndent(vim) && triggersIndent(vim, key, ' ', wasBlank)) reindent(vim);
}

function runKey(vim: Editor, key: Bytes, run: InsertRun): KeyOutcome | Keyed<KeyOutcome> {
  if (key >= ' ' && key < '\x7f') return 'text';
  if (completionKey(vim, key) || startsSelection(vim, key)) return;
  const row = rowOf(key);
  if (!row) return 'text';
  // The wanted column is taken as late as can be, since most keys have no use for it.
  if (key.length === 3 || key === CTRL_G) wantedScreenCol(vim);
  vim.trace?.('insert', row.tag);
  return row.run(vim, key, run);
}

/** Gives the key that leaves. */
export function* typeUntilLeft(vim: Editor, run: InsertRun): Keyed<Bytes> {
  const state = insertState(vim);
  const stream = keyStream(vim);
  const digraphs = backspaceDigraphs(vim);
  for (;;) {
    beforeKey(vim, state, run);
    if (state.stopping) {
      run.count = 0;
      return KEY.Esc;
    }
    if (stream.seemsIdle || (stream.closed === 0 && peekKey(vim) === undefined)) noteIdle(vim);
    const read = pollKey(vim) ?? (yield* nextKey(vim));
    if (state.stopping) ungetKey(vim, read);
    if (state.stopping || read === KEY.Ignore || read === KEY.Nop) continue;
    let key = read;
    try {
      if (completionTakes(vim, read)) continue;
      key = digraphs.take(vim, read);
      const indents = hasCodeIndent(vim) && !UNINDENTED.includes(key);
      const started = indents ? runIndenting(vim, key, run) : runKey(vim, key, run);
      const outcome = isKeyed(started) ? yield* started : started;
      if (outcome === 'leave') return key;
      if (outcome === 'text') typeKey(vim, key);
    } catch (thrown) {
      reportCaught(vim, thrown);
      if ((key === KEY.CR || key === KEY.NL) && !vim.options.insertmode) return key;
    }
    run.lastKey = key;
    if (state.stretch.hasEnded) state.typedSpace = false;
    const { cursor } = vim.window;
    cursor.line = Math.min(cursor.line, vim.buffer.lines.count);
    cursor.col = Math.min(cursor.col, cursorLine(vim).length);
  }
}
