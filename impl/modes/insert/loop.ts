// Reads the keys of Insert mode and runs their bindings, until one of them gives a way out.
import { autoFormat } from '../../editing/formatting/auto-format.ts';
import { isInIndent } from '../../editing/indent.ts';
import { triggersIndent } from '../../editing/indenting/indent-keys.ts';
import { hasCodeIndent, reindentLine } from '../../editing/indenting/reindent.ts';
import { cursorLine, wantedScreenCol } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { reportCaught } from '../../editor/error-flow.ts';
import { mayHaveFolds, openFoldsAtCursor, openFoldsFor } from '../../editor/folds.ts';
import { scrollToCursorLine } from '../../editor/viewport.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY, withModifiers } from '../../text/key-notation.ts';
import { backspaceDigraphs } from '../char-entry.ts';
import { hebrewKey } from '../hebrew-keys.ts';
import { KeyMap } from '../key-map.ts';
import { keyStream, nextKey, peekKey, pollKey, stuffKeys, ungetKey } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { isKeyed } from '../normal/operator.ts';
import { selectingKey } from '../normal/select-mode.ts';
import { EXITS, type Binding, type Exit, type KeyOutcome, type Visit } from './bindings.ts';
import { completionKey, completionTakes, isCompleting } from './completion/keys.ts';
import { cursorBindings } from './cursor-keys.ts';
import { editingBindings } from './editing-keys.ts';
import { noteIdle } from './idle.ts';
import { modeBindings } from './mode-keys.ts';
import { isPromptBuffer, promptBindings, showPrompt } from './prompt.ts';
import { registerBindings } from './register-keys.ts';
import { insertState, type InsertState } from './state.ts';
import { beforeChange } from './stretch.ts';
import { expandsAbbreviation, typeKey } from './typing.ts';

/** A key has been dealt with, or will be once more keys have been read. */
type Step = Exit | void | Keyed<Exit | void>;

const CTRL_G = ctrl('G');
/** They read more keys, and 'cinkeys' does not see them. */
const QUOTES = [ctrl('V'), ctrl('Q')];
const SHIFTS_AND_ERASERS = [...[...'TDHWU'].map(ctrl), KEY.BS, KEY.Del];

let bindingsByKey: KeyMap<Binding[]> | undefined;

/** Those of special buffers and windows come first. */
function indexBindings(): KeyMap<Binding[]> {
  const index = new KeyMap<Binding[]>();
  for (const binding of [promptBindings, modeBindings, editingBindings, cursorBindings, registerBindings].flat())
    for (const key of Object.keys(binding.keys)) index.set(key, [...(index.get(key) ?? []), binding]);
  return index;
}

function bindingOf(vim: Editor, key: Bytes): Binding | undefined {
  const bindings = (bindingsByKey ??= indexBindings()).get(key);
  if (!bindings) return undefined;
  vim.trace?.('insert', bindings[0].keys[key]);
  for (let index = 0; index < bindings.length; index++) if (bindings[index].when?.(vim) ?? true) return bindings[index];
  return undefined;
}

function conclude(vim: Editor, binding: Binding, key: Bytes, outcome: KeyOutcome): Exit | void {
  if (binding.endsSpaces) insertState(vim).stretch.endsInSpace = false;
  if (outcome === 'text') return typeKey(vim, key);
  if (binding.refills) autoFormat(vim, false, binding.refills === 'from-above');
  return outcome;
}

function* concludeLater(vim: Editor, binding: Binding, key: Bytes, keyed: Keyed<KeyOutcome>): Keyed<Exit | void> {
  return conclude(vim, binding, key, yield* keyed);
}

/** With "startsel" in 'keymodel', a shifted cursor key starts a selection and moves as a command. */
function startsSelection(vim: Editor, key: Bytes): boolean {
  if (key.length !== 3 || vim.visual.active || !vim.options.keymodel.includes('startsel')) return false;
  const held = withModifiers({ key, modifiers: keyStream(vim).modifiers });
  selectingKey(vim, key);
  if (vim.visual.active) stuffKeys(vim, ctrl('O') + held);
  return vim.visual.active;
}

function runKey(vim: Editor, key: Bytes, visit: Visit): Step {
  if (key >= ' ' && key < '\x7f') return typeKey(vim, key);
  if (completionKey(vim, key) || startsSelection(vim, key)) return;
  const binding = bindingOf(vim, key);
  if (!binding) return typeKey(vim, key);
  if (binding.endsWord && expandsAbbreviation(vim, key)) return;
  // The wanted column is taken as late as can be, since most keys have no use for it.
  if (key.length === 3 || key === CTRL_G) wantedScreenCol(vim);
  const outcome = binding.run(vim, key, visit);
  return isKeyed(outcome) ? concludeLater(vim, binding, key, outcome) : conclude(vim, binding, key, outcome);
}

function reindent(vim: Editor): void {
  beforeChange(vim);
  reindentLine(vim);
}

/** 'cinkeys' or 'indentkeys' can have the line indented in place of a key, before it or after it. */
function* runKeyInCode(vim: Editor, key: Bytes, visit: Visit): Keyed<Exit | void> {
  const state = insertState(vim);
  const wasBlank = isInIndent(vim);
  if (!isCompleting(vim) && triggersIndent(vim, key, '!', wasBlank)) return reindent(vim);
  if (!isCompleting(vim) && !state.hasOwnIndent && triggersIndent(vim, key, '*', wasBlank)) reindent(vim);
  const step = runKey(vim, key, visit);
  const exit = isKeyed(step) ? yield* step : step;
  if (!exit && !state.hasOwnIndent && hasCodeIndent(vim) && triggersIndent(vim, key, ' ', wasBlank)) reindent(vim);
  return exit;
}

/** Typing opens the folds round the cursor. A move, a shift or an erasure that ends in a closed one does so only if 'foldopen' says so. */
function openFolds(vim: Editor, state: InsertState, visit: Visit): void {
  const isTyping =
    visit.lastKey === '' ? !state.wasResumed : !state.stretch.hasEnded && !SHIFTS_AND_ERASERS.includes(visit.lastKey);
  if (isTyping) openFoldsAtCursor(vim);
  else openFoldsFor(vim, 'insert');
}

/** What the user would see before the next key: the prompt, and the cursor in view. */
function present(vim: Editor, state: InsertState, visit: Visit): void {
  const { window } = vim;
  if (isPromptBuffer(vim.buffer)) showPrompt(vim, visit);
  if (mayHaveFolds(vim)) openFolds(vim, state, visit);
  // Typing in a line that stays shorter than a screen row cannot bring the cursor out of view, and one that copies
  // make longer is looked at when they are done.
  const { line, col } = window.cursor;
  if (line === visit.shownLine && (visit.copies > 0 || col < window.width / 2)) return;
  scrollToCursorLine(vim);
  visit.shownLine = line;
}

function keepCursorInText(vim: Editor): void {
  const { cursor } = vim.window;
  cursor.line = Math.min(cursor.line, vim.buffer.lines.count);
  cursor.col = Math.min(cursor.col, cursorLine(vim).length);
}

function endKey(vim: Editor, key: Bytes, visit: Visit, exit: Exit | void): Exit | void {
  if (exit) return exit;
  visit.lastKey = key;
  keepCursorInText(vim);
}

/** A line break that fails ends the mode. */
function endFailedKey(vim: Editor, key: Bytes, visit: Visit, thrown: unknown): Exit | void {
  reportCaught(vim, thrown);
  const leaves = (key === KEY.CR || key === KEY.NL) && !vim.options.insertmode;
  return endKey(vim, key, visit, leaves ? EXITS.escape : undefined);
}

function* endKeyLater(vim: Editor, key: Bytes, visit: Visit, rest: Keyed<Exit | void>): Keyed<Exit | void> {
  try {
    return endKey(vim, key, visit, yield* rest);
  } catch (thrown) {
    return endFailedKey(vim, key, visit, thrown);
  }
}

function takeKey(vim: Editor, key: Bytes, visit: Visit): Step {
  if (insertState(vim).stopping) return ungetKey(vim, key);
  if (key === KEY.Ignore || key === KEY.Nop) return;
  try {
    if (completionTakes(vim, key)) return void (visit.lastKey = key);
    if (vim.options.hkmap && keyStream(vim).wasTyped) key = hebrewKey(vim, key);
    key = backspaceDigraphs(vim).take(vim, key);
    const step = (hasCodeIndent(vim) && !QUOTES.includes(key) ? runKeyInCode : runKey)(vim, key, visit);
    return isKeyed(step) ? endKeyLater(vim, key, visit, step) : endKey(vim, key, visit, step);
  } catch (thrown) {
    return endFailedKey(vim, key, visit, thrown);
  }
}

function* awaitKey(vim: Editor, visit: Visit): Keyed<Exit | void> {
  const step = takeKey(vim, yield* nextKey(vim), visit);
  return isKeyed(step) ? yield* step : step;
}

/** Types the keys that are there, which needs no generator. Gives the way out, or work that reads more keys. */
export function typeWaitingKeys(vim: Editor, visit: Visit): Exit | Keyed<Exit | void> {
  const state = insertState(vim);
  const stream = keyStream(vim);
  for (;;) {
    state.received = state.handedOn;
    state.handedOn = undefined;
    if (state.stretch.hasEnded) visit.copies = 0;
    else vim.window.wantsCursorCol = true;
    present(vim, state, visit);
    if (state.stopping) return EXITS.atOnce;
    if (stream.seemsIdle || (stream.closed === 0 && peekKey(vim) === undefined)) noteIdle(vim);
    const key = pollKey(vim);
    const step = key === undefined ? awaitKey(vim, visit) : takeKey(vim, key, visit);
    if (step) return step;
  }
}

/** Goes on from what `typeWaitingKeys` gave. */
export function* typeUntilExit(vim: Editor, visit: Visit, step = typeWaitingKeys(vim, visit)): Keyed<Exit> {
  while (isKeyed(step)) step = (yield* step) || typeWaitingKeys(vim, visit);
  return step;
}
