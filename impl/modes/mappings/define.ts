// Adding and removing mappings and abbreviations.
import { keyStream } from '../key-queue.ts';
import type { Editor } from '../../editor/editor.ts';
import { keywordSet } from '../../editor/word-at.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { splitChars } from '../../text/characters.ts';
import { isKeywordChar } from '../../text/classes.ts';
import { codePointAt } from '../../text/utf8.ts';
import { bucketOf, entriesOf, globalMappings, type Mapping, type MappingTable } from './table.ts';

/** One table's mappings, or its abbreviations. */
export interface Shelf {
  readonly table: MappingTable;
  readonly abbreviations: boolean;
}

function listFor({ table, abbreviations }: Shelf, modes: number, lhs: Bytes): Mapping[] {
  return abbreviations ? table.abbreviations : (table.buckets[bucketOf(modes, lhs.charCodeAt(0))] ??= []);
}

/** Takes `modes` away from the entries that pass `test`. Tells whether there were any. */
export function removeWhere(
  shelf: Shelf,
  modes: number,
  test: (entry: Mapping) => boolean,
  among?: Mapping[],
): boolean {
  const found = (among ?? entriesOf(shelf.table, shelf.abbreviations)).filter(
    (entry) => entry.modes & modes && test(entry),
  );
  for (const entry of found) {
    const list = listFor(shelf, entry.modes, entry.lhs);
    entry.modes &= ~modes;
    if (entry.modes === 0) list.splice(list.indexOf(entry), 1);
  }
  return found.length > 0;
}

export function existingEntry(shelf: Shelf, modes: number, lhs: Bytes): Mapping | undefined {
  return listFor(shelf, modes, lhs).find((entry) => entry.lhs === lhs && entry.modes & modes);
}

/** An entry that is replaced in all of its modes keeps its place in listings. */
function put(shelf: Shelf, entry: Mapping, keepsPlace: boolean): void {
  const list = listFor(shelf, entry.modes, entry.lhs);
  const isSame = (old: Mapping): boolean => old.lhs === entry.lhs;
  const place = keepsPlace ? list.findIndex((old) => isSame(old) && (old.modes & ~entry.modes) === 0) : -1;
  removeWhere(shelf, entry.modes, isSame, list);
  list.splice(Math.max(0, place), 0, entry);
}

/** Where `mergedLhs` differs, a hidden twin makes the mapping work for those keys too (`:help modifyOtherKeys`). */
export function addEntry(vim: Editor, shelf: Shelf, entry: Mapping, mergedLhs: Bytes, keepsPlace = true): void {
  if (shelf.abbreviations) globalMappings(vim).hadAbbreviation = true;
  else keyStream(vim).mappable[mergedLhs.charCodeAt(0)] = keyStream(vim).mappable[entry.lhs.charCodeAt(0)] = 1;
  if (mergedLhs !== entry.lhs) put(shelf, { ...entry, lhs: mergedLhs, isTwin: true }, keepsPlace);
  put(shelf, entry, keepsPlace);
}

/** `:help abbreviations` names the three kinds that there can be. */
export function checkAbbreviation(vim: Editor, lhs: Bytes): void {
  const kinds = splitChars(lhs).map((char) => isKeywordChar(codePointAt(char, 0), keywordSet(vim)));
  const isMixed = kinds.at(-1) && new Set(kinds.slice(0, -1)).size > 1;
  if (isMixed || /[ \t]/.test(lhs)) fail(474);
}
