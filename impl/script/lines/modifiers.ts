// The words that may stand before a command (`:help :command-modifiers`).
import type { Editor } from '../../editor/editor.ts';
import { endSilence } from '../../editor/messages.ts';
import { skipPattern } from '../../patterns/delimiter.ts';
import { isDigit, isIdentifier, isLetter, skipDigits, skipToWhite, skipWhile, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { failCommand } from '../../errors/errors.ts';
import { readAddress, skipRange } from './ranges.ts';
import { endsCommand, type WrittenModifiers } from './statement.ts';

/** Each with the length of its shortest form. */
// prettier-ignore
export const MODIFIER_LENGTHS: Readonly<Record<Bytes, number>> = {
  aboveleft: 3, belowright: 3, browse: 3, botright: 2, confirm: 4, keepmarks: 3, keepalt: 5, keeppatterns: 5,
  keepjumps: 5, filter: 4, horizontal: 3, hide: 3, lockmarks: 3, legacy: 3, leftabove: 5, noautocmd: 3, noswapfile: 3,
  rightbelow: 6, sandbox: 3, silent: 3, tab: 3, topleft: 2, unsilent: 3, vertical: 4, verbose: 4,
};
/** The one range that may stand before the modifiers. */
export const VISUAL_AREA = "'<,'>";
const SYNONYMS: Readonly<Record<Bytes, Bytes>> = { leftabove: 'aboveleft', rightbelow: 'belowright' };
let byAbbreviation: Map<Bytes, Bytes> | undefined;

export function modifierNamed(word: Bytes): Bytes | undefined {
  byAbbreviation ??= new Map(
    Object.entries(MODIFIER_LENGTHS).flatMap(([name, least]) =>
      Array.from({ length: name.length - least + 1 }, (_, more) => [name.slice(0, least + more), name] as const),
    ),
  );
  return byAbbreviation.get(word);
}

type Draft = { -readonly [Key in keyof WrittenModifiers]: WrittenModifiers[Key] };

function readFilter(text: Bytes, start: number, draft: Draft): number | undefined {
  const inverted = text[start] === '!';
  const at = inverted ? skipWhite(text, start + 1) : start;
  if (endsCommand(text, at)) return undefined;
  const isBare = isIdentifier(text.charCodeAt(at));
  const end = isBare ? skipToWhite(text, at) : skipPattern(text, at + 1, text[at], true);
  const after = isBare ? end : skipWhile(text, end + 1, (byte) => 'gjf'.includes(String.fromCharCode(byte)));
  if (after >= text.length) return undefined;
  draft.filter = { pattern: text.slice(isBare ? at : at + 1, end), inverted };
  return after;
}

/** Gives the index after the modifier that starts at `start`, if one does. */
function readModifier(text: Bytes, start: number, draft: Draft): number | undefined {
  const wordStart = isLetter(text.charCodeAt(start)) ? start : skipRange(text, start);
  const wordEnd = skipWhile(text, wordStart, isLetter);
  const name = modifierNamed(text.slice(wordStart, wordEnd));
  if (!name || (wordStart > start && name !== 'tab' && name !== 'verbose')) return undefined;
  let end: number | undefined = skipWhite(text, wordEnd);
  if (name === 'filter') end = readFilter(text, end, draft);
  else if (name === 'hide' && endsCommand(text, end)) end = undefined;
  else if (name === 'tab') draft.tabAt = start;
  else if (name === 'verbose')
    draft.verbose = isDigit(text.charCodeAt(start)) ? Number(text.slice(start, skipDigits(text, start))) : 1;
  else Object.assign(draft, { [SYNONYMS[name] ?? name]: true });
  if (name === 'silent' && text[wordEnd] === '!') [draft.silentErrors, end] = [true, wordEnd + 1];
  if (end !== undefined) draft.names = [...draft.names, name];
  return end;
}

export function skipColons(text: Bytes, at: number): number {
  while (text[at] === ' ' || text[at] === '\t' || text[at] === ':') at++;
  return at;
}

export function parseModifiers(text: Bytes, start: number): { modifiers: WrittenModifiers | undefined; end: number } {
  const draft: Draft = { names: [] };
  for (let at = skipColons(text, start); ;) {
    const end = readModifier(text, at, draft);
    if (end === undefined) return { modifiers: draft.names.length > 0 ? draft : undefined, end: at };
    at = skipColons(text, end);
  }
}

function withTab(vim: Editor, modifiers: WrittenModifiers, text: Bytes, at: number): WrittenModifiers {
  const tab = readAddress(vim, text, at, 'tabs').line ?? vim.tabs.indexOf(vim.tab) + 1;
  return tab < 0 || tab > vim.tabs.length ? failCommand(16) : { ...modifiers, tab };
}

/** Puts the modifiers in force, and gives what takes them back. */
export function applyModifiers(vim: Editor, modifiers: WrittenModifiers, text: Bytes): () => void {
  const { messages, flow, options, modifiers: outer } = vim;
  const { silent } = messages;
  const { verbose, eventignore } = options;
  vim.modifiers = modifiers.tabAt === undefined ? modifiers : withTab(vim, modifiers, text, modifiers.tabAt);
  if (vim.trace) for (const name of modifiers.names) vim.trace('command', name);
  if (modifiers.sandbox) vim.sandbox++;
  if (modifiers.verbose !== undefined) options.verbose = modifiers.verbose;
  if (modifiers.silent) messages.silent++;
  if (modifiers.unsilent) endSilence(messages);
  if (modifiers.silentErrors) flow.silenced++;
  if (modifiers.noautocmd) options.eventignore = 'all';
  return () => {
    vim.modifiers = outer;
    if (modifiers.sandbox) vim.sandbox--;
    if (modifiers.verbose !== undefined) options.verbose = verbose;
    if (modifiers.noautocmd) options.eventignore = eventignore;
    if (!modifiers.silent && !modifiers.unsilent) return;
    // An error has ended the silence, and what follows it stays visible.
    if (!flow.failed || messages.silent > silent) messages.silent = silent;
    if (modifiers.silentErrors) flow.silenced = Math.max(0, flow.silenced - 1);
    if (messages.capture ?? messages.redirection ?? messages.log) messages.column = 0;
  };
}
