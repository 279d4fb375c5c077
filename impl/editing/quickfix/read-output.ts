// Reads lines of compiler output into a list, by 'errorformat'.
import type { Editor } from '../../editor/editor.ts';
import { expandEnvironment, isDirectory, statFile } from '../../editor/file-paths.ts';
import { matchContext } from '../../editor/patterns.ts';
import { fail } from '../../errors/errors.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { joinPath } from '../../text/paths.ts';
import { displayWidth } from '../../text/width.ts';
import { bufferForFile } from '../buffers/list.ts';
import type { Format } from './error-format.ts';
import { Entry, noteListed, type QuickfixList, type ReadingState } from './lists.ts';

/** What a format made of a line. */
interface Reading {
  readonly format: Format;
  readonly entry: Entry;
  readonly file: Bytes;
  /** What `%r` took. */
  readonly rest: Bytes;
}

const isOneOf = (kind: Bytes, kinds: Bytes): boolean => kind !== '' && kinds.includes(kind);

function setField(entry: Entry, letter: Bytes, text: Bytes): void {
  if (letter === 'l') entry.line = Number(text);
  else if (letter === 'e') entry.endLine = Number(text);
  else if (letter === 'c') entry.col = Number(text);
  else if (letter === 'k') entry.endCol = Number(text);
  else if (letter === 'n') entry.number = Number(text);
  else if (letter === 't') entry.type = text[0];
  else if (letter === 'm') entry.text = text;
  else if (letter === 'o') entry.module = text;
  else if (letter === 's') entry.pattern = `^\\V${text}\\$`;
  else if (letter === 'v') [entry.col, entry.onScreen] = [Number(text), true];
  else if (letter === 'p') [entry.col, entry.onScreen] = [displayWidth(text, 8) + 1, true];
}

function blankEntry(): Entry {
  return Object.assign(new Entry(), { number: -1 });
}

function applyFormat(vim: Editor, format: Format, line: Bytes): Reading | undefined {
  const match = format.pattern.matchString(line, 0, true, matchContext(vim));
  if (!match) return undefined;
  const field = (letter: Bytes): Bytes =>
    (format.fields.includes(letter) && match.group(format.fields.indexOf(letter) + 1)) || '';
  const file = expandEnvironment(vim, field('f'));
  if (isOneOf(format.kind, 'OPQ') && format.fields.includes('f') && !statFile(vim, file)) return undefined;
  const entry = blankEntry();
  if (isOneOf(format.kind, 'EWIN')) entry.type = format.kind;
  for (const letter of format.fields) setField(entry, letter, field(letter));
  if (format.sign === '+') entry.text = line;
  return { format, entry, file, rest: field('r') };
}

/** Leaves the directories that `name` is not in, and gives its path in the innermost one that is left. */
function resolveIn(
  vim: Editor,
  directories: Bytes[],
  name: Bytes,
  exists: (vim: Editor, path: Bytes) => unknown,
): Bytes {
  const depth = directories.findLastIndex((directory) => exists(vim, joinPath(directory, name)));
  if (depth >= 0 || exists === isDirectory) directories.length = depth + 1;
  return depth < 0 ? name : joinPath(directories[depth], name);
}

class OutputReader {
  private readonly state: ReadingState;
  private firstFormat = 0;

  constructor(
    private readonly vim: Editor,
    private readonly list: QuickfixList,
    private readonly formats: readonly Format[],
  ) {
    this.state = list.reading;
  }

  read(line: Bytes): void {
    this.vim.budget.spend(1);
    let reading = this.firstReading(line, ({ kind }) => this.state.message !== undefined || !isOneOf(kind, 'CZ'));
    // Several formats that name files may each take a part of one line.
    for (let rest = line; reading && isOneOf(reading.format.kind, 'OPQ');) {
      this.trackFile(reading);
      const next = reading.rest.slice(skipWhite(reading.rest));
      if (next === '' || next.length >= rest.length) return this.addUnlessDropped(reading, false);
      line = rest = next;
      reading = this.firstReading(rest, ({ kind }) => isOneOf(kind, 'OPQ'));
    }
    if (reading && isOneOf(reading.format.kind, 'CZ')) return this.continueMessage(reading);
    if (reading && !isOneOf(reading.format.kind, 'DX')) return this.startMessage(reading);
    if (reading) this.trackDirectory(reading);
    else this.state.message = undefined;
    this.list.entries.push(Object.assign(blankEntry(), { text: line }));
  }

  private firstReading(line: Bytes, applies: (format: Format) => boolean): Reading | undefined {
    const from = this.firstFormat;
    this.firstFormat = 0;
    for (let index = from; index < this.formats.length; index++) {
      const format = this.formats[index];
      const reading = applies(format) ? applyFormat(this.vim, format, line) : undefined;
      if (reading && format.resumes) this.firstFormat = index;
      if (reading) return reading;
    }
    return undefined;
  }

  private trackDirectory({ format, file }: Reading): void {
    const { directories } = this.state;
    if (format.kind === 'X') directories.pop();
    else if (file === '') fail(379);
    else directories.push(file[0] === '/' ? file : resolveIn(this.vim, directories, file, isDirectory));
  }

  private trackFile({ format, file }: Reading): void {
    if (format.kind === 'Q') this.state.files.pop();
    else if (format.kind === 'P' && file !== '') this.state.files.push(file);
  }

  private bufferNumberOf(file: Bytes): number {
    const { vim } = this;
    const { directories, files } = this.state;
    const name = file || (directories.length === 0 && files.at(-1)) || '';
    if (name === '') return 0;
    const path = name[0] === '/' ? name : resolveIn(vim, directories, name, statFile);
    return noteListed(bufferForFile(vim, path), this.list, true);
  }

  private startMessage(reading: Reading): void {
    const { kind, sign } = reading.format;
    if (isOneOf(kind, 'AEWIN') || (this.state.message && sign === '-'))
      this.state.message = sign === '-' ? 'dropped' : 'kept';
    this.addUnlessDropped(reading, true);
  }

  private addUnlessDropped({ format, entry, file }: Reading, valid: boolean): void {
    if (format.sign === '-') return;
    entry.valid = valid;
    entry.bufferNumber = valid ? this.bufferNumberOf(file) : 0;
    this.list.entries.push(entry);
  }

  /** A later line adds to the text, and fills in what is still missing. */
  private continueMessage({ format, entry, file }: Reading): void {
    const last = this.list.entries.at(-1);
    if (last && this.state.message === 'kept') {
      if (entry.text !== '') last.text += `\n${entry.text}`;
      if (last.number === -1) last.number = entry.number;
      if (last.col === 0) [last.col, last.onScreen] = [entry.col, entry.onScreen];
      last.type ||= entry.type;
      last.line ||= entry.line;
      last.endLine ||= entry.endLine;
      last.endCol ||= entry.endCol;
      last.bufferNumber ||= this.bufferNumberOf(file);
    }
    if (format.kind === 'Z') this.state.message = undefined;
  }
}

/** Unless the list has a valid current entry, the first valid one becomes that. */
export function readOutput(vim: Editor, list: QuickfixList, lines: readonly Bytes[], formats: readonly Format[]): void {
  const reader = new OutputReader(vim, list, formats);
  list.isFromText = true;
  for (const line of lines) reader.read(line.replace(/^\xef\xbb\xbf|\n$/g, ''));
  settleIndex(list);
}

export function settleIndex(list: QuickfixList): void {
  list.index ||= list.entries.findIndex((entry) => entry.valid) + 1 || Math.min(list.entries.length, 1);
}
