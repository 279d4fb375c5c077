// The one stream of keys that feeds every mode. A key is a code point or a special key; modifiers are kept apart.
import { keepLastSearch } from '../editor/history.ts';
import type { Editor } from '../editor/editor.ts';
import { endUndoStep } from '../editor/undo.ts';
import type { Bytes } from '../text/bytes.ts';
import { keypadChar, SPECIAL } from '../text/key-names.ts';
import { KEY, keyLength, Modifier, toHeldChar, toHeldKey, unquoteByte80 } from '../text/key-notation.ts';
import { KeyQueue, keyStream, type KeyStream, type Remap } from './key-queue.ts';
import type { Keyed } from './key-table.ts';
import { applyMappings } from './mappings/apply.ts';

export { keyStream };

/** `count` is mapped but for `0`, and `language` by `:lmap` alone, as is the character after `f` or `r`. */
export type KeyUse = 'mapped' | 'unmapped' | 'count' | 'language';

const CTRL_C = '\x03';
const CTRL_L = '\x0c';

export function isInserting(vim: Editor): boolean {
  return vim.mode === 'insert' || vim.mode === 'replace' || vim.mode === 'virtual-replace';
}

/** Typed keys are recorded, and end the undo step. */
export function noteTyped(vim: Editor, stream: KeyStream, keys: Bytes): void {
  if (stream.recording !== '') {
    if (keys === stream.terminal.erase && !stream.recorded.endsWith('\x16')) keys = KEY.BS;
    stream.recorded += keys;
  }
  stream.lastRecordedLength += keys.length;
  keepLastSearch(vim);
  if (stream.isScripted) return;
  if (stream.movedInInsert || (vim.mode !== 'cmdline' && !isInserting(vim))) endUndoStep(vim);
}

/** Moves one key from the keyboard to the typeahead. */
function takeFromKeyboard(stream: KeyStream, wait: boolean): boolean {
  const { keyboard } = stream;
  if (keyboard.length === 0) {
    if (wait) keyboard.add(stream.source?.() ?? '', 'all', true);
    if (keyboard.length === 0) return false;
  }
  const key = keyboard.firstKey();
  stream.isScripted = stream.scripted > 0;
  if (stream.isScripted) stream.scripted -= key.length;
  keyboard.drop(key.length);
  const { typeahead } = stream.queue;
  const { unabbreviated } = typeahead;
  typeahead.add(key === '\0' ? KEY.Nul : key, 'all', true, true);
  typeahead.unabbreviated = unabbreviated;
  return true;
}

/** The key that ends whatever waits for one (`:help :normal`). */
function cancellingKey(vim: Editor, stream: KeyStream): Bytes {
  if (vim.options.insertmode && isInserting(vim)) return CTRL_L;
  return vim.mode === 'cmdline' || (stream.commandWindow !== '' && stream.lastCancel === KEY.Esc) ? CTRL_C : KEY.Esc;
}

/** Expands mappings until a key stands at the front of the typeahead. False where there is none yet. */
function settle(vim: Editor, stream: KeyStream, use: KeyUse, wait: boolean): boolean {
  for (let depth = 0; ;) {
    const { length } = stream.queue.typeahead;
    if (length > 0) {
      const outcome = use === 'unmapped' ? 'none' : applyMappings(vim, stream, use, depth);
      if (outcome === 'none') return true;
      if (outcome !== 'partial') {
        depth = outcome === 'applied' ? depth + 1 : 0;
        if (vim.flow.interrupted) return false;
        continue;
      }
    }
    if (stream.closed === 0 && takeFromKeyboard(stream, wait)) continue;
    if (stream.closed === 0 || length === 0) return false;
    stream.timedOut = true;
  }
}

function takeTypeahead(vim: Editor, stream: KeyStream): Bytes {
  const { typeahead } = stream.queue;
  const key = typeahead.firstKey();
  stream.wasSilent = typeahead.silent > 0;
  stream.wasTyped = typeahead.untyped === 0;
  stream.remap = typeahead.firstRemap();
  stream.timedOut = false;
  // A recorded <Esc> is kept from joining a `[` after it into a terminal's sequence when it is played.
  const mayJoin = key === KEY.Esc && stream.recording !== '' && /^\x1b\[\D/.test(typeahead.front(3));
  if (stream.wasTyped) noteTyped(vim, stream, mayJoin ? key + KEY.Nop : key);
  typeahead.drop(key.length);
  return key;
}

/** An interrupt drops all keys that wait. */
function takeInterrupt(vim: Editor, stream: KeyStream): Bytes {
  const hadKeys = stream.queue.typeahead.length > 0;
  dropAllKeys(vim);
  return hadKeys && (isInserting(vim) || vim.mode === 'cmdline') ? KEY.Esc : CTRL_C;
}

function takeRawKey(vim: Editor, stream: KeyStream, use: KeyUse): Bytes | undefined {
  const { queue } = stream;
  if (stream.executing !== '' && queue.typeahead.untyped === 0) stream.executing = '';
  if (vim.flow.interrupted) return takeInterrupt(vim, stream);
  const stuffed = queue.stuffed.isEmpty ? queue.replayed : queue.stuffed;
  stream.wasStuffed = !stuffed.isEmpty;
  stream.ranOut = false;
  if (stream.wasStuffed) {
    const key = stuffed.firstKey();
    stuffed.drop(key.length);
    queue.typeahead.unabbreviated ||= 1;
    return key;
  }
  const { langmap, pastetoggle } = vim.options;
  const plain = langmap === '' && pastetoggle === '' ? queue.typeahead.takePlain(stream.mappable, stream) : undefined;
  if (plain !== undefined) return plain;
  if (settle(vim, stream, use, true)) return takeTypeahead(vim, stream);
  if (stream.closed === 0) return undefined;
  stream.ranOut = true;
  stream.queue.typeahead.unabbreviated = 0;
  return (stream.lastCancel = cancellingKey(vim, stream));
}

function finishSpecialKey(vim: Editor, stream: KeyStream, key: Bytes): Bytes {
  if (key[1] === '\xfc') {
    const modifiers = key.charCodeAt(2);
    key = takeRawKey(vim, stream, 'unmapped') ?? KEY.Ignore;
    const held = key[0] === SPECIAL || stream.keepsModifiers ? toHeldKey(key, modifiers) : heldChar(key, modifiers);
    stream.modifiers = held.modifiers;
    key = held.key;
  }
  if (key[0] !== SPECIAL) return key;
  return key === KEY.Byte80 ? SPECIAL : (keypadChar(key) ?? key);
}

function heldChar(key: Bytes, modifiers: number): ReturnType<typeof toHeldChar> {
  if (key === '\t') return toHeldKey(key, modifiers);
  if (modifiers === Modifier.Ctrl && '26-'.includes(key)) return toHeldChar('@^_'['26-'.indexOf(key)], modifiers, true);
  return toHeldChar(key, modifiers, true);
}

/** The next key, or `undefined` where it must be waited for. A hot loop writes `pollKey(vim) ?? (yield* nextKey(vim))`. */
export function pollKey(vim: Editor, use: KeyUse = 'mapped'): Bytes | undefined {
  const stream = keyStream(vim);
  const { queue } = stream;
  vim.budget.spend(1);
  if (queue.returned !== undefined) {
    const { returned } = queue;
    queue.returned = undefined;
    stream.modifiers = queue.returnedModifiers;
    return returned;
  }
  stream.modifiers = stream.lastRecordedLength = 0;
  const key = takeRawKey(vim, stream, use);
  return key?.length === 3 && key[0] === SPECIAL ? finishSpecialKey(vim, stream, key) : key;
}

/** The next key, mapped for the current mode. */
export function* nextKey(vim: Editor, use: KeyUse = 'mapped'): Keyed<Bytes> {
  for (;;) {
    const key = pollKey(vim, use);
    if (key !== undefined) return key;
    yield;
  }
}

/** The key that would be read next, if one is there. Nothing is made up when the keys have run out. */
export function peekKey(vim: Editor, use: KeyUse = 'mapped'): Bytes | undefined {
  const stream = keyStream(vim);
  const { queue } = stream;
  if (queue.returned !== undefined) return queue.returned;
  if (!queue.stuffed.isEmpty) return queue.stuffed.firstKey();
  if (!queue.replayed.isEmpty) return queue.replayed.firstKey();
  return settle(vim, stream, use, false) ? stream.queue.typeahead.firstKey() : undefined;
}

/** Takes at once as many of the keys that `wanted` marks as need no closer look, which may be none. */
export function takePlainKeys(vim: Editor, wanted: Uint8Array, limit: number): Bytes {
  const { queue, mappable } = keyStream(vim);
  if (queue.returned !== undefined) return '';
  if (!queue.stuffed.isEmpty) return queue.stuffed.takeRun(wanted, limit);
  if (!queue.replayed.isEmpty) return queue.replayed.takeRun(wanted, limit);
  return vim.options.pastetoggle === '' ? queue.typeahead.takeRun(wanted, mappable, limit) : '';
}

/** Puts back the key that was read last. Only one can be. */
export function ungetKey(vim: Editor, key: Bytes): void {
  const stream = keyStream(vim);
  stream.queue.returned = key;
  stream.queue.returnedModifiers = stream.modifiers;
}

export interface PushOptions {
  /** The default is to map them. */
  readonly remap?: boolean | Remap;
  readonly typed?: boolean;
  /** After the keys that wait, and not before them. */
  readonly atEnd?: boolean;
  readonly silent?: boolean;
}

export function pushKeys(vim: Editor, keys: Bytes, options: PushOptions = {}): void {
  const { remap = true, typed = false, atEnd, silent } = options;
  const stream = keyStream(vim);
  const { typeahead } = stream.queue;
  vim.budget.checkBytes(typeahead.length + keys.length);
  if (silent) stream.wasSilent = true;
  typeahead.add(unquoteByte80(keys), remap === true ? 'all' : remap || 'none', typed, atEnd, silent);
}

/** Keys from the keyboard, or with `scripted` from a file (`-s`). They come after all others. */
export function typeKeys(vim: Editor, keys: Bytes, scripted = false): void {
  const stream = keyStream(vim);
  if (scripted) stream.scripted += keys.length;
  stream.keyboard.add(keys, 'all', true, !scripted);
}

/** Keys that a command translates itself into. They are read before all others, and are not mapped. */
export function stuffKeys(vim: Editor, keys: Bytes): void {
  const { stuffed } = keyStream(vim).queue;
  vim.budget.checkBytes(stuffed.length + keys.length);
  stuffed.add(unquoteByte80(keys));
}

/** Text as keys that insert it as it is: CTRL-V goes before each control character but those in `except`. */
export function literalKeys(text: Bytes, except = ''): Bytes {
  if (!/[\0-\x1f\x7f\x80]/.test(text)) return text;
  let keys = '';
  for (let at = 0; at < text.length;) {
    const char = text[at] === SPECIAL ? SPECIAL : text.slice(at, at + keyLength(text, at));
    at += char.length;
    if (char === SPECIAL) keys += KEY.Byte80;
    else keys += (char < ' ' || char === '\x7f') && !except.includes(char) ? `\x16${char}` : char;
  }
  return keys;
}

export function hasStuffedKeys(vim: Editor): boolean {
  const { queue } = keyStream(vim);
  return !queue.stuffed.isEmpty || !queue.replayed.isEmpty;
}

/** Whether keys wait that were not typed. `:normal` runs commands for as long as there are. */
export function hasUntypedKeys(vim: Editor): boolean {
  return keyStream(vim).queue.typeahead.untyped > 0 || hasStuffedKeys(vim);
}

/** Whether any key waits. */
export function hasKeys(vim: Editor): boolean {
  const { queue, closed, keyboard } = keyStream(vim);
  if (queue.typeahead.length > 0 || queue.returned !== undefined) return true;
  return hasStuffedKeys(vim) || (closed === 0 && keyboard.length > 0);
}

/** Ends the running mapping, register, `.` or `:normal`. Typed keys stay. */
export function abandonKeys(vim: Editor): void {
  const stream = keyStream(vim);
  const { stuffed, replayed, typeahead } = stream.queue;
  stuffed.clear();
  replayed.clear();
  typeahead.drop(Math.min(typeahead.untyped, typeahead.length));
  typeahead.untyped = typeahead.silent = typeahead.unabbreviated = 0;
  stream.wasSilent = false;
}

export function dropAllKeys(vim: Editor): void {
  const { typeahead } = keyStream(vim).queue;
  abandonKeys(vim);
  typeahead.drop(typeahead.length);
}

/** A beep that lets the keys go on. */
export function ringBell(vim: Editor): void {
  keyStream(vim).beeps++;
}

/** A command has failed. Under `:silent!` that has no effect. */
export function beep(vim: Editor): void {
  if (vim.flow.silenced > 0) return;
  abandonKeys(vim);
  ringBell(vim);
}

/** Runs `work` while no keys but those that wait already can come. */
export function withClosedInput<T>(vim: Editor, work: () => T): T {
  const stream = keyStream(vim);
  stream.closed++;
  try {
    return work();
  } finally {
    stream.closed--;
  }
}

/** Runs `work` with `keys` as the only ones, as `:normal` does. Those that it leaves are dropped. */
export function withOwnKeys<T>(vim: Editor, keys: Bytes, remap: boolean, work: () => T): T {
  const stream = keyStream(vim);
  const { queue } = stream;
  stream.queue = new KeyQueue();
  stream.queue.typeahead.add(keys, remap ? 'all' : 'none', false);
  stream.closed++;
  try {
    return work();
  } finally {
    stream.closed--;
    stream.queue = queue;
  }
}

/** Drives work that reads keys from code that cannot wait. If it runs out of keys, it is cancelled. */
export function runToEnd<T>(vim: Editor, keyed: Keyed<T>): T {
  const first = keyed.next();
  if (first.done) return first.value;
  return withClosedInput(vim, () => {
    for (;;) {
      const step = keyed.next();
      if (step.done) return step.value;
    }
  });
}
