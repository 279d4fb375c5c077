// The `:if`, `:while`, `:for` and `:try` that a runner is inside. Vim learns their shape only as it runs.
import type { Editor } from '../../editor/editor.ts';
import type { VimException } from '../../editor/error-flow.ts';
import { CommandError, errorText, fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength } from '../../text/characters.ts';
import type { ListWalker } from '../../values/list.ts';
import { Blob, List, type Value } from '../../values/value.ts';
import { tellPending } from '../verbose.ts';
import { finishCatch } from './exceptions.ts';
import type { Statement } from './statement.ts';

/** A way out of blocks, which is under way. Commands are skipped until it arrives. */
export interface Jump {
  readonly kind: 'break' | 'continue' | 'return' | 'finish';
  readonly value: Value;
  /** A `:return` with no expression. */
  readonly isBare?: boolean;
}

const bytesOf = (source: Value): List => (source instanceof Blob ? new List(source.bytes.slice()) : fail(1098));

/** The items of a `:for`. A List is followed as it changes; a Blob or a String is taken as it was. */
export class Walk implements ListWalker {
  next = 0;
  private readonly items: List | Bytes;

  constructor(source: Value) {
    const items = source instanceof List || typeof source === 'string' ? source : bytesOf(source);
    if (typeof items !== 'string') items.walkers = items.walkers ? [...items.walkers, this] : [this];
    this.items = items;
  }

  take(): Value | undefined {
    const { items, next } = this;
    if (typeof items === 'string')
      return next < items.length ? items.slice(next, (this.next += charLength(items, next))) : undefined;
    if (next < 0 || next >= items.items.length) return undefined;
    this.next = next + 1 < items.items.length ? next + 1 : -1;
    return items.items[next];
  }

  close(): void {
    if (typeof this.items === 'string') return;
    const others = this.items.walkers!;
    this.items.walkers = others.length > 1 ? others.filter((walker) => walker !== this) : undefined;
  }
}

/** What was on its way out when a `:finally` clause began. */
export interface Suspended {
  readonly exception: VimException | undefined;
  readonly jump: Jump | undefined;
  readonly failed: boolean;
}

export class Block {
  /** Its commands run. */
  active = false;
  /** An `:if` has had its true branch, or may have none. A `:try` was not itself skipped. */
  entered = false;
  /** `else` is for `:if`, the rest for `:try`: `passed` says that its first part ended with no exception. */
  phase: 'first' | 'else' | 'passed' | 'catch' | 'finally' = 'first';
  walk: Walk | undefined = undefined;
  /** A loop has gone back to its first command. */
  repeating = false;
  hasGoneRound = false;
  rounds = 0;
  /** The commands that lost the rest of their line in the first round, and so lose it in every one. */
  cutShort: Set<Statement> | undefined = undefined;
  caught: VimException | undefined = undefined;
  suspended: Suspended | undefined = undefined;
  /** A `:try` lifts `:silent!`. This many were in force. */
  silenced = 0;

  constructor(
    readonly kind: 'if' | 'while' | 'for' | 'try',
    readonly statement: Statement,
    /** Of the line after the one that it starts in. */
    readonly index: number,
  ) {}
}

export function releaseBlock(vim: Editor, block: Block): void {
  block.walk?.close();
  if (block.kind !== 'try') return;
  finishCatch(vim, block);
  if (block.suspended) tellPending(vim, 'discarded', block.suspended);
  vim.flow.tryDepth--;
  if (block.silenced > 0) vim.flow.silenced = block.silenced;
}

export function missingEnd({ kind }: Block): CommandError {
  return new CommandError(errorText(kind === 'if' ? 171 : kind === 'try' ? 600 : kind === 'for' ? 170 : '170b'));
}
