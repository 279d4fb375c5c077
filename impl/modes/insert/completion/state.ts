// A completion that is under way in Insert mode (`:help ins-completion`).
import { keyStream } from '../../key-queue.ts';
import type { Editor } from '../../../editor/editor.ts';
import { defineState } from '../../../editor/feature-state.ts';
import type { Bytes } from '../../../text/bytes.ts';
import { toLower } from '../../../text/case.ts';
import { Dict, type Value } from '../../../values/value.ts';

/** The `mode` of `complete_info()`, but that `local` is a `keyword` from the current buffer alone. */
export type CompletionKind =
  | 'keyword'
  | 'local'
  | 'whole_line'
  | 'files'
  | 'tags'
  | 'path_defines'
  | 'path_patterns'
  | 'dictionary'
  | 'thesaurus'
  | 'cmdline'
  | 'function'
  | 'omni'
  | 'eval';

/** `:help complete-items` */
export interface Item {
  readonly word: Bytes;
  readonly ignoresCase?: boolean;
  readonly isAlwaysShown?: boolean;
  readonly mayRepeat?: boolean;
  readonly details?: Dict;
  /** Where it was found, if not in the current buffer. */
  readonly file?: Bytes;
  /** Its last word came from the line below the others. */
  readonly spansLines?: boolean;
}

export class Completion {
  /** As the menu has them, so that those found searching backwards are last first. */
  items: Item[] = [];
  /** `undefined` for the original text. */
  selected: Item | undefined = undefined;
  /** What the items must start with, once it has been edited or extended (`:help popupmenu-completion`). */
  leader: Bytes | undefined = undefined;
  /** The selected item is in the text: the first of the menu's three states. */
  isInserted = false;
  /** The second state. */
  enterAccepts = false;
  refreshes = false;
  /** CTRL-X was typed, which with CTRL-V goes to the next match of a command line. */
  followsCtrlX = false;
  /** How many bytes had been typed when the items were found. */
  searchedLength = 0;
  /** The items are numbered from the end, as the first move that was announced went. */
  countsBackward: boolean | undefined = undefined;
  /** What `.` would type in place of the completion so far. */
  noted: Bytes;

  constructor(
    readonly kind: CompletionKind,
    /** The direction of the search, and then of the last move. */
    public backward: boolean,
    readonly line: number,
    readonly start: number,
    public original: Bytes,
    /** It goes on from the completion before (`:help compl-current`). */
    readonly adds: boolean,
  ) {
    this.noted = original;
  }

  get shown(): Item[] {
    const { leader } = this;
    if (leader === undefined) return this.items;
    return this.items.filter(
      ({ word, ignoresCase, isAlwaysShown }) =>
        isAlwaysShown || (ignoresCase ? toLower(word).startsWith(toLower(leader)) : word.startsWith(leader)),
    );
  }
}

export const completionState = defineState(() => ({
  current: undefined as Completion | undefined,
  /** CTRL-X was typed, or scrolls. */
  prefix: '' as '' | 'ctrl_x' | 'scroll',
  /** The completion that CTRL-X ended, which the next may go on from. */
  previous: undefined as Completion | undefined,
  /** CTRL-X was typed twice after that completion. */
  isDoubled: false,
  /** A function is finding matches, and `complete_add()` adds to these. */
  added: undefined as Item[] | undefined,
}));

export function wantsMenu(vim: Editor): boolean {
  return vim.options.completeopt.includes('menu');
}

export function isMenuShown(vim: Editor): boolean {
  const { current } = completionState(vim);
  if (!current || !wantsMenu(vim)) return false;
  return current.items.length >= (vim.options.completeopt.includes('menuone') ? 1 : 2) && current.shown.length > 0;
}

/** As in `v:completed_item`. */
export function describeItem(item: Item | undefined): Dict {
  const dict = new Dict();
  const detail = (key: Bytes): Value => item!.details?.get(key) ?? '';
  if (item)
    for (const key of ['word', 'abbr', 'menu', 'kind', 'info', 'user_data'])
      dict.set(key, key === 'word' ? item.word : detail(key));
  return dict;
}

export function forgetCompletion(vim: Editor): void {
  const state = completionState(vim);
  const stream = keyStream(vim);
  state.current = stream.isReserved = undefined;
  state.prefix = stream.completionMode = '';
}
