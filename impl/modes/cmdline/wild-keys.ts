// The keys of completion on the command line: 'wildchar' and those that go with it (`:help cmdline-completion`).
import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { encodeCodePoint } from '../../text/utf8.ts';
import { pageOf } from '../insert/completion/popup.ts';
import { beep, keyStream, ringBell } from '../key-stream.ts';
import type { LineBinding, LineOutcome } from './bindings.ts';
import type { CommandLine } from './line.ts';
import { findMatches, type Matches } from './matches.ts';

/** 'wildchar' holds a special key as a negative number. */
function keyOfNumber(code: number): Bytes {
  return code >= 0 ? encodeCodePoint(code) : `\x80${String.fromCharCode(-code & 0xff, (-code >> 8) & 0xff)}`;
}

/** Where it is <Esc>, a second one leaves the command line. */
function isWildChar(vim: Editor, line: CommandLine, key: Bytes): boolean {
  if (key === KEY.Esc && line.lastKey === key) return false;
  const { wildchar, wildcharm } = vim.options;
  return (keyStream(vim).wasTyped && key === keyOfNumber(wildchar)) || key === keyOfNumber(wildcharm);
}

/** Looks for matches. No match is an error and the only one is taken; `choose` is for where there are more. */
function complete(vim: Editor, line: CommandLine, choose: (matches: Matches) => void): LineOutcome {
  const matches = findMatches(vim, line);
  if (!matches) return 'pass';
  line.matches = matches.items.length > 1 ? matches : undefined;
  if (matches.items.length === 0) beep(vim);
  else if (matches.items.length === 1) matches.insert(matches.items[0]);
  else choose(matches);
  return 'changed';
}

/** It goes by what is in the line now, which may be more than the round began with. */
function completeLongest(vim: Editor, line: CommandLine): LineOutcome {
  const { stage = 0, wasListed = false, showsMenu = false } = line.matches ?? {};
  return complete(vim, line, (matches) => {
    Object.assign(matches, { stage, wasListed, showsMenu }).insertCommonStart(vim);
    ringBell(vim);
  });
}

function insertAll(vim: Editor, line: CommandLine): LineOutcome {
  const join = (matches: Matches): LineOutcome => matches.insert(matches.items.join(' '));
  const outcome = line.matches ? join(line.matches) : complete(vim, line, join);
  line.matches = undefined;
  return outcome;
}

function listMatches(vim: Editor, line: CommandLine): LineOutcome {
  const matches = findMatches(vim, line);
  return matches ? matches.list(vim) : 'pass';
}

/** The next part of 'wildmode', as its words. The last is used again and again. */
function takeStage(vim: Editor, matches: Matches): string[] {
  const stages = vim.options.wildmode.split(',');
  return stages[Math.min(matches.stage++, stages.length - 1)]
    .replace(/:?lastused/, '')
    .replace(/^:/, '')
    .split(':');
}

function applyStage(vim: Editor, line: CommandLine, matches: Matches, words: string[]): void {
  if (words.includes('list') && !matches.wasListed) {
    matches.wasListed = true;
    matches.list(vim);
  }
  matches.showsMenu ||= vim.options.wildmenu && words.includes('full') && !matches.wasListed;
  if (words.includes('longest')) completeLongest(vim, line);
  else if (words.includes('full')) matches.step(1);
}

/** An empty first part takes the first match. A first "longest" that adds nothing gives way to a part that shows them. */
function beginRound(vim: Editor, line: CommandLine): LineOutcome {
  const { text } = line;
  return complete(vim, line, (matches) => {
    const words = takeStage(vim, matches);
    if (words[0] === '') matches.step(1);
    else applyStage(vim, line, matches, words);
    if (words.join() !== 'longest' || line.text !== text || !line.matches) return;
    const next = takeStage(vim, line.matches);
    if (next.includes('list') || vim.options.wildmenu) applyStage(vim, line, line.matches, next);
  });
}

function wildChar(vim: Editor, line: CommandLine): LineOutcome {
  vim.trace?.('cmdline', 'c_<Tab>');
  vim.trace?.('cmdline', 'c_wildchar');
  if (!line.matches) return beginRound(vim, line);
  applyStage(vim, line, line.matches, takeStage(vim, line.matches));
  return 'changed';
}

/** After the value of an option, the key is inserted too. */
function beginAtEnd(vim: Editor, line: CommandLine): LineOutcome {
  const isValue = line.text.endsWith('=');
  const outcome = complete(vim, line, (matches) => matches.step(-1));
  return isValue ? 'pass' : outcome;
}

type Test = NonNullable<LineBinding['when']>;

const hasMatches: Test = (_vim, line) => line.matches !== undefined;
export const inPopup = (vim: Editor, line: CommandLine | undefined): boolean =>
  line?.matches?.showsMenu === true && vim.options.wildoptions.includes('pum');
const inRow: Test = (vim, line) => line.matches?.showsMenu === true && !vim.options.wildoptions.includes('pum');
const onFolder =
  (test: Test): Test =>
  (vim, line, key) =>
    test(vim, line, key) && line.matches!.selected?.endsWith('/') === true;

const onFiles =
  (test: Test): Test =>
  (vim, line, key) =>
    test(vim, line, key) && line.matches!.isFile;

function stepping(keys: LineBinding['keys'], when: Test, by: number): LineBinding {
  return { keys, when, continues: 'matches', run: (_vim, line) => line.matches!.step(by) };
}

/** A page ends at the first or last match, and the next goes on to the original text. */
function paging(keys: LineBinding['keys'], direction: 1 | -1): LineBinding {
  const run = ({ options }: Editor, { matches }: CommandLine): LineOutcome => {
    const height = Math.min(matches!.items.length, options.pumheight || Infinity, options.lines - options.cmdheight);
    return matches!.page(direction * pageOf(height));
  };
  return { keys, when: inPopup, continues: 'matches', run };
}

/** The matches give way to those of the folder above theirs. */
function toParentFolder(vim: Editor, line: CommandLine): LineOutcome {
  const { start } = line.matches!;
  const folder = line.text.slice(start, line.col).replace(/[^/]*\/?$/, '');
  line.replace(start, line.col, /(?:^|\.\.\/)$/.test(folder) ? `${folder}../` : folder.replace(/[^/]+\/$/, ''));
  line.matches = undefined;
  return beginRound(vim, line);
}

function cancelPopup(_vim: Editor, line: CommandLine): LineOutcome {
  line.matches!.backToOriginal();
  line.matches = undefined;
  return 'changed';
}

export const wildBindings: readonly LineBinding[] = [
  stepping({ [KEY.Left]: 'c_<Left>' }, inRow, -1),
  stepping({ [KEY.Right]: 'c_<Right>' }, inRow, 1),
  stepping({ [KEY.Up]: 'c_<Up>' }, inPopup, -1),
  stepping({ [KEY.Down]: 'c_<Down>' }, inPopup, 1),
  { keys: { [KEY.Down]: 'c_<Down>' }, when: onFolder(inRow), run: beginRound },
  { keys: { [KEY.Right]: 'c_<Right>' }, when: onFolder(inPopup), run: beginRound },
  { keys: { [KEY.Up]: 'c_<Up>' }, when: onFiles(inRow), continues: 'matches', run: toParentFolder },
  { keys: { [KEY.Left]: 'c_<Left>' }, when: onFiles(inPopup), continues: 'matches', run: toParentFolder },
  paging({ [KEY.PageUp]: 'c_<PageUp>', [KEY.kPageUp]: 'c_<PageUp>' }, -1),
  paging({ [KEY.PageDown]: 'c_<PageDown>', [KEY.kPageDown]: 'c_<PageDown>' }, 1),
  { keys: { [ctrl('E')]: 'c_CTRL-E' }, when: inPopup, continues: 'matches', run: cancelPopup },
  { keys: { [ctrl('Y')]: 'c_CTRL-Y' }, when: inPopup, run: () => 'changed' },
  { when: isWildChar, continues: 'matches', run: wildChar },
  stepping({ [ctrl('N')]: 'c_CTRL-N' }, hasMatches, 1),
  stepping({ [ctrl('P')]: 'c_CTRL-P', [KEY.ShiftTab]: 'c_<S-Tab>' }, hasMatches, -1),
  { keys: { [KEY.ShiftTab]: 'c_<S-Tab>' }, when: (vim) => keyStream(vim).wasTyped, run: beginAtEnd },
  { keys: { [ctrl('A')]: 'c_CTRL-A' }, continues: 'matches', run: insertAll },
  { keys: { [ctrl('L')]: 'c_CTRL-L' }, continues: 'matches', run: completeLongest },
  { keys: { [ctrl('D')]: 'c_CTRL-D' }, run: listMatches },
];
