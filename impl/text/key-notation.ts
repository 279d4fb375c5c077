// `<C-Up>` and its kin, to and from bytes (`:help <>`). A key is one code point, or three bytes that start with 0x80.
import { isLetter } from './ascii.ts';
import type { Bytes } from './bytes.ts';
import { KEY, keyNames, Modifier, MODIFIER_PREFIX, SPECIAL } from './key-names.ts';
import { codePointAt, codePointLength, encodeCodePoint } from './utf8.ts';
import { isPrintableCodePoint, printable } from './width.ts';

export { KEY, Modifier, MODIFIER_PREFIX };

const CLICKS = Modifier.Double | Modifier.Triple;
// prettier-ignore
const MODIFIER_LETTERS: Readonly<Record<string, number>> = {
  M: Modifier.Alt, A: Modifier.Alt, T: Modifier.Meta, C: Modifier.Ctrl, S: Modifier.Shift,
  2: Modifier.Double, 3: Modifier.Triple, 4: CLICKS,
};
const NUMBER = String.raw`0x[\da-f]+|0b[01]+|0o[0-7]+|\d+`;
const MODIFIERS = '((?:[matcs234]*-)*?)';
const ONE_CHAR = String.raw`[\xc0-\xfd][\x80-\xbf]+|\\"|[^]`;
/** Modifiers, then a character's number, a termcap code, a name or a single character. */
const KEY_NAME = new RegExp(String.raw`^${MODIFIERS}(?:char-(${NUMBER})|(t_[^][^]|\w\w+)|(${ONE_CHAR}))>`, 'i');
const BAD_CHAR_NAME = new RegExp(String.raw`^\*?${MODIFIERS}char-(?!-?(?:${NUMBER})\b)`, 'i');
/** No key's name is longer, with all its modifiers. */
const MAX_NAME_LENGTH = 60;

/** The key that CTRL and `char` give. */
export function ctrl(char: string): Bytes {
  return char === '?' ? '\x7f' : String.fromCharCode(char.charCodeAt(0) & 0x1f);
}

export function isSpecialKey(key: Bytes): boolean {
  return key.length === 3 && key.charCodeAt(0) === 0x80;
}

/** The length in bytes of the key at `at`; a modifier prefix counts as a key. */
export function keyLength(keys: Bytes, at: number): number {
  const lead = keys.charCodeAt(at);
  if (lead < 0x80) return 1;
  return lead === 0x80 && at + 2 < keys.length ? 3 : codePointLength(keys, at);
}

export function keyAt(keys: Bytes, at: number): Bytes {
  return keys.slice(at, at + keyLength(keys, at));
}

export interface ModifiedKey {
  readonly key: Bytes;
  readonly modifiers: number;
}

export function withModifiers({ key, modifiers }: ModifiedKey): Bytes {
  return modifiers === 0 ? key : MODIFIER_PREFIX + String.fromCharCode(modifiers) + key;
}

/** Takes a modifier into the key where that has a code of its own, as Shift and `<Up>` have. */
export function toHeldKey(key: Bytes, modifiers: number): ModifiedKey {
  const row = modifiers && keyNames().held.find((held) => held.plain === key && held.modifier & modifiers);
  return row ? { key: row.held, modifiers: modifiers & ~row.modifier } : { key, modifiers };
}

/** Takes Shift into a letter and, with `simplify`, CTRL and Alt into the character too. */
export function toHeldChar(key: Bytes, modifiers: number, simplify: boolean): ModifiedKey {
  let code = codePointAt(key, 0);
  if (modifiers & (Modifier.Shift | Modifier.Ctrl) && isLetter(code)) {
    code &= ~0x20;
    const { Shift, Alt, Meta } = Modifier;
    if (simplify || [Shift, Shift | Alt, Shift | Meta].includes(modifiers)) modifiers &= ~Shift;
  }
  if (simplify && modifiers & Modifier.Ctrl && code >= 0x3f && code <= 0x5f) {
    code ^= 0x40;
    modifiers &= ~Modifier.Ctrl;
  }
  if (simplify && modifiers & Modifier.Alt && code < 0x80 && code > 0) {
    code |= 0x80;
    modifiers &= ~Modifier.Alt;
  }
  return { key: code === 0 ? KEY.Nul : encodeCodePoint(code), modifiers };
}

function keyOfNumber(digits: Bytes): Bytes | undefined {
  const code = Number(digits.replace(/^0(?=[0-7]+$)/, '0o'));
  return code > 0 && code < 2 ** 31 ? encodeCodePoint(code) : undefined;
}

function keyOfName(name: Bytes): Bytes | undefined {
  const { byLowerName, byKey, held } = keyNames();
  if (!name.startsWith('t_')) return byLowerName.get(name.toLowerCase());
  const key = SPECIAL + name.slice(2);
  return byKey.has(key) || held.some((row) => row.held === key) ? key : undefined;
}

/** A single character is a key's name only after a modifier. */
function keyOfChar(char: Bytes, modifiers: number, inString: boolean): Bytes | undefined {
  if (modifiers === 0 || char === (inString ? '"' : '\\"')) return undefined;
  return char === '\\"' ? '"' : char;
}

export interface KeyName {
  readonly keys: Bytes;
  /** The index after the `>`. */
  readonly end: number;
}

/**
 * Reads the `<...>` whose `<` is at `at`. In a double-quoted string a quote in it has a backslash. Without `simplify`,
 * or after `<*`, CTRL and Alt stay apart from the character.
 */
export function readKeyName(text: Bytes, at: number, inString = true, simplify = true): KeyName | undefined {
  const starred = inString && text[at + 1] === '*';
  const start = at + (starred ? 2 : 1);
  const found = KEY_NAME.exec(text.slice(start, start + MAX_NAME_LENGTH));
  if (!found) return undefined;
  const [whole, letters, digits, name, char] = found;
  const modifiers = [...letters.toUpperCase()].reduce((mask, letter) => mask | (MODIFIER_LETTERS[letter] ?? 0), 0);
  const named = digits ? keyOfNumber(digits) : name ? keyOfName(name) : keyOfChar(char, modifiers, inString);
  if (named === undefined) return undefined;
  let held = toHeldKey(named, modifiers);
  if (!isSpecialKey(held.key)) held = toHeldChar(held.key, held.modifiers, simplify && !starred);
  return { keys: withModifiers(held), end: start + whole.length };
}

/** Whether the `<` at `at` starts a `<Char-` that no number follows, which is error E474. */
export function isBadCharName(text: Bytes, at: number): boolean {
  return BAD_CHAR_NAME.test(text.slice(at + 1, at + MAX_NAME_LENGTH));
}

/** Every `<...>` that names a key becomes that key, and all else stays. */
export function keysFromNotation(text: Bytes): Bytes {
  let keys = '';
  let at = 0;
  for (let open; (open = text.indexOf('<', at)) >= 0;) {
    const name = readKeyName(text, open, false);
    keys += text.slice(at, open) + (name?.keys ?? '<');
    at = name?.end ?? open + 1;
  }
  return keys + text.slice(at);
}

function modifierLetters(modifiers: number): string {
  const held = ['M', 'T', 'C', 'S'].filter((letter) => modifiers & MODIFIER_LETTERS[letter]);
  if (modifiers & CLICKS) held.push(String(1 + ((modifiers & CLICKS) >> 5)));
  return held.map((letter) => `${letter}-`).join('');
}

/** One key in angle brackets, whatever it is. */
export function keyName(key: Bytes, modifiers = 0): Bytes {
  const { byKey, held } = keyNames();
  const row = held.find((candidate) => candidate.held === key);
  if (row) [key, modifiers] = [row.plain, modifiers | row.modifier];
  let name = byKey.get(key);
  if (name === undefined && isSpecialKey(key)) name = `t_${key.slice(1)}`;
  else if (name === undefined && key.charCodeAt(0) < 0x20) {
    name = String.fromCharCode(key.charCodeAt(0) + 0x40);
    modifiers |= Modifier.Ctrl;
  }
  name ??= key.length > 1 || isPrintableCodePoint(key.charCodeAt(0)) ? key : printable(key);
  return `<${modifierLetters(modifiers)}${name}>`;
}

/** Control characters and special keys are always named; `alsoNamed` lists other characters that are. */
export function keysToNotation(keys: Bytes, alsoNamed = ' <'): Bytes {
  let text = '';
  for (let at = 0; at < keys.length;) {
    const isHeld = keys.startsWith(MODIFIER_PREFIX, at) && at + 3 < keys.length;
    const modifiers = isHeld ? keys.charCodeAt(at + 2) : 0;
    const key = keyAt(keys, isHeld ? (at += 3) : at);
    at += key.length;
    if (key === KEY.Byte80) text += SPECIAL;
    else if (key.length === 1 && key > SPECIAL) text += encodeCodePoint(key.charCodeAt(0));
    else text += isHeld || isSpecialKey(key) || key < ' ' || alsoNamed.includes(key) ? keyName(key, modifiers) : key;
  }
  return text;
}

/** Vim keeps some keys, such as those of the `.` register, with `KEY.Byte80` for that byte even inside a character. */
export function quoteByte80(keys: Bytes): Bytes {
  if (!keys.includes(SPECIAL)) return keys;
  let quoted = '';
  for (let at = 0, key; at < keys.length; at += key.length) {
    key = keyAt(keys, at);
    quoted += isSpecialKey(key) ? key : key.replaceAll(SPECIAL, KEY.Byte80);
  }
  return quoted;
}

export function unquoteByte80(keys: Bytes): Bytes {
  return keys.includes(KEY.Byte80)
    ? keys.replace(/(?<=[\xc0-\xff](?:\x80\xfeX|[\x81-\xbf]){0,2})\x80\xfeX/g, SPECIAL)
    : keys;
}
