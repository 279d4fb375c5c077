import type { Bytes } from '../text/bytes.ts';
import type { Buffer } from './buffer.ts';
import type { Editor } from './editor.ts';

/**
 * The one way in which text changes: `count` lines from `first` on give way to `added`. Lines that are only
 * overwritten keep their marks.
 */
export function replaceLines(vim: Editor, buffer: Buffer, first: number, count: number, added: readonly Bytes[]): void {
  const { lines } = buffer;
  const kept = Math.min(count, added.length);
  vim.budget.checkItems(lines.count + added.length - count);
  for (let index = 0; index < kept; index++) lines.set(first + index, added[index]);
  if (count > kept) lines.remove(first + kept, count - kept);
  else if (added.length > kept) lines.insert(first + kept, added.slice(kept));
  buffer.isEmpty = lines.count === 0;
  if (buffer.isEmpty) lines.insert(1, ['']);
  buffer.changedTick++;
  buffer.options.modified = true;
}
