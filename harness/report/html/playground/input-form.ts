// The playground's boxes, and the part of a link that says what was changed in them.
import type { CaseInput } from '../../../cases/case.ts';
import { type Child, element, labelled } from '../browser/dom.ts';

/** What the boxes hold, by name. A file's is `file PATH`. */
export type Boxes = Readonly<Record<string, string>>;

const FILE = 'file ';
const MAX_ROWS = 14;
const HINTS: Boxes = {
  cursor: 'line:column, in bytes',
  setup: 'runs first',
  script: 'sourced as a file',
  keys: 'then typed, as in ciw<Esc>',
  eval: 'then evaluated, one to a line',
};

export function boxesOf({ text, cursor, files, setup, script = '', keys = '', eval: expressions }: CaseInput): Boxes {
  return {
    text: text.join('\n'),
    cursor: cursor.join(':'),
    ...Object.fromEntries(Object.entries(files).map(([name, contents]) => [FILE + name, contents])),
    ...(setup !== undefined && { setup }),
    ...{ script, keys },
    eval: expressions.map((expression) => expression.replaceAll('\n', ' ')).join('\n'),
  };
}

/** `undefined` where the cursor's box holds no position. */
export function caseInputOf(boxes: Boxes): CaseInput | undefined {
  const { text, cursor, setup, script, keys } = boxes;
  const position = /^\s*([1-9]\d{0,8})(?:\s*[:, ]\s*([1-9]\d{0,8}))?\s*$/.exec(cursor || '1');
  if (!position) return undefined;
  const files = Object.entries(boxes).filter(([name]) => name.startsWith(FILE));
  return {
    ...{ text: text.split('\n'), setup, script, keys },
    cursor: [Number(position[1]), Number(position[2] ?? 1)],
    files: Object.fromEntries(files.map(([name, contents]) => [name.slice(FILE.length), contents])),
    eval: boxes.eval.split('\n').filter((line) => line.trim() !== ''),
  };
}

/** `undefined` for a link that was cut short or is not ours. */
export function editsIn(link: string): Boxes | undefined {
  try {
    const entries = Object.entries(JSON.parse(link || '{}'));
    return entries.every(([, value]) => typeof value === 'string') ? (Object.fromEntries(entries) as Boxes) : undefined;
  } catch {
    return undefined;
  }
}

/** Only the box that changes is read back, since a browser turns the carriage returns in one into newlines. */
export function inputForm(boxes: Boxes, onEdit: (name: string, value: string) => void): Child {
  return Object.entries(boxes).map(([name, value]) => {
    const plain = { name, class: 'code', spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off' };
    const box = name === 'cursor' ? element('input', plain) : element('textarea', plain);
    const least = name === 'text' || name === 'script' ? 4 : 2;
    const fit = (): void =>
      box.setAttribute('rows', `${Math.max(least, Math.min(MAX_ROWS, box.value.split('\n').length))}`);
    box.value = value;
    fit();
    box.addEventListener('input', () => {
      fit();
      onEdit(name, box.value);
    });
    return labelled(name, box, HINTS[name]);
  });
}
