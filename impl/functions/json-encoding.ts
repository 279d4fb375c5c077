import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { codePointLength } from '../text/utf8.ts';
import type { Entry } from '../values/dict.ts';
import { flattened, MAX_WRITTEN_ITEMS, rewriteInChunks, tooLarge } from '../values/flat-text.ts';
import { formatFloat } from '../values/float.ts';
import { Blob, Dict, Float, Funcref, List, NONE, Special, type Value } from '../values/value.ts';

const ESCAPES: Readonly<Record<Bytes, Bytes>> = {
  '\b': 'b',
  '\t': 't',
  '\n': 'n',
  '\f': 'f',
  '\r': 'r',
  '"': '"',
  '\\': '\\',
};
const NOT_PLAIN = /[\x00-\x1f"\\\x80-\xff]/;
const SEARCHED_LEVELS = 16;
const KEPT_NAMES = 256;
const CHUNK = 2048;
const REPLACEMENT_CHARACTER = '\xef\xbf\xbd';

function encodeRun(run: Bytes): Bytes {
  if (run < '\x80') return `\\${ESCAPES[run] ?? `u${run.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
  let valid = '';
  for (let at = 0, length; at < run.length; at += length) {
    length = codePointLength(run, at);
    valid += length === 1 ? REPLACEMENT_CHARACTER : run.substr(at, length);
  }
  return valid;
}

const encodeChunk = (chunk: Bytes): Bytes => chunk.replace(/[\x00-\x1f"\\]|[\x80-\xff]+/g, encodeRun);
const encodeString = (text: Bytes): Bytes => `"${NOT_PLAIN.test(text) ? rewriteInChunks(text, encodeChunk) : text}"`;

function encodeScalar(value: Exclude<Value, List | Dict>, js: boolean): Bytes {
  if (typeof value === 'string') return encodeString(value);
  if (typeof value !== 'object') return String(value);
  if (value instanceof Float) return Number.isFinite(value.value) ? formatFloat(value.value) : String(value.value);
  if (value instanceof Blob) return `[${value.bytes.join(',')}]`;
  if (value instanceof Special) return value !== NONE ? value.name.slice(2) : js ? '' : 'null';
  return fail(1161, value instanceof Funcref ? 'func' : value.kind);
}

/** A container that is being written. */
interface Level {
  readonly container: List | Dict;
  /** Those of a Dictionary. */
  readonly entries: readonly Entry[] | undefined;
  next: number;
}

class Encoder {
  readonly levels: Level[] = [];
  /** Only the levels below the first few are in the set: those are quicker to search. */
  private readonly deep = new Set<List | Dict>();
  /** How the keys that were met first are written. */
  private readonly names = new Map<Bytes, Bytes>();

  constructor(private readonly js: boolean) {}

  private isOpen(container: List | Dict): boolean {
    const { levels, deep } = this;
    for (let at = 0; at < levels.length && at < SEARCHED_LEVELS; at++)
      if (levels[at].container === container) return true;
    return levels.length > SEARCHED_LEVELS && deep.has(container);
  }

  /** Gives a scalar whole, or the start of a container. */
  begin(value: Value, inList: boolean): Bytes {
    if (typeof value !== 'object' || !(value instanceof Dict || value instanceof List))
      return encodeScalar(value, this.js && inList);
    const entries = value instanceof Dict ? value.entries() : undefined;
    if (this.isOpen(value)) return entries ? '{}' : '[]';
    if (this.levels.length >= SEARCHED_LEVELS) this.deep.add(value);
    this.levels.push({ container: value, entries, next: 0 });
    return entries ? '{' : '[';
  }

  /** The key with the comma before it and the colon after it. */
  private name(key: Bytes): Bytes {
    let name = this.names.get(key);
    if (name !== undefined) return name;
    name = `,${this.js && /^[a-z]\w*$/i.test(key) ? key : encodeString(key)}:`;
    if (this.names.size < KEPT_NAMES) this.names.set(key, name);
    return name;
  }

  advance(): Bytes {
    const { levels } = this;
    const level = levels[levels.length - 1];
    const { container, entries } = level;
    const items = entries ? undefined : (container as List).items;
    const at = level.next++;
    if (items && at < items.length) return (at > 0 ? ',' : '') + this.begin(items[at], true);
    if (entries && at < entries.length) {
      const name = this.name(entries[at].key);
      return (at > 0 ? name : name.slice(1)) + this.begin(entries[at].value, false);
    }
    levels.pop();
    if (levels.length >= SEARCHED_LEVELS) this.deep.delete(container);
    return !items ? '}' : this.js && items.at(-1) === NONE ? ',]' : ']';
  }
}

/** As `json_encode()`, or with `js` as `js_encode()`. A container within itself is written empty. */
export function encodeJson(root: Value, js: boolean, checkBytes: (length: number) => void): Bytes {
  const encoder = new Encoder(js);
  let [json, recent] = ['', encoder.begin(root, true)];
  for (let count = 0; encoder.levels.length > 0; count++) {
    if (count > MAX_WRITTEN_ITEMS) tooLarge();
    recent += encoder.advance();
    if (recent.length < CHUNK) continue;
    checkBytes((json += flattened(recent)).length);
    recent = '';
  }
  return json + recent;
}
