// Completion on the command line: 'wildchar' and the keys that go with it (`:help cmdline-completion`).
import type { Editor } from '../../editor/editor.ts';
import { advanceTo, put, startMessage } from '../../editor/messages.ts';
import type { Bytes } from '../../text/bytes.ts';
import { compareIgnoringCase } from '../../text/case.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { codePointLength, encodeCodePoint } from '../../text/utf8.ts';
import { displayWidth } from '../../text/width.ts';
import { beep, keyStream, ringBell } from '../key-stream.ts';
import { completionsAt, type Completions } from './completion/find.ts';
import type { CommandLine, LineOutcome } from './line.ts';

/** What a key does to the matches: takes their common start, all of them, or leaves the text alone. */
type Take = 'longest' | 'all' | 'none';

const [CTRL_A, CTRL_D, CTRL_E, CTRL_L, CTRL_N, CTRL_P, CTRL_Y] = [...'ADELNPY'].map(ctrl);

/** 'wildchar' holds a special key as a negative number. */
function keyOfNumber(code: number): Bytes {
  return code >= 0 ? encodeCodePoint(code) : `\x80${String.fromCharCode(-code & 0xff, (-code >> 8) & 0xff)}`;
}

function stageOf(vim: Editor, stage: number): string[] {
  const stages = vim.options.wildmode.split(',');
  return stages[Math.min(stage, stages.length - 1)].split(':');
}

function find(vim: Editor, line: CommandLine): Completions | undefined {
  if (line.type === '@')
    return line.completion === undefined ? undefined : completionsAt(vim, line.text, line.col, line.completion);
  if (line.type !== ':' && line.type !== '=') return undefined;
  return completionsAt(vim, line.text, line.col, line.type === '=' ? 'expression' : 'cmdline');
}

export function commonStart(items: readonly Bytes[], ignoresCase: boolean): Bytes {
  const [first] = items;
  let end = 0;
  while (end < first.length) {
    const next = end + codePointLength(first, end);
    const char = first.slice(end, next);
    const differs = (item: Bytes): boolean =>
      ignoresCase ? compareIgnoringCase(item.slice(end, next), char) !== 0 : !item.startsWith(char, end);
    if (items.some(differs)) break;
    end = next;
  }
  return first.slice(0, end);
}

/** False where there is nothing to complete, so that the key is inserted. */
function expand(vim: Editor, line: CommandLine, take: Take): boolean {
  const found = take === 'all' && line.matches ? { ...line.matches, isFile: false } : find(vim, line);
  if (!found) return false;
  const { start, items } = found;
  const original = line.text.slice(start, line.col);
  line.matches = items.length > 1 && take !== 'all' ? { items, start, original, selected: -1 } : undefined;
  if (items.length === 0) beep(vim);
  else if (take === 'all') line.replace(start, line.col, items.join(' '));
  else if (items.length === 1) line.replace(start, line.col, items[0]);
  else if (take === 'longest') {
    const common = commonStart(items, found.isFile && vim.options.fileignorecase);
    if (common.length >= original.search(/[*?]|$/)) line.replace(start, line.col, common);
    ringBell(vim);
  }
  return true;
}

function select(line: CommandLine, index: number): 'changed' {
  const matches = line.matches!;
  const size = matches.items.length + 1;
  matches.selected = ((index + 1 + size) % size) - 1;
  line.replace(matches.start, line.col, matches.items[matches.selected] ?? matches.original);
  return 'changed';
}

/** Shows the matches in columns. False where there is nothing to complete. */
function list(vim: Editor, line: CommandLine): boolean {
  const items = line.matches?.items ?? find(vim, line)?.items;
  if (!items) return false;
  const width = items.reduce((widest, item) => Math.max(widest, displayWidth(item, 8)), 0) + 2;
  const rows = Math.ceil(items.length / Math.max(1, Math.floor((vim.options.columns + 2) / width)));
  for (let row = 0; row < rows; row++) {
    startMessage(vim);
    for (let index = row; index < items.length; index += rows) {
      advanceTo(vim, ((index - row) / rows) * width);
      put(vim, items[index]);
    }
  }
  return true;
}

/** Does what one part of 'wildmode' says, once there are several matches. */
function applyStage(vim: Editor, line: CommandLine, stage: string[], isFirst: boolean): void {
  const matches = line.matches!;
  if (stage.includes('list') && !line.wasListed) line.wasListed = list(vim, line);
  line.showsMenu ||= vim.options.wildmenu && stage.includes('full') && !line.wasListed;
  if (stage.includes('longest')) expand(vim, line, 'longest');
  else if (stage.includes('full') || (isFirst && !stage.includes('list'))) select(line, matches.selected + 1);
}

/** Each use of 'wildchar' takes the next part of 'wildmode'. False where there is nothing to complete. */
function wildChar(vim: Editor, line: CommandLine): boolean {
  const { text } = line;
  const isFirst = !line.matches;
  if (isFirst && !expand(vim, line, 'none')) return false;
  if (!line.matches) return true;
  if (isFirst) line.wildStage = 0;
  const stage = stageOf(vim, line.wildStage++);
  applyStage(vim, line, stage, isFirst);
  if (isFirst && stage.join() === 'longest' && line.text === text) {
    const next = stageOf(vim, line.wildStage++);
    if (next.includes('list') || vim.options.wildmenu) applyStage(vim, line, next, false);
  }
  return true;
}

function forget(line: CommandLine): void {
  line.matches = undefined;
  line.wildStage = 0;
  line.wasListed = line.showsMenu = false;
}

/** The keys that act on the menu of 'wildmenu'. */
function menuKey(vim: Editor, line: CommandLine, key: Bytes): LineOutcome {
  const { selected, items } = line.matches!;
  const isPopup = vim.options.wildoptions.includes('pum');
  if (key === (isPopup ? KEY.Up : KEY.Left)) return select(line, selected - 1);
  if (key === (isPopup ? KEY.Down : KEY.Right)) return select(line, selected + 1);
  if (key === (isPopup ? KEY.Right : KEY.Down) && items[selected]?.endsWith('/')) {
    forget(line);
    wildChar(vim, line);
    return 'changed';
  }
  if (!isPopup || (key !== CTRL_E && key !== CTRL_Y)) return;
  if (key === CTRL_E) select(line, -1);
  forget(line);
  return 'changed';
}

function traced(vim: Editor, name: string, isDone: boolean): LineOutcome {
  vim.trace?.('cmdline', `c_${name}`);
  return isDone ? 'changed' : undefined;
}

/** `undefined` for a key that has nothing to do with completion here. */
export function wildKey(vim: Editor, line: CommandLine, key: Bytes): LineOutcome | 'unchanged' {
  const { wildchar, wildcharm } = vim.options;
  const { wasTyped } = keyStream(vim);
  const inMenu = line.matches && line.showsMenu ? menuKey(vim, line, key) : undefined;
  if (inMenu) return inMenu;
  if ((wasTyped && key === keyOfNumber(wildchar)) || key === keyOfNumber(wildcharm)) {
    vim.trace?.('cmdline', 'c_<Tab>');
    return traced(vim, 'wildchar', wildChar(vim, line));
  }
  if (line.matches && (key === CTRL_N || key === CTRL_P || key === KEY.ShiftTab)) {
    select(line, line.matches.selected + (key === CTRL_N ? 1 : -1));
    return traced(vim, key === CTRL_N ? 'CTRL-N' : key === CTRL_P ? 'CTRL-P' : '<S-Tab>', true);
  }
  if (key === CTRL_A) return traced(vim, 'CTRL-A', expand(vim, line, 'all'));
  if (key === CTRL_L) return traced(vim, 'CTRL-L', expand(vim, line, 'longest'));
  forget(line);
  if (key === CTRL_D) return traced(vim, 'CTRL-D', list(vim, line)) && 'unchanged';
  const { text } = line;
  if (key !== KEY.ShiftTab || !wasTyped || !expand(vim, line, 'none')) return;
  if (line.matches) select(line, -2);
  // After the value of an option, the key is inserted too.
  return traced(vim, '<S-Tab>', !text.endsWith('='));
}
