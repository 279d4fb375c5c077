import type { Bytes } from '../text/bytes.ts';
import { Dict } from './dict.ts';

/** The Dictionary behind a scope such as `g:`. */
export function scopeDict(prefix: Bytes): Dict {
  const dict = new Dict();
  dict.scope = prefix;
  return dict;
}
