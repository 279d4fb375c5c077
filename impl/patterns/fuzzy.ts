// Fuzzy matching (:help fuzzy-matching). The cases of matchfuzzypos() pin each weight.
import type { Bytes } from '../text/bytes.ts';
import { isLowerCodePoint, isUpperCodePoint, lowerCodePoint } from '../text/case.ts';
import { splitChars } from '../text/characters.ts';
import { codePointAt } from '../text/utf8.ts';

export interface FuzzyMatch {
  readonly score: number;
  /** Character indexes. */
  readonly positions: readonly number[];
}

const BASE_SCORE = 100;
const BONUS = { adjacent: 40, afterSlash: 30, afterSeparator: 25, camelCase: 30, first: 15 };
const PENALTY = { leading: 5, maxLeading: 15, gap: 2 };
/** Vim tries no more ways than this to place a word, so the best may be missed. */
const MAX_ATTEMPTS = 9;
const MAX_POSITIONS = 256;

function codesOf(text: Bytes): number[] {
  return splitChars(text).map((char) => codePointAt(char, 0));
}

function placeBonus(text: readonly number[], at: number): number {
  if (at === 0) return BONUS.first;
  const before = text[at - 1];
  if (before === 0x2f || before === 0x5c) return BONUS.afterSlash;
  if (before === 0x20 || before === 0x5f) return BONUS.afterSeparator;
  return isLowerCodePoint(before) && isUpperCodePoint(text[at]) ? BONUS.camelCase : 0;
}

function scoreOf(text: readonly number[], positions: readonly number[]): number {
  let score =
    BASE_SCORE - Math.min(PENALTY.leading * positions[0], PENALTY.maxLeading) - (text.length - positions.length);
  positions.forEach((at, index) => {
    const distance = index === 0 ? 0 : at - positions[index - 1];
    score += (distance === 1 ? BONUS.adjacent : -PENALTY.gap * distance) + placeBonus(text, at);
  });
  return score;
}

function matchWord(text: readonly number[], word: readonly number[], room: number): FuzzyMatch | undefined {
  let attempts = 0;
  /** Takes each character at its first chance, and tries passing over each of those chances. */
  const place = (from: number, placed: readonly number[]): FuzzyMatch | undefined => {
    if (++attempts > MAX_ATTEMPTS) return undefined;
    const positions = [...placed];
    let best: FuzzyMatch | undefined;
    for (let at = from; at < text.length && positions.length < word.length; at++) {
      if (lowerCodePoint(text[at]) !== word[positions.length]) continue;
      const later = place(at + 1, positions);
      if (later && (!best || later.score > best.score)) best = later;
      positions.push(at);
    }
    if (positions.length < word.length) return best;
    const score = scoreOf(text, positions);
    return best && best.score > score ? best : { score, positions };
  };
  return word.length > room ? undefined : place(0, []);
}

/** A function that matches texts against `query`, whose words may come in any order unless `inSequence`. */
export function fuzzyMatcher(query: Bytes, inSequence: boolean): (text: Bytes) => FuzzyMatch | undefined {
  const parts = inSequence ? [query] : query.split(/[ \t]+/);
  const words = parts.filter((part) => part !== '').map((part) => codesOf(part).map(lowerCodePoint));
  return (text) => {
    const codes = codesOf(text);
    const positions: number[] = [];
    let score = 0;
    for (const word of words) {
      const match = matchWord(codes, word, MAX_POSITIONS - positions.length);
      if (!match) return undefined;
      score += match.score;
      positions.push(...match.positions);
    }
    return words.length > 0 ? { score, positions } : undefined;
  };
}
