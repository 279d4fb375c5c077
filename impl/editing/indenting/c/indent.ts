import type { Editor } from '../../../editor/editor.ts';
import { unsupported } from '../../../errors/errors.ts';

export function cIndent(_vim: Editor): number {
  return unsupported('cindent');
}
