// From lines to the bytes of a file.
import { bufferFile } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import type { Bytes } from '../../text/bytes.ts';
import { canonicalEncoding } from '../../text/encodings.ts';
import { byteOrderMark, encodeFile } from '../../text/file-encodings.ts';
import type { LineTree } from '../../text/line-tree.ts';
import type { FileOverrides } from './overrides.ts';

export interface EncodedLines {
  readonly data: Bytes;
  readonly encoding: Bytes;
  readonly format: Bytes;
  readonly lineCount: number;
  /** Before the conversion, as the message counts it. */
  readonly byteCount: number;
  readonly lacksFinalBreak: boolean;
  /** The encoding is not known, so `data` is UTF-8. */
  readonly unconverted: boolean;
  /** The first line with a character that the encoding lacks; 0 for none. */
  readonly badLine: number;
}

const LINE_BREAKS: Readonly<Record<Bytes, Bytes>> = { dos: '\r\n', mac: '\r' };

/** So many lines are joined at a time, which keeps the garbage young. */
const BATCH = 4096;

/** In the buffer a NUL is held as a newline, and for `mac` a newline as a carriage return. */
function joinLines(lines: LineTree, first: number, last: number, format: Bytes, endsInBreak: boolean): Bytes {
  if (format === 'unix') return lines.join(first, last, endsInBreak ? '\n' : '');
  const lineBreak = LINE_BREAKS[format] ?? '\n';
  const batches: Bytes[] = [];
  for (let from = first; from <= last; from += BATCH) {
    const batch = lines.slice(from, Math.min(last, from + BATCH - 1));
    for (let at = 0; at < batch.length; at++) {
      if (batch[at].includes('\n')) batch[at] = batch[at].replaceAll('\n', '\0');
      if (format === 'mac') batch[at] = batch[at].replaceAll('\r', '\n');
    }
    batches.push(batch.join(lineBreak));
  }
  if (endsInBreak) batches.push('');
  return batches.join(lineBreak);
}

/** `isStart` tells that the bytes go to the start of a file, where a byte order mark belongs. */
export function encodeLines(
  buffer: Buffer,
  first: number,
  last: number,
  overrides: FileOverrides,
  isStart: boolean,
): EncodedLines {
  const { options, lines, isEmpty } = buffer;
  const binary = overrides.binary ?? options.binary;
  const format = overrides.format ?? (binary ? 'unix' : options.fileformat);
  const encoding = canonicalEncoding(overrides.encoding ?? options.fileencoding);
  const lineCount = isEmpty ? 0 : last - first + 1;
  const endsFile = last === lines.count && !options.endofline && (binary || !options.fixendofline);
  const lacksFinalBreak = lineCount > 0 && (endsFile || (binary && last === bufferFile(buffer).lineWithoutBreak));
  const text = lineCount === 0 ? '' : joinLines(lines, first, last, format, !lacksFinalBreak);
  const encoded = encodeFile(text, encoding);
  const mark = options.bomb && !binary && isStart ? byteOrderMark(encoding || 'utf-8') : '';
  const ctrlZ = options.endoffile && !options.fixendofline ? '\x1a' : '';
  return {
    data: mark + (encoded?.text ?? text) + ctrlZ,
    encoding,
    format,
    lineCount,
    byteCount: mark.length + text.length + ctrlZ.length,
    lacksFinalBreak,
    unconverted: !encoded,
    badLine: encoded?.badLine ? first - 1 + encoded.badLine : 0,
  };
}
