import type { Bytes } from '../text/bytes.ts';

/** Something for each key. A key of one byte, as nearly all are, is found without hashing. */
export class KeyMap<T> {
  private readonly byByte = new Array<T | undefined>(256).fill(undefined);
  private readonly others = new Map<Bytes, T>();

  get(key: Bytes): T | undefined {
    return key.length === 1 ? this.byByte[key.charCodeAt(0)] : this.others.get(key);
  }

  set(key: Bytes, value: T): void {
    if (key.length === 1) this.byByte[key.charCodeAt(0)] = value;
    else this.others.set(key, value);
  }
}
