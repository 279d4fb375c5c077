// The Hebrew keyboards of 'hkmap' and 'hkmapp' (`:help rileft.txt`).
import type { Editor } from '../editor/editor.ts';
import type { Bytes } from '../text/bytes.ts';
import { encodeCodePoint } from '../text/utf8.ts';

const ALEPH = 0x5d0;
/** What each key gives, in the same order. The phonetic `e` is no letter: it lies 255 after the first. */
const LAYOUTS = {
  standard: { keys: "abcdefghijklmnopqrstuvwxyz,./;`'", gives: "שנבגקכעיןחלךצמםפ/רדאוה'סטזתץ.ף;," },
  phonetic: { keys: 'abcdefghijklmnopqrstuvwxyzCMNPZ', gives: "אבכד\u06cfףגהיחקלמנספ'רזתטושXעצךםןףץ" },
};

/** The letters are counted from 'aleph'. */
export function hebrewKey(vim: Editor, key: Bytes): Bytes {
  const { keys, gives } = LAYOUTS[vim.options.hkmapp ? 'phonetic' : 'standard'];
  const index = key.length === 1 ? keys.indexOf(key) : -1;
  if (index < 0) return key;
  const code = gives.charCodeAt(index);
  return code < 0x80 ? gives[index] : encodeCodePoint(Math.max(1, vim.options.aleph + code - ALEPH));
}
