import { errorText } from '../errors/errors.ts';
import { isLetter, skipDigits } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { codePointLength, encodeCodePoint, sequenceLength } from '../text/utf8.ts';
import { toText } from '../values/convert.ts';
import { CONTAINER_COST } from '../values/copy.ts';
import { scanFloat } from '../values/float.ts';
import { fromBigInt, MAX_NUMBER, MIN_NUMBER, plainDecimal } from '../values/number.ts';
import { Dict, FALSE, Float, List, NONE, NULL, TRUE, type Value } from '../values/value.ts';

export interface Decoded {
  /** `partial` text would be valid with more after it. */
  readonly outcome: 'whole' | 'partial' | 'invalid';
  /** After a failure, as much as Vim keeps. */
  readonly value: Value;
  readonly end: number;
  readonly errors: readonly Bytes[];
}

const ESCAPES: Readonly<Record<Bytes, Bytes>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' };
const WORDS: readonly (readonly [Bytes, Value])[] = [
  ['false', FALSE],
  ['true', TRUE],
  ['null', NULL],
  ['nan', new Float(NaN)],
  ['-infinity', new Float(-Infinity)],
  ['infinity', new Float(Infinity)],
];
const INTEGER = /-?(\d+)(.?)/sy;
/** An array that has been pushed on has room for more, which counts where there are many. */
const SHORT_LIST = 16;
const ITEMS_PER_CHECK = 16;
const RECENT_TEXTS = 256;
const SHORT_TEXT = 12;
const PLAIN_KEY = /[^\x00- :]*/y;
const PLAIN_RUN = /[^"'\\\x80-\xff]*/y;
const SURROGATE_PAIR = /\\u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy;

/** Ends the decoding. */
class Stop {
  constructor(
    readonly outcome: 'partial' | 'invalid',
    /** Whether the result is `v:none`, and not the containers so far. */
    readonly discards = false,
  ) {}
}

interface Level {
  readonly container: List | Dict;
  /** In an object, the key whose value comes next. */
  key: Bytes | undefined;
}

class Decoder {
  at = 0;
  /** What has been made so far, in items of a List. */
  private size = 0;
  readonly errors: Bytes[] = [];
  readonly levels: Level[] = [];
  /** Short Strings by their hash. Keys come again and again, and need be made only once. */
  private recent: Bytes[] | undefined = undefined;

  constructor(
    private readonly text: Bytes,
    private readonly js: boolean,
    private readonly checkItems: ((count: number) => void) | undefined,
  ) {}

  decode(): Value {
    const { levels } = this;
    for (let level: Level | undefined; ;) {
      this.skipSpace();
      const value = level && this.closes(level) ? this.close(level) : this.item(level);
      level = levels.length > 0 ? levels[levels.length - 1] : undefined;
      if (value === undefined) continue;
      if (!level) return value;
      this.store(level, value);
    }
  }

  skipSpace(): void {
    const { text } = this;
    while (this.at < text.length && text.charCodeAt(this.at) <= 0x20) this.at++;
  }

  private close({ container }: Level): Value {
    this.levels.pop();
    if (container instanceof List && container.items.length < SHORT_LIST) container.replace(container.items.slice());
    return container;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  private take(pattern: RegExp): Bytes {
    pattern.lastIndex = this.at;
    pattern.test(this.text);
    return this.text.slice(this.at, (this.at = pattern.lastIndex));
  }

  private invalid(discards = false): Stop {
    this.errors.push(errorText(491, this.text.slice(this.at)));
    return new Stop('invalid', discards);
  }

  private closes({ container, key }: Level): boolean {
    if (this.at >= this.text.length) throw new Stop('partial');
    if (key !== undefined || this.text[this.at] !== (container instanceof List ? ']' : '}')) return false;
    this.at++;
    return true;
  }

  /** `undefined` where a container opens. */
  private item(level: Level | undefined): Value | undefined {
    const char = this.text[this.at];
    if (char === '"') return this.shortString() ?? this.string(char);
    if (char === "'" && this.js) return this.string(char);
    const isKey = level?.container instanceof Dict && level.key === undefined;
    if (isKey && this.js && char !== '[' && char !== '{') return this.take(PLAIN_KEY);
    if (char === undefined || (char === ',' && this.js)) return NONE;
    if (char === ',' || char === "'") {
      this.invalid();
      throw this.invalid(true);
    }
    if (char !== '[' && char !== '{') return this.number() ?? this.word();
    if (isKey) throw this.invalid(true);
    this.at++;
    this.size += CONTAINER_COST;
    this.checkItems?.(this.size);
    this.levels.push({ container: char === '[' ? new List() : new Dict(), key: undefined });
    return undefined;
  }

  private store(level: Level, value: Value): void {
    const { container, key } = level;
    if (++this.size % ITEMS_PER_CHECK === 0) this.checkItems?.(this.size);
    if (container instanceof List) container.items.push(value);
    else if (key === undefined) {
      if (value instanceof Float) this.refuse(errorText(806));
      level.key = toText(value);
      return this.expect(':', ':');
    } else {
      if (container.has(key)) this.refuse(errorText(938, key));
      container.add(key, value);
      level.key = undefined;
    }
    this.expect(',', container instanceof List ? ']' : '}');
  }

  private refuse(error: Bytes): never {
    this.errors.push(error);
    throw new Stop('invalid');
  }

  private expect(separator: Bytes, closer: Bytes): void {
    this.skipSpace();
    const char = this.text[this.at];
    if (char === separator) this.at++;
    else if (char !== closer) throw char === undefined ? new Stop('partial') : this.invalid();
  }

  private number(): Value | undefined {
    const { text, at } = this;
    const start = text[at] === '-' ? at + 1 : at;
    const digitsEnd = skipDigits(text, start);
    if (digitsEnd === start) return undefined;
    const isWhole = digitsEnd === text.length || !(text[digitsEnd] === '.' || isLetter(text.charCodeAt(digitsEnd)));
    const small = isWhole ? plainDecimal(text, start, digitsEnd) : undefined;
    if (small !== undefined) {
      this.at = digitsEnd;
      return start > at ? 0 - small : small;
    }
    const [whole, digits, next] = this.match(INTEGER)!;
    if (next === '.' || next === 'e' || next === 'E') {
      const { value, end } = scanFloat(this.text, this.at);
      this.at = end;
      return new Float(value);
    }
    if (/[a-z]/i.test(next)) throw this.invalid();
    this.at += whole.length - next.length;
    const negative = whole[0] === '-';
    if (digits.length < 16) return negative ? 0 - Number(digits) : Number(digits);
    const size = BigInt(digits);
    return size > MAX_NUMBER ? (negative ? MIN_NUMBER : MAX_NUMBER) : fromBigInt(negative ? -size : size);
  }

  private word(): Value {
    const ahead = this.text.substr(this.at, 9).toLowerCase();
    const found = WORDS.find(([word]) => ahead.startsWith(word));
    if (found) {
      this.at += found[0].length;
      return found[1];
    }
    if (WORDS.some(([word]) => word.startsWith(ahead))) throw new Stop('partial');
    throw this.invalid(true);
  }

  /** One in double quotes that is short and needs no decoding. */
  private shortString(): Bytes | undefined {
    const { text } = this;
    const start = this.at + 1;
    const limit = Math.min(text.length, start + SHORT_TEXT + 1);
    for (let end = start, hash = 0; end < limit; end++) {
      const byte = text.charCodeAt(end);
      if (byte === 0x5c || byte >= 0x80) return undefined;
      if (byte === 0x22) {
        this.at = end + 1;
        const found = text.slice(start, end);
        const recent = start < RECENT_TEXTS ? undefined : (this.recent ??= new Array<Bytes>(RECENT_TEXTS).fill(''));
        return !recent ? found : recent[hash] === found ? recent[hash] : (recent[hash] = found);
      }
      hash = (hash * 31 + byte) % RECENT_TEXTS;
    }
    return undefined;
  }

  private string(quote: Bytes): Bytes {
    const { text, at: start } = this;
    let decoded = '';
    for (this.at++; (decoded += this.take(PLAIN_RUN)), text[this.at] !== quote;) {
      const isEscape = text[this.at] === '\\';
      const needed = isEscape ? 2 : sequenceLength(text.charCodeAt(this.at) || 0);
      const piece = this.at + needed > text.length ? new Stop('partial') : isEscape ? this.escape() : this.codePoint();
      if (piece instanceof Stop) {
        this.at = start;
        throw piece.outcome === 'partial' ? piece : this.invalid(true);
      }
      decoded += piece;
    }
    this.at++;
    return decoded;
  }

  private codePoint(): Bytes {
    return this.text.slice(this.at, (this.at += codePointLength(this.text, this.at)));
  }

  private escape(): Bytes | Stop {
    const letter = this.text[this.at + 1];
    if (letter !== 'u') {
      this.at += ESCAPES[letter] ? 2 : 1;
      return ESCAPES[letter] ?? this.codePoint();
    }
    const pair = this.match(SURROGATE_PAIR);
    if (pair) {
      this.at += pair[0].length;
      return encodeCodePoint(String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)).codePointAt(0)!);
    }
    const [, digits, next] = /^([\da-f]*)(.?)/is.exec(this.text.substr(this.at + 2, 4))!;
    if (digits === '' || /[a-z]/i.test(next)) return new Stop('invalid');
    this.at += 2 + digits.length;
    const code = parseInt(digits, 16);
    return code === 0 ? '' : encodeCodePoint(code);
  }
}

/** Reads one value, and the white space after it. With `js` it is as lax as `js_decode()`. */
export function decodeJson(text: Bytes, js: boolean, checkItems?: (count: number) => void): Decoded {
  const decoder = new Decoder(text, js, checkItems);
  const { errors, levels } = decoder;
  try {
    const value = decoder.decode();
    decoder.skipSpace();
    return { outcome: 'whole', value, end: decoder.at, errors };
  } catch (stop) {
    if (!(stop instanceof Stop)) throw stop;
    return { outcome: stop.outcome, value: (!stop.discards && levels[0]?.container) || NONE, end: decoder.at, errors };
  }
}
