import type { Bytes } from '../text/bytes.ts';
import type { CellRules } from '../text/cell-rules.ts';
import { LineTree } from '../text/line-tree.ts';
import { type Entry, Guard } from '../values/dict.ts';
import { scopeDict } from '../values/scope.ts';
import type { Dict } from '../values/value.ts';
import { BufferMarks } from './buffer-marks.ts';
import { type BufferOptions, bufferOptionsFrom, type GlobalOptions } from './options/values.ts';

export class Buffer {
  /** Never without a line. Read it freely; change it through edit.ts. */
  lines = new LineTree(['']);
  /** The one line only stands in for none: the buffer is written as an empty file. */
  isEmpty = true;
  /** As the user gave it, shortened to the current directory where possible; empty for no name. */
  name: Bytes = '';
  /** The absolute path. */
  path: Bytes = '';
  loaded = true;
  readonly options: BufferOptions;
  readonly marks = new BufferMarks();
  readonly variables: Dict = scopeDict('b');
  readonly localStates: unknown[] = [];
  private readonly tick: Entry = this.variables.add('changedtick', 2);

  constructor(
    readonly number: number,
    globalOptions: GlobalOptions,
    /** Those of the editor. */
    readonly cells: CellRules,
  ) {
    this.options = bufferOptionsFrom(globalOptions);
    this.tick.guards = Guard.ReadOnly | Guard.Permanent | Guard.FixedValue;
  }

  get changedTick(): number {
    return this.tick.value as number;
  }

  set changedTick(tick: number) {
    this.tick.value = tick;
  }
}
