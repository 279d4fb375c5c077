import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { codePointLength } from '../text/utf8.ts';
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
  readonly items: readonly Value[];
  readonly keys: readonly Bytes[] | undefined;
  next: number;
}

function levelOf(container: List | Dict): Level {
  if (container instanceof List) return { container, items: container.items, keys: undefined, next: 0 };
  const entries = container.entries();
  return { container, items: entries.map(({ value }) => value), keys: entries.map(({ key }) => key), next: 0 };
}

/** As `json_encode()`, or with `js` as `js_encode()`. A container within itself is written empty. */
export function encodeJson(root: Value, js: boolean, checkBytes: (length: number) => void): Bytes {
  // Only the levels below the first few are in the set: those are quicker to search.
  const deep = new Set<List | Dict>();
  const levels: Level[] = [];
  const isOpen = (value: List | Dict): boolean => {
    for (let at = 0; at < levels.length && at < SEARCHED_LEVELS; at++) if (levels[at].container === value) return true;
    return deep.size > 0 && deep.has(value);
  };
  const begin = (value: Value, inList: boolean): Bytes => {
    if (!(value instanceof List || value instanceof Dict)) return encodeScalar(value, js && inList);
    if (isOpen(value)) return value instanceof List ? '[]' : '{}';
    if (levels.length >= SEARCHED_LEVELS) deep.add(value);
    levels.push(levelOf(value));
    return value instanceof List ? '[' : '{';
  };
  const advance = (level: Level): Bytes => {
    const { container, items, keys } = level;
    const at = level.next++;
    if (at === items.length) {
      levels.pop();
      if (levels.length >= SEARCHED_LEVELS) deep.delete(container);
      return keys ? '}' : js && items.at(-1) === NONE ? ',]' : ']';
    }
    const name = keys ? `${js && /^[a-z]\w*$/i.test(keys[at]) ? keys[at] : encodeString(keys[at])}:` : '';
    return (at > 0 ? ',' : '') + name + begin(items[at], !keys);
  };
  let [json, recent] = ['', begin(root, true)];
  for (let count = 0; levels.length > 0; count++) {
    if (count > MAX_WRITTEN_ITEMS) tooLarge();
    recent += advance(levels[levels.length - 1]);
    if (recent.length < CHUNK) continue;
    checkBytes((json += flattened(recent)).length);
    recent = '';
  }
  return json + recent;
}
