import { errorText, type ErrorCode } from '../../errors/errors.ts';
import type { Editor } from '../editor.ts';
import type { OptionName } from './specs.ts';
import type { Scope } from './store.ts';

/** A number out of range is not refused: it gives an error and the option takes another value. */
export interface Correction {
  readonly value: number;
  readonly error?: string;
}

type Range = readonly [least: number, belowBecomes: number, most?: number, aboveBecomes?: number];

// prettier-ignore
const RANGES: Partial<Record<OptionName, Range>> = {
  cmdheight: [1, 1], cmdwinheight: [1, 1], conceallevel: [0, 0, 3], foldcolumn: [0, 0, 12], helpheight: [0, 0],
  history: [0, 0, 10000], numberwidth: [1, 1, 20], report: [0, 1], sidescroll: [0, 0], tabstop: [1, 8, 9999, 8],
  textwidth: [0, 0], timeoutlen: [0, 0], titlelen: [0, 85], updatecount: [0, 100], updatetime: [0, 2000],
  winheight: [1, 1], winminheight: [0, 0], winminwidth: [0, 0], winwidth: [1, 1],
};
const MIN_COLUMNS = 12;

const corrected = (value: number, code: ErrorCode, ...args: number[]): Correction => ({
  value,
  error: errorText(code, ...args),
});
const clamp = (value: number, least: number, most: number): Correction => ({
  value: Math.max(least, Math.min(value, most)),
});

function withinRange(name: OptionName, value: number): Correction {
  const [least, below, most = Infinity, above = most] = RANGES[name] ?? [-Infinity, 0];
  if (value < least) return corrected(below, 487);
  return value > most ? corrected(above, 474) : { value };
}

/** `leastLines` is the height that the windows need. */
export function correctNumber(
  vim: Editor,
  name: OptionName,
  given: number,
  scope: Scope,
  leastLines: () => number,
): Correction {
  const { options, window } = vim;
  const checked = scope === 'global' && name in vim.buffer.options ? { value: given } : withinRange(name, given);
  const { value } = checked;
  switch (name) {
    case 'shiftwidth':
      return value < 0 && scope !== 'global' ? corrected(vim.buffer.options.tabstop, 487) : checked;
    case 'scrolloff':
    case 'sidescrolloff':
      return value < 0 && scope !== 'local' ? corrected(0, 487) : checked;
    case 'winheight':
      return value < options.winminheight ? corrected(options.winminheight, 591) : checked;
    case 'winminheight':
      return value > options.winheight ? corrected(options.winheight, 591) : checked;
    case 'winwidth':
      return value < options.winminwidth ? corrected(options.winminwidth, 592) : checked;
    case 'winminwidth':
      return value > options.winwidth ? corrected(options.winwidth, 592) : checked;
    case 'foldlevel':
      return clamp(value, 0, Infinity);
    case 'maxcombine':
      return clamp(value, 0, 6);
    case 'iminsert':
      return value < 0 || value > 2 ? corrected(0, 474) : checked;
    case 'imsearch':
      return value < -1 || value > 2 ? corrected(0, 474) : checked;
    case 'regexpengine':
      return value < 0 || value > 2 ? corrected(0, 474) : checked;
    case 'window':
      return value < 1 ? { value: 1 } : clamp(value, 1, options.lines - 1);
    case 'cmdheight':
      return { ...checked, ...clamp(value, 1, options.lines - leastLines() + 1) };
    case 'lines':
      return value < leastLines() ? corrected(leastLines(), 593, leastLines()) : clamp(value, 2, 1000);
    case 'columns':
      return value < MIN_COLUMNS ? corrected(MIN_COLUMNS, 594, MIN_COLUMNS) : clamp(value, MIN_COLUMNS, 10000);
    case 'scrolljump':
      return value < -100 || value >= options.lines ? corrected(1, 49) : checked;
    case 'scroll': {
      const half = Math.max(1, window.height >> 1);
      if (scope === 'global' || (value > 0 && (value <= window.height || window.height === 0))) return checked;
      return value === 0 ? { value: half } : corrected(half, 49);
    }
    default:
      return checked;
  }
}
