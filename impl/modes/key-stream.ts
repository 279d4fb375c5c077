// The one stream of keys that feeds every mode. A key is a code point or a special key; modifiers are kept apart.
import { keepLastSearch } from '../editor/history.ts';
import type { Editor } from '../editor/editor.ts';
import { endUndoStep } from '../editor/undo.ts';
import type { Bytes } from '../text/bytes.ts';
import { keypadChar, SPECIAL } from '../text/key-names.ts';
import { KEY, keyLength, Modifier, toHeldChar, toHeldKey, unquoteByte80 } from '../text/key-notation.ts';
import { insertState } from './insert/state.ts';
import { KeyQueue, keyStream, type KeyStream } from './key-queue.ts';
import { origin, Sender, TYPED, type Origin, type Remap } from './key-runs.ts';
import type { Keyed } from './key-table.ts';
import { applyMappings } from './mappings/apply.ts';

export { keyStream };

/** `count` is mapped but for `0`, and `language` by `:lmap` alone, as is the character after `f` or `r`. */
export type KeyUse = 'mapped' | 'unmapped' | 'count' | 'language';

const CTRL_C = '\x03';
const CTRL_L = '\x0c';

const FROM_COMMAND = origin(Sender.Command, 'none');
const FROM_REPEAT = origin(Sender.Repeat, 'none');
const MAPPED = origin(Sender.Script, 'all');
const UNMAPPED = origin(Sender.Script, 'none');

export function isInserting(vim: Editor): boolean {
  return vim.mode === 'insert' || vim.mode === 'replace' || vim.mode === 'virtual-replace';
}

/** Typed keys are recorded, and end the undo step. */
export function noteTyped(vim: Editor, stream: KeyStream, keys: Bytes): void {
  const { recording } = stream;
  if (recording) {
    const isErase = keys === stream.terminal.erase && !(recording.latest || recording.kept).endsWith('\x16');
    recording.latest += isErase ? KEY.BS : keys;
  }
  keepLastSearch(vim);
  if (stream.readsFile) return;
  if ((vim.mode !== 'cmdline' && !isInserting(vim)) || insertState(vim).stretch.hasEnded) endUndoStep(vim);
}

/** Moves one key from the keyboard to the queue. */
function takeFromKeyboard(stream: KeyStream, wait: boolean): boolean {
  const { keyboard } = stream;
  if (keyboard.length === 0 && wait) keyboard.append(stream.source?.() ?? '', TYPED);
  if (keyboard.length === 0) return false;
  const key = keyboard.firstKey();
  stream.readsFile = keyboard.has(Sender.Script);
  keyboard.drop(key.length);
  stream.queue.append(key === '\0' ? KEY.Nul : key, TYPED);
  return true;
}

/** The key that ends whatever waits for one (`:help :normal`). */
function cancellingKey(vim: Editor, stream: KeyStream): Bytes {
  if (vim.options.insertmode && isInserting(vim)) return CTRL_L;
  return vim.mode === 'cmdline' || (stream.commandWindow !== '' && stream.lastCancel === KEY.Esc) ? CTRL_C : KEY.Esc;
}

/** Expands mappings until a key stands at the front of the queue. False where there is none yet. */
function settle(vim: Editor, stream: KeyStream, use: KeyUse, wait: boolean): boolean {
  for (let depth = 0; ;) {
    const { length } = stream.queue;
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

/** A recorded <Esc> is kept from joining what follows into a terminal's sequence when it is played. */
function recordsSequenceStart({ recording, queue }: KeyStream): boolean {
  return recording !== undefined && /^\x1b(?:\[\D|\})/.test(queue.front(3));
}

/** Vim records the key that parts them for each look ahead at such an <Esc> too. */
export function noteLookAhead(vim: Editor): void {
  const stream = keyStream(vim);
  if (recordsSequenceStart(stream) && !stream.queue.has(Sender.Script)) stream.recording!.latest += KEY.Nop;
}

function noteOrigin(stream: KeyStream, from: Origin): void {
  const standsIn = from.sender > Sender.Script;
  stream.queue.extendsExpansion = standsIn || from.expanded;
  stream.arrival = standsIn ? 'stand-in' : 'queued';
  if (standsIn) return;
  stream.origin = from;
  stream.timedOut = false;
}

/** Takes the first key as it stands. */
function takeFirst(vim: Editor, stream: KeyStream): Bytes {
  const { queue } = stream;
  const key = queue.firstKey();
  const from = queue.origin!;
  noteOrigin(stream, from);
  if (from.sender === Sender.User) {
    noteTyped(vim, stream, key === KEY.Esc && recordsSequenceStart(stream) ? key + KEY.Nop : key);
  }
  queue.drop(key.length);
  return key;
}

/** An interrupt drops all keys that wait. */
function takeInterrupt(vim: Editor, { queue }: KeyStream): Bytes {
  const hadKeys = queue.length > queue.lengthFrom(Sender.Repeat);
  dropAllKeys(vim);
  return hadKeys && (isInserting(vim) || vim.mode === 'cmdline') ? KEY.Esc : CTRL_C;
}

function makeUpKey(vim: Editor, stream: KeyStream): Bytes {
  stream.arrival = 'made-up';
  stream.queue.extendsExpansion = false;
  if (stream.origin.expanded) stream.treatAs({ expanded: false });
  return (stream.lastCancel = cancellingKey(vim, stream));
}

/** Whether the first key is sure to stay what it is, as most are. */
function isSettled(vim: Editor, { queue, mappable }: KeyStream): boolean {
  const { langmap, pastetoggle } = vim.options;
  return (langmap === '' && pastetoggle === '' && queue.startsPlain(mappable)) || queue.has(Sender.Repeat);
}

function takeRawKey(vim: Editor, stream: KeyStream, use: KeyUse): Bytes | undefined {
  if (stream.executing !== '' && !stream.queue.hasScriptKeys) stream.executing = '';
  if (vim.flow.interrupted) return takeInterrupt(vim, stream);
  if (isSettled(vim, stream)) return takeFirst(vim, stream);
  stream.arrival = 'queued';
  if (settle(vim, stream, use, true)) return takeFirst(vim, stream);
  return stream.closed === 0 ? undefined : makeUpKey(vim, stream);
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
  if (modifiers === Modifier.Meta) return toHeldChar(key, Modifier.Alt, true);
  if (modifiers === Modifier.Ctrl && '26-'.includes(key)) return toHeldChar('@^_'['26-'.indexOf(key)], modifiers, true);
  return toHeldChar(key, modifiers, true);
}

/** The next key, or `undefined` where it must be waited for. A hot loop writes `pollKey(vim) ?? (yield* nextKey(vim))`. */
export function pollKey(vim: Editor, use: KeyUse = 'mapped'): Bytes | undefined {
  const stream = keyStream(vim);
  const { queue } = stream;
  const { budget, options } = vim;
  if (--budget.fuel < 0) budget.refuel();
  const isOrdinary =
    !queue.returned &&
    !stream.recording &&
    !vim.flow.interrupted &&
    options.langmap === '' &&
    options.pastetoggle === '';
  const run = isOrdinary ? queue.takePlain(stream.mappable) : undefined;
  if (!run) return pollAnyKey(vim, stream, use);
  if (run.origin.sender > Sender.Script && stream.executing !== '' && !queue.hasScriptKeys) stream.executing = '';
  stream.modifiers = 0;
  noteOrigin(stream, run.origin);
  return run.keys[run.at - 1];
}

function pollAnyKey(vim: Editor, stream: KeyStream, use: KeyUse): Bytes | undefined {
  const { queue } = stream;
  const { returned } = queue;
  stream.modifiers = returned ? returned.modifiers : 0;
  if (returned) {
    queue.returned = undefined;
    return returned.key;
  }
  stream.recording?.keepLatest();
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
  if (stream.queue.returned) return stream.queue.returned.key;
  return isSettled(vim, stream) || settle(vim, stream, use, false) ? stream.queue.firstKey() : undefined;
}

/** Takes at once as many of the keys that `wanted` marks as need no closer look, which may be none. */
export function takePlainKeys(vim: Editor, wanted: Uint8Array, limit: number): Bytes {
  const { queue, mappable } = keyStream(vim);
  if (queue.returned || (vim.options.pastetoggle !== '' && !queue.has(Sender.Repeat))) return '';
  return queue.takeRun(wanted, mappable, limit);
}

/** Puts back the key that was read last. Only one can be. */
export function ungetKey(vim: Editor, key: Bytes): void {
  const stream = keyStream(vim);
  stream.queue.returned = { key, modifiers: stream.modifiers };
}

/** Has the key that was read last come again, to be mapped for another mode. It is recorded only once. */
export function requeueKey(vim: Editor, key: Bytes): void {
  const { queue, origin: from, recording, wasTyped } = keyStream(vim);
  queue.prepend(key, from);
  if (wasTyped && recording) recording.latest = recording.latest.slice(0, -key.length);
}

export interface PushOptions {
  /** The default is to map them. */
  readonly remap?: boolean | Remap;
  readonly typed?: boolean;
  /** After the keys that wait, and not before them. */
  readonly atEnd?: boolean;
  readonly silent?: boolean;
  /** They come from an abbreviation. */
  readonly expanded?: boolean;
}

export function pushKeys(vim: Editor, keys: Bytes, options: PushOptions = {}): void {
  const { remap = true, typed, atEnd, silent } = options;
  const stream = keyStream(vim);
  const { queue } = stream;
  vim.budget.checkBytes(queue.length + keys.length);
  if (silent) stream.treatAs({ silent });
  const expanded = options.expanded || (queue.extendsExpansion && (!atEnd || queue.length === 0));
  const from = origin(typed ? Sender.User : Sender.Script, remap === true ? 'all' : remap || 'none', silent, expanded);
  if (atEnd) queue.append(unquoteByte80(keys), from);
  else queue.prepend(unquoteByte80(keys), from);
}

/** Keys from the keyboard, or with `scripted` from a file (`-s`). They come after all others. */
export function typeKeys(vim: Editor, keys: Bytes, scripted = false): void {
  const { keyboard } = keyStream(vim);
  if (scripted) keyboard.prepend(keys, MAPPED);
  else keyboard.append(keys, TYPED);
}

/** Keys that a command translates itself into. They are read before all others, and are not mapped. */
export function stuffKeys(vim: Editor, keys: Bytes): void {
  const { queue } = keyStream(vim);
  vim.budget.checkBytes(queue.length + keys.length);
  queue.prepend(unquoteByte80(keys), FROM_COMMAND);
}

/** Keys that were read before, for `.` or a count. */
export function repeatKeys(vim: Editor, keys: Bytes): void {
  keyStream(vim).queue.prepend(keys, FROM_REPEAT);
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
  return keyStream(vim).queue.has(Sender.Repeat);
}

/** Whether keys wait that were not typed. `:normal` runs commands for as long as there are. */
export function hasUntypedKeys(vim: Editor): boolean {
  return keyStream(vim).queue.has(Sender.Script);
}

/** Whether any key waits. */
export function hasKeys(vim: Editor): boolean {
  const { queue, closed, keyboard } = keyStream(vim);
  return queue.length > 0 || queue.returned !== undefined || (closed === 0 && keyboard.length > 0);
}

/** Ends the running mapping, register, `.` or `:normal`. Typed keys stay. */
export function abandonKeys(vim: Editor): void {
  const stream = keyStream(vim);
  stream.queue.dropFrom(Sender.Script);
  stream.queue.extendsExpansion = false;
  if (stream.wasSilent) stream.treatAs({ silent: false });
}

export function dropAllKeys(vim: Editor): void {
  abandonKeys(vim);
  keyStream(vim).queue.dropFrom(Sender.User);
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
  stream.queue.prepend(keys, remap ? MAPPED : UNMAPPED);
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
