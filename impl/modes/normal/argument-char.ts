// The character that follows a command such as `f`, `r` or `m`.
import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import { isCombining } from '../../text/characters.ts';
import { KEY } from '../../text/key-notation.ts';
import { codePointAt } from '../../text/utf8.ts';
import { readDigraph } from '../char-entry.ts';
import { nextKey, peekKey, pollKey } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { langmapKey } from '../mappings/langmap.ts';

const CTRL_K = '\x0b';
const MAX_COMBINING = 2;

function combiningMarks(vim: Editor): Bytes {
  const marks: Bytes[] = [];
  for (let key; (key = peekKey(vim)) && key[0] >= '\xcc' && isCombining(codePointAt(key, 0));)
    marks.push(pollKey(vim, 'unmapped')!);
  return marks.length <= MAX_COMBINING ? marks.join('') : marks[0] + marks[marks.length - 1];
}

export function* readArgumentChar(vim: Editor, kind: 'name' | 'text'): Keyed<Bytes> {
  const use = kind === 'text' && vim.buffer.options.iminsert === 1 ? 'language' : 'unmapped';
  let key = pollKey(vim, use) ?? (yield* nextKey(vim, use));
  if (kind === 'name') return vim.options.langmap === '' ? key : langmapKey(vim, key);
  if (key === CTRL_K && !vim.options.cpoptions.includes('D')) key = (yield* readDigraph(vim)) ?? CTRL_K;
  return key === KEY.Esc ? key : key + combiningMarks(vim);
}
