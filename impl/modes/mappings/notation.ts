// The two sides of a mapping as they are written (`:help map-special-chars`) and shown.
import { keyStream } from '../key-queue.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt, report } from '../../editor/error-flow.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY, keyAt, keysToNotation, readKeyName } from '../../text/key-notation.ts';
import { toText } from '../../values/convert.ts';

/** With `apart`, CTRL and Alt are not merged into the character. */
export type Side = 'lhs' | 'apart' | 'rhs';

const LEADERS: Readonly<Record<string, string>> = { '<leader>': 'mapleader', '<localleader>': 'maplocalleader' };

const MAX_LEADER_LENGTH = 48;

function leaderOf(vim: Editor, variable: Bytes): Bytes {
  const keys = attempt(vim, '', toText, vim.globals.get(variable) ?? '');
  return keys === '' || keys.length > MAX_LEADER_LENGTH ? '\\' : keys;
}

function namedKeys(vim: Editor, text: Bytes, at: number, side: Side): { keys: Bytes; end: number } | undefined {
  const word = /^<(?:sid|(?:local)?leader)>/i.exec(text.slice(at, at + 13))?.[0].toLowerCase();
  if (word === undefined) return readKeyName(text, at, false, side !== 'apart');
  const end = at + word.length;
  if (word !== '<sid>') return { keys: leaderOf(vim, LEADERS[word]), end };
  const { scriptId } = vim.context;
  if (scriptId > 0) return { keys: `${KEY.SNR}${scriptId}_`, end };
  report(vim, 81);
  return undefined;
}

/** `special` is `<special>`, which overrules `<` in 'cpoptions'. */
export function mappedKeys(vim: Editor, written: Bytes, side: Side, special = true): Bytes {
  const { cpoptions } = vim.options;
  const readsNames = special || !cpoptions.includes('<');
  const quotes = cpoptions.includes('B') ? '\x16' : '\x16\\';
  const text = side === 'rhs' ? written : written.replace(/^#(\d)/, (_, digit) => `<F${Number(digit) || 10}>`);
  let keys = '';
  for (let at = 0; at < text.length;) {
    const name = readsNames && text[at] === '<' ? namedKeys(vim, text, at, side) : undefined;
    if (name) {
      keys += name.keys;
      at = name.end;
      continue;
    }
    // Only a code that ends the text is read as its key.
    const coded = cpoptions.includes('k') ? undefined : keyStream(vim).terminal.sequences.get(text.slice(at));
    if (coded !== undefined) return keys + coded;
    if (quotes.includes(text[at]) && ++at === text.length) return side === 'rhs' ? keys : keys + text[at - 1];
    const key = keyAt(text, at);
    keys +=
      key === keyStream(vim).terminal.erase && side !== 'rhs' && readsNames && text[at - 1] !== '\x16' ? KEY.BS : key;
    at += key.length;
  }
  return keys;
}

export function shownLhs(keys: Bytes): Bytes {
  return keysToNotation(keys, ' ');
}

/** A space at either end would not be seen. */
export function shownRhs(keys: Bytes): Bytes {
  return keysToNotation(keys, '').replace(/^ | $/g, '<Space>');
}
