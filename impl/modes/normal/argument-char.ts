// The character that follows a command such as `f`, `r` or `m`.
import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import { isCombining } from '../../text/characters.ts';
import { KEY } from '../../text/key-notation.ts';
import { codePointAt } from '../../text/utf8.ts';
import { nextKey, peekKey, pollKey } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { langmapKey } from '../mappings/langmap.ts';

const MAX_COMBINING = 2;

function combiningMarks(vim: Editor): Bytes {
  const marks: Bytes[] = [];
  for (let key; (key = peekKey(vim, 'unmapped')) && key[0] >= '\xcc' && isCombining(codePointAt(key, 0));)
    marks.push(pollKey(vim, 'unmapped')!);
  return marks.length <= MAX_COMBINING ? marks.join('') : marks[0] + marks[marks.length - 1];
}

export function* readArgumentChar(vim: Editor, kind: 'name' | 'text'): Keyed<Bytes> {
  const use = kind === 'text' && vim.buffer.options.iminsert === 1 ? 'language' : 'unmapped';
  const key = pollKey(vim, use) ?? (yield* nextKey(vim, use));
  if (kind === 'name') return vim.options.langmap === '' ? key : langmapKey(vim, key);
  return key === KEY.Esc ? key : key + combiningMarks(vim);
}
