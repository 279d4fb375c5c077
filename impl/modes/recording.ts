// `q`: recording keys into a register (`:help recording`), and opening the command-line window.
import type { Editor } from '../editor/editor.ts';
import { message } from '../editor/messages.ts';
import { modeState } from '../editor/mode-state.ts';
import { registerState, storedName } from '../editor/registers.ts';
import { fail } from '../errors/errors.ts';
import { isUpper } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { ctrl, KEY } from '../text/key-notation.ts';
import { Recording } from './key-queue.ts';
import { keyStream, nextKey, stuffKeys } from './key-stream.ts';
import type { Keyed, KeyResult, KeyRow } from './key-table.ts';
import { langmapKey } from './mappings/langmap.ts';

/** The keys are one piece of text, even if they end in <CR>. The unnamed register stays as it was. */
function finish(vim: Editor, { register, kept }: Recording): void {
  const { stored } = registerState(vim);
  keyStream(vim).recording = undefined;
  message(vim, '');
  // The CTRL-O that made room for this `q` goes with it.
  const keys = modeState(vim).resumeInsert !== '' && kept.endsWith(ctrl('O')) ? kept.slice(0, -1) : kept;
  const name = storedName(vim, register, true);
  const old = isUpper(register.charCodeAt(0)) ? stored.get(name) : undefined;
  const lines = old ? old.lines.with(-1, old.lines.at(-1) + keys) : [keys];
  stored.set(name, { kind: 'chars', width: 0, ...old, lines });
}

function openWindow(vim: Editor, type: Bytes): void {
  vim.trace?.('normal', `q${type}`);
  if (vim.inCommandWindow) fail(1292);
  stuffKeys(vim, type + KEY.CommandWindow);
}

/** What the key after `q` can be. */
const FOLLOWERS: readonly [RegExp, (vim: Editor, key: Bytes) => void][] = [
  [/^[\da-z"]$/i, (vim, name) => void (keyStream(vim).recording = new Recording(name))],
  [/^[:/?]$/, openWindow],
  [/^\x1b$/, () => undefined],
];

function* begin(vim: Editor): Keyed<KeyResult> {
  const key = langmapKey(vim, yield* nextKey(vim, 'unmapped'));
  const row = FOLLOWERS.find(([keys]) => keys.test(key));
  return row ? row[1](vim, key) : false;
}

export const recordKey: KeyRow = {
  tag: 'q',
  run(vim) {
    const { recording, executing } = keyStream(vim);
    if (executing === '') return recording ? finish(vim, recording) : begin(vim);
  },
};
