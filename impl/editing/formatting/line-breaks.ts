// Where text without spaces, such as Chinese, may be broken or joined (`:help fo-m`, `:help fo-B`).
const codesOf = (chars: string): Set<number> => new Set([...chars].map((char) => char.codePointAt(0)!));

const NEVER_FIRST = codesOf('!%),:;>?]}’”†‡…‰‱‼⁇⁈⁉℃℉、。〉》」』】〕〗〙〛！），．：；？］｝');
const NEVER_LAST = codesOf('(<[`{‘“〈《「『【〔〖〘〚（［｛');
const NEVER_PARTED = codesOf('—…');
const SPACED_PUNCTUATION = [
  [0x2000, 0x206f],
  [0x2e00, 0x2e7f],
  [0x3000, 0x303f],
  [0xff01, 0xff0f],
  [0xff1a, 0xff20],
  [0xff3b, 0xff40],
  [0xff5b, 0xff65],
];

export function mayStartLine(code: number): boolean {
  return !NEVER_FIRST.has(code);
}

export function mayBreakBetween(before: number, after: number): boolean {
  return !(before === after && NEVER_PARTED.has(before)) && !NEVER_LAST.has(before) && mayStartLine(after);
}

/** Punctuation whose glyph has room of its own, so that no space is put beside it. */
export function bringsOwnSpace(code: number): boolean {
  return SPACED_PUNCTUATION.some(([first, last]) => code >= first && code <= last);
}
