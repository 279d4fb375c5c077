// From the bytes of a file to lines: 'fileencodings' and 'fileformats'.
import type { Editor } from '../../editor/editor.ts';
import { optionItems } from '../../editor/options/access.ts';
import type { Bytes } from '../../text/bytes.ts';
import { canonicalEncoding } from '../../text/encodings.ts';
import { byteOrderMark, decodeFile, encodingOfMark, type Converted } from '../../text/file-encodings.ts';
import { LineTree } from '../../text/line-tree.ts';
import { convertByScript } from './charconvert.ts';
import type { FileOverrides } from './overrides.ts';

interface DecodedText extends Converted {
  readonly encoding: Bytes;
  readonly markLength: number;
  /** An encoding was asked for that is not known. */
  readonly unconverted: boolean;
}

export interface FileContents extends DecodedText {
  readonly lines: LineTree;
  readonly format: Bytes;
  readonly lacksFinalBreak: boolean;
  readonly lacksReturns: boolean;
  readonly endsInCtrlZ: boolean;
}

/** So much of a file decides between `unix` and `mac`. */
const SAMPLE_SIZE = 0x10000;

export const isConverted = (encoding: Bytes): boolean => encoding !== '' && encoding !== 'utf-8';

function candidates(vim: Editor, { encoding }: FileOverrides): Bytes[] {
  const { fileencodings } = vim.options;
  const names =
    encoding !== undefined
      ? [encoding]
      : fileencodings === ''
        ? [vim.buffer.options.fileencoding]
        : optionItems(fileencodings);
  return names.map((name) => (name === 'default' ? 'utf-8' : canonicalEncoding(name)));
}

function decodeByScript(vim: Editor, data: Bytes, encoding: Bytes): Converted | undefined {
  const text = convertByScript(vim, data, encoding, 'utf-8');
  return text === undefined ? undefined : { text, badLine: 0 };
}

function decodeBytes(vim: Editor, data: Bytes, overrides: FileOverrides): DecodedText {
  const bad = overrides.bad ?? '?';
  let unconverted = false;
  for (const name of candidates(vim, overrides)) {
    const encoding = name === 'ucs-bom' ? encodingOfMark(data) : name;
    if (encoding === undefined) continue;
    const mark = byteOrderMark(encoding || 'utf-8');
    const markLength = data.startsWith(mark) ? mark.length : 0;
    const decoded = decodeFile(data.slice(markLength), encoding, bad) ?? decodeByScript(vim, data, encoding);
    unconverted ||= !decoded && overrides.encoding !== undefined;
    const isLastWord = overrides.encoding !== undefined || encoding === '' || decoded?.onlyCutShort;
    if (decoded && (decoded.badLine === 0 || isLastWord)) return { ...decoded, encoding, markLength, unconverted };
  }
  return { ...decodeFile(data, '', bad)!, encoding: '', markLength: 0, unconverted };
}

export function defaultFormat(vim: Editor): Bytes {
  return vim.options.fileformats.split(',')[0] || 'unix';
}

const countOf = (text: Bytes, char: Bytes): number => text.split(char).length - 1;

function hasBareNewline(text: Bytes): boolean {
  let at = text.indexOf('\n');
  while (at > 0 && text.charCodeAt(at - 1) === 0x0d) at = text.indexOf('\n', at + 1);
  return at >= 0;
}

/** By the rules of `:help 'fileformats'`: the first format whose test the text passes, of those that are allowed. */
function detectFormat(vim: Editor, text: Bytes): Bytes {
  const { fileformats } = vim.options;
  if (fileformats === '') return vim.buffer.options.fileformat;
  const allows = (format: Bytes): boolean => fileformats.includes(format);
  const hasNewline = text.includes('\n');
  const sample = text.slice(0, SAMPLE_SIZE);
  const tests = {
    dos: () => hasNewline && (!allows('unix') || !hasBareNewline(text)),
    mac: () => /^[^\n]*\r/.test(sample) && countOf(sample, '\r') > countOf(sample, '\n'),
    unix: () => hasNewline,
  };
  return Object.entries(tests).find(([format, passes]) => allows(format) && passes())?.[0] ?? defaultFormat(vim);
}

function splitLines(text: Bytes, format: Bytes, lacksReturns: boolean): Bytes[] {
  const lines = text.split(format === 'mac' ? '\r' : format !== 'dos' ? '\n' : lacksReturns ? /\r?\n/ : '\r\n');
  if (format !== 'mac' && !text.includes('\0')) return lines;
  return lines.map((line) => line.replaceAll('\n', '\r').replaceAll('\0', '\n'));
}

/** Also tells whether the last line lacks its break. */
function linesOf(text: Bytes, format: Bytes, lacksReturns: boolean): [LineTree, boolean] {
  if (format === 'unix') return [LineTree.ofText(text), text !== '' && !text.endsWith('\n')];
  const lines = splitLines(text, format, lacksReturns);
  const lacksFinalBreak = lines.at(-1) !== '';
  return [new LineTree(lacksFinalBreak ? lines : lines.slice(0, -1)), lacksFinalBreak];
}

export function decodeContents(vim: Editor, data: Bytes, overrides: FileOverrides): FileContents {
  const binary = overrides.binary ?? vim.buffer.options.binary;
  const decoded =
    binary && overrides.encoding === undefined
      ? { text: data, badLine: 0, encoding: '', markLength: 0, unconverted: false }
      : decodeBytes(vim, data, overrides);
  const { text } = decoded;
  const format = overrides.format ?? (binary ? 'unix' : detectFormat(vim, text));
  const endsInCtrlZ = format === 'dos' && !binary && text.endsWith('\x1a');
  const lacksReturns = format === 'dos' && hasBareNewline(text);
  const [lines, lacksFinalBreak] = linesOf(endsInCtrlZ ? text.slice(0, -1) : text, format, lacksReturns);
  vim.budget.checkItems(lines.count);
  return {
    ...decoded,
    lines,
    format,
    lacksFinalBreak,
    endsInCtrlZ,
    lacksReturns,
  };
}
