// The keys of CTRL-X mode and of the popup menu (`:help popupmenu-keys`).
import { setVimVariable } from '../../../editor/vim-variables.ts';
import type { Editor } from '../../../editor/editor.ts';
import { report } from '../../../editor/error-flow.ts';
import { message } from '../../../editor/messages.ts';
import { bottomLine, scrollLines } from '../../../editor/viewport.ts';
import { unsupported } from '../../../errors/errors.ts';
import type { Bytes } from '../../../text/bytes.ts';
import { charLength, previousChar } from '../../../text/characters.ts';
import { charSet } from '../../../text/classes.ts';
import { ctrl, isSpecialKey, KEY } from '../../../text/key-notation.ts';
import { keyStream, ringBell } from '../../key-stream.ts';
import { noteModeChange } from '../../mode-name.ts';
import { mayBackspace } from '../erasing.ts';
import { replacementFor } from '../events.ts';
import { isKeywordKey } from '../typing.ts';
import {
  announce,
  begin,
  finish,
  hasCompleteOption,
  noteMenuChange,
  search,
  select,
  showText,
  step,
  typedText,
} from './menu.ts';
import { menuBox, pageOf } from './popup.ts';
import { optionText, tagNames } from './sources.ts';
import {
  completionState,
  describeItem,
  isMenuShown,
  wantsMenu,
  type Completion,
  type CompletionKind,
} from './state.ts';

const [CTRL_E, CTRL_L, CTRL_N, CTRL_P, CTRL_R, CTRL_X, CTRL_Y] = [...'ELNPRXY'].map(ctrl);

/** What each letter starts after CTRL-X, with CTRL. Typed again, it goes to the next match. */
// prettier-ignore
const KINDS: Readonly<Record<string, CompletionKind>> = {
  L: 'whole_line', N: 'local', P: 'local', K: 'dictionary', T: 'thesaurus', I: 'path_patterns', ']': 'tags',
  F: 'files', D: 'path_defines', V: 'cmdline', Q: 'cmdline', U: 'function', O: 'omni',
};
const CONTINUABLE: readonly CompletionKind[] = ['keyword', 'local', 'whole_line', 'path_patterns', 'path_defines'];
const MENU_STEPS = new Map<Bytes, number>([
  ...[KEY.Up, KEY.PageUp, KEY.kPageUp, KEY.ShiftUp].map((key) => [key, -1] as const),
  ...[KEY.Down, KEY.PageDown, KEY.kPageDown, KEY.ShiftDown].map((key) => [key, 1] as const),
]);

const letterOf = (key: Bytes): string => (key < ' ' ? String.fromCharCode(key.charCodeAt(0) + 0x40) : '');

export function isCompleting(vim: Editor): boolean {
  const { current, prefix } = completionState(vim);
  return prefix !== '' || (current !== undefined && current.kind !== 'keyword' && current.kind !== 'local');
}

/** How far a key moves through the matches; 0 if it does not. */
function stepOf({ kind }: Completion, key: Bytes): number {
  if (key === CTRL_N || key === CTRL_P) return key === CTRL_N ? 1 : -1;
  if (KINDS[letterOf(key)] !== kind || key === KEY.Tab) return 0;
  return kind === 'whole_line' ? -1 : 1;
}

/** The keys that are valid in CTRL-X mode are not mapped. */
function isReserved(vim: Editor, key: Bytes): boolean {
  const { current, prefix } = completionState(vim);
  if (prefix !== '')
    return key === CTRL_E || key === CTRL_Y || (prefix === 'ctrl_x' && (key === CTRL_X || letterOf(key) in KINDS));
  if (!current || current.kind === 'keyword') return false;
  return (
    stepOf(current, key) !== 0 ||
    (current.kind !== 'local' && (key === CTRL_R || (MENU_STEPS.has(key) && isMenuShown(vim))))
  );
}

/** Scrolls by a line, unless the cursor would leave the window. */
function scroll(vim: Editor, key: Bytes): void {
  const { line } = vim.window.cursor;
  completionState(vim).prefix = 'scroll';
  vim.trace?.('insert', `i_CTRL-X_CTRL-${letterOf(key)}`);
  const { topLine, height } = vim.window;
  const fits = key === CTRL_E ? line > topLine : line < bottomLine(vim) || line < topLine + height - 1;
  if (fits) scrollLines(vim, key === CTRL_E ? 1 : -1);
}

function hasSource(vim: Editor, kind: CompletionKind): boolean {
  if (kind === 'tags' && !tagNames(vim)) report(vim, 433);
  if (kind !== 'dictionary' && kind !== 'thesaurus') return true;
  if (optionText(vim, kind) !== '' || (kind === 'thesaurus' && optionText(vim, 'thesaurusfunc') !== '')) return true;
  message(vim, `'${kind}' option is empty`);
  ringBell(vim);
  return false;
}

/** A word of one letter is never found as its own match, but what follows it can be. */
function canGoOn({ items, kind, original, adds }: Completion): boolean {
  return items.length > 0 || (original.length <= 1 && !adds && (kind === 'keyword' || kind === 'local'));
}

/** False for a key that means nothing after CTRL-X. */
function afterCtrlX(vim: Editor, key: Bytes): boolean {
  const state = completionState(vim);
  const letter = letterOf(key);
  const { previous, isDoubled } = state;
  if (key !== CTRL_X) state.previous = undefined;
  state.isDoubled = key === CTRL_X;
  // Whatever the key, CTRL-X mode is over before it acts, and a second CTRL-X starts it anew.
  for (const mode of key === CTRL_X ? (['', 'x'] as const) : ([''] as const)) {
    keyStream(vim).completionMode = mode;
    noteModeChange(vim);
  }
  if (key === CTRL_E || key === CTRL_Y) scroll(vim, key);
  if (key === CTRL_E || key === CTRL_Y || key === CTRL_X) return true;
  if (key === 's' || letter === 'S') {
    finish(vim);
    unsupported('spelling');
  }
  if (letter !== 'Z' && !(letter in KINDS)) return false;
  vim.trace?.('insert', `i_CTRL-X_CTRL-${letter}`);
  const kind =
    KINDS[letter] === 'local' && previous && (isDoubled || previous.kind !== 'local') ? 'keyword' : KINDS[letter];
  const continues = !isDoubled && previous?.kind === kind && CONTINUABLE.includes(kind) && canGoOn(previous);
  state.prefix = '';
  if (letter === 'Z') finish(vim);
  else if (hasSource(vim, kind)) begin(vim, kind, letter === 'P' || letter === 'L', continues ? previous : undefined);
  return true;
}

function startCtrlX(vim: Editor): void {
  const state = completionState(vim);
  const { current } = state;
  vim.trace?.('insert', 'i_CTRL-X');
  if (current) finish(vim);
  [state.previous, state.isDoubled, state.prefix, keyStream(vim).completionMode] = [current, false, 'ctrl_x', 'x'];
  keyStream(vim).isReserved = (key) => isReserved(vim, key);
  noteModeChange(vim);
}

/** The third state: the matches are those for `leader`. */
function narrow(vim: Editor, completion: Completion, leader: Bytes, isErased = false): void {
  showText(vim, completion, leader);
  completion.leader = leader;
  if (completion.refreshes || (isErased && leader.length < completion.searchedLength)) {
    search(vim, completion, leader);
    showText(vim, completion, leader);
    announce(vim, completion, true);
  }
  completion.original = leader;
  const { shown, selected, backward } = completion;
  const picks = !hasCompleteOption(vim, 'noselect');
  // Where nothing is left, CTRL-Y still takes the item that was selected.
  if (selected && shown.length > 0 && !shown.includes(selected))
    completion.selected = picks ? shown.at(backward ? -1 : 0) : undefined;
  completion.isInserted = false;
  completion.enterAccepts = isMenuShown(vim);
  noteMenuChange(vim, completion);
}

/** False where so much has been erased that the completion ends. */
function eraseFromLeader(vim: Editor, completion: Completion): boolean {
  const typed = typedText(vim, completion);
  const leader = typed.slice(0, previousChar(typed, typed.length));
  const isTooShort = leader.length < completion.searchedLength && !mayBackspace(vim, 'start');
  if (typed === '' || (leader === '' && completion.kind !== 'omni') || completion.kind === 'eval' || isTooShort)
    return false;
  narrow(vim, completion, leader, true);
  return true;
}

function fitsLeader(vim: Editor, { kind }: Completion, key: Bytes): boolean {
  if (isSpecialKey(key) || key < ' ' || key === '\x7f') return false;
  if (kind === 'files')
    return key !== '/' && (key.length > 1 || charSet(vim.options.isfname)![key.charCodeAt(0)] === 1);
  return kind === 'whole_line' || (kind === 'cmdline' || kind === 'omni' ? key !== ' ' : isKeywordKey(vim, key));
}

/** The keys that edit the text while the menu stays. */
function editsLeader(vim: Editor, completion: Completion, key: Bytes): boolean {
  const typed = typedText(vim, completion);
  if (key === KEY.BS || key === ctrl('H')) return eraseFromLeader(vim, completion);
  if (completion.isInserted) return false;
  if (key === CTRL_L) {
    const isLines = completion.kind === 'whole_line' || completion.kind === 'eval';
    const isAtFirst = !(completion.countsBackward ?? completion.backward) && !isLines;
    const word = (completion.selected ?? (isAtFirst ? completion.shown[0] : undefined))?.word ?? '';
    const next = word.substr(typed.length, charLength(word, typed.length));
    if (next !== '') narrow(vim, completion, typed + next);
    return next !== '' || !isLines;
  }
  if (!fitsLeader(vim, completion, key)) return false;
  narrow(vim, completion, typed + (replacementFor(vim, key) ?? key));
  return true;
}

/** CTRL-E, CTRL-Y and in the second state <CR> end the completion and do no more. */
function closes(vim: Editor, completion: Completion, key: Bytes): boolean {
  const isEnter = (key === KEY.CR || key === KEY.NL) && completion.enterAccepts;
  const accepts = (key === CTRL_Y || isEnter) && isMenuShown(vim);
  if (key === CTRL_E) {
    select(vim, completion, undefined, true, completion.leader);
    setVimVariable(vim, 'completed_item', describeItem(undefined));
  } else if (accepts && !completion.selected) showText(vim, completion, completion.original);
  else if ((key === CTRL_Y || isEnter) && completion.selected && !completion.isInserted)
    select(vim, completion, completion.selected, true);
  if (key === CTRL_E || key === CTRL_Y) vim.trace?.('insert', `complete_CTRL-${letterOf(key)}`);
  finish(vim, key === CTRL_E);
  return accepts || key === CTRL_E;
}

function duringCompletion(vim: Editor, completion: Completion, key: Bytes): boolean {
  const { followsCtrlX, kind } = completion;
  completion.followsCtrlX = key === CTRL_X && kind === 'cmdline' && !followsCtrlX;
  if (completion.followsCtrlX) return true;
  if (followsCtrlX && KINDS[letterOf(key)] !== kind) {
    finish(vim);
    startCtrlX(vim);
    return completionTakes(vim, key);
  }
  if (key === CTRL_R || key === KEY.Cmd || key === KEY.ScriptCmd || key === CTRL_X) return false;
  const isInPlace = vim.window.cursor.line === completion.line && vim.window.cursor.col >= completion.start;
  if (!isInPlace) {
    finish(vim);
    return false;
  }
  if (wantsMenu(vim) && completion.items.length > 0 && editsLeader(vim, completion, key)) return true;
  const menuStep = isMenuShown(vim) ? MENU_STEPS.get(key) : undefined;
  const count = menuStep ?? stepOf(completion, key);
  if (count === 0) return closes(vim, completion, key);
  const isPage = menuStep !== undefined && key !== KEY.Up && key !== KEY.Down;
  step(vim, completion, isPage ? count * pageOf(menuBox(vim, completion).height) : count, menuStep === undefined);
  return true;
}

/** Whether a completion that is under way, or CTRL-X mode, has used the key up. */
export function completionTakes(vim: Editor, key: Bytes): boolean {
  const { current, prefix } = completionState(vim);
  if (current) return duringCompletion(vim, current, key);
  if (prefix === '' || key === CTRL_R || key === KEY.Cmd || key === KEY.ScriptCmd) return false;
  if (prefix === 'ctrl_x' ? afterCtrlX(vim, key) : (key === CTRL_E || key === CTRL_Y) && (scroll(vim, key), true))
    return true;
  finish(vim);
  return false;
}

/** Whether the key starts a completion or CTRL-X mode. */
export function completionKey(vim: Editor, key: Bytes): boolean {
  if (key === CTRL_X) startCtrlX(vim);
  else if ((key === CTRL_N || key === CTRL_P) && vim.buffer.options.complete !== '') {
    vim.trace?.('insert', `i_CTRL-${letterOf(key)}`);
    begin(vim, 'keyword', key === CTRL_P);
  } else return false;
  return true;
}
