// A write has one set of events and one outcome, and the outcome decides what the buffer makes of it
// (`:help autocmd-use`).
import { fireEvent } from '../../editor/autocommands.ts';
import { bufferFile, isModified, isNotFile, markUnmodified } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { withBuffer } from '../../editor/buffers.ts';
import { editState } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting, attempt, reportCaught } from '../../editor/error-flow.ts';
import { absolutePath, hostPath, statFile } from '../../editor/file-paths.ts';
import { noteWritten } from '../../editor/undo.ts';
import { fail, FAILED, unsupported } from '../../errors/errors.ts';
import { position } from '../../text/position.ts';
import { adoptName } from '../buffers/naming.ts';
import { saveOwnUndoFile } from '../undo/persistence.ts';
import { withCommandVariables } from './overrides.ts';
import { storeLines, type Write, type WriteRequest } from './store.ts';

export type { WriteRequest };

/** A write, with what held before any handler ran. */
interface Plan extends Write {
  readonly events: 'BufWrite' | 'FileWrite' | 'FileAppend';
  readonly lineCount: number;
  readonly wasModified: boolean;
}

/** `delegated`: a `...Cmd` handler has done the writing. */
type Outcome = 'exact' | 'lossy' | 'delegated' | 'failed';

interface Consequence {
  readonly of: readonly Outcome[];
  readonly when?: (plan: Plan, cpoptions: string) => boolean;
  apply(plan: Plan, vim: Editor): void;
}

const CONSEQUENCES: readonly Consequence[] = [
  {
    // :help cpo-Z
    of: ['exact', 'lossy'],
    when: ({ isOwnFile, overrides }, cpoptions) => isOwnFile && !!overrides.bang && !cpoptions.includes('Z'),
    apply: ({ buffer }) => (buffer.options.readonly = false),
  },
  {
    // :help cpo-+
    of: ['exact'],
    when: ({ events, isOwnFile }, cpoptions) => events === 'BufWrite' && (isOwnFile || cpoptions.includes('+')),
    apply({ buffer, isOwnFile }, vim) {
      markUnmodified(buffer);
      noteWritten(buffer);
      editState(buffer).warned = false;
      if (isOwnFile) withBuffer(vim, buffer, () => saveOwnUndoFile(vim));
    },
  },
  {
    // :help BufWriteCmd
    of: ['delegated'],
    when: ({ buffer, events, wasModified }) => events === 'BufWrite' && wasModified && !isModified(buffer),
    apply: ({ buffer }) => noteWritten(buffer),
  },
  {
    // :help timestamp
    of: ['exact', 'lossy'],
    when: ({ isOwnFile }) => isOwnFile,
    apply({ buffer, path }, vim) {
      const file = bufferFile(buffer);
      file.onDisk = file.noticed = statFile(vim, path);
    },
  },
  {
    // :help not-edited
    of: ['exact', 'lossy', 'delegated'],
    when: ({ isOwnFile }) => isOwnFile,
    apply({ buffer, append }) {
      const file = bufferFile(buffer);
      file.isNew = false;
      if (!append) file.notEdited = file.readErrors = false;
    },
  },
  {
    // A line that was read without a break stays so for one write only.
    of: ['exact', 'lossy', 'failed'],
    apply: ({ buffer }) => (bufferFile(buffer).lineWithoutBreak = 0),
  },
];

/** `:help cpo-F`, `:help cpo-P` */
function givesName(vim: Editor, { buffer, append }: WriteRequest): boolean {
  const { cpoptions } = vim.options;
  const isAllowed = cpoptions.includes('F') && (!append || cpoptions.includes('P'));
  return isAllowed && buffer === vim.buffer && buffer.name === '' && !isNotFile(buffer);
}

function planOf(vim: Editor, request: WriteRequest, isWhole: boolean): Plan {
  const { buffer, append } = request;
  const name = request.name || buffer.name;
  const isOwnFile = request.name === '' || absolutePath(vim, name, true) === buffer.path;
  return {
    ...request,
    name,
    path: hostPath(vim, isOwnFile ? buffer.path : name),
    isOwnFile,
    events: append ? 'FileAppend' : isWhole ? 'BufWrite' : 'FileWrite',
    lineCount: buffer.lines.count,
    wasModified: isModified(buffer),
  };
}

function fire(vim: Editor, { buffer, name, events, overrides }: Plan, stage: 'Cmd' | 'Pre' | 'Post'): boolean {
  return withBuffer(vim, buffer, () =>
    withCommandVariables(vim, overrides, () => fireEvent(vim, `${events}${stage}`, { pattern: name })),
  );
}

/** Shows the handlers the lines, in the `[` and `]` marks. True if one of them has done the writing. */
function offerToHandlers(vim: Editor, plan: Plan): boolean {
  const { buffer } = plan;
  const { marks } = buffer;
  const { changeStart, changeEnd } = marks;
  [marks.changeStart, marks.changeEnd] = [position(plan.first, 0), position(plan.last, 0)];
  const isTaken = fire(vim, plan, 'Cmd');
  const needsHandler = !isTaken && plan.isOwnFile && isNotFile(buffer);
  if (!isTaken && !needsHandler) fire(vim, plan, 'Pre');
  if (vim.modifiers.lockmarks) Object.assign(marks, { changeStart, changeEnd });
  if (needsHandler) fail(676, buffer.options.buftype);
  if (aborting(vim)) throw FAILED;
  return isTaken;
}

/** Lines that the handlers have added or deleted count as lines of the range. */
function asHandlersLeftIt(plan: Plan): Write {
  if (!plan.buffer.loaded) fail(203);
  const last = plan.last + plan.buffer.lines.count - plan.lineCount;
  return last < plan.first ? fail(204) : { ...plan, last };
}

function carryOut(vim: Editor, plan: Plan): boolean {
  const outcome: Outcome = offerToHandlers(vim, plan)
    ? 'delegated'
    : attempt(vim, 'failed' as const, storeLines, vim, asHandlersLeftIt(plan));
  for (const rule of CONSEQUENCES)
    if (rule.of.includes(outcome) && (rule.when?.(plan, vim.options.cpoptions) ?? true)) rule.apply(plan, vim);
  // A handler that was to replace the buffer's file tells of its success by resetting 'modified'.
  if (outcome === 'delegated') return !(plan.isOwnFile && !plan.append && plan.buffer.options.modified);
  fire(vim, plan, 'Post');
  return outcome !== 'failed';
}

/** False after an error, which has been reported. */
export function writeBuffer(vim: Editor, request: WriteRequest): boolean {
  const { buffer, first, last } = request;
  const isWhole = first === 1 && last === buffer.lines.count;
  try {
    if (vim.sandbox > 0) fail(48);
    if (buffer.options.key !== '') unsupported('encryption');
    if (isWhole && givesName(vim, request)) adoptName(vim, request.name);
    return carryOut(vim, planOf(vim, request, isWhole)) && !aborting(vim);
  } catch (thrown) {
    reportCaught(vim, thrown);
    return false;
  }
}

export function writeWholeBuffer(vim: Editor, buffer: Buffer, bang: boolean): boolean {
  return writeBuffer(vim, { buffer, name: '', first: 1, last: buffer.lines.count, overrides: { bang } });
}
