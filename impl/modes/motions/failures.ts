// A motion with no kind of its own, such as `go`, takes that of the one before it, even if that one failed.
import { cursorLine } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { modeState } from '../../editor/mode-state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY } from '../../text/key-notation.ts';
import { MAX_COL } from '../../text/position.ts';
import type { KeyCommand, Motion } from '../key-table.ts';
import { charSearch } from './left-right.ts';

type Kind = Motion['kind'];

/** What the keys leave behind, in order: a linewise kind does not say whether the last character counts. */
// prettier-ignore
const GROUPS: readonly (readonly [kinds: readonly Kind[], keys: readonly Bytes[]])[] = [
  [['inclusive'], [...'fteE$%', 'ge', 'gE', 'g_', 'g$', KEY.End, KEY.kEnd]],
  [['exclusive'], [
    ...'FThl \bwWbB(){}/?nN`', 'g`', 'gj', 'gk', '[[', ']]', '[]', '][', '[(', '[{', '])', ']}', '[/', ']/', '[*', ']*',
    '[m', ']m', '[M', ']M', '[z', ']z', KEY.Left, KEY.Right, KEY.BS,
  ]],
  [['lines'], [...'jk+-_\r\n\x0e\x10', KEY.Up, KEY.Down]],
  [['exclusive', 'lines'], ["'", "g'", '[#', ']#']],
];

/** Every command after a bracket counts as an exclusive motion, even one that is no motion or does not exist. */
export function noteBracketCommand(vim: Editor): void {
  Object.assign(modeState(vim), { lastKind: 'exclusive', wasInclusive: false });
}

export function kindsOfFailed(vim: Editor, { keys, count }: KeyCommand): readonly Kind[] {
  if (keys === '%' && count > 0 && modeState(vim).lastKind === 'lines') return ['inclusive', 'lines'];
  if ((keys === 'gj' || keys === 'gk') && vim.window.wantedScreenCol === MAX_COL) return ['inclusive'];
  if ((keys === 'w' || keys === 'W') && cursorLine(vim) !== '') return ['inclusive'];
  if (keys !== ';' && keys !== ',') return GROUPS.find(([, group]) => group.includes(keys))?.[0] ?? [];
  const { char, forward } = charSearch(vim);
  return char === '' ? [] : [forward === (keys === ';') ? 'inclusive' : 'exclusive'];
}
