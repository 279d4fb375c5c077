// SHA-256 of FIPS 180-4. The platform's own is asynchronous in a browser, which the engine cannot wait for.
import { bytesToArray, type Bytes } from './bytes.ts';

function primes(count: number): number[] {
  const found: number[] = [];
  for (let n = 2; found.length < count; n++) if (found.every((prime) => n % prime !== 0)) found.push(n);
  return found;
}

const fractionBits = (root: number): number => ((root % 1) * 2 ** 32) | 0;
const rotate = (word: number, by: number): number => (word >>> by) | (word << (32 - by));

let roundConstants: number[] | undefined;
let firstState: number[] | undefined;

function compress(state: number[], words: Int32Array): number[] {
  const constants = (roundConstants ??= primes(64).map(Math.cbrt).map(fractionBits));
  for (let at = 16; at < 64; at++) {
    const x = words[at - 15];
    const y = words[at - 2];
    const mixed = (rotate(x, 7) ^ rotate(x, 18) ^ (x >>> 3)) + (rotate(y, 17) ^ rotate(y, 19) ^ (y >>> 10));
    words[at] = words[at - 16] + words[at - 7] + mixed;
  }
  let [a, b, c, d, e, f, g, h] = state;
  for (let at = 0; at < 64; at++) {
    const first = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + constants[at] + words[at];
    const second = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    h = g;
    g = f;
    f = e;
    e = (d + first) | 0;
    d = c;
    c = b;
    b = a;
    a = (first + second) | 0;
  }
  return [a, b, c, d, e, f, g, h].map((word, at) => (state[at] + word) | 0);
}

/** In hexadecimal. */
export function sha256(text: Bytes): Bytes {
  const padded = new DataView(bytesToArray(`${text}\x80`.padEnd(Math.ceil((text.length + 9) / 64) * 64, '\0')).buffer);
  padded.setBigUint64(padded.byteLength - 8, BigInt(text.length * 8));
  const words = new Int32Array(64);
  let state = (firstState ??= primes(8).map(Math.sqrt).map(fractionBits));
  for (let block = 0; block < padded.byteLength; block += 64) {
    for (let at = 0; at < 16; at++) words[at] = padded.getInt32(block + at * 4);
    state = compress(state, words);
  }
  return state.map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}
