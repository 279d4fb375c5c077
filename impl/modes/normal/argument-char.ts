// The character that follows a command such as `f`, `r` or `m`.
import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import { isCombining } from '../../text/characters.ts';
import { KEY } from '../../text/key-notation.ts';
import { codePointAt } from '../../text/utf8.ts';
import { readDigraph } from '../char-entry.ts';
import { hebrewKey } from '../hebrew-keys.ts';
import { keyStream, nextKey, peekKey, pollKey, type KeyUse } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { langmapKey } from '../mappings/langmap.ts';

type CharKind = 'name' | 'text';

const CTRL_K = '\x0b';
const MAX_COMBINING = 2;

function combiningMarks(vim: Editor): Bytes {
  const marks: Bytes[] = [];
  for (let key; (key = peekKey(vim)) && key[0] >= '\xcc' && isCombining(codePointAt(key, 0));)
    marks.push(pollKey(vim, 'unmapped')!);
  return marks.length <= MAX_COMBINING ? marks.join('') : marks[0] + marks[marks.length - 1];
}

const useOf = (vim: Editor, kind: CharKind): KeyUse =>
  kind === 'text' && vim.buffer.options.iminsert === 1 ? 'language' : 'unmapped';

function completed(vim: Editor, kind: CharKind, key: Bytes): Bytes {
  if (kind === 'name') return vim.options.langmap === '' ? key : langmapKey(vim, key);
  if (vim.options.hkmap && keyStream(vim).wasTyped && !keyStream(vim).wasStuffed) key = hebrewKey(vim, key);
  return key === KEY.Esc ? key : key + combiningMarks(vim);
}

function* awaitChar(vim: Editor, kind: CharKind, first: Bytes | undefined): Keyed<Bytes> {
  const key = first ?? (yield* nextKey(vim, useOf(vim, kind)));
  const startsDigraph = key === CTRL_K && kind === 'text' && !vim.options.cpoptions.includes('D');
  return completed(vim, kind, (startsDigraph && (yield* readDigraph(vim))) || key);
}

export function readArgumentChar(vim: Editor, kind: CharKind): Bytes | Keyed<Bytes> {
  const key = pollKey(vim, useOf(vim, kind));
  return key === undefined || key === CTRL_K ? awaitChar(vim, kind, key) : completed(vim, kind, key);
}
