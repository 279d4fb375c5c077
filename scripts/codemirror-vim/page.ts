// Runs in the browser: one CodeMirror with codemirror-vim, set up as near to Vim's defaults as its settings allow.
import { deleteCharBackwardStrict, history, standardKeymap } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { type Command, drawSelection, EditorView, keymap } from '@codemirror/view';
import { getCM, Vim, vim } from '@replit/codemirror-vim';

/** Line and UTF-16 column, from 1. */
export type Place = readonly [number, number];

export interface Seen {
  readonly text: string[];
  readonly cursor: Place;
  readonly mode: string;
  readonly selection: Place | null;
}

export interface Emulator {
  /** Whether the keys have left it in Insert mode or at a prompt. */
  isWaiting(): boolean;
  observe(): Seen;
}

declare global {
  var openEmulator: (text: string[], cursor: Place) => Emulator;
}

const typing =
  (text: string): Command =>
  (view) => {
    if (getCM(view)?.state.vim?.insertMode)
      view.dispatch(view.state.replaceSelection(text), { userEvent: 'input.type' });
    return true;
  };

/** For the keys that codemirror-vim leaves to the editor. CodeMirror's own bindings would indent, or move the focus. */
const plainKeys = [
  { key: 'Enter', run: typing('\n') },
  { key: 'Tab', run: typing('\t') },
  { key: 'Backspace', run: deleteCharBackwardStrict },
];

/** Vim's window of 80 by 23 cells. */
const screen = EditorView.theme({
  '&': { font: '16px/20px monospace', height: '460px' },
  '.cm-scroller': { lineHeight: '20px' },
  '.cm-content.cm-lineWrapping': { flex: 'none', width: '80.5ch', padding: '0', wordBreak: 'break-all' },
  '.cm-line': { padding: '0' },
});

const extensions = [
  vim(),
  // A pause would begin a new undo step, and make the result depend on how busy the machine is.
  history({ newGroupDelay: Number.MAX_SAFE_INTEGER }),
  drawSelection(),
  keymap.of([...plainKeys, ...standardKeymap]),
  EditorState.allowMultipleSelections.of(true),
  EditorState.tabSize.of(8),
  indentUnit.of('\t'),
  EditorView.lineWrapping,
  screen,
];

const placeOf = ({ line, ch }: { line: number; ch: number }): Place => [line + 1, ch + 1];

// The clipboard would carry text from one case to the next.
for (const name of ['cut', 'copy', 'paste']) {
  const refuse = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener(name, refuse, { capture: true });
}

globalThis.openEmulator = (text, [line, column]) => {
  Vim.setOption('pcre', false);
  const view = new EditorView({ doc: text.join('\n'), extensions, parent: document.body });
  const cm = getCM(view);
  if (!cm) throw new Error('codemirror-vim did not start');
  view.focus();
  cm.setCursor(line - 1, column - 1);
  return {
    isWaiting: () => !!cm.state.vim?.insertMode || document.activeElement instanceof HTMLInputElement,
    observe() {
      const state = cm.state.vim;
      const lines = view.state.doc.toJSON();
      if (!state?.visualMode) return { text: lines, cursor: placeOf(cm.getCursor()), mode: 'n', selection: null };
      const mode = state.visualBlock ? '\x16' : state.visualLine ? 'V' : 'v';
      return { text: lines, cursor: placeOf(state.sel.head), mode, selection: placeOf(state.sel.anchor) };
    },
  };
};
