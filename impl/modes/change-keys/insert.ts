// The keys that replace text by what is typed: `c` and its short forms, `r`, and `I` and `A` on a selection.
import { cursorLine } from '../../editor/cursor.ts';
import { prepareEdit, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { modeState } from '../../editor/mode-state.ts';
import { registerState } from '../../editor/registers.ts';
import { changeRegion, insertAtRegion, type Inserter } from '../../editing/operators/insert.ts';
import { refusesEmpty } from '../../editing/operators/region.ts';
import { endOfChars, replaceAtCursor, replaceRegion } from '../../editing/operators/replace.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, isSpecialKey, KEY } from '../../text/key-notation.ts';
import { readLiteral } from '../char-entry.ts';
import { insertMode, insertState, type InsertOptions } from '../insert/start.ts';
import { literalKeys, stuffKeys } from '../key-stream.ts';
import type { KeyCommand, Keyed, KeyTable, OperatorRow } from '../key-table.ts';
import { operateOnSelection } from '../normal/operator.ts';
import { startRedo } from '../redo.ts';
import { inVisual } from './operators.ts';

function* insertForOperator(vim: Editor, options: InsertOptions): ReturnType<Inserter> {
  modeState(vim).operator = undefined;
  yield* insertMode(vim, options);
  return vim.flow.interrupted ? undefined : insertState(vim).origin;
}

// No generator function is made here: each would have a prototype of its own, which makes V8 slow wherever they run.
const inserter =
  (vim: Editor, options: InsertOptions): Inserter =>
  () =>
    insertForOperator(vim, options);

const change: OperatorRow = {
  tag: 'c',
  run: (vim, region, { register }) =>
    refusesEmpty(vim, region) ? undefined : changeRegion(vim, region, register, inserter(vim, {})),
};

function insertOperator(tag: string, appends: boolean): OperatorRow {
  return {
    tag,
    widens: 'unless-block',
    run(vim, region, { count1 }) {
      if (refusesEmpty(vim, region)) return;
      return insertAtRegion(
        vim,
        region,
        appends,
        inserter(vim, { count: count1, keepsResume: modeState(vim).resumeInsert !== '' }),
      );
    },
  };
}

/** The character for `r`, and whether CTRL-V made it plain text. */
function* replacement(vim: Editor, char: Bytes): Keyed<[char: Bytes, isLiteral: boolean]> {
  if (char !== ctrl('V') && char !== ctrl('Q')) return [char, false];
  const literal = yield* readLiteral(vim);
  return [literal, literal < '\x80'];
}

const isLineBreak = (char: Bytes): boolean => char === '\r' || char === '\n';

function* replaceSelection(vim: Editor, command: KeyCommand): Keyed<false | void> {
  const [char, isLiteral] = yield* replacement(vim, command.char);
  if (isSpecialKey(char)) return false;
  const row: OperatorRow = {
    tag: 'v_r',
    run: (_, region) => replaceRegion(vim, region, char, isLineBreak(char) && !isLiteral),
  };
  // `.` forgets the CTRL-V, and so breaks a block's lines where this put a <CR> in them.
  yield* operateOnSelection(vim, row, { ...command, char });
}

function* replaceChars(vim: Editor, command: KeyCommand): Keyed<false | void> {
  const { count1 } = command;
  const [char, isLiteral] = yield* replacement(vim, command.char);
  const end = isSpecialKey(char) ? -1 : endOfChars(vim, count1);
  if (end < 0) return false;
  const { line, col } = vim.window.cursor;
  if (!isLiteral && char === '\t' && (vim.buffer.options.expandtab || vim.options.smarttab)) {
    stuffKeys(vim, `${count1}R\t${KEY.Esc}`);
  } else if (!isLiteral && isLineBreak(char)) {
    prepareEdit(vim, line, 1);
    writeText(vim, line, col, end - col, '');
    stuffKeys(vim, `\r${KEY.Esc}`);
    yield* insertMode(vim, { command: 'r', count: count1 });
  } else {
    startRedo(vim, { register: command.register, count: count1 }, `r${isLiteral ? ctrl('V') : ''}${char}`);
    insertState(vim).replacedBefore += cursorLine(vim).slice(col, end);
    replaceAtCursor(vim, count1, char === ctrl('E') ? line + 1 : char === ctrl('Y') ? line - 1 : char);
    registerState(vim).inserted = char < ' ' || char === '\x7f' ? literalKeys(char) : char;
  }
}

export const insertingKeys: KeyTable = {
  normal: {
    s: { tag: 's', alias: 'cl' },
    S: { tag: 'S', alias: 'cc' },
    C: { tag: 'C', alias: 'c$' },
    r: { tag: 'r', char: 'text', run: replaceChars },
  },
  visual: { r: { tag: 'v_r', char: 'text', run: replaceSelection } },
  operators: { c: change },
  visualOperators: {
    s: inVisual(change, 'v_s', 'c'),
    S: inVisual(change, 'v_S', 'c', 'always'),
    R: inVisual(change, 'v_R', 'c', 'always'),
    C: inVisual(change, 'v_C', 'c', 'block-to-line-end'),
    I: insertOperator('v_b_I', false),
    A: insertOperator('v_b_A', true),
  },
};
