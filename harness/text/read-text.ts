import { readFileSync, statSync } from 'node:fs';
import { messageOf, UsageError } from '../failure.ts';
import { shownPath } from '../locations.ts';
import { textOf } from './lossless.ts';

export const MEGABYTE = 2 ** 20;

/** UTF-16 is known by its byte order mark, or by the zero byte in a first character that is ASCII. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

function readBytes(path: string, maxMegabytes: number): Buffer {
  try {
    if (statSync(path).size <= maxMegabytes * MEGABYTE) return readFileSync(path);
  } catch (error) {
    throw new UsageError(`${shownPath(path)}: cannot be read: ${messageOf(error)}`);
  }
  throw new UsageError(`${shownPath(path)}:1: the file is larger than the limit of ${maxMegabytes} MB`);
}

/** A file that a person saved, in UTF-8 or UTF-16, without its byte order mark and with `\n` for every line end. */
export function readText(path: string, maxMegabytes: number): string {
  const bytes = readBytes(path, maxMegabytes);
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    const [valid] = textOf(bytes.toString('latin1')).split(/[\udc80-\udcff]/u, 1);
    throw new UsageError(`${shownPath(path)}:${valid.split('\n').length}: not UTF-8 or UTF-16: save the file as UTF-8`);
  }
}
