import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { codePointLength } from '../text/utf8.ts';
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

const encodeString = (text: Bytes): Bytes => `"${text.replace(/[\x00-\x1f"\\]|[\x80-\xff]+/g, encodeRun)}"`;

function encodeScalar(value: Exclude<Value, List | Dict>, js: boolean): Bytes {
  if (typeof value === 'string') return encodeString(value);
  if (typeof value !== 'object') return String(value);
  if (value instanceof Float) return Number.isFinite(value.value) ? formatFloat(value.value) : String(value.value);
  if (value instanceof Blob) return `[${value.bytes.join(',')}]`;
  if (value instanceof Special) return value !== NONE ? value.name.slice(2) : js ? '' : 'null';
  return fail(1161, value instanceof Funcref ? 'func' : value.kind);
}

/** What is left to write: a value, punctuation, or the end of a container. */
type Task = { value: Value; inList: boolean } | { text: Bytes; closes?: List | Dict };

function containerTasks(container: List | Dict, js: boolean): Task[] {
  const tasks: Task[] = [];
  if (container instanceof List) {
    for (const value of container.items) tasks.push({ text: tasks.length > 0 ? ',' : '' }, { value, inList: true });
    tasks.push({ text: js && container.items.at(-1) === NONE ? ',]' : ']', closes: container });
    return tasks;
  }
  for (const { key, value } of container.entries()) {
    const name = js && /^[a-z]\w*$/i.test(key) ? key : encodeString(key);
    tasks.push({ text: `${tasks.length > 0 ? ',' : ''}${name}:` }, { value, inList: false });
  }
  tasks.push({ text: '}', closes: container });
  return tasks;
}

/** As `json_encode()`, or with `js` as `js_encode()`. A container within itself is written empty. */
export function encodeJson(root: Value, js: boolean, checkBytes: (length: number) => void): Bytes {
  const open = new Set<List | Dict>();
  const tasks: Task[] = [{ value: root, inList: true }];
  let json = '';
  for (let task, count = 0; (task = tasks.pop()); count++) {
    if (count % 0x10000 === 0) checkBytes(json.length);
    if ('text' in task) {
      json += task.text;
      if (task.closes) open.delete(task.closes);
    } else if (!(task.value instanceof List || task.value instanceof Dict)) {
      json += encodeScalar(task.value, js && task.inList);
    } else if (open.has(task.value)) json += task.value instanceof List ? '[]' : '{}';
    else {
      open.add(task.value);
      json += task.value instanceof List ? '[' : '{';
      for (const next of containerTasks(task.value, js).reverse()) tasks.push(next);
    }
  }
  return json;
}
