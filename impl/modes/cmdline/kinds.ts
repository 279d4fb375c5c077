// The kinds of command line, by the character that `getcmdtype()` gives, and how they differ.
import type { HistoryName } from '../../editor/history.ts';
import type { Bytes } from '../../text/bytes.ts';

/** `@` is `input()`, `-` the text of `:append`, and `>` the debugger's. */
export type LineType = ':' | '/' | '?' | '=' | '@' | '-' | '>';

export interface LineKind {
  /** What is shown before the text, where there is no prompt. */
  readonly lead: Bytes;
  readonly history: HistoryName | undefined;
  /** It holds text in the user's language, to which 'imsearch' and `:lmap` apply. */
  readonly isProse: boolean;
  /** The kind of completion. `input()` may be given one. */
  readonly completion: Bytes | undefined;
}

export const LINE_KINDS: Readonly<Record<LineType, LineKind>> = {
  ':': { lead: ':', history: 'cmd', isProse: false, completion: 'cmdline' },
  '/': { lead: '/', history: 'search', isProse: true, completion: undefined },
  '?': { lead: '?', history: 'search', isProse: true, completion: undefined },
  '=': { lead: '=', history: 'expr', isProse: false, completion: 'expression' },
  '@': { lead: '@', history: 'input', isProse: true, completion: undefined },
  '-': { lead: '', history: undefined, isProse: false, completion: undefined },
  '>': { lead: '>', history: 'debug', isProse: false, completion: undefined },
};

/** Any other character names the search history too. */
export function historyNameOf(type: Bytes): HistoryName {
  return (Object.hasOwn(LINE_KINDS, type) && LINE_KINDS[type as LineType].history) || 'search';
}
