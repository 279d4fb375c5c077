// Replaces the keys at the front of the queue with what they are mapped to.
import { modeState } from '../../editor/mode-state.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt, report } from '../../editor/error-flow.ts';
import { setOptionValue } from '../../editor/options/access.ts';
import { SourceContext } from '../../editor/source-context.ts';
import { setVimVariable } from '../../editor/vim-variables.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY, keyAt, keyLength, keysFromNotation, MODIFIER_PREFIX } from '../../text/key-notation.ts';
import { toHeldChar, toHeldKey, withModifiers } from '../../text/key-notation.ts';
import { copyPosition } from '../../text/position.ts';
import { toText } from '../../values/convert.ts';
import { codeAtFront } from '../key-codes.ts';
import { keyStream, type KeyQueue, type KeyStream } from '../key-queue.ts';
import { Sender } from '../key-runs.ts';
import { abandonKeys, noteTyped, pushKeys, type KeyUse } from '../key-stream.ts';
import { langmapKey } from './langmap.ts';
import { bucketOf, bufferMappings, globalMappings, MapMode, TEXT_MODES, type Mapping } from './table.ts';

/** `partial`: more keys are needed to tell. */
export type MappingOutcome = 'none' | 'partial' | 'applied' | 'failed';

/** No left-hand side is longer. */
export const MAX_LHS_LENGTH = 50;

interface Match {
  readonly mapping: Mapping;
  readonly length: number;
}

export function currentMapMode(vim: Editor): number {
  const { mode, visual } = vim;
  if (mode === 'normal' || mode === 'operator-pending') {
    if (visual.active) return visual.select ? MapMode.Select : MapMode.Visual;
    return mode === 'normal' ? MapMode.Normal : MapMode.Pending;
  }
  return (mode === 'cmdline' ? MapMode.Cmdline : MapMode.Insert) | (keyStream(vim).language ? MapMode.Language : 0);
}

/** 'langmap' comes before mappings only for characters of one byte. */
const commandKey = (vim: Editor, key: Bytes, typed: boolean): Bytes =>
  key.length === 1 ? langmapKey(vim, key, typed) : key;

/** How many bytes of `keys` spell `lhs`: -1 if they differ, and `Infinity` if they end too soon. */
function matchLength(vim: Editor, lhs: Bytes, keys: Bytes, byLangmap: boolean, typed: boolean): number {
  if (!byLangmap) return keys.startsWith(lhs) ? lhs.length : lhs.startsWith(keys) ? Infinity : -1;
  let at = 0;
  for (let matched = 0; matched < lhs.length; at += keyLength(keys, at)) {
    if (at >= keys.length) return Infinity;
    const key = commandKey(vim, keyAt(keys, at), typed);
    if (!lhs.startsWith(key, matched)) return -1;
    matched += key.length;
  }
  return at;
}

/** The mappings of a mode that start with a byte: the buffer's, then the global ones (`:help map-precedence`). */
function candidatesFor(vim: Editor, mode: number, firstByte: number): Mapping[] | undefined {
  const bucket = bucketOf(mode, firstByte);
  const local = bufferMappings(vim.buffer).buckets[bucket];
  const global = globalMappings(vim).buckets[bucket];
  return local && global ? local.concat(global) : (local ?? global);
}

/** The longest complete match wins, but not while more keys could make another (`:help map-typing`). */
function findMapping(vim: Editor, stream: KeyStream, mode: number, isPlug: boolean): Match | 'partial' | undefined {
  const { queue } = stream;
  const typed = !queue.has(Sender.Script);
  const byLangmap = vim.options.langmap !== '' && !(mode & (TEXT_MODES | MapMode.Select));
  const first = byLangmap ? commandKey(vim, queue.firstKey(), typed) : queue.firstKey();
  const candidates = candidatesFor(vim, mode, first.charCodeAt(0));
  if (!candidates) return undefined;
  const keys = queue.front(MAX_LHS_LENGTH * 4);
  const modes = typed ? mode : mode & ~MapMode.Language;
  const prefix = queue.origin!.remap === 'script' ? KEY.SNR : '';
  const matches = candidates
    .filter((mapping) => mapping.modes & modes && mapping.lhs.startsWith(prefix))
    .map((mapping) => ({ mapping, length: matchLength(vim, mapping.lhs, keys, byLangmap, typed) }))
    .filter(({ length }) => length > 0 && (isPlug || queue.isMappable(length)));
  const longest = (some: Match[]): Match | undefined =>
    some.filter(({ length }) => length < Infinity).sort((a, b) => b.length - a.length)[0];
  const incomplete = stream.timedOut ? -1 : matches.findIndex(({ length }) => length === Infinity);
  // `<nowait>` only beats the longer mappings that it has precedence over.
  return incomplete < 0 || longest(matches.slice(0, incomplete))?.mapping.nowait ? longest(matches) : 'partial';
}

/** Evaluates an `<expr>` mapping or abbreviation, with the text locked and the cursor kept. */
export function evaluateMapping(vim: Editor, mapping: Mapping, char: Bytes): Bytes | undefined {
  const stream = keyStream(vim);
  const { context, window, messages } = vim;
  const cursor = copyPosition(window.cursor);
  const { column } = messages;
  vim.textLock++;
  stream.normalLock++;
  setVimVariable(vim, 'char', char);
  vim.context = new SourceContext(context.parent, context.kind, context.name, context.scriptId);
  vim.context.line = context.line;
  try {
    const value = vim.services.evaluate(vim, mapping.rhs);
    return value === undefined ? undefined : attempt(vim, '', toText, value);
  } finally {
    vim.textLock--;
    stream.normalLock--;
    vim.context = context;
    vim.window.cursor = cursor;
    messages.column = column;
  }
}

/** Takes the keys that matched, whose replacement is silent if they were. */
function takeMatched(vim: Editor, stream: KeyStream, length: number): void {
  const pieces = stream.queue.pieces(length);
  const typed = pieces.map(({ keys, origin }) => (origin.sender === Sender.User ? keys : '')).join('');
  if (typed !== '') noteTyped(vim, stream, typed);
  stream.queue.drop(length);
  stream.queue.extendsExpansion = pieces[pieces.length - 1].origin.expanded;
  stream.treatAs({ silent: pieces[0].origin.silent });
}

/** A mapping of Visual mode runs in that mode, and Select mode comes back after it (`:help Select-mode-mapping`). */
function lendSelection(vim: Editor, stream: KeyStream, mapping: Mapping): void {
  if (modeState(vim).resumeInsert !== '') stream.holdsInsert = true;
  if (!vim.visual.select || !(mapping.modes & MapMode.Visual)) return;
  vim.visual.select = false;
  pushKeys(vim, KEY.Select, { remap: false });
}

/** An expression that gives an error and no keys still counts as a key, so that whoever waits for one goes on. */
function rightHandSide(vim: Editor, mapping: Mapping): Bytes | undefined {
  if (!mapping.expr) return mapping.rhs;
  const errors = vim.flow.loudErrorCount;
  const keys = evaluateMapping(vim, mapping, '');
  return !keys && vim.flow.loudErrorCount > errors ? KEY.Ignore : keys;
}

function expand(vim: Editor, stream: KeyStream, { mapping, length }: Match, depth: number): MappingOutcome {
  vim.budget.spend(1);
  takeMatched(vim, stream, length);
  if (depth + 1 >= vim.options.maxmapdepth) {
    report(vim, 223);
    abandonKeys(vim);
    return 'failed';
  }
  if (vim.visual.active) lendSelection(vim, stream, mapping);
  const keys = rightHandSide(vim, mapping);
  if (keys === undefined) return 'failed';
  const { lhs, remap, scriptId } = mapping;
  const from = { remap, silent: stream.wasSilent || mapping.silent };
  stream.mappingScript = scriptId;
  // `:help recursive_mapping`: a right-hand side that starts with the left-hand side keeps its first key.
  const kept = remap === 'all' && keys.startsWith(lhs) ? keyLength(keys, 0) : 0;
  pushKeys(vim, keys.slice(kept), from);
  if (kept > 0) pushKeys(vim, keys.slice(0, kept), { ...from, remap: 'abbreviations' });
  return 'applied';
}

function replaceFront(queue: KeyQueue, length: number, keys: Bytes): 'applied' {
  const from = queue.origin!;
  queue.drop(length);
  queue.prepend(keys, from);
  return 'applied';
}

/** Where no mapping wants CTRL or Alt apart from the character, they are merged into it. False if they cannot be. */
function mergeModifiers(queue: KeyQueue): boolean {
  const keys = queue.front(9);
  const [key, modifiers] = [keyAt(keys, 3), keys.charCodeAt(2)];
  if (key === '') return false;
  const merged = withModifiers(key[0] === '\x80' ? toHeldKey(key, modifiers) : toHeldChar(key, modifiers, true));
  if (keys.startsWith(merged)) return false;
  replaceFront(queue, 3 + key.length, merged);
  return true;
}

function togglePaste(vim: Editor, stream: KeyStream): MappingOutcome {
  const toggle = keysFromNotation(vim.options.pastetoggle);
  const keys = stream.queue.front(toggle.length);
  if (keys !== toggle) return toggle.startsWith(keys) && !stream.timedOut ? 'partial' : 'none';
  takeMatched(vim, stream, keys.length);
  setOptionValue(vim, 'paste', vim.options.paste ? 0 : 1);
  return 'applied';
}

export function applyMappings(vim: Editor, stream: KeyStream, use: KeyUse, depth: number): MappingOutcome {
  const { queue } = stream;
  const { options } = vim;
  const key = queue.firstKey();
  if (
    key.length === 1 &&
    stream.mappable[key.charCodeAt(0)] === 0 &&
    options.langmap === '' &&
    options.pastetoggle === ''
  )
    return 'none';
  const isPlug = key === KEY.Plug;
  const mayMap = !queue.has(Sender.Script) || isPlug || (options.remap && queue.isMappable(1));
  if (!mayMap && options.pastetoggle === '') return 'none';
  const mode = use === 'language' ? MapMode.Language : currentMapMode(vim);
  const isExempt = (use === 'count' && key === '0') || (options.paste && mode & TEXT_MODES) || stream.isReserved?.(key);
  const match = mayMap && !isExempt ? findMapping(vim, stream, mode, isPlug) : undefined;
  if (match) return match === 'partial' ? match : expand(vim, stream, match, depth);
  if (mayMap && key === stream.terminal.erase) return replaceFront(queue, key.length, KEY.BS);
  const readsCodes = mayMap && (options.esckeys || key !== KEY.Esc || !(mode & MapMode.Insert));
  const code = readsCodes && stream.terminal.sequences.size > 0 ? codeAtFront(stream) : undefined;
  if (code) return code === 'partial' ? code : replaceFront(queue, code[0].length, code[1]);
  if (key.startsWith(MODIFIER_PREFIX) && mergeModifiers(queue)) return 'applied';
  return options.pastetoggle !== '' && mode & (MapMode.Insert | MapMode.Normal) ? togglePaste(vim, stream) : 'none';
}
