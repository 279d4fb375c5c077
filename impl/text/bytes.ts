/** Text as Vim holds it: a JavaScript string with one byte in each code unit. It need not be valid UTF-8. */
export type Bytes = string;

const NOT_ASCII = /[^\x00-\x7f]/;

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** How far a sticky expression gets, tried again and again. One that repeats without limit would fill V8's stack. */
export function endOfRuns(text: Bytes, run: RegExp): number {
  let at = (run.lastIndex = 0);
  while (at < text.length && run.test(text) && run.lastIndex > at) at = run.lastIndex;
  return at;
}

export function bytesFromArray(array: Uint8Array): Bytes {
  const CHUNK = 8192;
  let bytes = '';
  for (let at = 0; at < array.length; at += CHUNK) bytes += String.fromCharCode(...array.subarray(at, at + CHUNK));
  return bytes;
}

export function bytesToArray(bytes: Bytes): Uint8Array {
  const array = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) array[at] = bytes.charCodeAt(at);
  return array;
}

export function encodeUtf8(text: string): Bytes {
  return isAscii(text) ? text : bytesFromArray(new TextEncoder().encode(text));
}

/** Invalid bytes become U+FFFD. */
export function decodeUtf8(bytes: Bytes): string {
  return isAscii(bytes) ? bytes : new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytesToArray(bytes));
}
