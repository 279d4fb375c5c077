// `:help map-listing`
import type { Editor } from '../../editor/editor.ts';
import { isFilteredOut } from '../../editor/message-filter.ts';
import { message, put, startMessage } from '../../editor/messages.ts';
import { lastSetMessage } from '../../editor/scripts.ts';
import type { Bytes } from '../../text/bytes.ts';
import { displayWidth, printable } from '../../text/width.ts';
import { shownLhs, shownRhs } from './notation.ts';
import { bufferMappings, entriesOf, MAP_MODES, MapMode, TEXT_MODES, type Mapping, type MappingTable } from './table.ts';

const LHS_WIDTH = 12;

/** The letter for each set of modes, those that cover more first. */
export const MODE_LETTERS: readonly (readonly [letter: string, modes: number])[] = [
  ['!', TEXT_MODES],
  ['i', MapMode.Insert],
  ['l', MapMode.Language],
  ['c', MapMode.Cmdline],
  [' ', MAP_MODES],
  ['n', MapMode.Normal],
  ['o', MapMode.Pending],
  ['t', MapMode.Terminal],
  ['v', MapMode.Visual | MapMode.Select],
  ['x', MapMode.Visual],
  ['s', MapMode.Select],
];

export function modeLetters(modes: number): Bytes {
  let letters = '';
  for (const [letter, covered] of MODE_LETTERS) {
    if ((modes & covered) !== covered) continue;
    letters += letter;
    modes &= ~covered;
  }
  return letters;
}

function showEntry(vim: Editor, entry: Mapping, isLocal: boolean): void {
  const { column, silent } = vim.messages;
  if (isFilteredOut(vim, entry.lhs) && isFilteredOut(vim, entry.rhs)) return;
  const lhs = printable(shownLhs(entry.lhs));
  const gap = ' '.repeat(Math.max(1, LHS_WIDTH - displayWidth(lhs, 8)));
  const marks = (entry.remap === 'none' ? '*' : entry.remap === 'script' ? '&' : ' ') + (isLocal ? '@' : ' ');
  if (column > 0 || silent > 0) startMessage(vim);
  put(vim, modeLetters(entry.modes).padEnd(3) + lhs + gap + marks + (shownRhs(entry.rhs) || '<Nop>'));
  if (vim.options.verbose > 0) lastSetMessage(vim, entry.scriptId, entry.line);
}

/** Shows the entries that start with `lhs`, or that it starts with. */
export function listEntries(
  vim: Editor,
  tables: MappingTable[],
  abbreviations: boolean,
  modes: number,
  lhs: Bytes,
): void {
  if (vim.options.verbose > 0 && !abbreviations) {
    startMessage(vim);
    put(vim, 'Kitty keyboard protocol: Cleared');
    startMessage(vim);
  } else startMessage(vim);
  let isAny = false;
  for (const table of tables) {
    for (const entry of entriesOf(table, abbreviations)) {
      if (entry.isTwin || !(entry.modes & modes) || !(entry.lhs.startsWith(lhs) || lhs.startsWith(entry.lhs))) continue;
      showEntry(vim, entry, table === bufferMappings(vim.buffer));
      isAny = true;
    }
  }
  if (!isAny) message(vim, abbreviations ? 'No abbreviation found' : 'No mapping found');
}
