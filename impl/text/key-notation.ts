// `<C-Up>` and its kin, to and from bytes (`:help <>`). A key is one code point, or three bytes that start with 0x80.
import { isIdentifier, isLetter } from './ascii.ts';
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
const CHAR_NUMBER = /^char-(-?)(0x[\da-f]+|0b[01]+|0o?[0-7]+(?!\d)|\d+)?(\w*)/i;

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

/** Where the name of a `<...>` starts, after its modifiers, and the index of its `>`. */
function scanKeyName(text: Bytes, start: number, inString: boolean): { name: number; close: number } | undefined {
  let name = start;
  let at = start;
  for (; text[at] === '-' || isIdentifier(text.charCodeAt(at)); at++) {
    if (text[at] === '-') {
      name = at + 1;
      const length = codePointLength(text, name);
      if (length > 0 && !(inString && text[name] === '"') && text[name + length] === '>') at += length;
      else if (inString && text.startsWith('\\">', name)) at += 2;
    }
    if (text.startsWith('t_', at) && at + 3 < text.length) at += 3;
    else if (/^char-/i.test(text.slice(at, at + 5))) {
      const [whole, sign, digits, rest] = CHAR_NUMBER.exec(text.slice(at, at + 80))!;
      if (rest !== '' || (digits === undefined && sign === '')) return { name: at, close: -1 };
      at += whole.length;
      break;
    }
  }
  return text[at] === '>' ? { name, close: at } : undefined;
}

function keyOfName(name: Bytes, hasModifiers: boolean, inString: boolean): Bytes | undefined {
  const number = CHAR_NUMBER.exec(name);
  if (number?.[2] !== undefined) {
    const code = Number(number[2].replace(/^0(?=[0-7]+$)/, '0o'));
    return code > 0 && code < 2 ** 31 && number[1] === '' ? encodeCodePoint(code) : undefined;
  }
  if (inString && name === '\\"') name = '"';
  if (hasModifiers && name !== '' && codePointLength(name, 0) === name.length) return name;
  const { byLowerName, byKey, held } = keyNames();
  if (name.length !== 4 || !name.startsWith('t_')) return byLowerName.get(name.toLowerCase());
  const key = SPECIAL + name.slice(2);
  return byKey.has(key) || held.some((row) => row.held === key) ? key : undefined;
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
  const found = scanKeyName(text, start, inString);
  if (!found || found.close < 0) return undefined;
  let modifiers = 0;
  for (const letter of text.slice(start, found.name).toUpperCase().replaceAll('-', '')) {
    if (!Object.hasOwn(MODIFIER_LETTERS, letter)) return undefined;
    modifiers |= MODIFIER_LETTERS[letter];
  }
  const named = keyOfName(text.slice(found.name, found.close), modifiers !== 0, inString);
  if (named === undefined) return undefined;
  let held = toHeldKey(named, modifiers);
  if (!isSpecialKey(held.key)) held = toHeldChar(held.key, held.modifiers, simplify && !starred);
  return { keys: withModifiers(held), end: found.close + 1 };
}

/** Whether the `<` at `at` starts a `<Char-` that no number follows, which is error E474. */
export function isBadCharName(text: Bytes, at: number): boolean {
  return scanKeyName(text, at + 1, true)?.close === -1;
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
    else text += isHeld || isSpecialKey(key) || key < ' ' || alsoNamed.includes(key) ? keyName(key, modifiers) : key;
  }
  return text;
}
