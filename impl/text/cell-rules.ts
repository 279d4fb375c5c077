// What a user may change in how many cells a character takes, and in how one that cannot be printed is shown.
import type { Bytes } from './bytes.ts';
import { charSet } from './classes.ts';
import { RunTable } from './run-table.ts';
import { AMBIGUOUS, EMOJI } from './unicode-tables.ts';

export type WidthRange = readonly [first: number, last: number, width: number];

export interface CellOptions {
  readonly ambiwidth: Bytes;
  readonly emoji: boolean;
  readonly display: Bytes;
  readonly isprint: Bytes;
}

const ambiguous = new RunTable(AMBIGUOUS);
const emoji = new RunTable(EMOJI);

export class CellRules {
  /** From `setcellwidths()`. */
  overrides: readonly WidthRange[] = [];

  /** The options are read at each use, so they may change. */
  constructor(private readonly options: CellOptions) {}

  get areDefault(): boolean {
    const { ambiwidth, emoji, isprint } = this.options;
    return emoji && ambiwidth === 'single' && isprint === '@,161-255' && !this.showsHex && this.overrides.length === 0;
  }

  get showsHex(): boolean {
    return this.options.display.includes('uhex');
  }

  /** Whether 'isprint' lets a control character stand for itself. */
  admits(code: number): boolean {
    return code < 0xa0 && charSet(this.options.isprint)?.[code] === 1;
  }

  /** `usual` is the width under the default options. */
  widthOf(code: number, usual: number): number {
    if (code < 0x80) return usual === 1 || this.admits(code) ? 1 : this.showsHex ? 4 : usual;
    const override = this.overrides.find(([first, last]) => code >= first && code <= last);
    if (override) return override[2];
    if (this.admits(code)) return 1;
    if (this.options.ambiwidth === 'double' && ambiguous.get(code) > 0) return 2;
    return this.options.emoji ? usual : usual - emoji.get(code);
  }
}
