// Tells whether a command of `:global` is one that can be swept.
import type { PlainCommand } from '../../script/services.ts';
import { lineSweep } from './lines.ts';
import { forwardRange, rangeSweep } from './ranges.ts';
import type { Sweep } from './stretch.ts';

export function sweepFor({ name, bang, rangeText, argument, register }: PlainCommand): Sweep | undefined {
  const isOwnLine = rangeText === '' || rangeText === '.';
  const end = forwardRange(isOwnLine ? ',+1' : rangeText);
  if (name === 'join') return end && rangeSweep(end, { spaces: !bang, isCommand: true });
  if (name === 'delete' && /^[a-z_]?$/.test(register))
    return isOwnLine ? lineSweep({ removes: true, to: undefined }) : end && rangeSweep(end, undefined);
  if (!isOwnLine || !['copy', 't', 'move'].includes(name) || (argument !== '0' && argument !== '$')) return undefined;
  return lineSweep({ removes: name === 'move', to: argument === '0' ? 'top' : 'bottom' });
}
