// A quick reader for the plain YAML that nearly all files are: block mappings and lists, `|` texts, and values that fit
// on a line. It takes a tenth of the time of the `yaml` package, which is left everything else and every mistake.

/** Thrown at anything that is not plain. */
const NOT_PLAIN = Symbol('not plain');

const SINGLE_QUOTED = /'(?:[^']|'')*'(?!')/y;
/** With only the escapes that JSON has too. */
const DOUBLE_QUOTED = /"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
// An unquoted value starts with no indicator, and runs up to a `:` before white space, a comment or the end of the line.
const UNQUOTED = /(?![-?:](?:[ \t]|$)|[ \t,[\]{}#&*!|>'"%@`])(?: *(?:[^ \t:#]|:(?![ \t]|$)|(?<! )#))+/y;
const UNQUOTED_IN_FLOW =
  /(?![-?:](?:[ \t,[\]{}]|$)|[ \t#&*!|>'"%@`])(?: *(?:[^ \t:#,[\]{}]|:(?![ \t,[\]{}]|$)|(?<! )#))+/y;
/** Longer ones would exhaust the stack of the patterns above, and YAML limits the length of a key. */
const LONGEST_LINE = 1000;
const DEEPEST = 50;
const MARKER_OR_ODD_CHARACTER = /^(?:---|\.\.\.)|[\r\ufeff]/m;
const NO_STRING = /^(?:[-+]?(?:\.\d+|\d+\.?\d*)(?:e[-+]?\d+)?|0[ox][\da-f]+|[-+]?\.(?:inf|nan)|~|null|true|false)$/i;

/** With `failsafe` every scalar is a string. */
export type Schema = 'failsafe' | 'core';

export interface PlainYaml {
  readonly data: unknown;
  /** The line on which each mapping starts, from 1. */
  readonly lines: ReadonlyMap<unknown, number>;
}

function demand(condition: boolean): asserts condition {
  if (!condition) throw NOT_PLAIN;
}

function pastSpaces(line: string, at = 0): number {
  while (line[at] === ' ') at++;
  return at;
}

function coreValue(text: string): unknown {
  if (!NO_STRING.test(text)) return text;
  demand(/^(?:null|0|[1-9]\d{0,8})$/.test(text));
  return JSON.parse(text);
}

function addEntry(mapping: Record<string, unknown>, key: unknown, value: unknown): void {
  demand(key !== null && key !== '<<' && !(`${key}` in mapping));
  mapping[`${key}`] = value;
}

class Reader {
  readonly lines = new Map<unknown, number>();
  private row = -1;
  private line = '';
  /** In `line`; -1 past the last line. */
  private at = 0;
  private depth = 0;

  constructor(
    private readonly rows: readonly string[],
    private readonly schema: Schema,
  ) {}

  document(): unknown {
    this.nextLine();
    demand(this.at === 0);
    const data = this.mapping();
    demand(this.at < 0);
    return data;
  }

  /** Moves to the start of the next line that is neither blank nor a comment. */
  private nextLine(): void {
    demand(this.at === this.line.length);
    while (++this.row < this.rows.length) {
      this.line = this.rows[this.row];
      this.at = pastSpaces(this.line);
      if (this.at < this.line.length && this.line[this.at] !== '#') return demand(this.line.length <= LONGEST_LINE);
    }
    [this.line, this.at] = ['', -1];
  }

  private sees(text: string): boolean {
    return this.line.startsWith(text, this.at);
  }

  /** Passes over `text` and the spaces after it. */
  private takes(text: string): boolean {
    if (!this.sees(text)) return false;
    this.at = pastSpaces(this.line, this.at + text.length);
    return true;
  }

  private match(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    demand(pattern.test(this.line));
    this.at = pattern.lastIndex;
    return this.line.slice(start, this.at);
  }

  private scalar(unquoted: RegExp): unknown {
    if (this.sees("'")) return this.match(SINGLE_QUOTED).slice(1, -1).replaceAll("''", "'");
    if (this.sees('"')) return JSON.parse(this.match(DOUBLE_QUOTED));
    const text = this.match(unquoted);
    return this.schema === 'core' ? coreValue(text) : text;
  }

  private newMapping(): Record<string, unknown> {
    const mapping = {};
    this.lines.set(mapping, this.row + 1);
    return mapping;
  }

  private mapping(): unknown {
    const indent = this.at;
    const mapping = this.newMapping();
    demand(indent < DEEPEST);
    do {
      const key = this.scalar(UNQUOTED);
      addEntry(mapping, key, this.takes(': ') ? this.value(indent) : this.nested(indent));
    } while (this.at === indent);
    demand(this.at < indent);
    return mapping;
  }

  /** What follows a key that ends its line. */
  private nested(indent: number): unknown {
    demand(this.takes(':'));
    this.nextLine();
    if (this.at >= indent && this.sees('- ')) return this.list();
    demand(this.at > indent);
    return this.mapping();
  }

  private list(): unknown[] {
    const indent = this.at;
    const items: unknown[] = [];
    while (this.at === indent && this.takes('- ')) items.push(this.seesKey() ? this.mapping() : this.value(indent));
    demand(this.at <= indent);
    return items;
  }

  private seesKey(): boolean {
    const { at } = this;
    if ('[{|'.includes(this.line[at])) return false;
    this.scalar(UNQUOTED);
    const isKey = this.sees(':');
    this.at = at;
    return isKey;
  }

  private value(indent: number): unknown {
    const value = this.sees('|') ? this.literalText(indent) : this.inline(UNQUOTED);
    this.nextLine();
    return value;
  }

  private literalText(outer: number): string {
    const header = this.line.slice(this.at);
    const { rows } = this;
    const first = rows[this.row + 1] ?? '';
    const indent = pastSpaces(first);
    demand((header === '|' || header === '|-') && indent > outer && indent < first.length);
    let [text, blanks] = ['', ''];
    for (; this.row + 1 < rows.length; this.row++) {
      const row = rows[this.row + 1];
      if (row === '') blanks += '\n';
      else if (pastSpaces(row) < indent) break;
      else [text, blanks] = [`${text}${blanks}${row.slice(indent)}\n`, ''];
    }
    // What white space at either end of the text means depends on more than is looked at here.
    const after = rows[this.row + 1] ?? '#';
    demand(/^[ \t]*[^ \t\n]/.test(text) && !/\n[ \t]*\n$/.test(text.slice(-LONGEST_LINE)) && /[^ ]/.test(after));
    this.at = this.line.length;
    return header === '|' ? text : text.slice(0, -1);
  }

  private inline(unquoted: RegExp): unknown {
    if (this.takes('[')) {
      const items: unknown[] = [];
      this.eachUpTo(']', () => items.push(this.inline(UNQUOTED_IN_FLOW)));
      return items;
    }
    if (!this.takes('{')) return this.scalar(unquoted);
    const mapping = this.newMapping();
    this.eachUpTo('}', () => {
      const key = this.scalar(UNQUOTED_IN_FLOW);
      demand(this.takes(': '));
      addEntry(mapping, key, this.inline(UNQUOTED_IN_FLOW));
    });
    return mapping;
  }

  private eachUpTo(closer: string, read: () => void): void {
    demand(++this.depth < DEEPEST);
    while (!this.takes(closer)) {
      read();
      this.takes('');
      demand(this.takes(',') || this.sees(closer));
    }
    this.depth--;
  }
}

/** Reads a text that is one plain mapping, with no comment or white space after a value. Otherwise gives `undefined`. */
export function readPlainYaml(text: string, schema: Schema): PlainYaml | undefined {
  if (!text.endsWith('\n') || MARKER_OR_ODD_CHARACTER.test(text)) return undefined;
  const reader = new Reader(text.split('\n'), schema);
  try {
    return { data: reader.document(), lines: reader.lines };
  } catch (thrown) {
    if (thrown === NOT_PLAIN) return undefined;
    throw thrown;
  }
}
