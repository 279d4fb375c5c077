// Where each kind of completion starts, and where its matches come from.
import type { Buffer } from '../../../editor/buffer.ts';
import { cursorLine } from '../../../editor/cursor.ts';
import type { Editor } from '../../../editor/editor.ts';
import { hostPath } from '../../../editor/file-paths.ts';
import { put, startMessage } from '../../../editor/messages.ts';
import { optionItems, optionValue } from '../../../editor/options/access.ts';
import { matchContext, patternOf } from '../../../editor/patterns.ts';
import { expandWildcards } from '../../../editor/wildcards.ts';
import { skipWhite } from '../../../text/ascii.ts';
import type { Bytes } from '../../../text/bytes.ts';
import { charSet } from '../../../text/classes.ts';
import { toText } from '../../../values/convert.ts';
import { completionsAt } from '../../cmdline/completion/find.ts';
import { Scanner, wordsIn } from './scanning.ts';
import type { Completion, CompletionKind, Item } from './state.ts';

export const optionText = (vim: Editor, name: Bytes): Bytes => toText(optionValue(vim, name)!);

function runStart(text: Bytes, characters: Bytes): number {
  const set = charSet(characters)!;
  let start = text.length;
  while (start > 0 && (set[text.charCodeAt(start - 1)] === 1 || text[start - 1] >= '\x80')) start--;
  return start;
}

/** The column of the text that is completed. */
export function startOf(vim: Editor, kind: CompletionKind): number {
  const { col } = vim.window.cursor;
  const text = cursorLine(vim).slice(0, col);
  if (kind === 'whole_line') return skipWhite(text);
  if (kind === 'files') return runStart(text, vim.options.isfname);
  if (kind === 'path_defines') return runStart(text, vim.options.isident);
  if (kind === 'cmdline') return completionsAt(vim, text, col, 'cmdline')?.start ?? col;
  const last = wordsIn(vim, text).at(-1);
  return last?.end === col ? last.start : col;
}

function announce(vim: Editor, text: Bytes): void {
  if (vim.options.shortmess.includes('C')) return;
  startMessage(vim);
  put(vim, text);
}

const foundIn =
  (file: Bytes) =>
  (item: Item): Item => ({ ...item, file });

function linesOfFile(vim: Editor, name: Bytes): Bytes[] {
  return vim.host.files.read(hostPath(vim, name))?.split(/\r?\n/) ?? [];
}

function listedFiles(vim: Editor, patterns: Bytes): Bytes[] {
  return optionItems(patterns).flatMap((pattern) => (pattern === 'spell' ? [] : expandWildcards(vim, pattern)));
}

/** In a thesaurus, a match brings the other words of its line. */
function fromDictionaries(vim: Editor, scanner: Scanner, patterns: Bytes, isThesaurus: boolean): Item[] {
  const items = listedFiles(vim, patterns).flatMap((name) => {
    announce(vim, `Scanning dictionary: ${name}`);
    return linesOfFile(vim, name).flatMap((text) => {
      const hits = scanner.hitsIn(text, undefined).map(({ item }) => item);
      const others = isThesaurus && hits.length > 0 ? wordsIn(vim, text) : [];
      return hits.concat(others.map(({ start, end }) => scanner.itemOf(text.slice(start, end)))).map(foundIn(name));
    });
  });
  return scanner.completion.backward ? items.reverse() : items;
}

/** `undefined` where there is no tags file. */
export function tagNames(vim: Editor): Bytes[] | undefined {
  const files = listedFiles(vim, optionText(vim, 'tags'));
  if (files.length === 0) return undefined;
  return files.flatMap((name) => linesOfFile(vim, name)).flatMap((text) => /^[^!\t][^\t]*(?=\t)/.exec(text) ?? []);
}

function fromTags(vim: Editor, scanner: Scanner): Item[] {
  return (tagNames(vim) ?? []).filter((word) => scanner.startsAt(word, 0)).map((word) => ({ word }));
}

function fromBuffer(vim: Editor, scanner: Scanner, buffer: Buffer, backward: boolean): Item[] {
  if (!buffer.loaded && buffer.name === '') return [];
  announce(vim, `Scanning: ${buffer.name || (buffer.options.buftype === '' ? '[No Name]' : '[Scratch]')}`);
  const lines = buffer.loaded ? buffer.lines.slice(1, buffer.lines.count) : linesOfFile(vim, buffer.name);
  return scanner.itemsIn(lines, backward).map(foundIn(buffer.name));
}

interface SourceLine {
  readonly text: Bytes;
  /** Empty for the current buffer. */
  readonly file: Bytes;
  readonly hasCursor?: boolean;
}

/** The buffer's lines, with those of each included file after the line that names it (`:help include-search`). */
function withIncludes(vim: Editor): SourceLine[] {
  const include = optionText(vim, 'include');
  const pattern = include === '' ? undefined : patternOf(vim, include, true);
  const own = vim.buffer.lines.slice(1, vim.buffer.lines.count);
  const waiting = own
    .map((text, index): SourceLine => ({ text, file: '', hasCursor: index + 1 === vim.window.cursor.line }))
    .reverse();
  const seen = new Set(['', vim.buffer.name]);
  const lines: SourceLine[] = [];
  for (let next; (next = waiting.pop());) {
    vim.budget.spend(1);
    lines.push(next);
    const found = pattern?.matchString(next.text, 0, false, matchContext(vim));
    const name = found && /[^\s"'<>;]+/.exec(next.text.slice(include.includes('\\zs') ? found.start : found.end))?.[0];
    const file = name ? toText(vim.services.call(vim, 'findfile', [name]) ?? '') : '';
    if (seen.has(file)) continue;
    seen.add(file);
    announce(vim, `Scanning included file: ${file}`);
    for (const text of linesOfFile(vim, file).reverse()) waiting.push({ text, file });
  }
  return lines;
}

function fromDefinitions(vim: Editor, scanner: Scanner): Item[] {
  const pattern = patternOf(vim, optionText(vim, 'define'), true);
  return withIncludes(vim).flatMap(({ text, file }) => {
    const end = pattern.matchString(text, 0, false, matchContext(vim))?.end;
    const name = end === undefined ? undefined : wordsIn(vim, text).find(({ start }) => start >= end);
    return name && scanner.startsAt(text, name.start)
      ? [foundIn(file)(scanner.itemOf(text.slice(name.start, name.end)))]
      : [];
  });
}

/** A match in the cursor's own line ends the search, and is not offered. */
function fromIncludes(vim: Editor, scanner: Scanner): Item[] {
  const lines = withIncludes(vim);
  const end = lines.findIndex(({ text, hasCursor }) => hasCursor && scanner.itemsIn([text]).length > 0);
  return lines
    .slice(0, end < 0 ? undefined : end)
    .flatMap(({ text, file }) => scanner.itemsIn([text]).map(foundIn(file)));
}

/** Those after the current one come first. */
function buffersFor(vim: Editor, flag: Bytes): Buffer[] {
  const rotated = <T>(all: T[], current: T): T[] => [
    ...all.slice(all.indexOf(current)),
    ...all.slice(0, all.indexOf(current)),
  ];
  if (flag === 'w') return rotated(vim.tab.windows, vim.window).map(({ buffer }) => buffer);
  const isWanted = ({ loaded, options }: Buffer): boolean =>
    flag === 'U' ? !options.buflisted : options.buflisted && loaded === (flag === 'b');
  return rotated(vim.buffers, vim.buffer).filter(isWanted);
}

/** From the places that 'complete' names. */
function fromPlaces(vim: Editor, scanner: Scanner, completion: Completion): Item[] {
  const scanned = new Set([vim.buffer]);
  const isLines = completion.kind === 'whole_line';
  return optionItems(vim.buffer.options.complete).flatMap((place) => {
    const [flag, files] = [place[0], place.slice(1)];
    if (flag === '.') return scanner.itemsAroundCursor();
    if ('wbuU'.includes(flag))
      return buffersFor(vim, flag).flatMap((buffer) =>
        scanned.has(buffer) ? [] : (scanned.add(buffer), fromBuffer(vim, scanner, buffer, completion.backward)),
      );
    if (isLines) return [];
    if (flag === 'k' || flag === 's')
      return fromDictionaries(
        vim,
        scanner,
        files || optionText(vim, flag === 'k' ? 'dictionary' : 'thesaurus'),
        flag === 's',
      );
    if (flag === 'i') return fromIncludes(vim, scanner);
    if (flag === 'd') return fromDefinitions(vim, scanner);
    announce(vim, 'Scanning tags.');
    return fromTags(vim, scanner);
  });
}

/** In the order of the search, repeats included. `typed` is what they start with. */
export function findItems(vim: Editor, completion: Completion, typed: Bytes): Item[] {
  const scanner = new Scanner(vim, completion, typed);
  const { kind, start } = completion;
  const asItems = (words: readonly Bytes[] = []): Item[] => words.map((word) => ({ word }));
  if (kind === 'local') return scanner.itemsAroundCursor();
  if (kind === 'dictionary' || kind === 'thesaurus')
    return fromDictionaries(vim, scanner, optionText(vim, kind), kind === 'thesaurus');
  if (kind === 'tags') return fromTags(vim, scanner);
  if (kind === 'path_defines') return fromDefinitions(vim, scanner);
  if (kind === 'path_patterns') return fromIncludes(vim, scanner);
  if (kind === 'files') return asItems(completionsAt(vim, typed, typed.length, 'file')?.items);
  if (kind === 'cmdline')
    return asItems(completionsAt(vim, cursorLine(vim).slice(0, start) + typed, start + typed.length, 'cmdline')?.items);
  return fromPlaces(vim, scanner, completion);
}
