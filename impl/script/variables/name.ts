import { isAlphanumeric, isLetter, isLower, skipWhile } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Entry } from '../../values/dict.ts';
import type { Dict } from '../../values/value.ts';
import type { FunctionCode, UserFunction } from '../calls/user-function.ts';
import type { FunctionRow } from '../function-table.ts';

/** Empty where the name has no prefix, and `?` where no variable can have it. */
export type Scope = '' | 'g' | 'l' | 'a' | 's' | 'b' | 'w' | 't' | 'v' | '?';

const SCOPES = 'glasbwtv';
/** These mean the `v:` variables wherever they stand (`:help scriptversion-3`). */
const OLD_NAMES = ['count', 'errmsg', 'shell_error', 'this_session', 'version'];

function scopeOf(text: Bytes, version: number): Scope {
  if (text[1] !== ':') {
    if (text === '' || text[0] === ':' || text[0] === '#') return '?';
    return version < 3 && OLD_NAMES.includes(text) ? 'v' : '';
  }
  if (text[0] === 'g') return 'g';
  return SCOPES.includes(text[0]) && !/[:#]/.test(text.slice(2)) ? (text[0] as Scope) : '?';
}

/** The name of a variable or function at one place in a script, with what it led to the last time. */
export class Name {
  readonly scope: Scope;
  /** Without the prefix. Empty for a whole scope, such as `g:`. */
  readonly key: Bytes;
  /** As a function, only a built-in one can have it. */
  readonly isBuiltin: boolean;

  dict: Dict | undefined = undefined;
  entry: Entry | undefined = undefined;
  code: FunctionCode | undefined = undefined;
  slot = -1;
  parameter = -1;
  row: FunctionRow | undefined = undefined;
  definition: UserFunction | undefined = undefined;
  scriptId = 0;

  constructor(
    readonly text: Bytes,
    version = 1,
  ) {
    this.scope = scopeOf(text, version);
    this.key = text[1] === ':' ? text.slice(2) : text;
    this.isBuiltin = isBuiltinName(text);
  }
}

export function isBuiltinName(text: Bytes): boolean {
  return isLower(text.charCodeAt(0)) && text[1] !== ':' && !text.includes('#');
}

export const isNameStart = (byte: number): boolean => isLetter(byte) || byte === 0x5f;
export const isKeyByte = (byte: number): boolean => isAlphanumeric(byte) || byte === 0x5f;

/** What `"\<SNR>"` is. */
export const SNR_KEY = '\x80\xfdR';

/** The length of the `s:`, `<SID>` or `<SNR>` at `at`. */
export function scriptPrefixLength(text: Bytes, at = 0): number {
  if (text.startsWith(SNR_KEY, at)) return SNR_KEY.length;
  if (text[at] === '<') return /^<(?:SID|SNR)>$/i.test(text.slice(at, at + 5)) ? 5 : 0;
  return text[at] === 's' && text[at + 1] === ':' ? 2 : 0;
}

const MEMBER = /\.\w/y;
/** Inside brackets: a String, which may hold any bracket, or one byte. */
const BRACKETED_TOKEN = /"(?:\\[^]|[^"])*"?|'[^']*'?|[^]/y;

/** The index after a match at `at`, or `at`. */
function past(pattern: RegExp, text: Bytes, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** The index after the bracket that closes the one at `at`; the end of the text where none does. */
export function skipBracketed(text: Bytes, at: number, close: Bytes): number {
  const open = text[at];
  let depth = 0;
  do {
    depth += Number(text[at] === open) - Number(text[at] === close);
    at = past(BRACKETED_TOKEN, text, at);
  } while (depth > 0 && at < text.length);
  return at;
}

const isWordByte = (byte: number): boolean => isKeyByte(byte) || byte === 0x23;

function scopePrefixLength(text: Bytes, at: number): number {
  return text[at] === ':' ? 1 : text[at + 1] === ':' && SCOPES.includes(text[at]) ? 2 : 0;
}

/** The end of the name at `start`, with its `{}` parts, and with `subscripts` its `[]` and `.key` parts too. */
export function skipName(text: Bytes, start: number, subscripts: boolean): number {
  for (let at = start + scopePrefixLength(text, start); ;) {
    const from = at;
    if (text[at] === '{') at = skipBracketed(text, at, '}');
    // A `{}` part may give the scope, as in `{'g'}:name`.
    if (at > from && text[at] === ':') at++;
    at = skipWhile(text, at, isWordByte);
    if (subscripts) at = text[at] === '[' ? skipBracketed(text, at, ']') : past(MEMBER, text, at);
    if (at === from || at === text.length) return at;
  }
}
